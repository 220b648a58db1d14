//! The downlink's coding sublayer.

use crate::decoded::Frame;
use crate::errors::{OrValueError, forward_messages, refuse};
use crate::octets::Frames;
use crate::options;
use crate::options::Keywords;
use crate::source::{Kind, Source};
use crate::symbols::SymbolStream;
use crate::work::{Job, run_step, run_with_messages};
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use spacelink::internal::Report;
use spacelink_capture::option_search::event::Event;
use spacelink_capture::option_search::{Reader, Samples};
use spacelink_model::config::TmConfig;
use spacelink_model::tm;
use spacelink_model::tm::Status;
use spacelink_sim::Link;
use spacelink_sim::internal::harness::case::to_octets;

const FINISHED: &str = "the stream is finished; another needs a new object";

/// Encodes frames as channel symbols. The convolutional encoder and NRZ-M keep their state from frame to frame.
#[pyclass(module = "spacelink.tm")]
pub struct Transmitter {
    transmitter: Option<tm::Transmitter>,
    length: usize,
    /// The packed symbols that have not been returned yet. After a failed call, the next call returns them.
    unsent: Vec<u8>,
    /// The number of frames that this transmitter has accepted.
    #[pyo3(get)]
    taken: usize,
    /// The number of symbols that this transmitter has returned.
    #[pyo3(get)]
    symbols: usize,
}

#[pymethods]
impl Transmitter {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        let config = options::profile(py, options, Link::Tm)?.tm;
        Ok(Self {
            transmitter: Some(tm::Transmitter::new(&config)),
            length: config.frame_length(),
            unsent: Vec::new(),
            taken: 0,
            symbols: 0,
        })
    }

    /// Encodes one frame or several.
    ///
    /// Returns the symbols packed eight to an octet. Symbols that do not fill an octet are held for the next call.
    fn encode(&mut self, frames: &Bound<'_, PyAny>) -> PyResult<Vec<u8>> {
        let (transmitter, unsent) =
            (self.transmitter.as_mut().ok_or(FINISHED).or_value_error()?, &mut self.unsent);
        let mut send = |frame: &&[u8]| transmitter.encode(frame, unsent).map(|()| self.taken += 1);
        Frames::new(frames)?.for_each_batch(Some(self.length), |batch| {
            run_step(frames.py(), || batch.iter().try_for_each(&mut send))?.or_value_error()
        })?;
        self.symbols += 8 * unsent.len();
        Ok(std::mem::take(unsent))
    }

    /// Ends the stream, and returns the symbols that are still held. The last octet is padded with zeros.
    fn finish(&mut self) -> Vec<u8> {
        let last = self.transmitter.take().map(tm::Transmitter::finish).unwrap_or_default();
        self.symbols += 8 * self.unsent.len() + last.len();
        [std::mem::take(&mut self.unsent), to_octets(&last)].concat()
    }
}

/// Encodes a whole stream of frames, and returns the symbols packed eight to an octet.
#[pyfunction]
#[pyo3(signature = (frames, **options))]
pub fn encode(frames: &Bound<'_, PyAny>, options: Option<&Keywords>) -> PyResult<Vec<u8>> {
    let mut transmitter = Transmitter::new(frames.py(), options)?;
    let mut symbols = transmitter.encode(frames)?;
    symbols.extend(transmitter.finish());
    Ok(symbols)
}

/// Finds and decodes frames in a stream of symbols, which may be split between calls at any point.
///
/// With `detect`, the receiver searches for the link's options. With `failures`, it also returns the frames whose
/// status is not ok.
#[pyclass(module = "spacelink.tm")]
pub struct Receiver {
    config: TmConfig,
    detect: bool,
    failures: bool,
    /// The reader, and whether the stream is complex. `None` until the first symbols arrive, because their type
    /// configures the reader.
    reader: Option<(Reader, bool)>,
    is_finished: bool,
    /// The background job that ends the stream. The job takes a long time if it must diagnose why nothing decoded.
    ending: Option<Job<(Vec<Event>, u64)>>,
    /// The number of input elements that this receiver has consumed: octets of `bytes`, or items of an array or a list.
    #[pyo3(get)]
    taken: usize,
    stream: SymbolStream,
    report: Report,
    /// The frames that have not been returned yet. After an interrupted call, the next call returns them.
    found: Vec<Py<Frame>>,
    decoded: Vec<tm::Frame>,
}

impl Receiver {
    /// Converts the decoded frames to Python objects. This runs after each step, while the frames are still in the
    /// processor's cache.
    fn convert(&mut self, py: Python<'_>) -> PyResult<()> {
        let wanted = self.decoded.drain(..).filter(|frame| self.failures || frame.status == Status::Good);
        for tm::Frame { data, position, inverted, corrected, status, .. } in wanted {
            let (data, status) = (PyBytes::new(py, &data).unbind(), status.name());
            self.found.push(Frame { data, position, inverted, corrected, status }.into_untracked(py)?);
        }
        Ok(())
    }

    fn take(&mut self, py: Python<'_>) -> PyResult<Vec<Py<Frame>>> {
        self.convert(py).map(|()| std::mem::take(&mut self.found))
    }

    fn advance(
        &mut self,
        py: Python<'_>,
        work: impl FnOnce(&mut Reader, &mut SymbolStream, &mut Vec<Event>) + Send,
    ) -> PyResult<()> {
        let Self { reader: Some((reader, _)), stream, report, decoded, .. } = self else { return Ok(()) };
        run_step(py, || {
            let mut events = Vec::new();
            work(reader, stream, &mut events);
            decoded.extend(report.take(&mut events));
        })?;
        self.convert(py)
    }
}

#[pymethods]
impl Receiver {
    #[new]
    #[pyo3(signature = (*, detect = false, failures = false, **options))]
    fn new(py: Python<'_>, detect: bool, failures: bool, options: Option<&Keywords>) -> PyResult<Self> {
        let config = options::profile(py, options, Link::Tm)?.tm;
        let (report, stream) =
            (run_with_messages(py, || Ok(Report::new(&config, detect)))?, SymbolStream::default());
        Ok(Self {
            config,
            detect,
            failures,
            reader: None,
            is_finished: false,
            ending: None,
            taken: 0,
            stream,
            report,
            found: Vec::new(),
            decoded: Vec::new(),
        })
    }

    /// Processes the next symbols, and returns the frames whose decoding is now final.
    fn push(&mut self, symbols: &Bound<'_, PyAny>) -> PyResult<Vec<Py<Frame>>> {
        let (py, source) = (symbols.py(), Source::new(symbols)?);
        if self.is_finished {
            return refuse(FINISHED);
        }
        let samples = match source.kind {
            Kind::Complex(_) => Samples::Complex,
            Kind::Signed(1) => Samples::Signed,
            _ => Samples::Plain,
        };
        let is_complex = samples == Samples::Complex;
        source.for_each(|part| {
            let start = || (Reader::new(&self.config, samples, self.detect), is_complex);
            if self.reader.get_or_insert_with(start).1 != is_complex {
                return refuse("one stream cannot have both real and complex symbols");
            }
            self.taken += part.len();
            self.advance(py, |reader, stream, events| {
                stream.with_piece(part, |piece| reader.push(piece, events))
            })
        })?;
        self.take(py)
    }

    /// Tells the receiver that a live source has paused. Returns the frames that later symbols could no longer change.
    fn pause(&mut self, py: Python<'_>) -> PyResult<Vec<Py<Frame>>> {
        self.advance(py, |reader, _, events| reader.pause(events))?;
        self.take(py)
    }

    /// Ends the stream, and returns its last frames. Issues a warning if any frame was lost.
    fn finish(&mut self, py: Python<'_>) -> PyResult<Vec<Py<Frame>>> {
        self.is_finished = true;
        if let Some((reader, _)) = self.reader.take() {
            self.ending = Some(Job::start(|_| {
                let mut events = Vec::new();
                let symbols = reader.finish(&mut events);
                (events, symbols)
            })?);
        }
        if let Some((mut events, symbols)) = self.ending.as_mut().map(|job| job.wait(py)).transpose()? {
            self.ending = None;
            run_with_messages(py, || {
                self.decoded.extend(self.report.take(&mut events));
                Ok(())
            })?;
            let mark = if self.report.has_losses() { "warning: " } else { "" };
            forward_messages(py, vec![format!("{mark}{}", self.report.summary(symbols))])?;
        }
        self.take(py)
    }
}

/// Decodes a whole stream of symbols, and returns its frames.
#[pyfunction]
#[pyo3(signature = (symbols, *, detect = false, failures = false, **options))]
pub fn decode(
    symbols: &Bound<'_, PyAny>,
    detect: bool,
    failures: bool,
    options: Option<&Keywords>,
) -> PyResult<Vec<Py<Frame>>> {
    let mut receiver = Receiver::new(symbols.py(), detect, failures, options)?;
    let mut frames = receiver.push(symbols)?;
    frames.extend(receiver.finish(symbols.py())?);
    Ok(frames)
}
