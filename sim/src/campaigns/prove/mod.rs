//! Formal proofs about the emitted Verilog.

mod solver;

use super::cosim::runs;
use crate::harness::case::Extent;
use crate::harness::claim::Claim;
use crate::harness::script::Script;
use crate::tools::verilator::{self, Extra};
use crate::{Error, Unit};
use rayon::prelude::*;
use solver::{Answer, Problem};
use std::fmt;
use std::path::{Path, PathBuf};

/// How to run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The solver's time for each question.
    pub seconds: u64,
    /// The folder for the waveforms of counterexamples.
    pub waveforms: PathBuf,
    /// The names of the proofs to make; all if it is empty.
    pub only: Vec<String>,
}

impl Default for Options {
    fn default() -> Self {
        Self { seconds: 300, waveforms: ".".into(), only: Vec::new() }
    }
}

/// What came of a property.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It holds for ever, from any power-up state, and every cover was reached.
    Proved,
    /// Time ran out. It holds for this many clocks.
    Bounded(u64),
    /// Nothing breaks it, but this cover was not reached, so that may mean nothing.
    Vacuous(&'static str),
    /// This waveform breaks it.
    Refuted(PathBuf),
}

/// One property of one core.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Proof {
    /// Its short name.
    pub name: &'static str,
    /// What it says.
    pub statement: String,
    /// What must be able to happen for it to mean anything.
    pub covers: Vec<&'static str>,
    /// What came of it.
    pub outcome: Outcome,
}

impl fmt::Display for Proof {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, statement, covers, outcome } = self;
        match outcome {
            Outcome::Proved => write!(f, "{name}: proved: {statement} (covered: {})", covers.join("; ")),
            Outcome::Bounded(clocks) => {
                write!(f, "{name}: NOT PROVED in time, BOUNDED to {clocks} clocks: {statement}")
            }
            Outcome::Vacuous(cover) => {
                write!(f, "{name}: VACUOUS, as it never happens that {cover}: {statement}")
            }
            Outcome::Refuted(path) => {
                write!(f, "{name}: FAILED: {statement}; waveform in {}", path.display())
            }
        }
    }
}

/// Plays the core's cases to the checker. Returns the covers that they reach, a bit each, or
/// `None` if one breaks the property. That finds faults that lie too deep for the solver.
fn simulate(unit: &Unit, verilog: &str, waveform: &Path) -> Result<Option<u64>, Error> {
    let scripts: Vec<Script> =
        unit.cases(Extent::Compact, 1).into_iter().map(|case| Script::new(unit, case)).collect();
    let search = |extra| {
        let simulator =
            verilator::compile(verilog, &unit.design.module_name(), extra)?.tied("check_choice", 0);
        let mut covered = 0;
        for run in runs(&scripts, 1) {
            let (bench, _) = run.play(unit, &simulator, None)?;
            let read = |name| simulator.pin(name).map_or(0, |pin| bench.instance.get(pin));
            if read("check_failed") == 1 {
                if extra == Extra::Waveform {
                    std::fs::File::create(waveform).map_err(Error::at(waveform))?;
                    run.play(unit, &simulator, Some(waveform))?;
                }
                return Ok(None);
            }
            covered |= read("check_covered");
        }
        Ok(Some(covered))
    };
    search(Extra::None)?.map_or_else(|| search(Extra::Waveform), |covered| Ok(Some(covered)))
}

fn decide(unit: &Unit, claim: &Claim, options: &Options) -> Result<Outcome, Error> {
    let (top, seconds) = (unit.design.module_name(), options.seconds);
    let bound = |helped| claim.bound_to(unit, helped).ok_or_else(|| unit.no_top());
    let (plain, helped) = (bound(false)?, bound(true)?);
    let waveform = options.waveforms.join(format!("{}_{}.vcd", unit.core.name, claim.name));
    let mut covered = 0;
    if !claim.solver_covers {
        match simulate(unit, &plain, &waveform)? {
            Some(reached) => covered = reached,
            None => return Ok(Outcome::Refuted(waveform)),
        }
    }
    // Lemmas make a claim inductive. If that fails, a long search would not get further.
    let patience = if plain == helped { seconds } else { seconds.min(60) };
    let never = |output| {
        Ok::<_, Error>(
            Problem::new(&helped, &top, output, Some(claim.irrelevant))?.prove(patience)? == Answer::Never,
        )
    };
    // A failure with lemmas and loose parts may be theirs, so a counterexample must do without them.
    if !((plain == helped || never("check_misled")?) && never("check_failed")?) {
        return Ok(match Problem::new(&plain, &top, "check_failed", None)?.refute(seconds, &waveform)? {
            Answer::NotWithin(clocks) => Outcome::Bounded(clocks),
            Answer::Reached => Outcome::Refuted(waveform),
            Answer::Never => Outcome::Bounded(0),
        });
    }
    for (bit, cover) in claim.covers.iter().enumerate().filter(|(bit, _)| covered >> bit & 1 == 0) {
        if Problem::new(&plain, &top, "check_covered", None)?.reach(bit, seconds)? != Answer::Reached {
            return Ok(Outcome::Vacuous(cover));
        }
    }
    Ok(Outcome::Proved)
}

/// Makes the proofs of one core.
pub fn run(unit: &Unit, options: &Options) -> Result<Vec<Proof>, Error> {
    std::fs::create_dir_all(&options.waveforms).map_err(Error::at(&options.waveforms))?;
    let mut claims = vec![crate::harness::claim::stream(unit)];
    claims.extend((unit.core.extras.claims)(unit));
    claims.retain(|claim| options.only.is_empty() || options.only.iter().any(|name| name == claim.name));
    let prove = |claim: Claim| {
        let outcome = decide(unit, &claim, options)?;
        Ok(Proof { name: claim.name, statement: claim.statement, covers: claim.covers, outcome })
    };
    claims.into_par_iter().map(prove).collect()
}
