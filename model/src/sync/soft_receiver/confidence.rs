//! The receiver's measure of evidence. A confidence of `n` bits means that random data would match as well once in
//! 2^n tries.

use alloc::vec::Vec;

/// The confidence, in bits, when one of `words` candidate words satisfies `checks` bits of redundancy. This is
/// `checks - log2(words)`, rounded down.
pub(super) fn of(words: f64, checks: usize) -> u32 {
    // A float's exponent is its base-2 logarithm, rounded down.
    let bits = ((words.to_bits() >> 52) as usize).saturating_sub(1022);
    checks.saturating_sub(bits) as u32
}

/// A table of the confidence, in bits, for each number of errors from 0 to `most`. The word has `length` symbols and
/// `checks` bits of redundancy, and each symbol has `values` possible wrong values.
pub fn by_errors(length: usize, values: usize, checks: usize, most: usize) -> Vec<u32> {
    let mut words = 1.0_f64;
    let confidence_bits = |errors: usize| {
        let confidence_bits = of(words, checks);
        words *= (values * (length - errors)) as f64 / (errors + 1) as f64;
        confidence_bits
    };
    (0..=most).map(confidence_bits).collect()
}
