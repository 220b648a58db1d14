//! Finds how many channel errors make the BCH decoder accept a tail sequence as a codeword (Ekroot, McEliece,
//! Dolinar and Swanson, "Uncorrectable Sequences and Telecommand"; 230.1-G-1 annex D).

use super::patterns::{Outcomes, Span, by_syndrome, word};
use anyhow::{Context, Result};
use serde::Serialize;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::coding::bch::decoder::syndrome;

/// x^6 + x + 1, the factor of the generator polynomial that has α as a root.
const HAMMING: u8 = 0b100_0011;
/// The possible lengths of a tail sequence in octets, which are those of the BCH codewords.
pub const LENGTHS: std::ops::RangeInclusive<usize> = 5..=8;

/// The analysis of a tail sequence of one length.
#[derive(Serialize)]
pub struct Tail {
    /// The tail sequence, in hexadecimal.
    pub tail: String,
    /// The length of the tail sequence, in bits.
    pub bits: usize,
    /// The syndrome of the tail sequence without channel errors.
    pub syndrome: Syndrome,
    /// The margin in triple error detection mode.
    pub ted: Margin,
    /// The margin in single error correction mode.
    pub sec: Margin,
    /// The margin in single error correction mode with `filler-check` on.
    pub sec_filler_check: Margin,
    /// For 0 to 3 errors in the coded bits, the patterns that give each kind of syndrome, as in
    /// table 8-6: even and zero, even and not zero, odd and zero, odd and not zero.
    syndrome_classes: Vec<[u64; 4]>,
}

/// A word's syndrome: the values of its polynomial at α and at 1 (the parity).
#[derive(Serialize)]
pub struct Syndrome {
    /// The value at α, written as a power of α, or `None` if that value is zero.
    pub alpha_power: Option<usize>,
    /// The value at 1, which is 0 or 1.
    pub parity: u32,
}

/// The smallest number of channel errors that makes the decoder accept a word, and how many such patterns exist.
#[derive(Serialize)]
pub struct Margin {
    /// The smallest number of bit errors that makes the decoder accept the word.
    pub errors: usize,
    /// The number of accepted patterns with that many errors.
    pub patterns: u64,
}

impl Syndrome {
    /// Computes the syndrome from the remainder of a word divided by the generator polynomial.
    fn of(remainder: u8) -> Self {
        let reduce = |value: u8| if value >> 6 == 0 { value } else { value ^ HAMMING };
        let powers = std::iter::successors(Some(1), |power| Some(reduce(power << 1)));
        let alpha_power = powers.take(63).position(|power| power == reduce(remainder));
        Self { alpha_power, parity: remainder.count_ones() % 2 }
    }

    fn class(&self) -> usize {
        2 * self.parity as usize + usize::from(self.alpha_power.is_some())
    }
}

impl Tail {
    /// Analyzes the tail sequence, and each shorter one that is left when leading octets are dropped.
    pub fn at_each_length(octets: &[u8]) -> Result<Vec<Self>> {
        let shortened = |length| octets.get(octets.len().checked_sub(length)?..);
        LENGTHS.rev().filter_map(shortened).map(Self::of).collect()
    }

    fn of(octets: &[u8]) -> Result<Self> {
        let (bits, sent) = (8 * octets.len(), word(octets));
        let margin = |option| -> Result<Margin> {
            let config = TcConfig::from_pairs([("codeword-bits", bits.to_string().as_str()), option])?;
            let accepted = Outcomes::of(&config, sent, Span::WholeWord).accepted;
            let errors = accepted.lightest().context("the decoder accepts no word")?;
            Ok(Margin { errors, patterns: accepted.of_weight(errors) })
        };
        let classes = |row: &[u64; 128]| {
            let mut classes = [0; 4];
            for (change, count) in (0..).zip(row) {
                classes[Syndrome::of(syndrome(sent) ^ change).class()] += count;
            }
            classes
        };
        Ok(Self {
            tail: hex::encode(octets),
            bits,
            syndrome: Syndrome::of(syndrome(sent)),
            ted: margin(("mode", "ted"))?,
            sec: margin(("mode", "sec"))?,
            sec_filler_check: margin(("filler-check", "on"))?,
            syndrome_classes: by_syndrome(bits)[..=3].iter().map(classes).collect(),
        })
    }
}
