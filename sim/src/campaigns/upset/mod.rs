//! Fault injection: one flipped bit of state in each run.

mod flip;
mod replay;

use super::recovery::Trial;
use crate::harness::bench::{Beat, Bench};
use crate::harness::case::{Case, Event};
use crate::harness::player::Player;
use crate::harness::random::Random;
use crate::harness::scoreboard::compare;
use crate::harness::script::{Pacing, Script, Trace};
use crate::tools::verilator::{Extra, Simulator};
use crate::{Error, Unit};
use flip::Flip;
use rayon::prelude::*;
use replay::{InputLog, Recording, Replayer};
use serde::Serialize;
use spacelink_hdl::internal::{Job, TMR_ERROR};

/// The most flips that share one [`Replayer`]. This limits the replayer's memory use.
const BATCH: usize = 192;

/// The options of an upset campaign.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The random seed for the traffic and for the times of the flips.
    pub seed: u64,
    /// How many times each bit is flipped. The flips are in separate runs, at times spread over the traffic.
    pub moments: usize,
    /// If set, at most this many bits of each register, delay line and memory are flipped.
    pub sample: Option<usize>,
}

impl Default for Options {
    fn default() -> Self {
        Self { seed: 1, moments: 3, sample: None }
    }
}

/// What one upset did.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Effect {
    Masked,
    Detected,
    Silent,
    Hung,
}

/// The outcomes of a campaign.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct Report {
    /// The number of state bits in the core.
    pub state_bits: usize,
    /// The number of state bits that were flipped.
    pub flipped_bits: usize,
    /// The number of runs. Each run has one flip.
    pub upsets: usize,
    /// Runs in which the output and every status report except `tmr_error` were correct.
    pub masked: usize,
    /// Runs with a wrong result, in which a status output reported an error.
    pub detected: usize,
    /// Runs with a wrong result, in which no status output reported an error.
    pub silently_wrong: usize,
    /// Runs after which the core did not recover without a reset.
    pub hung: usize,
    /// Runs in which `tmr_error` rose.
    pub tmr_errors: usize,
    /// The first few upsets that fail the campaign: any that hung the core, or that triplication did not mask.
    pub failures: Vec<String>,
}

struct Campaign<'a> {
    unit: &'a Unit,
    simulator: Simulator,
    traffic: Script,
    seed: u64,
}

impl Campaign<'_> {
    fn start(&self) -> Result<(Bench, Player<'_>), Error> {
        let bench = Bench::ready(self.unit, &self.simulator)?;
        Ok((bench, Player::new(self.unit, &self.traffic, Pacing::Bursts, self.seed)))
    }

    /// Plays the traffic with an upset.
    fn play(&self, Flip { variable, bit, clock }: Flip) -> Result<(Bench, Trace), Error> {
        let (mut bench, mut player) = self.start()?;
        while bench.clocks < clock && player.step(&mut bench) {}
        bench.instance.flip(variable, bit);
        let trace = player.finish(&mut bench, &self.simulator);
        Ok((bench, trace))
    }

    /// Plays the traffic without an upset, and records the core's inputs.
    fn play_clean(&self) -> Result<(Bench, Trace, InputLog), Error> {
        let (mut bench, mut player) = self.start()?;
        let mut input_log = InputLog::new(&self.simulator, bench.clock);
        let mut goes_on = true;
        while goes_on {
            let clocks = bench.clocks;
            goes_on = player.step(&mut bench);
            (clocks..bench.clocks).for_each(|_| input_log.push(&mut bench.instance));
        }
        let trace = player.into_trace(&mut bench, &self.simulator);
        Ok((bench, trace, input_log))
    }

    /// Makes the recording that lets masked upsets be replayed quickly. Returns `None` for edited Verilog, which may
    /// keep state in variables that a checkpoint does not save.
    fn record(&self, input_log: InputLog, original: &mut Bench) -> Result<Option<Recording>, Error> {
        if self.unit.design.verilog(&self.unit.design.module_name())? != self.unit.verilog {
            return Ok(None);
        }
        Ok(Recording::new(input_log, self.start()?.0.instance, &mut original.instance))
    }

    /// Counts the error indications in a trace: alarm reports, and output beats whose success flag is low.
    fn alarms(&self, trace: &Trace) -> usize {
        let interface = self.unit.interface();
        let is_alarm = |(name, values): &&Event| {
            interface.reports.iter().any(|report| report.name == *name && report.is_alarm(values))
        };
        let flags: Vec<&str> = interface.pins_for(&[Job::Success]).collect();
        let flag = interface.side_bands().iter().position(|band| flags.contains(band));
        let has_failed = |beat: &&Beat| flag.is_some_and(|band| (beat.user >> (8 * band)) & 1 == 0);
        usize::from(trace.is_alarmed)
            + trace.events.iter().filter(is_alarm).count()
            + trace.beats.iter().filter(has_failed).count()
    }
}

/// Flips every bit of state under traffic, one bit per run and at several different times.
///
/// `progress` is called whenever a run ends. Its argument is the total number of runs in the campaign.
pub fn run(unit: &Unit, options: &Options, progress: impl Fn(u64) + Sync) -> Result<Report, Error> {
    let mut random = Random::new(options.seed, "upsets");
    let probes = [(); 2].map(|()| (unit.core.recovery)(&unit.profile, &mut random).probe);
    let traffic = Script::new(unit, Case::new("traffic", probes.concat()));
    let campaign = Campaign { unit, simulator: unit.simulator(Extra::State)?, traffic, seed: options.seed };
    let differs = |bench: &Bench, trace: &Trace| {
        compare(&campaign.traffic, trace, |name| name != TMR_ERROR && bench.watches(name))
    };
    let (mut bench, clean, input_log) = campaign.play_clean()?;
    if let Some(difference) = differs(&bench, &clean) {
        return Err(Error::Simulation(format!("the core is wrong with no upset: {}", difference.actual)));
    }
    let variables: Vec<_> =
        bench.instance.state().iter().map(|state| (state.name.clone(), state.bits)).collect();

    if variables.is_empty() {
        return Err(Error::Ports(
            "the Verilog has none of the storage modules in which bits are flipped".into(),
        ));
    }

    // Flips happen only in the first three quarters of the traffic, so that their effects have time to show.
    let end = if unit.has_rig { Some(&bench.clocks) } else { clean.beat_clocks.last() };
    let (span, moments) = (end.map_or(0, |&last| last as usize * 3 / 4), options.moments);
    let sample = options.sample.or(unit.bench_config.upset_sample);
    let mut flips = Vec::new();
    for (variable, &(_, bits)) in variables.iter().enumerate() {
        for bit in random.distinct(sample.unwrap_or(bits), bits) {
            let clocks = (0..moments).map(|moment| (moment * span + random.below(span)) / moments);
            flips.extend(clocks.map(|clock| Flip { variable, bit, clock: clock as u64 }));
        }
    }
    let (trial, usual_alarms) = (Trial::new(unit, options.seed), campaign.alarms(&clean));
    let play_in_full = |flip| {
        let (mut bench, trace) = campaign.play(flip)?;
        let effect = match differs(&bench, &trace) {
            None => Effect::Masked,
            Some(_) if !trial.passes(&mut bench, &campaign.simulator) => Effect::Hung,
            Some(_) if campaign.alarms(&trace) > usual_alarms => Effect::Detected,
            Some(_) => Effect::Silent,
        };
        Ok((effect, trace.events.iter().any(|event| event.0 == TMR_ERROR)))
    };
    let recording = campaign.record(input_log, &mut bench)?;
    let batch = flips.len().div_ceil(rayon::current_num_threads()).clamp(1, BATCH);
    let batches = flips.par_chunks(batch).with_max_len(1).map(|batch| {
        let core = || campaign.simulator.power_up(0, None);
        let mut replayer = recording.as_ref().map(|recording| Replayer::new(recording, core()));
        let effect = |&flip| {
            let masked = replayer.as_mut().and_then(|replayer| replayer.masks(flip));
            let effect = masked.map_or_else(|| play_in_full(flip), |flagged| Ok((Effect::Masked, flagged)));
            progress(flips.len() as u64);
            effect
        };
        batch.iter().map(effect).collect()
    });
    let effects = batches.collect::<Result<Vec<Vec<(Effect, bool)>>, Error>>()?.concat();
    let count = |wanted| effects.iter().filter(|(effect, _)| *effect == wanted).count();
    let forbidden = |effect| effect == Effect::Hung || (effect != Effect::Masked && unit.profile.fpga.tmr());
    let failures = flips.iter().zip(&effects).filter(|(_, (effect, _))| forbidden(*effect));
    Ok(Report {
        state_bits: variables.iter().map(|variable| variable.1).sum(),
        flipped_bits: flips.len() / moments.max(1),
        upsets: flips.len(),
        masked: count(Effect::Masked),
        detected: count(Effect::Detected),
        silently_wrong: count(Effect::Silent),
        hung: count(Effect::Hung),
        tmr_errors: effects.iter().filter(|effect| effect.1).count(),
        failures: failures
            .take(10)
            .map(|(Flip { variable, bit, clock }, (effect, _))| {
                format!("{effect:?}: bit {bit} of {} in clock {clock}", variables[*variable].0)
            })
            .collect(),
    })
}
