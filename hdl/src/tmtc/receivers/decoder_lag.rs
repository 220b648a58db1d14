//! The measurement of how far an LDPC decoder is behind its input.

use super::ticker::Ticker;
use super::timing::Timing;
use crate::prelude::*;

/// Measures an LDPC decoder's lag: the time since the last symbol of the codeword that it is decoding arrived. The unit
/// is the tick, which is a few symbol times.
///
/// A noisy codeword takes longer to decode than a clean one. The lag is subtracted from each frame's time stamp, so
/// that the stamps of one frame at different receivers differ only by the skew between those receivers.
#[derive(LogicBlock, Described, Default)]
pub(super) struct DecoderLag {
    /// High for one cycle for each received symbol.
    pub symbol_valid: Signal<In, Bit>,
    /// The length of a tick in cycles, at this receiver's symbol rate.
    pub period: Signal<In, Bits<64>>,
    /// High while the decoder has all the symbols of its current codeword.
    pub has_word: Signal<In, Bit>,
    /// The number of symbols that have arrived after the current codeword; valid while `has_word` is high.
    pub newer_symbols: Signal<In, Count>,
    /// The lag in ticks, limited to `most_lag`. The lag is zero while the decoder waits for symbols.
    pub lag: Signal<Out, Count>,
    ticker: Ticker,
    /// The number of ticks in which no symbol arrived, counted while `has_word` is high.
    silent_ticks: Register<Count>,
    /// The lag in ticks, before it is limited.
    total: Register<Count>,
    /// The lag in ticks, limited to `most_lag`.
    limited: Register<Count>,
    /// The maximum number of ticks that the merger waits for this decoder. Only a faulty input causes a longer lag.
    most_lag: Parameter<Count>,
    /// The base-2 logarithm of the number of symbols in a tick.
    tick_log2: Constant<Count>,
}

impl DecoderLag {
    pub fn new(timing: Timing) -> Self {
        Self {
            period: narrow(timing.period_bits),
            newer_symbols: narrow(11),
            lag: narrow(bits_for(timing.most_lag)),
            ticker: Ticker::new(timing),
            silent_ticks: Register::counter(timing.most_lag),
            total: Register::counter((2047 >> timing.tick_log2) + 2 * timing.most_lag),
            limited: Register::counter(timing.most_lag),
            most_lag: Parameter::number(timing.most_lag),
            tick_log2: constant(timing.tick_log2),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for DecoderLag {
    fn update(&mut self) {
        self.ticker.period.next = self.period.val();
        self.ticker.restart.next = self.symbol_valid.val();
        if !self.has_word.val() {
            self.silent_ticks.d.next = 0.into();
            self.total.d.next = 0.into();
        } else {
            if self.ticker.tick.val() & !self.silent_ticks.q.val().reaches(self.most_lag.val()) {
                self.silent_ticks.d.next = self.silent_ticks.q.val() + 1;
            }
            self.total.d.next =
                (self.newer_symbols.val() >> self.tick_log2.val()) + self.silent_ticks.q.val();
        }
        self.limited.d.next = self.total.q.val();
        if self.total.q.val() > self.most_lag.val() {
            self.limited.d.next = self.most_lag.val();
        }
        self.lag.next = self.limited.q.val();
    }
}
