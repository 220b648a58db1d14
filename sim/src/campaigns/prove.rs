//! Formal proofs about the emitted Verilog.

use super::cosim::runs;
use crate::harness::case::Extent;
use crate::harness::claim::Claim;
use crate::harness::script::Script;
use crate::tools::solver::{Answer, Problem};
use crate::tools::verilator::{self, Extra};
use crate::{Error, Unit};
use rayon::prelude::*;
use std::fmt;
use std::path::{Path, PathBuf};

/// The options of a proof run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The time limit for each solver query, in seconds.
    pub seconds: u64,
    /// The folder for the waveforms of counterexamples.
    pub waveforms: PathBuf,
    /// The names of the proofs to run. If the list is empty, all are run.
    pub only: Vec<String>,
}

impl Default for Options {
    fn default() -> Self {
        Self { seconds: 300, waveforms: ".".into(), only: Vec::new() }
    }
}

/// The result of trying to prove a property.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// The property holds for ever, from any power-up state, and every cover was reached.
    Proved,
    /// The solver ran out of time. The property holds for this many clock cycles.
    Bounded(u64),
    /// The property holds, but this cover was not reached, so the proof may be vacuous.
    Vacuous(&'static str),
    /// The property is false. The counterexample is in this waveform file.
    Refuted(PathBuf),
}

/// One property of one core.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Proof {
    /// The property's short name.
    pub name: &'static str,
    /// The property, in words.
    pub statement: String,
    /// The covers: situations that must be reachable, or else the proof is vacuous.
    pub covers: Vec<&'static str>,
    /// The result of the proof.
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

/// Simulates the core's test cases with the property's checker attached. This finds faults that take too many cycles
/// for the solver to reach. Returns a bit mask of the covers reached, or `None` if a case violates the property.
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
    let bound = |with_lemmas| claim.bound_to(unit, with_lemmas).ok_or_else(|| unit.no_top());
    let (plain, with_lemmas) = (bound(false)?, bound(true)?);
    let waveform = options.waveforms.join(format!("{}_{}.vcd", unit.core.name, claim.name));
    let mut covered = 0;
    if !claim.solver_covers {
        match simulate(unit, &plain, &waveform)? {
            Some(reached) => covered = reached,
            None => return Ok(Outcome::Refuted(waveform)),
        }
    }
    // The lemmas are meant to make the claim inductive. If induction fails with them, a long search would not help.
    let proof_seconds = if plain == with_lemmas { seconds } else { seconds.min(60) };
    let never = |output| {
        Ok::<_, Error>(
            Problem::new(&with_lemmas, &top, output, Some(claim.irrelevant))?.prove(proof_seconds)?
                == Answer::Never,
        )
    };
    // A failed proof may be caused by the lemmas, or by the parts of the design that were left unconstrained. The
    // search for a counterexample therefore uses the complete design without lemmas.
    if !((plain == with_lemmas || never("check_misled")?) && never("check_failed")?) {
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

/// Runs the proofs of one core.
pub fn run(unit: &Unit, options: &Options) -> Result<Vec<Proof>, Error> {
    std::fs::create_dir_all(&options.waveforms).map_err(Error::at(&options.waveforms))?;
    let has_output = unit.output_width("tdata") > 0;
    let mut claims = Vec::from_iter(has_output.then(|| crate::harness::claim::stream(unit)));
    claims.extend((unit.core.extras.claims)(unit));
    claims.retain(|claim| options.only.is_empty() || options.only.iter().any(|name| name == claim.name));
    let prove = |claim: Claim| {
        let outcome = decide(unit, &claim, options)?;
        Ok(Proof { name: claim.name, statement: claim.statement, covers: claim.covers, outcome })
    };
    claims.into_par_iter().map(prove).collect()
}
