//! Packets in telemetry frames.

use crate::cop::Clcw;
use crate::decoded::Packet;
use crate::errors::{OrValueError, bounded_integer, refuse};
use crate::octets::Frames;
use crate::options;
use crate::options::Keywords;
use crate::work::run_step;
use pyo3::prelude::*;
use spacelink::internal::{Contents, Extraction, KeyedFramer, LONGEST_WRAPPING, Search};
use spacelink_capture::formats::records::{Place, Record};
use spacelink_model::EncodeError;
use spacelink_model::internal::packet::space::space_packets;
use spacelink_model::security::Report;
use spacelink_model::tc::cop;
use spacelink_model::tm::Extracted;
use spacelink_sim::Link;

/// Converts one CLCW, or a list of 1 to 64 CLCWs.
fn words(clcw: &Bound<'_, PyAny>) -> PyResult<Vec<cop::Clcw>> {
    let Ok(items) = clcw.try_iter() else { return Ok(vec![Clcw::new(clcw)?.0]) };
    let words = items.take(65).map(|item| Ok(Clcw::new(&item?)?.0)).collect::<PyResult<Vec<_>>>()?;
    let is_text = clcw.hasattr("hex")?;
    if is_text || !(1..=64).contains(&words.len()) {
        refuse("clcw must be an integer, or a list of 1 to 64")
    } else {
        Ok(words)
    }
}

/// Puts the space packets of up to 8 virtual channels into frames, as tm_framer does.
#[pyclass(module = "spacelink.tm")]
pub struct Framer {
    keyed: KeyedFramer,
    channels: Vec<u8>,
    /// The default CLCW: that of the uplink's first virtual channel after reset.
    clcw: cop::Clcw,
    /// The number of packets that this framer has accepted.
    #[pyo3(get)]
    taken: usize,
}

impl Framer {
    fn with(py: Python<'_>, options: Option<&Keywords>, has_clcws: bool) -> PyResult<Self> {
        let (keyed, profile) = options::read_with_keys(py, options, Link::Tm, |options, keys| {
            let profile = options.framer(has_clcws)?;
            Ok((KeyedFramer::new(&profile, keys)?, profile))
        })?;
        let clcw = cop::Clcw::new(profile.tc.vcid()[0], 0);
        Ok(Self { keyed, channels: profile.tm.vcid(), clcw, taken: 0 })
    }
}

#[pymethods]
impl Framer {
    #[new]
    #[pyo3(signature = (**options))]
    fn new(py: Python<'_>, options: Option<&Keywords>) -> PyResult<Self> {
        Self::with(py, options, false)
    }

    /// Queues whole space packets on a virtual channel. The default channel is the first in the option `vcid`.
    #[pyo3(signature = (packets, vcid = None))]
    fn push(&mut self, packets: &Bound<'_, PyAny>, vcid: Option<&Bound<'_, PyAny>>) -> PyResult<()> {
        let vcid = vcid.map_or(Ok(self.channels[0]), |vcid| bounded_integer("vcid", vcid, 63))?;
        let mut queue = |octets: &&[u8]| -> Result<(), EncodeError> {
            space_packets(octets)?
                .into_iter()
                .try_for_each(|packet| self.keyed.framer.push(vcid, packet).map(|()| self.taken += 1))
        };
        Frames::new(packets)?.for_each_batch(None, |batch| {
            run_step(packets.py(), || batch.iter().try_for_each(&mut queue))?.or_value_error()
        })
    }

    /// Completes every part-filled frame with an idle packet.
    fn finish(&mut self) {
        self.keyed.framer.finish();
    }

    /// The number of complete frames that are waiting to be sent.
    #[getter]
    fn waiting(&self) -> usize {
        self.channels.iter().map(|&vcid| self.keyed.framer.waiting(vcid)).sum()
    }

    /// Returns the next frame, which may be an idle frame. If `clcw` is a list, successive frames carry its CLCWs in
    /// turn. `fsr` is the Frame Security Report that is sent from now on, with `security_report` on.
    #[pyo3(signature = (clcw = None, fsr = None))]
    fn next_frame(
        &mut self,
        clcw: Option<&Bound<'_, PyAny>>,
        fsr: Option<&Bound<'_, PyAny>>,
    ) -> PyResult<Vec<u8>> {
        let report = fsr.map(|word| bounded_integer("fsr", word, u32::MAX.into())).transpose()?;
        report.into_iter().for_each(|word| self.keyed.framer.set_security_report(Report(word)));
        self.keyed.next_frame(&clcw.map_or(Ok(vec![self.clcw]), words)?).or_value_error()
    }
}

/// Packs space packets into frames on the first virtual channel in the option `vcid`, and returns the frames.
#[pyfunction]
#[pyo3(signature = (packets, *, clcw = None, **options))]
pub fn frame(
    packets: &Bound<'_, PyAny>,
    clcw: Option<&Bound<'_, PyAny>>,
    options: Option<&Keywords>,
) -> PyResult<Vec<Vec<u8>>> {
    let mut framer = Framer::with(packets.py(), options, clcw.is_some())?;
    let (clcws, mut frames) = (clcw.map_or(Ok(vec![framer.clcw]), words)?, Vec::new());
    framer.push(packets, None)?;
    framer.finish();
    while framer.waiting() > 0 {
        run_step(packets.py(), || {
            (0..framer.waiting().min(256))
                .try_for_each(|_| framer.keyed.next_frame(&clcws).map(|frame| frames.push(frame)))
        })?
        .or_value_error()?;
    }
    Ok(frames)
}

/// Extracts packets from TM, AOS and USLP frames, as `tm packets` does. A gap in the frames gives a warning, and no
/// packet is joined across a gap.
///
/// With `detect`, the reader searches for the frame length, the prefix and the suffix.
#[pyclass(module = "spacelink.tm")]
pub struct PacketReader {
    extraction: Extraction,
    /// The frames' contents that have not been returned yet. After an interrupted call, the next call returns them.
    found: Vec<Contents>,
    /// The CLCW of the last frame that had one.
    #[pyo3(get)]
    clcw: Option<Clcw>,
    /// The Frame Security Report of the last frame that had one, with `security_report` on.
    #[pyo3(get)]
    fsr: Option<u32>,
    /// The number of frames that this reader has accepted.
    #[pyo3(get)]
    taken: usize,
}

impl PacketReader {
    fn take(&mut self) -> Vec<Packet> {
        let mut packets = Vec::new();
        for (frame, items) in self.found.drain(..) {
            for item in items.unwrap_or_default() {
                match item {
                    Extracted::Packet { vcid, data, .. } => packets.push(Packet { data, vcid, frame }),
                    Extracted::Clcw(clcw) => self.clcw = Some(Clcw(clcw)),
                    Extracted::SecurityReport(report) => self.fsr = Some(report.0),
                    _ => {}
                }
            }
        }
        packets
    }

    /// Reads frames. With `is_live`, more may follow in another call, so the results that can be decided are wanted
    /// now.
    fn read(&mut self, frames: &Bound<'_, PyAny>, is_live: bool) -> PyResult<()> {
        let (py, frames, given) = (frames.py(), Frames::new(frames)?, self.extraction.given());
        let length = given.length.unwrap_or(given.usual_length)
            + given.prefix.unwrap_or(0)
            + given.suffix.unwrap_or(0);
        let (is_flat, detect) = (matches!(frames, Frames::Flat(_)), given.detect);
        let mut push = |octets: Option<&[u8]>, other| {
            let record = match octets {
                Some(octets) if is_flat => Record::Stream(octets),
                Some(octets) => Record::Unit(Place::Item(self.taken as u64 + 1), octets),
                None => other,
            };
            let result = self.extraction.push(record, &mut self.found);
            self.taken = self.extraction.counts().0 as usize;
            result
        };
        frames.for_each_batch(Some(length), |batch| {
            run_step(py, || batch.iter().try_for_each(|octets| push(Some(octets), Record::End)))?
                .or_value_error()
        })?;
        // Unless their length is still to be found, concatenated frames must end with a whole frame.
        let ends = (is_live && is_flat && !detect).then_some(Record::End);
        let mut records = ends.into_iter().chain(is_live.then_some(Record::Pause));
        run_step(py, || records.try_for_each(|record| push(None, record)))?.or_value_error()
    }
}

#[pymethods]
impl PacketReader {
    #[new]
    #[pyo3(signature = (*, detect = false, prefix = None, suffix = None, **options))]
    fn new(
        py: Python<'_>,
        detect: bool,
        prefix: Option<&Bound<'_, PyAny>>,
        suffix: Option<&Bound<'_, PyAny>>,
        options: Option<&Keywords>,
    ) -> PyResult<Self> {
        let octets = |name, value: Option<_>| {
            value.map(|value| bounded_integer(name, value, LONGEST_WRAPPING as u64)).transpose()
        };
        let search = Search { detect, prefix: octets("prefix", prefix)?, suffix: octets("suffix", suffix)? };
        Ok(Self {
            extraction: options::read_with_keys(py, options, Link::Tm, |options, keys| {
                options.extraction(search, keys)
            })?,
            found: Vec::new(),
            clcw: None,
            fsr: None,
            taken: 0,
        })
    }

    /// Processes a list of frames, or concatenated frames of `frame_length` octets, and returns the completed packets.
    ///
    /// A channel's first packets are held back until its pointers have agreed with its packets' lengths.
    fn push(&mut self, frames: &Bound<'_, PyAny>) -> PyResult<Vec<Packet>> {
        self.read(frames, true)?;
        Ok(self.take())
    }

    /// Ends the input, and returns the packets of the frames that were held back.
    fn finish(&mut self, py: Python<'_>) -> PyResult<Vec<Packet>> {
        run_step(py, || self.extraction.finish(&mut self.found).map(|()| self.extraction.summarize()))?
            .or_value_error()?;
        Ok(self.take())
    }
}

/// Extracts the packets from a list of frames, or from concatenated frames of `frame_length` octets.
#[pyfunction]
#[pyo3(signature = (frames, *, detect = false, prefix = None, suffix = None, **options))]
pub fn packets(
    frames: &Bound<'_, PyAny>,
    detect: bool,
    prefix: Option<&Bound<'_, PyAny>>,
    suffix: Option<&Bound<'_, PyAny>>,
    options: Option<&Keywords>,
) -> PyResult<Vec<Packet>> {
    let mut reader = PacketReader::new(frames.py(), detect, prefix, suffix, options)?;
    reader.read(frames, false)?;
    reader.finish(frames.py())
}
