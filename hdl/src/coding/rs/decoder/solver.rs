//! The key equation solver, which finds the error locator and the error evaluator from the syndromes.

use super::multiplier::{Symbol, matrix_of_factor};
use super::shape::Shape;
use super::solver_lane::SolverLane;
use crate::parts::linear::Linear;
use crate::parts::phases::Phases;
use crate::prelude::*;

/// Solves the key equation of a code that corrects t errors, by the reformulated inversionless Berlekamp-Massey
/// algorithm of Sarwate and Shanbhag. The algorithm has 3t + 1 cells, which are divided among the lanes.
///
/// In each *pass*, every lane updates each of its cells once. Pass 0 stores the syndromes as the thetas, and pass 1
/// copies them to the deltas. The next 2t passes are the iterations. The last one leaves the error evaluator in the
/// cells 0 to t - 1, and the error locator in the cells t to 2t, each with its lowest coefficient first.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Solver {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// High in the step before pass 0.
    pub starts: Signal<In, Bit>,
    /// In pass 0, the syndrome of this step's cell in each lane, or zero beyond the last. The first lane is lowest.
    pub syndromes: Signal<In, Bits<64>>,
    /// The number of this step's cell within its lane.
    pub cell_index: Signal<Out, Count>,
    /// The value of the previous step's cell in each lane, with the first lane lowest.
    pub results: Signal<Out, Bits<64>>,
    /// High in the step after the last pass, in which `results` holds the lanes' last cells.
    pub has_finished: Signal<Out, Bit>,
    /// From the last pass on: t less the number of errors that the locator describes. It is negative if that number is
    /// more than t.
    pub margin: Signal<Out, Bits<6>>,
    lane: Vec<SolverLane>,
    to_matrix: Linear<8, 64>,
    /// Counts the steps of a pass.
    steps: Phases,
    /// The number of the pass. It stays at one more than the last.
    pass: Register<Count>,
    /// High in pass 0.
    loading: Register<Bit>,
    /// High in the last step but one of a pass.
    penultimate: Register<Bit>,
    /// High in the step after the last pass.
    finished: Register<Bit>,
    /// The next iteration's delta(0), the discrepancy.
    next_discrepancy: Register<Symbol>,
    /// The matrix of the multiplication by this iteration's discrepancy.
    discrepancy: Register<Bits<64>>,
    /// The matrix of the multiplication by gamma, which is the discrepancy of the latest iteration that swapped.
    gamma: Register<Bits<64>>,
    /// High during an iteration that swaps. That happens when the discrepancy is not zero and `slack` is not negative.
    swapping: Register<Bit>,
    /// High in a pass whose discrepancy becomes the next gamma.
    renews_gamma: Register<Bit>,
    /// The number of iterations so far, less twice the degree of the error locator, in two's complement.
    slack: Register<Bits<7>>,
    /// High in the passes after which another iteration follows.
    iterates: Signal<Local, Bit>,
    /// High if the next iteration swaps.
    will_swap: Signal<Local, Bit>,
    /// High after the last pass, until the next start.
    is_idle: Signal<Local, Bit>,
    /// The number of the last pass.
    last_pass: Parameter<Count>,
    /// The step of a pass before `penultimate`.
    antepenultimate: Parameter<Count>,
    /// The step in which cell 3t is loaded. Its first value is 1.
    unit_cell: Parameter<Count>,
    has_unit_cell: Vec<Constant<Bit>>,
    place: Vec<Constant<Count>>,
}

impl Solver {
    /// Builds a solver in which each lane has `cells` cells.
    pub fn new(shape: Shape, cells: usize) -> Self {
        let (lanes, last_pass) = (3 * shape.reach / cells + 1, 2 * shape.reach + 1);
        Self {
            syndromes: narrow(8 * (2 * shape.reach).div_ceil(cells)),
            cell_index: narrow(bits_for(cells - 1)),
            results: narrow(8 * (2 * shape.reach / cells + 1)),
            lane: (0..lanes).map(|_| SolverLane::new(cells)).collect(),
            to_matrix: matrix_of_factor(),
            steps: Phases::new(cells, 0),
            pass: Register::reset_to(bits_for(last_pass + 1), (last_pass as u64 + 1).into()),
            last_pass: Parameter::number(last_pass),
            antepenultimate: Parameter::number(cells - 3),
            unit_cell: Parameter::number(3 * shape.reach % cells),
            has_unit_cell: (1..=lanes).map(|lane| Constant::new(lane == lanes)).collect(),
            place: (0..lanes).map(|lane| constant(8 * lane)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Solver {
    fn update(&mut self) {
        self.steps.step.next = self.step.val();
        self.steps.cut.next = false;
        self.steps.restart.next = self.step.val() & self.starts.val();
        self.is_idle.next = self.pass.q.val().reaches(self.last_pass.val() + 1);
        self.iterates.next =
            !self.loading.q.val() & !self.is_idle.val() & !self.pass.q.val().reaches(self.last_pass.val());
        self.will_swap.next =
            self.iterates.val() & self.next_discrepancy.q.val().any() & !self.slack.q.val().get_bit(6);
        self.to_matrix.x.next = self.next_discrepancy.q.val();

        self.results.next = 0.into();
        for i in 0..self.lane.len() {
            self.lane[i].step.next = self.step.val();
            self.lane[i].live.next = self.iterates.val();
            self.lane[i].is_penultimate.next = self.penultimate.q.val();
            self.lane[i].loads.next = self.loading.q.val();
            self.lane[i].swaps.next = self.swapping.q.val();
            self.lane[i].gamma.next = self.gamma.q.val();
            self.lane[i].discrepancy.next = self.discrepancy.q.val();
            self.lane[i].first_value.next = self.syndromes.val().get_bits::<8>(8 * i);
            if self.has_unit_cell[i].val() {
                self.lane[i].first_value.next = self.lane[i].first_value.val().replace_bit(
                    0,
                    self.syndromes.val().get_bit(8 * i) | (self.steps.index.val() == self.unit_cell.val()),
                );
            }
            self.lane[i].above.next = 0.into();
            self.results.next =
                self.results.val() | (self.lane[i].result.val().get_bits::<64>(0) << self.place[i].val());
        }
        for i in 1..self.lane.len() {
            self.lane[i - 1].above.next = self.lane[i].lowest.val();
        }

        if self.step.val() {
            self.penultimate.d.next =
                !self.starts.val() & (self.steps.index.val() == self.antepenultimate.val());
            self.finished.d.next = self.steps.ending.val() & self.pass.q.val().reaches(self.last_pass.val());
        }
        if self.step.val() & self.starts.val() {
            self.pass.d.next = 0.into();
            self.loading.d.next = true;
        } else if self.step.val() & self.steps.ending.val() & !self.is_idle.val() {
            self.pass.d.next = self.pass.q.val() + 1;
            self.loading.d.next = false;
        }
        // With a discrepancy of 1 and a gamma of 0, pass 1 copies the thetas to the deltas.
        if self.step.val() & self.loading.q.val() {
            self.next_discrepancy.d.next = 1.into();
            self.gamma.d.next = 0.into();
            self.slack.d.next = 0.into();
        } else if self.step.val() {
            if self.penultimate.q.val() {
                self.next_discrepancy.d.next = self.lane[0].lowest.val();
            }
            if self.steps.ending.val() & self.renews_gamma.q.val() {
                self.gamma.d.next = self.discrepancy.q.val();
            }
            if self.steps.ending.val() & self.will_swap.val() {
                self.slack.d.next = !self.slack.q.val();
            } else if self.steps.ending.val() & self.iterates.val() {
                self.slack.d.next = self.slack.q.val() + 1;
            }
        }
        if self.step.val() & self.steps.ending.val() {
            self.discrepancy.d.next = self.to_matrix.y.val();
            self.swapping.d.next = self.will_swap.val();
            self.renews_gamma.d.next = self.will_swap.val() | self.loading.q.val();
        }
        self.cell_index.next = self.steps.index.val();
        self.has_finished.next = self.finished.q.val();
        self.margin.next = self.slack.q.val().get_bits::<6>(1);
    }
}
