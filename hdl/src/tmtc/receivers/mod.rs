//! The redundant uplink receivers, and the logic that merges their frames into one stream for the frame decoder.

mod decoder_lag;
mod frame_check;
mod frame_queue;
mod holder;
mod look_ahead;
mod merger;
pub(crate) mod per_receiver;
mod receiver;
mod sampler;
mod symbol_period;
mod ticker;
mod timing;

use crate::prelude::*;
use crate::security::uplink::count_octets;
use frame_queue::FrameQueue;
use holder::Holder;
use merger::Merger;
use per_receiver::PerReceiver;
use receiver::{DECODING, Receiver};
pub(super) use sampler::symbol_bits;
use spacelink_model::config::TcConfig;
use ticker::Ticker;
use timing::Timing;

/// Gives each input its own receiver, frame check and frame queue, and merges the complete frames into one stream.
///
/// When several receivers hear one transmission, each gives a copy of the frame, and only one copy is passed on. A good
/// frame (one that has passed its receiver's check) therefore waits until no receiver can still give a copy of it. The
/// longest wait is a little more than the maximum skew between receivers.
///
/// The wait is counted in ticks. A tick is a few symbol times at the symbol rate of the latest good frame, and is
/// generated from the system clock. So the wait ends even if every receiver's clock stops, and the clock of a faulty
/// receiver cannot disturb it.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Receivers {
    /// The symbol clock of each receiver, asynchronous.
    pub clock_pins: Signal<In, PerReceiver>,
    /// Each receiver's symbol, asynchronous.
    pub data_pins: Signal<In, Bits<64>>,
    /// One bit per receiver: high while the receiver has bit lock. Asynchronous.
    pub lock_pins: Signal<In, PerReceiver>,
    /// One bit per receiver: high while the receiver has a carrier. Asynchronous.
    pub carrier_pins: Signal<In, PerReceiver>,
    /// This spacecraft's identifier.
    pub scid: Signal<In, Bits<10>>,
    /// High while the decoder's cipher makes the next octet wait.
    pub holds: Signal<In, Bit>,
    /// The register RECEIVER_ENABLE. It only affects which receiver the shared counters follow.
    pub enabled: Signal<In, PerReceiver>,
    /// High for one cycle for each octet of an output frame. A frame has one octet in every second cycle.
    pub octet_valid: Signal<Out, Bit>,
    /// The frame octet; valid while `octet_valid` is high.
    pub octet: Signal<Out, Bits<8>>,
    /// High from a frame's last octet until the next frame's first.
    pub is_last: Signal<Out, Bit>,
    /// High with a frame's octets if the frame passed its receiver's check.
    pub is_good: Signal<Out, Bit>,
    /// High between frames, from 64 cycles after the previous frame.
    pub is_idle: Signal<Out, Bit>,
    /// One bit per receiver: high while the receiver has bit lock.
    pub locked: Signal<Out, PerReceiver>,
    /// One bit per receiver: high while the receiver has a carrier.
    pub carriers: Signal<Out, PerReceiver>,
    /// One bit per receiver: high while the receiver is inside a CLTU.
    pub decoding: Signal<Out, PerReceiver>,
    /// One bit per receiver: high if the receiver's latest frame was bad.
    pub suspects: Signal<Out, PerReceiver>,
    /// One-hot: the holder, which is the receiver whose CLTUs the shared counters count.
    pub holder: Signal<Out, PerReceiver>,
    /// Two bits per receiver. The lower is high for one cycle for each good frame, and the upper for each bad frame.
    pub frame_events: Signal<Out, Bits<16>>,
    /// High for one cycle when a CLTU ends at the holder (the receiver that the shared counters follow).
    pub cltu_end: Signal<Out, Bit>,
    /// The code for why the holder's CLTU ended; valid while `cltu_end` is high.
    pub end_reason: Signal<Out, Bits<3>>,
    /// High for one cycle when the holder has corrected a codeword.
    pub corrected: Signal<Out, Bit>,
    /// High for one cycle when the holder's LDPC decoder begins to drop symbols.
    pub overrun: Signal<Out, Bit>,
    /// High for one cycle when any receiver abandons a CLTU because its symbol clock has stopped.
    pub times_out: Signal<Out, Bit>,
    receiver: Vec<Receiver>,
    queue: Vec<FrameQueue>,
    merger: Merger,
    choice: Optional<Holder>,
    ticker: Optional<Ticker>,
    /// The length of a tick in cycles, at the symbol rate of the latest good frame.
    period: Register<Bits<64>>,
    /// The current time, in ticks.
    now: Register<Count>,
    /// High if the merger's horizon (the time up to which it has processed the queues) equalled `now` in the previous
    /// cycle.
    caught_up: Register<Bit>,
    /// High while some queue may still receive a copy of the oldest waiting frame.
    expects_copy: Signal<Local, Bit>,
    /// High while the first frame in some queue is marked as the next good frame to pass on.
    has_next: Signal<Local, Bit>,
    /// One bit per receiver: high if the receiver's latest frame was bad.
    failed: Register<PerReceiver>,
    /// The position of each receiver's lowest bit in `data_pins`.
    data_offset: Vec<Constant<Count>>,
}

impl Receivers {
    pub fn new(config: &TcConfig) -> Self {
        let (inputs, width, timing) = (config.inputs(), symbol_bits(config), Timing::of(config));
        let [period_bits, stamp_bits] =
            timing.map_or([1; 2], |timing| [timing.period_bits, timing.stamp_bits]);
        Self {
            clock_pins: narrow(inputs),
            data_pins: narrow(inputs * width),
            lock_pins: narrow(inputs),
            carrier_pins: narrow(inputs),
            enabled: narrow(inputs),
            locked: narrow(inputs),
            carriers: narrow(inputs),
            decoding: narrow(inputs),
            suspects: narrow(inputs),
            holder: narrow(inputs),
            frame_events: narrow(2 * inputs),
            receiver: (0..inputs).map(|_| Receiver::new(config)).collect(),
            queue: (0..inputs).map(|_| FrameQueue::new(timing)).collect(),
            merger: Merger::new(inputs, timing, count_octets(config) > 0),
            choice: Optional::when(inputs > 1, || Holder::new(config)),
            ticker: timing.map(Ticker::new).into(),
            // The period resets to its maximum, so time hardly advances until the first good frame.
            period: Register::reset_to(period_bits, from_bits((0..period_bits).map(|_| true))),
            now: Register::cleared(stamp_bits),
            failed: Register::cleared(inputs),
            data_offset: (0..inputs).map(|place| constant(place * width)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Receivers {
    fn update(&mut self) {
        self.locked.next = 0.into();
        self.carriers.next = 0.into();
        self.decoding.next = 0.into();
        self.frame_events.next = 0.into();
        self.times_out.next = false;
        for i in 0..self.receiver.len() {
            self.receiver[i].clock_pin.next = self.clock_pins.val().get_bit(i);
            self.receiver[i].data_pins.next =
                self.data_pins.val().get_bits::<8>(self.data_offset[i].val().index());
            self.receiver[i].lock_pin.next = self.lock_pins.val().get_bit(i);
            self.receiver[i].carrier_pin.next = self.carrier_pins.val().get_bit(i);
            self.receiver[i].scid.next = self.scid.val();
            self.locked.next = self.locked.val().replace_bit(i, self.receiver[i].has_lock.val());
            self.carriers.next = self.carriers.val().replace_bit(i, self.receiver[i].has_carrier.val());
            self.decoding.next =
                self.decoding.val().replace_bit(i, self.receiver[i].status.state.val().get_bit(DECODING));
            self.frame_events.next = self
                .frame_events
                .val()
                .replace_bit(2 * i, self.receiver[i].is_good.val())
                .replace_bit(2 * i + 1, self.receiver[i].is_bad.val());
            self.failed.d.next = self.failed.d.val().replace_bit(
                i,
                self.receiver[i].is_bad.val()
                    | (self.failed.q.val().get_bit(i) & !self.receiver[i].is_good.val()),
            );
            self.times_out.next = self.times_out.val() | self.receiver[i].times_out.val();
        }
        self.suspects.next = self.failed.q.val();

        if self.ticker.is_built() {
            for i in 0..self.receiver.len() {
                if self.receiver[i].is_good.val() {
                    self.period.d.next = self.receiver[i].period.val();
                }
            }
            self.ticker.period.next = self.period.q.val();
            self.caught_up.d.next = self.merger.horizon.val() == self.now.q.val();
            self.ticker.restart.next = false;
            if self.ticker.tick.val() {
                self.now.d.next = self.now.q.val() + 1;
            }
        }

        self.holder.next = 1.into();
        if self.choice.is_built() {
            self.choice.decoding.next = self.decoding.val();
            self.choice.enabled.next = self.enabled.val();
            self.choice.had_frame.next = 0.into();
            if self.merger.is_good.val() {
                self.choice.had_frame.next = self.merger.removes.val();
            }
            self.holder.next = self.choice.holder.val();
        }
        self.cltu_end.next = false;
        self.end_reason.next = self.receiver[0].status.end_reason.val();
        self.corrected.next = false;
        self.overrun.next = false;
        for i in 0..self.receiver.len() {
            if self.holder.val().get_bit(i) {
                self.cltu_end.next = self.receiver[i].status.cltu_end.val();
                self.end_reason.next = self.receiver[i].status.end_reason.val();
                self.corrected.next = self.receiver[i].status.corrected.val();
                self.overrun.next = self.receiver[i].status.overrun.val();
            }
        }

        self.expects_copy.next = false;
        self.has_next.next = false;
        for i in 0..self.queue.len() {
            self.has_next.next = self.has_next.val() | self.queue[i].is_next.val();
            self.expects_copy.next = self.expects_copy.val() | self.queue[i].may_get_copy.val();
        }
        self.merger.holds.next = self.holds.val();
        self.merger.due.next = 0.into();
        self.merger.good.next = 0.into();
        self.merger.in_range.next = 0.into();
        self.merger.is_urgent.next = false;
        self.merger.copies.next = 0.into();
        self.merger.last_octets.next = 0.into();
        self.merger.all_ahead.next = true;
        self.merger.any_behind.next = false;
        self.merger.read_octet.next = self.queue[0].read_octet.val();
        for i in 0..self.queue.len() {
            self.queue[i].write.next = self.receiver[i].octet_valid.val();
            self.queue[i].octet.next = self.receiver[i].octet.val();
            self.queue[i].finishes.next = self.receiver[i].finishes.val();
            self.queue[i].is_good.next = self.receiver[i].is_good.val();
            // Every good frame is queued. A bad frame is queued only at the holder, so that the frame decoder counts it
            // once, by its verdict.
            self.queue[i].keeps.next = self.receiver[i].is_good.val()
                | (self.receiver[i].is_bad.val() & self.holder.val().get_bit(i));
            self.queue[i].progress.next = self.now.q.val() - self.receiver[i].lag.val();
            self.queue[i].horizon.next = self.merger.horizon.val();
            self.queue[i].is_present.next = self.caught_up.q.val();
            self.queue[i].is_receiving.next = self.receiver[i].is_busy.val();
            self.queue[i].has_all_copies.next = !self.expects_copy.val();
            self.queue[i].has_next.next = self.has_next.val();
            self.queue[i].rewinds.next = self.merger.is_idle.val();
            self.queue[i].leads.next = self.merger.leader.val() == i.to_bits::<3>();
            self.queue[i].restarts.next = self.merger.restarts.val();
            self.queue[i].advances.next = self.merger.advances.val().get_bit(i);
            self.queue[i].read.next = self.merger.read.val();
            self.queue[i].compares.next = self.merger.compares.val();
            self.queue[i].sent_octet.next = self.merger.octet.val();
            self.queue[i].remove.next = self.merger.removes.val().get_bit(i);
            self.merger.due.next = self.merger.due.val().replace_bit(i, self.queue[i].is_due.val());
            self.merger.in_range.next =
                self.merger.in_range.val().replace_bit(i, self.queue[i].is_in_range.val());
            self.merger.is_urgent.next = self.merger.is_urgent.val() | self.queue[i].is_almost_full.val();
            self.merger.good.next = self.merger.good.val().replace_bit(i, self.queue[i].has_good_head.val());
            self.merger.copies.next = self.merger.copies.val().replace_bit(i, self.queue[i].is_copy.val());
            self.merger.last_octets.next =
                self.merger.last_octets.val().replace_bit(i, self.queue[i].is_last.val());
            self.merger.all_ahead.next = self.merger.all_ahead.val() & self.queue[i].is_ahead.val();
            self.merger.any_behind.next = self.merger.any_behind.val() | self.queue[i].is_behind.val();
            if self.queue[i].leads.val() {
                self.merger.read_octet.next = self.queue[i].read_octet.val();
            }
        }
        if self.choice.is_built() {
            self.choice.waiting.next = 0.into();
            for i in 0..self.queue.len() {
                self.choice.waiting.next =
                    self.choice.waiting.val().replace_bit(i, self.queue[i].has_frame.val());
            }
        }
        self.octet_valid.next = self.merger.octet_valid.val();
        self.octet.next = self.merger.octet.val();
        self.is_last.next = self.merger.is_last.val();
        self.is_good.next = self.merger.is_good.val();
        self.is_idle.next = self.merger.is_idle.val();
    }
}
