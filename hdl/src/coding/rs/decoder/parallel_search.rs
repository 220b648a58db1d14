//! The Chien search of the fast decoder.

use super::multiplier::{Symbol, scaler};
use super::shape::Shape;
use crate::parts::linear::Linear;
use crate::prelude::*;

/// The widest set of the solver's results: five lanes of seven cells.
type Results = Bits<320>;

/// Evaluates the error locator and the error evaluator at one position of the codeword in each step (the Chien search).
/// The first position is the codeword's last symbol, and the others follow in the order of transmission.
#[derive(LogicBlock, Described, Default)]
pub(super) struct ParallelSearch {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// The value of one cell in each lane of the key equation solver, with the first lane lowest.
    pub results: Signal<In, Bits<64>>,
    /// High in the step in which `results` holds the lanes' last cells. The search then begins again.
    pub loads: Signal<In, Bit>,
    /// High with the outputs for a codeword's first position.
    pub is_first: Signal<Out, Bit>,
    /// High if the error locator is zero, so that the position has an error.
    pub is_root: Signal<Out, Bit>,
    /// The sum of the locator's terms of odd degree.
    pub odd_terms: Signal<Out, Symbol>,
    /// The value of the error evaluator, times the power of the position that Forney's formula needs.
    pub evaluator: Signal<Out, Symbol>,
    /// Takes a term from one position to the next.
    factor: Vec<Linear<8, 8>>,
    /// The earlier values of `results`, with the newest lowest.
    gathered: Register<Results>,
    /// The terms of the evaluator, and then those of the locator. Each polynomial has its lowest degree first.
    term: Vec<Register<Symbol>>,
    /// The sum of the evaluator's terms.
    evaluator_sum: Register<Symbol>,
    /// The sum of the locator's terms of even degree.
    even_sum: Register<Symbol>,
    /// The sum of the locator's terms of odd degree.
    odd_sum: Register<Symbol>,
    /// `loads`, delayed by one and two steps.
    firsts: Register<Bits<2>>,
    /// `results`, and above it its earlier values.
    history: Signal<Local, Results>,
    /// The sums of the terms. From the lowest octet up: the evaluator, the even terms and the odd terms.
    sums: Signal<Local, Bits<24>>,
    results_bits: Constant<Count>,
    source: Vec<Constant<Count>>,
    sum_place: Vec<Constant<Count>>,
}

impl ParallelSearch {
    /// Builds the search for a solver with `cells` cells in each lane.
    pub fn new(shape: Shape, cells: usize) -> Self {
        let (terms, reach) = (0..=2 * shape.reach, shape.reach);
        let lanes = 2 * reach / cells + 1;
        let name = |term: usize| match term.checked_sub(reach) {
            Some(degree) => format!("locator_{degree}"),
            None => format!("evaluator_{term}"),
        };
        let sum_of = |term: usize| if term < reach { 0 } else { 1 + term % 2 };
        Self {
            results: narrow(8 * lanes),
            factor: terms.clone().map(|term| scaler(name(term), shape.search_factor(term))).collect(),
            gathered: Register::cleared(8 * lanes * (cells - 1)),
            term: terms.clone().map(|_| Register::default()).collect(),
            history: narrow(8 * lanes * cells),
            results_bits: constant(8 * lanes),
            source: terms
                .clone()
                .map(|term| constant(8 * (lanes * (cells - 1 - term % cells) + term / cells)))
                .collect(),
            sum_place: terms.map(|term| constant(8 * sum_of(term))).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for ParallelSearch {
    fn update(&mut self) {
        self.history.next =
            (self.gathered.q.val() << self.results_bits.val()) | bit_cast::<320, 64>(self.results.val());
        self.sums.next = 0.into();
        for i in 0..self.term.len() {
            self.factor[i].x.next = self.term[i].q.val();
            self.sums.next =
                self.sums.val() ^ (self.term[i].q.val().get_bits::<24>(0) << self.sum_place[i].val());
        }
        if self.step.val() {
            self.gathered.d.next = self.history.val();
            for i in 0..self.term.len() {
                self.term[i].d.next = self.factor[i].y.val();
                if self.loads.val() {
                    self.term[i].d.next = self.history.val().get_bits::<8>(self.source[i].val().index());
                }
            }
            self.evaluator_sum.d.next = self.sums.val().get_bits::<8>(0);
            self.even_sum.d.next = self.sums.val().get_bits::<8>(8);
            self.odd_sum.d.next = self.sums.val().get_bits::<8>(16);
            self.firsts.d.next = self.firsts.q.val().shifted_in(self.loads.val());
        }
        self.is_first.next = self.firsts.q.val().get_bit(1);
        self.is_root.next = self.even_sum.q.val() == self.odd_sum.q.val();
        self.odd_terms.next = self.odd_sum.q.val();
        self.evaluator.next = self.evaluator_sum.q.val();
    }
}
