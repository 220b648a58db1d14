//! Soft symbols to channel values.

use super::{SIGN, Value};
use crate::prelude::*;

/// Gives a soft symbol a sign and five bits of magnitude: a quarter of it, rounded away from zero at the
/// half, and at most 31.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Quantizer {
    /// A soft symbol, in two's complement.
    pub symbol: Signal<In, Bits<8>>,
    /// Its sign above its magnitude.
    pub value: Signal<Out, Value>,
    /// The symbol, or its complement if it is negative.
    folded: Signal<Local, Bits<8>>,
    /// The bits that are dropped come to a half or more.
    rounds_up: Signal<Local, Bit>,
    /// The magnitude.
    size: Signal<Local, Bits<5>>,
}

#[kernel]
impl Logic for Quantizer {
    fn update(&mut self) {
        if self.symbol.val().get_bit(7) {
            self.folded.next = !self.symbol.val();
            self.rounds_up.next = !self.symbol.val().get_bits::<2>(0).all();
        } else {
            self.folded.next = self.symbol.val();
            self.rounds_up.next = self.symbol.val().get_bit(1);
        }
        self.size.next = self.folded.val().get_bits::<5>(2);
        if self.rounds_up.val() & !self.folded.val().get_bits::<5>(2).all() {
            self.size.next = self.size.val() + 1;
        }
        self.value.next = bit_cast::<6, 5>(self.size.val()).replace_bit(SIGN, self.symbol.val().get_bit(7));
    }
}
