//! One lane of the key equation solver.

use super::multiplier::{Multiplier, Symbol};
use crate::prelude::*;

/// The longest delay that is built from flip-flops. A longer one is a shift register that fits in LUTs.
const SHORT: usize = 16;

/// Delays a symbol by a fixed number of steps.
#[derive(LogicBlock, Described, Default)]
struct SymbolDelay {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// High while `q` holds real data, and not the undefined contents from power-up.
    pub live: Signal<In, Bit>,
    /// The input symbol.
    pub d: Signal<In, Symbol>,
    /// The delayed symbol.
    pub q: Signal<Out, Symbol>,
    /// The symbols of a short delay, with the newest lowest.
    stages: Optional<Register<Bits<128>>>,
    /// The symbols of a long delay.
    line: Optional<DelayLine<Symbol>>,
    oldest: Constant<Count>,
}

impl SymbolDelay {
    fn new(steps: usize) -> Self {
        Self {
            stages: Optional::when(steps <= SHORT, || Register::cleared(8 * steps)),
            line: Optional::when(steps > SHORT, || DelayLine::new(8, steps)),
            oldest: constant(8 * (steps - 1)),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for SymbolDelay {
    fn update(&mut self) {
        if self.stages.is_built() {
            if self.step.val() {
                self.stages.d.next = (self.stages.q.val() << 8) | bit_cast::<128, 8>(self.d.val());
            }
            self.q.next = self.stages.q.val().get_bits::<8>(self.oldest.val().index());
        }
        if self.line.is_built() {
            self.line.shift.next = self.step.val();
            self.line.live.next = self.live.val();
            self.line.d.next = self.d.val();
            self.q.next = self.line.q.val();
        }
    }
}

/// Updates some consecutive cells of the key equation solver, one cell in each step.
///
/// Cell i holds the two symbols delta(i) and theta(i). An iteration replaces delta(i) by gamma delta(i + 1) + delta(0)
/// theta(i). If the iteration swaps, theta(i) is replaced by the old delta(i + 1).
#[derive(LogicBlock, Described, Default)]
pub(super) struct SolverLane {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// High while the cells hold real data, and not the undefined contents from power-up.
    pub live: Signal<In, Bit>,
    /// High in the last step but one of an iteration.
    pub is_penultimate: Signal<In, Bit>,
    /// High while `first_value` is stored as theta.
    pub loads: Signal<In, Bit>,
    /// High during an iteration that swaps.
    pub swaps: Signal<In, Bit>,
    /// The first value of this step's cell.
    pub first_value: Signal<In, Symbol>,
    /// The matrix of the multiplication by gamma.
    pub gamma: Signal<In, Bits<64>>,
    /// The matrix of the multiplication by delta(0), the discrepancy.
    pub discrepancy: Signal<In, Bits<64>>,
    /// The new delta of the next lane's lowest cell; valid with `is_penultimate`.
    pub above: Signal<In, Symbol>,
    /// The new delta of this lane's lowest cell; valid with `is_penultimate`.
    pub lowest: Signal<Out, Symbol>,
    /// The new delta of the previous step's cell.
    pub result: Signal<Out, Symbol>,
    by_gamma: Multiplier,
    by_discrepancy: Multiplier,
    /// The new deltas, on their way to the next iteration.
    deltas: SymbolDelay,
    /// The thetas of the lane's cells.
    thetas: SymbolDelay,
    /// The old delta(i + 1) for this step's cell i.
    operand: Register<Symbol>,
    /// The old delta of the next lane's lowest cell, which this lane's highest cell needs.
    border: Register<Symbol>,
}

impl SolverLane {
    pub fn new(cells: usize) -> Self {
        Self { deltas: SymbolDelay::new(cells - 3), thetas: SymbolDelay::new(cells), ..Self::default() }
    }
}

#[kernel]
impl Logic for SolverLane {
    fn update(&mut self) {
        self.by_gamma.step.next = self.step.val();
        self.by_gamma.clears.next = false;
        self.by_gamma.matrix.next = self.gamma.val();
        self.by_gamma.x.next = self.operand.q.val();
        self.by_discrepancy.step.next = self.step.val();
        self.by_discrepancy.clears.next = false;
        self.by_discrepancy.matrix.next = self.discrepancy.val();
        self.by_discrepancy.x.next = self.thetas.q.val();
        self.deltas.step.next = self.step.val();
        self.deltas.live.next = self.live.val();
        self.result.next = self.by_gamma.y.val() ^ self.by_discrepancy.y.val();
        self.deltas.d.next = self.result.val();
        self.thetas.step.next = self.step.val();
        self.thetas.live.next = self.live.val();
        self.thetas.d.next = self.thetas.q.val();
        if self.loads.val() {
            self.thetas.d.next = self.first_value.val();
        } else if self.swaps.val() {
            self.thetas.d.next = self.operand.q.val();
        }
        if self.step.val() {
            self.operand.d.next = self.deltas.q.val();
            if self.is_penultimate.val() {
                self.operand.d.next = self.border.q.val();
                self.border.d.next = self.above.val();
            }
        }
        self.lowest.next = self.deltas.q.val();
    }
}
