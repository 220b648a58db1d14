//! Tries the pairings, puncturing phases and rotations of the symbols in turn, until the Viterbi decoder finds a path.

use super::deframer::Lock;
use super::look_ahead::Advice;
use crate::coding::conv::depuncturer::Soft;
use crate::coding::conv::encoder::Schedule;
use crate::coding::conv::fixed_point::{METRIC_BITS, latency};
use crate::config::{Conv, Modulation, TmConfig};
use alloc::collections::VecDeque;

/// The number of steps from a pair of symbols to its effect on the evidence.
const DELAY: usize = 5;

/// When a hypothesis is given up.
///
/// Under a wrong hypothesis, the best path contradicts a larger share of the symbols' magnitudes than under the right
/// one. So each step adds `weight` times the growth of a path metric to the *evidence*, and takes off the magnitudes of
/// the step's symbols. The evidence never falls below zero.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    /// The inverse of the share that separates a right hypothesis from a wrong one.
    pub weight: i32,
    /// The evidence that ends a hypothesis under which the latest expected sync marker was not found.
    pub threshold: i32,
    /// The evidence that ends a hypothesis under which it was found.
    pub locked_threshold: i32,
    /// The number of bits for which the search for a marker goes on under one hypothesis, if the path metrics cannot
    /// show every wrong one. That is so for QPSK without a convolutional code or with a punctured one.
    pub timeout: Option<usize>,
    /// The number of symbols in the puncturing period.
    pub phases: usize,
    /// Whether the rotations and reflections of QPSK are tried.
    pub rotates: bool,
}

impl Rule {
    /// The rule for a link.
    pub fn of(config: &TmConfig) -> Self {
        let (weight, threshold) = match config.conv() {
            Conv::Off | Conv::Rate1_2 => (14, 640),
            Conv::Rate2_3 => (28, 1536),
            Conv::Rate3_4 => (48, 2560),
            Conv::Rate5_6 => (96, 4096),
            Conv::Rate7_8 => (144, 6144),
        };
        let (schedule, rotates) = (Schedule::of(config), config.modulation() != Modulation::Bpsk);
        let longest_wait = config.cadu_bits() + latency(config.conv()) + 256;
        Self {
            weight,
            threshold,
            locked_threshold: (3 * threshold as u32).next_power_of_two() as i32,
            timeout: (rotates && config.conv() != Conv::Rate1_2).then(|| longest_wait.next_power_of_two()),
            phases: schedule.symbols(schedule.pattern.len() as u64) as usize,
            rotates,
        }
    }
}

/// The present hypothesis, and the evidence against it.
#[derive(Clone, Debug)]
pub struct PhaseSearch {
    /// The rule by which a hypothesis is given up.
    pub rule: Rule,
    /// The number of hypotheses that have been given up.
    pub tried: usize,
    /// The second symbol of the previous beat.
    previous: Soft,
    metric: u8,
    on_the_way: VecDeque<i32>,
    evidence: i32,
    searched_bits: usize,
    /// Whether the hypothesis is given up at the next start of a puncturing period.
    pub is_doubted: bool,
}

impl PhaseSearch {
    /// Begins with the symbols as they come.
    pub fn new(rule: Rule) -> Self {
        let (previous, on_the_way) = (Soft::default(), [0; DELAY].into());
        Self {
            rule,
            tried: 0,
            previous,
            metric: 0,
            on_the_way,
            evidence: 0,
            searched_bits: 0,
            is_doubted: false,
        }
    }

    /// Undoes the present rotation. The symbols are taken as they come, or swapped within the beat, or swapped across
    /// two beats. Each order is tried with and without inverting the second symbol, and each of those in every phase.
    pub fn rotate(&self, [a, b]: [Soft; 2]) -> [Soft; 2] {
        let rotation = if self.rule.rotates { self.tried / self.rule.phases % 6 } else { 0 };
        let [first, second] = [[a, b], [b, a], [a, self.previous]][rotation / 2];
        [first, Soft { bit: second.bit ^ (rotation % 2 == 1), ..second }]
    }

    /// Notes that a beat has been used up.
    pub fn finish_beat(&mut self, beat: [Soft; 2]) {
        self.previous = beat[1];
    }

    /// Takes one step's symbols, and the path metric of state 0 after them. `moves_on` says that this step has given
    /// the hypothesis up. `is_guarded` says that the latest expected marker was found under the hypothesis, which then
    /// outweighs the `advice` of the look-ahead.
    pub fn step(
        &mut self,
        pair: [Soft; 2],
        metric: Option<u8>,
        moves_on: bool,
        (lock, is_guarded): (Lock, bool),
        advice: Advice,
    ) {
        let advice = if is_guarded { Advice::None } else { advice };
        let threshold = if is_guarded { self.rule.locked_threshold } else { self.rule.threshold };
        let has_timed_out = self.rule.timeout.is_some_and(|timeout| self.searched_bits >= timeout);
        self.is_doubted |= self.evidence >= threshold || has_timed_out || advice == Advice::Change;
        if let Some(metric) = metric {
            let spare_bits = 8 - METRIC_BITS;
            let growth =
                (metric.wrapping_sub(core::mem::replace(&mut self.metric, metric)) << spare_bits) as i8;
            let magnitudes = i32::from(pair[0].magnitude + pair[1].magnitude);
            self.on_the_way.push_back(self.rule.weight * i32::from(growth >> spare_bits) - magnitudes);
            self.evidence = (self.evidence + self.on_the_way.pop_front().unwrap_or_default()).max(0);
        }
        if advice == Advice::Keep {
            self.evidence = 0;
        }
        self.searched_bits =
            if lock == Lock::Locked { 0 } else { self.searched_bits + usize::from(lock == Lock::Search) };
        if moves_on {
            (self.tried, self.evidence, self.searched_bits, self.is_doubted) = (self.tried + 1, 0, 0, false);
        }
    }
}
