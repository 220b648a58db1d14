//! The queue that lets a receiver's consumer stall.

use crate::parts::stream::Source;
use crate::prelude::*;

/// The place of `tlast` in an entry.
const LAST: usize = 8;

/// Holds sixteen octets while the consumer stalls. It gives one every second clock at most.
#[derive(LogicBlock, Described, Default)]
pub(super) struct OctetQueue {
    /// Appends an octet.
    pub push: Signal<In, Bit>,
    /// That octet.
    pub octet: Signal<In, Bits<8>>,
    /// It ends its packet.
    pub last: Signal<In, Bit>,
    /// No packet is being pushed.
    pub idle: Signal<In, Bit>,
    /// Twelve or more octets waited a clock ago.
    pub crowded: Signal<Out, Bit>,
    pub m_axis: Source,
    /// The entries: `tlast` above an octet.
    ram: Ram<Bits<9>>,
    /// Where the next entry goes.
    written: Register<Count>,
    /// Where the oldest is.
    taken: Register<Count>,
    /// Twelve or more wait.
    high_water: Register<Bit>,
    /// One or more waited a clock ago.
    waiting: Register<Bit>,
    /// No packet was being pushed a clock ago.
    drained: Register<Bit>,
    /// The entry that is offered, or that was offered last.
    out: Register<Bits<9>>,
    /// It is offered.
    full: Register<Bit>,
    /// The oldest entry moves to the output.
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
            // Only an upset leaves a packet open with nothing to come. One more octet closes it,
            // so that it does not swallow the next CLTU.
            self.out.d.next = self.out.q.val().replace_bit(LAST, true);
            self.full.d.next = true;
        }
        self.crowded.next = self.high_water.q.val();
        self.m_axis.tdata.next = bit_cast::<64, 9>(self.out.q.val());
        self.m_axis.tlast.next = self.out.q.val().get_bit(LAST);
        self.m_axis.tvalid.next = self.full.q.val();
    }
}
