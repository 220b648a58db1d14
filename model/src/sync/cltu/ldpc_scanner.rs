//! Soft detection of the start and tail sequences of an LDPC CLTU.

use super::iteration_budget::START_SYMBOLS;
use crate::coding::ldpc::tc::{AGREEING_PER_64, START_SHARE_LOG2};
use crate::soft;
use alloc::vec::Vec;

/// The bits of some octets as 1 and -1.
pub(super) fn signs(octets: &[u8]) -> Vec<i8> {
    soft::from_octets(octets).iter().map(|symbol| symbol.signum()).collect()
}

/// Correlates `values` with a start or tail sequence. Returns `Some(inverted)` if they match. The symbols with
/// the wrong sign may hold at most 2^-`share_log2` of the total magnitude, and enough symbols must have the right
/// sign. Both tests compare ratios, so they work at any amplitude.
pub(super) fn matches(values: &[i8], sequence: &[i8], share_log2: usize) -> Option<bool> {
    let products = || values.iter().zip(sequence).map(|(&value, &sign)| i16::from(value * sign));
    let (balance, total): (i16, i16) = (products().sum(), products().map(i16::abs).sum());
    let wrong = (total - balance.abs()) / 2;
    let agreeing =
        || products().filter(|product| product.signum() == balance.signum() && *product != 0).count();
    (wrong <= total >> share_log2 && 64 * agreeing() >= AGREEING_PER_64 * sequence.len())
        .then_some(balance < 0)
}

/// Tests every position of a stream for the start sequence.
#[derive(Clone, Debug)]
pub(super) struct Scanner {
    start: Vec<i8>,
    start_bits: u64,
    /// The latest `START_SYMBOLS` values, stored twice in a row, so that the window is one slice wherever it begins.
    window: [i8; 2 * START_SYMBOLS],
    oldest: usize,
    /// One bit for each value in the window, set if the value is above zero. The latest is in bit 0.
    ones: u64,
}

impl Scanner {
    pub fn new(start: &[u8]) -> Self {
        let start_bits = start.iter().fold(0, |bits, &octet| (bits << 8) | u64::from(octet));
        Self { start: signs(start), start_bits, window: [0; 2 * START_SYMBOLS], oldest: 0, ones: 0 }
    }

    /// Takes a channel value. If it ends a start sequence, says whether that is inverted.
    pub fn push(&mut self, value: i8) -> Option<bool> {
        (self.window[self.oldest], self.window[self.oldest + START_SYMBOLS]) = (value, value);
        self.oldest = (self.oldest + 1) % START_SYMBOLS;
        self.ones = (self.ones << 1) | u64::from(value > 0);
        // A quick first test: at nearly every position, too few of the signs match.
        let wrong = (self.ones ^ self.start_bits).count_ones() as usize;
        let may_match = wrong.max(START_SYMBOLS - wrong) >= AGREEING_PER_64;
        may_match.then(|| matches(&self.window[self.oldest..], &self.start, START_SHARE_LOG2))?
    }
}
