//! Checks the promises of `tc_decoder` and `tmtc` at their ports, with random profiles and random traffic. A promise is
//! a guarantee that the core's page in the manual gives to users; see [`Promise`].
//!
//! The golden model is used only to encode the frames. The expected output is derived from the input, from the frames
//! that the core itself acknowledged, and from what `tmtc` delivers with each receiver input alone. The campaign can
//! therefore find a mistake that the core and the model share.

mod audit;
mod forger;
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
use crate::tools::verilator::{Extra, Simulator};
use crate::{Error, Unit};
use spacelink_model::config::Profile;

/// The functions that check the promises of one core.
struct Method {
    core: &'static str,
    /// Runs traffic through the core. The last two arguments are the approximate number of clock cycles and the seed.
    run: fn(&Unit, &Simulator, u64, u64) -> Result<Report, Error>,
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

/// Whether the campaign has promises to check for this core.
pub fn apply_to(unit: &Unit) -> bool {
    method(unit).is_ok()
}

/// Sends traffic to `tc_decoder` for about `clocks` clock cycles, and then drains its output.
fn run_decoder(unit: &Unit, simulator: &Simulator, clocks: u64, seed: u64) -> Result<Report, Error> {
    let mut rig = rig::Rig::new(unit, simulator, Random::new(seed, "consumer"))?;
    let mut ground = ground::Ground::new(&unit.profile.tc, Random::new(seed, "ground"));
    while rig.clocks() < clocks {
        let burst = ground.burst(&rig.reports())?;
        let accepted = rig.send(burst.clone())?;
        ground.forget(burst.into_iter().filter(|sent| accepted.contains(&sent.serial)));
    }
    rig.finish()
}

/// Checks the promises of a core for about `clocks` clock cycles.
pub fn run(unit: &Unit, clocks: u64, seed: u64) -> Result<Report, Error> {
    let mut report = (method(unit)?.run)(unit, &unit.simulator(Extra::None)?, clocks, seed)?;
    for how in report.broken.values_mut() {
        *how += &format!(" (seed {seed}, `{}`)", unit.flags());
    }
    Ok(report)
}

/// Whether a short run on this simulator breaks a promise. A core that has no promises breaks none.
pub(super) fn are_broken(unit: &Unit, simulator: &Simulator, seed: u64) -> Result<bool, Error> {
    const CLOCKS: u64 = 4_000_000;
    let Ok(method) = method(unit) else { return Ok(false) };
    Ok(!(method.run)(unit, simulator, CLOCKS, seed)?.broken.is_empty())
}

/// Checks the promises on `unit`, and on `links` more builds of the same core with random profiles.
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
