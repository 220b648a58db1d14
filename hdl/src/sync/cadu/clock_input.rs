//! The downlink's symbol clock, when the transponder supplies it.

use crate::prelude::*;

/// Synchronizes the transponder's symbol clock, and finds its rising edges. The clock may stop at either level for any
/// length of time.
#[derive(LogicBlock, Described, Default)]
pub(super) struct ClockInput {
    /// The transponder's symbol clock, asynchronous.
    pub clock_pin: Signal<In, Bit>,
    /// `clock_pin`, synchronized.
    pub is_high: Signal<Out, Bit>,
    /// High for one cycle at each rising edge of the synchronized clock.
    pub rises: Signal<Out, Bit>,
    /// The clock pin, after two flip-flops.
    synchronizer: Register<Bit>,
    /// The level of the synchronized clock in the previous cycle.
    was_high: Register<Bit>,
}

impl ClockInput {
    pub fn new() -> Self {
        Self { synchronizer: Register::synchronizer(1), ..Self::default() }
    }
}

#[kernel]
impl Logic for ClockInput {
    fn update(&mut self) {
        self.synchronizer.d.next = self.clock_pin.val();
        self.was_high.d.next = self.synchronizer.q.val();
        self.is_high.next = self.synchronizer.q.val();
        self.rises.next = self.synchronizer.q.val() & !self.was_high.q.val();
    }
}
