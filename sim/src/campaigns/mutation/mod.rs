//! Mutation testing, which measures whether simulation notices when the Verilog is wrong.
//!
//! A mutant that no run catches counts as missed, unless it is proved equivalent to the original or a waiver names it.

mod equivalence;
mod mutants;

pub use mutants::Mutant;

use super::cosim::{runs, scripts};
use super::listing::Listing;
use super::promises;
use super::waivers::{self, Waivers};
use crate::harness::random::Random;
use crate::tools::verilator::{self, Extra, Simulator};
use crate::{Error, Unit};
use equivalence::Miter;
use rayon::prelude::*;

/// The options of a mutation campaign.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Chooses the mutants, and is the seed of the co-simulation that must catch them.
    pub seed: u64,
    /// How many mutants to try, if the core has so many.
    pub mutants: usize,
    /// The solver's time for each proof of equivalence.
    pub seconds: u64,
}

impl Default for Options {
    fn default() -> Self {
        Self { seed: 1, mutants: 200, seconds: 10 }
    }
}

/// What became of the mutants.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// How many mutants a run caught.
    pub caught: usize,
    /// The survivors that are proved to behave as the original does.
    pub equivalent: Vec<Mutant>,
    /// The survivors that a waiver names, each with the waiver's reason.
    pub waived: Vec<(Mutant, String)>,
    /// All the other survivors.
    pub missed: Vec<Mutant>,
}

impl Report {
    /// The caught mutants as a share of those that were caught or missed. With none of either, the share is 0.
    pub fn percent(&self) -> f64 {
        100.0 * self.caught as f64 / (self.caught + self.missed.len()).max(1) as f64
    }
}

/// What became of one mutant.
enum Fate<'a> {
    Caught,
    Equivalent,
    Waived(&'a str),
    Missed,
}

/// Returns every mutant of a core.
pub fn all(unit: &Unit) -> Vec<Mutant> {
    mutants::all(&Listing::new(&unit.verilog, &unit.design.module_name()))
}

/// Whether the solver proves in time that a mutant behaves as the original does.
pub fn is_equivalent(unit: &Unit, mutant: &Mutant, options: &Options) -> Result<bool, Error> {
    let listing = Listing::new(&unit.verilog, &unit.design.module_name());
    Miter::new(unit)?.proves(&mutants::applied(&listing, mutant), options.seconds)
}

/// Draws the mutants, and runs the campaign on them.
pub fn run(unit: &Unit, options: &Options) -> Result<Report, Error> {
    // Each mutant's rank depends only on its own text, so a change elsewhere in the core hardly changes the sample.
    let mut chosen = all(unit);
    chosen.sort_by_cached_key(|mutant| {
        Random::new(options.seed, &format!("{} {} {}", mutant.name, mutant.original, mutant.replacement))
            .word()
    });
    chosen.truncate(options.mutants);
    chosen.sort_by_key(|mutant| mutant.line);
    judge(unit, chosen, options)
}

/// Compiles the given mutants into one simulator, runs each, and tries to prove the survivors equivalent.
pub fn judge(unit: &Unit, chosen: Vec<Mutant>, options: &Options) -> Result<Report, Error> {
    let (top, long_runs) = (unit.design.module_name(), unit.core.extras.long_runs);
    let with_selector = unit.extended("input wire [31:0] mutant,", "").ok_or_else(|| unit.no_top())?;
    let switched = mutants::switched(&Listing::new(&with_selector, &top), &chosen, &format!("{top}.mutant"));
    let simulator =
        verilator::compile(&switched, &top, if long_runs.is_empty() { Extra::None } else { Extra::State })?;

    let scripts = scripts(unit, options.seed);
    let mut cosim = runs(&scripts, options.seed);
    // Most mutants fail any run, so every case runs at full rate before any runs at another pacing.
    cosim.sort_by_key(|run| (run.pacing as usize, run.script.steps.len()));
    let is_caught = |simulator: &Simulator| {
        for run in &cosim {
            let (bench, trace) = run.play(unit, simulator, None)?;
            if run.judge(&bench, &trace).is_some() {
                return Ok(true);
            }
        }
        let long = long_runs.iter().try_for_each(|check| check(unit, simulator).map(drop));
        match long.and_then(|()| promises::are_broken(unit, simulator, options.seed)) {
            Err(Error::Simulation(_)) => Ok(true),
            other => other,
        }
    };

    let (listing, miter) = (Listing::new(&unit.verilog, &top), Miter::new(unit)?);
    let waivers = Waivers::of(unit.name)?.mutant;
    let fate = |number: usize, mutant: &Mutant| {
        Ok(if is_caught(&simulator.tied("mutant", number as u64))? {
            Fate::Caught
        } else if let Some(reason) = waivers::reason(&waivers, &mutant.name, 0) {
            Fate::Waived(reason)
        } else if miter.proves(&mutants::applied(&listing, mutant), options.seconds)? {
            Fate::Equivalent
        } else {
            Fate::Missed
        })
    };
    let numbered = chosen.par_iter().enumerate().with_max_len(1);
    let (is_original_caught, fates) = rayon::join(
        || is_caught(&simulator.tied("mutant", 0)),
        || numbered.map(|(index, mutant)| fate(index + 1, mutant)).collect::<Result<Vec<_>, Error>>(),
    );
    if is_original_caught? {
        return Err(Error::Simulation("the core fails its runs with no mutant in it".into()));
    }

    let mut report = Report::default();
    for (fate, mutant) in fates?.into_iter().zip(chosen) {
        match fate {
            Fate::Caught => report.caught += 1,
            Fate::Equivalent => report.equivalent.push(mutant),
            Fate::Waived(reason) => report.waived.push((mutant, reason.into())),
            Fate::Missed => report.missed.push(mutant),
        }
    }
    Ok(report)
}
