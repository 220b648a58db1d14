//! The uplink's frames, segments and packets.

use crate::cop::Clcw;
use crate::errors::{OrValueError, bounded_integer, refuse};
use crate::frame_type::{frame_type, type_name};
use crate::octets::Octets;
use crate::options;
use crate::options::Keywords;
use crate::record::record;
use pyo3::prelude::*;
use spacelink::internal::{Keyring, check_field, data_field, pulse_packet};
use spacelink_model::config::TcConfig;
use spacelink_model::internal::packet::pulse::{HIGHEST_EXPONENT, HIGHEST_OUTPUT, MOST_INSTRUCTIONS};
use spacelink_model::tc;
use spacelink_model::tc::cop::Accepted;
use spacelink_model::tc::{FrameType, segment};
use spacelink_sim::Link;
use spacelink_sim::internal::harness::keys::least_counts;

fn sequence_number(value: &Bound<'_, PyAny>) -> PyResult<u8> {
    bounded_integer("seq", value, 255)
}

/// Builds the transfer frame that carries `data`. `scid` and `vcid` must be given, as keywords or in the profile.
///
/// On a secured channel, `key_file`, `security_count` and `count_file` work as the flags of `tc frame` do.
#[pyfunction]
#[pyo3(signature = (data, *, r#type = "ad", seq = 0, **options))]
pub fn frame(
    py: Python<'_>,
    data: Octets,
    r#type: &str,
    #[pyo3(from_py_with = sequence_number)] seq: u8,
    options: Option<&Keywords>,
) -> PyResult<Vec<u8>> {
    let frame_type = frame_type(r#type)?;
    let (config, vcid, sender) = crate::cop::sending_end(py, options, frame_type)?;
    if frame_type != FrameType::Ad && seq != 0 {
        return refuse(format!("seq cannot be `{seq}` for a type-B frame; allowed: 0"));
    }
    check_field(frame_type, &data.0).or_value_error()?;
    let fdu = data_field(&config, &data.0);
    let field = sender.map_or(Ok(fdu.clone()), |mut sender| sender.field(fdu)).or_value_error()?;
    tc::Frame::new(frame_type, vcid, seq, field).to_octets(&config).or_value_error()
}

/// Converts one pulse, given as `"OUTPUT:N"` or as a pair of numbers, to the text that the command line takes.
fn pulse_text(pulse: &Bound<'_, PyAny>) -> PyResult<String> {
    if let Ok(text) = pulse.extract() {
        return Ok(text);
    }
    let Ok([output, exponent]) = pulse.extract::<[Bound<'_, PyAny>; 2]>() else {
        return refuse(format!(
            "the pulse `{pulse}` is neither a pair (output, n) nor a string \"OUTPUT:N\""
        ));
    };
    let output: u16 = bounded_integer("output", &output, HIGHEST_OUTPUT.into())?;
    Ok(format!("{output}:{}", bounded_integer::<u8>("n", &exponent, HIGHEST_EXPONENT.into())?))
}

/// Builds the packet that commands pulses on the outputs of `tmtc`. Each pulse is a pair `(output, n)` or a string
/// `"OUTPUT:N"`, and lasts 12.5 ms times 2 to the power n. Send the packet with `frame(packet, segments=True)`.
#[pyfunction]
#[pyo3(signature = (pulses, **options))]
pub fn pulse(pulses: &Bound<'_, PyAny>, options: Option<&Keywords>) -> PyResult<Vec<u8>> {
    let texts: Vec<String> = match pulses.extract::<String>() {
        Ok(text) => text.split_whitespace().map(String::from).collect(),
        Err(_) => {
            let some = pulses.try_iter()?.take(MOST_INSTRUCTIONS + 1);
            some.map(|pulse| pulse_text(&pulse?)).collect::<PyResult<_>>()?
        }
    };
    options::read(pulses.py(), options, Link::Tc, |options| {
        pulse_packet(&options.profile(Link::Tc)?.tc, &texts)
    })
}

/// A candidate frame in a CLTU's data. For a discarded frame, `type`, `vcid` and `seq` are None and `data` is empty.
#[pyclass(module = "spacelink.tc", frozen, get_all)]
#[derive(Default)]
pub struct Frame {
    /// The whole frame.
    octets: Vec<u8>,
    /// The reason why the frame was discarded, or None if it passed its checks.
    discarded: Option<String>,
    /// The frame type: ad, bd or bc.
    r#type: Option<&'static str>,
    /// The virtual channel ID.
    vcid: Option<u8>,
    /// The sequence number.
    seq: Option<u8>,
    /// The data field.
    data: Vec<u8>,
}

record!(Frame: discarded, r#type, vcid, seq, data, octets);

/// Splits a CLTU's data into candidate frames, and checks each of them.
#[pyfunction]
#[pyo3(signature = (data, **options))]
pub fn frames(py: Python<'_>, data: Octets, options: Option<&Keywords>) -> PyResult<Vec<Frame>> {
    let convert = |(octets, frame): (&[u8], Result<tc::Frame, tc::Discard>)| match frame {
        Ok(tc::Frame { frame_type, vcid, sequence, data, .. }) => Frame {
            octets: octets.into(),
            discarded: None,
            r#type: type_name(frame_type),
            vcid: Some(vcid),
            seq: Some(sequence),
            data,
        },
        Err(reason) => {
            Frame { octets: octets.into(), discarded: Some(reason.to_string()), ..Frame::default() }
        }
    };
    Ok(tc::frames(&options::profile(py, options, Link::Tc)?.tc, &data.0).into_iter().map(convert).collect())
}

/// The decoder's result for one candidate frame.
#[pyclass(module = "spacelink.tc", frozen, get_all)]
pub struct Reception {
    /// The accepted FDU. None for a control command or a discarded frame.
    fdu: Option<Vec<u8>>,
    /// The reason why the frame was discarded, or None if it was accepted.
    discarded: Option<String>,
    /// The frame's virtual channel ID, or None if its header failed the checks.
    vcid: Option<u8>,
    /// The CLCW after the frame was processed: that of the frame's virtual channel, or of the first channel if `vcid`
    /// is None.
    clcw: Clcw,
}

record!(Reception: fdu, discarded, vcid, clcw);

/// The telecommand decoder: the frame checks, a FARM-1 for each virtual channel, link security and the segment checks.
///
/// Every accepted FDU is delivered at once, as to a consumer that is always ready.
#[pyclass(module = "spacelink.tc")]
pub struct Decoder(tc::Decoder, TcConfig, Keyring);

#[pymethods]
impl Decoder {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        let (config, keyring) =
            options::read_with_keys(py, options, Link::Tc, |options, keys| options.uplink_keys(keys))?;
        Ok(Self(keyring.keys.decoder(&config), config, keyring))
    }

    /// Processes the data of one CLTU, and returns the result for each candidate frame.
    fn receive(&mut self, data: Octets) -> PyResult<Vec<Reception>> {
        let convert = |tc::Reception { result, vcid, clcw, .. }| {
            let discarded = result.as_ref().err().map(ToString::to_string);
            let fdu = if let Ok(Accepted::Fdu(fdu)) = result { Some(fdu) } else { None };
            Reception { fdu, discarded, vcid, clcw: Clcw(clcw) }
        };
        let receptions = self.0.receive(&data.0).into_iter().map(convert).collect();
        self.2.received(least_counts(&self.1, &self.0)).map(|()| receptions).or_value_error()
    }

    /// The Frame Security Report about the latest frame that reached the security checks.
    #[getter]
    fn security_report(&self) -> u32 {
        self.0.security_report().0
    }

    /// Each channel's CLCW, in the order of `vcid`.
    #[getter]
    fn clcws(&self) -> Vec<Clcw> {
        self.0.clcws().map(Clcw).collect()
    }
}

/// Splits a user data unit into segments for a MAP. Each segment is the data field of one frame.
#[pyfunction]
#[pyo3(signature = (unit, map, **options))]
pub fn segments(unit: Octets, map: &Bound<'_, PyAny>, options: Option<&Keywords>) -> PyResult<Vec<Vec<u8>>> {
    let (config, _) = crate::cop::channel(map.py(), options)?;
    segment::split(&config, bounded_integer("map", map, 63)?, &unit.0).or_value_error()
}

/// Reassembles the segments of one virtual channel into user data units.
#[pyclass(module = "spacelink.tc")]
pub struct Reassembler(segment::Reassembler);

#[pymethods]
impl Reassembler {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        Ok(Self(segment::Reassembler::new(&options::profile(py, options, Link::Tc)?.tc)))
    }

    /// Processes a segment. Returns the user data unit that the segment completes, or else None.
    ///
    /// Set `aborted` if an FDU was lost before this segment.
    #[pyo3(signature = (segment, aborted = false))]
    fn push(&mut self, segment: Octets, aborted: bool) -> PyResult<Option<Vec<u8>>> {
        if aborted {
            self.0.abort();
        }
        self.0.push(&segment.0).or_value_error()
    }
}

/// Splits a user data unit into its packets.
#[pyfunction]
pub fn packets(unit: Octets) -> PyResult<Vec<Vec<u8>>> {
    segment::deblock(&unit.0).map(|packet| packet.map(Vec::from).or_value_error()).collect()
}
