//! Withholds segments that could follow a gap, on a channel that has no packet assembly controller.

use crate::datalink::tc::layout::{BEGINS_UNIT, MAP_FIELD};
use crate::prelude::*;

/// Withholds segments that could follow a gap, on a virtual channel that has no packet assembly controller.
///
/// A unit is a message that is sent in segments on one multiplexer access point (MAP). When buffered segments are
/// erased, any unfinished unit may be left with a hole. So after an erasure, each MAP passes nothing until a segment
/// begins a new unit.
#[derive(LogicBlock, Described, Default)]
pub(super) struct HoleGuard {
    /// The segment header: the two sequence flags and the MAP identifier.
    pub header: Signal<In, Bits<8>>,
    /// High if the segment cannot follow a hole, and so may be delivered. Valid one cycle after `header`.
    pub is_allowed: Signal<Out, Bit>,
    /// High for one cycle when the segment has been accepted, to update the state of its MAP.
    pub apply: Signal<In, Bit>,
    /// High with `apply` if earlier segments that had passed this check are erased from the buffer.
    pub erased: Signal<In, Bit>,
    /// One bit per MAP: set if the MAP's current unit may have lost a segment.
    may_have_hole: Register<Bits<64>>,
    /// High if the segment begins a unit, or if its MAP's current unit has no hole.
    allowed: Register<Bit>,
    /// One bit per MAP: set if the MAP is configured.
    valid_maps: Parameter<Bits<64>>,
}

impl HoleGuard {
    /// `valid` has one item per MAP, which is true if the MAP is configured.
    pub fn new(valid: impl Iterator<Item = bool>) -> Self {
        Self { valid_maps: Parameter::table(valid), ..Self::default() }
    }
}

#[kernel]
impl Logic for HoleGuard {
    fn update(&mut self) {
        self.allowed.d.next = self.header.val().get_bit(BEGINS_UNIT)
            | !(self.may_have_hole.q.val() & self.valid_maps.val())
                .get_bit(self.header.val().get_bits::<6>(MAP_FIELD).index());
        self.is_allowed.next = self.allowed.q.val();
        if self.erased.val() {
            self.may_have_hole.d.next = !bits::<64>(0);
        }
        if self.apply.val() & self.header.val().get_bit(BEGINS_UNIT) {
            self.may_have_hole.d.next =
                self.may_have_hole.d.val() & !(bits::<64>(1) << self.header.val().get_bits::<6>(MAP_FIELD));
        }
    }
}
