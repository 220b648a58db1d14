//! Tracks the position in an LDPC codeword, in blocks of one circulant's size.

use crate::prelude::*;

/// Tracks which block of the codeword each bit of a beat belongs to. A block has as many bits as a circulant has
/// columns. A beat can span the boundary between two blocks.
#[derive(LogicBlock, Described, Default)]
pub(super) struct BlockCounter {
    /// High when a beat is transferred.
    pub step: Signal<In, Bit>,
    /// With `step`: the beat is the last of its codeword.
    pub last: Signal<In, Bit>,
    /// One-hot: the block that holds the first bit of the current beat. Bit 0 is the first block.
    pub block: Signal<Out, Bits<64>>,
    /// A mask of the bits of the current beat that belong to the next block.
    pub next_block_mask: Signal<Out, Bits<8>>,
    /// One-hot: the block that holds the first bit of the current beat. The reset value selects the first parity block,
    /// so that one pass through the parity blocks clears the syndrome rings after reset.
    current: Register<Bits<64>>,
    /// The number of bits in the current block after the first bit of the current beat. The reset value is the
    /// circulant size minus 1. The circulant size is 511 for C2 (CCSDS 131.0-B-5 7.3.2.1), and M / 4 for AR4JA, with M
    /// from table 7-2.
    left: Register<Count>,
    /// High if the current block ends within the current beat.
    ending: Register<Bit>,
    /// The number of bits of the current beat, after its first bit, that are in the current block. Valid while `ending`
    /// is high.
    left_in_beat: Signal<Local, Count>,
    /// The number of transmitted bits in the first block of a codeword, minus 1.
    first_left: Parameter<Count>,
    /// The circulant size minus the beat width, in bits.
    refill: Parameter<Count>,
    width: Constant<Count>,
    within_beat: Constant<Count>,
    after_first: Constant<Bits<8>>,
    width_log2: Constant<Count>,
}

impl BlockCounter {
    /// After reset, the counter is at the start of block `first`. A block has `size` bits, and the first `unsent` bits
    /// of a codeword are not transmitted.
    pub fn new(width: usize, size: usize, unsent: usize, blocks: usize, first: usize) -> Self {
        Self {
            block: narrow(blocks),
            next_block_mask: narrow(width),
            current: Register::reset_to(blocks, (1 << first).into()),
            left: Register::reset_to(bits_for(size - 1), (size as u64 - 1).into()),
            left_in_beat: narrow(bits_for(width - 1)),
            first_left: Parameter::number(size - unsent - 1),
            refill: Parameter::number(size - width),
            width: constant(width),
            within_beat: constant(width - 1),
            after_first: constant((1 << (width - 1)) - 1),
            width_log2: constant(width.ilog2() as usize),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for BlockCounter {
    fn update(&mut self) {
        self.block.next = self.current.q.val();
        self.left_in_beat.next = self.left.q.val() & self.within_beat.val();
        self.next_block_mask.next = 0.into();
        if self.ending.q.val() & self.after_first.val().any() {
            self.next_block_mask.next = self.after_first.val() >> self.left_in_beat.val();
        }
        if self.step.val() {
            self.ending.d.next = !self.last.val() & ((self.left.q.val() >> self.width_log2.val()) == 1);
            if self.last.val() {
                self.current.d.next = 1.into();
                self.left.d.next = self.first_left.val();
            } else if self.ending.q.val() {
                self.current.d.next = self.current.q.val() << 1;
                self.left.d.next = self.refill.val() + self.left_in_beat.val();
            } else {
                self.left.d.next = self.left.q.val() - self.width.val();
            }
        }
    }
}
