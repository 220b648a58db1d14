//! A FIFO for the output of a pipeline that cannot be stalled.

use super::{Beat, Pipe, Source};
use crate::prelude::*;

/// The maximum number of cycles from `has_room` being high to the `write` that it permits.
pub(crate) const LONGEST_PIPELINE: usize = 14;

/// A FIFO of up to 31 beats. `has_room` is high while the FIFO is less than half full, so the other half can take
/// the beats that are still in the pipeline when the consumer stalls.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Queue {
    /// High for one cycle to write a beat to the FIFO.
    pub write: Signal<In, Bit>,
    /// The beat to write; valid while `write` is high.
    pub data: Signal<In, Beat>,
    /// The `tlast` of the beat to write; valid while `write` is high.
    pub last: Signal<In, Bit>,
    /// High if the source may start another beat through its pipeline.
    pub has_room: Signal<Out, Bit>,
    pub m_axis: Source,
    /// The FIFO's memory. An entry has `tlast` in bit 0, and the beat in the bits above.
    beats: Ram<Beat>,
    /// The write pointer: the address of the next beat to be written.
    head: Register<Bits<5>>,
    /// The address of the beat that was written last.
    newest: Register<Bits<5>>,
    /// High if the memory holds a beat that has not been read.
    waiting: Register<Bit>,
    /// The read pointer: the address of the next beat to be read.
    tail: Register<Bits<5>>,
    /// High if the memory held fewer than 16 beats in the previous cycle.
    room: Register<Bit>,
    out: Pipe,
}

impl Queue {
    pub fn new(width: usize) -> Self {
        Self {
            data: narrow(width),
            m_axis: Source::new(width),
            beats: Ram::distributed(width + 1, 32),
            out: Pipe::new(width),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Queue {
    fn update(&mut self) {
        self.beats.write.next = self.write.val();
        self.beats.write_address.next = bit_cast::<32, 5>(self.head.q.val());
        self.beats.write_data.next = self.data.val().shifted_in(self.last.val());
        if self.write.val() {
            self.head.d.next = self.head.q.val() + 1;
            self.newest.d.next = self.head.q.val();
        }
        self.out.s_axis.tvalid.next = self.waiting.q.val();
        self.beats.read.next = self.out.s_axis.tvalid.val();
        self.beats.read_address.next = bit_cast::<32, 5>(self.tail.q.val());
        self.out.s_axis.tdata.next = self.beats.read_data.val() >> 1;
        self.out.s_axis.tlast.next = self.beats.read_data.val().get_bit(0);
        if self.out.s_axis.tvalid.val() & self.out.s_axis.tready.val() {
            self.tail.d.next = self.tail.q.val() + 1;
            self.waiting.d.next = self.tail.q.val() != self.newest.q.val();
        }
        if self.write.val() {
            self.waiting.d.next = true;
        }
        Source::link(&mut self.m_axis, &mut self.out.m_axis);
        // After an upset, the pointers may show stored beats while `waiting` is low. The last term then admits
        // another beat, whose write sets `waiting` again.
        self.room.d.next = !(self.head.q.val() - self.tail.q.val()).get_bit(4) | !self.waiting.q.val();
        self.has_room.next = self.room.q.val();
    }
}
