//! Mutation testing: does co-simulation notice when the Verilog is wrong?

mod mutants;

pub use mutants::Mutant;

use super::cosim::{Run, runs, scripts};
use crate::harness::case::{Case, Extent};
use crate::harness::random::Random;
use crate::harness::script::{Script, Trace};
use crate::tools::verilator::{self, Extra, Simulator};
use crate::{Error, Unit};
use rayon::prelude::*;

/// How to run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Decides the mutants, and is the seed of the co-simulation that must catch them.
    pub seed: u64,
    /// How many mutants to make, if the core has so many.
    pub mutants: usize,
    /// Survivors are compared with the original on this many further sets of cases.
    pub rounds: u64,
}

impl Default for Options {
    fn default() -> Self {
        Self { seed: 1, mutants: 200, rounds: 2 }
    }
}

/// What became of the mutants.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// How many co-simulation caught.
    pub caught: usize,
    /// Survivors that other input shows to behave differently, each with the name of that case.
    pub missed: Vec<(Mutant, String)>,
    /// Survivors that gave the original's beats and status reports on all input that was tried.
    pub unchanged: Vec<Mutant>,
}

impl Report {
    /// The share that was caught, of the mutants that are known to change behaviour. With none, it is 0.
    pub fn percent(&self) -> f64 {
        100.0 * self.caught as f64 / (self.caught + self.missed.len()).max(1) as f64
    }
}

/// A case's input with bits inverted and packets cut short, in ways that no case was written for.
fn scrambled(unit: &Unit, case: &Case, random: &mut Random) -> Case {
    let beat = unit.input_width("tdata");
    let mut input = case.input.clone();
    for packet in input.iter_mut().filter(|packet| !packet.is_empty()) {
        for _ in 0..random.below(2 + packet.len() / 200) {
            let place = random.below(packet.len());
            let bit = packet[place];
            packet.set(place, !bit);
        }
        if random.one_in(4) && (unit.input_width("tlast") > 0 || unit.has_channel()) {
            let step = if unit.input_width("tlast") > 0 { beat.max(8) } else { beat };
            packet.truncate(step * (1 + random.below(packet.len() / step)));
        }
    }
    Case { needs_ready: case.needs_ready, ..Case::new(format!("scrambled {}", case.name), input) }
}

/// Cases that co-simulation does not run: those of other seeds, and scrambled ones.
fn further_scripts(unit: &Unit, options: &Options) -> Vec<Script> {
    let mut random = Random::new(options.seed, "scrambled");
    let mut cases = Vec::new();
    for _ in 0..options.rounds {
        // What comes of an overload depends on timing, which is not behaviour.
        let others =
            unit.cases(Extent::Full, random.word()).into_iter().filter(|case| case.overload.is_none());
        for case in others {
            // A rig reads its input as a list of steps, which scrambling would not leave one.
            let is_plain = case.hold.is_none() && !unit.has_rig;
            cases.extend(is_plain.then(|| scrambled(unit, &case, &mut random)));
            cases.push(case);
        }
    }
    cases.into_iter().map(|case| Script::new(unit, case)).collect()
}

/// Whether two runs gave the same beats and the same reports of each kind, whenever they came.
fn agree(a: &Trace, b: &Trace) -> bool {
    let sorted = |trace: &Trace| {
        let mut events = trace.events.clone();
        events.sort_by_key(|event| event.0);
        events
    };
    a.beats == b.beats
        && a.finals == b.finals
        && a.fault.is_some() == b.fault.is_some()
        && sorted(a) == sorted(b)
}

fn shortest_first(mut runs: Vec<Run<'_>>) -> Vec<Run<'_>> {
    runs.sort_by_key(|run| run.script.steps.len());
    runs
}

/// Compiles a seeded choice of mutants into one simulator, and co-simulates each.
pub fn run(unit: &Unit, options: &Options) -> Result<Report, Error> {
    let all = mutants::all(&unit.verilog);
    let mut random = Random::new(options.seed, "mutants");
    let chosen: Vec<Mutant> =
        random.distinct(options.mutants, all.len()).iter().map(|&at| all[at].clone()).collect();
    let top = unit.design.module_name();
    let verilog = unit.extended("input wire [31:0] mutant,", "").ok_or_else(|| unit.no_top())?;
    let simulator = verilator::compile(
        &mutants::switched(&verilog, &chosen, &format!("{top}.mutant")),
        &top,
        Extra::None,
    )?;

    let scripts = scripts(unit, options.seed);
    let cosim = shortest_first(runs(&scripts, options.seed));
    let is_caught = |simulator: &Simulator| {
        for run in &cosim {
            let (bench, trace) = run.play(unit, simulator, None)?;
            if run.judge(&bench, &trace).is_some() {
                return Ok(true);
            }
        }
        Ok::<_, Error>(false)
    };
    let original = simulator.tied("mutant", 0);
    if is_caught(&original)? {
        return Err(Error::Simulation("the core fails co-simulation with no mutant in it".into()));
    }
    // Each further case runs at one pacing, and the pacings take turns.
    let further = further_scripts(unit, options);
    let every_pacing = runs(&further, !options.seed).into_iter().enumerate();
    let further =
        shortest_first(every_pacing.filter(|(at, _)| at % 5 == at / 5 % 5).map(|(_, run)| run).collect());
    let references = further.par_iter().map(|run| Ok(run.play(unit, &original, None)?.1));
    let references: Vec<Trace> = references.collect::<Result<_, Error>>()?;

    let fates = (1..=chosen.len()).collect::<Vec<_>>().into_par_iter().with_max_len(1).map(|number| {
        let simulator = simulator.tied("mutant", number as u64);
        if is_caught(&simulator)? {
            return Ok(None);
        }
        for (run, reference) in further.iter().zip(&references) {
            if !agree(&run.play(unit, &simulator, None)?.1, reference) {
                return Ok(Some(Some(format!("{} ({})", run.script.case.name, run.pacing.name()))));
            }
        }
        Ok(Some(None))
    });
    let mut report = Report::default();
    for (fate, mutant) in fates.collect::<Result<Vec<_>, Error>>()?.into_iter().zip(chosen) {
        match fate {
            None => report.caught += 1,
            Some(Some(case)) => report.missed.push((mutant, case)),
            Some(None) => report.unchanged.push(mutant),
        }
    }
    Ok(report)
}
