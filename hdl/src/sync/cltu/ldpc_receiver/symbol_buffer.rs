//! The symbol buffer between the radio and the LDPC receiver, which needs to read symbols more than once.

use super::scanner::Scanner;
use crate::coding::ldpc::tc::quantizer::Quantizer;
use crate::coding::ldpc::tc::{BREAK, ENDS_START, START_INVERTED, Value};
use crate::prelude::*;
use spacelink_model::config::TcConfig;

const SYMBOLS: usize = 2048;

/// A ring buffer of quantized soft symbols that can be read more than once.
///
/// The mark is a pointer to the oldest entry that is kept. The receiver reads in passes. A pass starts at the mark,
/// and can go as far as the start-sequence scanner has come.
///
/// A break is a gap in the symbol stream, and is stored with the first symbol after the gap. Bit 0 of a break means
/// that the channel was lost, and bit 1 that symbols were dropped.
///
/// Bits 5:0 of an entry are the soft value. If bit 8 is clear, bits 7:6 are the break. If bit 8 is set, a start
/// sequence ends at this entry, and bit 6 is set if that sequence is inverted.
#[derive(LogicBlock, Described, Default)]
pub(super) struct SymbolBuffer {
    /// High while the radio has bit lock.
    pub channel_active: Signal<In, Bit>,
    /// The received soft symbol; valid while `symbol_valid` is high.
    pub symbol: Signal<In, Bits<8>>,
    /// High for one cycle for each received symbol.
    pub symbol_valid: Signal<In, Bit>,
    /// High during a read pass. A pass starts at the mark, which must not have moved in the cycle before.
    pub passing: Signal<In, Bit>,
    /// High during a search: each symbol is released once it has been read, so the mark follows the pass.
    pub searching: Signal<In, Bit>,
    /// High if the pass is to start one word after the mark.
    pub skip_word: Signal<In, Bit>,
    /// The number of words by which the mark advances in this cycle. Use it only between passes.
    pub used_words: Signal<In, Bits<2>>,
    /// High for one cycle for each value that the pass outputs.
    pub valid: Signal<Out, Bit>,
    /// The soft value that was read, as sign and magnitude; valid while `valid` is high.
    pub value: Signal<Out, Value>,
    /// The break just before `value`. Bit 0: the channel was lost. Bit 1: symbols were dropped.
    pub break_before: Signal<Out, Bits<2>>,
    /// High if `value` is the last symbol of a start sequence.
    pub ends_start: Signal<Out, Bit>,
    /// High if the start sequence is inverted; valid while `ends_start` is high.
    pub inverted: Signal<Out, Bit>,
    /// High when the pass has output every symbol in the buffer.
    pub starved: Signal<Out, Bit>,
    /// The break after the newest symbol. Bit 0: the channel was lost. Bit 1: symbols were dropped.
    pub break_after: Signal<Out, Bits<2>>,
    /// The number of symbols in the buffer, counted from the mark, as of the previous cycle.
    pub backlog: Signal<Out, Count>,
    /// `channel_active`, delayed by one cycle.
    pub active: Signal<Out, Bit>,
    /// High for one cycle when the buffer begins to drop symbols.
    pub overrun: Signal<Out, Bit>,
    quantizer: Quantizer,
    scanner: Scanner,
    /// High if a symbol arrived in the previous cycle while the channel was active.
    arrived: Register<Bit>,
    /// The quantized value of the symbol of the previous cycle; valid while `arrived` is high.
    arrived_value: Register<Value>,
    /// `channel_active`, delayed by one cycle.
    activity: Register<Bit>,
    /// The break that will be stored with the next entry. Bit 0: the channel was lost. Bit 1: symbols were dropped.
    pending_break: Register<Bits<2>>,
    /// High for one cycle after the first symbol of a run has been dropped because the buffer is full.
    dropped: Register<Bit>,
    /// The memory of the ring buffer, with one entry for each symbol.
    ram: Ram<Bits<9>>,
    /// The write pointer: the address of the next entry to be written.
    written: Register<Count>,
    /// The mark: the address of the oldest entry that is kept.
    mark: Register<Count>,
    /// The read pointer: the address of the entry that the pass reads next.
    next: Register<Count>,
    /// The number of entries from the mark to the write pointer, as of the previous cycle.
    level: Register<Count>,
    /// The valid bits of the two pipeline stages between a read by the pass and its output on `value`.
    reading: Register<Bits<2>>,
    /// The memory's read data, registered.
    entry: Register<Bits<9>>,
    /// High if the buffer has no room for another symbol.
    full: Signal<Local, Bit>,
    /// High if a received symbol is written in this cycle.
    store: Signal<Local, Bit>,
    /// High if the read pointer has reached the scanner's position, so that the pass must wait.
    at_scanner: Signal<Local, Bit>,
    /// High if the pass reads an entry in this cycle.
    fetch: Signal<Local, Bit>,
    /// High when the pass has output every entry that has been scanned.
    caught_up: Signal<Local, Bit>,
    word_log2: Constant<Count>,
}

impl SymbolBuffer {
    pub fn new(config: &TcConfig) -> Self {
        let pointer = || Register::counter(SYMBOLS - 1);
        Self {
            backlog: narrow(11),
            scanner: Scanner::new(config, SYMBOLS),
            arrived_value: Register::data(6),
            ram: Ram::block(9, SYMBOLS),
            written: pointer(),
            mark: pointer(),
            next: pointer(),
            level: pointer(),
            entry: Register::data(9),
            word_log2: constant((8 * config.codeword_length()).ilog2() as usize),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for SymbolBuffer {
    fn update(&mut self) {
        self.quantizer.symbol.next = self.symbol.val();
        self.arrived_value.d.next = self.quantizer.value.val();
        self.arrived.d.next = self.symbol_valid.val() & self.channel_active.val();
        self.activity.d.next = self.channel_active.val();

        // `level` is one cycle out of date, so the buffer counts as full a few entries early.
        self.full.next = self.level.q.val().get_bits::<8>(3).all();
        self.store.next = self.arrived.q.val() & !self.full.val();
        self.scanner.write_is_free.next = !self.store.val();
        self.ram.write.next = self.store.val() | self.scanner.write.val();
        if self.store.val() {
            self.ram.write_address.next = self.written.q.val();
            self.ram.write_data.next = (bit_cast::<9, 2>(self.pending_break.q.val()) << 6)
                | bit_cast::<9, 6>(self.arrived_value.q.val());
            self.written.d.next = self.written.q.val() + 1;
            self.pending_break.d.next = 0.into();
        } else {
            self.ram.write_address.next = self.scanner.place.val();
            self.ram.write_data.next = self.scanner.flagged.val();
            self.pending_break.d.next =
                self.pending_break.q.val() | bits_of([self.arrived.q.val(), !self.activity.q.val()]);
        }
        self.dropped.d.next = self.arrived.q.val() & self.full.val() & !self.pending_break.q.val().get_bit(1);

        self.scanner.available.next = self.scanner.place.val() != self.written.q.val();
        self.scanner.entry.next = self.ram.read_data.val();
        self.at_scanner.next = self.next.q.val() == self.scanner.place.val();
        // The scanner has priority on the read port.
        self.fetch.next = self.passing.val() & !self.at_scanner.val() & !self.scanner.read.val();
        self.ram.read.next = self.fetch.val() | self.scanner.read.val();
        self.ram.read_address.next = self.next.q.val();
        if self.scanner.read.val() {
            self.ram.read_address.next = self.scanner.place.val();
        }
        self.entry.d.next = self.ram.read_data.val();
        self.reading.d.next = 0.into();
        if self.passing.val() {
            self.reading.d.next = self.reading.q.val().shifted_in(self.fetch.val());
        }
        self.valid.next = self.reading.q.val().get_bit(1) & self.passing.val();
        self.caught_up.next = self.passing.val() & self.at_scanner.val() & !self.reading.q.val().any();
        // When a search has caught up, the read pointer already equals the mark. Reloading it matters only after an
        // upset has made them differ.
        if !self.passing.val() | (self.searching.val() & self.caught_up.val()) {
            self.next.d.next = self.mark.q.val()
                + (bits::<32>(0).replace_bit(0, self.skip_word.val()) << self.word_log2.val());
        } else if self.fetch.val() {
            self.next.d.next = self.next.q.val() + 1;
        }
        self.mark.d.next = self.mark.q.val()
            + (bit_cast::<32, 2>(self.used_words.val()) << self.word_log2.val())
                .replace_bit(0, self.searching.val() & self.valid.val());
        self.level.d.next = self.written.q.val() - self.mark.q.val();

        self.value.next = self.entry.q.val().get_bits::<6>(0);
        self.ends_start.next = self.entry.q.val().get_bit(ENDS_START);
        self.inverted.next = self.entry.q.val().get_bit(START_INVERTED);
        self.break_before.next = self.entry.q.val().get_bits::<2>(BREAK);
        if self.ends_start.val() {
            self.break_before.next = 0.into();
        }
        self.starved.next = self.caught_up.val() & !self.scanner.available.val();
        self.break_after.next = self.pending_break.q.val();
        self.backlog.next = self.level.q.val();
        self.active.next = self.activity.q.val();
        self.overrun.next = self.dropped.q.val();
    }
}
