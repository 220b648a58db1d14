//! Takes packets out of frames that may or may not have an FECF, and says what was lost.

use super::framing;
use crate::commands::numbers::counted;
use crate::link_options::LinkOptions;
use anyhow::{Result, ensure};
use spacelink_model::config::TmConfig;
use spacelink_model::internal::datalink::fecf::has_fecf;
use spacelink_model::tm::{Extracted, PacketReader, Unreadable};
use spacelink_sim::Link;

/// The faults that are named. The summary counts them all.
const NAMED_FAULTS: u64 = 10;
/// The frames in which an FECF is looked for.
const TRIAL_FRAMES: usize = 8;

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
        if self.gaps + self.broken + self.wrong_fecf + self.unreadable <= NAMED_FAULTS {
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
                _ => self.idle_frames += 1,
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

/// A frame's number, and what it held.
pub type Contents = (u64, Result<Vec<Extracted>, Unreadable>);

/// Holds the first frames back until it is known whether they have an FECF.
pub struct Extraction {
    config: TmConfig,
    /// Whether the user has said.
    is_given: bool,
    /// That of every frame. Unless it is given, the first frame sets it.
    length: Option<usize>,
    held: Vec<Vec<u8>>,
    reader: Option<PacketReader>,
    tally: Tally,
}

impl Extraction {
    /// One that has seen no frame.
    pub(crate) fn new(options: &LinkOptions) -> Result<Self> {
        let config = framing::resolve(options, Some(Link::Tm))?.0.tm;
        let (is_given, length) =
            (options.gives("tm.fecf")?, options.gives("tm.frame-length")?.then(|| config.frame_length()));
        Ok(Self { config, is_given, length, held: Vec::new(), reader: None, tally: Tally::default() })
    }

    /// Where a stream with no bounds of its own is to be cut.
    pub fn frame_length(&self) -> usize {
        self.length.unwrap_or(self.config.frame_length())
    }

    /// Holds every frame to that length, the first too.
    pub fn fix_length(&mut self) {
        self.length = Some(self.frame_length());
    }

    /// Takes the next frame.
    pub fn push(&mut self, frame: &[u8]) -> Result<Vec<Contents>> {
        let due = *self.length.get_or_insert(frame.len());
        ensure!(
            frame.len() == due,
            "the frame has {}, but frame-length is {due}",
            counted(frame.len(), "octet")
        );
        self.held.push(frame.into());
        let is_known =
            self.is_given || self.reader.is_some() || has_fecf(frame) || self.held.len() == TRIAL_FRAMES;
        if is_known { self.release() } else { Ok(Vec::new()) }
    }

    /// Reads the frames that are held back.
    pub fn release(&mut self) -> Result<Vec<Contents>> {
        if self.reader.is_none() && !self.config.fecf() && self.held.iter().any(|frame| has_fecf(frame)) {
            if self.is_given {
                say!("warning: the first frame ends with a good FECF, which --tm-fecf off takes for data");
            } else {
                say!("note: a frame ends with a good FECF, so --tm-fecf on is assumed");
                self.config = self.config.with([("rs", "off"), ("frame-length", "3"), ("fecf", "on")])?;
            }
        }
        let reader = self.reader.get_or_insert_with(|| PacketReader::new(&self.config));
        Ok(self.held.drain(..).map(|frame| self.tally.count(reader.read(&frame))).collect())
    }

    /// The frames that have been read, and the packets in them.
    pub fn counts(&self) -> (u64, u64) {
        (self.tally.frames, self.tally.packets)
    }

    /// Says what was found.
    pub fn summarize(&self) {
        self.tally.summarize(self.reader.as_ref().map_or(0, PacketReader::unfinished));
    }
}
