//! Keeps silence from decoding as a codeblock of zeros.

use crate::coding::conv::viterbi::Soft;
use crate::prelude::*;
use spacelink_model::internal::sync::fixed_receiver::{COUNTER_BITS, SILENT_STEPS};

/// Replaces a silent input by a weak pattern that no code takes for a codeword. Silence would otherwise decode as
/// zeros, and zeros are a valid codeblock.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Dither {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// The step's first symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    pub first: Signal<In, Soft>,
    /// The magnitude of the step's second symbol.
    pub second_magnitude: Signal<In, Bits<3>>,
    /// `first`, or the pattern's symbol during a silence.
    pub dithered: Signal<Out, Soft>,
    /// The number of steps in a row without any magnitude. The pattern is the parity of this count.
    silent_steps: Register<Count>,
    /// High once the silence has lasted long enough.
    is_silent: Register<Bit>,
    /// High if neither symbol has any magnitude.
    is_erased: Signal<Local, Bit>,
    /// The number of steps without any magnitude after which the input counts as silent.
    shortest_silence: Parameter<Count>,
}

impl Dither {
    pub fn new() -> Self {
        Self {
            silent_steps: Register::cleared(COUNTER_BITS),
            shortest_silence: Parameter::number(SILENT_STEPS.into()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Dither {
    fn update(&mut self) {
        self.is_erased.next = !(self.first.val().get_bits::<3>(0) | self.second_magnitude.val()).any();
        self.dithered.next = self.first.val();
        if self.is_silent.q.val() & self.is_erased.val() {
            self.dithered.next = bits_of([self.silent_steps.q.val().xor(), false, false, true]);
        }
        if self.step.val() & !self.is_erased.val() {
            self.silent_steps.d.next = 0.into();
            self.is_silent.d.next = false;
        } else if self.step.val() {
            self.silent_steps.d.next = self.silent_steps.q.val() + 1;
            self.is_silent.d.next =
                self.is_silent.q.val() | self.silent_steps.q.val().reaches(self.shortest_silence.val());
        }
    }
}
