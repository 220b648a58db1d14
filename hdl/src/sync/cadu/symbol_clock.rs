//! The downlink's symbol clock.

use crate::prelude::*;

/// Divides the clock by a number that may change at the start of a period. The low half comes first, and the
/// high half has the odd clock.
#[derive(LogicBlock, Described, Default)]
pub(super) struct SymbolClock {
    /// It stands still until this is high.
    pub runs: Signal<In, Bit>,
    /// The clocks of a period. 0 and 1 act as 2 and 3.
    pub divider: Signal<In, Bits<24>>,
    /// Starts this half again. It is for a divider that changes at any other time.
    pub restart: Signal<In, Bit>,
    /// This is the high half.
    pub is_high: Signal<Out, Bit>,
    /// This clock is a period's last.
    pub period_ends: Signal<Out, Bit>,
    /// The clocks of this half so far, this one included.
    count: Register<Bits<23>>,
    /// This is the high half.
    high: Register<Bit>,
    /// This is its odd clock.
    odd: Register<Bit>,
    /// This clock counts.
    counts: Signal<Local, Bit>,
    /// It is the last of its half.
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
