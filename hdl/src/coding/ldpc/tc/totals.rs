//! The memory of each bit's total belief.

use super::Total;
use crate::prelude::*;
use spacelink_model::internal::coding::ldpc::tc::Ldpc;

/// Rotates the lanes: output `i` is input `i + amount`.
#[derive(LogicBlock, Described, Default)]
struct Rotator {
    /// The lanes by which to rotate.
    pub amount: Signal<In, Count>,
    /// The lanes in.
    pub x: Vec<Signal<In, Total>>,
    /// The lanes out.
    pub y: Vec<Signal<Out, Total>>,
    /// The lanes after each bit of the amount has been applied, the inputs first.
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

// A loop of one turn gives the index expressions a name for a number. The strides are 1, 2 and 4.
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

/// The total belief in each bit, in one bank for each lane.
///
/// Lane i of an access is the bit i * M / lanes places further round the same circulant of size M, so the
/// lanes are always in different banks, at one address.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Totals {
    /// Lets a read move on. The data comes after two such clocks.
    pub advance: Signal<In, Bit>,
    /// Reads a total for each lane.
    pub read: Signal<In, Bit>,
    /// The codeword bit of the first lane.
    pub read_bit: Signal<In, Count>,
    /// The totals that were read.
    pub read_data: Vec<Signal<Out, Total>>,
    /// Writes the first lane.
    pub write: Signal<In, Bit>,
    /// With `write`: writes the other lanes too.
    pub write_all: Signal<In, Bit>,
    /// The codeword bit of the first lane, for a write.
    pub write_bit: Signal<In, Count>,
    /// The totals to write.
    pub write_data: Vec<Signal<In, Total>>,
    /// A bank of totals.
    bank: Vec<Ram<Total>>,
    from_banks: Rotator,
    to_banks: Rotator,
    /// The bank of the first lane's read.
    read_bank: Register<Count>,
    /// The totals that were read, in the order of the lanes.
    fetched: Vec<Register<Total>>,
    /// The bank of the first lane's write.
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
