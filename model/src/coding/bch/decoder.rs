//! BCH decoding (231.0-B-3 3.5), by looking the syndrome up in a table of the single-bit errors.
//!
//! The hardware decoder uses a different method: the shift registers of 230.1-G-1 6.5.3.2.

use super::encoder::parity_octet;
use crate::config::{Mode, TcConfig};

/// The result of decoding a codeword.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// No error was seen.
    Clean,
    /// One bit was changed.
    Corrected,
    /// The errors cannot be corrected.
    Rejected,
}

/// Decodes codewords held in the low bits of a `u64`, with the filler bit in bit 0.
#[derive(Clone, Debug)]
pub struct Decoder {
    /// For each syndrome, a mask of the single bit error that causes it, or zero if the syndrome is not to be
    /// corrected.
    error: [u64; 128],
    filler_check: bool,
}

/// The 7-bit syndrome: the received parity bits XOR the parity bits computed from the received information.
pub fn syndrome(word: u64) -> u8 {
    let [information @ .., parity] = word.to_be_bytes();
    (parity_octet(&information) ^ parity) >> 1
}

impl Decoder {
    /// A decoder for the configured mode and codeword length.
    pub fn new(config: &TcConfig) -> Self {
        Self::with(config.mode(), config.codeword_bits(), config.filler_check())
    }

    pub(crate) fn with(mode: Mode, codeword_bits: usize, filler_check: bool) -> Self {
        let mut error = [0; 128];
        if mode == Mode::Sec {
            for bit in 1..codeword_bits {
                error[usize::from(syndrome(1 << bit) ^ syndrome(0))] = 1 << bit;
            }
        }
        Self { error, filler_check }
    }

    /// Returns the word, corrected where it can be, and the verdict.
    pub fn decode(&self, word: u64) -> (u64, Verdict) {
        let syndrome = syndrome(word);
        let error = self.error[usize::from(syndrome)];
        if syndrome == 0 {
            (word, Verdict::Clean)
        } else if error == 0 || (self.filler_check && word & 1 == 1) {
            (word, Verdict::Rejected)
        } else {
            (word ^ error, Verdict::Corrected)
        }
    }
}
