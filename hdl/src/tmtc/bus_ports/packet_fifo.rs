//! The FIFO behind the registers PACKET_DATA, PACKET_LAST and PACKET_ROOM of one downlink channel.

use crate::parts::stream::Source;
use crate::prelude::*;
use crate::tmtc::map::PACKET_FIFO_OCTETS;

/// The width of a word's address in the FIFO, in bits.
const ADDRESS: usize = 9;
const _: () = assert!(PACKET_FIFO_OCTETS == 4 * ((1 << ADDRESS) - 1));
/// The bit of a FIFO entry that is set in the last word of a packet.
const LAST: usize = 32;
/// The bit of the number of free words that is set while at least half of the FIFO is free.
const HALF: usize = ADDRESS - 1;

/// Stores the words that software writes for one downlink channel, and gives them to the framer as a stream of octets.
///
/// The packet that software is writing is called the open packet. The framer gets it only when its last word has been
/// written, so an abort removes it without a trace. The exception is a packet that fills half of the FIFO, once the
/// packets before it have left. Such a packet is passed on as it is written, because it may be longer than the FIFO.
/// If it is aborted, the framer pads it with zeros.
#[derive(LogicBlock, Described, Default)]
pub(in crate::tmtc) struct PacketFifo {
    /// High for one cycle when the bus writes PACKET_DATA. Two writes to the core are at least three cycles apart.
    pub write: Signal<In, Bit>,
    /// High for one cycle when the bus writes PACKET_LAST.
    pub write_last: Signal<In, Bit>,
    /// The word that is written, with the first octet in bits 7:0.
    pub write_data: Signal<In, Bits<32>>,
    /// High if the bus writes all four octets of the word.
    pub is_whole_word: Signal<In, Bit>,
    /// High for one cycle to abandon the open packet.
    pub abandon: Signal<In, Bit>,
    /// High for one cycle to erase everything in the FIFO.
    pub erase: Signal<In, Bit>,
    /// High if the framer's next octet is its packet's last according to the length field.
    pub expects_last: Signal<In, Bit>,
    /// The packets, for the framer.
    pub m_axis: Source,
    /// High for one cycle when the FIFO is emptied. The framer must then end any packet that it has begun to take.
    pub empties: Signal<Out, Bit>,
    /// The value of the register PACKET_ROOM: the free room in octets.
    pub room: Signal<Out, Bits<32>>,
    /// High for one cycle when the free room has risen to half of the FIFO.
    pub has_made_room: Signal<Out, Bit>,
    /// High for one cycle when a write is ignored, because the FIFO is full or the write is not a whole word.
    pub ignores: Signal<Out, Bit>,
    /// High in the cycle after an open packet has been abandoned, or anything has been erased.
    pub packet_error: Signal<Out, Bit>,
    /// The FIFO's memory. Each entry has four octets, and the flag LAST.
    memory: Ram<Bits<33>>,
    /// The address at which the next word is written.
    write_pointer: Register<Bits<ADDRESS>>,
    /// The address after the last word that may go to the framer.
    released: Register<Bits<ADDRESS>>,
    /// The address from which the next word is read.
    read_pointer: Register<Bits<ADDRESS>>,
    /// The number of words that could still be written in the previous cycle.
    free: Register<Bits<ADDRESS>>,
    /// High if at least half of the FIFO was free two cycles ago.
    was_half_free: Register<Bit>,
    /// High while a packet is open: software has written a word of it, but not its last word.
    is_open: Register<Bit>,
    /// High while the open packet is passed on as it is written.
    passes_through: Register<Bit>,
    /// High in the cycle after an open packet has been abandoned, or anything has been erased.
    error: Register<Bit>,
    /// The valid bits of the word that is being sent: at the memory's output in bit 0, and in `word` in bit 1.
    loaded: Register<Bits<2>>,
    /// The memory's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    word: Register<Bits<33>>,
    /// The index within `word` of the octet that is being sent.
    index: Register<Bits<2>>,
    /// The octet that is offered to the framer.
    octet: Register<Bits<8>>,
    /// High if the offered octet is its packet's last. This is `tlast`.
    last: Register<Bit>,
    /// High while an octet is offered to the framer. This is `tvalid`.
    offered: Register<Bit>,
    /// High for one cycle when a word is written to the memory.
    appends: Signal<Local, Bit>,
    /// High if every released word has been read from the memory.
    has_caught_up: Signal<Local, Bit>,
    /// High for one cycle when the framer takes the last octet that is used of `word`.
    word_ends: Signal<Local, Bit>,
}

impl PacketFifo {
    pub fn new() -> Self {
        Self {
            m_axis: Source::new(8),
            memory: Ram::block(33, 1 << ADDRESS),
            free: Register::reset_to(ADDRESS, (PACKET_FIFO_OCTETS as u64 / 4).into()),
            was_half_free: Register::reset_to(1, true),
            word: Register::data(33),
            octet: Register::data(8),
            last: Register::data(1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for PacketFifo {
    fn update(&mut self) {
        self.appends.next =
            (self.write.val() | self.write_last.val()) & self.is_whole_word.val() & self.free.q.val().any();
        self.ignores.next = (self.write.val() | self.write_last.val()) & !self.appends.val();
        self.has_caught_up.next = self.read_pointer.q.val() == self.released.q.val();
        // While a packet passes through, the FIFO holds no other packet.
        self.empties.next = self.erase.val() | (self.abandon.val() & self.passes_through.q.val());
        self.error.d.next = ((self.abandon.val() | self.erase.val()) & self.is_open.q.val())
            | (self.erase.val() & (!self.has_caught_up.val() | self.loaded.q.val().get_bit(0)));
        self.packet_error.next = self.error.q.val();

        self.memory.write.next = self.appends.val();
        self.memory.write_address.next = bit_cast::<32, ADDRESS>(self.write_pointer.q.val());
        self.memory.write_data.next =
            bit_cast::<33, 32>(self.write_data.val()).replace_bit(LAST, self.write_last.val());
        if self.empties.val() {
            self.write_pointer.d.next = 0.into();
        } else if self.abandon.val() {
            self.write_pointer.d.next = self.released.q.val();
        } else if self.appends.val() {
            self.write_pointer.d.next = self.write_pointer.q.val() + 1;
        }
        if self.empties.val() {
            self.released.d.next = 0.into();
        } else if !self.is_open.q.val() | self.passes_through.q.val() {
            self.released.d.next = self.write_pointer.q.val();
        }
        if self.abandon.val() | self.erase.val() {
            self.is_open.d.next = false;
        } else if self.appends.val() {
            self.is_open.d.next = !self.write_last.val();
        }
        self.passes_through.d.next = self.is_open.q.val()
            & (self.passes_through.q.val()
                | (self.has_caught_up.val()
                    & !self.loaded.q.val().get_bit(0)
                    & !self.free.q.val().get_bit(HALF)));

        // One word always stays unused, so that a full FIFO differs from an empty one.
        self.free.d.next = self.read_pointer.q.val() + !self.write_pointer.q.val();
        self.room.next = bit_cast::<32, ADDRESS>(self.free.q.val()) << 2;
        self.was_half_free.d.next = self.free.q.val().get_bit(HALF);
        self.has_made_room.next = self.free.q.val().get_bit(HALF) & !self.was_half_free.q.val();

        self.memory.read.next = !self.has_caught_up.val() & !self.loaded.q.val().get_bit(0);
        self.memory.read_address.next = bit_cast::<32, ADDRESS>(self.read_pointer.q.val());
        if self.empties.val() {
            self.read_pointer.d.next = 0.into();
        } else if self.memory.read.val() {
            self.read_pointer.d.next = self.read_pointer.q.val() + 1;
        }
        self.word.d.next = self.memory.read_data.val();
        self.word_ends.next =
            self.offered.q.val() & self.m_axis.tready.val() & (self.last.q.val() | self.index.q.val().all());
        if self.empties.val() | self.word_ends.val() {
            self.loaded.d.next = 0.into();
            self.index.d.next = 0.into();
        } else {
            self.loaded.d.next =
                self.loaded.q.val().shifted_in(self.loaded.q.val().get_bit(0) | self.memory.read.val());
            if self.offered.q.val() & self.m_axis.tready.val() {
                self.index.d.next = self.index.q.val() + 1;
            }
        }
        if self.offered.q.val() {
            self.offered.d.next = !self.m_axis.tready.val() & !self.empties.val();
        } else {
            self.offered.d.next = self.loaded.q.val().get_bit(1) & !self.empties.val();
            self.octet.d.next =
                self.word.q.val().get_bits::<8>((bit_cast::<5, 2>(self.index.q.val()) << 3).index());
            // A packet's last word is used up to the end that the packet's length field gives.
            self.last.d.next =
                self.word.q.val().get_bit(LAST) & (self.index.q.val().all() | self.expects_last.val());
        }
        self.m_axis.tdata.next = bit_cast::<64, 8>(self.octet.q.val());
        self.m_axis.tlast.next = self.last.q.val();
        self.m_axis.tvalid.next = self.offered.q.val();
    }
}
