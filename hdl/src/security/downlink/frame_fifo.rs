//! The FIFO that hides the cipher's pauses from the transmitter.

use crate::parts::stream::{Pipe, Sink, Source};
use crate::prelude::*;

/// The bit position of `tlast` in an entry.
const LAST: usize = 8;

/// A FIFO of 32 octets. The cipher pauses for up to 460 cycles before a frame's MAC, and at the top symbol rate these
/// octets last for 512 cycles.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct FrameFifo {
    /// The frames, with at most one octet in every second cycle.
    pub s_axis: Sink,
    /// The frames, in the order in which they came.
    pub m_axis: Source,
    /// The FIFO's memory. An entry has `tlast` in bit 8, and the octet in bits 7:0.
    entries: Ram<Bits<9>>,
    out: Pipe,
    /// The number of octets that have been written, modulo 64.
    written: Register<Bits<6>>,
    /// The number of octets that have been read, modulo 64.
    fetched: Register<Bits<6>>,
    /// High if the memory had a free entry in the previous cycle.
    has_room: Register<Bit>,
}

impl FrameFifo {
    pub fn new() -> Self {
        Self {
            s_axis: Sink::new(8),
            m_axis: Source::new(8),
            entries: Ram::distributed(9, 32),
            out: Pipe::new(8),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FrameFifo {
    fn update(&mut self) {
        self.has_room.d.next = !(self.written.q.val() - self.fetched.q.val()).get_bit(5);
        self.s_axis.tready.next = self.has_room.q.val();
        self.entries.write.next = self.s_axis.tvalid.val() & self.has_room.q.val();
        self.entries.write_address.next = bit_cast::<32, 6>(self.written.q.val());
        self.entries.write_data.next =
            self.s_axis.tdata.val().get_bits::<9>(0).replace_bit(LAST, self.s_axis.tlast.val());
        if self.entries.write.val() {
            self.written.d.next = self.written.q.val() + 1;
        }
        self.out.s_axis.tvalid.next = self.written.q.val() != self.fetched.q.val();
        self.entries.read.next = self.out.s_axis.tvalid.val();
        self.entries.read_address.next = bit_cast::<32, 6>(self.fetched.q.val());
        self.out.s_axis.tdata.next = bit_cast::<64, 8>(self.entries.read_data.val().get_bits::<8>(0));
        self.out.s_axis.tlast.next = self.entries.read_data.val().get_bit(LAST);
        if self.out.s_axis.tvalid.val() & self.out.s_axis.tready.val() {
            self.fetched.d.next = self.fetched.q.val() + 1;
        }
        Source::link(&mut self.m_axis, &mut self.out.m_axis);
    }
}
