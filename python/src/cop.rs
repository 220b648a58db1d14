//! COP-1: FARM-1, FOP-1 and the CLCW between them.

use crate::errors::{OrValueError, bounded_integer, choice_by_name, refuse};
use crate::frame_type::{frame_type, type_name};
use crate::octets::Octets;
use crate::options;
use crate::options::Keywords;
use crate::record::record;
use pyo3::prelude::*;
use spacelink::internal::UplinkSender;
use spacelink_model::config::TcConfig;
use spacelink_model::tc;
use spacelink_model::tc::FrameType;
use spacelink_model::tc::cop::{self, Directive, Event};
use spacelink_sim::Link;
use std::time::Duration;

/// Returns the configuration and the VCID of the virtual channel that the options select. Fails if they list several.
pub fn channel(py: Python<'_>, options: Option<&Keywords>) -> PyResult<(TcConfig, u8)> {
    let config = options::profile(py, options, Link::Tc)?.tc;
    let [vcid] = config.vcid()[..] else {
        return refuse("this works on one vcid, not a list; choose it with vcid=");
    };
    Ok((config.of_channel(vcid), vcid))
}

/// The name of an enum variant in snake case, such as `positive_confirm`.
fn variant_name(variant: impl std::fmt::Debug) -> String {
    let text = format!("{variant:?}").replace("NnR", "Nnr");
    let letter = |(index, letter): (usize, char)| {
        format!("{}{letter}", if index > 0 && letter.is_uppercase() { "_" } else { "" })
    };
    text.char_indices().map(letter).collect::<String>().to_lowercase()
}

/// A communications link control word (CLCW). `int(clcw)` returns its 32 bits.
#[pyclass(module = "spacelink.tc", frozen)]
#[derive(Clone)]
pub struct Clcw(pub cop::Clcw);

#[pymethods]
impl Clcw {
    #[new]
    pub fn new(word: &Bound<'_, PyAny>) -> PyResult<Self> {
        Ok(Self(cop::Clcw(bounded_integer("a CLCW", word, u32::MAX.into())?)))
    }

    fn __reduce__<'py>(&self, py: Python<'py>) -> (Bound<'py, pyo3::types::PyType>, (u32,)) {
        (py.get_type::<Self>(), (self.0.0,))
    }

    fn __index__(&self) -> u32 {
        self.0.0
    }

    fn __hash__(&self) -> u64 {
        self.0.0.into()
    }

    fn __eq__(&self, other: &Bound<'_, PyAny>) -> bool {
        other.extract::<u32>().is_ok_and(|word| word == self.0.0)
    }

    fn __format__<'py>(&self, py: Python<'py>, form: &str) -> PyResult<Bound<'py, PyAny>> {
        self.0
            .0
            .into_pyobject(py)?
            .call_method1("__format__", (if form.is_empty() { "#010x" } else { form },))
    }

    fn __repr__(&self) -> String {
        format!("Clcw({:#010x})", self.0.0)
    }

    /// The ID of the virtual channel that this CLCW reports on.
    #[getter]
    fn vcid(&self) -> u8 {
        self.0.vcid()
    }

    /// N(R): the sequence number of the next type-AD frame that FARM-1 expects.
    #[getter]
    fn report_value(&self) -> u8 {
        self.0.report_value()
    }

    /// The low two bits of the count of accepted type-B frames.
    #[getter]
    fn farm_b_counter(&self) -> u8 {
        self.0.farm_b_counter()
    }

    /// The Lockout flag.
    #[getter]
    fn lockout(&self) -> bool {
        self.0.has(cop::Clcw::LOCKOUT)
    }

    /// The Wait flag.
    #[getter]
    fn wait(&self) -> bool {
        self.0.has(cop::Clcw::WAIT)
    }

    /// The Retransmit flag.
    #[getter]
    fn retransmit(&self) -> bool {
        self.0.has(cop::Clcw::RETRANSMIT)
    }
}

/// The contents of FARM-1's buffer.
#[pyclass(module = "spacelink.tc", frozen, get_all)]
pub struct Arrival {
    /// The frame data unit.
    fdu: Vec<u8>,
    /// Whether this FDU overwrote an earlier FDU that had not been taken from the buffer.
    aborted: bool,
}

record!(Arrival: fdu, aborted);

/// FARM-1: the receiving end of one virtual channel, with a single buffer.
#[pyclass(module = "spacelink.tc")]
pub struct Farm(cop::Farm, TcConfig);

#[pymethods]
impl Farm {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        let (config, vcid) = channel(py, options)?;
        Ok(Self(cop::Farm::new(&config, vcid), config))
    }

    /// Processes one frame, which may be followed by fill octets.
    ///
    /// Returns None if the frame is accepted, or else the reason why it is discarded.
    fn receive(&mut self, frame: Octets) -> Option<String> {
        let result = tc::Frame::from_octets(&self.1, &frame.0).and_then(|frame| self.0.receive(frame));
        result.err().map(|reason| reason.to_string())
    }

    /// Removes and returns the contents of the buffer. Returns None if the buffer is empty.
    fn take(&mut self) -> Option<Arrival> {
        self.0.take().map(|cop::Arrival { fdu, aborted, .. }| Arrival { fdu, aborted })
    }

    /// The current CLCW, which is FARM-1's report to the sending end.
    #[getter]
    fn clcw(&self) -> Clcw {
        Clcw(self.0.clcw())
    }
}

/// A request or a notification from FOP-1. The fields that do not apply to its kind are None.
#[pyclass(module = "spacelink.tc", frozen, get_all)]
#[derive(Default)]
pub struct Signal {
    /// The kind of signal: directive, transfer, alert, suspend, transmit, abort, start_timer or cancel_timer.
    kind: &'static str,
    /// For a directive or transfer signal, the number of the request that it answers.
    request: Option<u64>,
    /// The answer to a directive or a transfer, the cause of an alert, or the type of the frame to transmit.
    detail: Option<String>,
    /// For a transmit signal, the frame to transmit.
    frame: Option<Vec<u8>>,
    /// For a start_timer signal, the time in seconds after which the timer must expire.
    seconds: Option<f64>,
}

record!(Signal: kind, request, detail, frame, seconds);

/// FOP-1: the sending end of one virtual channel.
///
/// Each method passes one event to FOP-1, and returns the list of signals that the event causes.
#[pyclass(module = "spacelink.tc")]
pub struct Fop(cop::Fop, TcConfig, Option<UplinkSender>);

/// Returns the options and the VCID of the addressed virtual channel, and what secures its frames of this type.
pub fn sending_end(
    py: Python<'_>,
    options: Option<&Keywords>,
    frame_type: FrameType,
) -> PyResult<(TcConfig, u8, Option<UplinkSender>)> {
    options::read_with_keys(py, options, Link::Tc, |options, keys| {
        let (config, vcid) = options.addressed()?;
        Ok((config, vcid, options.sender(keys, vcid, frame_type)?))
    })
}

impl Fop {
    fn handle(&mut self, event: Event) -> PyResult<Vec<Signal>> {
        let of = |kind| Signal { kind, ..Signal::default() };
        let convert = |signal| {
            Ok(match signal {
                cop::Signal::Directive(request, answer) => {
                    Signal { request: Some(request), detail: Some(variant_name(answer)), ..of("directive") }
                }
                cop::Signal::Transfer(request, answer) => {
                    Signal { request: Some(request), detail: Some(variant_name(answer)), ..of("transfer") }
                }
                cop::Signal::Alert(cause) => Signal { detail: Some(variant_name(cause)), ..of("alert") },
                cop::Signal::Transmit(frame) => Signal {
                    detail: type_name(frame.frame_type).map(String::from),
                    frame: Some(frame.to_octets(&self.1).or_value_error()?),
                    ..of("transmit")
                },
                cop::Signal::StartTimer(time) => {
                    Signal { seconds: Some(time.as_secs_f64()), ..of("start_timer") }
                }
                cop::Signal::CancelTimer => of("cancel_timer"),
                cop::Signal::Suspend => of("suspend"),
                cop::Signal::Abort => of("abort"),
                other => return refuse(format!("the signal {other:?} has no form in Python")),
            })
        };
        self.0.handle(event).into_iter().map(convert).collect()
    }
}

/// Makes a directive from the Python value that was given with it.
type DirectiveParser = fn(&Bound<'_, PyAny>) -> PyResult<Directive>;

fn without_value(value: &Bound<'_, PyAny>, directive: Directive) -> PyResult<Directive> {
    if value.is_none() { Ok(directive) } else { refuse("this directive takes no value") }
}

const DIRECTIVES: [(&str, DirectiveParser); 11] = [
    ("initiate_without_clcw_check", |value| without_value(value, Directive::InitiateWithoutClcwCheck)),
    ("initiate_with_clcw_check", |value| without_value(value, Directive::InitiateWithClcwCheck)),
    ("initiate_with_unlock", |value| without_value(value, Directive::InitiateWithUnlock)),
    ("initiate_with_set_vr", |value| bounded_integer("V(R)", value, 255).map(Directive::InitiateWithSetVr)),
    ("terminate", |value| without_value(value, Directive::Terminate)),
    ("resume", |value| without_value(value, Directive::Resume)),
    ("set_vs", |value| bounded_integer("V(S)", value, 255).map(Directive::SetVs)),
    ("set_window", |value| bounded_integer("the window", value, 255).map(Directive::SetWindow)),
    ("set_t1", |value| Duration::try_from_secs_f64(value.extract()?).map(Directive::SetT1).or_value_error()),
    ("set_transmission_limit", |value| {
        bounded_integer("the limit", value, u32::MAX.into()).map(Directive::SetTransmissionLimit)
    }),
    ("set_timeout_type", |value| {
        bounded_integer("the timeout type", value, 255).map(Directive::SetTimeoutType)
    }),
];

#[pymethods]
impl Fop {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        let (config, vcid, sender) = sending_end(py, options, FrameType::Ad)?;
        Ok(Self(cop::Fop::new(&config, vcid), config, sender))
    }

    /// Issues a directive from the management entity. `request` is any number; the answering signals carry the same
    /// number.
    #[pyo3(signature = (request, name, value = None))]
    fn directive(
        &mut self,
        request: &Bound<'_, PyAny>,
        name: &str,
        value: Option<Bound<'_, PyAny>>,
    ) -> PyResult<Vec<Signal>> {
        let value = value.unwrap_or(request.py().None().into_bound(request.py()));
        let directive = choice_by_name("the directive", name, &DIRECTIVES)?(&value)?;
        self.handle(Event::Directive(bounded_integer("request", request, u64::MAX)?, directive))
    }

    /// Requests the transfer of an FDU. Type ad is sequence-controlled, and type bd is sent only once.
    #[pyo3(signature = (request, fdu, r#type = "ad"))]
    fn transfer(&mut self, request: &Bound<'_, PyAny>, fdu: Octets, r#type: &str) -> PyResult<Vec<Signal>> {
        let is_expedited =
            choice_by_name("type", r#type, &[("ad", FrameType::Ad), ("bd", FrameType::Bd)])? == FrameType::Bd;
        let event = if is_expedited { Event::TransferBd } else { Event::TransferAd };
        let request = bounded_integer("request", request, u64::MAX)?;
        // The FDU is secured before FOP-1 gets it, so a frame that is sent again keeps its count.
        let field =
            self.2.as_mut().map_or(Ok(fdu.0.clone()), |sender| sender.field(fdu.0)).or_value_error()?;
        self.handle(event(request, field))
    }

    /// Passes a received CLCW of this virtual channel to FOP-1.
    fn clcw(&mut self, word: &Bound<'_, PyAny>) -> PyResult<Vec<Signal>> {
        self.handle(Event::Clcw(Clcw::new(word)?.0))
    }

    /// Tells FOP-1 that its timer has expired.
    fn timer_expired(&mut self) -> PyResult<Vec<Signal>> {
        self.handle(Event::TimerExpired)
    }

    /// Tells FOP-1 that the lower layer has accepted the last frame of this type, and is ready for another.
    fn lower_accept(&mut self, r#type: &str) -> PyResult<Vec<Signal>> {
        self.handle(Event::LowerAccept(frame_type(r#type)?))
    }

    /// Tells FOP-1 that the lower layer has rejected the last frame of this type.
    fn lower_reject(&mut self, r#type: &str) -> PyResult<Vec<Signal>> {
        self.handle(Event::LowerReject(frame_type(r#type)?))
    }

    /// FOP-1's state, numbered as in the COP-1 standard: 1 is Active and 6 is Initial.
    #[getter]
    fn state(&self) -> u8 {
        self.0.state() as u8
    }

    /// V(S): the sequence number of the next new type-AD frame.
    #[getter]
    fn next_sequence(&self) -> u8 {
        self.0.next_sequence()
    }
}
