//! The promises (guarantees in the manual) that the campaign checks, and the report of a run.

use std::collections::BTreeMap;
use std::fmt;

/// A guarantee that the core's page in the manual gives to users.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Promise {
    /// On a clean channel every frame gets its verdict, and no type-BD frame is refused.
    NoCltuIsLost,
    /// An accepted FDU is output once and in order, unless an overwrite was signalled on its own virtual channel.
    FdusArrive,
    /// A consumer that reassembles segments by their sequence flags gets only units that were sent.
    UnitsAreWhole,
    /// A virtual channel is in the Wait state only while one of its own FDUs is waiting to be output.
    ChannelsAreApart,
    /// Virtual channels that have FDUs waiting take turns at the output.
    ChannelsTakeTurns,
    /// `m_axis_tuser` is high on an FDU if, and only if, its virtual channel lost an FDU just before it.
    LossesAreMarked,
    /// Every frame that one receiver alone would accept is accepted, as often as that receiver would accept it.
    ReceiversOnlyHelp,
    /// No frame is delivered more often than it was sent.
    CopiesComeOnce,
    /// Frames are delivered in the order in which they were sent.
    OrderIsKept,
    /// A frame that is changed, replayed, reordered, clear or made with another key is refused, and erases nothing.
    ForgeriesAreRefused,
}

/// What a run did and found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// The number of frames sent.
    pub frames: usize,
    /// The number of FDUs that the core output.
    pub fdus: usize,
    /// The number of units that were reassembled from several segments.
    pub units: usize,
    /// The number of frames that were refused because FARM-1 was in the Wait state.
    pub waits: usize,
    /// The number of times that a type-BD frame erased its channel's waiting FDUs.
    pub overwrites: usize,
    /// How many more FDUs `tmtc` delivered with all its receivers than with its best receiver alone.
    pub rescued: usize,
    /// The number of forged frames that were sent on secured channels.
    pub forgeries: usize,
    /// For each promise that was broken, a description of the first violation.
    pub broken: BTreeMap<Promise, String>,
}

impl Report {
    /// Adds another run's counts and violations to this report.
    pub fn add(&mut self, other: Self) {
        self.frames += other.frames;
        self.fdus += other.fdus;
        self.units += other.units;
        self.waits += other.waits;
        self.overwrites += other.overwrites;
        self.rescued += other.rescued;
        self.forgeries += other.forgeries;
        other.broken.into_iter().for_each(|(promise, how)| self.breach(promise, how));
    }

    pub(super) fn breach(&mut self, promise: Promise, how: String) {
        self.broken.entry(promise).or_insert(how);
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { frames, fdus, units, waits, overwrites, rescued, forgeries, broken } = self;
        write!(f, "{frames} frames, {fdus} FDUs")?;
        let counts = [
            (units, "joined units"),
            (waits, "waits"),
            (overwrites, "overwrites"),
            (forgeries, "forgeries"),
            (rescued, "FDUs more than the best receiver alone"),
        ];
        counts
            .iter()
            .filter(|count| *count.0 > 0)
            .try_for_each(|(count, what)| write!(f, ", {count} {what}"))?;
        broken.iter().try_for_each(|(promise, how)| write!(f, "\n{promise:?} is broken: {how}"))
    }
}
