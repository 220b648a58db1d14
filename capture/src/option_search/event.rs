//! What the reader of a recording reports.

use super::search::{Diagnosis, Reading};
use super::view::View;
use spacelink_model::config::{Modulation, TmConfig};
use spacelink_model::tm::Frame;
use std::ops::Range;

/// What a [`Reader`] finds.
#[derive(Clone, Debug)]
pub enum Event {
    /// A frame, good or not.
    Frame(Frame),
    /// After a frame that decoded, a stretch without any.
    Missing {
        /// Where.
        symbols: Range<u64>,
        /// How many would have fitted.
        frames: u64,
    },
    /// How the complex samples of a BPSK link turned out to hold their symbols.
    ViewChosen(View),
    /// The options that detection has chosen.
    Detected {
        /// They, and the evidence.
        reading: Box<Reading>,
        /// The symbols that had been given up by then.
        passed_over: u64,
    },
    /// After detection: the frame at this symbol needs a wider modulation than the one chosen.
    Slipped(u64, Modulation),
    /// Frames decode, but other options make better sense.
    Suggestion(Box<Suggestion>),
    /// At the end: no frame was good.
    Failed(Box<Diagnosis>),
}

/// What speaks for other options.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The frames end with check symbols of RS(255,223).
    CheckSymbols,
    /// With another randomizer, their FECFs are right.
    Fecfs,
    /// With another randomizer, their counts go up by one.
    Counts,
    /// With another randomizer, they have the version number of TM or AOS.
    Headers,
    /// With another randomizer, their data is no longer like noise.
    Data,
    /// The markers are this many octets apart, which a CADU is not.
    Spacing(usize),
    /// More frames decode, or more with content.
    MoreFrames,
    /// The values are unsigned octets.
    Unsigned,
}

/// Options that make better sense of the input than those in use.
#[derive(Clone, Debug)]
pub struct Suggestion {
    /// The better options.
    pub config: TmConfig,
    /// Why.
    pub reasons: Vec<Reason>,
}
