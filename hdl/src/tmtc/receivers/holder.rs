//! The choice of the receiver that the shared counters follow.

use super::per_receiver::PerReceiver;
use super::timing::{SKEW, shortest_cltu};
use crate::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::{start_sequence, tail_sequence};

/// Chooses the holder: the one receiver whose CLTUs, corrections and bad frames the shared counters count. A signal
/// that several receivers hear is then counted once. The choice has no effect on which frames are accepted.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Holder {
    /// One bit per receiver: high while the receiver is inside a CLTU.
    pub decoding: Signal<In, PerReceiver>,
    /// One bit per receiver: high while the receiver's queue holds a frame.
    pub waiting: Signal<In, PerReceiver>,
    /// The register RECEIVER_ENABLE. A holder whose bit is clear is replaced by any enabled receiver that enters a
    /// CLTU.
    pub enabled: Signal<In, PerReceiver>,
    /// One bit per receiver: high for one cycle after a good frame was passed on, if the receiver had that frame.
    pub had_frame: Signal<In, PerReceiver>,
    /// One-hot: the holder.
    pub holder: Signal<Out, PerReceiver>,
    /// One-hot: the holder.
    chosen: Register<PerReceiver>,
    /// The value of `decoding` in the previous cycle.
    was_decoding: Register<PerReceiver>,
    /// One bit per receiver: high if the receiver qualified to become the holder in the previous cycle.
    claims: Register<PerReceiver>,
    /// One bit per receiver: high for one cycle when the receiver has found a start sequence.
    opening: Signal<Local, PerReceiver>,
    /// One bit per receiver: high while the receiver is still busy with its latest CLTU.
    busy: Signal<Local, PerReceiver>,
    /// Whether a receiver can enter and leave a CLTU within the maximum skew between receivers.
    has_short_cltus: Constant<Bit>,
}

impl Holder {
    pub fn new(config: &TcConfig) -> Self {
        let inputs = config.inputs();
        // If a CLTU has no tail sequence, a receiver leaves it only after rejecting one further word.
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
            // The holder may leave a CLTU before a late receiver enters the same one. So the holder also counts as busy
            // while its frame is queued.
            self.busy.next = self.decoding.val() | self.waiting.val();
        }
        self.claims.d.next = 0.into();
        if self.had_frame.val().any() & !(self.had_frame.val() & self.chosen.q.val()).any() {
            // A holder that has missed a good frame is replaced by a receiver that had the frame.
            self.claims.d.next = self.had_frame.val();
        } else if !(self.busy.val() & self.chosen.q.val()).any() {
            self.claims.d.next = self.opening.val();
        } else if !(self.enabled.val() & self.chosen.q.val()).any() {
            self.claims.d.next = self.opening.val() & self.enabled.val();
        }
        if self.claims.q.val().any() {
            // If several receivers qualify, the one with the lowest index becomes the holder.
            self.chosen.d.next = self.claims.q.val() & !(self.claims.q.val() - 1);
        }
        self.holder.next = self.chosen.q.val();
    }
}
