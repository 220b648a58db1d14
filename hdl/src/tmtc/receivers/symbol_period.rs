//! The measurement of one receiver's symbol rate.

use super::timing::Timing;
use crate::prelude::*;

/// Measures the length of a tick (the merger's time unit, a few symbols) in cycles, at one receiver's symbol rate. Each
/// measurement is the mean over a run of 32 or 64 consecutive symbols.
#[derive(LogicBlock, Described, Default)]
pub(super) struct SymbolPeriod {
    /// High for one cycle for each symbol.
    pub symbol_valid: Signal<In, Bit>,
    /// While this input is high, `period` keeps its value, and the result of a run that ends is discarded.
    pub holds: Signal<In, Bit>,
    /// The length of a tick in cycles, measured over the latest complete run of symbols.
    pub period: Signal<Out, Bits<64>>,
    /// The number of symbols so far in the current run.
    symbols: Register<Count>,
    /// High for one cycle after the last symbol of a run.
    run_ended: Register<Bit>,
    /// The number of cycles so far in the current run.
    clocks: Register<Bits<64>>,
    /// The length of a tick in cycles, measured over the latest complete run of symbols.
    measured: Register<Bits<64>>,
    /// The value of `symbols` when the last symbol of a run arrives.
    last_symbol: Parameter<Count>,
    /// The base-2 logarithm of the number of ticks in a run.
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
