//! One receiver, from its pins to its checked frames.

use super::decoder_lag::DecoderLag;
use super::frame_check::FrameCheck;
use super::sampler::{Sampler, symbol_bits};
use super::symbol_period::SymbolPeriod;
use super::timing::{SEARCHED_BACKLOG_LOG2, Timing};
use crate::parts::stream::Source;
use crate::prelude::*;
use crate::sync::cltu::bch_receiver::BchReceiver;
use crate::sync::cltu::delivery::Output;
use crate::sync::cltu::ldpc_receiver::LdpcReceiver;
use crate::sync::cltu::status::Status;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::coding::ldpc::tc::Ldpc;

/// The bit of a channel decoder's `state` output that is set inside a CLTU.
pub(super) const DECODING: usize = 1;

/// The logic that exists once for each input: the synchronizer for its pins, the search for CLTUs, the channel decoder
/// and a frame check. Nothing that happens at another input can disturb this logic.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Receiver {
    /// The receiver's symbol clock, asynchronous.
    pub clock_pin: Signal<In, Bit>,
    /// The receiver's symbol, asynchronous.
    pub data_pins: Signal<In, Bits<8>>,
    /// High while the receiver has bit lock, asynchronous.
    pub lock_pin: Signal<In, Bit>,
    /// High while the receiver has a carrier, asynchronous.
    pub carrier_pin: Signal<In, Bit>,
    /// This spacecraft's identifier.
    pub scid: Signal<In, Bits<10>>,
    /// `lock_pin`, synchronized.
    pub has_lock: Signal<Out, Bit>,
    /// `carrier_pin`, synchronized.
    pub has_carrier: Signal<Out, Bit>,
    /// High for one cycle when a CLTU is abandoned because the receiver's symbol clock has stopped.
    pub times_out: Signal<Out, Bit>,
    /// The status outputs of the channel decoder. They are the same as those of `tc_receiver`.
    pub status: Status,
    /// High for one cycle for each octet of a candidate frame.
    pub octet_valid: Signal<Out, Bit>,
    /// The candidate frame's octet; valid while `octet_valid` is high.
    pub octet: Signal<Out, Bits<8>>,
    /// High for one cycle after the last octet of a candidate frame.
    pub finishes: Signal<Out, Bit>,
    /// High with `finishes` if the candidate is a good frame.
    pub is_good: Signal<Out, Bit>,
    /// High with `finishes` if the candidate is a bad frame.
    pub is_bad: Signal<Out, Bit>,
    /// High while a frame may be on its way: the receiver is inside a CLTU, or has symbols that it has not yet searched
    /// for a start sequence.
    pub is_busy: Signal<Out, Bit>,
    /// The length in cycles of a tick (the merger's time unit, a few symbols), at this receiver's symbol rate.
    pub period: Signal<Out, Bits<64>>,
    /// The number of ticks by which the channel decoder is behind the pins.
    pub lag: Signal<Out, Count>,
    sampler: Sampler,
    bch: Optional<BchReceiver>,
    ldpc: Optional<LdpcReceiver>,
    check: FrameCheck,
    rate: Optional<SymbolPeriod>,
    decoder_lag: Optional<DecoderLag>,
}

impl Receiver {
    pub fn new(config: &TcConfig) -> Self {
        let (code, timing) = (Ldpc::of(config.code()), Timing::of(config));
        let lagging = timing.filter(|_| code.is_some());
        Self {
            data_pins: narrow(symbol_bits(config)),
            status: Status::new(code.is_some()),
            period: narrow(timing.map_or(0, |timing| timing.period_bits)),
            lag: narrow(lagging.map_or(0, |timing| bits_for(timing.most_lag))),
            sampler: Sampler::new(config),
            bch: Optional::when(code.is_none(), || BchReceiver::new(config, Output::Bits)),
            ldpc: code.map(|code| LdpcReceiver::new(code, config, Output::Bits)).into(),
            check: FrameCheck::new(config),
            rate: timing.map(SymbolPeriod::new).into(),
            decoder_lag: lagging.map(DecoderLag::new).into(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Receiver {
    fn update(&mut self) {
        self.sampler.clock_pin.next = self.clock_pin.val();
        self.sampler.data_pins.next = self.data_pins.val();
        self.sampler.lock_pin.next = self.lock_pin.val();
        self.sampler.carrier_pin.next = self.carrier_pin.val();
        self.has_lock.next = self.sampler.has_lock.val();
        self.has_carrier.next = self.sampler.has_carrier.val();
        self.times_out.next = self.sampler.times_out.val();
        if self.bch.is_built() {
            self.bch.channel_active.next = self.sampler.channel_active.val();
            self.bch.s_axis.tvalid.next = self.sampler.symbol_valid.val();
            self.bch.s_axis.tdata.next = self.sampler.symbol.val();
            self.sampler.expects_symbol.next = self.bch.status.state.val().get_bit(DECODING);
            Source::join(&mut self.bch.m_axis, &mut self.check.s_axis);
            Status::link(&mut self.status, &mut self.bch.status);
        }
        if self.ldpc.is_built() {
            self.ldpc.channel_active.next = self.sampler.channel_active.val();
            self.ldpc.s_axis.tvalid.next = self.sampler.symbol_valid.val();
            self.ldpc.s_axis.tdata.next = self.sampler.symbol.val();
            self.sampler.expects_symbol.next =
                self.ldpc.status.state.val().get_bit(DECODING) & self.ldpc.status.idle.val();
            Source::join(&mut self.ldpc.m_axis, &mut self.check.s_axis);
            Status::link(&mut self.status, &mut self.ldpc.status);
        }
        self.check.scid.next = self.scid.val();
        self.octet_valid.next = self.check.octet_valid.val();
        self.octet.next = self.check.octet.val();
        self.finishes.next = self.check.finishes.val();
        self.is_good.next = self.check.is_good.val();
        self.is_bad.next = self.check.is_bad.val();
        self.is_busy.next = self.check.is_busy.val();

        if self.rate.is_built() {
            self.rate.symbol_valid.next = self.sampler.symbol_valid.val();
            self.rate.holds.next = false;
            self.period.next = self.rate.period.val();
        }
        if self.decoder_lag.is_built() {
            // The measured symbol rate is frozen while a codeword is decoded. The symbols that arrive meanwhile may be
            // past the end of the CLTU, and so may have any rate.
            self.rate.holds.next = self.ldpc.has_word.val();
            self.decoder_lag.symbol_valid.next = self.sampler.symbol_valid.val();
            self.decoder_lag.period.next = self.rate.period.val();
            self.decoder_lag.has_word.next = self.ldpc.has_word.val();
            self.decoder_lag.newer_symbols.next = self.ldpc.newer_symbols.val();
            self.is_busy.next = self.check.is_busy.val()
                | self.ldpc.status.state.val().get_bit(DECODING)
                | (self.ldpc.status.backlog.val() >> SEARCHED_BACKLOG_LOG2.to_bits::<3>()).any();
            self.lag.next = self.decoder_lag.lag.val();
        }
    }
}
