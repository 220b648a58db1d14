//! Co-simulation: runs the emitted Verilog and the golden model on the same test cases, and compares their outputs.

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

/// The options of a co-simulation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The random seed for the test data, the stall patterns and the power-up states.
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
    /// The name of the pacing: the pattern of pauses on the input stream and of backpressure on the output stream.
    pub pacing: &'static str,
    /// The index of the output beat, counted from the case's reset.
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
    /// The number of runs. Each case runs once at each pacing, from a random power-up state.
    pub runs: usize,
    /// The total clock cycles simulated. Each run counts from its last reset.
    pub clocks: u64,
    /// The number of output beats compared.
    pub beats: usize,
    /// Status outputs that the Verilog lacks, and that were therefore not checked.
    pub unchecked_ports: Vec<String>,
    /// The first disagreement. The core passes if there is none.
    pub mismatch: Option<Mismatch>,
}

/// One simulation run: one test case at one pacing (a pattern of input pauses and output backpressure).
pub(crate) struct Run<'a> {
    pub script: &'a Script,
    pub pacing: Pacing,
    seed: u64,
}

impl Run<'_> {
    /// Powers the core up, resets it and plays the whole case.
    ///
    /// At every pacing except full rate, a part of the case is played first and is interrupted by a second reset. This
    /// checks that a reset works in the middle of traffic.
    pub fn play(
        &self,
        unit: &Unit,
        simulator: &Simulator,
        waveform: Option<&Path>,
    ) -> Result<(Bench, Trace), Error> {
        let mut bench = Bench::new(unit, simulator, self.seed, waveform)?;
        let mut started = bench.reset();
        if started.is_ok() && self.pacing != Pacing::Full {
            let mut partial_run = Player::new(unit, self.script, self.pacing, !self.seed);
            let steps = 1 + Random::new(self.seed, "reset").below(self.script.steps.len().min(3000));
            while partial_run.progress(&bench) < steps && partial_run.step(&mut bench) {}
            started = bench.reset();
        }
        let mut player = Player::new(unit, self.script, self.pacing, self.seed);
        player.trace.fault = started.err().map(|error| error.to_string());
        let trace = player.finish(&mut bench, simulator);
        Ok((bench, trace))
    }

    /// Compares the trace of this run with the model, and returns the first mismatch.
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
    // A design compiled for tracing has different variables, so the same seed gives it a different power-up state. If a
    // waveform is wanted, all runs therefore use the traced build, so that a failing run fails again when it is
    // recorded.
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

/// A core's throughput and latency when input is always available and the output is never stalled.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Pace {
    /// Clock cycles per input packet. A packet is a frame, a codeword or a CLTU.
    pub clocks_per_packet: f64,
    /// Input bits per packet.
    pub bits_in: f64,
    /// Output bits per input packet.
    pub bits_out: f64,
    /// Clock cycles from the first input beat offered to an idle core to its first output beat.
    pub latency: u64,
    /// Clock cycles without an output beat, between the first output beat and the last.
    pub gaps: u64,
}

/// Measures throughput and latency on the core's `steady` case, which sends packets of equal length back to back.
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
