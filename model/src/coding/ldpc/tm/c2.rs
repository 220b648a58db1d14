//! C2, the (8160,7136) code of CCSDS 131.0-B-5 7.3.

use super::c2_tables::{CHECKS, GENERATOR};
use super::circulant::{Circulant, Matrix};

/// The size of a circulant.
pub const SIZE: usize = 511;
/// The number of zero bits (virtual fill) that are put before a frame for encoding. They are not sent.
pub const LEADING_ZEROS: usize = 18;
/// The number of zero bits that follow the parity. They are sent.
pub const TRAILING_ZEROS: usize = 2;

/// The parity-check matrix H. A one at position p of a circulant's first row makes check i read bit i + p, so it
/// corresponds to the polynomial x^-p.
pub fn checks() -> Matrix {
    let circulant = |places: [usize; 2]| Circulant::new(SIZE, places.map(|place| SIZE - place));
    CHECKS.map(|row| row.map(circulant).into()).into()
}

/// The matrix that gives the two blocks of parity from the fourteen of information (7.3.4).
pub fn generator() -> Matrix {
    let circulant = |hex: &str| {
        let digits = hex.chars().filter_map(|digit| digit.to_digit(16));
        Circulant(digits.flat_map(|digit| [3, 2, 1, 0].map(|bit| (digit >> bit & 1) as u8)).skip(1).collect())
    };
    [0, 1].map(|half| GENERATOR.map(|row| circulant(row[half])).into()).into()
}
