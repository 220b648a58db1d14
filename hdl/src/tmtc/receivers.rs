//! All the receivers, and the one stream of symbols that they give the decoder.

use super::arbiter::{Arbiter, Receivers};
use super::input::{Input, ring_bits, symbol_bits};
use super::tenure::Tenure;
use crate::prelude::*;
use spacelink_model::config::{Code, TcConfig};

/// Searches every receiver at once, and passes the symbols of one to the decoder.
///
/// The decoder stays with a receiver between CLTUs. When it is given anew, it sees the channel lost for a
/// clock, and then that one's start sequence from its ring, a symbol in each clock until it has caught up.
#[derive(LogicBlock, Described, Default)]
pub(super) struct ReceiverSwitch {
    /// Each receiver's clock.
    pub clock_pins: Signal<In, Receivers>,
    /// Its data.
    pub data_pins: Signal<In, Bits<64>>,
    /// It has bit lock.
    pub lock_pins: Signal<In, Receivers>,
    /// It has a carrier.
    pub carrier_pins: Signal<In, Receivers>,
    /// The receivers that software has enabled.
    pub enabled: Signal<In, Receivers>,
    /// The decoder is inside a CLTU.
    pub is_decoding: Signal<In, Bit>,
    /// The symbols that it has not worked through yet.
    pub backlog: Signal<In, Count>,
    /// It has decided on a frame.
    pub frame_done: Signal<In, Bit>,
    /// What it has decided.
    pub verdict: Signal<In, Bits<4>>,
    /// The decoder's channel is active.
    pub channel_active: Signal<Out, Bit>,
    /// It gets a symbol.
    pub symbol_valid: Signal<Out, Bit>,
    /// That symbol.
    pub symbol: Signal<Out, Bits<8>>,
    /// The receivers with bit lock.
    pub locked: Signal<Out, Receivers>,
    /// Those with a carrier.
    pub carriers: Signal<Out, Receivers>,
    /// A one for the receiver that holds the decoder.
    pub holder: Signal<Out, Receivers>,
    /// The receivers whose latest call led to no frame.
    pub suspects: Signal<Out, Receivers>,
    /// A CLTU is given up, since its receiver's clock has stopped.
    pub times_out: Signal<Out, Bit>,
    receiver: Vec<Input>,
    arbiter: Arbiter,
    tenure: Tenure,
    /// The next place to read in the holder's ring.
    cursor: Register<Count>,
    /// The decoder's channel is active.
    active: Register<Bit>,
    /// It gets a symbol.
    passing: Register<Bit>,
    /// That symbol.
    passed: Register<Bits<8>>,
    /// The receivers that have just had a start sequence.
    found: Signal<Local, Receivers>,
    /// Those that have just had a call.
    calls: Signal<Local, Receivers>,
    /// Where the holder's latest start sequence begins in its ring.
    found_at: Signal<Local, Count>,
    /// Where its next symbol goes.
    ring_end: Signal<Local, Count>,
    /// Its symbol at the cursor.
    stored: Signal<Local, Bits<8>>,
    /// That is one which the decoder has not had.
    is_new: Signal<Local, Bit>,
    data_place: Vec<Constant<Count>>,
}

impl ReceiverSwitch {
    pub fn new(config: &TcConfig) -> Self {
        let (count, width, address) = (config.inputs(), symbol_bits(config), ring_bits(config));
        Self {
            clock_pins: narrow(count),
            data_pins: narrow(count * width),
            lock_pins: narrow(count),
            carrier_pins: narrow(count),
            enabled: narrow(count),
            backlog: narrow(if config.code() == Code::Bch { 0 } else { 11 }),
            symbol: narrow(width),
            locked: narrow(count),
            carriers: narrow(count),
            holder: narrow(count),
            suspects: narrow(count),
            receiver: (0..count).map(|_| Input::new(config)).collect(),
            arbiter: Arbiter::new(config),
            tenure: Tenure::new(config),
            cursor: Register::cleared(address),
            passed: Register::cleared(width),
            found: narrow(count),
            calls: narrow(count),
            found_at: narrow(address),
            ring_end: narrow(address),
            stored: narrow(width),
            data_place: (0..count).map(|place| constant(place * width)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for ReceiverSwitch {
    fn update(&mut self) {
        self.holder.next = self.arbiter.holder.val();
        self.found_at.next = self.receiver[0].found_at.val();
        self.ring_end.next = self.receiver[0].ring_end.val();
        self.stored.next = self.receiver[0].read_symbol.val();
        for i in 1..self.receiver.len() {
            if self.arbiter.holder.val().get_bit(i) {
                self.found_at.next = self.receiver[i].found_at.val();
                self.ring_end.next = self.receiver[i].ring_end.val();
                self.stored.next = self.receiver[i].read_symbol.val();
            }
        }
        self.is_new.next = (self.cursor.q.val() != self.ring_end.val()) & !self.arbiter.has_switched.val();
        self.found.next = 0.into();
        self.calls.next = 0.into();
        self.locked.next = 0.into();
        self.carriers.next = 0.into();
        for i in 0..self.receiver.len() {
            self.receiver[i].clock_pin.next = self.clock_pins.val().get_bit(i);
            self.receiver[i].data_pins.next =
                self.data_pins.val().get_bits::<8>(self.data_place[i].val().index());
            self.receiver[i].lock_pin.next = self.lock_pins.val().get_bit(i);
            self.receiver[i].carrier_pin.next = self.carrier_pins.val().get_bit(i);
            self.receiver[i].cursor.next = self.cursor.q.val();
            self.receiver[i].read.next = self.is_new.val() & self.arbiter.holder.val().get_bit(i);
            self.found.next = self.found.val().replace_bit(i, self.receiver[i].found.val());
            self.calls.next = self.calls.val().replace_bit(i, self.receiver[i].calls.val());
            self.locked.next = self.locked.val().replace_bit(i, self.receiver[i].has_lock.val());
            self.carriers.next = self.carriers.val().replace_bit(i, self.receiver[i].has_carrier.val());
        }

        self.passing.d.next = self.is_new.val();
        if self.arbiter.has_switched.val() {
            self.cursor.d.next = self.found_at.val();
        } else if self.is_new.val() {
            self.cursor.d.next = self.cursor.q.val() + 1;
            self.passed.d.next = self.stored.val();
        }
        // A loss of lock waits for the symbols that came before it.
        self.active.d.next = (self.is_new.val() | (self.locked.val() & self.arbiter.holder.val()).any())
            & !self.arbiter.has_switched.val()
            & !self.tenure.times_out.val();
        self.channel_active.next = self.active.q.val();
        self.symbol_valid.next = self.passing.q.val();
        self.symbol.next = self.passed.q.val();

        self.tenure.has_switched.next = self.arbiter.has_switched.val();
        self.tenure.has_start.next = (self.found.val() & self.arbiter.holder.val()).any();
        self.tenure.calls.next = (self.calls.val() & self.arbiter.holder.val()).any();
        self.tenure.is_for_call.next = self.arbiter.is_for_call.val();
        self.tenure.has_lock.next = (self.locked.val() & self.arbiter.holder.val()).any();
        self.tenure.symbol_valid.next = self.passing.q.val();
        self.tenure.is_decoding.next = self.is_decoding.val();
        self.tenure.backlog.next = self.backlog.val();
        self.tenure.frame_done.next = self.frame_done.val();
        self.tenure.verdict.next = self.verdict.val();
        self.times_out.next = self.tenure.times_out.val();
        self.arbiter.found.next = self.found.val();
        self.arbiter.calls.next = self.calls.val();
        self.arbiter.has_called.next = self.tenure.has_called.val();
        self.arbiter.enabled.next = self.enabled.val();
        self.arbiter.is_busy.next = self.tenure.is_busy.val();
        self.arbiter.succeeds.next = self.tenure.succeeds.val();
        self.arbiter.fails.next = self.tenure.fails.val();
        self.suspects.next = self.arbiter.suspects.val();
    }
}
