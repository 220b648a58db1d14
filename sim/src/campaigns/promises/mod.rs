//! What `tc_decoder` and `tmtc` promise their users, checked at their ports over random links and traffic.
//!
//! The model only encodes the frames here. What must come out follows from what went in, from what the core itself
//! acknowledged, and from what `tmtc` delivers with each input alone. So a mistake that the model shares does not pass.

mod audit;
mod ground;
mod links;
mod passes;
mod redundancy;
pub mod report;
mod rig;

pub use links::{random_link, random_spacecraft};
pub use redundancy::{deliveries, judge};
pub use report::{Promise, Report};

use crate::harness::random::Random;
use crate::harness::unit::Part;
use crate::{Error, Unit};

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
