//! A receiver's own search for the LDPC start sequence.

use crate::prelude::*;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::selector::LDPC_START_ERRORS;
use spacelink_model::tc::start_sequence;

/// Compares the signs of the last 64 symbols with the LDPC start sequence, in both polarities. It only asks
/// for the decoder, whose own search weighs the symbols.
#[derive(LogicBlock, Described, Default)]
pub(super) struct SignSearch {
    /// The receiver has bit lock.
    pub active: Signal<In, Bit>,
    /// A symbol comes.
    pub valid: Signal<In, Bit>,
    /// It stands for a one.
    pub is_one: Signal<In, Bit>,
    /// Four clocks later: it completes a start sequence.
    pub found: Signal<Out, Bit>,
    /// The last 64 signs, the latest lowest.
    window: Register<Bits<64>>,
    /// The symbols since the receiver got its lock, up to 64.
    seen: Register<Bits<7>>,
    /// A one for each of the last three clocks in which a symbol came.
    moved: Register<Bits<3>>,
    /// The differences in eight of the signs.
    partial: Vec<Register<Bits<7>>>,
    /// The differences in all of them.
    total: Register<Bits<7>>,
    /// They are few enough, or many enough.
    matched: Register<Bit>,
    /// A one for each sign that differs.
    errors: Signal<Local, Bits<64>>,
    /// The start sequence, with its first symbol highest.
    start_sequence: Parameter<Bits<64>>,
    /// The most differences in a match.
    most_errors: Parameter<Bits<7>>,
    /// The fewest in an inverted one.
    fewest_inverted: Parameter<Bits<7>>,
}

impl SignSearch {
    pub fn new(config: &TcConfig) -> Self {
        Self {
            partial: (0..8).map(|_| Register::cleared(4)).collect(),
            start_sequence: Parameter::sequence(start_sequence(config)),
            most_errors: Parameter::number(LDPC_START_ERRORS),
            fewest_inverted: Parameter::number(64 - LDPC_START_ERRORS),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for SignSearch {
    fn update(&mut self) {
        if self.valid.val() {
            self.window.d.next = self.window.q.val().shifted_in(self.is_one.val());
        }
        if !self.active.val() {
            self.seen.d.next = 0.into();
        } else if self.valid.val() & !self.seen.q.val().get_bit(6) {
            self.seen.d.next = self.seen.q.val() + 1;
        }
        self.moved.d.next = self.moved.q.val().shifted_in(self.valid.val());
        self.errors.next = self.window.q.val() ^ self.start_sequence.val();
        self.total.d.next = 0.into();
        for i in 0..self.partial.len() {
            self.partial[i].d.next = 0.into();
            for j in 0..8 {
                self.partial[i].d.next = self.partial[i].d.val()
                    + bits::<7>(0).replace_bit(0, self.errors.val().get_bit(8 * i + j));
            }
            self.total.d.next = self.total.d.val() + self.partial[i].q.val();
        }
        self.matched.d.next = self.moved.q.val().get_bit(2)
            & self.seen.q.val().get_bit(6)
            & ((self.total.q.val() <= self.most_errors.val())
                | (self.total.q.val() >= self.fewest_inverted.val()));
        self.found.next = self.matched.q.val();
    }
}
