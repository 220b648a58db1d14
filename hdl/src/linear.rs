//! Linear maps over GF(2), from which the encoders and randomizers are built.

use crate::signal::{from_bits, narrow};
use rust_hdl::prelude::*;

/// A bit as the sum of some inputs: bit `i` of the mask says whether input `i` takes part.
pub(crate) type Sum = u128;

/// The sums of a linear function of `inputs` bits, found by trying each input alone.
pub(crate) fn sums_of(inputs: usize, outputs: usize, function: impl Fn(u128) -> u128) -> Vec<Sum> {
    let sum =
        |output| (0..inputs).fold(0, |sum, input| sum | (((function(1 << input) >> output) & 1) << input));
    (0..outputs).map(sum).collect()
}

/// Each output bit is the XOR of some input bits.
#[derive(LogicBlock)]
pub(crate) struct Linear<const I: usize, const O: usize> {
    pub x: Signal<In, Bits<I>>,
    pub y: Signal<Out, Bits<O>>,
    sums: Vec<Constant<Bits<I>>>,
}

impl<const I: usize, const O: usize> Linear<I, O> {
    /// `sums` starts with the least significant output.
    pub fn new(inputs: usize, sums: &[Sum]) -> Self {
        let mask = |sum: &Sum| Constant::new(from_bits((0..inputs).map(|i| (sum >> i) & 1 == 1)));
        Self { x: narrow(inputs), y: narrow(sums.len()), sums: sums.iter().map(mask).collect() }
    }
}

impl<const I: usize, const O: usize> Logic for Linear<I, O> {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("linear: A linear map over GF(2).");
        self.y.next = 0.into();
        for i in 0..self.sums.len() {
            self.y.next = self.y.val().replace_bit(i, (self.x.val() & self.sums[i].val()).xor());
        }
    }
}
