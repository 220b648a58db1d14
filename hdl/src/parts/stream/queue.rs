//! The end of a pipeline that cannot be stalled.

use super::{Beat, Pipe, Source};
use crate::prelude::*;

/// The most clocks from `has_room` to the `write` that it allows.
pub(crate) const LONGEST_PIPELINE: usize = 14;

/// Holds up to 31 beats. It asks for more while it is less than half full, so the other half takes those that
/// are under way when the consumer stalls.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Queue {
    /// A beat comes.
    pub write: Signal<In, Bit>,
    /// That beat.
    pub data: Signal<In, Beat>,
    /// Its `tlast`.
    pub last: Signal<In, Bit>,
    /// Another may be started.
    pub has_room: Signal<Out, Bit>,
    pub m_axis: Source,
    /// The beats, each above its `tlast`.
    beats: Ram<Beat>,
    /// The place of the next to come.
    head: Register<Bits<5>>,
    /// The place of the last that came.
    newest: Register<Bits<5>>,
    /// There is a beat to go.
    waiting: Register<Bit>,
    /// The place of the next to go.
    tail: Register<Bits<5>>,
    /// A clock ago there were fewer than 16.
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
        // Only an upset leaves beats that are not waiting. The last term lets another come, which mends that.
        self.room.d.next = !(self.head.q.val() - self.tail.q.val()).get_bit(4) | !self.waiting.q.val();
        self.has_room.next = self.room.q.val();
    }
}
