//! From a Reed-Solomon word's syndromes to its errors: Berlekamp-Massey, a Chien search and Forney's formula.

use super::field::{self, ROOT_STEP, divide, multiply};

/// The most errors that either code corrects, or half as many as erasures.
const MOST: usize = 16;

/// A polynomial, the coefficient of z^0 first.
type Polynomial = [u8; 2 * MOST + 1];

/// b to the power `exponent`.
pub(crate) fn b(exponent: usize) -> u8 {
    field::power(ROOT_STEP * exponent)
}

/// Shows `found` the degree and the value of each error in a word of `length` symbols, and returns their number.
///
/// `erased` has distinct places, no more than there are syndromes. `at_each_place` gives a polynomial's value at each b^-i.
#[inline(always)]
pub(crate) fn errors(
    syndromes: &[u8],
    length: usize,
    erased: &[usize],
    at_each_place: impl Fn(&[u8]) -> [u8; 256],
    mut found: impl FnMut(usize, u8),
) -> Option<usize> {
    let first_root = 128 - syndromes.len() / 2;
    let mut known: Polynomial = core::array::from_fn(|degree| u8::from(degree == 0));
    for root in erased.iter().map(|place| b(length - 1 - place)) {
        (1..known.len()).rev().for_each(|degree| known[degree] ^= multiply(root, known[degree - 1]));
    }
    let (locator, count) = berlekamp_massey(syndromes, known, erased.len());
    if 2 * count > syndromes.len() + erased.len() {
        return None;
    }
    let values = at_each_place(&locator[..=count]);
    // An error in the virtual fill cannot be, so only the symbols that were sent are searched.
    let sent = &values[..length];
    if sent.iter().filter(|&&value| value == 0).count() != count {
        return None;
    }
    let mut evaluator = [0; 2 * MOST];
    for (degree, coefficient) in evaluator[..count].iter_mut().enumerate() {
        *coefficient = convolve(&locator, &syndromes[..=degree]);
    }
    let mut derivative = [0; 2 * MOST];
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

/// The sum of `polynomial[i]` times the `i`th of `values` from the end.
fn convolve(polynomial: &[u8], values: &[u8]) -> u8 {
    polynomial.iter().zip(values.iter().rev()).fold(0, |sum, (&a, &b)| sum ^ multiply(a, b))
}

/// The shortest recurrence that gives the syndromes, and its length. It is a multiple of `locator`,
/// the polynomial of the `erased` places.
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
