//! Runs the test cases of `tmtc`, step by step.

use super::Board;
use super::board_cases::{COP_FIELD, OWN_COP};
use super::steps::Step;
use crate::Error;
use crate::cores::common::ground::Ground;
use crate::harness::bench::Bench;
use crate::harness::bench_config::SETTLE;
use crate::harness::rig::{Rig, Setting};
use crate::harness::script::{Pacing, Trace};
use crate::tools::verilator::{Instance, Pin};
use spacelink_model::config::{Code, FduPort, TmCode};
use spacelink_model::internal::datalink::cross_strap::MESSAGE_CLOCKS;
use spacelink_model::internal::datalink::tm::Layout;
use std::collections::{BTreeSet, VecDeque};

/// The number of cycles within which an event reaches its counter, and a change at a pin reaches its register.
const LATENCY: usize = 52;
/// The maximum number of symbol times for which a frame waits for its copies from the other receivers.
const WAIT_FOR_COPIES: usize = 200;

struct TmtcRig<'a> {
    setting: Setting<'a>,
    steps: VecDeque<Step>,
    /// Whether the step at the front of `steps` has been started.
    is_started: bool,
    board: Board,
    ground: Ground,
    irq: Pin,
    /// The number of cycles for which the current step must still wait.
    clocks: usize,
    /// The number of downlink frames for which the current step must still wait.
    frames: usize,
    /// The number of cycles that the decoder needs to become idle after the uplink's last symbol, or after a change of
    /// lock.
    settling_clocks: usize,
    /// The number of frames that the encoder buffers: two for the turbo code, and otherwise none.
    encoder_frames: u32,
    /// The number of packets so far that must come out on the downlink.
    packets: usize,
    /// The number of downlink frames received, and the number of them that carried packets.
    counts: [u32; 2],
    /// The latest OCF received for each uplink virtual channel. The channels take turns, one in each frame.
    clcws: Vec<u64>,
    /// The latest Frame Security Report that has been received.
    security_report: Option<u64>,
    /// The number of the core's own CLCWs that have been received.
    own_clcws_seen: usize,
    /// The redundant partner's CLCWs that have been received since the current step began.
    partners_clcws: BTreeSet<u64>,
    /// Whether the previous frame carried a CLCW of the redundant partner.
    was_partners: bool,
    /// The cycle in which the current step began, and the number of frames received before it.
    step_start: (u64, u32),
    /// The mask of the frame-count bits that are zero in a frame marked by `time_strobe`, and the number of upcoming
    /// frames that may still use the previous mask.
    time_mask: (u32, usize),
}

pub fn make<'a>(setting: Setting<'a>, core: &Instance) -> Result<Box<dyn Rig + 'a>, Error> {
    let Setting { dut, script, pacing, seed, from_any_state } = setting;
    let uplink = &dut.profile.tc;
    let lag = if uplink.code() == Code::Bch { 0 } else { 16 * uplink.codeword_length() + 64 };
    let wait = if uplink.inputs() > 1 { WAIT_FOR_COPIES } else { 0 };
    // A frame moves from its queue to the decoder at two cycles per octet. Software sees its FDU only after a copy at
    // one cycle per octet.
    let passing = (2 + usize::from(uplink.fdu_port() == FduPort::Bus)) * uplink.capacity().min(1024)
        + super::checking_clocks(uplink, uplink.capacity().min(1024));
    Ok(Box::new(TmtcRig {
        setting,
        steps: Step::decode(&script.case.input).into(),
        is_started: false,
        board: Board::new(dut, core, pacing, seed, from_any_state)?,
        ground: Ground::new(&Layout::new(&dut.profile)?, from_any_state),
        irq: core.need("irq")?,
        clocks: 0,
        frames: 0,
        settling_clocks: SETTLE
            + passing
            + (lag + wait) * (dut.bench_config.period + super::radio::MOST_SPARE_CLOCKS),
        encoder_frames: if dut.profile.tm.code() == TmCode::Turbo { 2 } else { 0 },
        packets: 0,
        counts: [0; 2],
        clcws: vec![0; uplink.vcid().len()],
        security_report: None,
        own_clcws_seen: 0,
        partners_clcws: BTreeSet::new(),
        was_partners: false,
        step_start: (0, 0),
        time_mask: (0, 0),
    }))
}

impl TmtcRig<'_> {
    /// Starts a step. Returns false if the step cannot start yet.
    fn start(&mut self, step: &Step) -> bool {
        let board = &mut self.board;
        match *step {
            Step::Uplink(ref bursts) => {
                bursts.iter().for_each(|burst| board.radio.send(burst.receiver, burst.delay, &burst.symbols));
            }
            Step::Radio { locks, carriers } => {
                (board.radio.locks, board.radio.carriers, self.clocks) =
                    (locks, carriers, self.settling_clocks);
            }
            Step::Silence => self.clocks = self.setting.dut.profile.tc.input_timeout() + self.settling_clocks,
            Step::Wait(clocks) => self.clocks = clocks,
            Step::Stall(is_stalled) => (board.is_stalled, self.clocks) = (is_stalled, SETTLE),
            Step::Packet(place, ref octets) | Step::Unfinished(place, ref octets) => {
                board.sources.push(place, octets, matches!(step, Step::Packet(..)));
                self.packets += step.packet(&self.setting.dut.profile).and_then(|fate| fate.1).iter().count();
                self.ground.input_moved();
            }
            Step::Partner { ref clcws, is_damaged } => {
                // A channel's earlier CLCW may stay in the core until that channel's turn comes again.
                self.clocks = (clcws.len() + 4) * MESSAGE_CLOCKS * 5 / 4;
                if let Some(partner) = &mut board.partner {
                    (partner.clcws, partner.is_damaged) = (clcws.clone(), is_damaged);
                }
            }
            Step::Drain => self.ground.input_moved(),
            Step::Frames(frames) => self.frames = frames,
            Step::Clcws => {
                let has_reports = self.setting.dut.profile.tm.security_report();
                let share = (1 + usize::from(board.partner.is_some())) << u8::from(has_reports);
                self.frames = share * self.clcws.len() + 1 + self.encoder_frames as usize;
                self.partners_clcws.clear();
            }
            Step::Write { offset, value, strobes } => {
                if board.name(offset) == "TIME_PERIOD" && strobes & 1 == 1 {
                    self.time_mask = ((1 << (value % 16).min(8)) - 1, 3 + self.encoder_frames as usize);
                }
                return board.start_write(offset, value, strobes);
            }
            Step::Read { offset, .. } => board.bus.read(offset),
            Step::Irq => self.clocks = LATENCY,
            Step::Hang => board.bus.hang(),
        }
        true
    }

    /// Records the result of a finished step in the trace.
    fn finish(&mut self, step: &Step, bench: &Bench, trace: &mut Trace) {
        match *step {
            Step::Clcws => {
                let words = self.clcws.iter().chain(&self.partners_clcws).chain(&self.security_report);
                trace.events.push(("clcws", words.copied().collect()))
            }
            Step::Irq => trace.events.push(("irq", vec![bench.instance.get(self.irq)])),
            Step::Read { offset, mask } => {
                let (data, cycle) = (self.board.bus.data, self.board.bus.read_cycle);
                let lead = |count: u32| data.wrapping_sub(count).saturating_sub(2 + self.encoder_frames);
                // A register whose value depends on timing is compared with what the pins showed, and a correct value
                // is reported as zero.
                let value = match self.board.name(offset) {
                    // The framer's counters run a few frames ahead of the frames seen at the pins.
                    "COUNT_FRAMES_SENT" => lead(self.counts[0]),
                    "COUNT_PACKET_FRAMES" => lead(self.counts[1]),
                    "CLOCK" => data ^ cycle as u32,
                    // A strobe takes up to two cycles to reach its register.
                    "STROBE_CLOCK" => match self.board.downlink.strobe_cycles {
                        [newest, older] if newest + 2 > cycle && data == older as u32 => 0,
                        [newest, _] => data ^ newest as u32,
                    },
                    _ => data,
                };
                trace.events.push(("register", vec![offset as u64, (value & mask).into()]));
            }
            _ => {}
        }
    }

    fn take_clcw(&mut self, clcw: u32) -> Result<(), String> {
        let is_partners = self.board.partner.is_some() && clcw & COP_FIELD != OWN_COP;
        if std::mem::replace(&mut self.was_partners, is_partners)
            && is_partners
            && !self.setting.from_any_state
        {
            return Err("two frames in a row carry a CLCW of the partner".into());
        }
        if is_partners {
            self.partners_clcws.insert(clcw.into());
        } else {
            let turn = self.own_clcws_seen % self.clcws.len();
            (self.clcws[turn], self.own_clcws_seen) = (clcw.into(), self.own_clcws_seen + 1);
        }
        Ok(())
    }

    fn take_frames(&mut self) -> Result<(), String> {
        while let Some(received) = self.board.downlink.frames.pop_front() {
            let (seen, vcids) = (self.ground.take(&received.frame)?, self.setting.dut.profile.tm.vcid());
            let is_due = seen.vcid == if vcids.contains(&0) { 0 } else { vcids[0] }
                && seen.count & self.time_mask.0 == 0;
            if received.is_timed != is_due && self.time_mask.1 == 0 && !self.setting.from_any_state {
                return Err(format!(
                    "time_strobe is wrong for frame {} of channel {}",
                    seen.count, seen.vcid
                ));
            }
            if self.setting.dut.profile.tm.security_report() && self.counts[0] % 2 == 1 {
                self.security_report = seen.ocf.map(u64::from);
            } else {
                self.take_clcw(seen.ocf.unwrap_or(OWN_COP))?;
            }
            self.counts = [self.counts[0] + 1, self.counts[1] + u32::from(!seen.is_idle)];
            self.time_mask.1 = self.time_mask.1.saturating_sub(1);
            self.frames = self.frames.saturating_sub(1);
        }
        Ok(())
    }

    /// Whether each CLCW of the redundant partner has come down in this step, or has had more than enough time to.
    fn has_partners_clcws(&self, now: u64) -> bool {
        let heard = self.board.partner.iter().filter(|partner| !partner.is_damaged);
        let count: usize = heard.map(|partner| partner.clcws.len()).sum();
        let is_overdue = now - self.step_start.0 > (4 * count * count * MESSAGE_CLOCKS) as u64
            && self.counts[0] - self.step_start.1 > 8 * count as u32;
        self.partners_clcws.len() >= count || is_overdue
    }

    fn is_over(&mut self, step: &Step, now: u64) -> bool {
        if self.clocks > 0 && matches!(step, Step::Partner { .. }) {
            // The frames that are on their way when the wait ends may still carry earlier CLCWs.
            self.frames = 2 + self.encoder_frames as usize;
        } else if !self.board.sources.is_empty() && matches!(step, Step::Unfinished(..)) {
            // The last word may still be on the bus when the source's queue has become empty.
            self.clocks = LATENCY;
        }
        self.clocks == 0
            && self.frames == 0
            && self.board.bus.is_idle()
            && match step {
                Step::Drain => self.board.sources.is_empty() && self.ground.has_all(self.packets),
                Step::Clcws => self.has_partners_clcws(now),
                _ => true,
            }
    }
}

impl Rig for TmtcRig<'_> {
    fn step(&mut self, bench: &mut Bench, trace: &mut Trace) -> Result<bool, Error> {
        let Some(step) = self.steps.pop_front() else {
            trace.events.extend(self.board.take_pulses().iter().map(|pulse| ("pulse", pulse.to_vec())));
            trace.events.extend(self.ground.events());
            return Ok(false);
        };
        self.board.bus.is_prompt = self.setting.pacing == Pacing::Full || bench.clocks < 100;
        if !self.is_started {
            (self.step_start, self.is_started) = ((bench.clocks, self.counts[0]), self.start(&step));
        }
        let taken = self.board.sources.taken;
        let output = self.board.clock(bench)?;
        self.clocks =
            if self.board.radio.is_idle() { self.clocks.saturating_sub(1) } else { self.settling_clocks };
        if let Some(beat) = output {
            trace.beats.push(beat);
            trace.beat_clocks.push(bench.clocks);
            self.clocks = self.clocks.max(SETTLE);
        }
        if self.board.sources.taken > taken {
            self.ground.input_moved();
        }
        trace.is_alarmed |= bench.instance.get(self.irq) == 1;
        self.take_frames().map_err(Error::Simulation)?;
        let has_no_frames = self.setting.from_any_state && bench.clocks > 1 << 26;
        if (matches!(step, Step::Drain | Step::Unfinished(..)) && self.ground.is_overdue()) || has_no_frames {
            return Err(Error::Simulation("the core hangs: its packets do not come down".into()));
        }
        if trace.beats.len() > self.setting.script.expected.len() + (1 << 18) {
            return Err(Error::Simulation("the output does not stop".into()));
        }
        if self.is_started && self.is_over(&step, bench.clocks) {
            self.finish(&step, bench, trace);
            self.is_started = false;
        } else {
            self.steps.push_front(step);
        }
        Ok(true)
    }
}
