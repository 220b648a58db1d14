//! The order in which encoder b reads a frame.

use crate::prelude::*;
use spacelink_model::internal::coding::turbo::{ODD_OFFSET, PRIMES};

/// Gives the permutation of CCSDS 131.0-B-5 6.3 one step after another, with additions only.
///
/// With m for whether the step is odd, the bit is 2 t + 1 - m of octet c = (p j + 21 m) mod k2, where k2 is the
/// frame's length in octets. Each time j has gone round, which is when c is zero again, t takes its next value
/// of 1, 0, 3 and 2, and so chooses another prime p.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Permutation {
    /// Takes a step.
    pub step: Signal<In, Bit>,
    /// This step is odd.
    pub is_odd: Signal<In, Bit>,
    /// Goes back to the first step.
    pub restart: Signal<In, Bit>,
    /// The place of this step's bit in the frame.
    pub place: Signal<Out, Count>,
    /// The octet, c.
    octet: Register<Count>,
    /// How many times j has gone round. With its lowest bit inverted, that is t.
    round: Register<Bits<2>>,
    /// How far the next step's octet is.
    stride: Signal<Local, Bits<5>>,
    /// That octet, before it is brought into the frame.
    further: Signal<Local, Count>,
    /// The same less k2. Its highest bit says that it is negative.
    wrapped: Signal<Local, Count>,
    /// k2.
    frame_octets: Parameter<Count>,
    /// From an even step to the next.
    even_stride: Parameter<Bits<5>>,
    /// From an odd step to the next, in this round: its prime less 21.
    odd_stride: Vec<Parameter<Bits<5>>>,
    sign: Constant<Count>,
}

impl Permutation {
    pub fn new(octets: usize) -> Self {
        // The sum of an octet and a stride is less than the next power of two, at each of the four lengths.
        let bits = bits_for(octets + PRIMES[3] - ODD_OFFSET);
        Self {
            place: narrow(bits + 3),
            octet: Register::cleared(bits),
            further: narrow(bits),
            wrapped: narrow(bits + 1),
            frame_octets: Parameter::number(octets),
            even_stride: Parameter::code(ODD_OFFSET),
            odd_stride: (0..4).map(|round| Parameter::code(PRIMES[round ^ 1] - ODD_OFFSET)).collect(),
            sign: constant(bits),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Permutation {
    fn update(&mut self) {
        self.place.next = (self.octet.q.val() << 3)
            | bits_of([self.round.q.val().get_bit(1), !self.round.q.val().get_bit(0), !self.is_odd.val()])
                .get_bits::<32>(0);
        self.stride.next = self.even_stride.val();
        for i in 0..4 {
            if self.is_odd.val() & (self.round.q.val() == i.to_bits::<2>()) {
                self.stride.next = self.odd_stride[i].val();
            }
        }
        self.further.next = self.octet.q.val() + bit_cast::<32, 5>(self.stride.val());
        self.wrapped.next = self.further.val() - self.frame_octets.val();
        if self.restart.val() {
            self.octet.d.next = 0.into();
            self.round.d.next = 0.into();
        } else if self.step.val() {
            self.octet.d.next = self.wrapped.val();
            if self.wrapped.val().get_bit(self.sign.val().index()) {
                self.octet.d.next = self.further.val();
            }
            if self.is_odd.val() & (self.further.val() == self.frame_octets.val()) {
                self.round.d.next = self.round.q.val() + 1;
            }
        }
    }
}
