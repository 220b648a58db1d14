//! The queue that lets a receiver's consumer stall.

use crate::signal::Count;
use crate::storage::{Ram, Register};
use crate::stream::Source;
use rust_hdl::prelude::*;

/// Sixteen octets, each with its `tlast`. It gives one every second clock at most.
#[derive(LogicBlock)]
pub(super) struct OctetQueue {
    pub push: Signal<In, Bit>,
    pub octet: Signal<In, Bits<8>>,
    pub last: Signal<In, Bit>,
    /// No packet is being pushed.
    pub idle: Signal<In, Bit>,
    /// Twelve or more octets waited a clock ago.
    pub crowded: Signal<Out, Bit>,
    pub m_axis: Source,
    ram: Ram<Bits<9>>,
    written: Register<Count>,
    taken: Register<Count>,
    high_water: Register<Bit>,
    waiting: Register<Bit>,
    drained: Register<Bit>,
    out: Register<Bits<9>>,
    full: Register<Bit>,
    load: Signal<Local, Bit>,
}

impl Default for OctetQueue {
    fn default() -> Self {
        Self {
            push: Signal::default(),
            octet: Signal::default(),
            last: Signal::default(),
            idle: Signal::default(),
            crowded: Signal::default(),
            m_axis: Source::new(8),
            ram: Ram::distributed(9, 16),
            written: Register::counter(15),
            taken: Register::counter(15),
            high_water: Register::default(),
            waiting: Register::default(),
            drained: Register::default(),
            out: Register::reset_to(9, 0x100.into()),
            full: Register::default(),
            load: Signal::default(),
        }
    }
}

impl Logic for OctetQueue {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("octet_queue: Holds octets while the consumer stalls.");
        self.load.next = self.waiting.q.val() & !self.full.q.val();
        self.ram.write.next = self.push.val();
        self.ram.write_address.next = self.written.q.val();
        self.ram.write_data.next = bit_cast::<9, 8>(self.octet.val()).replace_bit(8, self.last.val());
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
        } else if self.drained.q.val() & !self.out.q.val().get_bit(8) {
            // Only an upset leaves a packet open with nothing to come. One more octet closes it,
            // so that it does not swallow the next CLTU.
            self.out.d.next = self.out.q.val().replace_bit(8, true);
            self.full.d.next = true;
        }
        self.crowded.next = self.high_water.q.val();
        self.m_axis.tdata.next = bit_cast::<64, 9>(self.out.q.val());
        self.m_axis.tlast.next = self.out.q.val().get_bit(8);
        self.m_axis.tvalid.next = self.full.q.val();
    }
}
