//! A clock divider that keeps time even when no symbols arrive.

use super::timing::Timing;
use crate::prelude::*;

/// Gives a pulse, called a tick, every `period` cycles.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Ticker {
    /// The number of cycles from one tick to the next.
    pub period: Signal<In, Bits<64>>,
    /// High to restart the count towards the next tick.
    pub restart: Signal<In, Bit>,
    /// High for one cycle at the end of each period.
    pub tick: Signal<Out, Bit>,
    /// The cycle counter. It starts at 2, because the comparison and the restart take one cycle each.
    clocks: Register<Bits<64>>,
    /// High for one cycle after `clocks` has reached `period`.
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
        // The comparison only tests that every bit that is set in `period` is also set in the count. The first such
        // count is `period` itself. If `period` has just dropped below the count, such a count still comes within two
        // periods.
        self.elapsed.d.next = !(self.period.val() & !self.clocks.q.val()).any() & !self.elapsed.q.val();
        self.tick.next = self.elapsed.q.val();
    }
}
