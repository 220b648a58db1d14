//! One block of a syndrome, in shift registers.

use super::{Spread, ring};
use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tm::circulant::Circulant;

/// Gathers the product of a row of sparse circulants and the frame, a bit in each clock.
///
/// The sum goes round a ring of delays, and each block of the frame is added between two of them. Sending it
/// leaves zeros behind.
#[derive(LogicBlock, Described, Default)]
pub(super) struct DelayRing {
    /// A bit passes.
    pub step: Signal<In, Bit>,
    /// The sum is being sent.
    pub sending: Signal<In, Bit>,
    /// It has been sent once since reset, so the delays hold data.
    pub live: Signal<In, Bit>,
    /// The bit, in the place of its block.
    pub spread: Signal<In, Spread>,
    /// The sum's bit at this place in a block.
    pub oldest: Signal<Out, Bit>,
    /// The stretch of the ring from one place where bits are added to the next.
    delay: Vec<DelayLine<Bit>>,
    added: Vec<Constant<Spread>>,
    _role: Role,
}

impl DelayRing {
    pub fn new(number: usize, row: &[Circulant], tables: &str) -> Self {
        let (size, taps) = (row[0].0.len(), ring::taps(row, 1));
        let starts: Vec<usize> = (0..size)
            .rev()
            .filter(|&place| place == size - 1 || taps.iter().any(|tap| tap.1 == place))
            .collect();
        let delay = |index: usize| starts[index] + 1 - starts.get(index + 1).map_or(0, |next| next + 1);
        let added = |&place: &usize| {
            Constant::new(from_bits((0..row.len()).map(|block| taps.contains(&(block, place)))))
        };
        Self {
            spread: narrow(row.len()),
            delay: (0..starts.len()).map(|index| DelayLine::new(1, delay(index))).collect(),
            added: starts.iter().map(added).collect(),
            _role: Role::new(format!("syndrome_row_{number}_delay_ring"), ring::origin_of_taps(row, tables)),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for DelayRing {
    fn update(&mut self) {
        for i in 0..self.delay.len() {
            self.delay[i].shift.next = self.step.val();
            self.delay[i].live.next = self.live.val();
            self.oldest.next = self.delay[i].q.val();
        }
        self.delay[0].d.next =
            (self.oldest.val() & !self.sending.val()) ^ (self.spread.val() & self.added[0].val()).xor();
        for i in 1..self.delay.len() {
            self.delay[i].d.next =
                self.delay[i - 1].q.val() ^ (self.spread.val() & self.added[i].val()).xor();
        }
    }
}
