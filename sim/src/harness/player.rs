//! Applies one test case to a core. A [`Pacing`] decides when the source pauses and when the consumer stalls.

use super::bench::{Beat, Bench, Drive};
use super::bench_config::{BURST, SETTLE};
use super::case::{Event, Overload};
use super::random::Random;
use super::rig::{Maker, Rig, Setting};
use super::script::{Pacing, Script, Trace};
use crate::tools::verilator::Simulator;
use crate::{Error, Unit};

/// The margin for detecting output that never stops. A run fails when its output exceeds twice the case's input steps
/// and expected beats by this many beats.
const RUNAWAY: usize = 1 << 16;

/// The extra cycles allowed for a core that was not reset, which may have to finish a frame with no visible transfer.
const LONGEST_FRAME: usize = 1 << 15;

/// Applies a script to a core, one cycle at a time.
pub struct Player<'a> {
    unit: &'a Unit,
    script: &'a Script,
    pacing: Pacing,
    random: Random,
    /// The output so far.
    pub trace: Trace,
    /// Whether the core started from an arbitrary state, without a reset. It may then output more than the script says.
    pub from_any_state: bool,
    rig: Option<Box<dyn Rig + 'a>>,
    /// Whether the source offered a beat that was not accepted, and so must keep offering it.
    offering: bool,
    /// The number of cycles until the source offers its next beat.
    gap: usize,
    /// The number of cycles until the consumer is ready again.
    stall: usize,
    /// Whether the consumer stalls until the core takes no more input.
    is_filling: bool,
    /// The number of cycles since the last input or output transfer.
    quiet: usize,
    /// The number of symbols that may still be sent before the source must wait for the core to become idle.
    burst: usize,
    /// The number of consecutive cycles for which the core's `idle` port has been high with no input.
    idle: usize,
}

impl<'a> Player<'a> {
    /// A player at the start of `script`.
    pub fn new(unit: &'a Unit, script: &'a Script, pacing: Pacing, seed: u64) -> Self {
        Self {
            unit,
            script,
            pacing,
            random: Random::new(seed, "pacing"),
            trace: Trace::default(),
            from_any_state: false,
            rig: None,
            offering: false,
            gap: 0,
            stall: 0,
            is_filling: script.case.fills_the_core,
            quiet: 0,
            burst: 0,
            idle: 0,
        }
    }

    /// The number of input steps applied so far. With a rig this is an estimate, at eight cycles for each step.
    pub fn progress(&self, bench: &Bench) -> usize {
        if self.rig.is_some() { bench.clocks as usize / 8 } else { self.trace.step_clocks.len() }
    }

    fn step_rig(&mut self, bench: &mut Bench, make: Maker) -> Result<bool, Error> {
        let rig = match &mut self.rig {
            Some(rig) => rig,
            None => {
                let (unit, script, pacing, from_any_state) =
                    (self.unit, self.script, self.pacing, self.from_any_state);
                let setting = Setting { dut: unit, script, pacing, seed: self.random.word(), from_any_state };
                self.rig.insert(make(setting, &bench.instance)?)
            }
        };
        rig.step(bench, &mut self.trace)
    }

    /// Runs one cycle. Returns false once the core has finished, or has failed.
    pub fn step(&mut self, bench: &mut Bench) -> bool {
        let stepped = match self.unit.core.extras.rig {
            Some(make) => self.step_rig(bench, make),
            None => self.step_streams(bench),
        };
        stepped.unwrap_or_else(|error| {
            self.trace.fault =
                Some(if let Error::Simulation(fault) = error { fault } else { error.to_string() });
            false
        })
    }

    fn step_streams(&mut self, bench: &mut Bench) -> Result<bool, Error> {
        let next = self.trace.step_clocks.len();
        let (blocked, rushed) = match &self.script.case.overload {
            Some(Overload::Stall(span)) => (span.contains(&next), false),
            Some(Overload::Rush(span)) => (false, span.contains(&next)),
            None => (false, false),
        };
        let in_bursts = bench.is_idle().is_some() && !self.script.case.at_rate;
        self.idle = if bench.is_idle() == Some(true) { self.idle + 1 } else { 0 };
        if self.idle > 4 && self.burst == 0 {
            self.burst = 1 + self.random.below(BURST);
        }
        // A core whose output is stalled never becomes idle, so the source must not wait for `idle` during a stall.
        let may_send = !in_bursts
            || rushed
            || self.burst > 0
            || (blocked && self.quiet > 2 * self.unit.bench_config.period.min(20));
        let step = self.script.steps.get(next).filter(|_| self.offering || (self.gap == 0 && may_send));
        let held = self.script.case.hold.as_ref().is_some_and(|(span, _)| span.contains(&next));
        self.is_filling &= 2 * self.quiet < self.unit.bench_config.patience;
        let willing =
            self.stall == 0 && !self.is_filling && (self.pacing != Pacing::Reluctant || bench.is_stalled());
        let noise = self.random.word();
        let junk = Beat { data: noise, last: noise >> 63 == 1, user: 0 };
        let drive = Drive {
            beat: step.copied().flatten().unwrap_or(junk),
            // A symbol that comes while the channel is lost must be ignored.
            valid: step.is_some_and(|beat| beat.is_some() || (noise >> 62) & 1 == 1),
            ready: self.script.case.needs_ready || (willing && !blocked && !held),
            channel_lost: step == Some(&None),
            rf_lost: step == Some(&None),
        };
        let clock = bench.clocks;
        let transfer = bench.clock(drive)?;

        self.gap = self.gap.saturating_sub(1);
        self.offering = drive.valid && !transfer.taken;
        self.quiet += 1;
        if transfer.taken || drive.channel_lost {
            self.trace.step_clocks.push(clock);
            let rest = if in_bursts { 0 } else { self.unit.bench_config.period - 1 }
                + self.pacing.pause(Pacing::Idle, &mut self.random);
            (self.burst, self.idle) = (self.burst.saturating_sub(1), 0);
            (self.gap, self.quiet) = (if rushed { 0 } else { rest }, 0);
        }
        self.stall =
            self.stall.checked_sub(1).unwrap_or_else(|| self.pacing.pause(Pacing::Stall, &mut self.random));
        if let Some(mut beat) = transfer.output {
            let expected = self.script.expected.get(self.trace.beats.len());
            beat.user |= expected.map_or(0, |expected| expected.user & bench.absent_user());
            self.trace.beats.push(beat);
            self.trace.beat_clocks.push(clock);
            self.quiet = 0;
        }
        let margin = RUNAWAY + if self.from_any_state { self.unit.bench_config.stale_beats } else { 0 };
        if self.trace.beats.len() > 2 * (self.script.expected.len() + self.script.steps.len()) + margin {
            return Err(Error::Simulation("the output does not stop".into()));
        }
        let answered = self.unit.bench_config.always_answers
            && !self.from_any_state
            && self.trace.beats.len() >= self.script.expected.len();
        let at_rest =
            next == self.script.steps.len() && self.quiet > SETTLE && (answered || self.idle > SETTLE);
        let unfinished =
            if self.from_any_state && next < self.script.steps.len() { LONGEST_FRAME } else { 0 };
        if self.quiet <= self.unit.bench_config.patience + unfinished && !at_rest {
            return Ok(true);
        }
        if next < self.script.steps.len() {
            let fault = format!("the core hangs: input beat {next} is not taken in {} clocks", self.quiet);
            return Err(Error::Simulation(fault));
        }
        Ok(false)
    }

    /// Runs the rest of the script, and returns the trace.
    pub fn finish(mut self, bench: &mut Bench, simulator: &Simulator) -> Trace {
        while self.trace.fault.is_none() && self.step(bench) {}
        self.into_trace(bench, simulator)
    }

    /// Returns the complete trace. Call this after [`step`](Self::step) has returned false.
    pub(crate) fn into_trace(mut self, bench: &mut Bench, simulator: &Simulator) -> Trace {
        let read = |&(port, _): &Event| Some((port, bench.instance.words(simulator.pin(port)?)));
        self.trace.finals = self.script.outcome.finals.iter().filter_map(read).collect();
        self.trace.events.append(&mut bench.events);
        self.trace
    }
}
