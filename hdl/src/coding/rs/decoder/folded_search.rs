//! The Chien search of the compact decoder.

use super::multiplier::{Lane, Symbol};
use super::shape::Shape;
use crate::prelude::*;

/// Evaluates the error locator and the error evaluator at one position of the codeword in eight cycles (the Chien
/// search). The first position is the codeword's last symbol, and the others follow in the order of transmission.
///
/// Each lane holds eight terms. The coefficients come from the key equation solver one in each cycle, so each lane is
/// loaded, and works, one symbol time later than the lane before it. The locator's constant term needs no lane.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FoldedSearch {
    /// The cycle within the symbol time.
    pub turn: Signal<In, Bits<3>>,
    /// High in the symbol time in whose last cycle `coefficient` is the evaluator's lowest.
    pub announces: Signal<In, Bit>,
    /// The coefficients of the evaluator and then of the locator, one in each cycle, each with its lowest degree first.
    pub coefficient: Signal<In, Symbol>,
    /// High with the outputs for a codeword's first position. The outputs change after cycle 1 of a symbol time.
    pub is_first: Signal<Out, Bit>,
    /// High if the error locator is zero, so that the position has an error.
    pub is_root: Signal<Out, Bit>,
    /// The sum of the locator's terms of odd degree.
    pub odd_terms: Signal<Out, Symbol>,
    /// The value of the error evaluator, times the power of the position that Forney's formula needs.
    pub evaluator: Signal<Out, Symbol>,
    evaluator_lane: Vec<Lane>,
    locator_lane: Vec<Lane>,
    /// One bit for each lane: high in the symbol time in which the lane is loaded. One further bit follows them.
    loading: Register<Bits<5>>,
    /// `coefficient`, one cycle later. The evaluator's lanes load from here, which leaves a cycle for the constant
    /// term.
    delayed: Register<Symbol>,
    /// The locator's constant term, from its arrival until the previous codeword's search has ended.
    next_constant: Register<Symbol>,
    /// The locator's constant term.
    constant_term: Register<Symbol>,
    /// With two lanes for each polynomial: the first evaluator lane's term, in step with the second lane's.
    early_evaluator: Register<Symbol>,
    /// With two lanes for each polynomial: the first locator lane's term, in step with the second lane's.
    early_locator: Register<Symbol>,
    /// The sum of the evaluator's terms so far.
    evaluator_sum: Register<Symbol>,
    /// The sums of the locator's odd and even terms so far. They swap places in each cycle, and the newer is lowest.
    locator_sums: Register<Bits<16>>,
    /// The evaluator's latest values, with the newest lowest. They wait for the locator's value at the same position.
    evaluators: Register<Bits<24>>,
    /// The sum of the locator's terms of odd degree.
    odd_sum: Register<Symbol>,
    /// High if the error locator is zero.
    root: Register<Bit>,
    /// High with the outputs for a codeword's first position.
    first: Register<Bit>,
    /// The evaluator's terms of this cycle, added over its lanes.
    evaluator_terms: Signal<Local, Symbol>,
    /// The locator's terms of this cycle, added over its lanes.
    locator_terms: Signal<Local, Symbol>,
    /// The sum to which this cycle's locator terms are added.
    locator_so_far: Signal<Local, Symbol>,
    /// The number of lanes for each polynomial.
    lanes: Constant<Count>,
    has_two_lanes: Constant<Bit>,
}

impl FoldedSearch {
    pub fn new(shape: Shape) -> Self {
        let lanes = shape.reach / 8;
        let lane = |name: &str, degree: usize, first_term: usize| {
            let holds = format!("the error {name}'s terms of the degrees {degree} to {}", degree + 7);
            Lane::new(format!("{name}_{degree}"), &holds, |cell| {
                shape.search_factor(first_term + degree + cell)
            })
        };
        Self {
            evaluator_lane: (0..lanes).map(|index| lane("evaluator", 8 * index, 0)).collect(),
            locator_lane: (0..lanes).map(|index| lane("locator", 8 * index + 1, shape.reach)).collect(),
            loading: Register::cleared(2 * lanes + 1),
            evaluators: Register::cleared(8 * (lanes + 1)),
            lanes: constant(lanes),
            has_two_lanes: Constant::new(lanes == 2),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FoldedSearch {
    fn update(&mut self) {
        self.delayed.d.next = self.coefficient.val();
        if self.turn.val().all() {
            self.loading.d.next = self.loading.q.val().shifted_in(self.announces.val());
        }
        for i in 0..self.evaluator_lane.len() {
            self.evaluator_lane[i].turn.next = self.turn.val();
            self.evaluator_lane[i].restarts.next = self.loading.q.val().get_bit(i);
            self.evaluator_lane[i].addend.next = 0.into();
            if self.evaluator_lane[i].restarts.val() {
                self.evaluator_lane[i].addend.next = self.delayed.q.val();
            }
            self.locator_lane[i].turn.next = self.turn.val();
            self.locator_lane[i].restarts.next = (self.loading.q.val() >> self.lanes.val()).get_bit(i);
            self.locator_lane[i].addend.next = 0.into();
            if self.locator_lane[i].restarts.val() {
                self.locator_lane[i].addend.next = self.coefficient.val();
            }
        }
        if self.locator_lane[0].restarts.val() & !self.turn.val().any() {
            self.next_constant.d.next = self.delayed.q.val();
        }

        if self.has_two_lanes.val() {
            self.early_evaluator.d.next = self.evaluator_lane[0].oldest.val();
            self.early_locator.d.next = self.locator_lane[0].oldest.val();
            self.evaluator_terms.next = self.early_evaluator.q.val() ^ self.evaluator_lane[1].newest.val();
            self.locator_terms.next = self.early_locator.q.val() ^ self.locator_lane[1].newest.val();
        } else {
            self.evaluator_terms.next = self.evaluator_lane[0].newest.val();
            self.locator_terms.next = self.locator_lane[0].newest.val();
        }
        // The terms of one position arrive in cycles 1 to 7, and in cycle 0 of the next symbol time.
        self.locator_so_far.next = self.locator_sums.q.val().get_bits::<8>(8);
        if self.turn.val() == 1 {
            self.locator_so_far.next = 0.into();
            self.evaluator_sum.d.next = self.evaluator_terms.val();
            self.evaluators.d.next =
                (self.evaluators.q.val() << 8) | bit_cast::<24, 8>(self.evaluator_sum.q.val());
            self.odd_sum.d.next = self.locator_sums.q.val().get_bits::<8>(8);
            self.root.d.next =
                self.locator_sums.q.val().get_bits::<8>(8) == self.locator_sums.q.val().get_bits::<8>(0);
            self.first.d.next = self.loading.q.val().get_bit((self.lanes.val() << 1).index());
            if self.loading.q.val().get_bit(((self.lanes.val() << 1) - 1).index()) {
                self.constant_term.d.next = self.next_constant.q.val();
            }
        } else {
            self.evaluator_sum.d.next = self.evaluator_sum.q.val() ^ self.evaluator_terms.val();
            if self.turn.val() == 2 {
                self.locator_so_far.next = self.constant_term.q.val();
            }
        }
        self.locator_sums.d.next = (self.locator_sums.q.val() << 8)
            | bit_cast::<16, 8>(self.locator_so_far.val() ^ self.locator_terms.val());

        self.is_first.next = self.first.q.val();
        self.is_root.next = self.root.q.val();
        self.odd_terms.next = self.odd_sum.q.val();
        self.evaluator.next = self.evaluators.q.val().get_bits::<8>((self.lanes.val() << 3).index());
    }
}
