//! The fast decoder, which takes an octet in each cycle.

use super::cursor::Cursor;
use super::forney::Forney;
use super::multiplier::{Symbol, from_channel};
use super::output_buffer::OutputBuffer;
use super::parallel_search::ParallelSearch;
use super::scheduler::{JOB_IS_VALID, Scheduler};
use super::shape::Shape;
use super::solver::Solver;
use super::syndromes::ParallelSyndromes;
use super::tally::Tally;
use crate::parts::delay::Delay;
use crate::parts::linear::Linear;
use crate::parts::stream::Source;
use crate::prelude::*;
use spacelink_model::config::TmConfig;

/// The most steps of a period of 255 that the key equation solver may take. The search's pipeline needs the others.
const SOLVER_STEPS: usize = 245;

/// Decodes at one octet in each cycle. An input buffer de-interleaves the codeblocks, and an output buffer interleaves
/// the corrected codewords again. Each buffer has two *slots*, for one codeblock each.
///
/// Three codewords are in work at a time: one gives its syndromes, one is in the key equation solver, and one is
/// searched for its errors. They all stop while the output buffer has no free slot.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FastDecoder {
    /// The frames. A frame that is not good is given as zeros.
    pub m_axis: Source,
    /// The next octet of the codeblock.
    pub octet: Signal<In, Symbol>,
    /// High to store `octet`. It may be high only with `has_room`.
    pub writes: Signal<In, Bit>,
    /// High as a codeblock's last octet is stored.
    pub commits: Signal<In, Bit>,
    /// With `commits`: high to refuse the codeblock's frame.
    pub is_refused: Signal<In, Bit>,
    /// High while an octet can be stored.
    pub has_room: Signal<Out, Bit>,
    /// High for one cycle for each frame that is not good.
    pub loses_frame: Signal<Out, Bit>,
    /// With each beat: high if the frame is not good.
    pub is_lost: Signal<Out, Bit>,
    /// With each beat: the number of octets that were corrected, or 0 if the frame is not good.
    pub corrections: Signal<Out, Bits<8>>,
    /// Gives the address of the next input octet.
    cursor: Cursor,
    /// The received codeblocks.
    buffer: Ram<Symbol>,
    scheduler: Scheduler,
    from_channel: Optional<Linear<8, 8>>,
    syndromes: ParallelSyndromes,
    solver: Solver,
    search: ParallelSearch,
    forney: Forney,
    tally: Tally,
    /// Delays each received octet until its error is known.
    received: Delay<Symbol>,
    frames: OutputBuffer,
    /// Low while the pipeline waits for a free slot in the output buffer.
    running: Register<Bit>,
    /// High if the buffer's output holds a symbol of the codeword, and not of its virtual fill.
    has_read: Register<Bit>,
    /// The received octet, or zero in the virtual fill.
    fetched: Register<Symbol>,
    /// The received symbol, in the conventional basis.
    symbol: Register<Symbol>,
    /// The first step of a period, delayed by one and two steps. Bit 1 marks the last `symbol` of a codeword.
    period_began: Register<Bits<2>>,
    /// High if the codeword that is in the solver has no free slot in the output buffer.
    blocked: Register<Bit>,
    /// The number of this step's cell within a lane of the solver, times eight.
    cell_place: Signal<Local, Count>,
    /// One lane's syndromes, followed by zeros.
    lane_mask: Constant<Bits<256>>,
    lane_start: Vec<Constant<Count>>,
    lane_place: Vec<Constant<Count>>,
}

impl FastDecoder {
    pub fn new(config: &TmConfig) -> Self {
        let shape = Shape::new(config, 2);
        let passes = 2 * shape.reach + 2;
        let cells = SOLVER_STEPS / passes;
        let lanes = 0..(2 * shape.reach).div_ceil(cells);
        Self {
            m_axis: Source::new(8),
            cursor: Cursor::over_codeblocks(shape),
            buffer: Ram::block(8, 1 << shape.address_bits()),
            scheduler: Scheduler::new(shape, 1),
            from_channel: from_channel(config.basis()),
            syndromes: ParallelSyndromes::new(shape),
            solver: Solver::new(shape, cells),
            search: ParallelSearch::new(shape, cells),
            forney: Forney::new(config.basis()),
            tally: Tally::new(shape, 1, 1),
            // After its own period, a symbol waits for the solver's passes, and for seven registers on the way.
            received: Delay::long(8, 255 + passes * cells + 7),
            frames: OutputBuffer::new(shape),
            cell_place: narrow(bits_for(cells - 1) + 3),
            lane_mask: Constant::new(from_bits(vec![true; 8 * cells])),
            lane_start: lanes.clone().map(|lane| constant(8 * cells * lane)).collect(),
            lane_place: lanes.map(|lane| constant(8 * lane)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FastDecoder {
    fn update(&mut self) {
        // The writer may follow the reader into a slot, so it must stop whenever the reader does.
        self.has_room.next =
            self.running.q.val() & !(self.cursor.slots_done.val() - self.scheduler.freed.val()).get_bit(1);
        self.cursor.step.next = self.writes.val();
        self.cursor.restart.next = self.commits.val();
        self.cursor.next_slot.next = self.commits.val();
        self.buffer.write.next = self.writes.val();
        self.buffer.write_address.next = self.cursor.address.val();
        self.buffer.write_data.next = self.octet.val();
        self.scheduler.step.next = self.running.q.val();
        self.scheduler.stored.next = self.cursor.slots_done.val();
        self.scheduler.commits.next = self.commits.val();
        self.scheduler.doubts.next = bits::<10>(0).replace_bit(0, self.is_refused.val());
        self.buffer.read.next = self.running.q.val() & self.scheduler.reads.val();
        self.buffer.read_address.next = self.scheduler.address.val();
        if self.from_channel.is_built() {
            self.from_channel.x.next = self.fetched.q.val();
        }
        if self.running.q.val() & !self.has_read.q.val() {
            self.fetched.d.next = 0.into();
        } else if self.running.q.val() {
            self.fetched.d.next = self.buffer.read_data.val();
        }
        if self.running.q.val() {
            self.has_read.d.next = self.scheduler.reads.val();
            self.period_began.d.next = self.period_began.q.val().shifted_in(self.scheduler.is_first.val());
            self.symbol.d.next = self.fetched.q.val();
            if self.from_channel.is_built() {
                self.symbol.d.next = self.from_channel.y.val();
            }
        }

        self.syndromes.step.next = self.running.q.val();
        self.syndromes.symbol.next = self.symbol.q.val();
        self.syndromes.is_last.next = self.period_began.q.val().get_bit(1);
        self.solver.step.next = self.running.q.val();
        self.solver.starts.next = self.period_began.q.val().get_bit(1);
        self.cell_place.next = self.solver.cell_index.val() << 3;
        self.solver.syndromes.next = 0.into();
        for i in 0..self.lane_start.len() {
            self.solver.syndromes.next = self.solver.syndromes.val()
                | (((self.syndromes.syndromes.val() >> self.lane_start[i].val()) & self.lane_mask.val())
                    .get_bits::<8>(self.cell_place.val().index())
                    .get_bits::<64>(0)
                    << self.lane_place[i].val());
        }
        self.search.step.next = self.running.q.val();
        self.search.results.next = self.solver.results.val();
        self.search.loads.next = self.solver.has_finished.val();
        self.forney.step.next = self.running.q.val();
        self.forney.is_first.next = self.search.is_first.val();
        self.forney.is_root.next = self.search.is_root.val();
        self.forney.odd_terms.next = self.search.odd_terms.val();
        self.forney.evaluator.next = self.search.evaluator.val();
        self.tally.step.next = self.running.q.val();
        self.tally.is_first.next = self.forney.was_first.val();
        self.tally.is_root.next = self.forney.was_root.val();
        self.tally.job.next = self.scheduler.job.val();
        self.tally.margin.next = self.solver.margin.val();
        self.received.shift.next = self.running.q.val();
        self.received.live.next = self.tally.is_stored.val();
        self.received.d.next = self.fetched.q.val();

        self.frames.writes.next = self.running.q.val() & self.tally.is_stored.val();
        self.frames.address.next = self.tally.address.val();
        self.frames.octet.next = self.received.q.val() ^ self.forney.error.val();
        self.frames.judges.next = self.tally.judges.val();
        self.frames.slot.next = self.tally.slot.val();
        self.frames.outcome.next = self.tally.outcome.val();
        self.frames.decoded.next = self.tally.decoded.val();
        // The pipeline waits only while the output buffer is being emptied, so an upset in a count cannot stop it for
        // ever.
        self.blocked.d.next = self.scheduler.job.val().get_bit(JOB_IS_VALID)
            & (self.scheduler.job.val().get_bits::<2>(0) - self.frames.released.val().get_bits::<2>(0))
                .get_bit(1)
            & self.frames.has_codeblock.val();
        self.running.d.next = !(self.blocked.q.val() & (self.search.is_first.val() | !self.running.q.val()));

        Source::link(&mut self.m_axis, &mut self.frames.m_axis);
        self.loses_frame.next = self.frames.loses_frame.val();
        self.is_lost.next = self.frames.is_lost.val();
        self.corrections.next = self.frames.corrections.val();
    }
}
