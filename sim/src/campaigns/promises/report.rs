//! The promises, and what a run found out about them.

use std::collections::BTreeMap;
use std::fmt;

/// A promise of the core's page.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Promise {
    /// On a clean channel every frame gets its verdict, and no type-BD frame is refused.
    NoCltuIsLost,
    /// An accepted FDU arrives once and in order, unless its own channel's overwrite was signalled.
    FdusArrive,
    /// A consumer that joins segments by their flags gets only units that were sent.
    UnitsAreWhole,
    /// A channel waits only while an FDU of its own does.
    ChannelsAreApart,
    /// Waiting channels take turns at the output.
    ChannelsTakeTurns,
    /// `m_axis_tuser` is high on just the FDUs before which their channel lost one.
    LossesAreMarked,
    /// Every frame that one receiver alone would accept is accepted, as often as that receiver would accept it.
    ReceiversOnlyHelp,
    /// No frame is delivered more often than it was sent.
    CopiesComeOnce,
    /// Frames are delivered in the order in which they were sent.
    OrderIsKept,
}

/// What a run did and found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// Frames sent.
    pub frames: usize,
    /// FDUs that came out.
    pub fdus: usize,
    /// Units that were joined from several segments.
    pub units: usize,
    /// Frames that met the Wait state.
    pub waits: usize,
    /// Overwrites.
    pub overwrites: usize,
    /// FDUs that `tmtc` delivered beyond those that its best receiver alone did.
    pub rescued: usize,
    /// The first breach of each promise that was broken.
    pub broken: BTreeMap<Promise, String>,
}

impl Report {
    /// Adds another run's counts and breaches.
    pub fn add(&mut self, other: Self) {
        self.frames += other.frames;
        self.fdus += other.fdus;
        self.units += other.units;
        self.waits += other.waits;
        self.overwrites += other.overwrites;
        self.rescued += other.rescued;
        other.broken.into_iter().for_each(|(promise, how)| self.breach(promise, how));
    }

    pub(super) fn breach(&mut self, promise: Promise, how: String) {
        self.broken.entry(promise).or_insert(how);
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { frames, fdus, units, waits, overwrites, rescued, broken } = self;
        write!(f, "{frames} frames, {fdus} FDUs")?;
        let counts = [
            (units, "joined units"),
            (waits, "waits"),
            (overwrites, "overwrites"),
            (rescued, "FDUs more than the best receiver alone"),
        ];
        counts
            .iter()
            .filter(|count| *count.0 > 0)
            .try_for_each(|(count, what)| write!(f, ", {count} {what}"))?;
        broken.iter().try_for_each(|(promise, how)| write!(f, "\n{promise:?} is broken: {how}"))
    }
}
