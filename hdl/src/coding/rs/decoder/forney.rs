//! The error values.

use super::super::field::product;
use super::multiplier::{Multiplier, Symbol, matrix_of_factor, to_channel};
use crate::parts::linear::Linear;
use crate::prelude::*;
use spacelink_model::config::Basis;

/// Computes the value of an error by Forney's formula: the error evaluator, divided by the error locator's terms of odd
/// degree. The outputs follow the inputs by three steps.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Forney {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// High for a codeword's first position.
    pub is_first: Signal<In, Bit>,
    /// High if the position has an error.
    pub is_root: Signal<In, Bit>,
    /// The sum of the locator's terms of odd degree.
    pub odd_terms: Signal<In, Symbol>,
    /// The value of the error evaluator.
    pub evaluator: Signal<In, Symbol>,
    /// `is_first`, in step with `error`.
    pub was_first: Signal<Out, Bit>,
    /// `is_root`, in step with `error`.
    pub was_root: Signal<Out, Bit>,
    /// The octet to add to the received one, in the basis of the channel. It is zero if the position has no error.
    pub error: Signal<Out, Symbol>,
    to_matrix: Linear<8, 64>,
    multiplier: Multiplier,
    to_channel: Optional<Linear<8, 8>>,
    /// The inverse of `odd_terms`.
    inverse: Register<Symbol>,
    /// The matrix of the multiplication by `evaluator`.
    numerator: Register<Bits<64>>,
    /// The error, in the basis of the channel.
    correction: Register<Symbol>,
    /// `is_first`, delayed by one, two and three steps.
    firsts: Register<Bits<3>>,
    /// `is_root`, delayed by one, two and three steps.
    roots: Register<Bits<3>>,
    /// The inverse of `odd_terms`, from the tables.
    looked_up: Signal<Local, Symbol>,
    /// One bit of the inverse of each element of GF(256).
    inverse_bit: Vec<Parameter<Bits<256>>>,
}

impl Forney {
    pub fn new(basis: Basis) -> Self {
        let inverse = |element: u8| (0..=255).find(|&other| product(element, other) == 1).unwrap_or_default();
        let inverses: Vec<u8> = (0..=255).map(inverse).collect();
        let table = |bit: u8| Parameter::table(inverses.iter().map(|inverse| (inverse >> bit) & 1 == 1));
        Self {
            to_matrix: matrix_of_factor(),
            to_channel: to_channel(basis),
            inverse_bit: (0..8).map(table).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Forney {
    fn update(&mut self) {
        self.looked_up.next = 0.into();
        for i in 0..8 {
            self.looked_up.next = self
                .looked_up
                .val()
                .replace_bit(i, self.inverse_bit[i].val().get_bit(self.odd_terms.val().index()));
        }
        self.to_matrix.x.next = self.evaluator.val();
        self.multiplier.step.next = self.step.val();
        self.multiplier.clears.next = false;
        self.multiplier.matrix.next = self.numerator.q.val();
        self.multiplier.x.next = self.inverse.q.val();
        if self.to_channel.is_built() {
            self.to_channel.x.next = self.multiplier.y.val();
        }
        if self.step.val() {
            self.firsts.d.next = self.firsts.q.val().shifted_in(self.is_first.val());
            self.roots.d.next = self.roots.q.val().shifted_in(self.is_root.val());
            self.inverse.d.next = self.looked_up.val();
            self.numerator.d.next = self.to_matrix.y.val();
        }
        if self.step.val() & !self.roots.q.val().get_bit(1) {
            self.correction.d.next = 0.into();
        } else if self.step.val() {
            self.correction.d.next = self.multiplier.y.val();
            if self.to_channel.is_built() {
                self.correction.d.next = self.to_channel.y.val();
            }
        }
        self.was_first.next = self.firsts.q.val().get_bit(2);
        self.was_root.next = self.roots.q.val().get_bit(2);
        self.error.next = self.correction.q.val();
    }
}
