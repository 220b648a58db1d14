//! The buffer between a radio and the LDPC receiver, which reads symbols more than once.

use super::Value;
use super::quantizer::Quantizer;
use super::scanner::Scanner;
use crate::signal::{Count, constant, narrow};
use crate::storage::{Ram, Register};
use rust_hdl::prelude::*;
use spacelink_model::config::TcConfig;

const SYMBOLS: usize = 2048;

/// A ring of channel values. Everything from the mark on is kept, and is read in passes as
/// far as the scanner has come.
///
/// A break in the stream travels with the symbol after it: bit 0 of a break says that the channel
/// was lost, and bit 1 that symbols were dropped. An entry is a value with a break above it; or, if
/// bit 8 is set, a value that ends a start sequence, with its polarity above it.
#[derive(LogicBlock)]
pub(super) struct SymbolBuffer {
    pub channel_active: Signal<In, Bit>,
    pub symbol: Signal<In, Bits<8>>,
    pub symbol_valid: Signal<In, Bit>,
    /// High during a pass. A pass starts at the mark, which must have stood still for a clock.
    pub passing: Signal<In, Bit>,
    /// The mark follows the pass.
    pub searching: Signal<In, Bit>,
    /// The pass starts a word after the mark.
    pub skip_word: Signal<In, Bit>,
    /// Between passes: the words by which the mark moves.
    pub used_words: Signal<In, Bits<2>>,
    pub valid: Signal<Out, Bit>,
    pub value: Signal<Out, Value>,
    pub break_before: Signal<Out, Bits<2>>,
    /// The value ends a start sequence, and that is inverted.
    pub ends_start: Signal<Out, Bit>,
    pub inverted: Signal<Out, Bit>,
    /// The pass has had every symbol there is.
    pub starved: Signal<Out, Bit>,
    /// A break after the newest symbol.
    pub break_after: Signal<Out, Bits<2>>,
    /// Symbols from the mark on, a clock ago.
    pub backlog: Signal<Out, Count>,
    pub active: Signal<Out, Bit>,
    pub overrun: Signal<Out, Bit>,
    quantizer: Quantizer,
    scanner: Scanner,
    arrived: Register<Bit>,
    arrived_value: Register<Value>,
    activity: Register<Bit>,
    pending: Register<Bits<2>>,
    dropped: Register<Bit>,
    ram: Ram<Bits<9>>,
    written: Register<Count>,
    mark: Register<Count>,
    next: Register<Count>,
    level: Register<Count>,
    reading: Register<Bits<2>>,
    entry: Register<Bits<9>>,
    full: Signal<Local, Bit>,
    store: Signal<Local, Bit>,
    is_level: Signal<Local, Bit>,
    fetch: Signal<Local, Bit>,
    caught_up: Signal<Local, Bit>,
    word_log2: Constant<Count>,
}

impl SymbolBuffer {
    pub fn new(config: &TcConfig) -> Self {
        let pointer = || Register::counter(SYMBOLS - 1);
        Self {
            channel_active: Signal::default(),
            symbol: Signal::default(),
            symbol_valid: Signal::default(),
            passing: Signal::default(),
            searching: Signal::default(),
            skip_word: Signal::default(),
            used_words: Signal::default(),
            valid: Signal::default(),
            value: Signal::default(),
            break_before: Signal::default(),
            ends_start: Signal::default(),
            inverted: Signal::default(),
            starved: Signal::default(),
            break_after: Signal::default(),
            backlog: narrow(11),
            active: Signal::default(),
            overrun: Signal::default(),
            quantizer: Quantizer::default(),
            scanner: Scanner::new(config, SYMBOLS),
            arrived: Register::default(),
            arrived_value: Register::data(6),
            activity: Register::default(),
            pending: Register::default(),
            dropped: Register::default(),
            ram: Ram::block(9, SYMBOLS),
            written: pointer(),
            mark: pointer(),
            next: pointer(),
            level: pointer(),
            reading: Register::default(),
            entry: Register::data(9),
            full: Signal::default(),
            store: Signal::default(),
            is_level: Signal::default(),
            fetch: Signal::default(),
            caught_up: Signal::default(),
            word_log2: constant((8 * config.codeword_length()).ilog2() as usize),
        }
    }
}

impl Logic for SymbolBuffer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("symbol_buffer: Keeps symbols until the receiver is done with them.");
        self.quantizer.symbol.next = self.symbol.val();
        self.arrived_value.d.next = self.quantizer.value.val();
        self.arrived.d.next = self.symbol_valid.val() & self.channel_active.val();
        self.activity.d.next = self.channel_active.val();

        // The level is a clock old, so the ring counts as full a little early.
        self.full.next = self.level.q.val().get_bits::<8>(3).all();
        self.store.next = self.arrived.q.val() & !self.full.val();
        self.scanner.write_is_free.next = !self.store.val();
        self.ram.write.next = self.store.val() | self.scanner.write.val();
        if self.store.val() {
            self.ram.write_address.next = self.written.q.val();
            self.ram.write_data.next =
                (bit_cast::<9, 2>(self.pending.q.val()) << 6) | bit_cast::<9, 6>(self.arrived_value.q.val());
            self.written.d.next = self.written.q.val() + 1;
            self.pending.d.next = 0.into();
        } else {
            self.ram.write_address.next = self.scanner.place.val();
            self.ram.write_data.next = self.scanner.flagged.val();
            self.pending.d.next = self.pending.q.val()
                | bits::<2>(0).replace_bit(0, !self.activity.q.val()).replace_bit(1, self.arrived.q.val());
        }
        self.dropped.d.next = self.arrived.q.val() & self.full.val() & !self.pending.q.val().get_bit(1);

        // The scanner has the read port when it wants it.
        self.scanner.available.next = self.scanner.place.val() != self.written.q.val();
        self.scanner.entry.next = self.ram.read_data.val();
        self.is_level.next = self.next.q.val() == self.scanner.place.val();
        self.fetch.next = self.passing.val() & !self.is_level.val() & !self.scanner.read.val();
        self.ram.read.next = self.fetch.val() | self.scanner.read.val();
        self.ram.read_address.next = self.next.q.val();
        if self.scanner.read.val() {
            self.ram.read_address.next = self.scanner.place.val();
        }
        self.entry.d.next = self.ram.read_data.val();
        self.reading.d.next = 0.into();
        if self.passing.val() {
            self.reading.d.next = (self.reading.q.val() << 1).replace_bit(0, self.fetch.val());
        }
        self.valid.next = self.reading.q.val().get_bit(1) & self.passing.val();
        self.caught_up.next = self.passing.val() & self.is_level.val() & !self.reading.q.val().any();
        // A search that has caught up is at the mark already, unless an upset has parted them.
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
        self.ends_start.next = self.entry.q.val().get_bit(8);
        self.inverted.next = self.entry.q.val().get_bit(6);
        self.break_before.next = self.entry.q.val().get_bits::<2>(6);
        if self.ends_start.val() {
            self.break_before.next = 0.into();
        }
        self.starved.next = self.caught_up.val() & !self.scanner.available.val();
        self.break_after.next = self.pending.q.val();
        self.backlog.next = self.level.q.val();
        self.active.next = self.activity.q.val();
        self.overrun.next = self.dropped.q.val();
    }
}
