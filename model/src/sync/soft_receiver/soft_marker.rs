//! Finds the sync marker in soft symbols, for links on which one symbol in four may be wrong.

use super::phase_hypothesis::PhaseHypothesis;
use super::symbol_history::SymbolHistory;
use crate::coding::codeword::{confidence, unpack};
use crate::coding::llr::{self, NAT, excess};
use crate::config::TmConfig;
use crate::simd::Kernel;
use alloc::vec;
use alloc::vec::Vec;

/// A likelihood ratio of e, in a score.
pub const SCORE_PER_NAT: i32 = NAT as i32;

/// No symbol counts more against a marker, since it may be an impulse or a hard decision.
const WORST: i16 = 13 * NAT / 4;

/// Where a marker may start, and how its symbols are to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    pub position: i64,
    pub hypothesis: PhaseHypothesis,
    pub inverted: bool,
}

impl Place {
    pub fn after(self, symbols: i64) -> Self {
        Self { position: self.position + symbols, ..self }
    }
}

/// A place and its score: the logarithm of how much likelier its symbols are from a marker than from data.
/// Data reaches a score of s points about once in e^s places at most.
pub type MarkerHit = (Place, i32);

#[derive(Clone, Debug)]
pub struct SoftMarker {
    /// 1 for each one, and -1 for each zero.
    signs: Vec<i16>,
    confidence: i16,
    typical_score: i32,
}

impl SoftMarker {
    pub fn new(config: &TmConfig) -> Self {
        let signs: Vec<_> =
            unpack(config.marker().octets()).into_iter().map(|bit| 2 * i16::from(bit) - 1).collect();
        // It is about 0.8 points for each bit that the code would put in so many symbols.
        let typical_score =
            (signs.len() * 8 * config.frame_length() / config.codeword_bits()) as i32 * SCORE_PER_NAT * 8
                / 10;
        Self { signs, confidence: confidence(config), typical_score }
    }

    /// The score that data reaches about once in so many places, in either polarity.
    pub fn chance(places: i64) -> i32 {
        (2 * places.max(1)).ilog2() as i32 * SCORE_PER_NAT * 7 / 10
    }

    /// The mean score of a marker, in the noise at which the link's code just works.
    pub fn typical_score(&self) -> i32 {
        self.typical_score
    }

    pub fn len(&self) -> i64 {
        self.signs.len() as i64
    }

    /// The gain comes from the marker's own symbols, so a score depends on nothing around it.
    fn score_of(&self, symbols: &[i8], inverted: bool) -> i32 {
        let term = |(belief, sign): (i16, &i16)| {
            let agreement = if inverted { -belief * sign } else { belief * sign };
            i32::from(excess(0) - excess(agreement) + agreement.clamp(-WORST, 0))
        };
        llr::from_symbols(symbols, self.confidence).into_iter().zip(&self.signs).map(term).sum()
    }

    pub fn score(&self, history: &SymbolHistory, place: Place) -> i32 {
        let mut symbols = vec![0; self.signs.len()];
        history.soft(place.hypothesis, place.position, &mut symbols);
        self.score_of(&symbols, place.inverted)
    }

    /// The places from `from` up to `to` that score at least `least`, in order.
    pub fn find(
        &self,
        history: &SymbolHistory,
        hypotheses: &[PhaseHypothesis],
        from: i64,
        to: i64,
        least: i32,
    ) -> Vec<MarkerHit> {
        let (count, length) = ((to - from).max(0) as usize, self.signs.len());
        // Only a place whose correlation is this many 64ths of its most is scored. That is 3.6 deviations
        // of chance for a long marker, and less than any true one has.
        let share = (230 / length.isqrt() as i32).min(29);
        let (mut symbols, mut found) = (vec![0; count + length], Vec::new());
        for &hypothesis in hypotheses {
            history.soft(hypothesis, from, &mut symbols);
            let mut most: i32 = symbols[..length].iter().map(|&symbol| i32::from(symbol).abs()).sum();
            for (index, sum) in self.correlate(&symbols, count).into_iter().enumerate() {
                if 64 * i32::from(sum).abs() > share * most {
                    let place = Place { position: from + index as i64, hypothesis, inverted: sum < 0 };
                    let score = self.score_of(&symbols[index..][..length], place.inverted);
                    found.extend((score >= least).then_some((place, score)));
                }
                most += i32::from(symbols[index + length]).abs() - i32::from(symbols[index]).abs();
            }
        }
        found.sort_by_key(|(place, _)| place.position);
        found
    }

    fn correlate(&self, symbols: &[i8], count: usize) -> Vec<i16> {
        let mut sums = vec![0_i16; count];
        Kernel::best().run_widest(
            #[inline(always)]
            || {
                for (offset, sign) in self.signs.iter().enumerate() {
                    for (sum, &symbol) in sums.iter_mut().zip(&symbols[offset..]) {
                        *sum = sum.wrapping_add(sign.wrapping_mul(symbol.into()));
                    }
                }
            },
        );
        sums
    }
}
