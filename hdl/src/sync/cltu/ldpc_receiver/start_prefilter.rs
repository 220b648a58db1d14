//! A quick test on hard decisions, which rules out nearly every position in the scan for start sequences.

use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tc::AGREEING_PER_64;

/// Rules out the positions at which too few of the latest 64 signs agree with the start sequence or with its
/// inverse.
#[derive(LogicBlock, Described, Default)]
pub(super) struct StartPrefilter {
    /// High for one cycle when a new soft value arrives.
    pub push: Signal<In, Bit>,
    /// The sign bit of the new value; valid while `push` is high.
    pub is_negative: Signal<In, Bit>,
    /// High if a start sequence may end at the latest value. Valid from the third cycle after `push`.
    pub may_match: Signal<Out, Bit>,
    /// The sign bits of the latest 64 values, with the newest in bit 0.
    signs: Register<Bits<64>>,
    /// The number of mismatches with the start sequence in one group of up to six signs.
    group: Vec<Register<Bits<7>>>,
    /// The number of mismatches in half of the groups: the even groups or the odd groups.
    half: Vec<Register<Bits<7>>>,
    /// A one for each sign that does not match the start sequence.
    differing: Signal<Local, Bits<128>>,
    /// The number of mismatches among all 64 signs.
    total: Signal<Local, Bits<7>>,
    /// The start sequence, with its first symbol highest. A symbol of 1 is a positive value.
    start_sequence: Parameter<Bits<64>>,
    /// A population-count table. For each 6-bit index, a 4-bit entry gives the number of ones in the index.
    ones: Parameter<Bits<256>>,
    /// The inverted start sequence is possible only with at least this many mismatches.
    inverse_threshold: Parameter<Bits<7>>,
    /// The start sequence is possible only with at most this many mismatches.
    match_threshold: Parameter<Bits<7>>,
}

impl StartPrefilter {
    pub fn new(start: &[u8]) -> Self {
        let ones = (0..64_u32).flat_map(|value| (0..4).map(move |bit| (value.count_ones() >> bit) & 1 == 1));
        Self {
            signs: Register::data(64),
            group: (0..11).map(|_| Register::data(3)).collect(),
            half: (0..2).map(|_| Register::data(6)).collect(),
            differing: narrow(64),
            start_sequence: Parameter::sequence(start),
            ones: Parameter::table(ones),
            inverse_threshold: Parameter::number(AGREEING_PER_64),
            match_threshold: Parameter::number(64 - AGREEING_PER_64),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for StartPrefilter {
    fn update(&mut self) {
        if self.push.val() {
            self.signs.d.next = self.signs.q.val().shifted_in(self.is_negative.val());
        }
        self.differing.next = bit_cast::<128, 64>(self.signs.q.val() ^ !self.start_sequence.val());
        self.half[0].d.next = 0.into();
        self.half[1].d.next = 0.into();
        for i in 0..self.group.len() {
            self.group[i].d.next = self
                .ones
                .val()
                .get_bits::<7>(((self.differing.val().get_bits::<8>(6 * i) & 63) << 2).index());
            self.half[i % 2].d.next = self.half[i % 2].d.val() + self.group[i].q.val();
        }
        self.total.next = self.half[0].q.val() + self.half[1].q.val();
        self.may_match.next = (self.total.val() >= self.inverse_threshold.val())
            | (self.total.val() <= self.match_threshold.val());
    }
}
