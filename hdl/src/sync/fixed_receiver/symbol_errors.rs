//! Estimates the channel's symbol error rate.

use crate::prelude::*;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::conv::encoder::branches;
use spacelink_model::internal::sync::fixed_receiver::{COUNTER_BITS, decoder_latency};

/// Encodes the decoded bits again, and compares the first branch's symbols with those that were received.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Reencoder {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// The hard decision of the step's first symbol.
    pub hard: Signal<In, Bit>,
    /// The next decoded bit, which belongs to an earlier step.
    pub decoded: Signal<In, Bit>,
    /// High from the first decoded bit after reset on.
    pub is_valid: Signal<In, Bit>,
    /// High if the decoded bit's first symbol was received wrongly.
    pub is_wrong: Signal<Out, Bit>,
    /// Delays the hard decisions by the latency of the Viterbi decoder.
    received: DelayLine<Bit>,
    /// The previous six decoded bits, with the newest highest.
    previous: Register<Bits<6>>,
    /// The latest seven decoded bits, with the newest highest.
    latest: Signal<Local, Bits<7>>,
    /// The connection vector of the first branch. Bit 6 taps the newest bit.
    taps: Parameter<Bits<7>>,
    is_inverted: Constant<Bit>,
}

impl Reencoder {
    pub fn new(config: &TmConfig) -> Self {
        let (taps, is_inverted) = branches(config)[0];
        Self {
            received: DelayLine::new(1, decoder_latency(config)),
            taps: Parameter::pattern(7, taps.into()),
            is_inverted: Constant::new(is_inverted),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Reencoder {
    fn update(&mut self) {
        self.received.shift.next = self.step.val();
        self.received.live.next = self.is_valid.val();
        self.received.d.next = self.hard.val();
        self.latest.next = bit_cast::<7, 6>(self.previous.q.val()).replace_bit(6, self.decoded.val());
        if self.step.val() & self.is_valid.val() {
            self.previous.d.next = self.latest.val().get_bits::<6>(1);
        }
        self.is_wrong.next =
            (self.latest.val() & self.taps.val()).xor() ^ self.is_inverted.val() ^ self.received.q.val();
    }
}

/// Counts the wrong symbols among each 4095 that are compared.
#[derive(LogicBlock, Described, Default)]
pub(super) struct ErrorCounter {
    /// High for one cycle for each symbol that is compared.
    pub compares: Signal<In, Bit>,
    /// With `compares`: high if the symbol is wrong.
    pub is_wrong: Signal<In, Bit>,
    /// The number of wrong symbols among the latest 4095.
    pub symbol_errors: Signal<Out, Bits<COUNTER_BITS>>,
    /// `compares`, one cycle later.
    counts: Register<Bit>,
    /// `is_wrong`, one cycle later.
    was_wrong: Register<Bit>,
    /// The number of symbols that have been compared. The last of each 4096 only ends the count.
    compared: Register<Bits<COUNTER_BITS>>,
    /// The number of wrong symbols so far.
    errors: Register<Bits<COUNTER_BITS>>,
    /// The latest complete count of wrong symbols.
    latest: Register<Bits<COUNTER_BITS>>,
}

#[kernel]
impl Logic for ErrorCounter {
    fn update(&mut self) {
        self.counts.d.next = self.compares.val();
        self.was_wrong.d.next = self.is_wrong.val();
        if self.counts.q.val() {
            self.compared.d.next = self.compared.q.val() + 1;
        }
        if self.counts.q.val() & self.compared.q.val().all() {
            self.latest.d.next = self.errors.q.val();
            self.errors.d.next = 0.into();
        } else if self.counts.q.val() & self.was_wrong.q.val() {
            self.errors.d.next = self.errors.q.val() + 1;
        }
        self.symbol_errors.next = self.latest.q.val();
    }
}
