//! The output stage of the compact decoder.

use super::cursor::Cursor;
use super::multiplier::Symbol;
use super::shape::Shape;
use super::{Outcome, Verdicts};
use crate::parts::linear::Linear;
use crate::parts::stream::Source;
use crate::prelude::*;
use spacelink_model::internal::datalink::fecf::FECF;

codes! {
    /// The states of the frame reader.
    States: "STATE_", 3 {
        /// The reader waits for a codeblock that has been judged, and for the previous frame to leave.
        waiting = 0,
        /// The frame is read for the check of its FECF.
        checking = 1,
        /// The last octets of the check are on their way from the buffer.
        draining = 2,
        /// The verdict is given.
        judging = 3,
        /// The frame is read for the output.
        sending = 4,
    }
}

/// Reads each decoded frame from the buffer, and gives it on a stream. A frame with a FECF is read twice, so that it is
/// checked before its first octet leaves.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FrameReader {
    /// The frames. A lost frame is either left out, or given as zeros.
    pub m_axis: Source,
    /// The number of codeblocks that have been judged, modulo twice the number of slots.
    pub decoded: Signal<In, Count>,
    /// For the oldest of those codeblocks: the number of corrected octets, and above it the verdict in two bits.
    pub outcome: Signal<In, Outcome>,
    /// High in the cycles in which this block may read the buffer.
    pub may_read: Signal<In, Bit>,
    /// The octet that was read from the buffer two cycles ago.
    pub fetched: Signal<In, Symbol>,
    /// High to read the buffer.
    pub reads: Signal<Out, Bit>,
    /// The address to read.
    pub address: Signal<Out, Count>,
    /// The number of codeblocks whose slots are free again, modulo twice the number of slots.
    pub released: Signal<Out, Count>,
    /// High while a judged codeblock is in the buffer.
    pub has_codeblock: Signal<Out, Bit>,
    /// High for one cycle when `verdict` and `corrections` have their values for the next frame.
    pub frame_done: Signal<Out, Bit>,
    /// The frame's verdict. It stays until the frame has left.
    pub verdict: Signal<Out, Bits<2>>,
    /// The number of octets that were corrected, or 0 for a lost frame. It stays until the frame has left.
    pub corrections: Signal<Out, Bits<8>>,
    /// With `frame_done`: high if the frame was in the buffer's first slot.
    pub was_first_slot: Signal<Out, Bit>,
    cursor: Cursor,
    crc: Optional<Linear<32, 32>>,
    /// The state of the reader.
    state: Register<Bits<3>>,
    /// `reads`, delayed by one and two cycles.
    on_the_way: Register<Bits<2>>,
    /// The remainder of the FECF's CRC. It ends at zero if the FECF is right.
    remainder: Register<Bits<16>>,
    /// The output octet; valid while `full` is high.
    octet: Register<Symbol>,
    /// High if the latest octet that was read is the last of its frame.
    last: Register<Bit>,
    /// High while an octet waits for the consumer.
    full: Register<Bit>,
    /// High for one cycle after a verdict.
    done: Register<Bit>,
    /// The latest verdict.
    judged: Register<Bits<2>>,
    /// The number of corrections in the latest frame.
    counted: Register<Bits<8>>,
    /// High if the latest verdict was on the buffer's first slot.
    first_slot: Register<Bit>,
    /// The verdict, with the result of the FECF check.
    final_verdict: Signal<Local, Bits<2>>,
    /// High when no octet is on its way from the buffer, and none waits for the consumer.
    is_empty: Signal<Local, Bit>,
    /// High while the octets from the buffer go to the FECF check.
    is_checking: Signal<Local, Bit>,
    states: States,
    verdicts: Verdicts,
    drops_lost_frames: Constant<Bit>,
    slot_mask: Constant<Count>,
}

impl FrameReader {
    pub fn new(shape: Shape, checks_fecf: bool, drops_lost_frames: bool) -> Self {
        let polynomial = (1 << 16) | u32::from(FECF.poly);
        Self {
            m_axis: Source::new(8),
            decoded: narrow(shape.pointer_bits()),
            address: narrow(shape.address_bits()),
            released: narrow(shape.pointer_bits()),
            cursor: Cursor::over_frames(shape),
            crc: Optional::when(checks_fecf, || {
                Linear::divider("fecf_step", "The CRC of the FECF", polynomial, 8)
            }),
            drops_lost_frames: Constant::new(drops_lost_frames),
            slot_mask: constant(shape.slots - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FrameReader {
    fn update(&mut self) {
        self.has_codeblock.next = self.decoded.val() != self.cursor.slots_done.val();
        self.is_empty.next = !self.on_the_way.q.val().any() & !self.full.q.val();
        self.is_checking.next = false;
        self.final_verdict.next = self.outcome.val().get_bits::<2>(8);
        if self.crc.is_built() {
            self.is_checking.next = (self.state.q.val() == self.states.checking.val())
                | (self.state.q.val() == self.states.draining.val());
            self.crc.x.next =
                (bit_cast::<32, 8>(self.fetched.val()) << 16) | bit_cast::<32, 16>(self.remainder.q.val());
            if self.state.q.val() == self.states.waiting.val() {
                self.remainder.d.next = 0xFFFF.into();
            } else if self.on_the_way.q.val().get_bit(1) {
                self.remainder.d.next = self.crc.y.val().get_bits::<16>(0);
            }
            if (self.outcome.val().get_bits::<2>(8) == self.verdicts.good.val())
                & self.remainder.q.val().any()
            {
                self.final_verdict.next = self.verdicts.wrong_fecf.val();
            }
        }

        self.reads.next = false;
        self.cursor.next_slot.next = false;
        self.done.d.next = false;
        match self.state.q.val() {
            states::waiting => {
                if self.has_codeblock.val() & self.is_empty.val() {
                    self.state.d.next = self.states.judging.val();
                    if self.crc.is_built() {
                        self.state.d.next = self.states.checking.val();
                    }
                }
            }
            states::checking => {
                self.reads.next = self.may_read.val() & self.is_checking.val();
                if self.may_read.val() & self.cursor.is_last.val() | !self.is_checking.val() {
                    self.state.d.next = self.states.draining.val();
                }
            }
            states::draining => {
                if self.is_empty.val() {
                    self.state.d.next = self.states.judging.val();
                }
            }
            states::judging => {
                self.done.d.next = true;
                self.judged.d.next = self.final_verdict.val();
                self.first_slot.d.next = !(self.cursor.slots_done.val() & self.slot_mask.val()).any();
                self.counted.d.next = self.outcome.val().get_bits::<8>(0);
                self.state.d.next = self.states.sending.val();
                if self.final_verdict.val() != self.verdicts.good.val() {
                    self.counted.d.next = 0.into();
                    if self.drops_lost_frames.val() {
                        self.cursor.next_slot.next = true;
                        self.state.d.next = self.states.waiting.val();
                    }
                }
            }
            states::sending => {
                self.reads.next = self.may_read.val() & self.is_empty.val();
                if self.may_read.val() & self.is_empty.val() & self.cursor.is_last.val() {
                    self.cursor.next_slot.next = true;
                    self.state.d.next = self.states.waiting.val();
                }
            }
            _ => self.state.d.next = self.states.waiting.val(),
        }
        self.cursor.step.next = self.reads.val();
        self.cursor.restart.next = self.state.q.val() == self.states.waiting.val();
        self.on_the_way.d.next = self.on_the_way.q.val().shifted_in(self.reads.val());
        if self.reads.val() {
            self.last.d.next = self.cursor.is_last.val();
        }
        if self.on_the_way.q.val().get_bit(1) & !self.is_checking.val() {
            self.full.d.next = true;
        } else if self.m_axis.tready.val() {
            self.full.d.next = false;
        }
        if !self.drops_lost_frames.val() & (self.judged.q.val() != self.verdicts.good.val()) {
            self.octet.d.next = 0.into();
        } else if self.on_the_way.q.val().get_bit(1) {
            self.octet.d.next = self.fetched.val();
        }

        self.m_axis.tdata.next = bit_cast::<64, 8>(self.octet.q.val());
        self.m_axis.tvalid.next = self.full.q.val();
        self.m_axis.tlast.next = self.last.q.val();
        self.address.next = self.cursor.address.val();
        self.released.next = self.cursor.slots_done.val();
        self.frame_done.next = self.done.q.val();
        self.verdict.next = self.judged.q.val();
        self.corrections.next = self.counted.q.val();
        self.was_first_slot.next = self.first_slot.q.val();
    }
}
