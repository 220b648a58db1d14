//! Soft symbols to channel values.

use super::Value;
use rust_hdl::prelude::*;

/// A quarter of the symbol, rounded away from zero at the half, and at most 31.
#[derive(LogicBlock, Default)]
pub(super) struct Quantizer {
    pub symbol: Signal<In, Bits<8>>,
    pub value: Signal<Out, Value>,
    folded: Signal<Local, Bits<8>>,
    rounds_up: Signal<Local, Bit>,
    size: Signal<Local, Bits<5>>,
}

impl Logic for Quantizer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("quantizer: Gives a soft symbol a sign and five bits of magnitude.");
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
        self.value.next = bit_cast::<6, 5>(self.size.val()).replace_bit(5, self.symbol.val().get_bit(7));
    }
}
