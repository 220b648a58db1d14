//! The buffer between a radio and the LDPC receiver, which reads symbols more than once.

use super::scanner::Scanner;
use crate::coding::ldpc::tc::quantizer::Quantizer;
use crate::coding::ldpc::tc::{BREAK, ENDS_START, START_INVERTED, Value};
use crate::prelude::*;
use spacelink_model::config::TcConfig;

const SYMBOLS: usize = 2048;

/// A ring of channel values. Everything from the mark on is kept, and is read in passes as
/// far as the scanner has come.
///
/// A break in the stream travels with the symbol after it: bit 0 of a break says that the channel
/// was lost, and bit 1 that symbols were dropped. An entry is a value with a break above it; or, if
/// bit 8 is set, a value that ends a start sequence, with its polarity above it.
#[derive(LogicBlock, Described, Default)]
pub(super) struct SymbolBuffer {
    /// The radio has bit lock.
    pub channel_active: Signal<In, Bit>,
    /// A soft symbol.
    pub symbol: Signal<In, Bits<8>>,
    /// It arrives.
    pub symbol_valid: Signal<In, Bit>,
    /// High during a pass. A pass starts at the mark, which must have stood still for a clock.
    pub passing: Signal<In, Bit>,
    /// The mark follows the pass.
    pub searching: Signal<In, Bit>,
    /// The pass starts a word after the mark.
    pub skip_word: Signal<In, Bit>,
    /// Between passes: the words by which the mark moves.
    pub used_words: Signal<In, Bits<2>>,
    /// The pass gives a value.
    pub valid: Signal<Out, Bit>,
    /// That value.
    pub value: Signal<Out, Value>,
    /// The break before it.
    pub break_before: Signal<Out, Bits<2>>,
    /// It ends a start sequence.
    pub ends_start: Signal<Out, Bit>,
    /// That sequence is inverted.
    pub inverted: Signal<Out, Bit>,
    /// The pass has had every symbol there is.
    pub starved: Signal<Out, Bit>,
    /// A break after the newest symbol.
    pub break_after: Signal<Out, Bits<2>>,
    /// Symbols from the mark on, a clock ago.
    pub backlog: Signal<Out, Count>,
    /// `channel_active`, a clock later.
    pub active: Signal<Out, Bit>,
    /// High for a clock when the buffer begins to drop symbols.
    pub overrun: Signal<Out, Bit>,
    quantizer: Quantizer,
    scanner: Scanner,
    /// A symbol arrived a clock ago.
    arrived: Register<Bit>,
    /// Its value.
    arrived_value: Register<Value>,
    /// `channel_active`, a clock later.
    activity: Register<Bit>,
    /// The break that the next entry gets.
    pending: Register<Bits<2>>,
    /// The first of a run of symbols was dropped.
    dropped: Register<Bit>,
    /// The entries.
    ram: Ram<Bits<9>>,
    /// Where the next entry goes.
    written: Register<Count>,
    /// The oldest entry that is kept.
    mark: Register<Count>,
    /// The entry that the pass reads next.
    next: Register<Count>,
    /// The entries from the mark on.
    level: Register<Count>,
    /// A bit for each of the two clocks from a read of the pass to its value.
    reading: Register<Bits<2>>,
    /// The entry that was read.
    entry: Register<Bits<9>>,
    /// There is no room.
    full: Signal<Local, Bit>,
    /// A symbol is written.
    store: Signal<Local, Bit>,
    /// The pass has come as far as the scanner.
    is_level: Signal<Local, Bit>,
    /// The pass reads an entry.
    fetch: Signal<Local, Bit>,
    /// It has given all that has been scanned.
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
            self.pending.d.next =
                self.pending.q.val() | bits_of([self.arrived.q.val(), !self.activity.q.val()]);
        }
        self.dropped.d.next = self.arrived.q.val() & self.full.val() & !self.pending.q.val().get_bit(1);

        self.scanner.available.next = self.scanner.place.val() != self.written.q.val();
        self.scanner.entry.next = self.ram.read_data.val();
        self.is_level.next = self.next.q.val() == self.scanner.place.val();
        // The scanner has the read port when it wants it.
        self.fetch.next = self.passing.val() & !self.is_level.val() & !self.scanner.read.val();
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
        self.ends_start.next = self.entry.q.val().get_bit(ENDS_START);
        self.inverted.next = self.entry.q.val().get_bit(START_INVERTED);
        self.break_before.next = self.entry.q.val().get_bits::<2>(BREAK);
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
