//! The checks of the packet assembly controller (ECSS-E-50-04 5.5.4).

use crate::storage::Register;
use rust_hdl::prelude::*;

/// The two flags of each of one virtual channel's 32 pairs of MAPs.
///
/// Bit 7 of a segment header marks a unit's last segment, bit 6 its first, and bit 5 a control MAP.
#[derive(LogicBlock)]
pub(super) struct Pac {
    pub header: Signal<In, Bits<8>>,
    pub header_only: Signal<In, Bit>,
    /// Two clocks after those: the segment is in order, or is a valid MAP reset.
    pub is_sound: Signal<Out, Bit>,
    /// The segment takes effect.
    pub apply: Signal<In, Bit>,
    /// With `apply`: segments that had passed are erased, so any unit that has begun may get a hole.
    pub erased: Signal<In, Bit>,
    pub reassembling: Signal<Out, Bits<32>>,
    pub lockout: Signal<Out, Bits<32>>,
    begun: Register<Bits<32>>,
    locked: Register<Bits<32>>,
    /// The flags of the segment's own MAP.
    was_begun: Register<Bit>,
    was_locked: Register<Bit>,
    sound: Register<Bit>,
    pair: Signal<Local, Bits<32>>,
    valid: Constant<Bits<32>>,
}

impl Pac {
    /// `valid` has a bit for each data MAP that exists.
    pub fn new(valid: Bits<32>) -> Self {
        Self {
            header: Signal::default(),
            header_only: Signal::default(),
            is_sound: Signal::default(),
            apply: Signal::default(),
            erased: Signal::default(),
            reassembling: Signal::default(),
            lockout: Signal::default(),
            begun: Register::default(),
            locked: Register::default(),
            was_begun: Register::default(),
            was_locked: Register::default(),
            sound: Register::default(),
            pair: Signal::default(),
            valid: Constant::new(valid),
        }
    }
}

impl Logic for Pac {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("pac: Checks the order of the segments on each MAP.");
        self.reassembling.next = self.begun.q.val() & self.valid.val();
        self.lockout.next = self.locked.q.val() & self.valid.val();
        self.was_begun.d.next = self.reassembling.val().get_bit(self.header.val().get_bits::<5>(0).index());
        self.was_locked.d.next = self.lockout.val().get_bit(self.header.val().get_bits::<5>(0).index());
        if self.header.val().get_bit(5) {
            self.sound.d.next = self.header.val().get_bits::<2>(6).all() & self.header_only.val();
        } else {
            self.sound.d.next =
                !self.was_locked.q.val() & (self.header.val().get_bit(6) != self.was_begun.q.val());
        }
        self.is_sound.next = self.sound.q.val();

        self.pair.next = bits::<32>(1) << self.header.val().get_bits::<5>(0);
        if self.erased.val() {
            self.locked.d.next = self.locked.q.val() | self.begun.q.val();
        }
        // The segment that caused an erasure may follow the hole too, unless it begins a unit.
        if self.apply.val() & (!self.sound.q.val() | (self.erased.val() & !self.header.val().get_bit(6))) {
            self.locked.d.next = self.locked.d.val() | self.pair.val();
        } else if self.apply.val() {
            self.locked.d.next = self.locked.d.val() & !self.pair.val();
            self.begun.d.next = self.begun.q.val() | self.pair.val();
            if self.header.val().get_bit(7) {
                self.begun.d.next = self.begun.q.val() & !self.pair.val();
            }
        }
    }
}
