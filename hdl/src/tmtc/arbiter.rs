//! Which receiver has the decoder.

use crate::prelude::*;
use spacelink_model::config::TcConfig;

/// A bit for each receiver, the first lowest.
pub(super) type Receivers = Bits<8>;

/// Gives a free decoder to the first receiver with a start sequence, and lets no faulty one keep it.
///
/// Only a call takes the decoder in mid-CLTU, and it always does so from a CLTU that began with none. A receiver
/// is suspect from a call that led to no frame until it delivers one. Then, or while software has not enabled it,
/// it yields: it loses the decoder to the call of one that does not, or whose last failure is longer ago. So each
/// failure puts a faulty receiver behind every good one.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Arbiter {
    /// The receivers that have just had a start sequence.
    pub found: Signal<In, Receivers>,
    /// Those that have just had a call.
    pub calls: Signal<In, Receivers>,
    /// Those that software has enabled.
    pub enabled: Signal<In, Receivers>,
    /// The holder has a CLTU under way.
    pub is_busy: Signal<In, Bit>,
    /// That began with a call.
    pub has_called: Signal<In, Bit>,
    /// It has delivered a frame for this spacecraft.
    pub succeeds: Signal<In, Bit>,
    /// It has failed to.
    pub fails: Signal<In, Bit>,
    /// A one for the receiver that holds the decoder.
    pub holder: Signal<Out, Receivers>,
    /// The decoder has just been given anew, to another receiver or to the same.
    pub has_switched: Signal<Out, Bit>,
    /// That was for a call.
    pub is_for_call: Signal<Out, Bit>,
    /// The suspect receivers.
    pub suspects: Signal<Out, Receivers>,
    /// The holder's number.
    number: Register<Bits<3>>,
    /// The decoder has just been given anew.
    switched: Register<Bit>,
    /// That was for a call.
    called: Register<Bit>,
    /// The receivers whose call came together with the new holder's. They ask again.
    postponed: Register<Receivers>,
    /// The suspect receivers.
    suspect: Register<Receivers>,
    /// A one for each receiver that has failed since this one did.
    ahead_of: Vec<Register<Receivers>>,
    /// The holder, unless it is the first.
    later_holder: Signal<Local, Receivers>,
    /// The receivers that yield.
    yielding: Signal<Local, Receivers>,
    /// Those that rank above the holder.
    outranking: Signal<Local, Receivers>,
    /// Those with a call that may have the decoder.
    calling: Signal<Local, Receivers>,
    /// Those, or if there is none, those whose start sequence may.
    claiming: Signal<Local, Receivers>,
    alone: Vec<Constant<Receivers>>,
}

impl Arbiter {
    pub fn new(config: &TcConfig) -> Self {
        let count = config.inputs();
        let later = |place: usize| Register::reset_to(count, ((1_u64 << count) - (2 << place)).into());
        Self {
            found: narrow(count),
            calls: narrow(count),
            calling: narrow(count),
            enabled: narrow(count),
            holder: narrow(count),
            suspects: narrow(count),
            number: Register::cleared(bits_for(count - 1)),
            postponed: Register::cleared(count),
            suspect: Register::cleared(count),
            ahead_of: (0..count).map(later).collect(),
            later_holder: narrow(count),
            yielding: narrow(count),
            outranking: narrow(count),
            claiming: narrow(count),
            alone: (0..count).map(|place| constant(1 << place)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Arbiter {
    fn update(&mut self) {
        // A number that no receiver has stands for the first.
        self.later_holder.next = (bits::<8>(1) << self.number.q.val()) & !bits::<8>(1);
        self.holder.next = self.later_holder.val().replace_bit(0, !self.later_holder.val().any());
        self.yielding.next = self.suspect.q.val() | !self.enabled.val();
        self.outranking.next = 0.into();
        for i in 0..self.ahead_of.len() {
            self.outranking.next = self.outranking.val().replace_bit(
                i,
                (self.holder.val() & self.yielding.val()).any()
                    & !self.holder.val().get_bit(i)
                    & (!self.yielding.val().get_bit(i)
                        | (self.ahead_of[i].q.val() & self.holder.val()).any()),
            );
        }
        self.calling.next = self.calls.val() | self.postponed.q.val();
        if self.has_called.val() | self.called.q.val() {
            self.calling.next = (self.calls.val() | self.postponed.q.val()) & self.outranking.val();
        }
        self.claiming.next = self.calling.val();
        if !self.calling.val().any()
            & !self.is_busy.val()
            & !self.switched.q.val()
            & !(self.found.val() & self.holder.val()).any()
        {
            self.claiming.next = self.found.val();
        }
        for i in 0..self.alone.len() {
            if self.claiming.val().get_bit(i) & !(self.claiming.val() & (self.alone[i].val() - 1)).any() {
                self.number.d.next = i.to_bits::<3>();
            }
        }
        self.postponed.d.next = self.calling.val() & (self.calling.val() - 1);
        self.called.d.next = self.calling.val().any();
        self.is_for_call.next = self.called.q.val();
        self.switched.d.next = self.claiming.val().any();
        self.has_switched.next = self.switched.q.val();

        if self.succeeds.val() {
            self.suspect.d.next = self.suspect.q.val() & !self.holder.val();
        } else if self.fails.val() {
            self.suspect.d.next = self.suspect.q.val() | self.holder.val();
        }
        for i in 0..self.ahead_of.len() {
            if self.fails.val() & self.holder.val().get_bit(i) {
                self.ahead_of[i].d.next = 0.into();
            } else if self.fails.val() {
                self.ahead_of[i].d.next = self.ahead_of[i].q.val() | self.holder.val();
            }
        }
        self.suspects.next = self.suspect.q.val();
    }
}
