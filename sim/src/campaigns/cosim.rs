//! Co-simulation: the emitted Verilog against the model.

use crate::harness::bench::{Bench, check_ports};
use crate::harness::case::Extent;
use crate::harness::player::Player;
use crate::harness::random::Random;
use crate::harness::scoreboard::{Difference, compare};
use crate::harness::script::{Pacing, Script, Trace};
use crate::tools::verilator::{Extra, Simulator};
use crate::{Error, Unit};
use rayon::prelude::*;
use std::fmt;
use std::path::{Path, PathBuf};

/// How to run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// Decides the data, the pacing and the power-up states.
    pub seed: u64,
    /// Where to write the waveform of the first run that fails, or else of the first run.
    pub waveform: Option<PathBuf>,
}

impl Default for Options {
    fn default() -> Self {
        Self { seed: 1, waveform: None }
    }
}

/// Where a core and the model first disagree.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Mismatch {
    /// The case's name.
    pub case: String,
    /// How the source and the consumer behaved.
    pub pacing: &'static str,
    /// The output beat, counted from the case's reset.
    pub beat: usize,
    /// What the model gives.
    pub expected: String,
    /// What the core gave.
    pub actual: String,
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { case, pacing, beat, expected, actual } = self;
        write!(f, "case {case} ({pacing}), beat {beat}\n  expected: {expected}\n  actual:   {actual}")
    }
}

/// What co-simulation did and found.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// The names of the cases.
    pub cases: Vec<String>,
    /// Runs made: each case at each pacing, from a random power-up state.
    pub runs: usize,
    /// Clocks simulated in the runs, after their last reset.
    pub clocks: u64,
    /// Output beats compared.
    pub beats: usize,
    /// Status outputs that the Verilog lacks, and that were therefore not checked.
    pub unchecked_ports: Vec<String>,
    /// The first disagreement. The core passes if there is none.
    pub mismatch: Option<Mismatch>,
}

/// One case at one pacing.
pub(crate) struct Run<'a> {
    pub script: &'a Script,
    pub pacing: Pacing,
    seed: u64,
}

impl Run<'_> {
    /// Powers up and resets. Except at full rate, it then plays a part of the case and resets
    /// again in the middle of it. Then it plays the whole case.
    pub fn play(
        &self,
        unit: &Unit,
        simulator: &Simulator,
        waveform: Option<&Path>,
    ) -> Result<(Bench, Trace), Error> {
        let mut bench = Bench::new(unit, simulator, self.seed, waveform)?;
        let mut started = bench.reset();
        if started.is_ok() && self.pacing != Pacing::Full {
            let mut rehearsal = Player::new(unit, self.script, self.pacing, !self.seed);
            let steps = 1 + Random::new(self.seed, "reset").below(self.script.steps.len().min(3000));
            while rehearsal.progress(&bench) < steps && rehearsal.step(&mut bench) {}
            started = bench.reset();
        }
        let mut player = Player::new(unit, self.script, self.pacing, self.seed);
        player.trace.fault = started.err().map(|error| error.to_string());
        let trace = player.finish(&mut bench, simulator);
        Ok((bench, trace))
    }

    pub fn judge(&self, bench: &Bench, trace: &Trace) -> Option<Mismatch> {
        let Difference { beat, expected, actual } = compare(self.script, trace, |name| bench.watches(name))?;
        Some(Mismatch {
            case: self.script.case.name.clone(),
            pacing: self.pacing.name(),
            beat,
            expected,
            actual,
        })
    }
}

pub(crate) fn scripts(unit: &Unit, seed: u64) -> Vec<Script> {
    let cases = unit.cases(Extent::Full, seed).into_iter();
    cases.map(|case| Script::new(unit, case)).collect()
}

pub(crate) fn runs(scripts: &[Script], seed: u64) -> Vec<Run<'_>> {
    let mut random = Random::new(seed, "runs");
    let pairs = scripts.iter().flat_map(|script| Pacing::ALL.map(|pacing| (script, pacing)));
    pairs.map(|(script, pacing)| Run { script, pacing, seed: random.word() }).collect()
}

/// Runs every case at every pacing, and compares each beat and status report with the model.
pub fn run(unit: &Unit, options: &Options) -> Result<Report, Error> {
    // A traced design has other variables, and so another power-up state for the same seed. The
    // run that is recorded must be one that fails in the very build that records it.
    let simulator = unit.simulator(if options.waveform.is_some() { Extra::Waveform } else { Extra::None })?;
    let unchecked_ports = check_ports(unit, &simulator)?;
    let scripts = scripts(unit, options.seed);
    let runs = runs(&scripts, options.seed);
    let results = runs.par_iter().map(|run| {
        let (bench, trace) = run.play(unit, &simulator, None)?;
        Ok((bench.clocks, trace.beats.len(), run.judge(&bench, &trace)))
    });
    let results: Vec<_> = results.collect::<Result<_, Error>>()?;
    let shown = results.iter().position(|result| result.2.is_some()).unwrap_or_default();
    if let Some(path) = &options.waveform {
        std::fs::File::create(path).map_err(Error::at(path))?;
        runs[shown].play(unit, &simulator, Some(path))?;
    }
    Ok(Report {
        cases: scripts.iter().map(|script| script.case.name.clone()).collect(),
        runs: runs.len(),
        clocks: results.iter().map(|result| result.0).sum(),
        beats: results.iter().map(|result| result.1).sum(),
        unchecked_ports,
        mismatch: results[shown].2.clone(),
    })
}

/// A core's pace with input always waiting and the consumer always ready.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pace {
    /// Clocks for each input packet: a frame, a codeword or a CLTU.
    pub clocks_per_packet: f64,
    /// Input bits of each packet.
    pub bits_in: f64,
    /// Output bits for each input packet.
    pub bits_out: f64,
    /// Clocks from the first input beat offered to an idle core to its first output beat.
    pub latency: u64,
    /// Clocks without a beat between the first output beat and the last.
    pub gaps: u64,
}

/// Measures the pace on the core's `steady` case: equal packets, back to back.
pub fn pace(unit: &Unit) -> Result<Pace, Error> {
    let simulator = unit.simulator(Extra::None)?;
    let steady = unit.cases(Extent::Full, 1).into_iter().find(|case| case.name == "steady");
    let script = Script::new(unit, steady.ok_or(Error::Simulation("the core has no steady case".into()))?);
    let mut bench = Bench::ready(unit, &simulator)?;
    for _ in 0..unit.bench_config.patience.min(3000) {
        bench.clock(Default::default())?;
    }
    let start = bench.clocks;
    let trace = Player::new(unit, &script, Pacing::Full, 1).finish(&mut bench, &simulator);
    let ends: Vec<u64> = trace
        .beats
        .iter()
        .zip(&trace.beat_clocks)
        .filter(|(beat, _)| beat.last)
        .map(|(_, &clock)| clock)
        .collect();
    // A stream with no `tlast` is timed from beat to beat.
    let ends_per_packet =
        if ends.is_empty() { trace.beats.len() / script.outcome.output.len().max(1) } else { 1 };
    let ends = if ends.is_empty() { &trace.beat_clocks } else { &ends };
    let (&[first, .., last], &[first_end, .., last_end]) = (&trace.beat_clocks[..], &ends[..]) else {
        return Err(Error::Simulation(trace.fault.unwrap_or("the core gives no output".into())));
    };
    let packets = script.outcome.output.len() as f64;
    let bits = |packets: &[spacelink_model::Symbols]| {
        packets.iter().map(|packet| packet.len()).sum::<usize>() as f64
    };
    Ok(Pace {
        clocks_per_packet: (ends_per_packet as u64 * (last_end - first_end)) as f64 / (ends.len() - 1) as f64,
        bits_in: bits(&script.case.input) / packets,
        bits_out: bits(&script.outcome.output) / packets,
        latency: first - start,
        gaps: last + 1 - first - trace.beats.len() as u64,
    })
}
