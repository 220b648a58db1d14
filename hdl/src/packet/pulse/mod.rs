//! The command pulse unit, which pulses output pins on command from the ground, without any software.

mod check;
mod lane;

use crate::datalink::tc::verdict::{Verdict, Verdicts};
use crate::prelude::*;
use lane::PulseLane;
use spacelink_model::config::Profile;

/// Runs command pulse packets in two identical lanes, each with its own checks, memory, timer and output register.
///
/// An output is high only while both lanes drive it. So no single upset can start a pulse, move it to another
/// output or lengthen it. As soon as the lanes differ, both stop, and the packet is reported as cancelled.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct PulseUnit {
    /// The pin `aresetn`. While it is low, the outputs are low even without a clock.
    pub out_of_reset: Signal<In, Bit>,
    /// The pin `pulse_arm`, asynchronous. While it is low, the outputs are low even without a clock.
    pub arm_pin: Signal<In, Bit>,
    /// High for one cycle for each octet of a frame, and never in two cycles in a row.
    pub octet_valid: Signal<In, Bit>,
    /// The frame octet, valid with `octet_valid`.
    pub octet: Signal<In, Bits<8>>,
    /// High with `octet_valid` for the frame's last octet.
    pub is_last: Signal<In, Bit>,
    /// High with `octet_valid` if the frame's receiver found it good.
    pub is_good: Signal<In, Bit>,
    /// High between frames.
    pub restart: Signal<In, Bit>,
    /// High for one cycle when the decoder has decided on the frame.
    pub frame_done: Signal<In, Bit>,
    /// The decoder's verdict, valid with `frame_done`.
    pub verdict: Signal<In, Verdict>,
    /// High if the frame holds a valid pulse packet. The decoder must then not deliver the frame's data as an FDU.
    pub diverts: Signal<Out, Bit>,
    /// High for one cycle when a packet starts to run.
    pub runs: Signal<Out, Bit>,
    /// High for one cycle when a packet is dropped because it came while another ran.
    pub drops: Signal<Out, Bit>,
    /// High for one cycle when a packet has failed a check or found the outputs disarmed. Such a packet is treated as
    /// an ordinary FDU.
    pub refuses: Signal<Out, Bit>,
    /// High for one cycle when a packet is stopped, because the lanes differ or the outputs are disarmed.
    pub cancels: Signal<Out, Bit>,
    /// High for one cycle or more after the two lanes have disagreed.
    pub is_upset: Signal<Out, Bit>,
    /// High while a packet is running.
    pub is_busy: Signal<Out, Bit>,
    /// The command pulse outputs, active high.
    pub pins: Signal<Out, Bits<256>>,
    lane: Vec<PulseLane>,
    /// `arm_pin` after a synchronizer of two flip-flops.
    synchronizer: Optional<Register<Bit>>,
    /// High if the two lanes disagreed in the previous cycle.
    differed: Register<Bit>,
    /// High if a packet was stopped in the previous cycle.
    cancelled: Register<Bit>,
    /// High while the outputs are armed. Always high if the core has no `pulse_arm` pin.
    is_armed: Signal<Local, Bit>,
    /// High while the states or the outputs of the two lanes differ.
    differs: Signal<Local, Bit>,
    /// High for one cycle when the decoder has accepted a frame in which both lanes found a valid pulse packet.
    is_accepted: Signal<Local, Bit>,
    verdicts: Verdicts,
}

impl PulseUnit {
    pub fn new(profile: &Profile) -> Self {
        let has_arm = profile.tc.pulse_arm();
        Self {
            arm_pin: narrow(has_arm.into()),
            pins: narrow(profile.tc.pulse_outputs()),
            lane: (0..2).map(|_| PulseLane::new(profile)).collect(),
            synchronizer: Optional::when(has_arm, || Register::synchronizer(1)),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for PulseUnit {
    fn update(&mut self) {
        self.pins.next = self.lane[0].outputs.val() & self.lane[1].outputs.val();
        if !self.out_of_reset.val() {
            self.pins.next = 0.into();
        }
        self.is_armed.next = true;
        if self.synchronizer.is_built() {
            self.synchronizer.d.next = self.arm_pin.val();
            self.is_armed.next = self.synchronizer.q.val();
            // The pin may rise again before the lanes have stopped. The synchronized level keeps the outputs low
            // until they have.
            if !self.arm_pin.val() | !self.synchronizer.q.val() {
                self.pins.next = 0.into();
            }
        }

        self.diverts.next = self.lane[0].is_valid.val() & self.lane[1].is_valid.val();
        self.is_accepted.next =
            self.frame_done.val() & (self.verdict.val() == self.verdicts.executed.val()) & self.diverts.val();
        self.drops.next =
            self.is_accepted.val() & (self.lane[0].has_missed.val() | self.lane[1].has_missed.val());
        self.runs.next = self.is_accepted.val() & !self.drops.val();
        self.differs.next = (self.lane[0].state.val() != self.lane[1].state.val())
            | (self.lane[0].outputs.val() != self.lane[1].outputs.val());
        for i in 0..self.lane.len() {
            self.lane[i].octet_valid.next = self.octet_valid.val();
            self.lane[i].octet.next = self.octet.val();
            self.lane[i].is_last.next = self.is_last.val();
            self.lane[i].is_allowed.next = self.is_good.val() & self.is_armed.val();
            self.lane[i].restart.next = self.restart.val();
            self.lane[i].frame_done.next = self.frame_done.val();
            self.lane[i].start.next = self.runs.val();
            self.lane[i].cancel.next = self.differs.val() | !self.is_armed.val();
        }

        self.is_busy.next = self.lane[0].is_busy.val() | self.lane[1].is_busy.val();
        self.refuses.next = self.frame_done.val()
            & ((self.verdict.val() == self.verdicts.fdu.val())
                | (self.verdict.val() == self.verdicts.segment.val())
                | (self.verdict.val() == self.verdicts.map.val()))
            & (self.lane[0].is_addressed.val() | self.lane[1].is_addressed.val());
        self.differed.d.next = self.differs.val();
        // If only one lane has a valid packet when the verdict comes, an upset may have destroyed the other lane's
        // copy. This also counts as a cancelled packet.
        self.cancelled.d.next = self.lane[0].cancel.val()
            & (self.is_busy.val()
                | (self.frame_done.val() & (self.lane[0].is_valid.val() | self.lane[1].is_valid.val())));
        self.is_upset.next = self.differed.q.val();
        self.cancels.next = self.cancelled.q.val();
    }
}
