//! The turbo interleaver: the order in which component encoder b reads the bits of a frame.

use crate::prelude::*;
use spacelink_model::internal::coding::turbo::{ODD_OFFSET, PRIMES};

/// Generates the turbo code's permutation (CCSDS 131.0-B-5 6.3) one step at a time, using only additions.
///
/// Let k2 be the frame length in octets, m be 1 in odd steps and 0 in even steps, and j count the pairs of steps modulo
/// k2. A step reads bit 2 t + 1 - m of octet c = (p j + 21 m) mod k2, where bit 0 is the first bit of the octet. Each
/// time j wraps, c returns to zero and t takes the next value in the sequence 1, 0, 3, 2. The value of t selects the
/// prime p.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Permutation {
    /// Advances to the next step.
    pub step: Signal<In, Bit>,
    /// High if the number of the current step, counted from 0, is odd.
    pub is_odd: Signal<In, Bit>,
    /// Returns to the first step.
    pub restart: Signal<In, Bit>,
    /// The index within the frame of the bit that the current step reads.
    pub bit_index: Signal<Out, Count>,
    /// The index c of the octet that the current step reads.
    octet: Register<Count>,
    /// The number of times that j has wrapped. Inverting bit 0 of this count gives t.
    round: Register<Bits<2>>,
    /// The distance in octets from the current step's octet to the next step's octet.
    stride: Signal<Local, Bits<5>>,
    /// The index of the next step's octet, before it is reduced modulo the frame length.
    unwrapped: Signal<Local, Count>,
    /// `unwrapped` minus the frame length in octets. The highest bit is set if the result is negative.
    wrapped: Signal<Local, Count>,
    /// The frame length in octets, k2.
    frame_octets: Parameter<Count>,
    /// The distance in octets from an even step to the next step.
    even_stride: Parameter<Bits<5>>,
    /// The distance in octets from an odd step to the next step, for one value of `round`: the prime p minus 21.
    odd_stride: Vec<Parameter<Bits<5>>>,
    sign: Constant<Count>,
}

impl Permutation {
    pub fn new(octets: usize) -> Self {
        // At each of the four frame lengths, an octet index plus a stride stays below the next power of two above the
        // frame length.
        let bits = bits_for(octets + PRIMES[3] - ODD_OFFSET);
        Self {
            bit_index: narrow(bits + 3),
            octet: Register::cleared(bits),
            unwrapped: narrow(bits),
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
        self.bit_index.next = (self.octet.q.val() << 3)
            | bits_of([self.round.q.val().get_bit(1), !self.round.q.val().get_bit(0), !self.is_odd.val()])
                .get_bits::<32>(0);
        self.stride.next = self.even_stride.val();
        for i in 0..4 {
            if self.is_odd.val() & (self.round.q.val() == i.to_bits::<2>()) {
                self.stride.next = self.odd_stride[i].val();
            }
        }
        self.unwrapped.next = self.octet.q.val() + bit_cast::<32, 5>(self.stride.val());
        self.wrapped.next = self.unwrapped.val() - self.frame_octets.val();
        if self.restart.val() {
            self.octet.d.next = 0.into();
            self.round.d.next = 0.into();
        } else if self.step.val() {
            self.octet.d.next = self.wrapped.val();
            if self.wrapped.val().get_bit(self.sign.val().index()) {
                self.octet.d.next = self.unwrapped.val();
            }
            if self.is_odd.val() & (self.unwrapped.val() == self.frame_octets.val()) {
                self.round.d.next = self.round.q.val() + 1;
            }
        }
    }
}
