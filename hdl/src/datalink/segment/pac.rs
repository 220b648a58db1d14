//! The checks of the packet assembly controller (ECSS-E-50-04 5.5.4).

use crate::datalink::tc::layout::{BEGINS_UNIT, CONTROL_MAP, ENDS_UNIT, MAP_FIELD};
use crate::prelude::*;

/// The packet assembly controller of one virtual channel: it checks the order of the segments on each of 32
/// MAPs (ECSS-E-50-04 5.5.4).
#[derive(LogicBlock, Described, Default)]
pub(super) struct Pac {
    /// The segment header.
    pub header: Signal<In, Bits<8>>,
    /// The segment has no data.
    pub header_only: Signal<In, Bit>,
    /// Two clocks after those: the segment is in order, or is a valid MAP reset.
    pub is_sound: Signal<Out, Bit>,
    /// The segment takes effect.
    pub apply: Signal<In, Bit>,
    /// With `apply`: segments that had passed are erased, so any unit that has begun may get a hole.
    pub erased: Signal<In, Bit>,
    /// The Reassembly flag of each data MAP.
    pub reassembling: Signal<Out, Bits<32>>,
    /// Its Lockout flag.
    pub lockout: Signal<Out, Bits<32>>,
    /// A bit for each data MAP: it is inside a unit.
    begun: Register<Bits<32>>,
    /// A bit for each data MAP: it is locked out (5.5.4.4).
    locked: Register<Bits<32>>,
    /// The segment's own MAP is inside a unit.
    was_begun: Register<Bit>,
    /// It is locked out.
    was_locked: Register<Bit>,
    /// The segment is in order, or is a valid MAP reset.
    sound: Register<Bit>,
    /// A one for the segment's pair of a data MAP and a control MAP.
    pair: Signal<Local, Bits<32>>,
    /// A bit for each data MAP that exists.
    valid_maps: Parameter<Bits<32>>,
}

impl Pac {
    /// `valid` has a bit for each data MAP that exists.
    pub fn new(valid: impl Iterator<Item = bool>) -> Self {
        Self { valid_maps: Parameter::table(valid), ..Self::default() }
    }
}

#[kernel]
impl Logic for Pac {
    fn update(&mut self) {
        self.reassembling.next = self.begun.q.val() & self.valid_maps.val();
        self.lockout.next = self.locked.q.val() & self.valid_maps.val();
        self.was_begun.d.next =
            self.reassembling.val().get_bit(self.header.val().get_bits::<5>(MAP_FIELD).index());
        self.was_locked.d.next =
            self.lockout.val().get_bit(self.header.val().get_bits::<5>(MAP_FIELD).index());
        if self.header.val().get_bit(CONTROL_MAP) {
            // A MAP reset is a whole unit with no data (5.5.4.6).
            self.sound.d.next = self.header.val().get_bits::<2>(BEGINS_UNIT).all() & self.header_only.val();
        } else {
            self.sound.d.next =
                !self.was_locked.q.val() & (self.header.val().get_bit(BEGINS_UNIT) != self.was_begun.q.val());
        }
        self.is_sound.next = self.sound.q.val();

        self.pair.next = bits::<32>(1) << self.header.val().get_bits::<5>(MAP_FIELD);
        if self.erased.val() {
            self.locked.d.next = self.locked.q.val() | self.begun.q.val();
        }
        // The segment that caused an erasure may follow the hole too, unless it begins a unit.
        if self.apply.val()
            & (!self.sound.q.val() | (self.erased.val() & !self.header.val().get_bit(BEGINS_UNIT)))
        {
            self.locked.d.next = self.locked.d.val() | self.pair.val();
        } else if self.apply.val() {
            self.locked.d.next = self.locked.d.val() & !self.pair.val();
            self.begun.d.next = self.begun.q.val() | self.pair.val();
            if self.header.val().get_bit(ENDS_UNIT) {
                self.begun.d.next = self.begun.q.val() & !self.pair.val();
            }
        }
    }
}
