//! Soft detection of the start and tail sequences.

use crate::coding::ldpc::tc::{SIGN, Value};
use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tc::AGREEING_PER_64;

/// Sums the magnitudes of the soft values whose sign bit is set, and counts those that are not zero.
#[derive(LogicBlock, Described, Default)]
struct Accumulator {
    /// Resets both sums to zero.
    pub clear: Signal<In, Bit>,
    /// High in each cycle in which `value` carries new soft values.
    pub valid: Signal<In, Bit>,
    /// One soft value for each lane, as sign and magnitude; valid while `valid` is high.
    pub value: Vec<Signal<In, Value>>,
    /// The sum of the magnitudes of the values whose sign bit is set. A value is included from the second cycle
    /// after its arrival.
    pub weight: Signal<Out, Count>,
    /// The number of values that have their sign bit set and a magnitude other than zero.
    pub number: Signal<Out, Count>,
    /// The sum of the selected magnitudes of the previous cycle, over all lanes.
    latest_weight: Register<Count>,
    /// The number of lanes whose selected magnitude was not zero in the previous cycle.
    latest_number: Register<Count>,
    /// The sum of the selected magnitudes since `clear`.
    weight_so_far: Register<Count>,
    /// The number of selected magnitudes since `clear` that were not zero.
    number_so_far: Register<Count>,
    /// The selected magnitude of a lane: that of its value if the value is valid and its sign bit is set, or else
    /// zero.
    magnitude: Vec<Signal<Local, Count>>,
}

impl Accumulator {
    fn new(lanes: usize, length: usize) -> Self {
        Self {
            value: (0..lanes).map(|_| Signal::default()).collect(),
            weight: narrow(bits_for(31 * length)),
            number: narrow(bits_for(length)),
            latest_weight: Register::counter(31 * lanes),
            latest_number: Register::counter(lanes),
            weight_so_far: Register::counter(31 * length),
            number_so_far: Register::counter(length),
            magnitude: (0..lanes).map(|_| narrow(5)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Accumulator {
    fn update(&mut self) {
        self.latest_weight.d.next = 0.into();
        self.latest_number.d.next = 0.into();
        for i in 0..self.value.len() {
            self.magnitude[i].next = 0.into();
            if self.valid.val() & self.value[i].val().get_bit(SIGN) {
                self.magnitude[i].next = self.value[i].val().get_bits::<32>(0);
            }
            self.latest_weight.d.next = self.latest_weight.d.val() + self.magnitude[i].val();
            self.latest_number.d.next =
                self.latest_number.d.val() + bits::<32>(0).replace_bit(0, self.magnitude[i].val().any());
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

/// Decides whether a run of soft values matches a known sequence, or the inverse of that sequence.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Correlator {
    /// Clears the sums, to start a new run of values.
    pub clear: Signal<In, Bit>,
    /// High in each cycle in which `value` carries new soft values.
    pub valid: Signal<In, Bit>,
    /// One soft value for each lane. The sign bit is set if the value disagrees with the sequence.
    pub value: Vec<Signal<In, Value>>,
    /// Bit 0: the run matches the sequence. Bit 1: the run matches its inverse. Valid from the third cycle after
    /// the last value.
    pub matched: Signal<Out, Bits<2>>,
    disagreeing: Accumulator,
    agreeing: Accumulator,
    /// The register that drives `matched`.
    result: Register<Bits<2>>,
    /// The sum of the magnitudes of all values in the run.
    total: Signal<Local, Count>,
    share_log2: Constant<Count>,
    /// The minimum number of values that must agree with the sequence, and not be zero, for a match.
    min_agreeing: Parameter<Count>,
}

impl Correlator {
    /// A run has `length` values, of which `lanes` arrive in each cycle. In a match, the values that disagree with
    /// the sequence have at most 2^-`share_log2` of the run's total magnitude.
    pub fn new(lanes: usize, length: usize, share_log2: usize) -> Self {
        Self {
            value: (0..lanes).map(|_| Signal::default()).collect(),
            disagreeing: Accumulator::new(lanes, length),
            agreeing: Accumulator::new(lanes, length),
            total: narrow(bits_for(31 * length)),
            share_log2: constant(share_log2),
            min_agreeing: Parameter::number(AGREEING_PER_64 * length / 64),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Correlator {
    fn update(&mut self) {
        self.disagreeing.clear.next = self.clear.val();
        self.disagreeing.valid.next = self.valid.val();
        self.agreeing.clear.next = self.clear.val();
        self.agreeing.valid.next = self.valid.val();
        for i in 0..self.value.len() {
            self.disagreeing.value[i].next = self.value[i].val();
            self.agreeing.value[i].next =
                self.value[i].val().replace_bit(SIGN, !self.value[i].val().get_bit(SIGN));
        }
        self.total.next = self.disagreeing.weight.val() + self.agreeing.weight.val();
        // The threshold is a fraction of the total magnitude, so the result does not depend on the signal's
        // amplitude.
        self.result.d.next = bits_of([
            (self.agreeing.weight.val() <= (self.total.val() >> self.share_log2.val()))
                & (self.disagreeing.number.val() >= self.min_agreeing.val()),
            (self.disagreeing.weight.val() <= (self.total.val() >> self.share_log2.val()))
                & (self.agreeing.number.val() >= self.min_agreeing.val()),
        ]);
        self.matched.next = self.result.q.val();
    }
}
