//! The events of `tmtc` that software can see.

use super::map::*;
use crate::datalink::tc::verdict::{Verdict, Verdicts};
use crate::prelude::*;
use crate::sync::cltu::status::Reasons;

/// Sorts the status signals of the core's parts into the events that are counted, and the causes of interrupts.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Events {
    /// High for one cycle when a CLTU ends in the receiver that the shared counters follow.
    pub cltu_end: Signal<In, Bit>,
    /// The code for why the CLTU ended, valid with `cltu_end`.
    pub end_reason: Signal<In, Bits<3>>,
    /// High for one cycle when the receiver that the shared counters follow has corrected a codeword.
    pub corrected: Signal<In, Bit>,
    /// High for one cycle when the LDPC decoder of the receiver that the shared counters follow begins to drop symbols.
    pub overrun: Signal<In, Bit>,
    /// High for one cycle when any receiver abandons a CLTU because its symbol clock has stopped.
    pub times_out: Signal<In, Bit>,
    /// High for one cycle when the decoder has decided on an uplink frame.
    pub frame_done: Signal<In, Bit>,
    /// The decoder's verdict on the frame, valid with `frame_done`.
    pub verdict: Signal<In, Verdict>,
    /// High for one cycle when a type-BD frame has erased the FDUs that waited on its channel.
    pub overwritten: Signal<In, Bit>,
    /// High while an FDU waits for software in the register FDU_DATA.
    pub fdu_ready: Signal<In, Bit>,
    /// High for one cycle when an access to FDU_DATA or to a packet FIFO is ignored.
    pub access_ignored: Signal<In, Bit>,
    /// High for one cycle when the free room in a packet FIFO has risen to half of the FIFO.
    pub has_made_room: Signal<In, Bit>,
    /// High for one cycle when a packet for the downlink is padded, truncated or dropped.
    pub packet_error: Signal<In, Bit>,
    /// High for one cycle for each downlink frame that the framer makes.
    pub frame_sent: Signal<In, Bit>,
    /// Valid with `frame_sent`: high if the frame carries packets.
    pub carries_packets: Signal<In, Bit>,
    /// High for one cycle when a downlink frame begins at the transmitter's pins.
    pub frame_begins: Signal<In, Bit>,
    /// The time strobe.
    pub time_strobe: Signal<In, Bit>,
    /// One-cycle strobes from the pulse unit. A packet starts to run (bit 0), is refused (bit 1), is dropped (bit 2)
    /// or is cancelled (bit 3).
    pub pulse_events: Signal<In, Bits<4>>,
    /// High for one cycle when the two redundant lanes of the pulse unit have disagreed.
    pub lanes_disagree: Signal<In, Bit>,
    /// The core's output `tmr_error`: high while triplicated copies disagree.
    pub copies_disagree: Signal<In, Bit>,
    /// One bit per general event counter, with the first counter in bit 0: high for one cycle for each event.
    pub counted: Signal<Out, Bits<16>>,
    /// One bit per interrupt cause, in the bit order of IRQ_PENDING.
    pub causes: Signal<Out, Bits<11>>,
    /// The value of `copies_disagree` one cycle ago in bit 0, and two cycles ago in bit 1.
    disagreement_history: Optional<Register<Bits<2>>>,
    /// High when triplicated copies have just begun to disagree, or the two lanes of the pulse unit have disagreed.
    is_upset: Signal<Local, Bit>,
    reasons: Reasons,
    verdicts: Verdicts,
}

impl Events {
    pub fn new(is_triplicated: bool) -> Self {
        Self { disagreement_history: Optional::when(is_triplicated, Register::default), ..Self::default() }
    }
}

#[kernel]
impl Logic for Events {
    fn update(&mut self) {
        self.is_upset.next = self.lanes_disagree.val();
        if self.disagreement_history.is_built() {
            self.disagreement_history.d.next =
                self.disagreement_history.q.val().shifted_in(self.copies_disagree.val());
            self.is_upset.next = self.lanes_disagree.val() | (self.disagreement_history.q.val() == 1);
        }
        self.counted.next = bits::<16>(0)
            .replace_bit(COUNT_CLTUS, self.cltu_end.val())
            .replace_bit(
                COUNT_END_REJECTED,
                self.cltu_end.val() & (self.end_reason.val() == self.reasons.rejected.val()),
            )
            .replace_bit(
                COUNT_END_INACTIVE,
                self.cltu_end.val() & (self.end_reason.val() == self.reasons.inactive.val()),
            )
            .replace_bit(
                COUNT_END_TOO_LONG,
                self.cltu_end.val() & (self.end_reason.val() == self.reasons.too_long.val()),
            )
            .replace_bit(
                COUNT_END_OVERRUN,
                self.cltu_end.val() & (self.end_reason.val() == self.reasons.overrun.val()),
            )
            .replace_bit(COUNT_CORRECTED, self.corrected.val())
            .replace_bit(COUNT_TIMEOUTS, self.times_out.val())
            .replace_bit(COUNT_OVERWRITES, self.overwritten.val())
            .replace_bit(COUNT_FRAMES_SENT, self.frame_sent.val())
            .replace_bit(COUNT_PACKET_FRAMES, self.frame_sent.val() & self.carries_packets.val())
            .replace_bit(COUNT_PACKET_ERRORS, self.packet_error.val())
            .replace_bit(COUNT_UPSETS, self.is_upset.val())
            .replace_bit(COUNT_PULSE_RUN, self.pulse_events.val().get_bit(0))
            .replace_bit(COUNT_PULSE_REFUSED, self.pulse_events.val().get_bit(1))
            .replace_bit(COUNT_PULSE_DROPPED, self.pulse_events.val().get_bit(2))
            .replace_bit(COUNT_PULSE_CANCELLED, self.pulse_events.val().get_bit(3));
        self.causes.next = bits::<11>(0)
            .replace_bit(IRQ_FDU, self.frame_done.val() & (self.verdict.val() == self.verdicts.fdu.val()))
            .replace_bit(
                IRQ_DISCARD,
                self.frame_done.val()
                    & (self.verdict.val() != self.verdicts.fdu.val())
                    & (self.verdict.val() != self.verdicts.executed.val()),
            )
            .replace_bit(IRQ_LOSS, self.overwritten.val() | self.overrun.val())
            .replace_bit(IRQ_PACKET_ERROR, self.packet_error.val())
            .replace_bit(IRQ_UPSET, self.is_upset.val())
            .replace_bit(IRQ_FRAME, self.frame_begins.val())
            .replace_bit(IRQ_TIME, self.time_strobe.val())
            .replace_bit(IRQ_PULSE_LOST, self.pulse_events.val().get_bits::<3>(1).any())
            .replace_bit(IRQ_FDU_READY, self.fdu_ready.val())
            .replace_bit(IRQ_ROOM, self.has_made_room.val())
            .replace_bit(IRQ_IGNORED, self.access_ignored.val());
    }
}
