//! The arithmetic of one trellis step: the branch metrics, and the add-compare-select of two states.

use super::{HARD, Metric, Soft};
use crate::prelude::*;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::conv::fixed_point::expected;

/// The pair of symbols that the branch from state 2j to state j expects, as a number with the first symbol highest.
pub(super) fn label(config: &TmConfig, butterfly: usize) -> usize {
    let [first, second] = expected(config, 2 * butterfly as u8);
    2 * usize::from(first) + usize::from(second)
}

/// For each of the first butterflies, the positions of its two branch metrics in the output of [`BranchMetrics`].
pub(super) fn cost_positions(config: &TmConfig, butterflies: usize) -> [Vec<Constant<Count>>; 2] {
    [0, 3].map(|inversion| (0..butterflies).map(|j| constant(4 * (label(config, j) ^ inversion))).collect())
}

/// Computes the four branch metrics of a step. A branch's metric is the sum of the magnitudes of the symbols that
/// contradict it.
#[derive(LogicBlock, Described, Default)]
pub(super) struct BranchMetrics {
    /// The step's first symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    pub first: Signal<In, Soft>,
    /// The step's second symbol, in the same form.
    pub second: Signal<In, Soft>,
    /// Four bits for each pair of expected symbols: 00 lowest, and then 01, 10 and 11.
    pub costs: Signal<Out, Bits<16>>,
    /// The cost of expecting a 0 as the first symbol.
    first_zero: Signal<Local, Bits<4>>,
    /// The cost of expecting a 1 as the first symbol.
    first_one: Signal<Local, Bits<4>>,
    /// The cost of expecting a 0 as the second symbol.
    second_zero: Signal<Local, Bits<4>>,
    /// The cost of expecting a 1 as the second symbol.
    second_one: Signal<Local, Bits<4>>,
}

#[kernel]
impl Logic for BranchMetrics {
    fn update(&mut self) {
        if self.first.val().get_bit(HARD) {
            self.first_zero.next = self.first.val().replace_bit(HARD, false);
            self.first_one.next = 0.into();
        } else {
            self.first_zero.next = 0.into();
            self.first_one.next = self.first.val().replace_bit(HARD, false);
        }
        if self.second.val().get_bit(HARD) {
            self.second_zero.next = self.second.val().replace_bit(HARD, false);
            self.second_one.next = 0.into();
        } else {
            self.second_zero.next = 0.into();
            self.second_one.next = self.second.val().replace_bit(HARD, false);
        }
        self.costs.next = bit_cast::<16, 4>(self.first_zero.val() + self.second_zero.val())
            | (bit_cast::<16, 4>(self.first_zero.val() + self.second_one.val()) << 4)
            | (bit_cast::<16, 4>(self.first_one.val() + self.second_zero.val()) << 8)
            | (bit_cast::<16, 4>(self.first_one.val() + self.second_one.val()) << 12);
    }
}

/// The add-compare-select of one butterfly of the trellis, in which the states 2j and 2j + 1 lead to the states j and
/// j + 32. A state is the encoder's latest six input bits, with the newest highest.
///
/// The path metrics are kept modulo 128. Two paths that meet differ by less than 64, so the sign of their difference
/// shows the better one.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Butterfly {
    /// The path metric of state 2j before the step.
    pub even: Signal<In, Metric>,
    /// The path metric of state 2j + 1 before the step.
    pub odd: Signal<In, Metric>,
    /// The metric of the branches from 2j to j, and from 2j + 1 to j + 32.
    pub straight: Signal<In, Bits<4>>,
    /// The metric of the other two branches.
    pub crossing: Signal<In, Bits<4>>,
    /// The path metric of state j after the step.
    pub low: Signal<Out, Metric>,
    /// The path metric of state j + 32 after the step.
    pub high: Signal<Out, Metric>,
    /// High if the survivor of state j comes from the odd state. A tie goes to the even state.
    pub low_is_odd: Signal<Out, Bit>,
    /// High if the survivor of state j + 32 comes from the odd state.
    pub high_is_odd: Signal<Out, Bit>,
    /// The metric of the path from state 2j to state j.
    even_to_low: Signal<Local, Metric>,
    /// The metric of the path from state 2j + 1 to state j.
    odd_to_low: Signal<Local, Metric>,
    /// The metric of the path from state 2j to state j + 32.
    even_to_high: Signal<Local, Metric>,
    /// The metric of the path from state 2j + 1 to state j + 32.
    odd_to_high: Signal<Local, Metric>,
}

#[kernel]
impl Logic for Butterfly {
    fn update(&mut self) {
        self.even_to_low.next = self.even.val() + bit_cast::<7, 4>(self.straight.val());
        self.odd_to_low.next = self.odd.val() + bit_cast::<7, 4>(self.crossing.val());
        self.even_to_high.next = self.even.val() + bit_cast::<7, 4>(self.crossing.val());
        self.odd_to_high.next = self.odd.val() + bit_cast::<7, 4>(self.straight.val());
        self.low_is_odd.next = (self.odd_to_low.val() - self.even_to_low.val()).get_bit(6);
        self.high_is_odd.next = (self.odd_to_high.val() - self.even_to_high.val()).get_bit(6);
        self.low.next = self.even_to_low.val();
        if self.low_is_odd.val() {
            self.low.next = self.odd_to_low.val();
        }
        self.high.next = self.even_to_high.val();
        if self.high_is_odd.val() {
            self.high.next = self.odd_to_high.val();
        }
    }
}
