//! The account that holds the receiver to `clocks-per-symbol`.

use crate::signal::{Count, constant};
use crate::storage::Register;
use rust_hdl::prelude::*;
use spacelink_model::tc::ldpc::pace::{MOST_DEBT, Prices};

/// A change of the debt, in two's complement.
type Change = Bits<12>;

/// The symbols that have arrived during decoding and are not yet made up for. At most one of the
/// inputs is active in a clock, and the outputs follow two clocks later.
#[derive(LogicBlock)]
pub(super) struct Debt {
    pub word_begins: Signal<In, Bit>,
    pub iteration_begins: Signal<In, Bit>,
    /// A symbol leaves the buffer, or one word or two do.
    pub symbol_leaves: Signal<In, Bit>,
    pub words_leave: Signal<In, Bits<2>>,
    pub may_iterate: Signal<Out, Bit>,
    pub may_keep: Signal<Out, Bit>,
    owed: Register<Count>,
    below: Register<Bits<2>>,
    change: Signal<Local, Change>,
    sum: Signal<Local, Change>,
    word_price: Constant<Change>,
    iteration_price: Constant<Change>,
    less_one_word: Constant<Change>,
    less_two_words: Constant<Change>,
    iterating_limit: Constant<Count>,
    keeping_limit: Constant<Count>,
}

impl Debt {
    pub fn new(prices: Prices, length: usize) -> Self {
        Self {
            word_begins: Signal::default(),
            iteration_begins: Signal::default(),
            symbol_leaves: Signal::default(),
            words_leave: Signal::default(),
            may_iterate: Signal::default(),
            may_keep: Signal::default(),
            owed: Register::counter(MOST_DEBT),
            below: Register::default(),
            change: Signal::default(),
            sum: Signal::default(),
            word_price: constant(prices.word),
            iteration_price: constant(prices.iteration),
            less_one_word: constant((1 << 12) - length),
            less_two_words: constant((1 << 12) - 2 * length),
            iterating_limit: constant(prices.iterating_limit()),
            keeping_limit: constant(prices.keeping_limit()),
        }
    }
}

impl Logic for Debt {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("debt: Counts in symbols how far decoding has fallen behind the radio.");
        if self.word_begins.val() {
            self.change.next = self.word_price.val();
        } else if self.iteration_begins.val() {
            self.change.next = self.iteration_price.val();
        } else if self.symbol_leaves.val() {
            self.change.next = !bits::<12>(0);
        } else if self.words_leave.val().get_bit(0) {
            self.change.next = self.less_one_word.val();
        } else if self.words_leave.val().get_bit(1) {
            self.change.next = self.less_two_words.val();
        } else {
            self.change.next = 0.into();
        }
        self.sum.next = bit_cast::<12, 32>(self.owed.q.val()) + self.change.val();
        self.owed.d.next = bit_cast::<32, 12>(self.sum.val());
        if self.sum.val().get_bit(11) {
            self.owed.d.next = 0.into();
        }
        self.below.d.next = bits::<2>(0)
            .replace_bit(0, self.owed.q.val() < self.iterating_limit.val())
            .replace_bit(1, self.owed.q.val() < self.keeping_limit.val());
        self.may_iterate.next = self.below.q.val().get_bit(0);
        self.may_keep.next = self.below.q.val().get_bit(1);
    }
}
