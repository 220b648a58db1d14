//! Whether a BCH start sequence is followed by the beginning of a frame for this spacecraft.

use crate::prelude::*;
use spacelink_model::config::{Mode, TcConfig};
use spacelink_model::tc::selector::{HEADER_MASK, header_pattern};

/// Compares the 16 bits after each start sequence with the first two octets of a frame for this spacecraft.
///
/// A start sequence alone appears by chance about once in 2000 bits of noise or of data, so it cannot be
/// grounds for ending another receiver's CLTU.
#[derive(LogicBlock, Described, Default)]
pub(super) struct HeaderSearch {
    /// The receiver has bit lock.
    pub active: Signal<In, Bit>,
    /// A bit comes.
    pub valid: Signal<In, Bit>,
    /// That bit.
    pub symbol: Signal<In, Bit>,
    /// It completes a start sequence.
    pub ends_start: Signal<In, Bit>,
    /// That sequence is inverted.
    pub is_inverted: Signal<In, Bit>,
    /// Two clocks later: it completes those two octets.
    pub found: Signal<Out, Bit>,
    /// The last 16 bits, the latest lowest.
    window: Register<Bits<16>>,
    /// A one for each of the last 17 that completed a start sequence.
    starts: Register<Bits<17>>,
    /// Whether each of those was inverted.
    inversions: DelayLine<Bit>,
    /// A bit came a clock ago.
    moved: Register<Bit>,
    /// It has completed the two octets.
    matched: Register<Bit>,
    /// A one for each known bit that differs.
    errors: Signal<Local, Bits<16>>,
    /// They are few enough for the decoder.
    is_near: Signal<Local, Bit>,
    /// The version, the spare bits and the spacecraft, after any randomizer.
    header: Parameter<Bits<16>>,
    /// All bits but the two flags.
    known: Parameter<Bits<16>>,
    corrects: Constant<Bit>,
}

impl HeaderSearch {
    pub fn new(config: &TcConfig) -> Self {
        Self {
            inversions: DelayLine::new(1, 17),
            header: Parameter::pattern(16, header_pattern(config).into()),
            known: Parameter::pattern(16, HEADER_MASK.into()),
            corrects: Constant::new(config.mode() == Mode::Sec),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for HeaderSearch {
    fn update(&mut self) {
        if !self.active.val() {
            self.starts.d.next = 0.into();
        } else if self.valid.val() {
            self.starts.d.next = self.starts.q.val().shifted_in(self.ends_start.val());
        }
        if self.valid.val() {
            self.window.d.next = self.window.q.val().shifted_in(self.symbol.val());
        }
        self.inversions.shift.next = self.valid.val();
        self.inversions.live.next = self.starts.q.val().get_bit(16);
        self.inversions.d.next = self.is_inverted.val();
        self.moved.d.next = self.valid.val();
        self.errors.next = (self.window.q.val() ^ self.header.val()) & self.known.val();
        if self.inversions.q.val() {
            self.errors.next = !(self.window.q.val() ^ self.header.val()) & self.known.val();
        }
        self.is_near.next = !self.errors.val().any();
        if self.corrects.val() {
            // Clearing the lowest one forgives one error.
            self.is_near.next = !(self.errors.val() & (self.errors.val() - 1)).any();
        }
        self.matched.d.next = self.moved.q.val() & self.starts.q.val().get_bit(16) & self.is_near.val();
        self.found.next = self.matched.q.val();
    }
}
