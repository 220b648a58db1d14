//! What keeps holes out of units on a channel that has no packet assembly controller.

use crate::storage::Register;
use rust_hdl::prelude::*;

/// After an erasure, each MAP passes nothing until a segment begins a new unit (header bit 6).
#[derive(LogicBlock)]
pub(super) struct HoleGuard {
    pub header: Signal<In, Bits<8>>,
    /// A clock after the header: the segment cannot follow a hole.
    pub is_sound: Signal<Out, Bit>,
    /// The segment takes effect.
    pub apply: Signal<In, Bit>,
    /// With `apply`: segments that had passed are erased.
    pub erased: Signal<In, Bit>,
    holed: Register<Bits<64>>,
    sound: Register<Bit>,
    valid: Constant<Bits<64>>,
}

impl HoleGuard {
    /// `valid` has a bit for each MAP that exists.
    pub fn new(valid: Bits<64>) -> Self {
        Self {
            header: Signal::default(),
            is_sound: Signal::default(),
            apply: Signal::default(),
            erased: Signal::default(),
            holed: Register::default(),
            sound: Register::default(),
            valid: Constant::new(valid),
        }
    }
}

impl Logic for HoleGuard {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("hole_guard: Drops the rest of each unit that an erasure may have cut.");
        self.sound.d.next = self.header.val().get_bit(6)
            | !(self.holed.q.val() & self.valid.val()).get_bit(self.header.val().get_bits::<6>(0).index());
        self.is_sound.next = self.sound.q.val();
        if self.erased.val() {
            self.holed.d.next = !bits::<64>(0);
        }
        if self.apply.val() & self.header.val().get_bit(6) {
            self.holed.d.next = self.holed.d.val() & !(bits::<64>(1) << self.header.val().get_bits::<6>(0));
        }
    }
}
