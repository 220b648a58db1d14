//! The checks of the packet assembly controller (ECSS-E-50-04 5.5.4).

use crate::signal::{constant, narrow};
use crate::storage::Register;
use rust_hdl::prelude::*;

/// The two flags of each of one virtual channel's 32 pairs of MAPs.
#[derive(LogicBlock)]
pub(super) struct Pac {
    /// FARM-1 has accepted a segment. The fields below have held for two clocks.
    pub arrived: Signal<In, Bit>,
    pub vcid: Signal<In, Bits<6>>,
    pub header: Signal<In, Bits<8>>,
    pub header_only: Signal<In, Bit>,
    /// Segments that have passed are being erased, so each unit that has begun may get a hole.
    pub erasing: Signal<In, Bit>,
    /// The segment is for this channel and may not pass.
    pub refuses: Signal<Out, Bit>,
    pub reassembling: Signal<Out, Bits<2048>>,
    pub lockout: Signal<Out, Bits<2048>>,
    begun: Register<Bits<32>>,
    locked: Register<Bits<32>>,
    addressed: Register<Bit>,
    /// The flags of the segment's own MAP.
    was_begun: Register<Bit>,
    was_locked: Register<Bit>,
    sound: Register<Bit>,
    /// A verdict is applied in the clock after it.
    apply: Register<Bit>,
    pair: Signal<Local, Bits<32>>,
    own_vcid: Constant<Bits<6>>,
}

impl Pac {
    pub fn new(vcid: u8) -> Self {
        Self {
            arrived: Signal::default(),
            vcid: Signal::default(),
            header: Signal::default(),
            header_only: Signal::default(),
            erasing: Signal::default(),
            refuses: Signal::default(),
            reassembling: narrow(32),
            lockout: narrow(32),
            begun: Register::default(),
            locked: Register::default(),
            addressed: Register::default(),
            was_begun: Register::default(),
            was_locked: Register::default(),
            sound: Register::default(),
            apply: Register::default(),
            pair: Signal::default(),
            own_vcid: constant(vcid.into()),
        }
    }
}

impl Logic for Pac {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("pac: Checks the order of the segments on each MAP.");
        self.addressed.d.next = self.vcid.val() == self.own_vcid.val();
        self.was_begun.d.next = self.begun.q.val().get_bit(self.header.val().get_bits::<5>(0).index());
        self.was_locked.d.next = self.locked.q.val().get_bit(self.header.val().get_bits::<5>(0).index());
        // Bit 7 marks a unit's last segment, bit 6 its first, and bit 5 a control MAP.
        if self.header.val().get_bit(5) {
            self.sound.d.next = self.header.val().get_bits::<2>(6).all() & self.header_only.val();
        } else {
            self.sound.d.next =
                !self.was_locked.q.val() & (self.header.val().get_bit(6) != self.was_begun.q.val());
        }
        self.refuses.next = self.addressed.q.val() & !self.sound.q.val();

        self.apply.d.next = self.arrived.val() & self.addressed.q.val();
        self.pair.next = bits::<32>(1) << self.header.val().get_bits::<5>(0);
        if self.erasing.val() {
            self.locked.d.next = self.locked.q.val() | self.begun.q.val();
        }
        if self.apply.q.val() & !self.sound.q.val() {
            self.locked.d.next = self.locked.d.val() | self.pair.val();
        } else if self.apply.q.val() {
            self.locked.d.next = self.locked.d.val() & !self.pair.val();
            self.begun.d.next = self.begun.q.val() | self.pair.val();
            if self.header.val().get_bit(7) {
                self.begun.d.next = self.begun.q.val() & !self.pair.val();
            }
        }
        self.reassembling.next = bit_cast::<2048, 32>(self.begun.q.val());
        self.lockout.next = bit_cast::<2048, 32>(self.locked.q.val());
    }
}
