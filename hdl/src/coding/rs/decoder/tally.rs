//! Counts the errors that the Chien search finds, and gives each codeblock its verdict.

use super::scheduler::{JOB_COLUMN, JOB_DOUBTS, JOB_IS_LAST, JOB_IS_VALID};
use super::shape::Shape;
use super::{
    Doubts, IS_REFUSED, Job, NEEDS_CLEAN_END, NEEDS_CLEAN_START, NEEDS_FEW_CORRECTIONS, Outcome,
    TOO_MANY_CORRECTIONS, Verdicts,
};
use crate::prelude::*;

/// Follows the Chien search through each codeword, gives the address of each position, and judges each codeblock.
///
/// A codeword is corrected if the search finds as many errors as the locator's degree promises. An error in the virtual
/// fill is not counted, so it makes the codeword uncorrectable.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Tally {
    /// High for one cycle for each position.
    pub step: Signal<In, Bit>,
    /// High for the first position of a search, which is the codeword's last symbol.
    pub is_first: Signal<In, Bit>,
    /// High if the position has an error.
    pub is_root: Signal<In, Bit>,
    /// With `is_first`: the job of the search that begins, as the scheduler gives it.
    pub job: Signal<In, Job>,
    /// In the step after `is_first`: the code's reach, less the degree of the error locator.
    pub margin: Signal<In, Bits<6>>,
    /// High if the position's symbol is in the buffer. For the first position, it describes the previous codeword.
    pub is_stored: Signal<Out, Bit>,
    /// The address of the position's symbol.
    pub address: Signal<Out, Count>,
    /// High for one cycle when a codeblock has been judged.
    pub judges: Signal<Out, Bit>,
    /// With `judges`: the codeblock's slot.
    pub slot: Signal<Out, Count>,
    /// With `judges`: the number of corrected octets, and above it the verdict in two bits.
    pub outcome: Signal<Out, Outcome>,
    /// The number of codeblocks that have been judged, modulo twice the number of slots.
    pub decoded: Signal<Out, Count>,
    /// The job of the search that is running.
    searching: Register<Job>,
    /// The job of the previous search.
    closed: Register<Job>,
    /// The position in the codeword.
    row: Register<Count>,
    /// High while the position is in the virtual fill.
    in_fill: Register<Bit>,
    /// High in the step after `is_first`, when the previous codeword's errors have all been counted.
    closing: Register<Bit>,
    /// High if the previous position had an error outside the virtual fill.
    hit: Register<Bit>,
    /// High if the previous position was one of the codeword's first.
    was_at_start: Register<Bit>,
    /// High if the previous position was one of the codeword's last.
    was_at_end: Register<Bit>,
    /// `margin`, plus the number of errors found so far in the codeword.
    balance: Register<Bits<5>>,
    /// High if an earlier codeword of the codeblock was uncorrectable, or if this one's locator has too high a degree.
    failed: Register<Bit>,
    /// The number of errors found so far in the codeblock.
    corrections: Register<Bits<8>>,
    /// High if one of the codeblock's first octets has an error.
    dirty_start: Register<Bit>,
    /// High if one of the codeblock's last octets has an error.
    dirty_end: Register<Bit>,
    /// The number of codeblocks that have been judged.
    finished: Register<Count>,
    /// High in the step in which the counts of a codeblock begin again.
    clears: Signal<Local, Bit>,
    /// With `closing`: high if any codeword of the codeblock so far is uncorrectable.
    has_failed: Signal<Local, Bit>,
    /// The doubts about the codeblock that is judged.
    doubts: Signal<Local, Doubts>,
    /// The codeblock's verdict.
    verdict: Signal<Local, Bits<2>>,
    verdicts: Verdicts,
    /// The number of errors that the code corrects in a codeword.
    reach: Parameter<Bits<5>>,
    /// The last position of the virtual fill.
    last_fill: Parameter<Count>,
    /// The first position that no longer counts as the codeword's start.
    after_start: Parameter<Count>,
    /// The first position that counts as the codeword's end.
    first_of_end: Parameter<Count>,
    has_fill: Constant<Bit>,
    column_bits: Constant<Count>,
    offset_bits: Constant<Count>,
    column_mask: Constant<Count>,
}

impl Tally {
    /// `doubts` is the number of the doubts' low bits that are used. `guarded` positions count as each end of a
    /// codeword.
    pub fn new(shape: Shape, doubts: usize, guarded: usize) -> Self {
        Self {
            job: narrow(JOB_DOUBTS + doubts),
            address: narrow(shape.address_bits()),
            slot: narrow(shape.slot_bits()),
            decoded: narrow(shape.pointer_bits()),
            searching: Register::cleared(JOB_DOUBTS + doubts),
            closed: Register::cleared(JOB_DOUBTS + doubts),
            doubts: narrow(doubts),
            row: Register::cleared(8),
            finished: Register::cleared(shape.pointer_bits()),
            reach: Parameter::code(shape.reach),
            last_fill: Parameter::number(shape.fill.saturating_sub(1)),
            after_start: Parameter::number(shape.fill + guarded),
            first_of_end: Parameter::number(255 - guarded),
            has_fill: Constant::new(shape.fill > 0),
            column_bits: constant(shape.column_bits()),
            offset_bits: constant(shape.offset_bits()),
            column_mask: constant((1 << shape.column_bits()) - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Tally {
    fn update(&mut self) {
        self.is_stored.next =
            self.searching.q.val().get_bit(JOB_IS_VALID) & !(self.in_fill.q.val() & self.has_fill.val());
        self.address.next = (bit_cast::<32, 4>(self.searching.q.val().get_bits::<4>(0))
            << self.offset_bits.val())
            | (self.row.q.val() << self.column_bits.val())
            | (bit_cast::<32, 3>(self.searching.q.val().get_bits::<3>(JOB_COLUMN)) & self.column_mask.val());
        if self.step.val() & self.is_first.val() {
            self.row.d.next = 0.into();
            self.searching.d.next = self.job.val();
            self.closed.d.next = self.searching.q.val();
        } else if self.step.val() {
            self.row.d.next = self.row.q.val() + 1;
        }

        self.clears.next = self.closing.q.val()
            & (self.closed.q.val().get_bit(JOB_IS_LAST) | !self.closed.q.val().get_bit(JOB_IS_VALID));
        self.has_failed.next = self.failed.q.val() | (self.balance.q.val() != self.reach.val());
        if self.step.val() {
            self.in_fill.d.next = self.is_first.val()
                | (self.in_fill.q.val() & !self.row.q.val().reaches(self.last_fill.val()));
            self.closing.d.next = self.is_first.val();
            self.hit.d.next = self.is_root.val() & !(self.in_fill.q.val() & self.has_fill.val());
            self.was_at_start.d.next = self.row.q.val() < self.after_start.val();
            self.was_at_end.d.next = self.row.q.val() >= self.first_of_end.val();
            self.dirty_start.d.next = (self.dirty_start.q.val() & !self.clears.val())
                | (self.hit.q.val() & self.was_at_start.q.val());
            self.dirty_end.d.next =
                (self.dirty_end.q.val() & !self.clears.val()) | (self.hit.q.val() & self.was_at_end.q.val());
        }
        if self.step.val() & self.closing.q.val() {
            self.balance.d.next =
                self.margin.val().get_bits::<5>(0) + bits::<5>(0).replace_bit(0, self.hit.q.val());
            self.failed.d.next = self.margin.val().get_bit(5) | (self.has_failed.val() & !self.clears.val());
            // A period without a codeword carries the count too, so an upset in the count does not last.
            self.finished.d.next = bit_cast::<32, 4>(self.searching.q.val().get_bits::<4>(0));
        } else if self.step.val() & self.hit.q.val() {
            self.balance.d.next = self.balance.q.val() + 1;
        }
        if self.step.val() & self.clears.val() {
            self.corrections.d.next = bits::<8>(0).replace_bit(0, self.hit.q.val());
        } else if self.step.val() & self.hit.q.val() {
            self.corrections.d.next = self.corrections.q.val() + 1;
        }

        self.doubts.next = self.closed.q.val().get_bits::<10>(JOB_DOUBTS);
        self.verdict.next = self.verdicts.good.val();
        if self.has_failed.val() {
            self.verdict.next = self.verdicts.uncorrectable.val();
        } else if self.doubts.val().get_bit(IS_REFUSED)
            | (self.doubts.val().get_bit(NEEDS_CLEAN_START) & self.dirty_start.q.val())
            | (self.doubts.val().get_bit(NEEDS_CLEAN_END) & self.dirty_end.q.val())
            | (self.doubts.val().get_bit(NEEDS_FEW_CORRECTIONS)
                & (self.corrections.q.val()
                    >= bit_cast::<8, 6>(self.doubts.val().get_bits::<6>(TOO_MANY_CORRECTIONS))))
        {
            self.verdict.next = self.verdicts.doubtful.val();
        }
        self.judges.next = self.step.val() & self.clears.val() & self.closed.q.val().get_bit(JOB_IS_VALID);
        self.slot.next = bit_cast::<32, 4>(self.closed.q.val().get_bits::<4>(0));
        self.outcome.next =
            (bit_cast::<10, 2>(self.verdict.val()) << 8) | bit_cast::<10, 8>(self.corrections.q.val());
        self.decoded.next = self.finished.q.val();
    }
}
