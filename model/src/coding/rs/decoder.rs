//! Table-driven Reed-Solomon decoding. `codec::ReedSolomon` is the simple version, without these tables.

use super::encoder::roots;
use super::errors::b;
use super::field;
use super::field::multiply;
use super::table::RsTable;
use crate::coding::randomizer::sequence::xor;
use crate::coding::rs;
use crate::config::{Basis, TmConfig};
use crate::simd::Kernel;
use alloc::vec::Vec;

/// Evaluates a polynomial at `N` fixed points at once. The result is linear in each coefficient, so it is the XOR
/// of one table row for each nibble of each coefficient.
#[derive(Clone, Debug)]
struct Evaluator<const N: usize>(Vec<[[u8; N]; 32]>);

impl<const N: usize> Evaluator<N> {
    /// Builds the tables. `term(place, coefficient, point)` is one coefficient's contribution to the value at one
    /// point.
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
    /// Computes the syndromes: evaluates a remainder, given as octets in the order sent, at the code's roots.
    syndromes: Evaluator<32>,
    /// The Chien search: evaluates an error locator at each b^-i, where b = α^11. The value is zero if the
    /// codeword's coefficient of z^i is in error.
    chien: Evaluator<256>,
    /// The vectorized search for errors, if the processor has AVX2.
    #[cfg(target_arch = "x86_64")]
    finder: Option<super::avx2::ErrorFinder>,
    basis: Basis,
    checks: usize,
    depth: usize,
    length: usize,
}

impl Decoder {
    /// A decoder for a link that has a Reed-Solomon code.
    pub fn new(config: &TmConfig) -> Self {
        Self::with_kernel(config, Kernel::best())
    }

    /// A decoder that uses the given instruction set. Every kernel gives the same results.
    pub fn with_kernel(config: &TmConfig, kernel: Kernel) -> Self {
        let (basis, checks, first_root) =
            (config.basis(), config.rs().check_symbols(), roots(config.rs()).start);
        Self {
            table: RsTable::new(config, kernel),
            #[cfg(target_arch = "x86_64")]
            finder: kernel.has_avx2().then(super::avx2::ErrorFinder::new),
            syndromes: Evaluator::new(checks, |place, octet, root| {
                multiply(field::from_octet(basis, octet), b((checks - 1 - place) * (first_root + root)))
            }),
            chien: Evaluator::new(checks / 2 + 1, |degree, coefficient, i| {
                multiply(coefficient, b(degree * (255 - i)))
            }),
            basis,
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
        if remainders[..received.len()] == *received {
            return Some([0; 8]);
        }
        xor(&mut remainders, received);
        let (mut counts, mut fixes) = ([0; 8], Vec::with_capacity(self.depth * self.checks / 2));
        for (codeword, count) in counts[..self.depth].iter_mut().enumerate() {
            let remainder: [u8; 32] =
                core::array::from_fn(|index| remainders[(index * self.depth + codeword) % 256]);
            let place = |degree: usize| self.length - (degree + 1) * self.depth + codeword;
            let fix = |degree, octet| fixes.push((place(degree), octet));
            if remainder != [0; 32] {
                *count = self.errors(&remainder, self.length / self.depth, &[], fix)?;
            }
        }
        for (place, octet) in fixes {
            codeblock[place] ^= octet;
        }
        Some(counts)
    }

    /// Corrects one codeword of any length, not interleaved, and returns how many symbols changed.
    ///
    /// `erased` holds the distinct indices of unreliable symbols. An erasure uses up one check symbol, and an
    /// error two.
    pub fn correct(&self, codeword: &mut [u8], erased: &[usize]) -> Option<usize> {
        let length = codeword.len();
        if !(self.checks..=255).contains(&length) || erased.len() > self.checks {
            return None;
        }
        let (information, received) = codeword.split_at(length - self.checks);
        let mut remainder = self.table.checks_of_one(information);
        xor(&mut remainder, received);
        self.errors(&remainder, length, erased, |degree, octet| codeword[length - 1 - degree] ^= octet)
    }

    /// Calls `found` with the degree and the value of each error. Returns the number of errors, or `None` if the
    /// codeword is uncorrectable.
    #[allow(unsafe_code)]
    fn errors(
        &self,
        remainder: &[u8; 32],
        length: usize,
        erased: &[usize],
        mut found: impl FnMut(usize, u8),
    ) -> Option<usize> {
        let syndromes = self.syndromes.evaluate(remainder);
        let sent = |degree, error| found(degree, field::to_octet(self.basis, error));
        #[cfg(target_arch = "x86_64")]
        if let (Some(finder), []) = (&self.finder, erased) {
            // SAFETY: there is a finder only if the processor has AVX2 and BMI2.
            return unsafe { finder.errors(&syndromes, self.checks, length, sent) };
        }
        rs::errors::errors(
            &syndromes[..self.checks],
            length,
            erased,
            |polynomial| self.at_each_place(polynomial),
            sent,
        )
    }

    /// Evaluates a polynomial at each b^-i. The polynomial can be longer than the Chien table only if there are
    /// erasures.
    fn at_each_place(&self, polynomial: &[u8]) -> [u8; 256] {
        let (low, high) = polynomial.split_at(polynomial.len().min(self.chien.0.len()));
        let mut values = self.chien.evaluate(low);
        if !high.is_empty() {
            for (i, (value, high)) in values.iter_mut().zip(self.chien.evaluate(high)).enumerate() {
                *value ^= multiply(high, b(low.len() * (255 - i)));
            }
        }
        values
    }
}
