//! The memory that holds the total (the a posteriori LLR) of each codeword bit.

use super::Total;
use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tc::Ldpc;

/// A barrel rotator across the lanes: output `i` is input `i + amount`, modulo the number of lanes.
#[derive(LogicBlock, Described, Default)]
struct Rotator {
    /// The number of lanes to rotate by.
    pub amount: Signal<In, Count>,
    /// The input of each lane.
    pub x: Vec<Signal<In, Total>>,
    /// The output of each lane.
    pub y: Vec<Signal<Out, Total>>,
    /// The lanes at each stage of the rotator. The inputs come first, and each further stage applies one bit of
    /// `amount`.
    stage: Vec<Signal<Local, Total>>,
    _steps: usize,
}

impl Rotator {
    fn new(lanes: usize) -> Self {
        let steps = lanes.ilog2() as usize;
        Self {
            amount: narrow(bits_for(lanes - 1)),
            x: (0..lanes).map(|_| Signal::default()).collect(),
            y: (0..lanes).map(|_| Signal::default()).collect(),
            stage: (0..lanes * (steps + 1)).map(|_| Signal::default()).collect(),
            _steps: steps,
        }
    }
}

// The loop over `n` and the last loop over `s` run only once. They bind a number to a name that the index expressions
// can use. Stage s rotates by 1 + s * (s + 1) / 2 lanes, which gives 1, 2 and 4.
#[kernel]
impl Logic for Rotator {
    fn update(&mut self) {
        for n in self.x.len()..(self.x.len() + 1) {
            for i in 0..self.x.len() {
                self.stage[i].next = self.x[i].val();
            }
            for s in 0..self._steps {
                for i in 0..self.x.len() {
                    self.stage[(s + 1) * n + i].next = self.stage[s * n + i].val();
                    if self.amount.val().get_bit(s) {
                        self.stage[(s + 1) * n + i].next =
                            self.stage[s * n + (i + 1 + s * (s + 1) / 2) % n].val();
                    }
                }
            }
            for s in self._steps..(self._steps + 1) {
                for i in 0..self.x.len() {
                    self.y[i].next = self.stage[s * n + i].val();
                }
            }
        }
    }
}

/// Stores the total (the a posteriori LLR) of each codeword bit, in one RAM bank for each lane.
///
/// In an access, lane i uses the bit that is i * M / lanes positions after the first lane's bit, modulo M, within the
/// same circulant of size M. The lanes therefore always use different banks, and all use the same address.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Totals {
    /// The clock enable of the read pipeline. The read data is valid after two enabled cycles.
    pub advance: Signal<In, Bit>,
    /// Reads a total for each lane.
    pub read: Signal<In, Bit>,
    /// The index of the codeword bit that the first lane reads.
    pub read_bit: Signal<In, Count>,
    /// The total that each lane has read.
    pub read_data: Vec<Signal<Out, Total>>,
    /// Writes the total of the first lane.
    pub write: Signal<In, Bit>,
    /// With `write`: writes the totals of the other lanes too.
    pub write_all: Signal<In, Bit>,
    /// The index of the codeword bit that the first lane writes.
    pub write_bit: Signal<In, Count>,
    /// The total that each lane writes.
    pub write_data: Vec<Signal<In, Total>>,
    /// A bank of totals.
    bank: Vec<Ram<Total>>,
    from_banks: Rotator,
    to_banks: Rotator,
    /// The index of the bank that the first lane has read from.
    read_bank: Register<Count>,
    /// The totals that were read, rotated from bank order into lane order.
    fetched: Vec<Register<Total>>,
    /// The index of the bank that the first lane writes to.
    write_bank: Signal<Local, Count>,
    size_log2: Constant<Count>,
    words_log2: Constant<Count>,
    word_mask: Constant<Count>,
    lane_mask: Constant<Count>,
}

impl Totals {
    pub fn new(code: &Ldpc, lanes: usize) -> Self {
        let words = code.circulant / lanes;
        Self {
            read_bit: narrow(bits_for(code.length() - 1)),
            read_data: (0..lanes).map(|_| Signal::default()).collect(),
            write_bit: narrow(bits_for(code.length() - 1)),
            write_data: (0..lanes).map(|_| Signal::default()).collect(),
            bank: (0..lanes).map(|_| Ram::block(9, 8 * words)).collect(),
            from_banks: Rotator::new(lanes),
            to_banks: Rotator::new(lanes),
            read_bank: Register::counter(lanes - 1),
            fetched: (0..lanes).map(|_| Register::data(9)).collect(),
            write_bank: narrow(bits_for(lanes - 1)),
            size_log2: constant(code.circulant.ilog2() as usize),
            words_log2: constant(words.ilog2() as usize),
            word_mask: constant(words - 1),
            lane_mask: constant(lanes - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Totals {
    fn update(&mut self) {
        self.write_bank.next = (self.write_bit.val() >> self.words_log2.val()) & self.lane_mask.val();
        self.to_banks.amount.next = !self.write_bank.val() + 1;
        self.from_banks.amount.next = self.read_bank.q.val();
        if self.advance.val() {
            self.read_bank.d.next = (self.read_bit.val() >> self.words_log2.val()) & self.lane_mask.val();
        }
        for i in 0..self.bank.len() {
            self.to_banks.x[i].next = self.write_data[i].val();
            self.bank[i].write.next =
                self.write.val() & (self.write_all.val() | (self.write_bank.val() == i.to_bits::<32>()));
            self.bank[i].write_address.next = ((self.write_bit.val() >> self.size_log2.val())
                << self.words_log2.val())
                | (self.write_bit.val() & self.word_mask.val());
            self.bank[i].write_data.next = self.to_banks.y[i].val();
            self.bank[i].read.next = self.read.val() & self.advance.val();
            self.bank[i].read_address.next = ((self.read_bit.val() >> self.size_log2.val())
                << self.words_log2.val())
                | (self.read_bit.val() & self.word_mask.val());
            self.from_banks.x[i].next = self.bank[i].read_data.val();
            if self.advance.val() {
                self.fetched[i].d.next = self.from_banks.y[i].val();
            }
            self.read_data[i].next = self.fetched[i].q.val();
        }
    }
}
