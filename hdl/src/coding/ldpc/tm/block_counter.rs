//! Follows a codeword from circulant to circulant.

use crate::prelude::*;

/// Says in which block of the codeword each bit of a beat lies. A block is as long as a circulant.
#[derive(LogicBlock, Described, Default)]
pub(super) struct BlockCounter {
    /// A beat passes.
    pub step: Signal<In, Bit>,
    /// It is the codeword's last.
    pub last: Signal<In, Bit>,
    /// A bit for each block, the first lowest: the beat's first bit lies in it.
    pub block: Signal<Out, Bits<64>>,
    /// The bits of the beat that lie in the block after that.
    pub beyond: Signal<Out, Bits<8>>,
    /// One bit for each block: high for the block of the beat's first bit. The reset value marks the first block of
    /// parity, so that one round of parity empties the syndrome rings after reset.
    current: Register<Bits<64>>,
    /// The number of bits in the block after the beat's first bit. The reset value is the size of a circulant less
    /// one. That size is 511 for C2 (CCSDS 131.0-B-5 7.3), and a quarter of M in table 7-2 for AR4JA.
    left: Register<Count>,
    /// The block ends within this beat.
    ending: Register<Bit>,
    /// `left`, when the block ends within this beat.
    few: Signal<Local, Count>,
    /// The bits of the first block that are sent, less one.
    first_left: Parameter<Count>,
    /// The size of a circulant, less the bits of a beat.
    refill: Parameter<Count>,
    width: Constant<Count>,
    within_beat: Constant<Count>,
    after_first: Constant<Bits<8>>,
    width_log2: Constant<Count>,
}

impl BlockCounter {
    /// After reset it is at the start of block `first`.
    pub fn new(width: usize, size: usize, unsent: usize, blocks: usize, first: usize) -> Self {
        Self {
            block: narrow(blocks),
            beyond: narrow(width),
            current: Register::reset_to(blocks, (1 << first).into()),
            left: Register::reset_to(bits_for(size - 1), (size as u64 - 1).into()),
            few: narrow(bits_for(width - 1)),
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
        self.few.next = self.left.q.val() & self.within_beat.val();
        self.beyond.next = 0.into();
        if self.ending.q.val() & self.after_first.val().any() {
            self.beyond.next = self.after_first.val() >> self.few.val();
        }
        if self.step.val() {
            self.ending.d.next = !self.last.val() & ((self.left.q.val() >> self.width_log2.val()) == 1);
            if self.last.val() {
                self.current.d.next = 1.into();
                self.left.d.next = self.first_left.val();
            } else if self.ending.q.val() {
                self.current.d.next = self.current.q.val() << 1;
                self.left.d.next = self.refill.val() + self.few.val();
            } else {
                self.left.d.next = self.left.q.val() - self.width.val();
            }
        }
    }
}
