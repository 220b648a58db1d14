//! Finds the pairing of a strong signal before its symbols reach the Viterbi decoder. A burst may begin with its sync
//! marker, which leaves no time to learn the pairing from the path metrics.

use crate::coding::conv::depuncturer::Soft;
use crate::coding::conv::encoder::branches;
use crate::config::{Conv, Modulation, TmConfig};
use alloc::collections::VecDeque;

/// The number of beats by which the look-ahead runs before the decoder.
pub const BEATS: usize = 64;
/// The number of parity checks in a row that must hold for a pairing to count as right.
pub const CLEAN_CHECKS: usize = 20;

/// Whether a link's receiver has the look-ahead. It needs rate 1/2 and BPSK.
pub fn is_built(config: &TmConfig) -> bool {
    config.conv() == Conv::Rate1_2 && config.modulation() == Modulation::Bpsk
}

/// The parity check of the code of rate 1/2: a mask of the latest 14 symbols, with the newest lowest, and their sum.
/// Each branch's symbols are filtered with the other branch's connection vector, which gives the same sequence twice.
pub fn parity_check(config: &TmConfig) -> (u16, bool) {
    let [(first, first_is_inverted), (second, second_is_inverted)] = branches(config);
    let pair =
        |age: usize| u16::from((((second >> (6 - age)) & 1) << 1) | ((first >> (6 - age)) & 1)) << (2 * age);
    ((0..7).map(pair).sum(), first_is_inverted ^ second_is_inverted)
}

/// What the look-ahead says about the present pairing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Advice {
    /// Neither pairing passes its checks.
    None,
    /// The present pairing passes its checks.
    Keep,
    /// Only the other pairing passes its checks.
    Change,
}

/// The delay of the beats, and the parity checks of both pairings.
#[derive(Clone, Debug)]
pub(super) struct LookAhead {
    check: (u16, bool),
    beats: VecDeque<[Soft; 2]>,
    /// The latest hard decisions, with the newest lowest.
    history: u16,
    /// The number of checks in a row that have held: first for pairs within a beat, and then for pairs across two.
    runs: [usize; 2],
}

impl LookAhead {
    pub fn new(config: &TmConfig) -> Self {
        Self {
            check: parity_check(config),
            beats: [[Soft::default(); 2]; BEATS].into(),
            history: 0,
            runs: [0; 2],
        }
    }

    /// Takes a beat. Returns the beat that is due at the decoder, and the advice on the present pairing.
    pub fn step(&mut self, beat: [Soft; 2], pairs_across_beats: bool) -> ([Soft; 2], Advice) {
        let is_clean = |across: bool| self.runs[usize::from(across)] == CLEAN_CHECKS;
        let advice = match (is_clean(pairs_across_beats), is_clean(!pairs_across_beats)) {
            (true, _) => Advice::Keep,
            (false, true) => Advice::Change,
            (false, false) => Advice::None,
        };
        for (offset, run) in self.runs.iter_mut().enumerate() {
            let holds = (((self.history >> offset) & self.check.0).count_ones() % 2 == 1) == self.check.1;
            *run = if holds { CLEAN_CHECKS.min(*run + 1) } else { 0 };
        }
        self.history = (self.history << 2) | (u16::from(beat[0].bit) << 1) | u16::from(beat[1].bit);
        self.beats.push_back(beat);
        (self.beats.pop_front().unwrap_or_default(), advice)
    }
}
