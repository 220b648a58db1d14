//! The CLTU reception logic for the BCH code (231.0-B-3 5.3).

use super::bch_decoder::BchDecoder;
use super::cltu_search::CltuSearch;
use super::delivery::Delivery;
use super::status::{Reasons, Status};
use crate::signal::{Count, constant, in_order};
use crate::storage::Register;
use crate::stream::{Source, SymbolSink};
use rust_hdl::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::tail_sequence;

/// Takes a bit on every clock.
///
/// The correlator never stops. After a CLTU, the decoder's bit count says when 16 new bits have
/// filled its window, so no earlier bit counts toward a start sequence.
#[derive(LogicBlock)]
pub(super) struct BchReceiver {
    pub channel_active: Signal<In, Bit>,
    pub s_axis: SymbolSink,
    pub m_axis: Source,
    pub status: Status,
    search: CltuSearch,
    decoder: BchDecoder,
    delivery: Delivery,
    active: Register<Bit>,
    decoding: Register<Bit>,
    /// Searching, and the window holds only new bits.
    armed: Register<Bit>,
    polarity: Register<Bit>,
    codewords: Register<Count>,
    at_limit: Register<Bit>,
    /// The last bit compared was the tail's, and so were those before it in this codeword.
    like_tail: Register<Bit>,
    tail_so_far: Register<Bit>,
    passed: Register<Bit>,
    ended: Register<Bit>,
    reason: Register<Bits<3>>,
    opens: Signal<Local, Bit>,
    refused: Signal<Local, Bit>,
    closes: Signal<Local, Bit>,
    /// Bit `i` is the tail's `i`th symbol.
    tail: Constant<Bits<64>>,
    limit: Constant<Count>,
    reasons: Reasons,
}

impl BchReceiver {
    pub fn new(config: &TcConfig) -> Self {
        Self {
            channel_active: Signal::default(),
            s_axis: SymbolSink::new(1),
            m_axis: Source::new(8),
            status: Status::new(false),
            search: CltuSearch::new(config, false),
            decoder: BchDecoder::new(config),
            delivery: Delivery::new(config.randomizer()),
            active: Register::default(),
            decoding: Register::default(),
            armed: Register::default(),
            polarity: Register::default(),
            codewords: Register::counter(config.max_codewords()),
            at_limit: Register::default(),
            like_tail: Register::default(),
            tail_so_far: Register::default(),
            passed: Register::default(),
            ended: Register::default(),
            reason: Register::default(),
            opens: Signal::default(),
            refused: Signal::default(),
            closes: Signal::default(),
            tail: Constant::new(in_order(tail_sequence(config))),
            limit: constant(config.max_codewords()),
            reasons: Reasons::default(),
        }
    }
}

impl Logic for BchReceiver {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("bch_receiver: Finds and decodes BCH CLTUs in a stream of bits.");
        self.search.channel_active.next = self.channel_active.val();
        self.search.s_axis.tdata.next = self.s_axis.tdata.val();
        self.search.s_axis.tvalid.next = self.s_axis.tvalid.val();
        self.active.d.next = self.search.active.val();

        self.opens.next = self.armed.q.val() & self.search.m_axis_tuser.val().get_bit(0);
        self.refused.next = self.decoder.done.val() & (!self.decoder.accepted.val() | self.at_limit.q.val());
        self.closes.next = self.refused.val() | !self.active.q.val() | self.delivery.abort.val();
        self.decoding.d.next = self.opens.val() | (self.decoding.q.val() & !self.closes.val());
        if self.opens.val() | !self.search.active.val() {
            self.armed.d.next = false;
        } else if self.decoding.q.val() {
            self.armed.d.next = self.delivery.abort.val();
        } else if self.search.m_axis_tvalid.val() & self.decoder.index.val().get_bits::<3>(1).all() {
            self.armed.d.next = true;
        }
        if self.opens.val() {
            self.polarity.d.next = self.search.m_axis_tuser.val().get_bit(1);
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
        self.at_limit.d.next = (self.codewords.q.val() | !self.limit.val()).all();

        self.like_tail.d.next = !self.decoder.valid.val()
            | (self.decoder.symbol.val() == self.tail.val().get_bit(self.decoder.index.val().index()));
        self.tail_so_far.d.next = !self.decoding.q.val()
            | self.decoder.done.val()
            | (self.tail_so_far.q.val() & self.like_tail.q.val());
        if self.opens.val() {
            self.like_tail.d.next = true;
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
        } else if self.tail_so_far.q.val() & self.like_tail.q.val() {
            self.reason.d.next = self.reasons.tail.val();
        } else {
            self.reason.d.next = self.reasons.rejected.val();
        }
        self.status.overrun.next = self.delivery.overrun.val();
        self.status.state.next = bits::<2>(0)
            .replace_bit(0, self.active.q.val() & !self.decoding.q.val())
            .replace_bit(1, self.active.q.val() & self.decoding.q.val());
        self.status.inverted.next = self.polarity.q.val();
        self.status.accepted.next = self.passed.q.val();
        self.status.corrected.next = self.passed.q.val() & self.decoder.odd.val();
        self.status.cltu_end.next = self.ended.q.val();
        self.status.end_reason.next = self.reason.q.val();
    }
}
