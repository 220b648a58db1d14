//! The redundant receivers, and the one stream of frames that they give the decoder.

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
use frame_queue::FrameQueue;
use holder::Holder;
use merger::Merger;
use per_receiver::PerReceiver;
use receiver::{DECODING, Receiver};
pub(super) use sampler::symbol_bits;
use spacelink_model::config::TcConfig;
use ticker::Ticker;
use timing::Timing;

/// Gives each input its own receiver, frame check and queue, and merges their finished frames into one stream.
///
/// A good frame waits until no receiver can still give a copy of it, and at most a little longer than the skew that
/// the receivers may have. The wait is timed in ticks at the symbol rate of the latest good frame, and so goes on even if every
/// receiver's clock stops, and cannot be disturbed by the clock of a faulty receiver.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Receivers {
    /// Each receiver's clock, asynchronous.
    pub clock_pins: Signal<In, PerReceiver>,
    /// Each receiver's symbol, asynchronous.
    pub data_pins: Signal<In, Bits<64>>,
    /// A bit for each receiver: it has bit lock. Asynchronous.
    pub lock_pins: Signal<In, PerReceiver>,
    /// A bit for each receiver: it has a carrier. Asynchronous.
    pub carrier_pins: Signal<In, PerReceiver>,
    /// The register RECEIVER_ENABLE.
    pub enabled: Signal<In, PerReceiver>,
    /// High in every second clock of a frame, for each of its octets.
    pub octet_valid: Signal<Out, Bit>,
    /// The octet, valid with `octet_valid`.
    pub octet: Signal<Out, Bits<8>>,
    /// High from a frame's last octet until the next frame's first.
    pub is_last: Signal<Out, Bit>,
    /// High with a frame's octets if its receiver found it good.
    pub is_good: Signal<Out, Bit>,
    /// High between frames, from 64 clocks after the previous one.
    pub is_idle: Signal<Out, Bit>,
    /// A bit for each receiver: it has bit lock.
    pub locked: Signal<Out, PerReceiver>,
    /// A bit for each receiver: it has a carrier.
    pub carriers: Signal<Out, PerReceiver>,
    /// A bit for each receiver: it is inside a CLTU.
    pub decoding: Signal<Out, PerReceiver>,
    /// A bit for each receiver: its latest frame was bad.
    pub suspects: Signal<Out, PerReceiver>,
    /// A one for the holder, which is the receiver whose CLTUs are counted.
    pub holder: Signal<Out, PerReceiver>,
    /// Two bits for each receiver, each high for one clock: a good frame has come, and above it a bad one.
    pub frame_events: Signal<Out, Bits<16>>,
    /// High for one clock when a CLTU of the holder ends.
    pub cltu_end: Signal<Out, Bit>,
    /// Why the holder's CLTU ended, valid with `cltu_end`.
    pub end_reason: Signal<Out, Bits<3>>,
    /// High for one clock when the holder has corrected a codeword.
    pub corrected: Signal<Out, Bit>,
    /// High for one clock when the holder's LDPC decoder begins to drop symbols.
    pub overrun: Signal<Out, Bit>,
    /// High for one clock when any receiver gives a CLTU up because its clock has stopped.
    pub times_out: Signal<Out, Bit>,
    receiver: Vec<Receiver>,
    queue: Vec<FrameQueue>,
    merger: Merger,
    choice: Optional<Holder>,
    ticker: Optional<Ticker>,
    /// The clocks of a tick, at the symbol rate of the latest good frame.
    period: Register<Bits<64>>,
    /// The present time, in ticks.
    now: Register<Count>,
    /// The merger's horizon was the present tick in the previous clock.
    caught_up: Register<Bit>,
    /// Some queue may still get a copy of the oldest frame.
    expects_copy: Signal<Local, Bit>,
    /// The head of some queue has been chosen as the next good frame to pass on.
    has_next: Signal<Local, Bit>,
    /// A bit for each receiver: its latest frame was bad.
    failed: Register<PerReceiver>,
    data_place: Vec<Constant<Count>>,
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
            merger: Merger::new(inputs, timing),
            choice: Optional::when(inputs > 1, || Holder::new(config)),
            ticker: timing.map(Ticker::new).into(),
            // Until the first good frame, time stands almost still.
            period: Register::reset_to(period_bits, from_bits((0..period_bits).map(|_| true))),
            now: Register::cleared(stamp_bits),
            failed: Register::cleared(inputs),
            data_place: (0..inputs).map(|place| constant(place * width)).collect(),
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
                self.data_pins.val().get_bits::<8>(self.data_place[i].val().index());
            self.receiver[i].lock_pin.next = self.lock_pins.val().get_bit(i);
            self.receiver[i].carrier_pin.next = self.carrier_pins.val().get_bit(i);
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
        self.merger.due.next = 0.into();
        self.merger.good.next = 0.into();
        self.merger.waiting.next = 0.into();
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
            // Only the holder's bad frames go to the decoder, which counts them by their verdicts.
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
            self.queue[i].depth.next = self.merger.depth.val();
            self.queue[i].read.next = self.merger.read.val();
            self.queue[i].compares.next = self.merger.compares.val();
            self.queue[i].sent_octet.next = self.merger.octet.val();
            self.queue[i].remove.next = self.merger.removes.val().get_bit(i);
            self.merger.due.next = self.merger.due.val().replace_bit(i, self.queue[i].is_due.val());
            self.merger.waiting.next =
                self.merger.waiting.val().replace_bit(i, self.queue[i].has_frame.val());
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
            self.choice.waiting.next = self.merger.waiting.val();
        }
        self.octet_valid.next = self.merger.octet_valid.val();
        self.octet.next = self.merger.octet.val();
        self.is_last.next = self.merger.is_last.val();
        self.is_good.next = self.merger.is_good.val();
        self.is_idle.next = self.merger.is_idle.val();
    }
}
