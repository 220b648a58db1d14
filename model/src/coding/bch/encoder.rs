//! The modified BCH(63,56) code (231.0-B-3 section 3), and its shortened forms.

use crate::sync::cltu::layout::FILL;
use alloc::vec::Vec;

/// g(x) = x^7 + x^6 + x^2 + 1 (3.3.2).
pub const GENERATOR: u8 = 0b1100_0101;

/// `TIMES_X8[r]` is x^7 r(x) mod g(x), in the upper seven bits.
const TIMES_X8: [u8; 256] = {
    let mut table = [0; 256];
    let mut octet = 0;
    while octet < 256 {
        let mut remainder = octet as u8;
        let mut shifts = 0;
        while shifts < 8 {
            remainder = if remainder & 0x80 == 0 { remainder } else { remainder ^ GENERATOR } << 1;
            shifts += 1;
        }
        table[octet] = remainder;
        octet += 1;
    }
    table
};

/// The octet that ends a codeword: seven complemented parity bits and a zero filler bit.
pub fn parity_octet(information: &[u8]) -> u8 {
    let divide = |remainder: u8, octet: &u8| TIMES_X8[usize::from(remainder ^ octet)];
    information.iter().fold(0, divide) ^ 0xFE
}

/// Encodes `data` as codewords with `information_length` information octets each. The last is padded with fill octets.
pub fn encode(data: &[u8], information_length: usize) -> Vec<u8> {
    let mut codewords = Vec::new();
    for piece in data.chunks(information_length) {
        let start = codewords.len();
        codewords.extend_from_slice(piece);
        codewords.resize(start + information_length, FILL);
        codewords.push(parity_octet(&codewords[start..]));
    }
    codewords
}
