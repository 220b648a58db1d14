//! The AR4JA codes of CCSDS 131.0-B-5 7.4. Each block of M by M bits is four by four circulants.

use super::ar4ja_tables::{BLOCKS, PHI, THETA};
use super::circulant::{Circulant, Matrix, identity, inverse, product, sum};
use alloc::vec::Vec;
use core::ops::Range;

/// Builds the parity-check matrix H, for frames of `blocks` blocks of M bits. `size` is the circulant size, M / 4.
pub fn checks(blocks: usize, size: usize) -> Matrix {
    // 7.4.2.4: for quarter j of the rows of a permutation, the quarter of the columns that holds the ones, and
    // their cyclic shift.
    let place = |number: usize, j: usize| match number.checked_sub(1) {
        None => (j, 0),
        Some(k) => ((THETA[k] + j) % 4, usize::from(PHI[k][j][(size / 32).ilog2() as usize])),
    };
    let circulant = |block: &[usize], j, quarter| {
        let places = block.iter().map(|&number| place(number, j)).filter(|place| place.0 == quarter);
        Circulant::new(size, places.map(|place| size - place.1))
    };
    let row = |row: usize| {
        let columns = 4 * (8 - blocks)..4 * 11;
        columns.map(|column| circulant(BLOCKS[row / 4][column / 4], row % 4, column % 4)).collect()
    };
    (0..12).map(row).collect()
}

/// The matrices that compute a frame's parity in several steps, which avoids a dense generator matrix.
///
/// The parity-check matrix H has three blocks of parity. The last block is punctured (not sent). It equals `T^-1
/// r`, and the other two are computed from it. P1 to P8 are the standard's permutation matrices.
#[derive(Clone, Debug)]
pub struct Steps {
    /// Multiplies the frame to give s1, the frame's contribution to the second block row of H.
    pub to_s1: Matrix,
    /// Multiplies the frame to give r = s2 + (P7 + P8) s1, where s2 is the frame's contribution to the third block row.
    pub to_r: Matrix,
    /// Multiplies r to give the punctured block. This is the inverse of T = I + (P7 + P8)(P2 + P3 + P4).
    pub to_unsent: Matrix,
    /// Multiplies the punctured block to give the two parity blocks that are sent. I + P1 gives the first. P2 +
    /// P3 + P4 gives the second, once s1 is added to the product.
    pub to_sent: Matrix,
}

impl Steps {
    /// Derives the matrices from the parity-check matrix `checks`.
    pub fn new(checks: &Matrix) -> Self {
        let (frame, size) = (checks[0].len() - 12, checks[0][0].0.len());
        let part = |rows: Range<usize>, columns: Range<usize>| -> Matrix {
            checks[rows].iter().map(|row| row[columns.clone()].into()).collect()
        };
        let (to_s1, p7_p8) = (part(4..8, 0..frame), part(8..12, frame + 4..frame + 8));
        let to_sent = part(0..8, frame + 8..frame + 12);
        Self {
            to_r: sum(part(8..12, 0..frame), &product(&p7_p8, &to_s1)),
            to_unsent: inverse(&sum(identity(4, size), &product(&p7_p8, &to_sent[4..]))),
            to_s1,
            to_sent,
        }
    }

    /// Computes the parity of a frame. The frame and the result are each a column of circulants.
    pub(super) fn parity(&self, frame: &[Vec<Circulant>]) -> Matrix {
        let mut parity = product(&self.to_sent, &product(&self.to_unsent, &product(&self.to_r, frame)));
        let second = sum(parity.split_off(4), &product(&self.to_s1, frame));
        [parity, second].concat()
    }
}
