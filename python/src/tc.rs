//! The uplink's coding sublayer.

use crate::decoded::Cltu;
use crate::errors::{OrValueError, forward_messages, refuse};
use crate::octets::Frames;
use crate::options;
use crate::options::Keywords;
use crate::source::Source;
use crate::symbols::SymbolStream;
use crate::work::run_step;
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use spacelink::internal::warn_of_repeats;
use spacelink_model::config::{Deliver, TcConfig};
use spacelink_model::{EncodeError, Symbols, tc};
use spacelink_sim::Link;
use spacelink_sim::internal::harness::case::to_octets;

/// Encodes frames as CLTUs, with the acquisition and idle sequences of `plop` and any `repetitions`.
#[pyclass(module = "spacelink.tc")]
pub struct Transmitter {
    config: TcConfig,
    pass: tc::Pass,
    unsent: Symbols,
    has_warned: bool,
    /// The number of frames that this transmitter has accepted.
    #[pyo3(get)]
    taken: usize,
    /// The number of symbols that this transmitter has generated.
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

    /// Encodes a frame as one CLTU, or a list of frames as one CLTU each.
    ///
    /// Returns the symbols packed eight to an octet. Symbols that do not fill an octet are held for the next call.
    fn encode(&mut self, frames: &Bound<'_, PyAny>) -> PyResult<Vec<u8>> {
        Frames::new(frames)?.for_each_batch(None, |batch| {
            run_step(frames.py(), || batch.iter().try_for_each(|frame| self.send(frame)))?.or_value_error()
        })?;
        let rest: Symbols = self.unsent.drain(self.unsent.len() / 8 * 8..).collect();
        Ok(std::mem::replace(&mut self.unsent, rest).into_vec())
    }

    /// Returns the symbols that are still held. The last octet is padded with zeros.
    fn finish(&mut self) -> Vec<u8> {
        to_octets(&std::mem::take(&mut self.unsent))
    }
}

/// Encodes a frame as a CLTU, and returns its packed symbols. A list of frames gives their CLTUs, concatenated.
#[pyfunction]
#[pyo3(signature = (frame, **options))]
pub fn encode(frame: &Bound<'_, PyAny>, options: Option<&Keywords>) -> PyResult<Vec<u8>> {
    let mut transmitter = Transmitter::new(frame.py(), options)?;
    Ok([transmitter.encode(frame)?, transmitter.finish()].concat())
}

/// Finds and decodes CLTUs in a stream of symbols, which may be split between calls at any point.
///
/// With `failures`, CLTUs without any decoded data are returned too.
#[pyclass(module = "spacelink.tc")]
pub struct Receiver {
    receiver: tc::Receiver,
    stream: SymbolStream,
    /// The CLTUs that have not been returned yet. After an interrupted call, the next call returns them.
    found: Vec<tc::Cltu>,
    failures: bool,
    /// The number of input elements that this receiver has consumed: octets of `bytes`, or items of an array or a list.
    #[pyo3(get)]
    taken: usize,
    /// Whether no CLTU with data has been found since the channel became active. `None` while the channel is inactive.
    found_no_cltu: Option<bool>,
}

impl Receiver {
    fn take(&mut self, py: Python<'_>) -> Vec<Cltu> {
        self.found_no_cltu =
            self.found_no_cltu.map(|so_far| so_far && self.found.iter().all(|cltu| cltu.data.is_empty()));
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
            stream: SymbolStream::default(),
            found: Vec::new(),
            failures,
            taken: 0,
            found_no_cltu: None,
        })
    }

    /// Processes the next symbols, and returns the CLTUs that have ended.
    fn push(&mut self, symbols: &Bound<'_, PyAny>) -> PyResult<Vec<Cltu>> {
        Source::new(symbols)?.for_each(|part| {
            run_step(symbols.py(), || {
                self.receiver.push_soft(&self.stream.nominal(part), &mut self.found);
                self.taken += part.len();
                self.found_no_cltu.get_or_insert(true);
            })
        })?;
        Ok(self.take(symbols.py()))
    }

    /// Tells the receiver that the channel is lost or the input has ended, and returns the remaining CLTUs.
    ///
    /// The next symbol activates the channel again.
    fn finish(&mut self, py: Python<'_>) -> PyResult<Vec<Cltu>> {
        self.receiver.deactivate(&mut self.found);
        self.stream = SymbolStream::default();
        if self.found_no_cltu.take() == Some(true) && self.found.iter().all(|cltu| cltu.data.is_empty()) {
            let warning = "warning: no CLTU was found; check the code, and that packed symbols are bytes and not an array or a list";
            forward_messages(py, vec![warning.into()])?;
        }
        Ok(self.take(py))
    }
}

/// Decodes a whole stream of symbols, and returns its CLTUs.
#[pyfunction]
#[pyo3(signature = (symbols, *, failures = false, **options))]
pub fn decode(symbols: &Bound<'_, PyAny>, failures: bool, options: Option<&Keywords>) -> PyResult<Vec<Cltu>> {
    let mut receiver = Receiver::new(symbols.py(), failures, options)?;
    let mut cltus = receiver.push(symbols)?;
    cltus.extend(receiver.finish(symbols.py())?);
    Ok(cltus)
}
