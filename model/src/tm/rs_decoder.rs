//! Reed-Solomon decoding: Berlekamp-Massey, a Chien search and Forney's formula.

use super::field::{self, ROOT_STEP, divide, multiply};
use super::rs_encoder::roots;
use super::rs_table::RsTable;
use crate::config::{Basis, TmConfig};
use crate::sequence::xor;
use alloc::vec::Vec;

/// The most errors that either code corrects.
const MOST: usize = 16;

/// A polynomial, the coefficient of z^0 first.
type Polynomial = [u8; 2 * MOST + 1];

/// b to the power `exponent`.
fn b(exponent: usize) -> u8 {
    field::power(ROOT_STEP * exponent)
}

/// Evaluates a polynomial at `N` fixed points at once. The result is linear in each coefficient,
/// so it is the sum of one table row for each half of each.
#[derive(Clone, Debug)]
struct Evaluator<const N: usize>(Vec<[[u8; N]; 32]>);

impl<const N: usize> Evaluator<N> {
    /// `term(place, coefficient, point)` is one coefficient's part of the value at one point.
    fn new(coefficients: usize, term: impl Fn(usize, u8, usize) -> u8) -> Self {
        let nibble = |row: usize| (if row < 16 { row } else { row << 4 }) as u8;
        let rows =
            |place| core::array::from_fn(|row| core::array::from_fn(|point| term(place, nibble(row), point)));
        Self((0..coefficients).map(rows).collect())
    }

    fn evaluate(&self, coefficients: &[u8]) -> [u8; N] {
        let mut values = [0; N];
        for (rows, &coefficient) in self.0.iter().zip(coefficients) {
            xor(&mut values, &rows[usize::from(coefficient % 16)]);
            xor(&mut values, &rows[usize::from(16 + coefficient / 16)]);
        }
        values
    }
}

/// Corrects interleaved, and perhaps shortened, codeblocks.
#[derive(Clone, Debug)]
pub struct Decoder {
    table: RsTable,
    /// From a remainder, as octets in the order sent, to its values at the code's roots.
    syndromes: Evaluator<32>,
    /// From a locator to its values at b^-i, which vanish where the coefficient of z^i is wrong.
    chien: Evaluator<256>,
    basis: Basis,
    first_root: usize,
    checks: usize,
    depth: usize,
    length: usize,
}

impl Decoder {
    /// A decoder for a link that has a Reed-Solomon code.
    pub fn new(config: &TmConfig) -> Self {
        let (basis, checks, first_root) =
            (config.basis(), config.rs().check_symbols(), roots(config.rs()).start);
        Self {
            table: RsTable::new(config),
            syndromes: Evaluator::new(checks, |place, octet, root| {
                multiply(field::from_octet(basis, octet), b((checks - 1 - place) * (first_root + root)))
            }),
            chien: Evaluator::new(checks / 2 + 1, |degree, coefficient, i| {
                multiply(coefficient, b(degree * (255 - i)))
            }),
            basis,
            first_root,
            checks,
            depth: config.interleave(),
            length: config.codeblock_length(),
        }
    }

    /// Corrects a codeblock in place, and returns how many symbols changed in each codeword.
    ///
    /// Gives `None`, and leaves the codeblock as it was, if any codeword is beyond correction.
    pub fn decode(&self, codeblock: &mut [u8]) -> Option<[usize; 8]> {
        if codeblock.len() != self.length {
            return None;
        }
        let (frame, received) = codeblock.split_at(self.length - self.depth * self.checks);
        let mut remainders = self.table.checks(frame);
        for (index, row) in received.chunks_exact(self.depth).enumerate() {
            remainders.iter_mut().zip(row).for_each(|(remainder, octet)| remainder[index] ^= octet);
        }
        let (mut counts, mut fixes) = ([0; 8], Vec::new());
        for (codeword, remainder) in
            remainders.iter().enumerate().filter(|(_, remainder)| **remainder != [0; 32])
        {
            let place = |degree: usize| self.length - (degree + 1) * self.depth + codeword;
            counts[codeword] = self.errors(remainder, |degree, octet| fixes.push((place(degree), octet)))?;
        }
        for (place, octet) in fixes {
            codeblock[place] ^= octet;
        }
        Some(counts)
    }

    /// Shows `found` the degree and the value of each error, and returns their number.
    fn errors(&self, remainder: &[u8; 32], mut found: impl FnMut(usize, u8)) -> Option<usize> {
        let syndromes = &self.syndromes.evaluate(remainder)[..self.checks];
        let (locator, count) = berlekamp_massey(syndromes);
        if count > self.checks / 2 {
            return None;
        }
        let values = self.chien.evaluate(&locator[..=count]);
        // An error in the virtual fill cannot be, so only the symbols that were sent are searched.
        let sent = &values[..self.length / self.depth];
        if sent.iter().filter(|&&value| value == 0).count() != count {
            return None;
        }
        let mut evaluator = [0; MOST];
        for (degree, coefficient) in evaluator[..count].iter_mut().enumerate() {
            *coefficient = convolve(&locator, &syndromes[..=degree]);
        }
        let mut derivative = [0; MOST];
        (0..count).step_by(2).for_each(|degree| derivative[degree] = locator[degree + 1]);
        let (numerators, denominators) =
            (self.chien.evaluate(&evaluator[..count]), self.chien.evaluate(&derivative[..count]));
        for degree in (0..sent.len()).filter(|&degree| sent[degree] == 0) {
            let scale = b(degree * (256 - self.first_root));
            let error = multiply(scale, divide(numerators[degree], denominators[degree]));
            found(degree, field::to_octet(self.basis, error));
        }
        Some(count)
    }
}

/// The sum of `polynomial[i]` times the `i`th of `values` from the end.
fn convolve(polynomial: &[u8], values: &[u8]) -> u8 {
    polynomial.iter().zip(values.iter().rev()).fold(0, |sum, (&a, &b)| sum ^ multiply(a, b))
}

/// The shortest recurrence that gives the syndromes, and its length.
fn berlekamp_massey(syndromes: &[u8]) -> (Polynomial, usize) {
    let mut locator: Polynomial = [0; 2 * MOST + 1];
    locator[0] = 1;
    let (mut previous, mut previous_length, mut previous_discrepancy) = (locator, 0, 1);
    let (mut length, mut shift) = (0, 1);
    for step in 0..syndromes.len() {
        let discrepancy = convolve(&locator[..=length], &syndromes[..=step]);
        if discrepancy != 0 {
            let (before, scale) = (locator, divide(discrepancy, previous_discrepancy));
            for (coefficient, &old) in locator[shift..].iter_mut().zip(&previous[..=previous_length]) {
                *coefficient ^= multiply(scale, old);
            }
            if 2 * length <= step {
                (previous, previous_length, previous_discrepancy) = (before, length, discrepancy);
                (length, shift) = (step + 1 - length, 0);
            }
        }
        shift += 1;
    }
    (locator, length)
}
