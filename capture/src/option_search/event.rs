//! What the reader of a recording reports.

use super::search::{Diagnosis, Reading};
use super::view::View;
use spacelink_model::config::{Modulation, TmConfig};
use spacelink_model::tm::Frame;
use std::ops::Range;

/// An event that a [`Reader`](super::Reader) reports.
#[derive(Clone, Debug)]
pub enum Event {
    /// A frame, good or not.
    Frame(Frame),
    /// A gap without frames, after at least one frame has decoded.
    Missing {
        /// The symbol positions of the gap.
        symbols: Range<u64>,
        /// The number of frames that would fit in the gap.
        frames: u64,
    },
    /// The reader has found how the complex samples of a link configured as BPSK hold the symbols: in I, in Q or in
    /// both.
    ViewChosen(View),
    /// The options that detection has chosen.
    Detected {
        /// The chosen options, and the evidence for them.
        reading: Box<Reading>,
        /// The number of symbols at the start of the stream that were discarded before the choice was made.
        passed_over: u64,
    },
    /// The frame at this symbol position has a phase ambiguity that the detected modulation does not resolve, but
    /// this modulation does.
    Slipped(u64, Modulation),
    /// The sync markers are steadily this many octets apart, which the options cannot explain, and their frames do not
    /// decode.
    WrongSpacing(usize),
    /// Frames decode, but other options fit the input better.
    Suggestion(Box<Suggestion>),
    /// The stream has ended without a good frame.
    Failed(Box<Diagnosis>),
}

/// The evidence that other options fit better.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The frames end with check symbols of RS(255,223).
    CheckSymbols,
    /// With another randomizer, the frames' FECFs are right.
    Fecfs,
    /// With another randomizer, the frame counts go up by one.
    Counts,
    /// With another randomizer, the frames have the version number of TM or AOS.
    Headers,
    /// With another randomizer, the frames' data does not look like noise.
    Data,
    /// The markers are this many octets apart, which is not the configured CADU length.
    Spacing(usize),
    /// More frames decode, or more frames that hold something other than fill.
    MoreFrames,
    /// The values are unsigned octets.
    Unsigned,
}

/// Options that fit the input better than those in use.
#[derive(Clone, Debug)]
pub struct Suggestion {
    /// The better options.
    pub config: TmConfig,
    /// The evidence for the better options.
    pub reasons: Vec<Reason>,
}
