//! Linear maps over GF(2), from which the encoders and randomizers are built.

use crate::prelude::*;

/// One output bit as the XOR of some inputs. Bit `i` of the mask is set if input `i` is included.
pub(crate) type Sum = u128;

/// Returns the XOR mask of each output of a linear function of `inputs` bits. The masks are found by calling the
/// function with one input bit set at a time.
pub(crate) fn sums_of(inputs: usize, outputs: usize, function: impl Fn(u128) -> u128) -> Vec<Sum> {
    let sum =
        |output| (0..inputs).fold(0, |sum, input| sum | (((function(1 << input) >> output) & 1) << input));
    (0..outputs).map(sum).collect()
}

/// Formats a polynomial over GF(2) as text, such as `x^2 + 1`. Bit `i` is the coefficient of x^i.
pub(crate) fn polynomial(coefficients: u32) -> String {
    let term = |power| match power {
        0 => "1".to_string(),
        1 => "x".into(),
        _ => format!("x^{power}"),
    };
    (0..32).rev().filter(|power| (coefficients >> power) & 1 == 1).map(term).collect::<Vec<_>>().join(" + ")
}

// An XOR network: each output bit is the XOR of some input bits. The `Role` of each instance describes its purpose
// in the Verilog.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Linear<const I: usize, const O: usize> {
    /// The input bits of the XOR network.
    pub x: Signal<In, Bits<I>>,
    /// The output bits. Each is the XOR of some bits of `x`.
    pub y: Signal<Out, Bits<O>>,
    sums: Vec<Constant<Bits<I>>>,
    _role: Role,
}

impl<const I: usize, const O: usize> Linear<I, O> {
    /// `sums` has the XOR mask of each output bit, with the least significant output first.
    pub fn new(role: Role, inputs: usize, sums: &[Sum]) -> Self {
        let mask = |sum: &Sum| Constant::new(from_bits((0..inputs).map(|i| (sum >> i) & 1 == 1)));
        Self { x: narrow(inputs), y: narrow(sums.len()), sums: sums.iter().map(mask).collect(), _role: role }
    }
}

impl Linear<32, 32> {
    /// Builds one step of a polynomial division by `generator`. The step takes `width` bits of the dividend.
    pub fn divider(name: &str, purpose: &str, generator: u32, width: usize) -> Self {
        let degree = generator.ilog2() as usize;
        let mask = (1 << degree) - 1;
        let sums = sums_of(degree + width, degree, |known| {
            (degree..degree + width).rev().fold(known & mask, |remainder, bit| {
                let feedback = ((remainder >> (degree - 1)) ^ (known >> bit)) & 1;
                ((remainder << 1) ^ (feedback * u128::from(generator))) & mask
            })
        });
        let purpose = format!(
            "{purpose}: one step of the polynomial division by {}.\nThe low bits of the input are the remainder so \
             far. Above them are the next {width} of the dividend's bits, with the first bit highest. The output \
             is the new remainder.",
            polynomial(generator)
        );
        Self::new(Role::new(name, purpose), degree + width, &sums)
    }
}

#[kernel]
impl<const I: usize, const O: usize> Logic for Linear<I, O> {
    fn update(&mut self) {
        self.y.next = 0.into();
        for i in 0..self.sums.len() {
            self.y.next = self.y.val().replace_bit(i, (self.x.val() & self.sums[i].val()).xor());
        }
    }
}
