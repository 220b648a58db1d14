//! The CLTU reception logic for the BCH code (231.0-B-3 5.3).

use super::delivery::{Delivery, Output};
use super::start_search::{CltuSearch, FOUND, INVERTED};
use super::status::{Reasons, Status};
use crate::coding::bch::decoder::BchCorrector;
use crate::parts::stream::{Source, SymbolSink};
use crate::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::tail_sequence;

/// The CLTU reception logic for the BCH code (CCSDS 231.0-B-3 5.3). The receiver can take one bit in every cycle.
///
/// The search for the start sequence runs all the time, but its matches are ignored until the receiver is armed.
/// After a CLTU, the decoder's bit counter tells when 16 new bits have filled the search window, so that no earlier
/// bit counts toward a start sequence.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct BchReceiver {
    /// High while the radio has bit lock.
    pub channel_active: Signal<In, Bit>,
    /// The received bits.
    pub s_axis: SymbolSink,
    /// The decoded data of each CLTU.
    pub m_axis: Source,
    pub status: Status,
    search: CltuSearch,
    decoder: BchCorrector,
    delivery: Delivery,
    /// `channel_active`, delayed to align with the decoder's results. Low is the standard's state S1, INACTIVE.
    active: Register<Bit>,
    /// High inside a CLTU: the standard's state S3, DECODE.
    decoding: Register<Bit>,
    /// High in state S2, SEARCH, once the search window holds only new bits. A match then opens a CLTU.
    armed: Register<Bit>,
    /// High if the start sequence of the latest CLTU was received inverted.
    polarity: Register<Bit>,
    /// The number of codewords in this CLTU so far.
    codewords: Register<Count>,
    /// High when this CLTU has reached the maximum number of codewords.
    at_limit: Register<Bit>,
    /// Low for one cycle after a received bit that differs from the same bit of the tail sequence.
    bit_matches_tail: Register<Bit>,
    /// High if all the earlier bits of this codeword matched the tail sequence.
    tail_so_far: Register<Bit>,
    /// High for one cycle when a codeword has been accepted.
    passed: Register<Bit>,
    /// High for one cycle when a CLTU has ended.
    ended: Register<Bit>,
    /// The code for why the CLTU ended; valid while `ended` is high.
    reason: Register<Bits<3>>,
    /// Event E3: a start sequence is found.
    opens: Signal<Local, Bit>,
    /// Event E4: a codeword is rejected, or exceeds the maximum number of codewords in a CLTU.
    refused: Signal<Local, Bit>,
    /// High if an open CLTU must end in this cycle, for any reason.
    closes: Signal<Local, Bit>,
    /// The tail sequence, with its first bit highest. The comparison with it only selects the reported end reason.
    tail_sequence: Parameter<Bits<64>>,
    /// The number of bits by which a codeword is shorter than 64.
    shortening: Constant<Count>,
    /// The maximum number of codewords in a CLTU.
    most_codewords: Parameter<Count>,
    reasons: Reasons,
}

impl BchReceiver {
    pub fn new(config: &TcConfig, output: Output) -> Self {
        Self {
            s_axis: SymbolSink::new(1),
            m_axis: Source::new(output.width()),
            status: Status::new(false),
            search: CltuSearch::new(config, false),
            decoder: BchCorrector::new(config),
            delivery: Delivery::new(config.randomizer(), output),
            codewords: Register::counter(config.max_codewords()),
            tail_sequence: Parameter::sequence(tail_sequence(config)),
            shortening: constant(64 - config.codeword_bits()),
            most_codewords: Parameter::number(config.max_codewords()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for BchReceiver {
    fn update(&mut self) {
        self.search.channel_active.next = self.channel_active.val();
        self.search.s_axis.tdata.next = self.s_axis.tdata.val();
        self.search.s_axis.tvalid.next = self.s_axis.tvalid.val();
        self.active.d.next = self.search.active.val();

        self.opens.next = self.armed.q.val() & self.search.m_axis_tuser.val().get_bit(FOUND);
        self.refused.next = self.decoder.done.val() & (!self.decoder.accepted.val() | self.at_limit.q.val());
        self.closes.next = self.refused.val() | !self.active.q.val() | self.delivery.abort.val();
        self.decoding.d.next = self.opens.val() | (self.decoding.q.val() & !self.closes.val());
        if self.opens.val() | !self.search.active.val() {
            self.armed.d.next = false;
        } else if self.decoding.q.val() {
            self.armed.d.next = self.delivery.abort.val();
        } else if self.search.m_axis_tvalid.val() & self.decoder.index.val().get_bits::<3>(1).all() {
            // The search window holds 15 new bits, so the next bit may complete a start sequence.
            self.armed.d.next = true;
        }
        if self.opens.val() {
            self.polarity.d.next = self.search.m_axis_tuser.val().get_bit(INVERTED);
        }

        self.decoder.valid.next = self.search.m_axis_tvalid.val();
        self.decoder.symbol.next = self.search.m_axis_tdata.val() ^ self.polarity.q.val();
        self.decoder.restart.next = self.armed.q.val() | !self.search.active.val();
        self.decoder.enable.next = self.decoding.q.val();
        self.decoder.permit.next = self.decoding.q.val() & !self.at_limit.q.val();
        if !self.decoding.q.val() {
            self.codewords.d.next = 0.into();
        } else if self.decoder.done.val() {
            self.codewords.d.next = self.codewords.q.val() + 1;
        }
        self.at_limit.d.next = self.codewords.q.val().reaches(self.most_codewords.val());

        self.bit_matches_tail.d.next = !self.decoder.valid.val()
            | (self.decoder.symbol.val()
                == (self.tail_sequence.val() << self.shortening.val())
                    .get_bit((!self.decoder.index.val()).get_bits::<6>(0).index()));
        self.tail_so_far.d.next = !self.decoding.q.val()
            | self.decoder.done.val()
            | (self.tail_so_far.q.val() & self.bit_matches_tail.q.val());
        if self.opens.val() {
            self.bit_matches_tail.d.next = true;
        }

        self.delivery.valid.next = self.decoder.data_valid.val();
        self.delivery.data.next = self.decoder.data.val();
        self.delivery.open.next = self.decoding.q.val();
        self.delivery.busy.next = self.decoder.busy.val();
        Source::link(&mut self.m_axis, &mut self.delivery.m_axis);

        self.passed.d.next =
            self.decoder.done.val() & self.decoder.accepted.val() & self.decoder.permit.val();
        self.ended.d.next = self.decoding.q.val() & self.closes.val();
        if self.delivery.abort.val() {
            self.reason.d.next = self.reasons.overrun.val();
        } else if !self.refused.val() {
            self.reason.d.next = self.reasons.inactive.val();
        } else if self.decoder.accepted.val() {
            self.reason.d.next = self.reasons.too_long.val();
        } else if self.tail_so_far.q.val() & self.bit_matches_tail.q.val() {
            self.reason.d.next = self.reasons.tail.val();
        } else {
            self.reason.d.next = self.reasons.rejected.val();
        }
        self.status.overrun.next = self.delivery.overrun.val();
        self.status.state.next = bits_of([
            self.active.q.val() & self.decoding.q.val(),
            self.active.q.val() & !self.decoding.q.val(),
        ]);
        self.status.inverted.next = self.polarity.q.val();
        self.status.accepted.next = self.passed.q.val();
        self.status.corrected.next = self.passed.q.val() & self.decoder.odd.val();
        self.status.cltu_end.next = self.ended.q.val();
        self.status.end_reason.next = self.reason.q.val();
    }
}
