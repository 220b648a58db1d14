//! The parity-check matrices. Each has two rows of four circulants, with one entry a row in each.

use super::field::scale;
use alloc::vec::Vec;
use core::array::from_fn;

/// A code, by its construction and its length in bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Code {
    /// The (128,64) irregular repeat-accumulate code of 3.2.
    Ira128,
    /// The unconstrained (128,64) code of 3.3.
    Unconstrained128,
    /// The constrained (128,64) code of 3.3.
    Constrained128,
    /// The constrained (256,128) code of 3.3.
    Constrained256,
    /// The constrained (512,256) code of 3.3.
    Constrained512,
}

/// One row of a matrix.
#[derive(Clone, Debug)]
pub(super) struct Check {
    pub symbols: [usize; 4],
    /// For each of those symbols, the product of its coefficient with every value.
    pub products: [[u8; 256]; 4],
}

/// The powers of α in each row. The last entries of the first and last rows stand in column 16,
/// where the circulants put them.
const IRA: [[u8; 4]; 8] = [
    [182, 8, 173, 0],
    [89, 0, 9, 81],
    [0, 173, 182, 8],
    [8, 182, 173, 0],
    [88, 80, 0, 8],
    [169, 0, 127, 40],
    [169, 128, 40, 0],
    [8, 80, 88, 0],
];

const UNCONSTRAINED: [[u8; 4]; 8] = [
    [0, 89, 81, 9],
    [8, 0, 182, 173],
    [173, 8, 0, 183],
    [8, 0, 88, 80],
    [183, 173, 8, 0],
    [0, 88, 80, 8],
    [0, 167, 127, 40],
    [0, 182, 173, 8],
];

/// All rows of a circulant share their coefficient.
const CONSTRAINED: [[u8; 4]; 2] = [[0, 80, 88, 8], [89, 9, 0, 81]];

impl Code {
    pub(super) fn checks(self) -> Vec<Check> {
        let (size, shifts, exponents): (usize, [[usize; 4]; 2], &[[u8; 4]]) = match self {
            Self::Ira128 => (4, [[0, 0, 0, 3], [2, 3, 0, 0]], &IRA),
            Self::Unconstrained128 => (4, [[0, 1, 3, 2], [0; 4]], &UNCONSTRAINED),
            Self::Constrained128 => (4, [[0, 1, 3, 2], [0; 4]], &CONSTRAINED),
            Self::Constrained256 => (8, [[0, 3, 6, 4], [1, 0, 0, 0]], &CONSTRAINED),
            Self::Constrained512 => (16, [[0, 7, 12, 8], [2, 0, 0, 0]], &CONSTRAINED),
        };
        let check = |row: usize| Check {
            symbols: from_fn(|block| block * size + (row + shifts[row / size][block]) % size),
            products: exponents[row * exponents.len() / (2 * size)]
                .map(|exponent| from_fn(|value| scale(value as u8, exponent))),
        };
        (0..2 * size).map(check).collect()
    }
}
