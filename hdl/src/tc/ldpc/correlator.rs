//! Soft detection of the start and tail sequences.

use super::Value;
use crate::signal::{Count, bits_for, constant, narrow};
use crate::storage::Register;
use rust_hdl::prelude::*;
use spacelink_model::tc::ldpc::AGREEING_PER_64;

/// The values whose sign is set: the sum of their magnitudes, and how many are not zero.
#[derive(LogicBlock)]
struct Tally {
    pub clear: Signal<In, Bit>,
    pub valid: Signal<In, Bit>,
    pub value: Vec<Signal<In, Value>>,
    /// These two include a value from the second clock after it.
    pub weight: Signal<Out, Count>,
    pub number: Signal<Out, Count>,
    latest_weight: Register<Count>,
    latest_number: Register<Count>,
    weight_so_far: Register<Count>,
    number_so_far: Register<Count>,
    size: Vec<Signal<Local, Count>>,
}

impl Tally {
    fn new(lanes: usize, length: usize) -> Self {
        Self {
            clear: Signal::default(),
            valid: Signal::default(),
            value: (0..lanes).map(|_| Signal::default()).collect(),
            weight: narrow(bits_for(31 * length)),
            number: narrow(bits_for(length)),
            latest_weight: Register::counter(31 * lanes),
            latest_number: Register::counter(lanes),
            weight_so_far: Register::counter(31 * length),
            number_so_far: Register::counter(length),
            size: (0..lanes).map(|_| narrow(5)).collect(),
        }
    }
}

impl Logic for Tally {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("tally: Adds up the values on one side of a sequence.");
        self.latest_weight.d.next = 0.into();
        self.latest_number.d.next = 0.into();
        for i in 0..self.value.len() {
            self.size[i].next = 0.into();
            if self.valid.val() & self.value[i].val().get_bit(5) {
                self.size[i].next = self.value[i].val().get_bits::<32>(0);
            }
            self.latest_weight.d.next = self.latest_weight.d.val() + self.size[i].val();
            self.latest_number.d.next =
                self.latest_number.d.val() + bits::<32>(0).replace_bit(0, self.size[i].val().any());
        }
        if self.clear.val() {
            self.weight_so_far.d.next = 0.into();
            self.number_so_far.d.next = 0.into();
        } else {
            self.weight_so_far.d.next = self.weight_so_far.q.val() + self.latest_weight.q.val();
            self.number_so_far.d.next = self.number_so_far.q.val() + self.latest_number.q.val();
        }
        self.weight.next = self.weight_so_far.q.val();
        self.number.next = self.number_so_far.q.val();
    }
}

/// Weighs how far a run of values is from a sequence, and from its inverse.
#[derive(LogicBlock)]
pub(super) struct Correlator {
    pub clear: Signal<In, Bit>,
    pub valid: Signal<In, Bit>,
    /// The values of this clock, each with its sign set if it disagrees with the sequence.
    pub value: Vec<Signal<In, Value>>,
    /// From the third clock after the last value: bit 0 for the sequence, and bit 1 for its inverse.
    pub matched: Signal<Out, Bits<2>>,
    against: Tally,
    agreeing: Tally,
    verdict: Register<Bits<2>>,
    total: Signal<Local, Count>,
    share_log2: Constant<Count>,
    enough: Constant<Count>,
}

impl Correlator {
    /// A match may have 2^-`share_log2` of its magnitude on the wrong side.
    pub fn new(lanes: usize, length: usize, share_log2: usize) -> Self {
        Self {
            clear: Signal::default(),
            valid: Signal::default(),
            value: (0..lanes).map(|_| Signal::default()).collect(),
            matched: Signal::default(),
            against: Tally::new(lanes, length),
            agreeing: Tally::new(lanes, length),
            verdict: Register::default(),
            total: narrow(bits_for(31 * length)),
            share_log2: constant(share_log2),
            enough: constant(AGREEING_PER_64 * length / 64),
        }
    }
}

impl Logic for Correlator {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("correlator: Compares soft values with a sequence, in both polarities.");
        self.against.clear.next = self.clear.val();
        self.against.valid.next = self.valid.val();
        self.agreeing.clear.next = self.clear.val();
        self.agreeing.valid.next = self.valid.val();
        for i in 0..self.value.len() {
            self.against.value[i].next = self.value[i].val();
            self.agreeing.value[i].next = self.value[i].val().replace_bit(5, !self.value[i].val().get_bit(5));
        }
        self.total.next = self.against.weight.val() + self.agreeing.weight.val();
        self.verdict.d.next = bits::<2>(0)
            .replace_bit(
                0,
                (self.against.weight.val() <= (self.total.val() >> self.share_log2.val()))
                    & (self.agreeing.number.val() >= self.enough.val()),
            )
            .replace_bit(
                1,
                (self.agreeing.weight.val() <= (self.total.val() >> self.share_log2.val()))
                    & (self.against.number.val() >= self.enough.val()),
            );
        self.matched.next = self.verdict.q.val();
    }
}
