//! The output stage of the fast decoder.

use super::cursor::Cursor;
use super::multiplier::Symbol;
use super::shape::Shape;
use super::{Outcome, Verdicts};
use crate::parts::stream::Source;
use crate::prelude::*;

/// Collects the corrected codewords of a codeblock, and gives the frame at one octet in each cycle once its verdict is
/// known. A frame that is not good is given as zeros.
#[derive(LogicBlock, Described, Default)]
pub(super) struct OutputBuffer {
    /// The frames.
    pub m_axis: Source,
    /// High to store `octet`.
    pub writes: Signal<In, Bit>,
    /// The address of `octet`.
    pub address: Signal<In, Count>,
    /// A corrected octet.
    pub octet: Signal<In, Symbol>,
    /// High for one cycle when a codeblock has been judged.
    pub judges: Signal<In, Bit>,
    /// With `judges`: the codeblock's slot.
    pub slot: Signal<In, Count>,
    /// With `judges`: the number of corrected octets, and above it the verdict in two bits.
    pub outcome: Signal<In, Outcome>,
    /// The number of codeblocks that have been judged, modulo twice the number of slots.
    pub decoded: Signal<In, Count>,
    /// The number of codeblocks whose slots are free again, modulo twice the number of slots.
    pub released: Signal<Out, Count>,
    /// High while a judged codeblock is in the buffer.
    pub has_codeblock: Signal<Out, Bit>,
    /// High for one cycle for each frame that is not good.
    pub loses_frame: Signal<Out, Bit>,
    /// With each beat: high if the frame is not good.
    pub is_lost: Signal<Out, Bit>,
    /// With each beat: the number of octets that were corrected, or 0 if the frame is not good.
    pub corrections: Signal<Out, Bits<8>>,
    cursor: Cursor,
    /// The corrected codeblocks.
    buffer: Ram<Symbol>,
    /// For each slot: the number of corrected octets, and above it the verdict in two bits.
    outcomes: Ram<Outcome>,
    /// Bit 0 is high while the buffer's output holds an octet, and bit 1 while the output register does.
    valid: Register<Bits<2>>,
    /// For the same two stages: high with a frame's last octet.
    last: Register<Bits<2>>,
    /// For the same two stages: high if the frame is not good.
    lost: Register<Bits<2>>,
    /// The number of corrections in the frame of the octet at the buffer's output.
    early_count: Register<Bits<8>>,
    /// The number of corrections in the frame of the output octet.
    count: Register<Bits<8>>,
    /// The output octet.
    data: Register<Symbol>,
    /// High for one cycle after the last octet of a frame that is not good has been read.
    alarm: Register<Bit>,
    /// High when both stages move on.
    advances: Signal<Local, Bit>,
    /// High if the frame that is being read is not good.
    is_bad: Signal<Local, Bit>,
    verdicts: Verdicts,
}

impl OutputBuffer {
    pub fn new(shape: Shape) -> Self {
        Self {
            m_axis: Source::new(8),
            address: narrow(shape.address_bits()),
            slot: narrow(shape.slot_bits()),
            decoded: narrow(shape.pointer_bits()),
            released: narrow(shape.pointer_bits()),
            cursor: Cursor::over_frames(shape),
            buffer: Ram::block(8, 1 << shape.address_bits()),
            outcomes: Ram::distributed(10, shape.slots),
            early_count: Register::data(8),
            count: Register::data(8),
            data: Register::data(8),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for OutputBuffer {
    fn update(&mut self) {
        self.buffer.write.next = self.writes.val();
        self.buffer.write_address.next = self.address.val();
        self.buffer.write_data.next = self.octet.val();
        self.outcomes.write.next = self.judges.val();
        self.outcomes.write_address.next = self.slot.val();
        self.outcomes.write_data.next = self.outcome.val();

        self.has_codeblock.next = self.decoded.val() != self.cursor.slots_done.val();
        self.advances.next = !self.valid.q.val().get_bit(1) | self.m_axis.tready.val();
        self.buffer.read.next = self.has_codeblock.val() & self.advances.val();
        self.buffer.read_address.next = self.cursor.address.val();
        self.cursor.step.next = self.buffer.read.val();
        self.cursor.restart.next = false;
        self.cursor.next_slot.next = self.buffer.read.val() & self.cursor.is_last.val();
        self.outcomes.read.next = self.has_codeblock.val();
        self.outcomes.read_address.next = self.cursor.slots_done.val();
        self.is_bad.next = self.outcomes.read_data.val().get_bits::<2>(8) != self.verdicts.good.val();
        self.alarm.d.next = self.cursor.next_slot.val() & self.is_bad.val();
        if self.advances.val() {
            self.valid.d.next = self.valid.q.val().shifted_in(self.has_codeblock.val());
            self.last.d.next = self.last.q.val().shifted_in(self.cursor.is_last.val());
            self.lost.d.next = self.lost.q.val().shifted_in(self.is_bad.val());
            self.early_count.d.next = self.outcomes.read_data.val().get_bits::<8>(0);
        }
        if self.advances.val() & self.lost.q.val().get_bit(0) {
            self.data.d.next = 0.into();
            self.count.d.next = 0.into();
        } else if self.advances.val() {
            self.data.d.next = self.buffer.read_data.val();
            self.count.d.next = self.early_count.q.val();
        }

        self.m_axis.tdata.next = bit_cast::<64, 8>(self.data.q.val());
        self.m_axis.tvalid.next = self.valid.q.val().get_bit(1);
        self.m_axis.tlast.next = self.last.q.val().get_bit(1);
        self.is_lost.next = self.lost.q.val().get_bit(1);
        self.corrections.next = self.count.q.val();
        self.loses_frame.next = self.alarm.q.val();
        self.released.next = self.cursor.slots_done.val();
    }
}
