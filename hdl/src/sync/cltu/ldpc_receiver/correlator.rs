//! Soft detection of the start and tail sequences.

use crate::coding::ldpc::tc::{SIGN, Value};
use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tc::AGREEING_PER_64;

/// Adds up the values whose sign is set.
#[derive(LogicBlock, Described, Default)]
struct Tally {
    /// Starts the sums again.
    pub clear: Signal<In, Bit>,
    /// Values arrive.
    pub valid: Signal<In, Bit>,
    /// Those values.
    pub value: Vec<Signal<In, Value>>,
    /// The sum of the magnitudes. It includes a value from the second clock after that.
    pub weight: Signal<Out, Count>,
    /// How many of them are not zero.
    pub number: Signal<Out, Count>,
    /// The weight of the last clock's values.
    latest_weight: Register<Count>,
    /// Their number.
    latest_number: Register<Count>,
    /// The weight since `clear`.
    weight_so_far: Register<Count>,
    /// The number since `clear`.
    number_so_far: Register<Count>,
    /// A value's magnitude if its sign is set, or else zero.
    size: Vec<Signal<Local, Count>>,
}

impl Tally {
    fn new(lanes: usize, length: usize) -> Self {
        Self {
            value: (0..lanes).map(|_| Signal::default()).collect(),
            weight: narrow(bits_for(31 * length)),
            number: narrow(bits_for(length)),
            latest_weight: Register::counter(31 * lanes),
            latest_number: Register::counter(lanes),
            weight_so_far: Register::counter(31 * length),
            number_so_far: Register::counter(length),
            size: (0..lanes).map(|_| narrow(5)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Tally {
    fn update(&mut self) {
        self.latest_weight.d.next = 0.into();
        self.latest_number.d.next = 0.into();
        for i in 0..self.value.len() {
            self.size[i].next = 0.into();
            if self.valid.val() & self.value[i].val().get_bit(SIGN) {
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
#[derive(LogicBlock, Described, Default)]
pub(super) struct Correlator {
    /// Starts a new run.
    pub clear: Signal<In, Bit>,
    /// Values arrive.
    pub valid: Signal<In, Bit>,
    /// The values of this clock, each with its sign set if it disagrees with the sequence.
    pub value: Vec<Signal<In, Value>>,
    /// From the third clock after the last value: bit 0 for the sequence, and bit 1 for its inverse.
    pub matched: Signal<Out, Bits<2>>,
    against: Tally,
    agreeing: Tally,
    /// The next `matched`.
    verdict: Register<Bits<2>>,
    /// The magnitude of the whole run.
    total: Signal<Local, Count>,
    share_log2: Constant<Count>,
    /// The values that must agree with a sequence.
    enough: Parameter<Count>,
}

impl Correlator {
    /// A match may have 2^-`share_log2` of its magnitude on the wrong side.
    pub fn new(lanes: usize, length: usize, share_log2: usize) -> Self {
        Self {
            value: (0..lanes).map(|_| Signal::default()).collect(),
            against: Tally::new(lanes, length),
            agreeing: Tally::new(lanes, length),
            total: narrow(bits_for(31 * length)),
            share_log2: constant(share_log2),
            enough: Parameter::number(AGREEING_PER_64 * length / 64),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Correlator {
    fn update(&mut self) {
        self.against.clear.next = self.clear.val();
        self.against.valid.next = self.valid.val();
        self.agreeing.clear.next = self.clear.val();
        self.agreeing.valid.next = self.valid.val();
        for i in 0..self.value.len() {
            self.against.value[i].next = self.value[i].val();
            self.agreeing.value[i].next =
                self.value[i].val().replace_bit(SIGN, !self.value[i].val().get_bit(SIGN));
        }
        self.total.next = self.against.weight.val() + self.agreeing.weight.val();
        // A match has only a small share of the magnitude on the wrong side, whatever the amplitude.
        self.verdict.d.next = bits_of([
            (self.agreeing.weight.val() <= (self.total.val() >> self.share_log2.val()))
                & (self.against.number.val() >= self.enough.val()),
            (self.against.weight.val() <= (self.total.val() >> self.share_log2.val()))
                & (self.agreeing.number.val() >= self.enough.val()),
        ]);
        self.matched.next = self.verdict.q.val();
    }
}
