//! A Reed-Solomon divider with Berlekamp's bit-serial multiplier (PSS-04-103 appendix B).

use super::field::{Representation, coefficients, describe};
use crate::parts::delay::Delay;
use crate::parts::linear::{Linear, sums_of};
use crate::prelude::*;
use spacelink_model::config::TmConfig;

/// Divides interleaved Reed-Solomon codewords by the generator polynomial, at one bit per cycle, using Berlekamp's
/// bit-serial multiplier (ESA PSS-04-103 appendix B).
///
/// Let b be the field element whose powers define the basis. In the dual basis, bit k of the product z * g is the first
/// bit of (z * b^k) * g. One register that multiplies itself by b in each step, and one XOR for each generator
/// coefficient g, therefore give all the products bit by bit. In the conventional basis, the same circuit gives the
/// digits of the product divided by the field polynomial, and a short filter multiplies by that polynomial to recover
/// the product.
///
/// The remainder lags by one symbol. Shifting the check symbols out leaves the remainder at zero, so the remainder
/// needs no reset.
#[derive(LogicBlock, Described, Default)]
pub(super) struct SerialDivider {
    /// High when a bit is transferred.
    pub step: Signal<In, Bit>,
    /// With `step`: the current bit is the last of its symbol.
    pub symbol_ends: Signal<In, Bit>,
    /// High once the remainder has been cleared after reset.
    pub live: Signal<In, Bit>,
    /// High if the current bit belongs to a check symbol.
    pub checking: Signal<In, Bit>,
    /// The current bit of the frame. Ignored while `checking` is high.
    pub data: Signal<In, Bit>,
    /// The output bit: `data`, or a bit of a check symbol while `checking` is high.
    pub symbol: Signal<Out, Bit>,
    /// Collects the bits of the next feedback symbol as they arrive.
    gathered: Register<Bits<8>>,
    /// The feedback symbol. After each bit, it is multiplied by the field element whose powers define the basis.
    multiplicand: Register<Bits<8>>,
    times_generator: Linear<8, 8>,
    products: Linear<8, 32>,
    /// All coefficients of the remainder except the highest. The delay line carries one bit of each coefficient.
    lower: Delay<Bits<32>>,
    /// The highest coefficient of the remainder, one bit at a time.
    highest: Delay<Bit>,
    /// Conventional basis only: the corrections that the earlier bits of the current symbol add to its later bits.
    filter: Optional<Register<Bits<8>>>,
    /// One bit of each coefficient of the next remainder, with the coefficient of z^0 in bit 0.
    remainder: Signal<Local, Bits<32>>,
    /// The current bit of the remainder's highest coefficient, in the basis in which it is transmitted.
    check: Signal<Local, Bit>,
    /// The bits of the next feedback symbol so far, including the current bit.
    feedback: Signal<Local, Bits<8>>,
    lower_width: Constant<Count>,
    /// The impulse response of the filter for the conventional basis.
    filter_taps: Parameter<Bits<8>>,
}

impl SerialDivider {
    pub fn new(config: &TmConfig) -> Self {
        let field = Representation::new(config.basis());
        let first_bit = |factor| sums_of(8, 1, |octet| (field.scale(octet as u8, factor) >> 7).into());
        let products: Vec<_> = coefficients(config.rs()).into_iter().flat_map(first_bit).collect();
        let times_generator = |octet| field.scale(octet, field.generator);
        // The filter's impulse response is the symbol for which the multiplier outputs the bits 10000000.
        let serial_bits = |octet| {
            let multiples = std::iter::successors(Some(octet), |&z| Some(times_generator(z)));
            multiples.take(8).fold(0, |bits, z| (bits << 1) | (z >> 7))
        };
        let taps = (0..=255).find(|&octet| serial_bits(octet) == 0x80).unwrap_or_default() & 0x7F;
        let role = |name, purpose| Role::new(name, format!("{purpose}\n{}", describe(config)));
        let of_products = "Computes the first bit of the product of a symbol and each of the generator's \
            coefficients. Bit 0 is for the coefficient of z^0.";
        Self {
            gathered: Register::data(7),
            times_generator: Linear::new(
                role("basis_multiplier", "Multiplies a symbol by the element whose powers define the basis."),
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
