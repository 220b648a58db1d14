//! The receiving end of the cross-strap.

use super::{CHANNEL_INDEX, LAST_CHANNEL};
use crate::prelude::*;
use spacelink_model::internal::datalink::cross_strap::{
    BIT_CLOCKS, MESSAGE_BITS, PAYLOAD_BITS, TIMEOUT_CLOCKS,
};
use spacelink_model::internal::datalink::fecf::FECF;

/// Receives the CLCWs of the redundant partner core from one wire, and offers them to the framer one after another.
///
/// The partner sends a message with the CLCW of each of its uplink channels in turn. This block waits for the channel
/// that is next to be sent to the ground, and keeps that channel's newest CLCW until the framer has sent it.
///
/// A message is used only if it has the right length and CRC, and the message before it had too. The stored CLCW is
/// forgotten as soon as a message is damaged or overdue, and it is replaced if the partner starts again with its first
/// channel before it has reached its last. So a stale CLCW is never offered.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct ClcwReceiver {
    /// The wire from the partner, asynchronous.
    pub pin: Signal<In, Bit>,
    /// High for one cycle when the framer has sent the offered CLCW.
    pub sent: Signal<In, Bit>,
    /// The partner's CLCW, valid while `has_clcw` is high.
    pub clcw: Signal<Out, Bits<32>>,
    /// High while `clcw` is fresh.
    pub has_clcw: Signal<Out, Bit>,
    /// High while the partner's latest two messages were good, and the next is not overdue.
    pub is_heard: Signal<Out, Bit>,
    /// The wire, after two flip-flops.
    synchronizer: Register<Bit>,
    /// The level of the synchronized wire in the previous cycle.
    was_high: Register<Bit>,
    /// The number of cycles since the latest rising edge, which begins a bit. The count stops when bit 6 is set.
    since_edge: Register<Bits<7>>,
    /// The number of rising edges in the current message.
    edges: Register<Bits<6>>,
    /// The header and the CLCW of the current message, with the newest bit lowest.
    payload: Register<Bits<40>>,
    /// The CRC register. It is zero at the end of an undamaged message.
    remainder: Register<Bits<16>>,
    /// High for one cycle when the wire has had no rising edge for the time of four bits, which ends a message.
    ended: Register<Bit>,
    /// High if the bits since the previous message's end have the right length and CRC.
    is_good: Register<Bit>,
    /// Bit 0 is set if the latest message was good, and bit 1 if the message before it was good too.
    good_run: Register<Bits<2>>,
    /// The number of cycles since the latest message ended.
    age: Register<Count>,
    /// The index, among the partner's channels, of the channel whose CLCW is to be sent to the ground next.
    wanted: Register<Bits<6>>,
    /// The newest CLCW of the channel `wanted`, valid while `fresh` is high.
    stored: Register<Bits<32>>,
    /// High if `stored` is the CLCW of the partner's last channel.
    is_last: Register<Bit>,
    /// High if the previous message was for the partner's last channel.
    follows_last: Register<Bit>,
    /// High while `stored` may be sent.
    fresh: Register<Bit>,
    /// High for one cycle at each rising edge of the synchronized wire.
    rises: Signal<Local, Bit>,
    /// High for one cycle at the end of a good message that follows another good message.
    accepts: Signal<Local, Bit>,
    /// The channel index in the header of the current message.
    index: Signal<Local, Bits<6>>,
    /// High if the current message is for the partner's first channel although the previous message was not for its
    /// last channel. The partner has then been reset.
    restarts: Signal<Local, Bit>,
    /// The value of `since_edge` at which a bit is sampled: after the short pulse of a zero has ended, and before the
    /// long pulse of a one has.
    sample_time: Parameter<Bits<7>>,
    /// The number of bits before the CRC.
    payload_bits: Parameter<Bits<6>>,
    /// The number of bits in a message.
    message_bits: Parameter<Bits<6>>,
    /// The number of cycles after which the next message is overdue.
    timeout: Parameter<Count>,
    /// The CRC's polynomial, without its highest term. It is the polynomial of a frame's FECF.
    polynomial: Parameter<Bits<16>>,
    /// The CRC register's value at the start of a message.
    preset: Parameter<Bits<16>>,
}

impl ClcwReceiver {
    pub fn new() -> Self {
        let preset = Parameter::pattern(16, FECF.init.into());
        Self {
            synchronizer: Register::synchronizer(1),
            payload: Register::data(PAYLOAD_BITS),
            remainder: Register::data(16),
            age: Register::counter(TIMEOUT_CLOCKS),
            stored: Register::data(32),
            sample_time: Parameter::code(BIT_CLOCKS / 2 - 1),
            payload_bits: Parameter::code(PAYLOAD_BITS),
            message_bits: Parameter::code(MESSAGE_BITS),
            timeout: Parameter::number(TIMEOUT_CLOCKS),
            polynomial: Parameter::pattern(16, FECF.poly.into()),
            preset,
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for ClcwReceiver {
    fn update(&mut self) {
        self.synchronizer.d.next = self.pin.val();
        self.was_high.d.next = self.synchronizer.q.val();
        self.rises.next = self.synchronizer.q.val() & !self.was_high.q.val();
        if self.rises.val() {
            self.since_edge.d.next = 0.into();
        } else if !self.since_edge.q.val().get_bit(6) {
            self.since_edge.d.next = self.since_edge.q.val() + 1;
        }
        self.ended.d.next = self.since_edge.q.val().get_bits::<6>(0).all();

        if self.ended.q.val() {
            self.edges.d.next = 0.into();
        } else if self.rises.val() {
            self.edges.d.next = self.edges.q.val() + 1;
        }
        if self.since_edge.q.val().get_bit(6) {
            self.remainder.d.next = self.preset.val();
        } else if self.since_edge.q.val() == self.sample_time.val() {
            self.remainder.d.next = self.remainder.q.val() << 1;
            if self.synchronizer.q.val() != self.remainder.q.val().get_bit(15) {
                self.remainder.d.next = self.remainder.d.val() ^ self.polynomial.val();
            }
        }
        if (self.since_edge.q.val() == self.sample_time.val())
            & (self.edges.q.val() <= self.payload_bits.val())
        {
            self.payload.d.next = self.payload.q.val().shifted_in(self.synchronizer.q.val());
        }
        self.is_good.d.next = (self.edges.q.val() == self.message_bits.val()) & !self.remainder.q.val().any();

        self.age.d.next = self.age.q.val() + 1;
        if self.ended.q.val() {
            self.age.d.next = 0.into();
        }
        if (self.ended.q.val() & !self.is_good.q.val()) | self.age.q.val().reaches(self.timeout.val()) {
            self.good_run.d.next = 0.into();
        } else if self.ended.q.val() {
            self.good_run.d.next = self.good_run.q.val().shifted_in(true);
        }
        self.is_heard.next = self.good_run.q.val().get_bit(1);

        self.accepts.next = self.ended.q.val() & self.is_good.q.val() & self.good_run.q.val().get_bit(0);
        self.index.next = self.payload.q.val().get_bits::<6>(CHANNEL_INDEX);
        if self.ended.q.val() {
            self.follows_last.d.next = self.payload.q.val().get_bit(LAST_CHANNEL);
        }
        self.restarts.next = !self.index.val().any() & !self.follows_last.q.val();
        if self.sent.val() {
            self.fresh.d.next = false;
            self.wanted.d.next = self.wanted.q.val() + 1;
            if self.is_last.q.val() {
                self.wanted.d.next = 0.into();
            }
        } else if !self.accepts.val() {
            self.fresh.d.next = self.fresh.q.val() & self.is_heard.val();
        } else if (self.index.val() == self.wanted.q.val()) | self.restarts.val() {
            self.fresh.d.next = true;
            self.wanted.d.next = self.index.val();
            self.stored.d.next = self.payload.q.val().get_bits::<32>(0);
            self.is_last.d.next = self.payload.q.val().get_bit(LAST_CHANNEL);
        } else if self.payload.q.val().get_bit(LAST_CHANNEL) & (self.index.val() < self.wanted.q.val()) {
            // The partner has no channel with the wanted index, so start again with its first channel.
            self.wanted.d.next = 0.into();
        }
        self.clcw.next = self.stored.q.val();
        self.has_clcw.next = self.fresh.q.val();
    }
}
