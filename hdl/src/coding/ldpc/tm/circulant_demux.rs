//! Routes the bits of each beat of a codeword to the block that they belong to.

use super::Spread;
use super::block_counter::BlockCounter;
use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tm::Ldpc;

/// Separates the bits of each beat according to the block of the codeword that they belong to. A block has as many bits
/// as a circulant has columns. The outputs follow the input beat by two cycles.
#[derive(LogicBlock, Described, Default)]
pub(super) struct CirculantDemux {
    /// High when `beat` holds an input beat.
    pub beat_valid: Signal<In, Bit>,
    /// The input beat: frame bits, or zeros in the positions of the parity bits. Valid with `beat_valid`.
    pub beat: Signal<In, Bits<8>>,
    /// With `beat_valid`: the input beat is the last of its codeword.
    pub beat_is_last: Signal<In, Bit>,
    /// High when the outputs hold a beat.
    pub step: Signal<Out, Bit>,
    /// High when the outputs hold the last beat of a codeword.
    pub ends: Signal<Out, Bit>,
    /// The input beat, delayed by two cycles. Valid with `step`.
    pub beat_out: Signal<Out, Bits<8>>,
    /// One beat-wide field for each block of the frame, with the first block in the lowest bits. Each bit of the beat
    /// appears in the field of its own block, and all other bits are zero. Valid with `step`.
    pub spread: Signal<Out, Spread>,
    /// One beat-wide field for each parity block, with the first block in the lowest bits. A field is a mask of the
    /// bits of the beat that belong to that parity block. Valid with `step`.
    pub parity_mask: Signal<Out, Bits<16>>,
    /// One bit for each parity block: the XOR of the bits of the beat that belong to frame blocks whose generator
    /// circulant for that parity block has odd weight. Valid with `step`.
    pub odd_sums: Signal<Out, Bits<2>>,
    /// Tracks the block of each bit of the input beat.
    position: BlockCounter,
    /// The valid flags of the two pipeline stages. Bit 0 is the first stage.
    valid: Register<Bits<2>>,
    /// One flag for each of the two pipeline stages: the stage holds the last beat of a codeword. Bit 0 is the first
    /// stage.
    last: Register<Bits<2>>,
    /// The input beat, delayed by one cycle.
    data: Register<Bits<8>>,
    /// One-hot: the block that holds the first bit of `data`. Bit 0 is the first block.
    block: Register<Bits<64>>,
    /// A mask of the bits of `data` that belong to the block after the one that holds its first bit.
    next_block_mask: Register<Bits<8>>,
    /// The input beat, delayed by two cycles.
    data_out: Register<Bits<8>>,
    /// One register for each block of the frame: the bits of the output beat that belong to the block, with zeros in
    /// place of the other bits.
    in_frame: Vec<Register<Bits<8>>>,
    /// One register for each parity block: a mask of the bits of the output beat that belong to the block.
    in_parity: Vec<Register<Bits<8>>>,
    /// Bit 1 is the XOR of the output beat's bits in the block where the beat starts. Bit 0 is the XOR of its bits in
    /// the next block.
    sums: Register<Bits<2>>,
    /// One register for each parity block. Bit 1 is high if the output beat starts in a frame block whose generator
    /// circulant for this parity block has odd weight. Bit 0 gives the same for the next frame block.
    in_odd: Vec<Register<Bits<2>>>,
    /// One mask for each parity block. With j = 1 for the first parity block and j = 2 for the second, bit i - 1 is
    /// high if the first row of the generator's circulant B(i,j) has an odd number of ones (CCSDS 131.0-B-5 table C-1).
    odd_blocks: Vec<Parameter<Bits<64>>>,
    /// The bits of `data` that belong to the block where the beat starts, with zeros in place of the other bits.
    this_block_bits: Signal<Local, Bits<8>>,
    /// The bits of `data` that belong to the block after the one where the beat starts, with zeros in place of the
    /// other bits.
    next_block_bits: Signal<Local, Bits<8>>,
    places: Vec<Constant<Count>>,
    frame_blocks: Constant<Count>,
    is_wide: Constant<Bit>,
}

impl CirculantDemux {
    /// After reset, the position is the start of the first parity block.
    pub fn new(code: &Ldpc, width: usize, [frame, parity]: [usize; 2], odd: &[Vec<bool>]) -> Self {
        let registers = |count: usize, width: usize| (0..count).map(move |_| Register::data(width));
        Self {
            beat: narrow(width),
            beat_out: narrow(width),
            spread: narrow(frame * width),
            parity_mask: narrow(parity * width),
            odd_sums: narrow(odd.len()),
            position: BlockCounter::new(width, code.size, code.leading_zeros, frame + parity, frame),
            data: Register::data(width),
            block: Register::data(frame + parity),
            next_block_mask: Register::data(width),
            data_out: Register::data(width),
            in_frame: registers(frame, width).collect(),
            in_parity: registers(parity, width).collect(),
            sums: Register::data(2),
            in_odd: odd.iter().map(|_| Register::data(2)).collect(),
            odd_blocks: odd.iter().map(|blocks| Parameter::table(blocks.iter().copied())).collect(),
            this_block_bits: narrow(width),
            next_block_bits: narrow(width),
            places: (0..frame).map(|block| constant(block * width)).collect(),
            frame_blocks: constant(frame),
            is_wide: Constant::new(width > 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for CirculantDemux {
    fn update(&mut self) {
        self.position.step.next = self.beat_valid.val();
        self.position.last.next = self.beat_is_last.val();
        self.valid.d.next = self.valid.q.val().shifted_in(self.beat_valid.val());
        self.last.d.next = self.last.q.val().shifted_in(self.beat_valid.val() & self.beat_is_last.val());
        self.data.d.next = self.beat.val();
        self.block.d.next = self.position.block.val();
        self.next_block_mask.d.next = self.position.next_block_mask.val();

        self.step.next = self.valid.q.val().get_bit(1);
        self.ends.next = self.last.q.val().get_bit(1);
        self.data_out.d.next = self.data.q.val();
        self.beat_out.next = self.data_out.q.val();
        self.this_block_bits.next = self.data.q.val();
        self.next_block_bits.next = 0.into();
        if self.is_wide.val() {
            self.this_block_bits.next = self.data.q.val() & !self.next_block_mask.q.val();
            self.next_block_bits.next = self.data.q.val() & self.next_block_mask.q.val();
        }
        self.spread.next = 0.into();
        for i in 0..self.in_frame.len() {
            if self.block.q.val().get_bit(i) {
                self.in_frame[i].d.next = self.this_block_bits.val();
            } else if self.is_wide.val() & (self.block.q.val() << 1).get_bit(i) {
                self.in_frame[i].d.next = self.next_block_bits.val();
            } else {
                self.in_frame[i].d.next = 0.into();
            }
            self.spread.next =
                self.spread.val() | (self.in_frame[i].q.val().get_bits::<128>(0) << self.places[i].val());
        }
        self.parity_mask.next = 0.into();
        for i in 0..self.in_parity.len() {
            if !self.is_wide.val() {
                self.in_parity[i].d.next = (self.block.q.val() >> self.frame_blocks.val()).get_bits::<8>(i);
            } else if (self.block.q.val() >> self.frame_blocks.val()).get_bit(i) {
                self.in_parity[i].d.next = !self.next_block_mask.q.val();
            } else if ((self.block.q.val() << 1) >> self.frame_blocks.val()).get_bit(i) {
                self.in_parity[i].d.next = self.next_block_mask.q.val();
            } else {
                self.in_parity[i].d.next = 0.into();
            }
            self.parity_mask.next = self.parity_mask.val()
                | (self.in_parity[i].q.val().get_bits::<16>(0) << self.places[i].val());
        }
        self.sums.d.next = bits_of([self.this_block_bits.val().xor(), self.next_block_bits.val().xor()]);
        self.odd_sums.next = 0.into();
        for i in 0..self.in_odd.len() {
            self.in_odd[i].d.next = bits_of([
                (self.block.q.val() & self.odd_blocks[i].val()).any(),
                ((self.block.q.val() << 1) & self.odd_blocks[i].val()).any(),
            ]);
            self.odd_sums.next =
                self.odd_sums.val().replace_bit(i, (self.in_odd[i].q.val() & self.sums.q.val()).xor());
        }
    }
}
