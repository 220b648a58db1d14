//! Follows the holder's CLTU through the decoder.

use super::input::start_symbols;
use crate::prelude::*;
use crate::tc::transfer::Verdicts;
use spacelink_model::config::{Code, TcConfig};
use spacelink_model::tc::selector::call_symbols;

codes! {
    /// How far the holder's CLTU has come.
    Stages: "stage_", 2 {
        /// There is none.
        free = 0,
        /// The receiver's own search has found a start sequence, and the decoder's is still to.
        opening = 1,
        /// The decoder is inside the CLTU.
        open = 2,
        /// The CLTU has ended, and the verdict on its frame may still come.
        closing = 3,
    }
}

/// Follows a CLTU of the receiver that holds the decoder, and says whether it held a frame for this spacecraft.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Tenure {
    /// The decoder has just been given anew.
    pub has_switched: Signal<In, Bit>,
    /// That was for a call.
    pub is_for_call: Signal<In, Bit>,
    /// The holder has had a start sequence.
    pub has_start: Signal<In, Bit>,
    /// It has had a call.
    pub calls: Signal<In, Bit>,
    /// It has bit lock.
    pub has_lock: Signal<In, Bit>,
    /// One of its symbols goes to the decoder.
    pub symbol_valid: Signal<In, Bit>,
    /// The decoder is inside a CLTU.
    pub is_decoding: Signal<In, Bit>,
    /// The symbols that it has not worked through yet.
    pub backlog: Signal<In, Count>,
    /// It has decided on a frame.
    pub frame_done: Signal<In, Bit>,
    /// What it has decided.
    pub verdict: Signal<In, Bits<4>>,
    /// A CLTU is under way.
    pub is_busy: Signal<Out, Bit>,
    /// It began with a call.
    pub has_called: Signal<Out, Bit>,
    /// It has held a frame for this spacecraft.
    pub succeeds: Signal<Out, Bit>,
    /// It began with a call, and has not.
    pub fails: Signal<Out, Bit>,
    /// It is given up, since no symbol has come for too long.
    pub times_out: Signal<Out, Bit>,
    /// How far the CLTU has come.
    stage: Register<Bits<2>>,
    /// The symbols that the decoder has been given, from the start sequence's first on, up to its limit.
    given: Register<Count>,
    /// The CLTU began with a call.
    called: Register<Bit>,
    /// The holder has had a start sequence that the decoder has not got past. An LDPC decoder may be CLTUs behind.
    awaited: Register<Bit>,
    /// The symbols that the decoder has been given, from that one's first on.
    since_start: Register<Count>,
    /// The decoder has come to this start sequence, so its state is no longer about an earlier one.
    reached: Register<Bit>,
    /// It has gone well past it.
    passed: Register<Bit>,
    /// The clocks since the CLTU ended.
    closed_for: Register<Bits<5>>,
    /// The CLTU has held a frame for this spacecraft.
    proved: Register<Bit>,
    /// The clocks since the holder's last symbol.
    silence: Register<Count>,
    /// They have come to the timeout.
    expired: Register<Bit>,
    /// The verdict is on a frame whose FECF is right and whose header is for this decoder.
    is_ours: Signal<Local, Bit>,
    /// The symbols of a start sequence.
    start_symbols: Parameter<Count>,
    /// Those of a call.
    call_symbols: Parameter<Count>,
    is_buffered: Constant<Bit>,
    /// Half of a start sequence.
    half_start: Parameter<Count>,
    /// The option `input-timeout`, less the clocks that it takes to act.
    timeout: Parameter<Count>,
    /// The limit of the count of symbols.
    most_given: Parameter<Count>,
    stages: Stages,
    verdicts: Verdicts,
}

impl Tenure {
    pub fn new(config: &TcConfig) -> Self {
        let (length, is_buffered) = (start_symbols(config), config.code() != Code::Bch);
        let most_given = if is_buffered { 4095 } else { 63 };
        Self {
            backlog: narrow(if is_buffered { 11 } else { 0 }),
            given: Register::counter(most_given),
            most_given: Parameter::number(most_given),
            since_start: Register::counter(most_given),
            call_symbols: Parameter::number(call_symbols(config)),
            is_buffered: Constant::new(is_buffered),
            silence: Register::counter(config.input_timeout() - 1),
            start_symbols: Parameter::number(length),
            half_start: Parameter::number(length / 2),
            timeout: Parameter::number(config.input_timeout() - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Tenure {
    fn update(&mut self) {
        self.is_busy.next =
            (self.stage.q.val() != self.stages.free.val()) | self.is_decoding.val() | self.awaited.q.val();
        if self.is_buffered.val() {
            self.has_called.next = self.is_busy.val() | self.calls.val();
        } else {
            // A call of the holder belongs to this CLTU if it comes just so many symbols after the start.
            self.has_called.next = self.called.q.val()
                | (self.calls.val()
                    & self.is_decoding.val()
                    & (self.given.q.val() == self.call_symbols.val()));
        }
        self.called.d.next = self.has_called.val() & (self.stage.q.val() != self.stages.free.val());
        if self.has_switched.val() {
            self.called.d.next = self.is_for_call.val();
        }
        self.is_ours.next = (self.verdict.val() <= self.verdicts.executed.val())
            | (self.verdict.val() >= self.verdicts.command.val());
        // While a CLTU opens, a verdict is still on a frame of the holder before.
        self.succeeds.next = self.frame_done.val()
            & self.is_ours.val()
            & (self.stage.q.val() != self.stages.opening.val())
            & !self.has_switched.val();
        // A frame that is cut short may be that holder's even later, so it does not count.
        self.fails.next = !self.has_switched.val()
            & (self.called.q.val() | self.is_buffered.val())
            & ((self.frame_done.val()
                & !self.is_ours.val()
                & (self.verdict.val() >= self.verdicts.fecf.val())
                & (self.stage.q.val() == self.stages.open.val()))
                | (self.closed_for.q.val().all() & !self.proved.q.val()));
        self.proved.d.next = (self.proved.q.val() | self.succeeds.val()) & self.stage.q.val().get_bit(1);

        if self.has_switched.val() {
            self.given.d.next = 0.into();
        } else if self.stage.q.val() == self.stages.free.val() {
            self.given.d.next = self.start_symbols.val();
        } else if self.symbol_valid.val() & !self.given.q.val().reaches(self.most_given.val()) {
            self.given.d.next = self.given.q.val() + 1;
        }
        if self.is_buffered.val() {
            if self.has_start.val() {
                self.since_start.d.next = self.start_symbols.val();
                self.awaited.d.next = true;
            } else if self.has_switched.val()
                | self.expired.q.val()
                | !self.has_lock.val()
                | (self.since_start.q.val()
                    >= self.backlog.val() + (self.start_symbols.val() | self.half_start.val()))
            {
                self.awaited.d.next = false;
            } else if self.symbol_valid.val() {
                self.since_start.d.next = self.since_start.q.val() + 1;
            }
        }
        self.reached.d.next =
            !self.has_switched.val() & (self.given.q.val() >= self.backlog.val() + self.half_start.val());
        self.passed.d.next = !self.has_switched.val()
            & (self.given.q.val() >= self.backlog.val() + (self.start_symbols.val() | self.half_start.val()));

        self.closed_for.d.next = 0.into();
        if self.has_switched.val() {
            self.stage.d.next = self.stages.opening.val();
        } else if self.stage.q.val() == self.stages.free.val() {
            if self.is_decoding.val() {
                self.stage.d.next = self.stages.open.val();
            } else if self.has_start.val() {
                self.stage.d.next = self.stages.opening.val();
            }
        } else if self.stage.q.val() == self.stages.opening.val() {
            if self.is_decoding.val() & self.reached.q.val() {
                self.stage.d.next = self.stages.open.val();
            } else if self.passed.q.val() | self.expired.q.val() | !self.has_lock.val() {
                self.stage.d.next = self.stages.closing.val();
            }
        } else if self.stage.q.val() == self.stages.open.val() {
            if !self.is_decoding.val() {
                self.stage.d.next = self.stages.closing.val();
            }
        } else {
            self.closed_for.d.next = self.closed_for.q.val() + 1;
            if self.closed_for.q.val().all() {
                self.stage.d.next = self.stages.free.val();
            }
        }

        self.silence.d.next = self.silence.q.val() + 1;
        if self.symbol_valid.val() | self.expired.q.val() | self.has_switched.val() | !self.is_busy.val() {
            self.silence.d.next = 0.into();
        }
        self.expired.d.next = self.silence.q.val().reaches(self.timeout.val())
            & !self.has_switched.val()
            & !self.expired.q.val();
        self.times_out.next = self.expired.q.val() & !self.has_switched.val();
    }
}
