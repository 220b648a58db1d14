//! Every error pattern of a start sequence or a BCH word, counted by weight and outcome.
//!
//! A word has up to 2^64 patterns, but the decoder sees only their syndrome and the filler bit. So
//! the patterns are counted by syndrome, and the decoder is asked about one word of each class.

use spacelink_model::config::TcConfig;
use spacelink_model::internal::coding::bch::decoder::{Decoder, Verdict, syndrome};
use spacelink_model::internal::sync::cltu::start_search::{START, Search};

const SYNDROMES: usize = 128;

/// For each weight, how many error patterns of a fixed length have some outcome.
#[derive(Clone, Debug)]
pub struct Counts(Vec<u64>);

impl Counts {
    fn none(length: usize) -> Self {
        Self(vec![0; length + 1])
    }

    pub fn of_weight(&self, weight: usize) -> u64 {
        self.0[weight]
    }

    /// The least weight that has a pattern.
    pub fn lightest(&self) -> Option<usize> {
        self.0.iter().position(|&count| count > 0)
    }

    /// The probability of these patterns on a binary symmetric channel. No term is negative, so
    /// the smallest results keep their precision.
    pub fn probability(&self, ber: f64) -> f64 {
        let term = |(weight, &count): (usize, &u64)| count as f64 * chance(self.0.len() - 1, weight, ber);
        self.0.iter().enumerate().map(term).sum::<f64>().min(1.0)
    }
}

/// The probability of one pattern of `weight` errors in `length` bits.
pub fn chance(length: usize, weight: usize, ber: f64) -> f64 {
    ber.powi(weight as i32) * (1.0 - ber).powi((length - weight) as i32)
}

/// The patterns with which the search does not find an upright start sequence.
pub fn missed_starts(config: &TcConfig) -> Counts {
    let (mut search, mut missed) = (Search::new(config), Counts::none(u16::BITS as usize));
    for errors in 0..=u16::MAX {
        search.restart();
        let found = (0..u16::BITS).rev().fold(None, |_, bit| search.push((START ^ errors) >> bit & 1 == 1));
        missed.0[errors.count_ones() as usize] += u64::from(found != Some(false));
    }
    missed
}

/// For each weight, how many patterns in the coded bits change the syndrome by each value.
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
    pub accepted: Counts,
    pub rejected: Counts,
    /// The accepted patterns that are not undone.
    pub undetected: Counts,
}

/// The bits of a word that may be wrong.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Span {
    /// All but the filler bit, as in the tables of 230.1-G-1.
    CodedBits,
    WholeWord,
}

impl Outcomes {
    /// `sent` is a codeword or a tail, with its filler bit in bit 0.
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
            // Of the patterns in this class, the decoder undoes only the one that it flips.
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

/// At most eight octets as the decoder takes them.
pub fn word(octets: &[u8]) -> u64 {
    octets.iter().fold(0, |word, &octet| word << 8 | u64::from(octet))
}
