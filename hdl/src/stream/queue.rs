//! The end of a pipeline that cannot be stalled.

use super::{Beat, Source};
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
    /// The place of the next to go.
    tail: Register<Bits<5>>,
    /// A clock ago there were fewer than 16.
    room: Register<Bit>,
}

impl Queue {
    pub fn new(width: usize) -> Self {
        Self {
            data: narrow(width),
            m_axis: Source::new(width),
            beats: Ram::distributed(width + 1, 32),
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
        }
        self.m_axis.tvalid.next = self.head.q.val() != self.tail.q.val();
        self.beats.read.next = self.m_axis.tvalid.val();
        self.beats.read_address.next = bit_cast::<32, 5>(self.tail.q.val());
        self.m_axis.tdata.next = self.beats.read_data.val() >> 1;
        self.m_axis.tlast.next = self.beats.read_data.val().get_bit(0);
        if self.m_axis.tvalid.val() & self.m_axis.tready.val() {
            self.tail.d.next = self.tail.q.val() + 1;
        }
        self.room.d.next = !(self.head.q.val() - self.tail.q.val()).get_bit(4);
        self.has_room.next = self.room.q.val();
    }
}
