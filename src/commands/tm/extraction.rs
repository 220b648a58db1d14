//! Extracts packets from telemetry frames, detects whether the frames have a FECF, and reports what was lost.

use super::framing;
use crate::commands::numbers::counted;
use crate::link_options::LinkOptions;
use anyhow::{Result, ensure};
use spacelink_model::config::TmConfig;
use spacelink_model::internal::datalink::fecf::has_fecf;
use spacelink_model::tm::{Extracted, PacketReader, Unreadable};
use spacelink_sim::Link;

/// How many faults get a warning of their own. The summary counts all faults.
const MAX_FAULT_WARNINGS: u64 = 10;
/// How many frames at the start of the input are searched for a valid FECF.
const FECF_DETECTION_FRAMES: usize = 8;

#[derive(Default)]
struct Tally {
    frames: u64,
    packets: u64,
    idle_packets: u64,
    idle_frames: u64,
    gaps: u64,
    broken: u64,
    wrong_fecf: u64,
    unreadable: u64,
}

impl Tally {
    fn warn(&self, what: std::fmt::Arguments) {
        if self.gaps + self.broken + self.wrong_fecf + self.unreadable <= MAX_FAULT_WARNINGS {
            say!("warning: frame {}: {what}", self.frames);
        }
    }

    fn count(&mut self, found: Result<Vec<Extracted>, Unreadable>) -> Contents {
        if let Err(why) = found {
            *if why == Unreadable::Fecf { &mut self.wrong_fecf } else { &mut self.unreadable } += 1;
            self.warn(format_args!("it is passed over, because {why}"));
        }
        for item in found.iter().flatten() {
            match *item {
                Extracted::Packet { .. } => self.packets += 1,
                Extracted::Clcw(_) => {}
                Extracted::Gap { vcid, frames, .. } => {
                    self.gaps += 1;
                    self.warn(format_args!(
                        "channel {vcid} has a gap of {} before it",
                        counted(frames, "frame")
                    ));
                }
                Extracted::Broken { vcid, .. } => {
                    self.broken += 1;
                    self.warn(format_args!(
                        "on channel {vcid}, its pointer and the packets' headers disagree"
                    ));
                }
                Extracted::IdlePacket => self.idle_packets += 1,
                Extracted::IdleFrame => self.idle_frames += 1,
                _ => {}
            }
        }
        self.frames += 1;
        (self.frames - 1, found)
    }

    fn summarize(&self, unfinished: usize) {
        let mut parts = vec![
            format!("read {} from {}", counted(self.packets, "packet"), counted(self.frames, "frame")),
            counted(self.idle_packets, "idle packet"),
            counted(self.idle_frames, "idle frame"),
            counted(self.gaps, "gap"),
        ];
        let faults = [
            (self.wrong_fecf, "frame", "with a wrong FECF"),
            (self.unreadable, "frame", "passed over"),
            (self.broken, "frame", "whose pointer disagrees"),
            (unfinished as u64, "packet", "unfinished at the end"),
        ];
        parts.extend(
            faults
                .iter()
                .filter(|fault| fault.0 > 0)
                .map(|&(count, noun, what)| format!("{} {what}", counted(count, noun))),
        );
        say!("{}", parts.join("; "));
        if 10 * (self.broken + self.unreadable + self.wrong_fecf) > self.frames + 10 {
            say!("hint: if the frames are sound, check --frame-length, --tm-fecf and, for AOS, --ocf");
        }
    }
}

/// A frame's index in the input, from 0, and the items extracted from it or the reason why it is unreadable.
pub type Contents = (u64, Result<Vec<Extracted>, Unreadable>);

/// Extracts packets from a stream of frames. The first frames are held back until it is known whether they have a FECF.
pub struct Extraction {
    config: TmConfig,
    /// Whether a flag or the profile gives the option `tm.fecf`.
    is_fecf_given: bool,
    /// The length of every frame, in octets. Unless `frame-length` is given, the first frame sets the length.
    length: Option<usize>,
    held: Vec<Vec<u8>>,
    reader: Option<PacketReader>,
    tally: Tally,
}

impl Extraction {
    /// Creates an extraction that has read no frame yet.
    pub(crate) fn new(options: &LinkOptions) -> Result<Self> {
        let config = framing::resolve(options, Some(Link::Tm))?.0.tm;
        let (is_fecf_given, length) =
            (options.gives("tm.fecf")?, options.gives("tm.frame-length")?.then(|| config.frame_length()));
        Ok(Self { config, is_fecf_given, length, held: Vec::new(), reader: None, tally: Tally::default() })
    }

    /// The length, in octets, at which to split an input that does not mark its frame boundaries.
    pub fn frame_length(&self) -> usize {
        self.length.unwrap_or(self.config.frame_length())
    }

    /// Requires every frame, including the first, to have the length that [`Self::frame_length`] returns.
    pub fn fix_length(&mut self) {
        self.length = Some(self.frame_length());
    }

    /// Takes the next frame, and returns the contents of the frames that can now be read.
    pub fn push(&mut self, frame: &[u8]) -> Result<Vec<Contents>> {
        let expected = *self.length.get_or_insert(frame.len());
        ensure!(
            frame.len() == expected,
            "the frame has {}, but frame-length is {expected}",
            counted(frame.len(), "octet")
        );
        self.held.push(frame.into());
        let is_known = self.is_fecf_given
            || self.reader.is_some()
            || has_fecf(frame)
            || self.held.len() == FECF_DETECTION_FRAMES;
        if is_known { self.release() } else { Ok(Vec::new()) }
    }

    /// Reads the frames that are held back.
    pub fn release(&mut self) -> Result<Vec<Contents>> {
        if self.reader.is_none() && !self.config.fecf() && self.held.iter().any(|frame| has_fecf(frame)) {
            if self.is_fecf_given {
                say!("warning: the first frame ends with a good FECF, which --tm-fecf off takes for data");
            } else {
                say!("note: a frame ends with a good FECF, so --tm-fecf on is assumed");
                self.config = self.config.with([("rs", "off"), ("frame-length", "3"), ("fecf", "on")])?;
            }
        }
        let reader = self.reader.get_or_insert_with(|| PacketReader::new(&self.config));
        Ok(self.held.drain(..).map(|frame| self.tally.count(reader.read(&frame))).collect())
    }

    /// The number of frames that have been read, and the number of packets extracted from them.
    pub fn counts(&self) -> (u64, u64) {
        (self.tally.frames, self.tally.packets)
    }

    /// Prints the counts of packets, frames and faults.
    pub fn summarize(&self) {
        self.tally.summarize(self.reader.as_ref().map_or(0, PacketReader::unfinished));
    }
}
