//! The turbo encoder's two frames.

use crate::coding::frame_length::FrameLength;
use crate::parts::stream::Sink;
use crate::prelude::*;

/// Holds two frames, so that one comes in while the other is read, a bit at a time and in any order.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FrameStore {
    /// The frames.
    pub s_axis: Sink,
    /// High for a clock when a frame has the wrong length.
    pub length_error: Signal<Out, Bit>,
    /// A bit that goes with the frame that is being stored. It is taken with the ninth octet.
    pub tag: Signal<In, Bit>,
    /// A whole frame is there to be read.
    pub has_frame: Signal<Out, Bit>,
    /// That frame's `tag`.
    pub frame_tag: Signal<Out, Bit>,
    /// Reads a bit of it.
    pub read: Signal<In, Bit>,
    /// That bit's place.
    pub place: Signal<In, Count>,
    /// The bit that was read last.
    pub answer: Signal<Out, Bit>,
    /// The frame is no longer needed.
    pub done: Signal<In, Bit>,
    frames: FrameLength,
    /// The two frames. The lowest bit of an address says which.
    octets: Ram<Bits<8>>,
    /// The place of the next octet to be stored.
    filled: Register<Count>,
    /// The frames that have been stored, modulo 4.
    stored: Register<Bits<2>>,
    /// Those that are done with.
    finished: Register<Bits<2>>,
    /// The tags of the even and of the odd frame, the even one's lowest.
    tags: Register<Bits<2>>,
    /// Which bit of its octet was read last, counted from the lowest.
    wanted: Register<Bits<3>>,
}

impl FrameStore {
    pub fn new(octets: usize, has_tags: bool) -> Self {
        Self {
            s_axis: Sink::new(8),
            tag: narrow(has_tags.into()),
            frame_tag: narrow(has_tags.into()),
            place: narrow(bits_for(8 * octets - 1)),
            frames: FrameLength::new(8, octets, 0),
            octets: Ram::block(8, 2 * octets),
            filled: Register::counter(octets - 1),
            wanted: Register::data(3),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FrameStore {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.frames.s_axis);
        self.length_error.next = self.frames.length_error.val();
        self.frames.m_axis.tready.next = !(self.stored.q.val() - self.finished.q.val()).get_bit(1);
        self.octets.write.next = self.frames.m_axis.tvalid.val() & self.frames.m_axis.tready.val();
        self.octets.write_address.next = self.filled.q.val().shifted_in(self.stored.q.val().get_bit(0));
        self.octets.write_data.next = self.frames.m_axis.tdata.val().get_bits::<8>(0);
        if self.octets.write.val() & self.frames.m_axis.tlast.val() {
            self.filled.d.next = 0.into();
            self.stored.d.next = self.stored.q.val() + 1;
        } else if self.octets.write.val() {
            self.filled.d.next = self.filled.q.val() + 1;
        }
        if self.octets.write.val() & (self.filled.q.val() == 8) {
            self.tags.d.next = bits_of([self.tags.q.val().get_bit(1), self.tag.val()]);
            if self.stored.q.val().get_bit(0) {
                self.tags.d.next = bits_of([self.tag.val(), self.tags.q.val().get_bit(0)]);
            }
        }

        self.has_frame.next = self.stored.q.val() != self.finished.q.val();
        self.frame_tag.next = self.tags.q.val().get_bit(self.finished.q.val().get_bits::<1>(0).index());
        self.octets.read.next = self.read.val();
        self.octets.read_address.next = (self.place.val() >> 3).shifted_in(self.finished.q.val().get_bit(0));
        if self.read.val() {
            self.wanted.d.next = !self.place.val().get_bits::<3>(0);
        }
        self.answer.next = self.octets.read_data.val().get_bit(self.wanted.q.val().index());
        if self.done.val() {
            self.finished.d.next = self.finished.q.val() + 1;
        }
    }
}
