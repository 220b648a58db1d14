//! The receiver's measure of evidence: a *proof* of `n` means that chance does as well once in 2^n.

use alloc::vec::Vec;

/// The proof in meeting `checks` bits of redundancy with one of so many `words`.
pub(super) fn of(words: f64, checks: usize) -> u32 {
    // A float's exponent is its logarithm, rounded down.
    let bits = ((words.to_bits() >> 52) as usize).saturating_sub(1022);
    checks.saturating_sub(bits) as u32
}

/// The proof for each number of errors up to `most`, in `length` places with `values` wrong values
/// each.
pub fn by_errors(length: usize, values: usize, checks: usize, most: usize) -> Vec<u32> {
    let mut words = 1.0_f64;
    let confidence_bits = |errors: usize| {
        let confidence_bits = of(words, checks);
        words *= (values * (length - errors)) as f64 / (errors + 1) as f64;
        confidence_bits
    };
    (0..=most).map(confidence_bits).collect()
}
