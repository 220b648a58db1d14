//! The packets of one virtual channel, on their way into frames (132.0-B-3 4.2.2).

use crate::parts::phases::Phases;
use crate::parts::stream::Sink;
use crate::prelude::*;
use spacelink_model::internal::datalink::tm::{Layout, NO_PACKET_STARTS};
use spacelink_model::internal::packet::space::{IDLE_DATA, IDLE_HEADER, SHORTEST_PACKET};

/// The width of an address in a ring. The ring has 24 octets beside a frame, so that at full rate the
/// next frame is complete before this one has gone.
pub(super) fn address_bits(layout: &Layout) -> usize {
    bits_for(layout.field + 24 - 1)
}

/// Lays the space packets of one virtual channel end to end in a ring, and cuts that into the data fields of
/// frames (CCSDS 132.0-B-3 4.2.2).
///
/// The length field decides where a packet ends. Zeros follow an early `tlast`, and what comes between the
/// end and a late one is dropped.
#[derive(LogicBlock, Described, Default)]
pub(super) struct PacketChannel {
    /// The packets.
    pub s_axis: Sink,
    /// High for a clock when a packet is padded, cut or dropped.
    pub packet_error: Signal<Out, Bit>,
    /// A frame of any channel begins.
    pub frame_begins: Signal<In, Bit>,
    /// A complete frame waits.
    pub has_frame: Signal<Out, Bit>,
    /// Where that starts in the ring.
    pub frame_start: Signal<Out, Count>,
    /// Its first header pointer.
    pub frame_pointer: Signal<Out, Bits<11>>,
    /// It stops waiting, and its data is read from now on.
    pub take: Signal<In, Bit>,
    /// The ring is in use from `cursor` on.
    pub is_being_read: Signal<In, Bit>,
    /// Reads the octet at `cursor`.
    pub read: Signal<In, Bit>,
    /// The place that the reading has come to.
    pub cursor: Signal<In, Count>,
    /// That octet, from the next clock on.
    pub read_octet: Signal<Out, Bits<8>>,
    /// The octets of packets.
    ring: Ram<Bits<8>>,
    /// Where the next octet goes.
    written: Register<Count>,
    /// Counts the octets of the open frame.
    fill: Phases,
    /// Where the open frame starts.
    base: Register<Count>,
    /// A packet begins in the open frame.
    has_first: Register<Bit>,
    /// Where the first does.
    first: Register<Bits<11>>,
    /// The open frame holds more than the end of an idle packet.
    has_data: Register<Bit>,
    /// The frames that have begun since it did, while no frame of this channel waited.
    age: Register<Count>,
    /// A frame's last octet was written a clock ago.
    completed: Register<Bit>,
    /// A complete frame waits.
    waiting: Register<Bit>,
    /// Where that starts.
    start: Register<Count>,
    /// Its first header pointer.
    pointer: Register<Bits<11>>,
    /// The next eight octets of the ring are still needed.
    crowded: Register<Bit>,
    /// Bit i is set once the packet's octet i has been written.
    seen: Register<Bits<6>>,
    /// The length field, and then the octets of the packet that follow the next.
    left: Register<Bits<16>>,
    /// The packet has ended early, and zeros follow.
    padding: Register<Bit>,
    /// The input is dropped up to its `tlast`.
    dropping: Register<Bit>,
    /// An idle packet is being written.
    idling: Register<Bit>,
    /// The length field of one that would just complete the frame. The highest bit is its sign.
    idle_length: Register<Bits<12>>,
    /// The last beat taken was wrong.
    error: Register<Bit>,
    /// The eight octets of the ring after those that are being written.
    next_eight: Signal<Local, Bits<9>>,
    /// The ring can take an octet.
    room: Signal<Local, Bit>,
    /// The open frame has waited long enough.
    is_due: Signal<Local, Bit>,
    /// An idle packet comes before the next of the input.
    flushes: Signal<Local, Bit>,
    /// A beat of a packet is taken.
    taken: Signal<Local, Bit>,
    /// It begins something other than a space packet, whose version is 0.
    is_foreign: Signal<Local, Bit>,
    /// An octet is written.
    step: Signal<Local, Bit>,
    /// It is its packet's last.
    ends: Signal<Local, Bit>,
    /// That octet.
    octet: Signal<Local, Bits<8>>,
    /// The start of an idle packet: APID 2047, and unsegmented (CCSDS 133.0-B-2 4.1.3).
    idle_header: Parameter<Bits<32>>,
    /// Each octet of its data.
    idle_data: Parameter<Bits<8>>,
    /// The length field of one that fills a whole frame.
    longest_idle: Parameter<Bits<12>>,
    /// The pointer of a frame in which no packet begins.
    no_packet_starts: Parameter<Bits<11>>,
    /// The frame times that a part-filled frame waits.
    flush_frames: Parameter<Count>,
}

impl PacketChannel {
    pub fn new(layout: &Layout) -> Self {
        let (address, flush) = (address_bits(layout), layout.config.flush_frames());
        Self {
            s_axis: Sink::new(8),
            frame_start: narrow(address),
            cursor: narrow(address),
            ring: Ram::block(8, 1 << address),
            written: Register::cleared(address),
            fill: Phases::new(layout.field, 0),
            base: Register::cleared(address),
            first: Register::data(bits_for(layout.field - 1)),
            age: Register::counter(flush),
            start: Register::cleared(address),
            pointer: Register::data(11),
            left: Register::data(16),
            idle_length: Register::data(12),
            next_eight: narrow(address - 3),
            idle_header: Parameter::sequence(&IDLE_HEADER),
            idle_data: Parameter::sequence(&[IDLE_DATA]),
            longest_idle: Parameter::number(layout.field - SHORTEST_PACKET),
            no_packet_starts: Parameter::pattern(11, NO_PACKET_STARTS),
            flush_frames: Parameter::number(flush),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for PacketChannel {
    fn update(&mut self) {
        self.next_eight.next = self.written.q.val().get_bits::<9>(3) + 1;
        self.crowded.d.next = (self.waiting.q.val()
            & (self.next_eight.val() == self.start.q.val().get_bits::<9>(3)))
            | (self.is_being_read.val() & (self.next_eight.val() == self.cursor.val().get_bits::<9>(3)));
        // Only one complete frame can wait.
        self.room.next = !self.crowded.q.val() & !(self.waiting.q.val() & self.fill.ending.val());
        self.is_due.next = self.has_data.q.val() & self.age.q.val().reaches(self.flush_frames.val());
        self.flushes.next = self.is_due.val() & !self.seen.q.val().get_bit(0);
        self.s_axis.tready.next = self.dropping.q.val()
            | (self.room.val() & !self.padding.q.val() & !self.idling.q.val() & !self.flushes.val());
        self.taken.next = self.s_axis.tvalid.val() & self.s_axis.tready.val() & !self.dropping.q.val();
        self.is_foreign.next = !self.seen.q.val().get_bit(0) & self.s_axis.tdata.val().get_bits::<3>(5).any();
        self.step.next = (self.taken.val() & !self.is_foreign.val())
            | (self.room.val() & (self.padding.q.val() | self.idling.q.val()));
        self.ends.next = self.seen.q.val().get_bit(5) & !self.left.q.val().any();

        self.error.d.next =
            self.taken.val() & (self.is_foreign.val() | (self.s_axis.tlast.val() != self.ends.val()));
        self.packet_error.next = self.error.q.val();
        if self.dropping.q.val() {
            self.dropping.d.next = !(self.s_axis.tvalid.val() & self.s_axis.tlast.val());
        } else {
            self.dropping.d.next =
                self.taken.val() & !self.s_axis.tlast.val() & (self.is_foreign.val() | self.ends.val());
        }
        if self.step.val() {
            self.padding.d.next =
                !self.ends.val() & (self.padding.q.val() | (!self.idling.q.val() & self.s_axis.tlast.val()));
            self.idling.d.next = !self.ends.val() & self.idling.q.val();
        } else if self.flushes.val() {
            self.idling.d.next = true;
        }

        if !self.seen.q.val().get_bit(0) {
            self.idle_length.d.next = self.longest_idle.val() - self.fill.index.val().get_bits::<12>(0);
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
        } else if self.idle_length.q.val().get_bit(11) {
            // With no room even for the shortest idle packet, that runs on into the next frame.
            self.octet.next = 0.into();
        } else if self.seen.q.val().get_bit(4) {
            self.octet.next = self.idle_length.q.val().get_bits::<8>(0);
        } else {
            self.octet.next = bit_cast::<8, 3>(self.idle_length.q.val().get_bits::<3>(8));
        }

        self.ring.write.next = self.step.val();
        self.ring.write_address.next = self.written.q.val();
        self.ring.write_data.next = self.octet.val();
        self.ring.read.next = self.read.val();
        self.ring.read_address.next = self.cursor.val();
        self.read_octet.next = self.ring.read_data.val();
        self.fill.step.next = self.step.val();
        self.fill.cut.next = false;
        self.fill.restart.next = false;
        if self.step.val() {
            self.written.d.next = self.written.q.val() + 1;
            self.has_data.d.next = !self.fill.ending.val() & (self.has_data.q.val() | !self.idling.q.val());
            self.seen.d.next = self.seen.q.val().shifted_in(true);
            if self.ends.val() {
                self.seen.d.next = 0.into();
            }
            if self.seen.q.val().get_bit(5) {
                self.left.d.next = self.left.q.val() - 1;
            } else {
                // The header's last two octets stay, which are the length field.
                self.left.d.next = (self.left.q.val() << 8) | bit_cast::<16, 8>(self.octet.val());
            }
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
            // Each frame is read from where it was written, so an upset in an address does not last.
            self.start.d.next = self.base.q.val();
            self.base.d.next = self.written.q.val();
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
