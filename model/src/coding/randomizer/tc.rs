//! The uplink's randomizer, called the bit transition generator (231.0-B-3 section 6).

use super::sequence::{Sequence, xor};

/// h(x) = x^8 + x^6 + x^4 + x^3 + x^2 + x + 1, from all ones (6.2).
pub const BTG: Sequence = Sequence { polynomial: 0b1_0101_1111, start: 0xFF };

/// One period of the sequence's octets. The sequence repeats after 255 bits, and so after 255 octets too.
const OCTETS: [u8; 255] = BTG.first_octets();

/// Randomizes or derandomizes `data`, from the start of the sequence.
pub fn apply(data: &mut [u8]) {
    data.chunks_mut(OCTETS.len()).for_each(|part| xor(part, &OCTETS));
}
