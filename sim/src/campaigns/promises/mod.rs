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

use crate::cores::{tc_decoder, tmtc};
use crate::harness::random::Random;
use crate::{Error, Unit};
use spacelink_model::config::Profile;

/// How the promises of one core are tried.
struct Method {
    core: &'static str,
    /// Runs traffic for about so many clocks, from a seed.
    run: fn(&Unit, u64, u64) -> Result<Report, Error>,
    /// Makes a random profile from a seed.
    profile: fn(u64) -> Result<Profile, Error>,
}

const METHODS: [Method; 2] = [
    Method { core: tc_decoder::CORE.name, run: run_decoder, profile: random_link },
    Method { core: tmtc::CORE.name, run: redundancy::run, profile: random_spacecraft },
];

fn method(unit: &Unit) -> Result<&'static Method, Error> {
    let found = METHODS.iter().find(|method| method.core == unit.name);
    found.ok_or_else(|| Error::Simulation(format!("{} has no campaign of promises", unit.name)))
}

/// Whether this core has promises that the campaign tries.
pub fn apply_to(unit: &Unit) -> bool {
    method(unit).is_ok()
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
    let mut report = (method(unit)?.run)(unit, clocks, seed)?;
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
        run(&unit.core.elaborate(&(method(unit)?.profile)(seed)?)?, clocks, seed)
    });
    let mut report = run(unit, clocks, seed)?;
    others.collect::<Result<Vec<_>, _>>()?.into_iter().for_each(|other| report.add(other));
    Ok(report)
}
