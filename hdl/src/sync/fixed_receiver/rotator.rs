//! Undoes the rotations and reflections of a QPSK demodulator.

use crate::coding::conv::viterbi::{HARD, Soft};
use crate::parts::phases::Phases;
use crate::prelude::*;

/// Undoes one of six rotations and reflections of I and Q. The symbols are taken as they come, or swapped within the
/// beat, or swapped across two beats, and each order is tried with and without inverting the later symbol. The sync
/// marker then shows the polarity of both.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Rotator {
    /// High for one cycle when a beat is used up.
    pub next_beat: Signal<In, Bit>,
    /// High for one cycle when a hypothesis is given up. The rotation changes once every puncturing phase has been
    /// tried.
    pub next_hypothesis: Signal<In, Bit>,
    /// The beat's earlier symbol.
    pub earlier: Signal<In, Soft>,
    /// The beat's later symbol.
    pub later: Signal<In, Soft>,
    /// The earlier symbol after the rotation.
    pub turned_earlier: Signal<Out, Soft>,
    /// The later symbol after the rotation.
    pub turned_later: Signal<Out, Soft>,
    /// Counts the puncturing phases that have been tried under this rotation.
    phase: Phases,
    /// Counts the rotations. Bit 0 of the count inverts the later symbol, and the bits above it choose the order.
    rotation: Phases,
    /// The later symbol of the previous beat.
    previous: Register<Soft>,
    /// The later symbol in the chosen order, before the inversion.
    swapped: Signal<Local, Soft>,
}

impl Rotator {
    pub fn new(phases: usize) -> Self {
        Self { phase: Phases::new(phases, 0), rotation: Phases::new(6, 0), ..Self::default() }
    }
}

#[kernel]
impl Logic for Rotator {
    fn update(&mut self) {
        self.phase.step.next = self.next_hypothesis.val();
        self.phase.cut.next = false;
        self.phase.restart.next = false;
        self.rotation.step.next = self.next_hypothesis.val() & self.phase.ending.val();
        self.rotation.cut.next = false;
        self.rotation.restart.next = false;
        if self.next_beat.val() {
            self.previous.d.next = self.later.val();
        }
        self.turned_earlier.next = self.earlier.val();
        self.swapped.next = self.later.val();
        if self.rotation.index.val().get_bit(1) {
            self.turned_earlier.next = self.later.val();
            self.swapped.next = self.earlier.val();
        } else if self.rotation.index.val().get_bit(2) {
            self.swapped.next = self.previous.q.val();
        }
        self.turned_later.next = self
            .swapped
            .val()
            .replace_bit(HARD, self.swapped.val().get_bit(HARD) ^ self.rotation.index.val().get_bit(0));
    }
}
