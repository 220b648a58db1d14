//! The pipeline of the compact decoder, which corrects the codeblocks where they lie in the buffer.

use super::folded_search::FoldedSearch;
use super::forney::Forney;
use super::multiplier::{Symbol, from_channel};
use super::scheduler::Scheduler;
use super::shape::Shape;
use super::solver::Solver;
use super::syndromes::FoldedSyndromes;
use super::tally::Tally;
use super::{Doubts, Outcome};
use crate::parts::linear::Linear;
use crate::prelude::*;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::sync::fixed_receiver::verdict::guarded_rows;

/// Corrects the codeblocks in the buffer, at one symbol in eight cycles. Three codewords are in work at a time: one
/// gives its syndromes, one is in the key equation solver, and one is searched for its errors.
///
/// In each symbol time, cycle 4 reads the symbol that may need a correction, cycle 5 reads a symbol for the syndromes,
/// and cycle 6 writes the correction. The buffer's ports are free in the other cycles.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Corrector {
    /// The number of codeblocks that have been stored, modulo twice the number of slots.
    pub stored: Signal<In, Count>,
    /// High for one cycle as a codeblock is stored.
    pub commits: Signal<In, Bit>,
    /// With `commits`: the doubts about the codeblock.
    pub doubts: Signal<In, Doubts>,
    /// The octet that was read from the buffer two cycles ago.
    pub fetched: Signal<In, Symbol>,
    /// High in the cycles in which the buffer's read port belongs to this block.
    pub owns_port: Signal<Out, Bit>,
    /// High to read the buffer.
    pub reads: Signal<Out, Bit>,
    /// The address to read.
    pub read_address: Signal<Out, Count>,
    /// High to write `corrected` to the buffer.
    pub writes: Signal<Out, Bit>,
    /// The address to write.
    pub write_address: Signal<Out, Count>,
    /// The corrected octet.
    pub corrected: Signal<Out, Symbol>,
    /// High for one cycle when a codeblock has been judged.
    pub judges: Signal<Out, Bit>,
    /// With `judges`: the codeblock's slot.
    pub slot: Signal<Out, Count>,
    /// With `judges`: the number of corrected octets, and above it the verdict in two bits.
    pub outcome: Signal<Out, Outcome>,
    /// The number of codeblocks that have been judged, modulo twice the number of slots.
    pub decoded: Signal<Out, Count>,
    scheduler: Scheduler,
    from_channel: Optional<Linear<8, 8>>,
    syndromes: FoldedSyndromes,
    solver: Solver,
    search: FoldedSearch,
    forney: Forney,
    tally: Tally,
    /// The cycle within the symbol time.
    turn: Register<Bits<3>>,
    /// High in a cycle in which a correction is written.
    correcting: Register<Bit>,
    /// The symbol time of a period in whose last cycle the solver gives its first result.
    first_result: Parameter<Count>,
}

impl Corrector {
    /// `doubts` is the number of the doubts' low bits that are used.
    pub fn new(config: &TmConfig, shape: Shape, doubts: usize) -> Self {
        // The solver's first pass begins in cycle 9 of a period. With a few spare cells, its last pass gives the first
        // result in the last cycle of a symbol time, as the search needs.
        let cells = (3 * shape.reach).next_multiple_of(8) + 5;
        Self {
            stored: narrow(shape.pointer_bits()),
            doubts: narrow(doubts),
            read_address: narrow(shape.address_bits()),
            write_address: narrow(shape.address_bits()),
            slot: narrow(shape.slot_bits()),
            decoded: narrow(shape.pointer_bits()),
            scheduler: Scheduler::new(shape, doubts),
            from_channel: from_channel(config.basis()),
            syndromes: FoldedSyndromes::new(shape),
            solver: Solver::new(shape, cells),
            search: FoldedSearch::new(shape),
            forney: Forney::new(config.basis()),
            tally: Tally::new(shape, doubts, guarded_rows(config)),
            first_result: Parameter::number((9 + (2 * shape.reach + 1) * cells + 1) / 8),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Corrector {
    fn update(&mut self) {
        self.turn.d.next = self.turn.q.val() + 1;
        self.scheduler.step.next = self.turn.q.val().all();
        self.scheduler.stored.next = self.stored.val();
        self.scheduler.commits.next = self.commits.val();
        self.scheduler.doubts.next = self.doubts.val();

        self.syndromes.turn.next = self.turn.q.val();
        self.syndromes.is_first.next = self.scheduler.is_first.val();
        self.syndromes.symbol.next = self.fetched.val();
        if self.from_channel.is_built() {
            self.from_channel.x.next = self.fetched.val();
            self.syndromes.symbol.next = self.from_channel.y.val();
        }
        if !self.scheduler.reads.val() {
            self.syndromes.symbol.next = 0.into();
        }
        self.solver.step.next = true;
        self.solver.starts.next = self.syndromes.starts.val();
        self.solver.syndromes.next = bit_cast::<64, 8>(self.syndromes.syndrome.val());
        self.search.turn.next = self.turn.q.val();
        self.search.announces.next = self.scheduler.row.val() == self.first_result.val();
        self.search.coefficient.next = self.solver.results.val().get_bits::<8>(0);
        self.forney.step.next = true;
        self.forney.is_first.next = self.search.is_first.val();
        self.forney.is_root.next = self.search.is_root.val();
        self.forney.odd_terms.next = self.search.odd_terms.val();
        self.forney.evaluator.next = self.search.evaluator.val();
        self.tally.step.next = self.turn.q.val().all();
        self.tally.is_first.next = self.forney.was_first.val();
        self.tally.is_root.next = self.forney.was_root.val();
        self.tally.job.next = self.scheduler.job.val();
        self.tally.margin.next = self.solver.margin.val();

        self.owns_port.next = self.turn.q.val().get_bits::<2>(1) == 2;
        if self.turn.q.val().get_bit(0) {
            self.reads.next = self.scheduler.reads.val();
            self.read_address.next = self.scheduler.address.val();
        } else {
            self.reads.next = self.tally.is_stored.val();
            self.read_address.next = self.tally.address.val();
        }
        // The first position of a search is a check symbol, which needs no correction.
        self.correcting.d.next = (self.turn.q.val() == 5)
            & self.forney.was_root.val()
            & !self.forney.was_first.val()
            & self.tally.is_stored.val();
        self.writes.next = self.correcting.q.val();
        self.write_address.next = self.tally.address.val();
        self.corrected.next = self.fetched.val() ^ self.forney.error.val();
        self.judges.next = self.tally.judges.val();
        self.slot.next = self.tally.slot.val();
        self.outcome.next = self.tally.outcome.val();
        self.decoded.next = self.tally.decoded.val();
    }
}
