//! Accumulates one block of a syndrome in a ring of flip-flops.

use super::Spread;
use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tm::circulant::Circulant;
use std::collections::BTreeSet;

/// Wide enough for a block of the largest circulant size.
pub(super) type Block = Bits<2048>;

/// The XOR taps of a ring, as pairs of a bit index in a `Spread` and a bit index in the ring. The index in the ring
/// applies after the ring has rotated by one beat.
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

/// The Verilog comment that says where the XOR taps of a ring come from, so that a reader can check them against the
/// standard. `row` is row `number` of the matrix that the text `matrix` describes.
pub(super) fn origin_of_taps(number: usize, row: &[Circulant], matrix: &str) -> String {
    let ones = |(block, circulant): (usize, &Circulant)| {
        // Multiplying by x^e moves each bit e positions later. The first row of the circulant therefore has a one in
        // column (size - e) mod size.
        let size = circulant.0.len();
        let columns: BTreeSet<usize> =
            circulant.exponents().map(|exponent| (size - exponent) % size).collect();
        let places: Vec<String> = columns.iter().map(ToString::to_string).collect();
        (!places.is_empty()).then(|| format!("block {block} at {}", places.join(", ")))
    };
    let ones: Vec<String> = row.iter().enumerate().filter_map(ones).collect();
    format!(
        "Accumulates the product of one row of circulants and the frame. The XOR taps come from circulant row \
         {number}, counted from 0, of {matrix}\nEach circulant multiplies one block of {} bits. The first row of \
         each nonzero circulant has its ones in these columns, with blocks and columns counted from 0: {}.",
        row[0].0.len(),
        ones.join("; ")
    )
}

/// Accumulates the product of one row of sparse circulants and the frame.
///
/// Each row of a circulant is the row above it, rotated by one position. The ring therefore rotates the partial sum
/// towards bit 0, and XORs the bits of each frame block in at fixed taps. If the next beat starts at position p within
/// a block, bit i of the ring holds bit (p + i) mod size of the sum.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Ring {
    /// High when a beat of the codeword is transferred. The ring then rotates by one beat.
    pub step: Signal<In, Bit>,
    /// Clears the sum to zero. Has priority over `step`.
    pub clear: Signal<In, Bit>,
    /// One beat-wide field for each block of the frame. Each bit of the beat appears in the field of its own block, and
    /// all other bits are zero.
    pub spread: Signal<In, Spread>,
    /// The accumulated sum, in its current rotation.
    pub bits: Signal<Out, Block>,
    /// The accumulated sum. The register rotates towards bit 0 by one beat in each step.
    sum: Register<Block>,
    /// The value that the current beat XORs into the rotated sum.
    added: Signal<Local, Block>,
    from: Vec<Constant<Count>>,
    to: Vec<Constant<Count>>,
    width: Constant<Count>,
    rest: Constant<Count>,
    _role: Role,
}

impl Ring {
    pub fn new(number: usize, row: &[Circulant], width: usize, matrix: &str) -> Self {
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
            _role: Role::new(format!("syndrome_row_{number}_ring"), origin_of_taps(number, row, matrix)),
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
