//! The scan for start sequences, which runs beside the decoder.

use super::Value;
use super::correlator::Correlator;
use super::sieve::Sieve;
use crate::signal::{Count, from_bits, narrow, optional, symbols};
use crate::storage::{Ram, Register};
use rust_hdl::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::ldpc::START_SHARE_LOG2;
use spacelink_model::tc::ldpc::pace::{START_SYMBOLS, scan_lanes};
use spacelink_model::tc::start_sequence;

/// Reads each entry of the symbol buffer once, and flags those that end a start sequence.
///
/// The latest 64 values are in one small ring for each lane, the newest in the first. A place takes
/// a clock for each value of a ring and seven more, or eight if its flag must wait for the port.
///
/// That is enough for any `clocks-per-symbol`. A receiver without one has a sieve as well, which
/// ends nearly every place after seven clocks, so that it can follow ordinary traffic from a
/// source far faster than its worst case.
#[derive(LogicBlock)]
pub(super) struct Scanner {
    /// The entry at `place` has been written.
    pub available: Signal<In, Bit>,
    pub place: Signal<Out, Count>,
    /// It takes the buffer's read port, and gets `entry` in the next clock.
    pub read: Signal<Out, Bit>,
    pub entry: Signal<In, Bits<9>>,
    /// It writes the entry back with its flag, in a clock in which the write port is free.
    pub write: Signal<Out, Bit>,
    pub write_is_free: Signal<In, Bit>,
    pub flagged: Signal<Out, Bits<9>>,
    ring: Vec<Ram<Value>>,
    correlator: Correlator,
    sieve: Vec<Sieve>,
    scanned: Register<Count>,
    /// A bit for the clock that reads an entry, and for the one that pushes its value in.
    fetching: Register<Bits<2>>,
    latest: Register<Bits<8>>,
    /// The rings' address: that of the push, and then once round from the oldest value.
    slot: Register<Count>,
    weighing: Register<Bit>,
    tap: Register<Count>,
    /// Each ring's value of a clock ago, with its sign set if it disagrees with the start sequence.
    held: Vec<Register<Value>>,
    holding: Register<Bit>,
    /// A bit for each of the clocks until the verdict. The last stays until the place is done.
    judging: Register<Bits<4>>,
    /// 64 values have come since reset.
    primed: Register<Bit>,
    /// The sieve has ruled this place out.
    dismissed: Register<Bit>,
    at_last_tap: Signal<Local, Bit>,
    is_done: Signal<Local, Bit>,
    /// Each ring's part of the start sequence.
    start: Vec<Constant<Bits<64>>>,
    last_tap: Constant<Count>,
}

impl Scanner {
    pub fn new(config: &TcConfig, entries: usize) -> Self {
        let lanes = scan_lanes(config.ldpc_decoder());
        let taps = START_SYMBOLS / lanes;
        let part = |part: usize| from_bits(symbols(start_sequence(config)).skip(part * taps).take(taps));
        Self {
            available: Signal::default(),
            place: narrow(entries.ilog2() as usize),
            read: Signal::default(),
            entry: Signal::default(),
            write: Signal::default(),
            write_is_free: Signal::default(),
            flagged: Signal::default(),
            ring: (0..lanes).map(|_| Ram::distributed(6, taps)).collect(),
            correlator: Correlator::new(lanes, START_SYMBOLS, START_SHARE_LOG2),
            sieve: optional(config.clocks_per_symbol().is_none(), || Sieve::new(start_sequence(config))),
            scanned: Register::counter(entries - 1),
            fetching: Register::default(),
            latest: Register::data(8),
            slot: Register::counter(taps - 1),
            weighing: Register::default(),
            tap: Register::counter(taps - 1),
            held: (0..lanes).map(|_| Register::data(6)).collect(),
            holding: Register::default(),
            judging: Register::default(),
            primed: Register::default(),
            dismissed: Register::default(),
            at_last_tap: Signal::default(),
            is_done: Signal::default(),
            start: (0..lanes).rev().map(|index| Constant::new(part(index))).collect(),
            last_tap: crate::signal::constant(taps - 1),
        }
    }
}

impl Logic for Scanner {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("scanner: Tries every place of the stream for a start sequence.");
        self.fetching.d.next = (self.fetching.q.val() << 1).replace_bit(
            0,
            self.available.val()
                & !self.fetching.q.val().any()
                & !self.weighing.q.val()
                & !self.judging.q.val().any(),
        );
        self.read.next = self.fetching.q.val().get_bit(0);
        if self.fetching.q.val().get_bit(1) {
            self.latest.d.next = self.entry.val().get_bits::<8>(0);
        }

        self.at_last_tap.next = self.weighing.q.val() & (self.tap.q.val() == self.last_tap.val());
        self.weighing.d.next = self.fetching.q.val().get_bit(1)
            | (self.weighing.q.val() & !self.at_last_tap.val() & !self.dismissed.q.val());
        self.tap.d.next = 0.into();
        if self.weighing.q.val() {
            self.tap.d.next = self.tap.q.val() + 1;
        }
        self.slot.d.next = self.slot.q.val() + 1;
        if self.fetching.q.val().get_bit(0) {
            self.slot.d.next = self.scanned.q.val();
        }
        self.dismissed.d.next = false;
        for i in 0..self.sieve.len() {
            self.sieve[i].push.next = self.fetching.q.val().get_bit(1);
            self.sieve[i].is_negative.next = self.entry.val().get_bit(5);
            self.dismissed.d.next = self.weighing.q.val()
                & (self.tap.q.val() == 2)
                & !(self.primed.q.val() & self.sieve[i].may_match.val());
        }
        self.primed.d.next = self.primed.q.val() | self.scanned.q.val().get_bits::<6>(0).all();
        self.correlator.clear.next = self.fetching.q.val().get_bit(1);
        self.holding.d.next = self.weighing.q.val() & self.primed.q.val();
        self.correlator.valid.next = self.holding.q.val();
        for i in 0..self.ring.len() {
            self.ring[i].write.next = self.fetching.q.val().get_bit(1);
            self.ring[i].write_address.next = self.slot.q.val();
            self.ring[i].read.next = self.weighing.q.val() & self.primed.q.val();
            self.ring[i].read_address.next = self.slot.q.val();
            self.correlator.value[i].next = self.held[i].q.val();
            self.held[i].d.next = self.ring[i].read_data.val().replace_bit(
                5,
                self.ring[i].read_data.val().get_bit(5)
                    == self.start[i].val().get_bit(self.tap.q.val().index()),
            );
        }
        // The value that a push puts out of one ring goes into the next.
        self.ring[0].write_data.next = self.entry.val().get_bits::<6>(0);
        for i in 1..self.ring.len() {
            self.ring[i].write_data.next = self.ring[i - 1].read_data.val();
        }

        // A start sequence has no break before its last symbol, so the flag can use those bits.
        self.write.next = self.judging.q.val().get_bit(3)
            & self.correlator.matched.val().any()
            & !self.latest.q.val().get_bits::<2>(6).any();
        self.flagged.next = bit_cast::<9, 6>(self.latest.q.val().get_bits::<6>(0))
            .replace_bit(6, self.correlator.matched.val().get_bit(1))
            .replace_bit(8, true);
        self.is_done.next = self.judging.q.val().get_bit(3) & (self.write_is_free.val() | !self.write.val());
        self.judging.d.next = (self.judging.q.val() << 1).replace_bit(0, self.at_last_tap.val()).replace_bit(
            3,
            self.judging.q.val().get_bit(2) | (self.judging.q.val().get_bit(3) & !self.is_done.val()),
        );
        if self.is_done.val() | self.dismissed.q.val() {
            self.scanned.d.next = self.scanned.q.val() + 1;
        }
        self.place.next = self.scanned.q.val();
    }
}
