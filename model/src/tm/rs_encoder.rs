//! Reed-Solomon encoding with interleaving and virtual fill (PSS-04-103 section 5).

use super::field;
use crate::config::{Rs, TmConfig};
use alloc::vec;
use alloc::vec::Vec;
use core::ops::Range;

/// The powers of b that are the code's roots: 112 to 143, or 120 to 135 for RS(255,239).
pub const fn roots(rs: Rs) -> Range<usize> {
    let half = rs.check_symbols() / 2;
    128 - half..128 + half
}

/// The coefficients of the generator polynomial, that of z^0 first. They read the same backwards.
pub fn generator(rs: Rs) -> Vec<u8> {
    let mut product = vec![1];
    for root in roots(rs).map(|j| field::power(field::ROOT_STEP * j)) {
        product.insert(0, 0);
        for i in 0..product.len() - 1 {
            product[i] ^= field::multiply(root, product[i + 1]);
        }
    }
    product
}

/// The frame followed by its interleaved check symbols.
///
/// Virtual fill needs no step of its own: leading zeros leave the remainder at zero.
pub fn codeblock(config: &TmConfig, frame: &[u8]) -> Vec<u8> {
    let (depth, checks) = (config.interleave(), config.rs().check_symbols());

    let generator = generator(config.rs());
    let mut codeblock = frame.to_vec();
    codeblock.resize(frame.len() + depth * checks, 0);
    for codeword in 0..depth {
        // Long division, highest power first.
        let mut remainder = vec![0; checks + 1];
        for &octet in frame.iter().skip(codeword).step_by(depth) {
            let quotient = remainder[0] ^ field::from_octet(config.basis(), octet);
            for i in 0..checks {
                remainder[i] = remainder[i + 1] ^ field::multiply(quotient, generator[checks - 1 - i]);
            }
        }
        for (row, &check) in remainder[..checks].iter().enumerate() {
            codeblock[frame.len() + row * depth + codeword] = field::to_octet(config.basis(), check);
        }
    }
    codeblock
}
