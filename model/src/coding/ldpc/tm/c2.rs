//! C2, the (8160,7136) code of CCSDS 131.0-B-5 7.3.

use super::c2_tables::{CHECKS, GENERATOR};
use super::circulant::{Circulant, Matrix};

/// The size of a circulant.
pub const SIZE: usize = 511;
/// The zeros before a frame, which are not sent.
pub const LEADING_ZEROS: usize = 18;
/// Those after the parity, which are.
pub const TRAILING_ZEROS: usize = 2;

/// H. A one at place p of a first row checks the bit p places on, so it stands for x^-p.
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
