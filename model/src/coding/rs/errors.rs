//! Finds the errors in a Reed-Solomon word from its syndromes, by Berlekamp-Massey, a Chien search and Forney's
//! formula.

use super::field::{self, ROOT_STEP, divide, multiply};

/// The most errors that either code corrects. Twice as many erasures can be corrected.
pub(super) const MAX_ERRORS: usize = 16;

/// A polynomial, the coefficient of z^0 first.
type Polynomial = [u8; 2 * MAX_ERRORS + 1];

/// b = α^11 to the power `exponent`. The code's roots are powers of b.
pub(crate) fn b(exponent: usize) -> u8 {
    field::power(ROOT_STEP * exponent)
}

/// Calls `found` with the degree and the value of each error in a word of `length` symbols. Returns the number of
/// errors, or `None` if the word is uncorrectable.
///
/// `erased` holds distinct symbol indices, and no more of them than there are syndromes. `at_each_place` must
/// evaluate a polynomial at each b^-i.
#[inline(always)]
pub(crate) fn errors(
    syndromes: &[u8],
    length: usize,
    erased: &[usize],
    at_each_place: impl Fn(&[u8]) -> [u8; 256],
    mut found: impl FnMut(usize, u8),
) -> Option<usize> {
    let first_root = 128 - syndromes.len() / 2;
    let mut erasure_locator: Polynomial = core::array::from_fn(|degree| u8::from(degree == 0));
    for root in erased.iter().map(|place| b(length - 1 - place)) {
        (1..erasure_locator.len())
            .rev()
            .for_each(|degree| erasure_locator[degree] ^= multiply(root, erasure_locator[degree - 1]));
    }
    let (locator, count) = berlekamp_massey(syndromes, erasure_locator, erased.len());
    if 2 * count > syndromes.len() + erased.len() {
        return None;
    }
    let values = at_each_place(&locator[..=count]);
    // The virtual fill is not sent and so cannot hold an error. Only the symbols that were sent are searched.
    let sent = &values[..length];
    if sent.iter().filter(|&&value| value == 0).count() != count {
        return None;
    }
    let mut evaluator = [0; 2 * MAX_ERRORS];
    for (degree, coefficient) in evaluator[..count].iter_mut().enumerate() {
        *coefficient = convolve(&locator, &syndromes[..=degree]);
    }
    let mut derivative = [0; 2 * MAX_ERRORS];
    (0..count).step_by(2).for_each(|degree| derivative[degree] = locator[degree + 1]);
    let (numerators, denominators) =
        (at_each_place(&evaluator[..count]), at_each_place(&derivative[..count]));
    let mut changed = 0;
    for degree in (0..sent.len()).filter(|&degree| sent[degree] == 0 && numerators[degree] != 0) {
        let scale = b(degree * (256 - first_root));
        let error = multiply(scale, divide(numerators[degree], denominators[degree]));
        found(degree, error);
        changed += 1;
    }
    Some(changed)
}

/// One term of a convolution: the sum over `i` of `polynomial[i]` times `values[values.len() - 1 - i]`.
fn convolve(polynomial: &[u8], values: &[u8]) -> u8 {
    polynomial.iter().zip(values.iter().rev()).fold(0, |sum, (&a, &b)| sum ^ multiply(a, b))
}

/// Returns the error-and-erasure locator, which is the shortest linear recurrence that generates the syndromes,
/// and its length. The result is a multiple of the argument `locator`, which is the locator of `erased` erasures.
fn berlekamp_massey(syndromes: &[u8], mut locator: Polynomial, erased: usize) -> (Polynomial, usize) {
    let (mut previous, mut previous_length, mut previous_discrepancy) = (locator, erased, 1);
    let (mut length, mut shift) = (erased, 1);
    for step in erased..syndromes.len() {
        let discrepancy = convolve(&locator[..=length], &syndromes[..=step]);
        if discrepancy != 0 {
            let (before, scale) = (locator, divide(discrepancy, previous_discrepancy));
            for (coefficient, &old) in locator[shift..].iter_mut().zip(&previous[..=previous_length]) {
                *coefficient ^= multiply(scale, old);
            }
            if 2 * length <= step + erased {
                (previous, previous_length, previous_discrepancy) = (before, length, discrepancy);
                (length, shift) = (step + 1 + erased - length, 0);
            }
        }
        shift += 1;
    }
    (locator, length)
}
