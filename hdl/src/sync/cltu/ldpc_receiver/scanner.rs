//! The scan for start sequences, which runs beside the decoder.

use super::correlator::Correlator;
use super::start_prefilter::Sieve;
use crate::coding::ldpc::tc::{ENDS_START, SIGN, START_INVERTED, Value};
use crate::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::coding::ldpc::tc::START_SHARE_LOG2;
use spacelink_model::internal::sync::cltu::iteration_budget::{START_SYMBOLS, scan_lanes};
use spacelink_model::tc::start_sequence;

/// Reads each entry of the symbol buffer once, and flags those that end a start sequence.
///
/// The latest 64 values are in one small ring for each lane. The newest is in the first, and the value
/// that it puts out of that goes into the next. A place takes a clock for each value of a ring and seven more, or eight if its flag must wait for the port.
///
/// That is enough for any `clocks-per-symbol`. A receiver without one has a sieve as well, which
/// ends nearly every place after seven clocks, so that it can follow ordinary traffic from a
/// source far faster than its worst case.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Scanner {
    /// The entry at `place` has been written.
    pub available: Signal<In, Bit>,
    /// The entry that is being tried.
    pub place: Signal<Out, Count>,
    /// It takes the buffer's read port, and gets `entry` in the next clock.
    pub read: Signal<Out, Bit>,
    /// The entry that was read.
    pub entry: Signal<In, Bits<9>>,
    /// It writes the entry back with its flag, in a clock in which the write port is free.
    pub write: Signal<Out, Bit>,
    /// The radio does not need the write port.
    pub write_is_free: Signal<In, Bit>,
    /// The entry with its flag.
    pub flagged: Signal<Out, Bits<9>>,
    /// The latest values of one lane.
    ring: Vec<Ram<Value>>,
    correlator: Correlator,
    sieve: Optional<Sieve>,
    /// The entry that is being tried.
    scanned: Register<Count>,
    /// A bit for the clock that reads an entry, and for the one that pushes its value in.
    fetching: Register<Bits<2>>,
    /// That entry, without its flag.
    latest: Register<Bits<8>>,
    /// The rings' address: that of the push, and then once round from the oldest value.
    slot: Register<Count>,
    /// The rings are being read round.
    weighing: Register<Bit>,
    /// The values of each ring that have been read.
    tap: Register<Count>,
    /// Each ring's value of a clock ago, with its sign set if it disagrees with the start sequence.
    held: Vec<Register<Value>>,
    /// `held` is to be counted.
    holding: Register<Bit>,
    /// A bit for each of the clocks until the verdict. The last stays until the place is done.
    judging: Register<Bits<4>>,
    /// 64 values have come since reset.
    primed: Register<Bit>,
    /// The sieve has ruled this place out.
    dismissed: Register<Bit>,
    /// The last value of each ring is being read.
    at_last_tap: Signal<Local, Bit>,
    /// The place has been weighed, and its flag written if it has one.
    is_done: Signal<Local, Bit>,
    /// The start sequence, with its first symbol highest.
    start_sequence: Parameter<Bits<64>>,
    /// The last value of a ring.
    last_tap: Parameter<Count>,
    taps_log2: Constant<Count>,
    tap_mask: Constant<Count>,
}

impl Scanner {
    pub fn new(config: &TcConfig, entries: usize) -> Self {
        let lanes = scan_lanes(config.ldpc_decoder());
        let taps = START_SYMBOLS / lanes;
        Self {
            place: narrow(entries.ilog2() as usize),
            ring: (0..lanes).map(|_| Ram::distributed(6, taps)).collect(),
            correlator: Correlator::new(lanes, START_SYMBOLS, START_SHARE_LOG2),
            sieve: Optional::when(config.clocks_per_symbol().is_none(), || {
                Sieve::new(start_sequence(config))
            }),
            scanned: Register::counter(entries - 1),
            latest: Register::data(8),
            slot: Register::counter(taps - 1),
            tap: Register::counter(taps - 1),
            held: (0..lanes).map(|_| Register::data(6)).collect(),
            start_sequence: Parameter::sequence(start_sequence(config)),
            last_tap: Parameter::number(taps - 1),
            taps_log2: constant(taps.ilog2() as usize),
            tap_mask: constant(taps - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Scanner {
    fn update(&mut self) {
        self.fetching.d.next = self.fetching.q.val().shifted_in(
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
        if self.sieve.is_built() {
            self.sieve.push.next = self.fetching.q.val().get_bit(1);
            self.sieve.is_negative.next = self.entry.val().get_bit(SIGN);
            self.dismissed.d.next = self.weighing.q.val()
                & (self.tap.q.val() == 2)
                & !(self.primed.q.val() & self.sieve.may_match.val());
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
                SIGN,
                self.ring[i].read_data.val().get_bit(SIGN)
                    == self.start_sequence.val().get_bit(
                        ((i.to_bits::<32>() << self.taps_log2.val())
                            | (!self.tap.q.val() & self.tap_mask.val()))
                        .index(),
                    ),
            );
        }
        self.ring[0].write_data.next = self.entry.val().get_bits::<6>(0);
        for i in 1..self.ring.len() {
            self.ring[i].write_data.next = self.ring[i - 1].read_data.val();
        }

        // A start sequence has no break before its last symbol, so the flag can use those bits.
        self.write.next = self.judging.q.val().get_bit(3)
            & self.correlator.matched.val().any()
            & !self.latest.q.val().get_bits::<2>(6).any();
        self.flagged.next = bit_cast::<9, 6>(self.latest.q.val().get_bits::<6>(0))
            .replace_bit(START_INVERTED, self.correlator.matched.val().get_bit(1))
            .replace_bit(ENDS_START, true);
        self.is_done.next = self.judging.q.val().get_bit(3) & (self.write_is_free.val() | !self.write.val());
        self.judging.d.next = self.judging.q.val().shifted_in(self.at_last_tap.val()).replace_bit(
            3,
            self.judging.q.val().get_bit(2) | (self.judging.q.val().get_bit(3) & !self.is_done.val()),
        );
        if self.is_done.val() | self.dismissed.q.val() {
            self.scanned.d.next = self.scanned.q.val() + 1;
        }
        self.place.next = self.scanned.q.val();
    }
}
