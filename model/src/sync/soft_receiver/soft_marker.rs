//! Finds the sync marker in soft symbols, for links on which one symbol in four may be wrong.

use super::phase_hypothesis::PhaseHypothesis;
use super::symbol_history::SymbolHistory;
use crate::coding::codeword::{confidence, unpack};
use crate::coding::llr::{self, NAT, excess};
use crate::config::TmConfig;
use crate::simd::Kernel;
use alloc::vec;
use alloc::vec::Vec;

/// Scores are log-likelihood ratios. This is the score of one nat, which is a likelihood ratio of e.
pub const SCORE_PER_NAT: i32 = NAT as i32;

/// The most that one symbol's LLR can count against a marker. A strong wrong symbol may be an impulse or a hard
/// decision.
const MAX_PENALTY: i16 = 13 * NAT / 4;

/// Where a marker may start, and how its symbols are to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place {
    /// The position of the marker's first symbol in the stream.
    pub position: i64,
    /// The phase hypothesis under which the symbols are read.
    pub hypothesis: PhaseHypothesis,
    /// Whether all symbols are inverted.
    pub inverted: bool,
}

impl Place {
    /// The place that is `symbols` symbols later, with the same hypothesis and polarity.
    pub fn after(self, symbols: i64) -> Self {
        Self { position: self.position + symbols, ..self }
    }
}

/// A possible marker and its score. The score is the log-likelihood ratio of "marker" against "random data". Random
/// data reaches a score of s nats at most about once in e^s positions.
pub type MarkerHit = (Place, i32);

/// A correlator for one sync marker, on soft symbols.
#[derive(Clone, Debug)]
pub struct SoftMarker {
    /// The marker's bits: 1 for each one, and -1 for each zero.
    signs: Vec<i16>,
    /// The mean LLR magnitude to which the symbols are scaled.
    confidence: i16,
    typical_score: i32,
}

impl SoftMarker {
    /// Creates the correlator for a link's marker.
    pub fn new(config: &TmConfig) -> Self {
        let signs: Vec<_> =
            unpack(config.marker().octets()).into_iter().map(|bit| 2 * i16::from(bit) - 1).collect();
        // The typical score is about 0.8 nats for each information bit that the code carries in as many symbols as
        // the marker has.
        let typical_score =
            (signs.len() * 8 * config.frame_length() / config.codeword_bits()) as i32 * SCORE_PER_NAT * 8
                / 10;
        Self { signs, confidence: confidence(config), typical_score }
    }

    /// The score that random data reaches about once in `places` positions, in either polarity.
    pub fn chance(places: i64) -> i32 {
        (2 * places.max(1)).ilog2() as i32 * SCORE_PER_NAT * 7 / 10
    }

    /// The mean score of a real marker, at the noise level at which the link's code only just works.
    pub fn typical_score(&self) -> i32 {
        self.typical_score
    }

    /// The length of the marker, in symbols.
    pub fn length(&self) -> i64 {
        self.signs.len() as i64
    }

    /// Scores one marker's worth of symbols. The gain is computed from these symbols alone, so the score does not
    /// depend on the symbols around them.
    fn score_of(&self, symbols: &[i8], inverted: bool) -> i32 {
        let term = |(symbol_llr, sign): (i16, &i16)| {
            let agreement = if inverted { -symbol_llr * sign } else { symbol_llr * sign };
            i32::from(excess(0) - excess(agreement) + agreement.clamp(-MAX_PENALTY, 0))
        };
        llr::from_symbols(symbols, self.confidence).into_iter().zip(&self.signs).map(term).sum()
    }

    /// The score of a marker at `place`.
    pub fn score(&self, history: &SymbolHistory, place: Place) -> i32 {
        let mut symbols = vec![0; self.signs.len()];
        history.soft(place.hypothesis, place.position, &mut symbols);
        self.score_of(&symbols, place.inverted)
    }

    /// The markers that start in `from..to` and score at least `least`, in order of position.
    pub fn find(
        &self,
        history: &SymbolHistory,
        hypotheses: &[PhaseHypothesis],
        from: i64,
        to: i64,
        least: i32,
    ) -> Vec<MarkerHit> {
        let (count, length) = ((to - from).max(0) as usize, self.signs.len());
        // A position is scored only if its correlation exceeds `threshold` / 64 of the largest possible value. For a
        // long marker this is 3.6 standard deviations of random data, and less than any real marker has.
        let threshold = (230 / length.isqrt() as i32).min(29);
        let (mut symbols, mut found) = (vec![0; count + length], Vec::new());
        for &hypothesis in hypotheses {
            history.soft(hypothesis, from, &mut symbols);
            let mut most: i32 = symbols[..length].iter().map(|&symbol| i32::from(symbol).abs()).sum();
            for (index, sum) in self.correlate(&symbols, count).into_iter().enumerate() {
                if 64 * i32::from(sum).abs() > threshold * most {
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
