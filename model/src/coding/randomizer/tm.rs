//! The telemetry randomizers. Each restarts with every codeblock and leaves the marker alone.

use super::sequence::Sequence;
use crate::config::{Randomizer, TmConfig};
use alloc::vec::Vec;

/// The sequence of a randomizer, or `None` when it is off.
pub const fn sequence(randomizer: Randomizer) -> Option<Sequence> {
    match randomizer {
        // x^8 + x^7 + x^5 + x^3 + 1, from all ones (PSS-04-103 6.2).
        Randomizer::Short => Some(Sequence { polynomial: 0b1_1010_1001, start: 0xFF }),
        // x^17 + x^14 + 1 (CCSDS 131.0-B).
        Randomizer::Long => {
            Some(Sequence { polynomial: (1 << 17) | (1 << 14) | 1, start: 0b0_0011_1000_1110_0011 })
        }
        Randomizer::Off => None,
    }
}

/// Randomizes or derandomizes one codeblock.
pub fn apply(randomizer: Randomizer, codeblock: &mut [u8]) {
    if let Some(sequence) = sequence(randomizer) {
        for (octet, mask) in codeblock.iter_mut().zip(sequence.octets()) {
            *octet ^= mask;
        }
    }
}

/// The randomizer sequence that is XORed into every codeblock. It is empty when the randomizer is off.
pub(crate) fn mask(config: &TmConfig) -> Vec<u8> {
    let octets = sequence(config.randomizer()).into_iter().flat_map(Sequence::octets);
    octets.take(config.codeblock_length()).collect()
}
