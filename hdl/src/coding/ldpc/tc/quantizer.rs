//! Quantizes soft symbols to the channel values of the LDPC decoder.

use super::{SIGN, Value};
use crate::prelude::*;

/// Converts a soft symbol to a sign and a 5-bit magnitude. The magnitude is the symbol's absolute value divided by 4,
/// rounded to the nearest integer with halves away from zero, and saturated at 31.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Quantizer {
    /// A soft symbol, in two's complement.
    pub symbol: Signal<In, Bits<8>>,
    /// The quantized symbol. Bit 5 is the sign, set for negative, and bits 4 to 0 are the magnitude.
    pub value: Signal<Out, Value>,
    /// The symbol if it is not negative, and its ones' complement if it is negative.
    folded: Signal<Local, Bits<8>>,
    /// High if the rounded magnitude, before saturation, is one more than `folded` / 4 rounded down.
    rounds_up: Signal<Local, Bit>,
    /// The rounded and saturated magnitude.
    magnitude: Signal<Local, Bits<5>>,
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
        self.magnitude.next = self.folded.val().get_bits::<5>(2);
        if self.rounds_up.val() & !self.folded.val().get_bits::<5>(2).all() {
            self.magnitude.next = self.magnitude.val() + 1;
        }
        self.value.next =
            bit_cast::<6, 5>(self.magnitude.val()).replace_bit(SIGN, self.symbol.val().get_bit(7));
    }
}
