//! The uplink's coding sublayer.

use crate::decoded::Cltu;
use crate::errors::{OrValueError, refuse, relay};
use crate::octets::Frames;
use crate::options;
use crate::options::Keywords;
use crate::source::Source;
use crate::symbols::Stream;
use crate::work::step;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use spacelink::internal::warn_of_repeats;
use spacelink_model::config::{Deliver, TcConfig};
use spacelink_model::{EncodeError, Symbols, tc};
use spacelink_sim::Link;
use spacelink_sim::internal::harness::case::to_octets;

/// Frames to CLTUs, with the acquisition and idle sequences of `plop` and any `repetitions`.
#[pyclass(module = "spacelink.tc")]
pub struct Transmitter {
    config: TcConfig,
    pass: tc::Pass,
    unsent: Symbols,
    has_warned: bool,
    /// How many frames it has taken.
    #[pyo3(get)]
    taken: usize,
    /// How many symbols it has made.
    #[pyo3(get)]
    symbols: usize,
}

impl Transmitter {
    fn send(&mut self, frames: &[u8]) -> Result<(), EncodeError> {
        let cltu = tc::encode(&self.config, frames)?;
        self.taken += 1;
        self.has_warned = self.has_warned || warn_of_repeats(&self.config, frames);
        for symbols in self.pass.send(&cltu) {
            self.symbols += symbols.len();
            self.unsent.extend_from_bitslice(&symbols);
        }
        Ok(())
    }
}

#[pymethods]
impl Transmitter {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        let config = options::profile(py, options, Link::Tc)?.tc;
        Ok(Self {
            pass: tc::Pass::new(&config),
            config,
            unsent: Symbols::new(),
            has_warned: false,
            taken: 0,
            symbols: 0,
        })
    }

    /// The packed symbols of one CLTU, or of one for each of a list. Those that do not fill an octet wait.
    fn encode(&mut self, frames: &Bound<'_, PyAny>) -> PyResult<Vec<u8>> {
        Frames::new(frames)?.for_each_batch(None, |batch| {
            step(frames.py(), || batch.iter().try_for_each(|frame| self.send(frame)))?.or_value_error()
        })?;
        let rest: Symbols = self.unsent.drain(self.unsent.len() / 8 * 8..).collect();
        Ok(std::mem::replace(&mut self.unsent, rest).into_vec())
    }

    /// The symbols that wait, completed with zeros.
    fn finish(&mut self) -> Vec<u8> {
        to_octets(&std::mem::take(&mut self.unsent))
    }
}

/// The CLTU of a frame, or those of a list of frames end to end.
#[pyfunction]
#[pyo3(signature = (frame, **options))]
pub fn encode(frame: &Bound<'_, PyAny>, options: Option<&Keywords>) -> PyResult<Vec<u8>> {
    let mut transmitter = Transmitter::new(frame.py(), options)?;
    Ok([transmitter.encode(frame)?, transmitter.finish()].concat())
}

/// Finds and decodes CLTUs in a stream that may be cut anywhere. With `failures`, it also gives those without data.
#[pyclass(module = "spacelink.tc")]
pub struct Receiver {
    receiver: tc::Receiver,
    stream: Stream,
    /// What an interrupted call has found waits here for the next.
    found: Vec<tc::Cltu>,
    failures: bool,
    /// How many elements of `bytes`, arrays or lists it has taken.
    #[pyo3(get)]
    taken: usize,
    /// While the channel is active, whether it has given no CLTU.
    is_barren: Option<bool>,
}

impl Receiver {
    fn take(&mut self, py: Python<'_>) -> Vec<Cltu> {
        self.is_barren =
            self.is_barren.map(|so_far| so_far && self.found.iter().all(|cltu| cltu.data.is_empty()));
        let wanted = self.found.drain(..).filter(|cltu| self.failures || !cltu.data.is_empty());
        let convert = |tc::Cltu { data, position, inverted, corrected, end, .. }| Cltu {
            data: PyBytes::new(py, &data).unbind(),
            position,
            inverted,
            corrected,
            end: end.name(),
        };
        wanted.map(convert).collect()
    }
}

#[pymethods]
impl Receiver {
    #[new]
    #[pyo3(signature = (*, failures = false, **options))]
    fn new(py: Python<'_>, failures: bool, options: Option<&Keywords>) -> PyResult<Self> {
        let config = options::profile(py, options, Link::Tc)?.tc;
        let is_asked = options.map(|options| options.contains("deliver")).transpose()? == Some(true);
        if is_asked && config.deliver() != Deliver::Data {
            return refuse("deliver is for the command; give a CLTU's data to tc.frames or to a tc.Decoder");
        }
        Ok(Self {
            receiver: tc::Receiver::new(&config),
            stream: Stream::default(),
            found: Vec::new(),
            failures,
            taken: 0,
            is_barren: None,
        })
    }

    /// Takes the next symbols, and gives the CLTUs that have ended.
    fn push(&mut self, symbols: &Bound<'_, PyAny>) -> PyResult<Vec<Cltu>> {
        Source::new(symbols)?.for_each(|part| {
            step(symbols.py(), || {
                self.receiver.push_soft(&self.stream.nominal(part), &mut self.found);
                self.taken += part.len();
                self.is_barren.get_or_insert(true);
            })
        })?;
        Ok(self.take(symbols.py()))
    }

    /// Says that the channel is lost or the input is over. The next symbol reactivates it.
    fn finish(&mut self, py: Python<'_>) -> PyResult<Vec<Cltu>> {
        self.receiver.deactivate(&mut self.found);
        self.stream = Stream::default();
        if self.is_barren.take() == Some(true) && self.found.iter().all(|cltu| cltu.data.is_empty()) {
            let warning = "warning: no CLTU was found; check the code, and that packed symbols are bytes and not an array or a list";
            relay(py, vec![warning.into()])?;
        }
        Ok(self.take(py))
    }
}

/// The CLTUs in a whole stream of symbols.
#[pyfunction]
#[pyo3(signature = (symbols, *, failures = false, **options))]
pub fn decode(symbols: &Bound<'_, PyAny>, failures: bool, options: Option<&Keywords>) -> PyResult<Vec<Cltu>> {
    let mut receiver = Receiver::new(symbols.py(), failures, options)?;
    let mut cltus = receiver.push(symbols)?;
    cltus.extend(receiver.finish(symbols.py())?);
    Ok(cltus)
}
