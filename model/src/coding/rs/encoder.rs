//! Reed-Solomon encoding with interleaving and virtual fill (PSS-04-103 section 5).

use super::field;
use crate::config::{Basis, Rs, TmConfig};
use alloc::vec::Vec;
use core::ops::Range;

/// The code's roots, as exponents of b = α^11: 112 to 143 for RS(255,223), or 120 to 135 for RS(255,239).
pub const fn roots(rs: Rs) -> Range<usize> {
    let half = rs.check_symbols() / 2;
    128 - half..128 + half
}

/// The coefficients of the generator polynomial, starting with z^0. Unused entries are zero.
pub fn generator(rs: Rs) -> [u8; 33] {
    let mut product = core::array::from_fn(|degree| u8::from(degree == 0));
    for root in roots(rs).map(|j| field::power(field::ROOT_STEP * j)) {
        product.rotate_right(1);
        for i in 0..32 {
            product[i] ^= field::multiply(root, product[i + 1]);
        }
    }
    product
}

/// Fills in the interleaved check symbols at the end of a codeblock.
///
/// Virtual fill needs no step of its own: leading zeros leave the remainder at zero.
pub(crate) fn fill_in(rs: Rs, basis: Basis, depth: usize, codeblock: &mut [u8]) {
    let (checks, generator) = (rs.check_symbols(), generator(rs));
    let (frame, place) = codeblock.split_at_mut(codeblock.len() - depth * checks);
    for codeword in 0..depth {
        // Long division, highest power first.
        let mut remainder = [0; 33];
        for &octet in frame.iter().skip(codeword).step_by(depth) {
            let quotient = remainder[0] ^ field::from_octet(basis, octet);
            for i in 0..checks {
                remainder[i] = remainder[i + 1] ^ field::multiply(quotient, generator[checks - 1 - i]);
            }
        }
        for (row, &check) in remainder[..checks].iter().enumerate() {
            place[row * depth + codeword] = field::to_octet(basis, check);
        }
    }
}

/// The frame followed by its interleaved check symbols.
pub fn codeblock(config: &TmConfig, frame: &[u8]) -> Vec<u8> {
    let mut codeblock = frame.to_vec();
    codeblock.resize(frame.len() + config.interleave() * config.rs().check_symbols(), 0);
    fill_in(config.rs(), config.basis(), config.interleave(), &mut codeblock);
    codeblock
}
