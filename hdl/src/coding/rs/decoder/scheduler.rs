//! Chooses the codewords that the decoder's pipeline works on.

use super::shape::Shape;
use super::{Doubts, Job};
use crate::parts::phases::Phases;
use crate::prelude::*;

/// The positions of the fields of a job. The count of codeblocks is in the lowest four bits.
pub(super) const JOB_COLUMN: usize = 4;
pub(super) const JOB_IS_LAST: usize = 7;
pub(super) const JOB_IS_VALID: usize = 8;
pub(super) const JOB_DOUBTS: usize = 9;

/// Reads one codeword from the buffer in each *period* of 255 steps, which de-interleaves the codeblocks.
///
/// The decoder's pipeline never waits for input. If no codeblock is ready when a period begins, that period has no
/// codeword. The virtual fill is not read, and counts as zeros.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Scheduler {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// The number of codeblocks that have been stored, modulo twice the number of slots.
    pub stored: Signal<In, Count>,
    /// High for one cycle as a codeblock is stored. `stored` counts it from the next cycle on.
    pub commits: Signal<In, Bit>,
    /// With `commits`: the doubts about the codeblock.
    pub doubts: Signal<In, Doubts>,
    /// The step within the period, which is the position in the codeword.
    pub row: Signal<Out, Count>,
    /// High in the first step of a period.
    pub is_first: Signal<Out, Bit>,
    /// High if this step's symbol is in the buffer.
    pub reads: Signal<Out, Bit>,
    /// The address of this step's symbol.
    pub address: Signal<Out, Count>,
    /// The number of codeblocks whose last codeword has begun to be read. A writer that is no faster than the reader
    /// may reuse their slots.
    pub freed: Signal<Out, Count>,
    /// The previous period's job. From the lowest bit up: the count of earlier codeblocks in four bits, the column in
    /// three bits, whether that is the last column, whether there is a codeword at all, and the codeblock's doubts.
    pub job: Signal<Out, Job>,
    /// Counts the steps of a period.
    period: Phases,
    /// Counts the codewords of a codeblock.
    column: Optional<Phases>,
    /// The doubts about the codeblock in each slot.
    doubts_of_slot: Ram<Doubts>,
    /// The doubts about the codeblock that is being read.
    own_doubts: Register<Doubts>,
    /// The number of codeblocks that have been read.
    fetched: Register<Count>,
    /// The number of codeblocks whose last codeword has begun to be read.
    begun: Register<Count>,
    /// High if this period has a codeword.
    valid: Register<Bit>,
    /// High in the first step of a period.
    first: Register<Bit>,
    /// High while the position is in the virtual fill.
    in_fill: Register<Bit>,
    /// The previous period's job.
    solving: Register<Job>,
    /// High if this period's codeword is the last of its codeblock.
    is_last_column: Signal<Local, Bit>,
    /// This period's column.
    own_column: Signal<Local, Count>,
    /// The value of `fetched` in the next period.
    next_fetched: Signal<Local, Count>,
    /// The last position of the virtual fill.
    last_fill: Parameter<Count>,
    has_fill: Constant<Bit>,
    column_bits: Constant<Count>,
    offset_bits: Constant<Count>,
}

impl Scheduler {
    /// `doubts` is the number of the doubts' low bits that are used.
    pub fn new(shape: Shape, doubts: usize) -> Self {
        let pointer = shape.pointer_bits();
        Self {
            stored: narrow(pointer),
            doubts: narrow(doubts),
            row: narrow(8),
            address: narrow(shape.address_bits()),
            freed: narrow(pointer),
            job: narrow(JOB_DOUBTS + doubts),
            period: Phases::new(255, 0),
            column: Optional::when(shape.columns > 1, || Phases::new(shape.columns, 0)),
            doubts_of_slot: Ram::distributed(doubts, shape.slots),
            own_doubts: Register::cleared(doubts),
            fetched: Register::cleared(pointer),
            begun: Register::cleared(pointer),
            solving: Register::cleared(JOB_DOUBTS + doubts),
            own_column: narrow(shape.column_bits()),
            next_fetched: narrow(pointer),
            last_fill: Parameter::number(shape.fill.saturating_sub(1)),
            has_fill: Constant::new(shape.fill > 0),
            column_bits: constant(shape.column_bits()),
            offset_bits: constant(shape.offset_bits()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Scheduler {
    fn update(&mut self) {
        self.period.step.next = self.step.val();
        self.period.cut.next = false;
        self.period.restart.next = false;
        self.is_last_column.next = true;
        if self.column.is_built() {
            self.column.step.next = self.step.val() & self.period.ending.val() & self.valid.q.val();
            self.column.cut.next = false;
            self.column.restart.next = !self.valid.q.val();
            self.is_last_column.next = self.column.ending.val();
            self.own_column.next = self.column.index.val();
        }
        self.next_fetched.next = self.fetched.q.val();
        if self.valid.q.val() & self.is_last_column.val() {
            self.next_fetched.next = self.fetched.q.val() + 1;
        }
        self.reads.next = self.valid.q.val() & !(self.in_fill.q.val() & self.has_fill.val());

        self.doubts_of_slot.write.next = self.commits.val();
        self.doubts_of_slot.write_address.next = self.stored.val();
        self.doubts_of_slot.write_data.next = self.doubts.val();
        self.doubts_of_slot.read.next = self.valid.q.val();
        self.doubts_of_slot.read_address.next = self.fetched.q.val();
        if self.first.q.val() & self.valid.q.val() {
            self.own_doubts.d.next = self.doubts_of_slot.read_data.val();
        }
        if self.step.val() {
            self.first.d.next = self.period.ending.val();
            self.in_fill.d.next = self.period.ending.val()
                | (self.in_fill.q.val() & !self.period.index.val().reaches(self.last_fill.val()));
            self.begun.d.next = self.fetched.q.val();
            if self.reads.val() {
                self.begun.d.next = self.next_fetched.val();
            }
        }
        if self.step.val() & self.period.ending.val() {
            self.fetched.d.next = self.next_fetched.val();
            self.valid.d.next = self.next_fetched.val() != self.stored.val();
            self.solving.d.next = (self.fetched.q.val().get_bits::<19>(0)
                | (self.own_column.val().get_bits::<19>(0) << JOB_COLUMN.to_bits::<4>())
                | (bit_cast::<19, 10>(self.own_doubts.q.val()) << JOB_DOUBTS.to_bits::<4>()))
            .replace_bit(JOB_IS_LAST, self.is_last_column.val())
            .replace_bit(JOB_IS_VALID, self.valid.q.val());
        }
        self.row.next = self.period.index.val();
        self.is_first.next = self.first.q.val();
        self.address.next = (self.fetched.q.val() << self.offset_bits.val())
            | (self.period.index.val() << self.column_bits.val())
            | self.own_column.val();
        self.freed.next = self.begun.q.val();
        self.job.next = self.solving.q.val();
    }
}
