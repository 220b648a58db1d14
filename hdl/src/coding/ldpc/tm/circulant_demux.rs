//! Deals each beat of a codeword to its block.

use super::Spread;
use super::block_counter::BlockCounter;
use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tm::Ldpc;

/// Sorts the bits of each beat by the block of the codeword in which they lie. Its outputs come two clocks
/// after the beat.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Dealer {
    /// A beat comes.
    pub takes: Signal<In, Bit>,
    /// That beat, or zeros in a place for parity.
    pub beat: Signal<In, Bits<8>>,
    /// It is the codeword's last.
    pub beat_is_last: Signal<In, Bit>,
    /// A beat passes.
    pub step: Signal<Out, Bit>,
    /// A codeword's last beat passes.
    pub ends: Signal<Out, Bit>,
    /// The beat.
    pub passing: Signal<Out, Bits<8>>,
    /// The beat, in the place of its block of the frame, the first lowest. The other places hold zeros.
    pub spread: Signal<Out, Spread>,
    /// A place for each block of parity, the first lowest, with a one for each bit of the beat that lies in it.
    pub chosen: Signal<Out, Bits<16>>,
    /// For each block of parity: the sum of the beat's bits that lie in that block's odd blocks.
    pub odd_sums: Signal<Out, Bits<2>>,
    place: BlockCounter,
    /// A bit for each of the two clocks, the later highest: there is a beat.
    valid: Register<Bits<2>>,
    /// The same for a codeword's last beat.
    last: Register<Bits<2>>,
    /// The beat of a clock ago.
    data: Register<Bits<8>>,
    /// A bit for each block, the first lowest: its first bit lies there.
    block: Register<Bits<64>>,
    /// Those of its bits that lie in the block after that.
    beyond: Register<Bits<8>>,
    /// The beat of two clocks ago.
    data_out: Register<Bits<8>>,
    /// For each block of the frame, its bits of that beat.
    in_frame: Vec<Register<Bits<8>>>,
    /// For each block of parity, a one for each of its bits of that beat.
    in_parity: Vec<Register<Bits<8>>>,
    /// The sums of that beat's bits in the block of its first, and in the next, which is lowest.
    sums: Register<Bits<2>>,
    /// For each block of parity, whether those two are among its odd blocks.
    in_odd: Vec<Register<Bits<2>>>,
    /// The frame's blocks whose circulants in this column of the generator (CCSDS 131.0-B-5 table C-1)
    /// have an odd weight, the first lowest.
    odd_blocks: Vec<Parameter<Bits<64>>>,
    /// The bits of `data` that lie in the block of its first, and zeros for the others.
    early: Signal<Local, Bits<8>>,
    /// Those others, and zeros for the first.
    late: Signal<Local, Bits<8>>,
    places: Vec<Constant<Count>>,
    frame_blocks: Constant<Count>,
    is_wide: Constant<Bit>,
}

impl Dealer {
    /// After reset it is at the start of the parity.
    pub fn new(code: &Ldpc, width: usize, [frame, parity]: [usize; 2], odd: &[Vec<bool>]) -> Self {
        let registers = |count: usize, width: usize| (0..count).map(move |_| Register::data(width));
        Self {
            beat: narrow(width),
            passing: narrow(width),
            spread: narrow(frame * width),
            chosen: narrow(parity * width),
            odd_sums: narrow(odd.len()),
            place: BlockCounter::new(width, code.size, code.leading_zeros, frame + parity, frame),
            data: Register::data(width),
            block: Register::data(frame + parity),
            beyond: Register::data(width),
            data_out: Register::data(width),
            in_frame: registers(frame, width).collect(),
            in_parity: registers(parity, width).collect(),
            sums: Register::data(2),
            in_odd: odd.iter().map(|_| Register::data(2)).collect(),
            odd_blocks: odd.iter().map(|blocks| Parameter::table(blocks.iter().copied())).collect(),
            early: narrow(width),
            late: narrow(width),
            places: (0..frame).map(|block| constant(block * width)).collect(),
            frame_blocks: constant(frame),
            is_wide: Constant::new(width > 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Dealer {
    fn update(&mut self) {
        self.place.step.next = self.takes.val();
        self.place.last.next = self.beat_is_last.val();
        self.valid.d.next = self.valid.q.val().shifted_in(self.takes.val());
        self.last.d.next = self.last.q.val().shifted_in(self.takes.val() & self.beat_is_last.val());
        self.data.d.next = self.beat.val();
        self.block.d.next = self.place.block.val();
        self.beyond.d.next = self.place.beyond.val();

        self.step.next = self.valid.q.val().get_bit(1);
        self.ends.next = self.last.q.val().get_bit(1);
        self.data_out.d.next = self.data.q.val();
        self.passing.next = self.data_out.q.val();
        self.early.next = self.data.q.val();
        self.late.next = 0.into();
        if self.is_wide.val() {
            self.early.next = self.data.q.val() & !self.beyond.q.val();
            self.late.next = self.data.q.val() & self.beyond.q.val();
        }
        self.spread.next = 0.into();
        for i in 0..self.in_frame.len() {
            if self.block.q.val().get_bit(i) {
                self.in_frame[i].d.next = self.early.val();
            } else if self.is_wide.val() & (self.block.q.val() << 1).get_bit(i) {
                self.in_frame[i].d.next = self.late.val();
            } else {
                self.in_frame[i].d.next = 0.into();
            }
            self.spread.next =
                self.spread.val() | (self.in_frame[i].q.val().get_bits::<128>(0) << self.places[i].val());
        }
        self.chosen.next = 0.into();
        for i in 0..self.in_parity.len() {
            if !self.is_wide.val() {
                self.in_parity[i].d.next = (self.block.q.val() >> self.frame_blocks.val()).get_bits::<8>(i);
            } else if (self.block.q.val() >> self.frame_blocks.val()).get_bit(i) {
                self.in_parity[i].d.next = !self.beyond.q.val();
            } else if ((self.block.q.val() << 1) >> self.frame_blocks.val()).get_bit(i) {
                self.in_parity[i].d.next = self.beyond.q.val();
            } else {
                self.in_parity[i].d.next = 0.into();
            }
            self.chosen.next =
                self.chosen.val() | (self.in_parity[i].q.val().get_bits::<16>(0) << self.places[i].val());
        }
        self.sums.d.next = bits_of([self.early.val().xor(), self.late.val().xor()]);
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
