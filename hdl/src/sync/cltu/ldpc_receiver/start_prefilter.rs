//! A quick test that rules out nearly every place of the scan.

use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tc::AGREEING_PER_64;

/// Rules out the places at which too few signs fit the start sequence, in either polarity.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Sieve {
    /// A value arrives.
    pub push: Signal<In, Bit>,
    /// Its sign.
    pub is_negative: Signal<In, Bit>,
    /// From the third clock after `push`: this place is not ruled out.
    pub may_match: Signal<Out, Bit>,
    /// The latest 64 signs, the latest lowest.
    signs: Register<Bits<64>>,
    /// The count in six of them.
    group: Vec<Register<Bits<7>>>,
    /// The count in half of those groups.
    half: Vec<Register<Bits<7>>>,
    /// A one for each sign that differs from the start sequence's.
    differing: Signal<Local, Bits<128>>,
    /// The count in all.
    total: Signal<Local, Bits<7>>,
    /// The start sequence, with its first symbol highest. A symbol of 1 is a positive value.
    start_sequence: Parameter<Bits<64>>,
    /// Four bits for each value of six bits: how many of those are set.
    ones: Parameter<Bits<256>>,
    /// The least count of a match with the inverse.
    least: Parameter<Bits<7>>,
    /// The greatest count of a match with the sequence.
    most: Parameter<Bits<7>>,
}

impl Sieve {
    pub fn new(start: &[u8]) -> Self {
        let ones = (0..64_u32).flat_map(|value| (0..4).map(move |bit| (value.count_ones() >> bit) & 1 == 1));
        Self {
            signs: Register::data(64),
            group: (0..11).map(|_| Register::data(3)).collect(),
            half: (0..2).map(|_| Register::data(6)).collect(),
            differing: narrow(64),
            start_sequence: Parameter::sequence(start),
            ones: Parameter::table(ones),
            least: Parameter::number(AGREEING_PER_64),
            most: Parameter::number(64 - AGREEING_PER_64),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Sieve {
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
        self.may_match.next = (self.total.val() >= self.least.val()) | (self.total.val() <= self.most.val());
    }
}
