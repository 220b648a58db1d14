//! How far an LDPC decoder is behind its input.

use super::ticker::Ticker;
use super::timing::Timing;
use crate::prelude::*;

/// Says how long ago the last symbol came of the codeword that an LDPC decoder works on.
///
/// A noisy codeword takes longer to decode than a clean one. With this lag taken off, the copies of a frame get
/// time stamps that differ only by the skew between the receivers.
#[derive(LogicBlock, Described, Default)]
pub(super) struct DecoderLag {
    /// High for one clock for each symbol.
    pub symbol_valid: Signal<In, Bit>,
    /// The clocks of a tick at this receiver.
    pub period: Signal<In, Bits<64>>,
    /// High while the decoder has all the symbols of the codeword that it works on.
    pub has_word: Signal<In, Bit>,
    /// The symbols that have come after that codeword, valid with `has_word`.
    pub newer_symbols: Signal<In, Count>,
    /// The lag in ticks, up to a limit. It is zero while the decoder waits for symbols.
    pub lag: Signal<Out, Count>,
    ticker: Ticker,
    /// The ticks without any symbol that have passed while the decoder worked.
    silent_ticks: Register<Count>,
    /// The lag in ticks, without the limit.
    total: Register<Count>,
    /// The lag in ticks, up to the limit.
    limited: Register<Count>,
    /// The most ticks that the merger waits for this decoder. Only a faulty input makes it lag more.
    most_lag: Parameter<Count>,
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
