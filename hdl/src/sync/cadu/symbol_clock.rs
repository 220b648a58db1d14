//! The downlink's symbol clock.

use crate::prelude::*;

/// Divides the clock by `divider`, which may change at the start of a period. The output is low for floor(divider /
/// 2) cycles, and then high for the rest of the period.
#[derive(LogicBlock, Described, Default)]
pub(super) struct SymbolClock {
    /// The enable: the divider counts only while this is high.
    pub runs: Signal<In, Bit>,
    /// The period, in clock cycles. The values 0 and 1 act as 2 and 3.
    pub divider: Signal<In, Bits<24>>,
    /// Restarts the current half period. Use it when `divider` changes at any time other than the start of a
    /// period.
    pub restart: Signal<In, Bit>,
    /// The divided clock: high during the second half of the period.
    pub is_high: Signal<Out, Bit>,
    /// High in the last cycle of each period.
    pub period_ends: Signal<Out, Bit>,
    /// The number of cycles in this half period so far, including the current one.
    count: Register<Bits<23>>,
    /// High during the second half of the period.
    high: Register<Bit>,
    /// High in the extra cycle that an odd divider adds to the high half. The counter pauses in that cycle.
    odd: Register<Bit>,
    /// High if the counter is enabled in this cycle.
    counts: Signal<Local, Bit>,
    /// High in the last cycle of each half period.
    half_ends: Signal<Local, Bit>,
}

impl SymbolClock {
    pub fn new() -> Self {
        Self { count: Register::reset_to(23, 1.into()), high: Register::reset_to(1, true), ..Self::default() }
    }
}

#[kernel]
impl Logic for SymbolClock {
    fn update(&mut self) {
        self.counts.next = self.runs.val() & !self.odd.q.val();
        self.half_ends.next = self.counts.val()
            & (self.count.q.val().get_bits::<22>(1) == self.divider.val().get_bits::<22>(2))
            & (self.count.q.val().get_bit(0) | !self.divider.val().get_bit(1));
        self.odd.d.next = self.half_ends.val() & !self.high.q.val() & self.divider.val().get_bit(0);
        self.high.d.next = self.high.q.val() ^ self.half_ends.val();
        if self.half_ends.val() | self.restart.val() {
            self.count.d.next = 1.into();
        } else if self.counts.val() {
            self.count.d.next = self.count.q.val() + 1;
        }
        self.is_high.next = self.high.q.val();
        self.period_ends.next = self.half_ends.val() & self.high.q.val();
    }
}
