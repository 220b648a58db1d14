//! The scan for LDPC start sequences, which runs in parallel with the decoder.

use super::correlator::Correlator;
use super::start_prefilter::StartPrefilter;
use crate::coding::ldpc::tc::{ENDS_START, SIGN, START_INVERTED, Value};
use crate::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::coding::ldpc::tc::START_SHARE_LOG2;
use spacelink_model::internal::sync::cltu::iteration_budget::{START_SYMBOLS, scan_lanes};
use spacelink_model::tc::start_sequence;

/// Reads each entry of the symbol buffer once, and flags the entries at which a start sequence ends.
///
/// The latest 64 soft values are stored in small ring buffers, one for each lane of the correlator. A new value is
/// written to the first ring, and the value that it displaces from a ring moves to the next ring. Testing one
/// position takes one cycle for each value of a ring, plus seven cycles, or plus eight if the flag must wait for
/// the buffer's write port.
///
/// This speed is enough for any setting of `clocks-per-symbol`. A receiver without that option also has a
/// prefilter, which rules out nearly every position after seven cycles. The receiver can then follow ordinary
/// traffic at a symbol rate far above its worst-case limit.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Scanner {
    /// High if the buffer entry at `place` has been written.
    pub available: Signal<In, Bit>,
    /// The buffer address of the entry that is being tested.
    pub place: Signal<Out, Count>,
    /// High for one cycle to take the buffer's read port. The data arrives on `entry` in the next cycle.
    pub read: Signal<Out, Bit>,
    /// The buffer's read data; valid in the cycle after `read`.
    pub entry: Signal<In, Bits<9>>,
    /// Requests that `flagged` be written back to the buffer at `place`. The request stays high until a cycle in
    /// which the write port is free.
    pub write: Signal<Out, Bit>,
    /// High if no received symbol needs the buffer's write port in this cycle.
    pub write_is_free: Signal<In, Bit>,
    /// The tested entry with its start-sequence flag and polarity set; valid while `write` is high.
    pub flagged: Signal<Out, Bits<9>>,
    /// The ring buffer with the latest soft values of one lane.
    ring: Vec<Ram<Value>>,
    correlator: Correlator,
    prefilter: Optional<StartPrefilter>,
    /// The buffer address of the entry that is being tested. All earlier entries have been scanned.
    scanned: Register<Count>,
    /// Bit 0 is high in the cycle that reads an entry from the buffer. Bit 1 is high in the next cycle, which
    /// writes the entry's value to the first ring.
    fetching: Register<Bits<2>>,
    /// The entry that is being tested, without its start-sequence flag.
    latest: Register<Bits<8>>,
    /// The address of all the rings. It points first at the word that the new value overwrites, and then steps once
    /// through the ring from the oldest value to the newest.
    ring_address: Register<Count>,
    /// High while the rings are being read into the correlator.
    correlating: Register<Bit>,
    /// The number of values that have been read from each ring for this position.
    tap: Register<Count>,
    /// The value read from a ring in the previous cycle. The sign bit is set if the value disagrees with the start
    /// sequence.
    held: Vec<Register<Value>>,
    /// High if `held` has values for the correlator.
    held_valid: Register<Bit>,
    /// A one-hot shift register that counts the cycles until the correlator's result is ready. Bit 3 stays high
    /// until the position is finished.
    result_delay: Register<Bits<4>>,
    /// High once 64 values, enough for a whole start sequence, have arrived since reset.
    window_full: Register<Bit>,
    /// High for one cycle when the prefilter has ruled out this position.
    ruled_out: Register<Bit>,
    /// High while the last value of each ring is being read.
    at_last_tap: Signal<Local, Bit>,
    /// High for one cycle when the correlation at this position is complete, and any flag has been written.
    is_done: Signal<Local, Bit>,
    /// The start sequence, with its first symbol highest.
    start_sequence: Parameter<Bits<64>>,
    /// The index of the last value of a ring.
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
            prefilter: Optional::when(config.clocks_per_symbol().is_none(), || {
                StartPrefilter::new(start_sequence(config))
            }),
            scanned: Register::counter(entries - 1),
            latest: Register::data(8),
            ring_address: Register::counter(taps - 1),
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
                & !self.correlating.q.val()
                & !self.result_delay.q.val().any(),
        );
        self.read.next = self.fetching.q.val().get_bit(0);
        if self.fetching.q.val().get_bit(1) {
            self.latest.d.next = self.entry.val().get_bits::<8>(0);
        }

        self.at_last_tap.next = self.correlating.q.val() & (self.tap.q.val() == self.last_tap.val());
        self.correlating.d.next = self.fetching.q.val().get_bit(1)
            | (self.correlating.q.val() & !self.at_last_tap.val() & !self.ruled_out.q.val());
        self.tap.d.next = 0.into();
        if self.correlating.q.val() {
            self.tap.d.next = self.tap.q.val() + 1;
        }
        self.ring_address.d.next = self.ring_address.q.val() + 1;
        if self.fetching.q.val().get_bit(0) {
            self.ring_address.d.next = self.scanned.q.val();
        }
        self.ruled_out.d.next = false;
        if self.prefilter.is_built() {
            self.prefilter.push.next = self.fetching.q.val().get_bit(1);
            self.prefilter.is_negative.next = self.entry.val().get_bit(SIGN);
            self.ruled_out.d.next = self.correlating.q.val()
                & (self.tap.q.val() == 2)
                & !(self.window_full.q.val() & self.prefilter.may_match.val());
        }
        self.window_full.d.next = self.window_full.q.val() | self.scanned.q.val().get_bits::<6>(0).all();
        self.correlator.clear.next = self.fetching.q.val().get_bit(1);
        self.held_valid.d.next = self.correlating.q.val() & self.window_full.q.val();
        self.correlator.valid.next = self.held_valid.q.val();
        for i in 0..self.ring.len() {
            self.ring[i].write.next = self.fetching.q.val().get_bit(1);
            self.ring[i].write_address.next = self.ring_address.q.val();
            self.ring[i].read.next = self.correlating.q.val() & self.window_full.q.val();
            self.ring[i].read_address.next = self.ring_address.q.val();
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

        // A valid start sequence has no break in the stream just before its last symbol, so a flagged entry can
        // reuse the two break bits.
        self.write.next = self.result_delay.q.val().get_bit(3)
            & self.correlator.matched.val().any()
            & !self.latest.q.val().get_bits::<2>(6).any();
        self.flagged.next = bit_cast::<9, 6>(self.latest.q.val().get_bits::<6>(0))
            .replace_bit(START_INVERTED, self.correlator.matched.val().get_bit(1))
            .replace_bit(ENDS_START, true);
        self.is_done.next =
            self.result_delay.q.val().get_bit(3) & (self.write_is_free.val() | !self.write.val());
        self.result_delay.d.next = self.result_delay.q.val().shifted_in(self.at_last_tap.val()).replace_bit(
            3,
            self.result_delay.q.val().get_bit(2)
                | (self.result_delay.q.val().get_bit(3) & !self.is_done.val()),
        );
        if self.is_done.val() | self.ruled_out.q.val() {
            self.scanned.d.next = self.scanned.q.val() + 1;
        }
        self.place.next = self.scanned.q.val();
    }
}
