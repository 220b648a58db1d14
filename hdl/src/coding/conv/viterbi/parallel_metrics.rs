//! The path metrics of the fast Viterbi decoder.

use super::butterfly::{BranchMetrics, Butterfly, cost_positions};
use super::{Metric, Soft};
use crate::prelude::*;
use spacelink_model::config::TmConfig;

/// Updates the path metrics of all 64 states in one cycle, with 32 butterflies.
#[derive(LogicBlock, Described, Default)]
pub(super) struct ParallelMetrics {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// The step's first symbol.
    pub first: Signal<In, Soft>,
    /// The step's second symbol.
    pub second: Signal<In, Soft>,
    /// The path metric of state 0, two steps after the symbols.
    pub metric: Signal<Out, Metric>,
    /// One bit for each state, two steps after the symbols: high if the state's survivor comes from an odd state.
    pub decisions: Signal<Out, Bits<64>>,
    branches: BranchMetrics,
    butterfly: Vec<Butterfly>,
    /// The four branch metrics.
    costs: Register<Bits<16>>,
    /// The path metric of one state.
    state: Vec<Register<Metric>>,
    /// The decisions of the latest step.
    survivors: Register<Bits<64>>,
    /// The decisions of the butterflies, one bit for each state.
    chosen: Signal<Local, Bits<64>>,
    straight: Vec<Constant<Count>>,
    crossing: Vec<Constant<Count>>,
}

impl ParallelMetrics {
    pub fn new(config: &TmConfig) -> Self {
        let [straight, crossing] = cost_positions(config, 32);
        Self {
            butterfly: (0..32).map(|_| Butterfly::default()).collect(),
            state: (0..64).map(|_| Register::default()).collect(),
            survivors: Register::data(64),
            straight,
            crossing,
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for ParallelMetrics {
    fn update(&mut self) {
        self.branches.first.next = self.first.val();
        self.branches.second.next = self.second.val();
        self.chosen.next = 0.into();
        for j in 0..32 {
            self.butterfly[j].even.next = self.state[2 * j].q.val();
            self.butterfly[j].odd.next = self.state[2 * j + 1].q.val();
            self.butterfly[j].straight.next =
                self.costs.q.val().get_bits::<4>(self.straight[j].val().index());
            self.butterfly[j].crossing.next =
                self.costs.q.val().get_bits::<4>(self.crossing[j].val().index());
            self.chosen.next = self
                .chosen
                .val()
                .replace_bit(j, self.butterfly[j].low_is_odd.val())
                .replace_bit(j + 32, self.butterfly[j].high_is_odd.val());
        }
        if self.step.val() {
            self.costs.d.next = self.branches.costs.val();
            self.survivors.d.next = self.chosen.val();
            for j in 0..32 {
                self.state[j].d.next = self.butterfly[j].low.val();
                self.state[j + 32].d.next = self.butterfly[j].high.val();
            }
        }
        self.metric.next = self.state[0].q.val();
        self.decisions.next = self.survivors.q.val();
    }
}
