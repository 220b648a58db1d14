//! The downlink's coding sublayer.

use crate::decoded::Frame;
use crate::errors::{OrValueError, refuse, relay};
use crate::octets::Frames;
use crate::options;
use crate::options::Keywords;
use crate::source::{Kind, Source};
use crate::symbols::Stream;
use crate::work::{Job, heard, step};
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

/// Frames to channel symbols. The convolutional code and NRZ-M run on from frame to frame.
#[pyclass(module = "spacelink.tm")]
pub struct Transmitter {
    transmitter: Option<tm::Transmitter>,
    length: usize,
    /// What a call that failed has made waits here for the next.
    unsent: Vec<u8>,
    /// How many frames it has taken.
    #[pyo3(get)]
    taken: usize,
    /// How many symbols it has given.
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

    /// The packed symbols of a frame, or of several. Those that do not fill an octet wait.
    fn encode(&mut self, frames: &Bound<'_, PyAny>) -> PyResult<Vec<u8>> {
        let (transmitter, unsent) =
            (self.transmitter.as_mut().ok_or(FINISHED).or_value_error()?, &mut self.unsent);
        let mut send = |frame: &&[u8]| transmitter.encode(frame, unsent).map(|()| self.taken += 1);
        Frames::new(frames)?.for_each_batch(Some(self.length), |batch| {
            step(frames.py(), || batch.iter().try_for_each(&mut send))?.or_value_error()
        })?;
        self.symbols += 8 * unsent.len();
        Ok(std::mem::take(unsent))
    }

    /// Ends the stream, and gives the symbols that wait, completed with zeros.
    fn finish(&mut self) -> Vec<u8> {
        let last = self.transmitter.take().map(tm::Transmitter::finish).unwrap_or_default();
        self.symbols += 8 * self.unsent.len() + last.len();
        [std::mem::take(&mut self.unsent), to_octets(&last)].concat()
    }
}

/// The packed symbols of a whole stream of frames.
#[pyfunction]
#[pyo3(signature = (frames, **options))]
pub fn encode(frames: &Bound<'_, PyAny>, options: Option<&Keywords>) -> PyResult<Vec<u8>> {
    let mut transmitter = Transmitter::new(frames.py(), options)?;
    let mut symbols = transmitter.encode(frames)?;
    symbols.extend(transmitter.finish());
    Ok(symbols)
}

/// Finds and decodes frames in a stream that may be cut anywhere.
///
/// With `detect` it searches for the link's options, and with `failures` it also gives the frames that are not ok.
#[pyclass(module = "spacelink.tm")]
pub struct Receiver {
    config: TmConfig,
    detect: bool,
    failures: bool,
    /// The first symbols say whether the stream is complex, and start the reader.
    reader: Option<(Reader, bool)>,
    is_finished: bool,
    /// The reader's last work, which is long if it must find out why nothing decoded.
    ending: Option<Job<(Vec<Event>, u64)>>,
    /// How many elements of `bytes`, arrays or lists it has taken.
    #[pyo3(get)]
    taken: usize,
    stream: Stream,
    report: Report,
    /// What an interrupted call has found waits here for the next.
    found: Vec<Py<Frame>>,
    decoded: Vec<tm::Frame>,
}

impl Receiver {
    /// Copies the frames while they are still in the processor's cache.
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
        work: impl FnOnce(&mut Reader, &mut Stream, &mut Vec<Event>) + Send,
    ) -> PyResult<()> {
        let Self { reader: Some((reader, _)), stream, report, decoded, .. } = self else { return Ok(()) };
        step(py, || {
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
        let (report, stream) = (heard(py, || Ok(Report::new(&config, detect)))?, Stream::default());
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

    /// Takes the next symbols, and gives the frames that they decide.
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
            self.advance(py, |reader, stream, events| stream.show(part, |piece| reader.push(piece, events)))
        })?;
        self.take(py)
    }

    /// Says that the source has paused, and gives the frames that no later symbol could put in doubt.
    fn pause(&mut self, py: Python<'_>) -> PyResult<Vec<Py<Frame>>> {
        self.advance(py, |reader, _, events| reader.pause(events))?;
        self.take(py)
    }

    /// Ends the stream, and gives its last frames. It warns if any were lost.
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
            heard(py, || {
                self.decoded.extend(self.report.take(&mut events));
                Ok(())
            })?;
            let mark = if self.report.has_losses() { "warning: " } else { "" };
            relay(py, vec![format!("{mark}{}", self.report.summary(symbols))])?;
        }
        self.take(py)
    }
}

/// The frames in a whole stream of symbols.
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
