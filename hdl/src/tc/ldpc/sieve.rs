//! A quick test that rules out nearly every place of the scan.

use crate::signal::{constant, from_bits, symbols};
use crate::storage::Register;
use rust_hdl::prelude::*;
use spacelink_model::tc::ldpc::AGREEING_PER_64;

/// Counts the signs among the latest 64 that differ from the start sequence. A match in either
/// polarity needs 44 on one side.
#[derive(LogicBlock)]
pub(super) struct Sieve {
    pub push: Signal<In, Bit>,
    pub is_negative: Signal<In, Bit>,
    /// From the third clock after `push`.
    pub may_match: Signal<Out, Bit>,
    /// The latest is the lowest.
    signs: Register<Bits<64>>,
    /// The count in each six signs, and in each half of those groups.
    group: Vec<Register<Bits<7>>>,
    half: Vec<Register<Bits<7>>>,
    differing: Signal<Local, Bits<128>>,
    total: Signal<Local, Bits<7>>,
    /// The signs of the start sequence.
    start: Constant<Bits<64>>,
    /// Four bits for each value of six bits: how many of those are set.
    ones: Constant<Bits<256>>,
    least: Constant<Bits<7>>,
    most: Constant<Bits<7>>,
}

impl Sieve {
    pub fn new(start: &[u8]) -> Self {
        let ones = (0..64_u32).flat_map(|value| (0..4).map(move |bit| (value.count_ones() >> bit) & 1 == 1));
        let negative: Vec<bool> = symbols(start).map(|symbol| !symbol).collect();
        Self {
            push: Signal::default(),
            is_negative: Signal::default(),
            may_match: Signal::default(),
            signs: Register::data(64),
            group: (0..11).map(|_| Register::data(3)).collect(),
            half: (0..2).map(|_| Register::data(6)).collect(),
            differing: crate::signal::narrow(64),
            total: Signal::default(),
            start: Constant::new(from_bits(negative.into_iter().rev())),
            ones: Constant::new(from_bits(ones)),
            least: constant(AGREEING_PER_64),
            most: constant(64 - AGREEING_PER_64),
        }
    }
}

impl Logic for Sieve {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("sieve: Rules out the places at which too few signs fit the start sequence.");
        if self.push.val() {
            self.signs.d.next = (self.signs.q.val() << 1).replace_bit(0, self.is_negative.val());
        }
        self.differing.next = bit_cast::<128, 64>(self.signs.q.val() ^ self.start.val());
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
