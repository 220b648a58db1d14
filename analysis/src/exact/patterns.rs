//! Counts every error pattern of a start sequence or a BCH codeword, by weight (number of bit errors) and outcome.
//!
//! A word has up to 2^64 error patterns, but the decoder's decision depends only on the syndrome and the filler
//! bit. So the patterns are counted by syndrome, and the decoder is run on one word of each class.

use spacelink_model::config::TcConfig;
use spacelink_model::internal::coding::bch::decoder::{Decoder, Verdict, syndrome};
use spacelink_model::internal::sync::cltu::start_search::{START, Search};

const SYNDROMES: usize = 128;

/// A set of error patterns of a fixed length, counted by weight: element `w` is the number that have `w` bit errors.
#[derive(Clone, Debug)]
pub struct Counts(Vec<u64>);

impl Counts {
    fn none(length: usize) -> Self {
        Self(vec![0; length + 1])
    }

    /// The number of patterns in the set that have `weight` bit errors.
    pub fn of_weight(&self, weight: usize) -> u64 {
        self.0[weight]
    }

    /// The lowest weight of any pattern in the set, or `None` if the set is empty.
    pub fn lightest(&self) -> Option<usize> {
        self.0.iter().position(|&count| count > 0)
    }

    /// The probability that one of these patterns occurs on a binary symmetric channel. The sum has no negative
    /// terms, so very small results keep their precision.
    pub fn probability(&self, ber: f64) -> f64 {
        let term = |(weight, &count): (usize, &u64)| count as f64 * chance(self.0.len() - 1, weight, ber);
        self.0.iter().enumerate().map(term).sum::<f64>().min(1.0)
    }
}

/// The probability of one pattern of `weight` errors in `length` bits.
pub fn chance(length: usize, weight: usize, ber: f64) -> f64 {
    ber.powi(weight as i32) * (1.0 - ber).powi((length - weight) as i32)
}

/// The error patterns that keep the receiver from detecting a start sequence with normal (not inverted) polarity.
pub fn missed_starts(config: &TcConfig) -> Counts {
    let (mut search, mut missed) = (Search::new(config), Counts::none(u16::BITS as usize));
    for errors in 0..=u16::MAX {
        search.restart();
        let found = (0..u16::BITS).rev().fold(None, |_, bit| search.push((START ^ errors) >> bit & 1 == 1));
        missed.0[errors.count_ones() as usize] += u64::from(found != Some(false));
    }
    missed
}

/// Element `[weight][value]` counts the error patterns of that weight in the coded bits that XOR `value` into the
/// syndrome.
pub fn by_syndrome(codeword_bits: usize) -> Vec<[u64; SYNDROMES]> {
    let mut counts = vec![[0; SYNDROMES]; codeword_bits];
    counts[0][0] = 1;
    for bit in 1..codeword_bits {
        let change = usize::from(syndrome(1 << bit) ^ syndrome(0));
        for weight in (1..=bit).rev() {
            for value in 0..SYNDROMES {
                counts[weight][value] += counts[weight - 1][value ^ change];
            }
        }
    }
    counts
}

/// What the decoder does with one word under each error pattern.
pub struct Outcomes {
    /// The patterns with which the decoder accepts the word, rightly or wrongly.
    pub accepted: Counts,
    /// The patterns with which the decoder rejects the word.
    pub rejected: Counts,
    /// The patterns that the decoder accepts without restoring the word that was sent.
    pub undetected: Counts,
}

/// Which bits of a word the error patterns cover.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Span {
    /// All but the filler bit, as in the tables of 230.1-G-1.
    CodedBits,
    /// All bits, including the filler bit.
    WholeWord,
}

impl Outcomes {
    /// Counts the outcomes for the word `sent`, which is a codeword or a tail sequence with its filler bit in bit 0.
    pub fn of(config: &TcConfig, sent: u64, span: Span) -> Self {
        let (decoder, counts) = (Decoder::new(config), by_syndrome(config.codeword_bits()));
        let fillers = usize::from(span == Span::WholeWord);
        let none = Counts::none(config.codeword_bits() - 1 + fillers);
        let mut outcomes = Self { accepted: none.clone(), rejected: none.clone(), undetected: none };
        for (change, filler) in (0..SYNDROMES).flat_map(|change| (0..=fillers).map(move |bit| (change, bit)))
        {
            // An error in a parity bit changes the same bit of the syndrome.
            let received = sent ^ (change << 1 | filler) as u64;
            let (decoded, verdict) = decoder.decode(received);
            // The decoder corrects only one pattern of this class: the one that equals the bits it flips.
            let flipped = decoded ^ received;
            let undone = usize::from(syndrome(flipped) ^ syndrome(0)) == change;
            for (weight, row) in counts.iter().enumerate() {
                if verdict == Verdict::Rejected {
                    outcomes.rejected.0[weight + filler] += row[change];
                } else {
                    let right = u64::from(undone && weight == flipped.count_ones() as usize);
                    outcomes.accepted.0[weight + filler] += row[change];
                    outcomes.undetected.0[weight + filler] += row[change] - right;
                }
            }
        }
        outcomes
    }
}

/// Packs up to eight octets into the low end of a `u64`, first octet highest, which is the BCH decoder's input format.
pub fn word(octets: &[u8]) -> u64 {
    octets.iter().fold(0, |word, &octet| word << 8 | u64::from(octet))
}
