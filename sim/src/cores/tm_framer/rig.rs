//! Runs the test cases of `tm_framer`, step by step.

use super::steps::Step;
use crate::Error;
use crate::cores::common::ground::{Ground, PACKET};
use crate::harness::bench::{Beat, Bench, Drive};
use crate::harness::random::Random;
use crate::harness::rig::{Consumer, Rig, Setting, Sources};
use crate::harness::script::Trace;
use crate::tools::verilator::{Instance, Pin};
use spacelink_model::config::Security;
use spacelink_model::internal::datalink::tm::Layout;
use std::collections::VecDeque;

/// The OCF of a secured frame is sampled before its MAC is sent, and so is older by this many octets.
const MAC_OCTETS: usize = 16;

struct FramerRig<'a> {
    setting: Setting<'a>,
    steps: VecDeque<Step>,
    sources: Sources,
    consumer: Consumer,
    random: Random,
    clcw: Option<Pin>,
    fsr: Option<Pin>,
    clcws: Vec<u32>,
    /// The checker of the frames in a case with a free-running consumer (`Step::Run`). `None` in other cases.
    ground: Option<Ground>,
    frame: Vec<u8>,
    frames: usize,
    /// The recent values of the CLCW that the current frame must carry, grouped by output octet. The frame's OCF must
    /// be one of them.
    recent: VecDeque<Vec<u32>>,
    /// The number of cycles since the last input or output transfer, or the last pause of a source.
    quiet: usize,
    is_taking: bool,
}

pub fn make<'a>(setting: Setting<'a>, core: &Instance) -> Result<Box<dyn Rig + 'a>, Error> {
    let Setting { dut, script, pacing, seed, from_any_state } = setting;
    let mut steps = Step::decode(&dut.profile, &script.case.input);
    let runs = steps.contains(&Step::Run);
    steps.retain(|step| !runs || matches!(step, Step::Packet(..)));
    Ok(Box::new(FramerRig {
        setting,
        steps: steps.into(),
        sources: Sources::new(dut, core, pacing, seed)?,
        consumer: Consumer::new(pacing, seed),
        random: Random::new(seed, "clcws"),
        clcw: core.pin("clcw"),
        fsr: core.pin("fsr"),
        clcws: vec![0; dut.profile.tc.vcid().len()],
        ground: Some(Ground::new(&Layout::new(&dut.profile)?, from_any_state)).filter(|_| runs),
        frame: Vec::new(),
        frames: 0,
        recent: [Vec::new()].into(),
        quiet: 0,
        is_taking: runs,
    }))
}

impl FramerRig<'_> {
    fn is_secured(&self) -> bool {
        self.setting.dut.profile.tm.security() != Security::Off
    }

    /// The word on the core's inputs that the current frame must carry in its OCF.
    fn due_word(&self) -> u32 {
        let share = 1 + usize::from(self.fsr.is_some());
        if self.frames % share == 1 {
            !self.clcws[0]
        } else {
            self.clcws[self.frames / share % self.clcws.len()]
        }
    }

    /// Takes one output octet of a free-running core, and checks the frame if it is complete. Returns whether more
    /// output is expected.
    fn follow(&mut self, beat: Beat, trace: &mut Trace) -> Result<bool, String> {
        let is_secured = self.is_secured();
        let Some(ground) = &mut self.ground else { return Ok(true) };
        self.frame.push(beat.data as u8);
        self.recent.push_back(Vec::new());
        self.recent.drain(..self.recent.len().saturating_sub(if is_secured { 10 + MAC_OCTETS } else { 10 }));
        if !beat.last && self.frame.len() < 1 << 13 {
            return Ok(true);
        }
        let seen = ground.take(&std::mem::take(&mut self.frame))?;
        let is_fresh = |ocf| self.recent.iter().any(|words| words.contains(&ocf));
        if !self.setting.from_any_state && !seen.ocf.is_none_or(is_fresh) {
            return Err(format!(
                "the OCF of frame {} is no recent value of the CLCW whose turn it is",
                self.frames
            ));
        }
        self.frames += 1;
        let expected = self.setting.script.outcome.events.iter().filter(|event| event.0 == PACKET).count();
        let is_over = self.sources.is_empty() && ground.has_all(expected);
        trace.events.extend(if is_over { ground.events() } else { Vec::new() });
        if ground.is_overdue() { Err("the core hangs: its input is not taken".into()) } else { Ok(!is_over) }
    }
}

impl Rig for FramerRig<'_> {
    fn step(&mut self, bench: &mut Bench, trace: &mut Trace) -> Result<bool, Error> {
        while let Some(Step::Packet(place, octets)) = self.steps.front().filter(|_| self.frame.is_empty()) {
            self.sources.push(*place, octets, true);
            self.steps.pop_front();
        }
        if self.ground.is_some() {
            self.clcws.fill_with(|| self.random.word() as u32);
            let due = self.due_word();
            self.recent.back_mut().into_iter().for_each(|words| words.push(due));
        } else if !self.is_taking && self.quiet > self.setting.dut.bench_config.patience {
            let Some(Step::Take(clcws)) = self.steps.front() else { return Ok(false) };
            (self.clcws, self.is_taking) = (clcws.clone(), true);
        }
        self.clcw.into_iter().for_each(|pin| bench.instance.set_words(pin, &self.clcws));
        self.fsr.into_iter().for_each(|pin| bench.instance.set_words(pin, &[!self.clcws[0]]));
        self.sources.drive(&mut bench.instance);
        let (taken, ready) = (self.sources.taken, self.consumer.is_ready(bench) && self.is_taking);
        let output = bench.clock_with(Drive { ready, ..Drive::default() }, |core| {
            self.sources.look(core);
            Ok(())
        })?;
        let has_moved = self.sources.taken > taken;
        self.quiet = if has_moved || self.sources.is_pausing() || output.output.is_some() {
            0
        } else {
            self.quiet + 1
        };
        self.ground.iter_mut().filter(|_| has_moved).for_each(Ground::input_moved);
        match output.output {
            Some(beat) if self.ground.is_some() => {
                return self.follow(beat, trace).map_err(Error::Simulation);
            }
            Some(beat) => {
                trace.beats.push(beat);
                trace.beat_clocks.push(bench.clocks);
                if trace.beats.len().is_multiple_of(self.setting.dut.profile.tm.frame_length()) {
                    self.is_taking = false;
                    self.steps.pop_front();
                }
            }
            None if ready && bench.clocks > 1 && !self.setting.from_any_state && !self.is_secured() => {
                return Err(Error::Simulation(format!("no octet is ready in clock {}", bench.clocks)));
            }
            None if self.quiet > 2 * self.setting.dut.bench_config.patience => {
                return Err(Error::Simulation("the core hangs: it sends nothing".into()));
            }
            None => {}
        }
        Ok(true)
    }
}
