//! One block of a syndrome, in flip-flops.

use super::Spread;
use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tm::circulant::Circulant;
use std::collections::BTreeSet;

/// The longest circulant.
pub(super) type Block = Bits<2048>;

/// Where each bit of a spread beat is added to a ring that has just turned: its place there, and that in the ring.
pub(super) fn taps(row: &[Circulant], width: usize) -> Vec<(usize, usize)> {
    let mut taps = Vec::new();
    for (block, circulant) in row.iter().enumerate() {
        let size = circulant.0.len();
        for exponent in circulant.exponents() {
            taps.extend((0..width).map(|bit| (block * width + bit, (exponent + size - 1 - bit) % size)));
        }
    }
    taps
}

/// Says where the XOR taps of a ring come from, so that a reader can check them against the standard.
pub(super) fn origin_of_taps(row: &[Circulant], tables: &str) -> String {
    let ones = |(block, circulant): (usize, &Circulant)| {
        // Multiplying by x^e moves each bit e places on, so the first row has its one e columns before the end.
        let size = circulant.0.len();
        let columns: BTreeSet<usize> =
            circulant.exponents().map(|exponent| (size - exponent) % size).collect();
        let places: Vec<String> = columns.iter().map(ToString::to_string).collect();
        (!places.is_empty()).then(|| format!("block {block} at {}", places.join(", ")))
    };
    let ones: Vec<String> = row.iter().enumerate().filter_map(ones).collect();
    format!(
        "Accumulates one block of the frame's syndrome. The XOR taps follow from {tables}.\nFor each block of the \
         frame, counted from 0, the first row of the circulant has its ones in these columns: {}.",
        ones.join("; ")
    )
}

/// Gathers the product of a row of sparse circulants and the frame.
///
/// Each row of a circulant is the one above it rotated. So the sum rotates instead, towards bit 0, and each
/// block of the frame is added at fixed places. Bit i is the sum's bit i places after that of the next beat.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Ring {
    /// A beat passes.
    pub step: Signal<In, Bit>,
    /// The sum starts again from zero.
    pub clear: Signal<In, Bit>,
    /// The beat, in the place of its block.
    pub spread: Signal<In, Spread>,
    /// The sum.
    pub bits: Signal<Out, Block>,
    /// The sum so far.
    sum: Register<Block>,
    /// What the beat adds to it.
    added: Signal<Local, Block>,
    from: Vec<Constant<Count>>,
    to: Vec<Constant<Count>>,
    width: Constant<Count>,
    rest: Constant<Count>,
    _role: Role,
}

impl Ring {
    pub fn new(number: usize, row: &[Circulant], width: usize, tables: &str) -> Self {
        let (size, taps) = (row[0].0.len(), taps(row, width));
        Self {
            spread: narrow(row.len() * width),
            bits: narrow(size),
            sum: Register::data(size),
            added: narrow(size),
            from: taps.iter().map(|tap| constant(tap.0)).collect(),
            to: taps.iter().map(|tap| constant(tap.1)).collect(),
            width: constant(width),
            rest: constant(size - width),
            _role: Role::new(format!("syndrome_row_{number}_ring"), origin_of_taps(row, tables)),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Ring {
    fn update(&mut self) {
        self.added.next = 0.into();
        for i in 0..self.from.len() {
            self.added.next = self.added.val().replace_bit(
                self.to[i].val().index(),
                self.added.val().get_bit(self.to[i].val().index())
                    ^ self.spread.val().get_bit(self.from[i].val().index()),
            );
        }
        if self.clear.val() {
            self.sum.d.next = 0.into();
        } else if self.step.val() {
            self.sum.d.next = ((self.sum.q.val() >> self.width.val())
                | (self.sum.q.val() << self.rest.val()))
                ^ self.added.val();
        }
        self.bits.next = self.sum.q.val();
    }
}
