//! The compact decoder, which takes an octet in eight cycles.

use super::corrector::Corrector;
use super::cursor::Cursor;
use super::frame_reader::FrameReader;
use super::multiplier::Symbol;
use super::shape::Shape;
use super::{DOUBT_BITS, Doubts, IS_REFUSED, Outcome, Verdicts};
use crate::parts::stream::Source;
use crate::prelude::*;
use spacelink_model::config::{Rs, TmConfig};
use spacelink_model::internal::sync::fixed_receiver::verdict::buffer_slots;

/// Stores codeblocks in a buffer, corrects them there, and gives their frames. Each codeblock has a *slot* of the
/// buffer. In a receiver whose link has no Reed-Solomon code, the frames only pass through the buffer.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct CompactDecoder {
    /// The frames.
    pub m_axis: Source,
    /// The next octet of the codeblock.
    pub octet: Signal<In, Symbol>,
    /// High to store `octet`. It may be high only with `has_room` and `is_port_free`.
    pub writes: Signal<In, Bit>,
    /// High for one cycle to begin the codeblock again.
    pub restarts: Signal<In, Bit>,
    /// High for one cycle, with or after a codeblock's last octet, to have it decoded.
    pub commits: Signal<In, Bit>,
    /// With `commits`, the doubts about the codeblock. Bit 0 refuses its frame. Bit 1 refuses it if one of the first
    /// octets needs a correction, and bit 2 if one of the last does. Bit 3 refuses it if it needs at least as many
    /// corrections as the bits from 4 up say.
    pub doubts: Signal<In, Doubts>,
    /// High while a slot is free for the codeblock.
    pub has_room: Signal<Out, Bit>,
    /// Low for one cycle while a correction is written.
    pub is_port_free: Signal<Out, Bit>,
    /// High while the codeblock goes to the buffer's first slot.
    pub is_first_slot: Signal<Out, Bit>,
    /// High for one cycle when `verdict` and `corrections` have their values for the next frame.
    pub frame_done: Signal<Out, Bit>,
    /// The frame's verdict. It stays until the frame has left.
    pub verdict: Signal<Out, Bits<2>>,
    /// The number of octets that were corrected, or 0 for a lost frame. It stays until the frame has left.
    pub corrections: Signal<Out, Bits<8>>,
    /// With `frame_done`: high if the frame was in the buffer's first slot.
    pub was_first_slot: Signal<Out, Bit>,
    /// Gives the address of the next input octet.
    cursor: Cursor,
    /// The codeblocks.
    buffer: Ram<Symbol>,
    /// For each slot: the number of corrected octets, and above it the verdict in two bits.
    outcomes: Ram<Outcome>,
    corrector: Optional<Corrector>,
    reader: FrameReader,
    /// The buffer's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    fetched: Register<Symbol>,
    verdicts: Verdicts,
    slot_bits: Constant<Count>,
    slot_mask: Constant<Count>,
}

impl CompactDecoder {
    /// In a receiver, the decoder heeds all the doubts, checks a FECF, and leaves lost frames out.
    pub fn new(config: &TmConfig, is_in_receiver: bool) -> Self {
        let (shape, has_code) = (Shape::new(config, buffer_slots(config)), config.rs() != Rs::Off);
        let doubts = if is_in_receiver && has_code { DOUBT_BITS } else { 1 };
        Self {
            m_axis: Source::new(8),
            doubts: narrow(doubts),
            cursor: Cursor::over_codeblocks(shape),
            buffer: Ram::block(8, 1 << shape.address_bits()),
            outcomes: Ram::distributed(10, shape.slots),
            corrector: Optional::when(has_code, || Corrector::new(config, shape, doubts)),
            reader: FrameReader::new(shape, is_in_receiver && config.fecf(), is_in_receiver),
            fetched: Register::data(8),
            slot_bits: constant(shape.slot_bits()),
            slot_mask: constant(shape.slots - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for CompactDecoder {
    fn update(&mut self) {
        self.cursor.step.next = self.writes.val();
        self.cursor.restart.next = self.restarts.val() | self.commits.val();
        self.cursor.next_slot.next = self.commits.val();
        self.has_room.next = !(self.cursor.slots_done.val() - self.reader.released.val())
            .get_bit(self.slot_bits.val().index());
        self.is_first_slot.next = !(self.cursor.slots_done.val() & self.slot_mask.val()).any();
        self.fetched.d.next = self.buffer.read_data.val();
        self.reader.fetched.next = self.fetched.q.val();
        self.buffer.write.next = self.writes.val();
        self.buffer.write_address.next = self.cursor.address.val();
        self.buffer.write_data.next = self.octet.val();
        self.buffer.read.next = self.reader.reads.val();
        self.buffer.read_address.next = self.reader.address.val();

        if self.corrector.is_built() {
            self.corrector.stored.next = self.cursor.slots_done.val();
            self.corrector.commits.next = self.commits.val();
            self.corrector.doubts.next = self.doubts.val();
            self.corrector.fetched.next = self.fetched.q.val();
            self.is_port_free.next = !self.corrector.writes.val();
            if self.corrector.writes.val() {
                self.buffer.write.next = true;
                self.buffer.write_address.next = self.corrector.write_address.val();
                self.buffer.write_data.next = self.corrector.corrected.val();
            }
            self.reader.may_read.next = !self.corrector.owns_port.val();
            if self.corrector.owns_port.val() {
                self.buffer.read.next = self.corrector.reads.val();
                self.buffer.read_address.next = self.corrector.read_address.val();
            }
            self.outcomes.write.next = self.corrector.judges.val();
            self.outcomes.write_address.next = self.corrector.slot.val();
            self.outcomes.write_data.next = self.corrector.outcome.val();
            self.reader.decoded.next = self.corrector.decoded.val();
        } else {
            self.is_port_free.next = true;
            self.reader.may_read.next = true;
            self.outcomes.write.next = self.commits.val();
            self.outcomes.write_address.next = self.cursor.slots_done.val();
            self.outcomes.write_data.next = 0.into();
            if self.doubts.val().get_bit(IS_REFUSED) {
                self.outcomes.write_data.next = bit_cast::<10, 2>(self.verdicts.doubtful.val()) << 8;
            }
            self.reader.decoded.next = self.cursor.slots_done.val();
        }
        self.outcomes.read.next = self.reader.has_codeblock.val();
        self.outcomes.read_address.next = self.reader.released.val();
        self.reader.outcome.next = self.outcomes.read_data.val();

        Source::link(&mut self.m_axis, &mut self.reader.m_axis);
        self.frame_done.next = self.reader.frame_done.val();
        self.verdict.next = self.reader.verdict.val();
        self.corrections.next = self.reader.corrections.val();
        self.was_first_slot.next = self.reader.was_first_slot.val();
    }
}
