//! A divider that keeps time when no symbols come.

use super::timing::Timing;
use crate::prelude::*;

/// Gives a pulse each time that `period` clocks have passed.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Ticker {
    /// The clocks from one tick to the next.
    pub period: Signal<In, Bits<64>>,
    /// Starts the current tick again.
    pub restart: Signal<In, Bit>,
    /// High for one clock at the end of each tick.
    pub tick: Signal<Out, Bit>,
    /// The clocks of the current tick. It starts at 2, because the comparison and the restart take a clock each.
    clocks: Register<Bits<64>>,
    /// `clocks` reached the period in the previous clock.
    elapsed: Register<Bit>,
}

impl Ticker {
    pub fn new(timing: Timing) -> Self {
        let clocks = Register::reset_to(timing.period_bits, 2.into());
        Self { period: narrow(timing.period_bits), clocks, ..Self::default() }
    }
}

#[kernel]
impl Logic for Ticker {
    fn update(&mut self) {
        self.clocks.d.next = self.clocks.q.val() + 1;
        if self.elapsed.q.val() | self.restart.val() {
            self.clocks.d.next = 2.into();
        }
        // The first count that has every bit of the period is the period itself. If the period has just become
        // shorter than the count, such a count still comes within two periods.
        self.elapsed.d.next = !(self.period.val() & !self.clocks.q.val()).any() & !self.elapsed.q.val();
        self.tick.next = self.elapsed.q.val();
    }
}
