//! The FIFO that lets the consumer of a CLTU receiver stall.

use crate::parts::stream::Source;
use crate::prelude::*;

/// The bit position of `tlast` in a FIFO entry.
const LAST: usize = 8;

/// A FIFO of 16 octets, which holds data while the consumer stalls. The output rate is at most one octet in every
/// two cycles.
#[derive(LogicBlock, Described, Default)]
pub(super) struct OctetQueue {
    /// High for one cycle to write an octet to the FIFO.
    pub push: Signal<In, Bit>,
    /// The octet to write; valid while `push` is high.
    pub octet: Signal<In, Bits<8>>,
    /// High if `octet` is the last of its packet; valid while `push` is high.
    pub last: Signal<In, Bit>,
    /// High while the writer is between packets.
    pub idle: Signal<In, Bit>,
    /// The almost-full flag: the FIFO held twelve or more octets in the previous cycle.
    pub crowded: Signal<Out, Bit>,
    pub m_axis: Source,
    /// The FIFO's memory. An entry has `tlast` in bit 8 and the octet in bits 7:0.
    ram: Ram<Bits<9>>,
    /// The write pointer: the address of the next entry to be written.
    written: Register<Count>,
    /// The read pointer: the address of the oldest entry.
    taken: Register<Count>,
    /// High if the FIFO held twelve or more octets in the previous cycle.
    high_water: Register<Bit>,
    /// High if the FIFO was not empty in the previous cycle.
    waiting: Register<Bit>,
    /// High if the writer was between packets, and wrote nothing, in the previous cycle.
    drained: Register<Bit>,
    /// The output register: the entry that is on `m_axis`, or that was there last.
    out: Register<Bits<9>>,
    /// High while the output register holds an entry that the consumer has not taken.
    full: Register<Bit>,
    /// High if the oldest entry moves to the output register in this cycle.
    load: Signal<Local, Bit>,
}

impl OctetQueue {
    pub fn new() -> Self {
        Self {
            m_axis: Source::new(8),
            ram: Ram::distributed(9, 16),
            written: Register::counter(15),
            taken: Register::counter(15),
            out: Register::reset_to(9, 0x100.into()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for OctetQueue {
    fn update(&mut self) {
        self.load.next = self.waiting.q.val() & !self.full.q.val();
        self.ram.write.next = self.push.val();
        self.ram.write_address.next = self.written.q.val();
        self.ram.write_data.next = bit_cast::<9, 8>(self.octet.val()).replace_bit(LAST, self.last.val());
        self.ram.read.next = self.load.val();
        self.ram.read_address.next = self.taken.q.val();
        if self.push.val() {
            self.written.d.next = self.written.q.val() + 1;
        }
        self.waiting.d.next = self.written.q.val() != self.taken.q.val();
        self.high_water.d.next = (self.written.q.val() - self.taken.q.val()).get_bits::<2>(2).all();
        self.drained.d.next = self.idle.val() & !self.push.val();

        if self.load.val() {
            self.taken.d.next = self.taken.q.val() + 1;
            self.out.d.next = self.ram.read_data.val();
            self.full.d.next = true;
        } else if self.full.q.val() {
            self.full.d.next = !self.m_axis.tready.val();
        } else if self.drained.q.val() & !self.out.q.val().get_bit(LAST) {
            // The output packet has had no `tlast`, but no more data will come. Only an upset can cause this. Send
            // one more octet with `tlast`, so that the next CLTU does not become part of this packet.
            self.out.d.next = self.out.q.val().replace_bit(LAST, true);
            self.full.d.next = true;
        }
        self.crowded.next = self.high_water.q.val();
        self.m_axis.tdata.next = bit_cast::<64, 9>(self.out.q.val());
        self.m_axis.tlast.next = self.out.q.val().get_bit(LAST);
        self.m_axis.tvalid.next = self.full.q.val();
    }
}
