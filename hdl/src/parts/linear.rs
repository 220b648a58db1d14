//! Linear maps over GF(2), from which the encoders and randomizers are built.

use crate::prelude::*;

/// A bit as the sum of some inputs: bit `i` of the mask says whether input `i` takes part.
pub(crate) type Sum = u128;

/// The sums of a linear function of `inputs` bits, found by trying each input alone.
pub(crate) fn sums_of(inputs: usize, outputs: usize, function: impl Fn(u128) -> u128) -> Vec<Sum> {
    let sum =
        |output| (0..inputs).fold(0, |sum, input| sum | (((function(1 << input) >> output) & 1) << input));
    (0..outputs).map(sum).collect()
}

/// A polynomial over GF(2) in words. Bit `i` is the coefficient of x^i.
pub(crate) fn polynomial(coefficients: u32) -> String {
    let term = |power| match power {
        0 => "1".to_string(),
        1 => "x".into(),
        _ => format!("x^{power}"),
    };
    (0..32).rev().filter(|power| (coefficients >> power) & 1 == 1).map(term).collect::<Vec<_>>().join(" + ")
}

// Each output bit is the XOR of some input bits. Its role says what that does.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Linear<const I: usize, const O: usize> {
    /// The bits that the network reads.
    pub x: Signal<In, Bits<I>>,
    /// Each bit is the XOR of some of those.
    pub y: Signal<Out, Bits<O>>,
    sums: Vec<Constant<Bits<I>>>,
    _role: Role,
}

impl<const I: usize, const O: usize> Linear<I, O> {
    /// `sums` starts with the least significant output.
    pub fn new(role: Role, inputs: usize, sums: &[Sum]) -> Self {
        let mask = |sum: &Sum| Constant::new(from_bits((0..inputs).map(|i| (sum >> i) & 1 == 1)));
        Self { x: narrow(inputs), y: narrow(sums.len()), sums: sums.iter().map(mask).collect(), _role: role }
    }
}

impl Linear<32, 32> {
    /// One step of a division by `generator`, which takes `width` bits of the dividend.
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
            "{purpose}: a step of the division by {}.\nThe input is the next {width} of the dividend's bits, the first \
             highest, above the remainder so far. The output is the new remainder.",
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
