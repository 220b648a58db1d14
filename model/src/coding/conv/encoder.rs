//! The K=7 convolutional code (PSS-04-103 section 4), its punctured rates, and NRZ-M.

use crate::Symbols;
use crate::config::{Conv, Convention, TmConfig};
use bitvec::prelude::*;

/// The connection vector G1. Bit 6 taps the newest input and bit 0 the oldest.
pub const G1: u8 = 0b111_1001;
/// The connection vector G2.
pub const G2: u8 = 0b101_1011;

/// The encoder's two output branches, in the order sent: each one's connection vector, and whether it is inverted.
pub fn branches(config: &TmConfig) -> [(u8, bool); 2] {
    match config.convention() {
        Convention::Ccsds => [(G1, false), (G2, !config.conv().is_punctured())],
        Convention::NasaDsn => [(G2, true), (G1, false)],
        Convention::CcsdsUninverted | Convention::Metop => [(G1, false), (G2, false)],
        Convention::NasaDsnUninverted => [(G2, false), (G1, false)],
    }
}

const BOTH: [bool; 2] = [true, true];
const C1: [bool; 2] = [true, false];
const C2: [bool; 2] = [false, true];

/// For each bit of the puncturing period, which of its two symbols are sent (CCSDS 131.0-B).
pub const fn puncturing(rate: Conv) -> &'static [[bool; 2]] {
    match rate {
        Conv::Rate1_2 | Conv::Off => &[BOTH],
        Conv::Rate2_3 => &[BOTH, C2],
        Conv::Rate3_4 => &[BOTH, C2, C1],
        Conv::Rate5_6 => &[BOTH, C2, C1, C2, C1],
        Conv::Rate7_8 => &[BOTH, C2, C2, C2, C1, C2, C1],
    }
}

/// The puncturing schedule of a link: which symbols are sent for each input bit, and with what delay.
///
/// CCSDS sends X1 Y1 Y2 X3 at rate 3/4, and MetOp X1 Y1 X3 Y2. That is the same code with every Y
/// sent one bit late.
#[derive(Clone, Copy, Debug)]
pub struct Schedule {
    /// For each bit of the period, which branches send a symbol when it arrives.
    pub pattern: &'static [[bool; 2]],
    /// The delay of each branch, in input bits.
    pub lags: [usize; 2],
}

impl Schedule {
    /// The schedule of a link. If the link has no convolutional code, each bit is sent as one symbol.
    pub fn of(config: &TmConfig) -> Self {
        match (config.conv(), config.convention()) {
            (Conv::Off, _) => Self { pattern: &[C1], lags: [0, 0] },
            (_, Convention::Metop) => Self { pattern: &[C1, C2, BOTH], lags: [0, 1] },
            (rate, _) => Self { pattern: puncturing(rate), lags: [0, 0] },
        }
    }

    /// How many symbols have been sent when `bits` bits have arrived.
    pub fn symbols(self, bits: u64) -> u64 {
        let count = |bits: &[[bool; 2]]| bits.as_flattened().iter().filter(|&&sent| sent).count() as u64;
        let period = self.pattern.len() as u64;
        bits / period * count(self.pattern) + count(&self.pattern[..(bits % period) as usize])
    }

    /// How many more bits must follow `bits` before all their symbols have been sent.
    pub fn flush_bits(self, bits: u64) -> u64 {
        if bits.is_multiple_of(self.pattern.len() as u64) { 0 } else { self.lags[1] as u64 }
    }
}

/// Encodes a whole stream from the zero state, with no flush bits.
pub fn encode(config: &TmConfig, stream: &[u8]) -> Symbols {
    let mut symbols = Symbols::new();
    // The last eight bits, the newest highest.
    let mut register = 0_u8;
    let Schedule { pattern, lags } = Schedule::of(config);
    for (bit, sent) in stream.view_bits::<Msb0>().iter().zip(pattern.iter().cycle()) {
        register = (register >> 1) | (u8::from(*bit) << 7);
        for (branch, (taps, inverted)) in branches(config).into_iter().enumerate() {
            if sent[branch] {
                let tapped = (register >> (1 - lags[branch])) & taps;
                symbols.push((tapped.count_ones() % 2 == 1) ^ inverted);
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
