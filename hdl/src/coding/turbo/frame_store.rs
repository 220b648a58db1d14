//! The turbo encoder's double frame buffer.

use crate::coding::frame_length::FrameLength;
use crate::parts::stream::Sink;
use crate::prelude::*;

/// A double frame buffer. One frame is written while the other is read, one bit at a time and in any order.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FrameStore {
    /// The frames.
    pub s_axis: Sink,
    /// High for one cycle when a frame has the wrong length.
    pub length_error: Signal<Out, Bit>,
    /// A user flag that is stored with the incoming frame. It is sampled when the frame's ninth octet is stored.
    pub tag: Signal<In, Bit>,
    /// High while a complete frame is available for reading.
    pub has_frame: Signal<Out, Bit>,
    /// The `tag` that was stored with the frame that is being read. Valid while `has_frame` is high.
    pub frame_tag: Signal<Out, Bit>,
    /// Reads one bit of the frame.
    pub read: Signal<In, Bit>,
    /// With `read`: the index of the bit within the frame, where 0 is the first bit.
    pub read_index: Signal<In, Count>,
    /// The bit from the most recent read. Valid from the cycle after `read`.
    pub read_data: Signal<Out, Bit>,
    /// Releases the frame that is being read, so that its buffer can be written again.
    pub done: Signal<In, Bit>,
    frames: FrameLength,
    /// The octets of both frames. Bit 0 of the address selects the frame.
    octets: Ram<Bits<8>>,
    /// The index within its frame of the next octet to be stored.
    write_index: Register<Count>,
    /// The number of frames that have been stored, modulo 4.
    stored: Register<Bits<2>>,
    /// The number of frames that have been released by `done`, modulo 4.
    finished: Register<Bits<2>>,
    /// The `tag` of the frame in each buffer. Bit 0 is for even-numbered frames, and bit 1 for odd-numbered frames.
    tags: Register<Bits<2>>,
    /// Selects the requested bit from the octet that was read last. 0 is the least significant bit.
    bit_select: Register<Bits<3>>,
}

impl FrameStore {
    pub fn new(octets: usize, has_tags: bool) -> Self {
        Self {
            s_axis: Sink::new(8),
            tag: narrow(has_tags.into()),
            frame_tag: narrow(has_tags.into()),
            read_index: narrow(bits_for(8 * octets - 1)),
            frames: FrameLength::new(8, octets, 0),
            octets: Ram::block(8, 2 * octets),
            write_index: Register::counter(octets - 1),
            bit_select: Register::data(3),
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
        self.octets.write_address.next = self.write_index.q.val().shifted_in(self.stored.q.val().get_bit(0));
        self.octets.write_data.next = self.frames.m_axis.tdata.val().get_bits::<8>(0);
        if self.octets.write.val() & self.frames.m_axis.tlast.val() {
            self.write_index.d.next = 0.into();
            self.stored.d.next = self.stored.q.val() + 1;
        } else if self.octets.write.val() {
            self.write_index.d.next = self.write_index.q.val() + 1;
        }
        if self.octets.write.val() & (self.write_index.q.val() == 8) {
            self.tags.d.next = bits_of([self.tags.q.val().get_bit(1), self.tag.val()]);
            if self.stored.q.val().get_bit(0) {
                self.tags.d.next = bits_of([self.tag.val(), self.tags.q.val().get_bit(0)]);
            }
        }

        self.has_frame.next = self.stored.q.val() != self.finished.q.val();
        self.frame_tag.next = self.tags.q.val().get_bit(self.finished.q.val().get_bits::<1>(0).index());
        self.octets.read.next = self.read.val();
        self.octets.read_address.next =
            (self.read_index.val() >> 3).shifted_in(self.finished.q.val().get_bit(0));
        if self.read.val() {
            self.bit_select.d.next = !self.read_index.val().get_bits::<3>(0);
        }
        self.read_data.next = self.octets.read_data.val().get_bit(self.bit_select.q.val().index());
        if self.done.val() {
            self.finished.d.next = self.finished.q.val() + 1;
        }
    }
}
