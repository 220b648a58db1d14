//! The K=7 convolutional code (PSS-04-103 section 4), its punctured rates, and NRZ-M.

use crate::Symbols;
use crate::config::{Conv, Convention, TmConfig};
use bitvec::prelude::*;

/// The connection vector G1. Bit 6 taps the newest input and bit 0 the oldest.
pub const G1: u8 = 0b111_1001;
/// The connection vector G2.
pub const G2: u8 = 0b101_1011;

/// The two symbols of a bit in the order sent: each one's connection vector and inversion.
pub fn branches(config: &TmConfig) -> [(u8, bool); 2] {
    match config.convention() {
        Convention::Ccsds => [(G1, false), (G2, !config.conv().is_punctured())],
        Convention::NasaDsn => [(G2, true), (G1, false)],
        Convention::CcsdsUninverted => [(G1, false), (G2, false)],
        Convention::NasaDsnUninverted => [(G2, false), (G1, false)],
    }
}

/// For each bit of the puncturing period, which of its two symbols are sent (CCSDS 131.0-B).
pub const fn puncturing(rate: Conv) -> &'static [[bool; 2]] {
    const BOTH: [bool; 2] = [true, true];
    const C1: [bool; 2] = [true, false];
    const C2: [bool; 2] = [false, true];
    match rate {
        Conv::Rate1_2 | Conv::Off => &[BOTH],
        Conv::Rate2_3 => &[BOTH, C2],
        Conv::Rate3_4 => &[BOTH, C2, C1],
        Conv::Rate5_6 => &[BOTH, C2, C1, C2, C1],
        Conv::Rate7_8 => &[BOTH, C2, C2, C2, C1, C2, C1],
    }
}

/// Encodes a whole stream from the zero state, with no flush bits.
pub fn encode(config: &TmConfig, stream: &[u8]) -> Symbols {
    let mut symbols = Symbols::new();
    let mut register = 0_u8;
    let pattern = puncturing(config.conv()).iter().cycle();
    for (bit, sent) in stream.view_bits::<Msb0>().iter().zip(pattern) {
        register = (register >> 1) | (u8::from(*bit) << 6);
        for ((taps, inverted), &sent) in branches(config).into_iter().zip(sent) {
            if sent {
                symbols.push(((register & taps).count_ones() % 2 == 1) ^ inverted);
            }
        }
    }
    symbols
}

/// Converts a whole stream to NRZ-M, from level 0.
pub fn nrz_m(stream: &mut [u8]) {
    let mut level = false;
    for mut bit in stream.view_bits_mut::<Msb0>() {
        level ^= *bit;
        *bit = level;
    }
}
