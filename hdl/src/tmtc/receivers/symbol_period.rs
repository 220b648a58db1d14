//! The measurement of one receiver's symbol rate.

use super::timing::Timing;
use crate::prelude::*;

/// Measures how many clocks a tick lasts at one receiver, over each run of 32 or 64 symbols.
#[derive(LogicBlock, Described, Default)]
pub(super) struct SymbolPeriod {
    /// High for one clock for each symbol.
    pub symbol_valid: Signal<In, Bit>,
    /// While high, `period` does not change.
    pub holds: Signal<In, Bit>,
    /// The clocks of a tick, by the latest whole run of symbols.
    pub period: Signal<Out, Bits<64>>,
    /// The symbols of the current run.
    symbols: Register<Count>,
    /// A run ended in the previous clock.
    run_ended: Register<Bit>,
    /// The clocks of the current run.
    clocks: Register<Bits<64>>,
    /// The clocks of a tick, by the latest whole run of symbols.
    measured: Register<Bits<64>>,
    /// The count at the last symbol of a run.
    last_symbol: Parameter<Count>,
    ticks_log2: Constant<Bits<3>>,
}

impl SymbolPeriod {
    pub fn new(timing: Timing) -> Self {
        let ticks_log2 = timing.run_log2 - timing.tick_log2;
        Self {
            period: narrow(timing.period_bits),
            symbols: Register::cleared(timing.run_log2),
            last_symbol: Parameter::number((1 << timing.run_log2) - 1),
            clocks: Register::cleared(timing.period_bits + ticks_log2),
            measured: Register::cleared(timing.period_bits),
            ticks_log2: constant(ticks_log2),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for SymbolPeriod {
    fn update(&mut self) {
        if self.symbol_valid.val() {
            self.symbols.d.next = self.symbols.q.val() + 1;
        }
        self.run_ended.d.next = self.symbol_valid.val() & (self.symbols.q.val() == self.last_symbol.val());
        self.clocks.d.next = self.clocks.q.val() + 1;
        if self.run_ended.q.val() {
            self.clocks.d.next = 1.into();
        }
        if self.run_ended.q.val() & !self.holds.val() {
            self.measured.d.next = self.clocks.q.val() >> self.ticks_log2.val();
        }
        self.period.next = self.measured.q.val();
    }
}
