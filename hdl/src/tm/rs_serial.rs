//! A Reed-Solomon divider with Berlekamp's bit-serial multiplier (PSS-04-103 appendix B).

use super::field::{Representation, coefficients};
use crate::delay::Delay;
use crate::linear::{Linear, sums_of};
use crate::signal::{Count, constant, narrow, optional};
use crate::storage::Register;
use rust_hdl::prelude::*;
use spacelink_model::config::TmConfig;

/// Divides interleaved codewords by the generator polynomial, a bit in each clock.
///
/// Bit k of z·g in the dual basis is the first bit of (z·a^k)·g. So one register that multiplies
/// itself by a, and one XOR for each coefficient, give all the products bit by bit. In the
/// conventional basis the same circuit gives the digits of a division by the field polynomial,
/// and a short filter multiplies that out again.
///
/// As in the octet-wide divider, the remainder runs one symbol behind and clears itself.
#[derive(LogicBlock)]
pub(super) struct SerialDivider {
    pub step: Signal<In, Bit>,
    /// With `step`: this is the last bit of a symbol.
    pub symbol_ends: Signal<In, Bit>,
    pub live: Signal<In, Bit>,
    pub checking: Signal<In, Bit>,
    pub data: Signal<In, Bit>,
    /// `data`, or a bit of a check symbol while `checking`.
    pub symbol: Signal<Out, Bit>,
    gathered: Register<Bits<8>>,
    multiplicand: Register<Bits<8>>,
    times_generator: Linear<8, 8>,
    products: Linear<8, 32>,
    lower: Delay<Bits<32>>,
    highest: Delay<Bit>,
    filter: Vec<Register<Bits<8>>>,
    remainder: Signal<Local, Bits<32>>,
    check: Signal<Local, Bit>,
    feedback: Signal<Local, Bits<8>>,
    lower_width: Constant<Count>,
    filter_taps: Constant<Bits<8>>,
}

impl SerialDivider {
    pub fn new(config: &TmConfig) -> Self {
        let field = Representation::new(config.basis());
        let first_bit = |factor| sums_of(8, 1, |octet| (field.scale(octet as u8, factor) >> 7).into());
        let products: Vec<_> = coefficients(config.rs()).into_iter().flat_map(first_bit).collect();
        let times_generator = |octet| field.scale(octet, field.generator);
        // The symbol that the multiplier spells 10000000 is the filter's impulse response.
        let spelling = |octet| {
            let multiples = std::iter::successors(Some(octet), |&z| Some(times_generator(z)));
            multiples.take(8).fold(0, |bits, z| (bits << 1) | (z >> 7))
        };
        let taps = (0..=255).find(|&octet| spelling(octet) == 0x80).unwrap_or_default() & 0x7F;
        Self {
            step: Signal::default(),
            symbol_ends: Signal::default(),
            live: Signal::default(),
            checking: Signal::default(),
            data: Signal::default(),
            symbol: Signal::default(),
            gathered: Register::data(7),
            multiplicand: Register::default(),
            times_generator: Linear::new(8, &sums_of(8, 8, |octet| times_generator(octet as u8).into())),
            products: Linear::new(8, &products),
            lower: Delay::new(products.len() - 1, 8 * config.interleave()),
            highest: Delay::new(1, 8 * (config.interleave() - 1)),
            filter: optional(taps != 0, || Register::cleared(7)),
            remainder: narrow(products.len()),
            check: Signal::default(),
            feedback: Signal::default(),
            lower_width: constant(products.len() - 1),
            filter_taps: constant(taps.into()),
        }
    }
}

impl Logic for SerialDivider {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("serial_divider: Reed-Solomon division, a bit in each clock.");
        self.products.x.next = self.multiplicand.q.val();
        self.remainder.next = (self.lower.q.val() << 1) ^ self.products.y.val();
        self.lower.shift.next = self.step.val();
        self.lower.live.next = self.live.val();
        self.lower.d.next = self.remainder.val();
        self.highest.shift.next = self.step.val();
        self.highest.live.next = self.live.val();
        self.highest.d.next = self.remainder.val().get_bit(self.lower_width.val().index());

        self.check.next = self.highest.q.val();
        for i in 0..self.filter.len() {
            self.check.next = self.check.val() ^ self.filter[i].q.val().get_bit(6);
            if self.step.val() & self.symbol_ends.val() {
                self.filter[i].d.next = 0.into();
            } else if self.step.val() & self.highest.q.val() {
                self.filter[i].d.next = (self.filter[i].q.val() << 1) ^ self.filter_taps.val();
            } else if self.step.val() {
                self.filter[i].d.next = self.filter[i].q.val() << 1;
            }
        }

        self.symbol.next = self.data.val();
        if self.checking.val() {
            self.symbol.next = self.check.val();
        }
        self.feedback.next = (self.gathered.q.val() << 1)
            .replace_bit(0, (self.data.val() ^ self.check.val()) & !self.checking.val());
        self.times_generator.x.next = self.multiplicand.q.val();
        if self.step.val() {
            self.gathered.d.next = self.feedback.val();
            if self.symbol_ends.val() {
                self.multiplicand.d.next = self.feedback.val();
            } else {
                self.multiplicand.d.next = self.times_generator.y.val();
            }
        }
    }
}
