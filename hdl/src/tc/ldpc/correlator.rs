//! Soft detection of the start and tail sequences.

use super::Value;
use crate::signal::{Count, constant};
use crate::storage::Register;
use rust_hdl::prelude::*;
use spacelink_model::tc::ldpc::{AGREEING_PER_64, START_SHARE_LOG2, TAIL_SHARE_LOG2};

/// Weighs how far a run of values is from a sequence, in one polarity.
#[derive(LogicBlock)]
pub(super) struct Correlator {
    pub clear: Signal<In, Bit>,
    pub valid: Signal<In, Bit>,
    /// The value, with its sign set if it disagrees with the sequence.
    pub value: Signal<In, Value>,
    /// The verdicts on a run of 64 values and on one of 128, in the clock after the last.
    pub is_start: Signal<Out, Bit>,
    pub is_tail: Signal<Out, Bit>,
    total: Register<Count>,
    wrong: Register<Count>,
    agreeing: Register<Count>,
    size: Signal<Local, Count>,
    start_share: Constant<Count>,
    tail_share: Constant<Count>,
    enough: Constant<Count>,
}

impl Correlator {
    pub fn new(longest: usize) -> Self {
        Self {
            clear: Signal::default(),
            valid: Signal::default(),
            value: Signal::default(),
            is_start: Signal::default(),
            is_tail: Signal::default(),
            total: Register::counter(31 * longest),
            wrong: Register::counter(31 * longest),
            agreeing: Register::counter(longest),
            size: crate::signal::narrow(5),
            start_share: constant(START_SHARE_LOG2),
            tail_share: constant(TAIL_SHARE_LOG2),
            enough: constant(AGREEING_PER_64),
        }
    }
}

impl Logic for Correlator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("correlator: Adds up the magnitude that disagrees with a sequence.");
        self.size.next = bit_cast::<32, 6>(self.value.val());
        if self.clear.val() {
            self.total.d.next = 0.into();
            self.wrong.d.next = 0.into();
            self.agreeing.d.next = 0.into();
        } else if self.valid.val() {
            self.total.d.next = self.total.q.val() + self.size.val();
            if self.value.val().get_bit(5) {
                self.wrong.d.next = self.wrong.q.val() + self.size.val();
            } else if self.size.val().any() {
                self.agreeing.d.next = self.agreeing.q.val() + 1;
            }
        }
        self.is_start.next = (self.wrong.q.val() <= (self.total.q.val() >> self.start_share.val()))
            & (self.agreeing.q.val() >= self.enough.val());
        self.is_tail.next = (self.wrong.q.val() <= (self.total.q.val() >> self.tail_share.val()))
            & ((self.agreeing.q.val() >> 1) >= self.enough.val());
    }
}
