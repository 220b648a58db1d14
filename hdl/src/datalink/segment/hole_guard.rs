//! What keeps holes out of units on a channel that has no packet assembly controller.

use crate::datalink::tc::layout::{BEGINS_UNIT, MAP_FIELD};
use crate::prelude::*;

/// Keeps holes out of units on a channel with no packet assembly controller. After an erasure, each MAP
/// passes nothing until a segment begins a new unit.
#[derive(LogicBlock, Described, Default)]
pub(super) struct HoleGuard {
    /// The segment header.
    pub header: Signal<In, Bits<8>>,
    /// A clock after the header: the segment cannot follow a hole.
    pub is_sound: Signal<Out, Bit>,
    /// The segment takes effect.
    pub apply: Signal<In, Bit>,
    /// With `apply`: segments that had passed are erased.
    pub erased: Signal<In, Bit>,
    /// A bit for each MAP: its unit may have a hole.
    holed: Register<Bits<64>>,
    /// The segment begins a unit, or its MAP has no hole.
    sound: Register<Bit>,
    /// A bit for each MAP that exists.
    valid_maps: Parameter<Bits<64>>,
}

impl HoleGuard {
    /// `valid` has a bit for each MAP that exists.
    pub fn new(valid: impl Iterator<Item = bool>) -> Self {
        Self { valid_maps: Parameter::table(valid), ..Self::default() }
    }
}

#[kernel]
impl Logic for HoleGuard {
    fn update(&mut self) {
        self.sound.d.next = self.header.val().get_bit(BEGINS_UNIT)
            | !(self.holed.q.val() & self.valid_maps.val())
                .get_bit(self.header.val().get_bits::<6>(MAP_FIELD).index());
        self.is_sound.next = self.sound.q.val();
        if self.erased.val() {
            self.holed.d.next = !bits::<64>(0);
        }
        if self.apply.val() & self.header.val().get_bit(BEGINS_UNIT) {
            self.holed.d.next =
                self.holed.d.val() & !(bits::<64>(1) << self.header.val().get_bits::<6>(MAP_FIELD));
        }
    }
}
