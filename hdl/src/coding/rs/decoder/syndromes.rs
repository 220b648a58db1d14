//! The syndromes, which are the values of the received word at the code's roots. Each is computed by Horner's rule.

use super::multiplier::{Lane, Symbol, scaler};
use super::shape::{Shape, b_to};
use crate::parts::linear::Linear;
use crate::prelude::*;

/// Computes all the syndromes of a codeword at one symbol per cycle, and holds them while the next codeword comes.
#[derive(LogicBlock, Described, Default)]
pub(super) struct ParallelSyndromes {
    /// High for one cycle for each symbol.
    pub step: Signal<In, Bit>,
    /// The received symbol.
    pub symbol: Signal<In, Symbol>,
    /// High with a codeword's last symbol.
    pub is_last: Signal<In, Bit>,
    /// The syndromes of the latest whole codeword, with the one for the first root lowest.
    pub syndromes: Signal<Out, Bits<256>>,
    /// Multiplies a syndrome by its root.
    root: Vec<Linear<8, 8>>,
    /// The syndromes of the symbols so far.
    running: Register<Bits<256>>,
    /// The syndromes of the latest whole codeword.
    finished: Register<Bits<256>>,
    /// The syndromes with this cycle's symbol.
    updated: Signal<Local, Bits<256>>,
    place: Vec<Constant<Count>>,
}

impl ParallelSyndromes {
    pub fn new(shape: Shape) -> Self {
        let count = 2 * shape.reach;
        Self {
            syndromes: narrow(8 * count),
            root: (0..count).map(|j| scaler(format!("syndrome_{j}"), b_to(shape.first_root + j))).collect(),
            running: Register::cleared(8 * count),
            finished: Register::cleared(8 * count),
            updated: narrow(8 * count),
            place: (0..count).map(|j| constant(8 * j)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for ParallelSyndromes {
    fn update(&mut self) {
        self.updated.next = 0.into();
        for j in 0..self.root.len() {
            self.root[j].x.next = self.running.q.val().get_bits::<8>(8 * j);
            self.updated.next = self.updated.val()
                | ((self.root[j].y.val() ^ self.symbol.val()).get_bits::<256>(0) << self.place[j].val());
        }
        if self.step.val() & self.is_last.val() {
            self.running.d.next = 0.into();
            self.finished.d.next = self.updated.val();
        } else if self.step.val() {
            self.running.d.next = self.updated.val();
        }
        self.syndromes.next = self.finished.q.val();
    }
}

/// Computes the syndromes of a codeword at one symbol in eight cycles, with one multiplier for each eight syndromes.
///
/// Each lane takes the symbols one symbol time later than the lane before it. So the lanes finish one after the other,
/// and the syndromes come out in order, one in each cycle.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FoldedSyndromes {
    /// The cycle within the symbol time.
    pub turn: Signal<In, Bits<3>>,
    /// The received symbol; valid in the last cycle of a symbol time.
    pub symbol: Signal<In, Symbol>,
    /// High if `symbol` is the first of its codeword.
    pub is_first: Signal<In, Bit>,
    /// High for one cycle before the previous codeword's first syndrome.
    pub starts: Signal<Out, Bit>,
    /// The previous codeword's syndromes, one in each cycle after `starts`, and then zeros.
    pub syndrome: Signal<Out, Symbol>,
    lane: Vec<Lane>,
    /// The symbol that each lane takes, with that of the first lane lowest.
    symbols: Register<Bits<32>>,
    /// One bit for each lane: high while the lane takes a codeword's first symbol, and gives its finished syndromes.
    firsts: Register<Bits<4>>,
    /// The syndrome that is on its way out.
    finished: Register<Symbol>,
}

impl FoldedSyndromes {
    pub fn new(shape: Shape) -> Self {
        let lanes = shape.reach / 4;
        let lane = |lane: usize| {
            let holds = format!("the syndromes {} to {}", 8 * lane, 8 * lane + 7);
            Lane::new(format!("syndrome_{}", 8 * lane), &holds, |cell| {
                b_to(shape.first_root + 8 * lane + cell)
            })
        };
        Self {
            lane: (0..lanes).map(lane).collect(),
            symbols: Register::cleared(8 * lanes),
            firsts: Register::cleared(lanes),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FoldedSyndromes {
    fn update(&mut self) {
        if self.turn.val().all() {
            self.symbols.d.next = (self.symbols.q.val() << 8) | bit_cast::<32, 8>(self.symbol.val());
            self.firsts.d.next = self.firsts.q.val().shifted_in(self.is_first.val());
        }
        self.finished.d.next = 0.into();
        for i in 0..self.lane.len() {
            self.lane[i].turn.next = self.turn.val();
            self.lane[i].restarts.next = self.firsts.q.val().get_bit(i);
            self.lane[i].addend.next = self.symbols.q.val().get_bits::<8>(8 * i);
            if self.firsts.q.val().get_bit(i) {
                self.finished.d.next = self.lane[i].oldest.val();
            }
        }
        self.starts.next = self.firsts.q.val().get_bit(0) & !self.turn.val().any();
        self.syndrome.next = self.finished.q.val();
    }
}
