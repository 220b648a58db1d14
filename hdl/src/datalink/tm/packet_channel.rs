//! Buffers the packets of one virtual channel, and divides them into the data fields of frames (132.0-B-3 4.2.2).

use crate::parts::phases::Phases;
use crate::parts::stream::Sink;
use crate::prelude::*;
use spacelink_model::internal::datalink::tm::{Layout, NO_PACKET_STARTS};
use spacelink_model::internal::packet::space::{IDLE_DATA, IDLE_HEADER, SHORTEST_PACKET};

/// The width of a ring buffer address, in bits. The buffer holds at least 24 octets more than a frame's data field,
/// so that at full rate the next frame is complete before the current one has been sent.
pub(super) fn address_bits(layout: &Layout) -> usize {
    bits_for(layout.field + 24 - 1)
}

/// Writes the space packets of one virtual channel end to end into a ring buffer, and divides the contents into the
/// data fields of frames (CCSDS 132.0-B-3 4.2.2). The frame that is being filled is called the open frame.
///
/// A packet's length field, and not `tlast`, decides where the packet ends. If `tlast` comes early, the packet is
/// padded with zeros. If `tlast` comes late, the extra octets are dropped.
#[derive(LogicBlock, Described, Default)]
pub(super) struct PacketChannel {
    /// The input stream of space packets.
    pub s_axis: Sink,
    /// High for one cycle to end the input's current packet, as if its latest octet had come with `tlast`. The next
    /// input octet then begins a new packet. Between packets, this input has no effect.
    pub abandon: Signal<In, Bit>,
    /// High if the next input octet is its packet's last according to the length field.
    pub expects_last: Signal<Out, Bit>,
    /// High for one cycle when a packet is padded, truncated or dropped.
    pub packet_error: Signal<Out, Bit>,
    /// High for one cycle when the framer begins a frame of any channel.
    pub frame_begins: Signal<In, Bit>,
    /// High while a complete frame waits to be sent.
    pub has_frame: Signal<Out, Bit>,
    /// The start address of the waiting frame in the ring buffer.
    pub frame_start: Signal<Out, Count>,
    /// The first header pointer of the waiting frame: the offset in octets of the first packet that begins in it.
    pub frame_pointer: Signal<Out, Bits<11>>,
    /// High for one cycle when the framer takes the waiting frame, and begins to read its data.
    pub take: Signal<In, Bit>,
    /// High while the framer reads a frame of this channel. The octets from `cursor` on must not be overwritten then.
    pub is_being_read: Signal<In, Bit>,
    /// High to read the octet at `cursor`.
    pub read: Signal<In, Bit>,
    /// High when the framer's pipeline advances. The octet of the previous read then moves to `read_octet`.
    pub advance: Signal<In, Bit>,
    /// The framer's read address in the ring buffer.
    pub cursor: Signal<In, Count>,
    /// The octet that was read, valid once the pipeline has advanced again after the `read`.
    pub read_octet: Signal<Out, Bits<8>>,
    /// The ring buffer of packet octets.
    ring: Ram<Bits<8>>,
    /// The ring buffer's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    fetched: Register<Bits<8>>,
    /// The address at which the next octet is written.
    write_pointer: Register<Count>,
    /// Counts the octets written to the open frame.
    fill: Phases,
    /// The start address of the open frame.
    base: Register<Count>,
    /// High once a packet has begun in the open frame.
    has_first: Register<Bit>,
    /// The offset in octets of the first packet that begins in the open frame. Valid while `has_first` is high.
    first: Register<Bits<11>>,
    /// High if the open frame holds user data, and not just the end of an idle packet.
    has_data: Register<Bit>,
    /// The number of frames that the framer has begun since the open frame first held user data. Frames that begin
    /// while a complete frame of this channel waits are not counted.
    age: Register<Count>,
    /// High in the cycle after the open frame's last octet was written.
    completed: Register<Bit>,
    /// High while a complete frame waits to be sent.
    waiting: Register<Bit>,
    /// The start address of the waiting frame.
    start: Register<Count>,
    /// The first header pointer of the waiting frame.
    pointer: Register<Bits<11>>,
    /// High if the next block of eight octets in the ring buffer is still in use, so writing must pause.
    almost_full: Register<Bit>,
    /// Bit i is set once the current packet's octet i has been written.
    seen: Register<Bits<6>>,
    /// During a packet's header, this register collects the length field. After the header, it is the number of the
    /// packet's octets that follow the next octet.
    remaining: Register<Bits<16>>,
    /// High while zeros are written to complete a packet whose `tlast` came early.
    padding: Register<Bit>,
    /// High while the input is discarded up to its `tlast`.
    dropping: Register<Bit>,
    /// High while an idle packet is being written.
    idling: Register<Bit>,
    /// The upper bits of the length field of an idle packet that would exactly complete the open frame. Bits 2:0 are
    /// bits 10:8 of the length field. Bit 3 is the sign, which is set if even the shortest idle packet does not fit.
    idle_length: Register<Bits<4>>,
    /// High if the octet taken in the previous cycle had a wrong packet version, or a `tlast` that disagreed with the
    /// length field.
    error: Register<Bit>,
    /// The index of the block of eight octets after the block that is being written.
    next_block: Signal<Local, Bits<9>>,
    /// High if the ring buffer can accept an octet.
    room: Signal<Local, Bit>,
    /// High if the open frame has waited FLUSH_FRAMES frame times, and must be completed with an idle packet.
    is_due: Signal<Local, Bit>,
    /// High while a packet of the input has begun, and its remaining octets must come from the input.
    is_inside_packet: Signal<Local, Bit>,
    /// High if an idle packet must be written before the next input packet.
    flushes: Signal<Local, Bit>,
    /// High when an input octet is transferred, unless the input is being discarded.
    taken: Signal<Local, Bit>,
    /// High if the input octet would begin a packet, but its version field is not 0, so it is not a space packet.
    wrong_version: Signal<Local, Bit>,
    /// High when an octet is written to the ring buffer.
    step: Signal<Local, Bit>,
    /// High if the octet to write is its packet's last according to the length field.
    ends: Signal<Local, Bit>,
    /// The octet to write: input data, zero padding, or part of an idle packet.
    octet: Signal<Local, Bits<8>>,
    /// The first four octets of an idle packet: APID 2047, and unsegmented (CCSDS 133.0-B-2 4.1.3).
    idle_header: Parameter<Bits<32>>,
    /// The value of every data octet of an idle packet.
    idle_data: Parameter<Bits<8>>,
    /// The length field of an idle packet that fills a frame's whole data field.
    longest_idle: Parameter<Bits<12>>,
    /// The low octet of an idle packet's length field is this value minus the offset at which that octet is written.
    idle_length_base: Parameter<Bits<8>>,
    /// The first header pointer of a frame in which no packet begins.
    no_packet_starts: Parameter<Bits<11>>,
    /// The number of frame times that a partly filled frame waits before an idle packet completes it.
    flush_frames: Parameter<Count>,
}

impl PacketChannel {
    /// `field` is the number of packet octets in each frame of this channel.
    pub fn new(layout: &Layout, field: usize) -> Self {
        let (address, flush) = (address_bits(layout), layout.config.flush_frames());
        Self {
            s_axis: Sink::new(8),
            frame_start: narrow(address),
            cursor: narrow(address),
            ring: Ram::block(8, 1 << address),
            write_pointer: Register::cleared(address),
            fill: Phases::new(field, 0),
            base: Register::cleared(address),
            first: Register::data(bits_for(field - 1)),
            age: Register::counter(flush),
            start: Register::cleared(address),
            pointer: Register::data(11),
            remaining: Register::data(16),
            fetched: Register::data(8),
            idle_length: Register::data(4),
            next_block: narrow(address - 3),
            idle_header: Parameter::sequence(&IDLE_HEADER),
            idle_data: Parameter::sequence(&[IDLE_DATA]),
            longest_idle: Parameter::number(field - SHORTEST_PACKET),
            idle_length_base: Parameter::code((field - SHORTEST_PACKET + 5) % 256),
            no_packet_starts: Parameter::pattern(11, NO_PACKET_STARTS),
            flush_frames: Parameter::number(flush),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for PacketChannel {
    fn update(&mut self) {
        self.next_block.next = self.write_pointer.q.val().get_bits::<9>(3) + 1;
        self.almost_full.d.next = (self.waiting.q.val()
            & (self.next_block.val() == self.start.q.val().get_bits::<9>(3)))
            | (self.is_being_read.val() & (self.next_block.val() == self.cursor.val().get_bits::<9>(3)));
        // Only one complete frame can wait.
        self.room.next = !self.almost_full.q.val() & !(self.waiting.q.val() & self.fill.ending.val());
        self.is_due.next = self.has_data.q.val() & self.age.q.val().reaches(self.flush_frames.val());
        self.flushes.next = self.is_due.val() & !self.seen.q.val().get_bit(0);
        self.s_axis.tready.next = self.dropping.q.val()
            | (self.room.val() & !self.padding.q.val() & !self.idling.q.val() & !self.flushes.val());
        self.s_axis.tready.next = self.s_axis.tready.val() & !self.abandon.val();
        self.taken.next = self.s_axis.tvalid.val() & self.s_axis.tready.val() & !self.dropping.q.val();
        self.wrong_version.next =
            !self.seen.q.val().get_bit(0) & self.s_axis.tdata.val().get_bits::<3>(5).any();
        self.step.next = (self.taken.val() & !self.wrong_version.val())
            | (self.room.val() & (self.padding.q.val() | self.idling.q.val()));
        self.ends.next = self.seen.q.val().get_bit(5) & !self.remaining.q.val().any();

        self.is_inside_packet.next =
            self.seen.q.val().get_bit(0) & !self.idling.q.val() & !self.padding.q.val();
        self.expects_last.next = self.is_inside_packet.val() & self.ends.val();

        self.error.d.next = (self.taken.val()
            & (self.wrong_version.val() | (self.s_axis.tlast.val() != self.ends.val())))
            | (self.abandon.val() & self.is_inside_packet.val());
        self.packet_error.next = self.error.q.val();
        if self.dropping.q.val() {
            self.dropping.d.next =
                !(self.s_axis.tvalid.val() & self.s_axis.tlast.val()) & !self.abandon.val();
        } else {
            self.dropping.d.next =
                self.taken.val() & !self.s_axis.tlast.val() & (self.wrong_version.val() | self.ends.val());
        }
        if self.step.val() {
            self.padding.d.next =
                !self.ends.val() & (self.padding.q.val() | (!self.idling.q.val() & self.s_axis.tlast.val()));
            self.idling.d.next = !self.ends.val() & self.idling.q.val();
        } else if self.flushes.val() {
            self.idling.d.next = true;
        } else if self.abandon.val() & self.is_inside_packet.val() {
            self.padding.d.next = true;
        }

        if !self.seen.q.val().get_bit(0) {
            self.idle_length.d.next =
                (self.longest_idle.val() - self.fill.index.val().get_bits::<12>(0)).get_bits::<4>(8);
        }
        if !self.idling.q.val() {
            self.octet.next = self.s_axis.tdata.val().get_bits::<8>(0);
            if self.padding.q.val() {
                self.octet.next = 0.into();
            }
        } else if !self.seen.q.val().get_bit(0) {
            self.octet.next = self.idle_header.val().get_bits::<8>(24);
        } else if !self.seen.q.val().get_bit(1) {
            self.octet.next = self.idle_header.val().get_bits::<8>(16);
        } else if !self.seen.q.val().get_bit(2) {
            self.octet.next = self.idle_header.val().get_bits::<8>(8);
        } else if !self.seen.q.val().get_bit(3) {
            self.octet.next = self.idle_header.val().get_bits::<8>(0);
        } else if self.seen.q.val().get_bit(5) {
            self.octet.next = self.idle_data.val();
        } else if self.idle_length.q.val().get_bit(3) {
            // If even the shortest idle packet does not fit, the shortest is written anyway, with a length field of
            // zero. It continues in the next frame.
            self.octet.next = 0.into();
        } else if self.seen.q.val().get_bit(4) {
            self.octet.next = self.idle_length_base.val() - self.fill.index.val().get_bits::<8>(0);
        } else {
            self.octet.next = bit_cast::<8, 3>(self.idle_length.q.val().get_bits::<3>(0));
        }

        self.ring.write.next = self.step.val();
        self.ring.write_address.next = self.write_pointer.q.val();
        self.ring.write_data.next = self.octet.val();
        self.ring.read.next = self.read.val();
        self.ring.read_address.next = self.cursor.val();
        if self.advance.val() {
            self.fetched.d.next = self.ring.read_data.val();
        }
        self.read_octet.next = self.fetched.q.val();
        self.fill.step.next = self.step.val();
        self.fill.cut.next = false;
        self.fill.restart.next = false;
        if self.step.val() {
            self.write_pointer.d.next = self.write_pointer.q.val() + 1;
            self.has_data.d.next = !self.fill.ending.val() & (self.has_data.q.val() | !self.idling.q.val());
            if self.seen.q.val().get_bit(5) {
                self.remaining.d.next = self.remaining.q.val() - 1;
            } else {
                // Shift the header through this register. Its last two octets, which are the length field, remain.
                self.remaining.d.next = (self.remaining.q.val() << 8) | bit_cast::<16, 8>(self.octet.val());
            }
        }
        if self.step.val() & self.ends.val() {
            self.seen.d.next = 0.into();
        } else if self.step.val() {
            self.seen.d.next = self.seen.q.val().shifted_in(true);
        }
        if !self.has_data.q.val() {
            self.age.d.next = 0.into();
        } else if self.frame_begins.val() & !self.waiting.q.val() & !self.is_due.val() {
            self.age.d.next = self.age.q.val() + 1;
        }

        self.completed.d.next = self.step.val() & self.fill.ending.val();
        self.has_first.d.next = (self.step.val() & !self.seen.q.val().get_bit(0))
            | (self.has_first.q.val() & !self.completed.q.val());
        if self.completed.q.val() | !self.has_first.q.val() {
            self.first.d.next = self.fill.index.val().get_bits::<11>(0);
        }
        self.waiting.d.next = self.completed.q.val() | (self.waiting.q.val() & !self.take.val());
        if self.completed.q.val() {
            // A frame's start address is copied from the write pointer, so an upset in an address does not persist.
            self.start.d.next = self.base.q.val();
            self.base.d.next = self.write_pointer.q.val();
            self.pointer.d.next = self.no_packet_starts.val();
            if self.has_first.q.val() {
                self.pointer.d.next = self.first.q.val();
            }
        }
        self.has_frame.next = self.waiting.q.val();
        self.frame_start.next = self.start.q.val();
        self.frame_pointer.next = self.pointer.q.val();
    }
}
