//! The pins of one receiver.

use super::header_search::HeaderSearch;
use super::sign_search::SignSearch;
use super::synchronizer::Synchronizer;
use crate::prelude::*;
use crate::tc::cltu_search::{CltuSearch, FOUND, INVERTED};
use spacelink_model::config::{Code, Nrz, TcConfig};
use spacelink_model::tc::selector::call_symbols;
use spacelink_model::tc::start_sequence;

/// The places of the pins in the synchronizer.
const CLOCK: usize = 0;
const LOCK: usize = 1;
const CARRIER: usize = 2;
const DATA: usize = 3;

/// The bits of a symbol.
pub(super) fn symbol_bits(config: &TcConfig) -> usize {
    if config.code() == Code::Bch { 1 } else { 8 }
}

/// The symbols of a start sequence.
pub(super) fn start_symbols(config: &TcConfig) -> usize {
    8 * start_sequence(config).len()
}

/// The bits of an address in a ring. It holds twice what is ever read again.
pub(super) fn ring_bits(config: &TcConfig) -> usize {
    bits_for(call_symbols(config))
}

/// Samples the pins of one receiver, keeps its latest symbols in a ring, and searches them for a start sequence.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Input {
    /// The receiver's clock.
    pub clock_pin: Signal<In, Bit>,
    /// Its data.
    pub data_pins: Signal<In, Bits<8>>,
    /// It has bit lock.
    pub lock_pin: Signal<In, Bit>,
    /// It has a carrier.
    pub carrier_pin: Signal<In, Bit>,
    /// The lock, synchronized.
    pub has_lock: Signal<Out, Bit>,
    /// The carrier, synchronized.
    pub has_carrier: Signal<Out, Bit>,
    /// A start sequence has come.
    pub found: Signal<Out, Bit>,
    /// A call has come: with BCH a start sequence and the beginning of a frame for this spacecraft, and with LDPC
    /// the start sequence alone.
    pub calls: Signal<Out, Bit>,
    /// From the next clock on: where the one or the other begins in the ring.
    pub found_at: Signal<Out, Count>,
    /// Where the next symbol goes.
    pub ring_end: Signal<Out, Count>,
    /// The symbol at `cursor` is wanted.
    pub read: Signal<In, Bit>,
    /// A place in the ring.
    pub cursor: Signal<In, Count>,
    /// The symbol there.
    pub read_symbol: Signal<Out, Bits<8>>,
    synchronizer: Synchronizer,
    /// The receiver's clock was high at the last sample.
    was_high: Register<Bit>,
    /// The data at its last rising edge, for NRZ-M.
    level: Register<Bits<8>>,
    /// A symbol has come.
    valid: Register<Bit>,
    /// That symbol.
    symbol: Register<Bits<8>>,
    /// The receiver had lock then.
    locked: Register<Bit>,
    /// The latest symbols.
    ring: Ram<Bits<8>>,
    /// Where the next symbol goes.
    written: Register<Count>,
    /// Where the latest start sequence or call begins.
    start: Register<Count>,
    bch: Optional<CltuSearch>,
    header: Optional<HeaderSearch>,
    ldpc: Optional<SignSearch>,
    /// The receiver's clock has risen.
    rises: Signal<Local, Bit>,
    /// The symbols of a start sequence.
    start_symbols: Parameter<Count>,
    /// Those of a call.
    call_symbols: Parameter<Count>,
    is_nrz_m: Constant<Bit>,
}

impl Input {
    pub fn new(config: &TcConfig) -> Self {
        let (width, address) = (symbol_bits(config), ring_bits(config));
        Self {
            data_pins: narrow(width),
            found_at: narrow(address),
            ring_end: narrow(address),
            cursor: narrow(address),
            read_symbol: narrow(width),
            synchronizer: Synchronizer::new(DATA + width),
            level: Register::cleared(width),
            symbol: Register::cleared(width),
            ring: Ram::distributed(width, 1 << address),
            written: Register::cleared(address),
            start: Register::cleared(address),
            bch: Optional::when(width == 1, || CltuSearch::new(config, true)),
            header: Optional::when(width == 1, || HeaderSearch::new(config)),
            ldpc: Optional::when(width > 1, || SignSearch::new(config)),
            start_symbols: Parameter::number(start_symbols(config)),
            call_symbols: Parameter::number(call_symbols(config)),
            is_nrz_m: Constant::new(config.input_nrz() == Nrz::M),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Input {
    fn update(&mut self) {
        self.synchronizer.pins.next = (bit_cast::<16, 8>(self.data_pins.val()) << 3)
            | bit_cast::<16, 3>(bits_of([self.carrier_pin.val(), self.lock_pin.val(), self.clock_pin.val()]));
        self.was_high.d.next = self.synchronizer.levels.val().get_bit(CLOCK);
        self.rises.next = self.synchronizer.levels.val().get_bit(CLOCK) & !self.was_high.q.val();
        self.locked.d.next = self.synchronizer.levels.val().get_bit(LOCK);
        self.valid.d.next = self.rises.val() & self.synchronizer.levels.val().get_bit(LOCK);
        self.symbol.d.next = self.synchronizer.levels.val().get_bits::<8>(DATA);
        if self.is_nrz_m.val() {
            // In NRZ-M a change of level is a one.
            self.symbol.d.next = self.synchronizer.levels.val().get_bits::<8>(DATA) ^ self.level.q.val();
            if self.rises.val() {
                self.level.d.next = self.synchronizer.levels.val().get_bits::<8>(DATA);
            }
        }
        self.has_lock.next = self.locked.q.val();
        self.has_carrier.next = self.synchronizer.levels.val().get_bit(CARRIER);

        self.ring.write.next = self.valid.q.val();
        self.ring.write_address.next = self.written.q.val();
        self.ring.write_data.next = self.symbol.q.val();
        self.ring.read.next = self.read.val();
        self.ring.read_address.next = self.cursor.val();
        self.read_symbol.next = self.ring.read_data.val();
        if self.valid.q.val() {
            self.written.d.next = self.written.q.val() + 1;
        }
        self.ring_end.next = self.written.q.val();

        if self.bch.is_built() {
            self.bch.channel_active.next = self.locked.q.val();
            self.bch.s_axis.tdata.next = self.symbol.q.val();
            self.bch.s_axis.tvalid.next = self.valid.q.val();
            self.found.next = self.bch.m_axis_tuser.val().get_bit(FOUND);
            self.header.active.next = self.bch.active.val();
            self.header.valid.next = self.bch.m_axis_tvalid.val();
            self.header.symbol.next = self.bch.m_axis_tdata.val();
            self.header.ends_start.next = self.found.val();
            self.header.is_inverted.next = self.bch.m_axis_tuser.val().get_bit(INVERTED);
            self.calls.next = self.header.found.val();
        }
        if self.ldpc.is_built() {
            self.ldpc.active.next = self.locked.q.val();
            self.ldpc.valid.next = self.valid.q.val();
            self.ldpc.is_one.next = !self.symbol.q.val().get_bit(7);
            self.found.next = self.ldpc.found.val();
            self.calls.next = self.ldpc.found.val();
        }
        // A search answers before the next symbol comes.
        if self.calls.val() {
            self.start.d.next = self.written.q.val() - self.call_symbols.val();
        } else if self.found.val() {
            self.start.d.next = self.written.q.val() - self.start_symbols.val();
        }
        self.found_at.next = self.start.q.val();
    }
}
