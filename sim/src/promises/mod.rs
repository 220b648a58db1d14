//! What `tc_decoder` and `tmtc` promise their users, checked at their ports over random links and traffic.
//!
//! The model only encodes the frames here. What must come out follows from what went in, from what the core itself
//! acknowledged, and from what `tmtc` delivers with each input alone. So a mistake that the model shares does not pass.

mod audit;
mod ground;
mod links;
mod passes;
mod redundancy;
mod rig;

pub use links::{random_link, random_spacecraft};
pub use redundancy::{deliveries, judge};

use crate::random::Random;
use crate::{Error, Part, Unit};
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

    fn breach(&mut self, promise: Promise, how: String) {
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

/// Whether the promises are this core's.
pub fn apply_to(unit: &Unit) -> bool {
    matches!(unit.core.part, Part::Decoder | Part::Spacecraft)
}

/// Sends traffic to `tc_decoder` for about so many clocks, and then lets the consumer have all that is left.
fn run_decoder(unit: &Unit, clocks: u64, seed: u64) -> Result<Report, Error> {
    let mut rig = rig::Rig::new(unit, Random::new(seed, "consumer"))?;
    let mut ground = ground::Ground::new(&unit.profile.tc, Random::new(seed, "ground"));
    while rig.clocks() < clocks {
        let burst = ground.burst(&rig.reports())?;
        ground.forget(&rig.send(burst)?);
    }
    rig.finish()
}

/// Tries the promises of a core for about so many clocks.
pub fn run(unit: &Unit, clocks: u64, seed: u64) -> Result<Report, Error> {
    let run = if unit.core.part == Part::Spacecraft { redundancy::run } else { run_decoder };
    let mut report = run(unit, clocks, seed)?;
    for how in report.broken.values_mut() {
        *how += &format!(" (seed {seed}, `{}`)", unit.flags());
    }
    Ok(report)
}

/// Runs on `unit`, and on so many random links.
pub fn campaign(unit: &Unit, links: u64, clocks: u64, seed: u64) -> Result<Report, Error> {
    use rayon::prelude::*;
    let others = (0..links).into_par_iter().map(|index| {
        let seed = seed.wrapping_add(index);
        let link =
            if unit.core.part == Part::Spacecraft { random_spacecraft(seed) } else { random_link(seed) };
        run(&unit.core.elaborate(&link?)?, clocks, seed)
    });
    let mut report = run(unit, clocks, seed)?;
    others.collect::<Result<Vec<_>, _>>()?.into_iter().for_each(|other| report.add(other));
    Ok(report)
}
