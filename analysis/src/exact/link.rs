//! The error probabilities of a BCH uplink on a binary symmetric channel (230.1-G-1 8.4, 8.5).

use super::patterns::{Outcomes, Span, chance, missed_starts, word};
use serde::Serialize;
use spacelink_model::config::{Plop, TcConfig};
use spacelink_model::internal::coding::bch;
use spacelink_model::tc::tail_sequence;

/// The highest allowed probability that a frame is rejected (8.2.2).
pub const REJECTION_LIMIT: f64 = 1e-3;
/// The highest allowed probability that a frame is accepted with errors (8.2.3).
pub const UNDETECTED_LIMIT: f64 = 1e-9;
/// Error patterns are listed up to this number of bit errors, as in table 8-11.
const LISTED_ERRORS: usize = 9;

/// The probabilities for the last or only frame of a CLTU.
#[derive(Serialize)]
pub struct Performance {
    /// The probability that the start sequence is not detected.
    pub missed_start: f64,
    /// The probability that at least one codeword of the CLTU is rejected.
    pub codeword_rejection: f64,
    /// The probability that a tail sequence is accepted as a codeword, so that the CLTU does not end there.
    pub missed_tail: f64,
    /// The probability that the frame is lost, for any reason.
    pub frame_rejection: f64,
    /// The probability that at least one codeword of the CLTU decodes to wrong data, whether or not the others
    /// are accepted.
    pub undetected_error: f64,
    /// Whether the link meets the limits of 230.1-G-1.
    pub criteria: Criteria,
    /// The inputs of the calculation, and further results.
    pub detail: Detail,
}

/// Whether a link meets the performance limits of 230.1-G-1 8.2.
#[derive(Serialize)]
pub struct Criteria {
    /// The probability of frame rejection is at most [`REJECTION_LIMIT`].
    pub frame_rejection_met: bool,
    /// The probability of an undetected error is at most [`UNDETECTED_LIMIT`].
    pub undetected_error_met: bool,
}

/// The inputs of a [`Performance`], and its further results.
#[derive(Serialize)]
pub struct Detail {
    ber: f64,
    codewords: u64,
    /// The probability that the whole frame is delivered and contains errors.
    pub delivered_wrong: f64,
    patterns: Vec<Weight>,
}

/// Statistics of the error patterns that have exactly `errors` bit errors in a codeword's coded bits.
#[derive(Serialize)]
struct Weight {
    errors: usize,
    probability: f64,
    decoded: u64,
    rejected: u64,
    undetected: u64,
}

/// The probability that at least one of `trials` independent events occurs.
fn any(probability: f64, trials: u64) -> f64 {
    ((-probability).ln_1p() * trials as f64).exp_m1().abs()
}

fn either(first: f64, second: f64) -> f64 {
    first + (1.0 - first) * second
}

fn weights(config: &TcConfig, codeword: u64, ber: f64) -> Vec<Weight> {
    let outcomes = Outcomes::of(config, codeword, Span::CodedBits);
    let weight = |errors| {
        let [accepted, rejected, undetected] = [&outcomes.accepted, &outcomes.rejected, &outcomes.undetected]
            .map(|counts| counts.of_weight(errors));
        let probability = (accepted + rejected) as f64 * chance(config.codeword_bits() - 1, errors, ber);
        Weight { errors, probability, decoded: accepted - undetected, rejected, undetected }
    };
    (0..=LISTED_ERRORS).map(weight).collect()
}

impl Performance {
    /// Computes the probabilities for a CLTU of `codewords` codewords, at the channel bit error rate `ber`.
    pub fn of(config: &TcConfig, ber: f64, codewords: u64) -> Self {
        // The code is linear apart from its inverted parity bits, so the results for one codeword hold for all.
        let codeword = word(&bch::encoder::encode(&[0], config.information_length()));
        let outcomes = Outcomes::of(config, codeword, Span::WholeWord);
        let [accepted, rejected, undetected] =
            [outcomes.accepted, outcomes.rejected, outcomes.undetected].map(|counts| counts.probability(ber));
        let missed_start = missed_starts(config).probability(ber);
        let missed_tail =
            Outcomes::of(config, word(tail_sequence(config)), Span::WholeWord).accepted.probability(ber);
        let still_decoding = if config.plop() == Plop::Two { missed_tail } else { 0.0 };
        let unopened = either(still_decoding, missed_start);
        let codeword_rejection = any(rejected, codewords);
        let frame_rejection = either(unopened, codeword_rejection);
        let undetected_error = any(undetected, codewords);
        let wrong_if_accepted = if accepted > 0.0 { any(undetected / accepted, codewords) } else { 0.0 };
        let delivered_wrong = (1.0 - unopened) * accepted.powf(codewords as f64) * wrong_if_accepted;
        Self {
            missed_start,
            codeword_rejection,
            missed_tail,
            frame_rejection,
            undetected_error,
            criteria: Criteria {
                frame_rejection_met: frame_rejection <= REJECTION_LIMIT,
                undetected_error_met: undetected_error <= UNDETECTED_LIMIT,
            },
            detail: Detail { ber, codewords, delivered_wrong, patterns: weights(config, codeword, ber) },
        }
    }
}
