//! A Reed-Solomon divider with Berlekamp's bit-serial multiplier (PSS-04-103 appendix B).

use super::field::{Representation, coefficients, describe};
use crate::parts::delay::Delay;
use crate::parts::linear::{Linear, sums_of};
use crate::prelude::*;
use spacelink_model::config::TmConfig;

/// Divides interleaved Reed-Solomon codewords by the generator, a bit in each clock, with Berlekamp's
/// multiplier (ESA PSS-04-103 appendix B).
///
/// Bit k of z * g in the dual basis is the first bit of (z * a^k) * g, where a is the basis's generator. So
/// one register that multiplies itself by a, and one XOR for each coefficient, give all the products bit by
/// bit. In the conventional basis the same circuit gives the digits of a division by the field polynomial,
/// and a short filter multiplies that out again.
///
/// The remainder runs one symbol behind. Sending the check symbols leaves it at zero, so it needs no reset.
#[derive(LogicBlock, Described, Default)]
pub(super) struct SerialDivider {
    /// A bit passes.
    pub step: Signal<In, Bit>,
    /// With `step`: this is the last bit of a symbol.
    pub symbol_ends: Signal<In, Bit>,
    /// The remainder has been emptied since reset.
    pub live: Signal<In, Bit>,
    /// The bit belongs to a check symbol.
    pub checking: Signal<In, Bit>,
    /// The frame's bit.
    pub data: Signal<In, Bit>,
    /// `data`, or a bit of a check symbol while `checking`.
    pub symbol: Signal<Out, Bit>,
    /// The bits so far of the next feedback symbol.
    gathered: Register<Bits<8>>,
    /// The feedback symbol, times the basis's generator for each bit that has passed.
    multiplicand: Register<Bits<8>>,
    times_generator: Linear<8, 8>,
    products: Linear<8, 32>,
    /// The remainder's coefficients but the highest, a bit of each.
    lower: Delay<Bits<32>>,
    /// Its highest coefficient.
    highest: Delay<Bit>,
    /// In the conventional basis: what earlier bits of this symbol add to the later ones.
    filter: Optional<Register<Bits<8>>>,
    /// A bit of each coefficient of the next remainder, that of z^0 lowest.
    remainder: Signal<Local, Bits<32>>,
    /// A bit of the highest coefficient, as it is sent.
    check: Signal<Local, Bit>,
    /// The feedback symbol with this bit.
    feedback: Signal<Local, Bits<8>>,
    lower_width: Constant<Count>,
    /// The filter's response to a one.
    filter_taps: Parameter<Bits<8>>,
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
        let role = |name, purpose| Role::new(name, format!("{purpose}\n{}", describe(config)));
        let of_products = "The first bit of a symbol's product with each of the generator's coefficients, that of z^0 lowest.";
        Self {
            gathered: Register::data(7),
            times_generator: Linear::new(
                role("basis_multiplier", "A symbol times the element whose powers define the basis."),
                8,
                &sums_of(8, 8, |octet| times_generator(octet as u8).into()),
            ),
            products: Linear::new(role("product_bits", of_products), 8, &products),
            lower: Delay::new(products.len() - 1, 8 * config.interleave()),
            highest: Delay::new(1, 8 * (config.interleave() - 1)),
            filter: Optional::when(taps != 0, || Register::cleared(7)),
            remainder: narrow(products.len()),
            lower_width: constant(products.len() - 1),
            filter_taps: Parameter::pattern(7, taps.into()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for SerialDivider {
    fn update(&mut self) {
        self.products.x.next = self.multiplicand.q.val();
        self.remainder.next = (self.lower.q.val() << 1) ^ self.products.y.val();
        self.lower.shift.next = self.step.val();
        self.lower.live.next = self.live.val();
        self.lower.d.next = self.remainder.val();
        self.highest.shift.next = self.step.val();
        self.highest.live.next = self.live.val();
        self.highest.d.next = self.remainder.val().get_bit(self.lower_width.val().index());

        self.check.next = self.highest.q.val();
        if self.filter.is_built() {
            self.check.next = self.check.val() ^ self.filter.q.val().get_bit(6);
            if self.step.val() & self.symbol_ends.val() {
                self.filter.d.next = 0.into();
            } else if self.step.val() & self.highest.q.val() {
                self.filter.d.next = (self.filter.q.val() << 1) ^ self.filter_taps.val();
            } else if self.step.val() {
                self.filter.d.next = self.filter.q.val() << 1;
            }
        }

        self.symbol.next = self.data.val();
        if self.checking.val() {
            self.symbol.next = self.check.val();
        }
        self.feedback.next =
            self.gathered.q.val().shifted_in((self.data.val() ^ self.check.val()) & !self.checking.val());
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
