//! The choice of the receiver that the shared counters follow.

use super::per_receiver::PerReceiver;
use super::timing::{SKEW, shortest_cltu};
use crate::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::{start_sequence, tail_sequence};

/// Chooses the holder: the one receiver whose CLTUs, corrections and bad frames are counted, so that receivers
/// which hear the same signal count it once. The choice has no effect on which frames are accepted.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Holder {
    /// A bit for each receiver: it is inside a CLTU.
    pub decoding: Signal<In, PerReceiver>,
    /// A bit for each receiver: a frame waits in its queue.
    pub waiting: Signal<In, PerReceiver>,
    /// The register RECEIVER_ENABLE.
    pub enabled: Signal<In, PerReceiver>,
    /// For one clock after a good frame was passed on: a bit for each receiver that had the frame.
    pub had_frame: Signal<In, PerReceiver>,
    /// A one for the holder.
    pub holder: Signal<Out, PerReceiver>,
    /// A one for the holder.
    chosen: Register<PerReceiver>,
    /// `decoding` in the previous clock.
    was_decoding: Register<PerReceiver>,
    /// A bit for each receiver that would have become the holder in the previous clock.
    claims: Register<PerReceiver>,
    /// A bit for each receiver that has just found a start sequence.
    opening: Signal<Local, PerReceiver>,
    /// A bit for each receiver that is still busy with its latest CLTU.
    busy: Signal<Local, PerReceiver>,
    has_short_cltus: Constant<Bit>,
}

impl Holder {
    pub fn new(config: &TcConfig) -> Self {
        let inputs = config.inputs();
        // A receiver leaves a CLTU without a tail when it has rejected the word after the last.
        let overrun = if tail_sequence(config).is_empty() { config.codeword_length() } else { 0 };
        let decoding_symbols = shortest_cltu(config) + 8 * overrun - 8 * start_sequence(config).len();
        Self {
            decoding: narrow(inputs),
            waiting: narrow(inputs),
            enabled: narrow(inputs),
            had_frame: narrow(inputs),
            holder: narrow(inputs),
            chosen: Register::reset_to(inputs, 1.into()),
            was_decoding: Register::cleared(inputs),
            claims: Register::cleared(inputs),
            opening: narrow(inputs),
            busy: narrow(inputs),
            has_short_cltus: Constant::new(decoding_symbols <= SKEW),
        }
    }
}

#[kernel]
impl Logic for Holder {
    fn update(&mut self) {
        self.was_decoding.d.next = self.decoding.val();
        self.opening.next = self.decoding.val() & !self.was_decoding.q.val();
        self.busy.next = self.decoding.val();
        if self.has_short_cltus.val() {
            // The holder may leave a CLTU before a late receiver enters the same one.
            self.busy.next = self.decoding.val() | self.waiting.val();
        }
        self.claims.d.next = 0.into();
        if self.had_frame.val().any() & !(self.had_frame.val() & self.chosen.q.val()).any() {
            // A holder that has missed a good frame gives way to a receiver that had it.
            self.claims.d.next = self.had_frame.val();
        } else if !(self.busy.val() & self.chosen.q.val()).any() {
            self.claims.d.next = self.opening.val();
        } else if !(self.enabled.val() & self.chosen.q.val()).any() {
            self.claims.d.next = self.opening.val() & self.enabled.val();
        }
        if self.claims.q.val().any() {
            // The lowest of the receivers that claim wins.
            self.chosen.d.next = self.claims.q.val() & !(self.claims.q.val() - 1);
        }
        self.holder.next = self.chosen.q.val();
    }
}
