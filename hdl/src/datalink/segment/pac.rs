//! The checks of the packet assembly controller (ECSS-E-50-04 5.5.4).

use crate::datalink::tc::layout::{BEGINS_UNIT, CONTROL_MAP, ENDS_UNIT, MAP_FIELD};
use crate::prelude::*;

/// The packet assembly controller of one virtual channel. It checks the order of the segments on each of 32
/// multiplexer access points (MAPs) (ECSS-E-50-04 5.5.4).
///
/// A unit is a message that is sent in segments on one MAP. MAPs 0 to 31 carry data, and control MAP 32 + m resets
/// data MAP m.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Pac {
    /// The segment header: the two sequence flags and the MAP identifier.
    pub header: Signal<In, Bits<8>>,
    /// High if the segment has no data after its header.
    pub header_only: Signal<In, Bit>,
    /// High if the segment is in order, or is a valid MAP reset. Valid two cycles after `header` and `header_only`.
    pub is_allowed: Signal<Out, Bit>,
    /// High for one cycle when the segment has been accepted, to update the state of its MAP.
    pub apply: Signal<In, Bit>,
    /// High with `apply` if earlier segments that had passed this check are erased from the buffer. Any unfinished
    /// unit may then have lost a segment.
    pub erased: Signal<In, Bit>,
    /// The Reassembly flag of each data MAP: set while the MAP has an unfinished unit.
    pub reassembling: Signal<Out, Bits<32>>,
    /// The Lockout flag of each data MAP: set while the MAP refuses segments, until its MAP reset.
    pub lockout: Signal<Out, Bits<32>>,
    /// One bit per data MAP: set while the MAP has an unfinished unit.
    begun: Register<Bits<32>>,
    /// One bit per data MAP: set while the MAP is locked out (5.5.4.4).
    locked: Register<Bits<32>>,
    /// High if the current segment's MAP has an unfinished unit.
    was_begun: Register<Bit>,
    /// High if the current segment's MAP is locked out.
    was_locked: Register<Bit>,
    /// High if the segment is in order, or is a valid MAP reset.
    allowed: Register<Bit>,
    /// One-hot: the data MAP that the segment is for, either directly or through its control MAP.
    map_select: Signal<Local, Bits<32>>,
    /// One bit per data MAP: set if the MAP is configured.
    valid_maps: Parameter<Bits<32>>,
}

impl Pac {
    /// `valid` has one item per data MAP, which is true if the MAP is configured.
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
            // A MAP reset is a segment with both sequence flags set (unsegmented) and no data (5.5.4.6).
            self.allowed.d.next = self.header.val().get_bits::<2>(BEGINS_UNIT).all() & self.header_only.val();
        } else {
            self.allowed.d.next =
                !self.was_locked.q.val() & (self.header.val().get_bit(BEGINS_UNIT) != self.was_begun.q.val());
        }
        self.is_allowed.next = self.allowed.q.val();

        self.map_select.next = bits::<32>(1) << self.header.val().get_bits::<5>(MAP_FIELD);
        if self.erased.val() {
            self.locked.d.next = self.locked.q.val() | self.begun.q.val();
        }
        // A segment that is not allowed locks its MAP out. So does a segment that caused an erasure, unless it begins
        // a unit, because the erased segments may belong to its own unit.
        if self.apply.val()
            & (!self.allowed.q.val() | (self.erased.val() & !self.header.val().get_bit(BEGINS_UNIT)))
        {
            self.locked.d.next = self.locked.d.val() | self.map_select.val();
        } else if self.apply.val() {
            self.locked.d.next = self.locked.d.val() & !self.map_select.val();
            self.begun.d.next = self.begun.q.val() | self.map_select.val();
            if self.header.val().get_bit(ENDS_UNIT) {
                self.begun.d.next = self.begun.q.val() & !self.map_select.val();
            }
        }
    }
}
