//! Accumulates one block of a syndrome in a ring of shift registers.

use super::{Spread, ring};
use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tm::circulant::Circulant;

/// Accumulates the product of one row of sparse circulants and the frame, at one bit per cycle.
///
/// The partial sum circulates in a ring of delay lines, and the bits of each frame block are XORed in between two of
/// the delay lines. Shifting the sum out fills the ring with zeros for the next frame.
#[derive(LogicBlock, Described, Default)]
pub(super) struct DelayRing {
    /// High when a bit of the codeword is transferred. The ring then shifts by one position.
    pub step: Signal<In, Bit>,
    /// High while the sum is shifted out. Zeros are then fed back in its place.
    pub sending: Signal<In, Bit>,
    /// High once the ring has been shifted out after reset. Until then, the delay lines hold undefined data.
    pub live: Signal<In, Bit>,
    /// One bit for each block of the frame. The current frame bit appears at the index of its own block, and all other
    /// bits are zero.
    pub spread: Signal<In, Spread>,
    /// The output of the last delay line: the bit of the sum at the current position within a block.
    pub oldest: Signal<Out, Bit>,
    /// One segment of the ring, from one XOR tap to the next.
    delay: Vec<DelayLine<Bit>>,
    /// For each segment of the ring, a mask of the frame blocks whose bits are XORed into its input.
    added: Vec<Constant<Spread>>,
    _role: Role,
}

impl DelayRing {
    pub fn new(number: usize, row: &[Circulant], matrix: &str) -> Self {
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
            _role: Role::new(
                format!("syndrome_row_{number}_delay_ring"),
                ring::origin_of_taps(number, row, matrix),
            ),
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
