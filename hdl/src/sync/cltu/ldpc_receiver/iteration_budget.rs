//! The account that holds the receiver to `clocks-per-symbol`.

use crate::prelude::*;
use spacelink_model::internal::sync::cltu::iteration_budget::{MOST_DEBT, Prices};

/// A change of the debt, in two's complement.
type Change = Bits<12>;

/// The symbols that have arrived during decoding and are not yet made up for. At most one of the
/// inputs is active in a clock, and the outputs follow two clocks later.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Debt {
    /// The decoder starts on a word.
    pub word_begins: Signal<In, Bit>,
    /// It starts one more iteration.
    pub iteration_begins: Signal<In, Bit>,
    /// A symbol leaves the buffer.
    pub symbol_leaves: Signal<In, Bit>,
    /// One word does, or two.
    pub words_leave: Signal<In, Bits<2>>,
    /// There is time for one more iteration.
    pub may_iterate: Signal<Out, Bit>,
    /// There is room to keep a word for a second search.
    pub may_keep: Signal<Out, Bit>,
    /// The debt.
    owed: Register<Count>,
    /// `may_keep` and `may_iterate`.
    below: Register<Bits<2>>,
    /// What this clock adds to it, in two's complement.
    change: Signal<Local, Change>,
    /// The debt with that.
    sum: Signal<Local, Change>,
    /// The symbols that arrive during a word and its first iteration.
    word_price: Parameter<Change>,
    /// The symbols that arrive during an iteration.
    iteration_price: Parameter<Change>,
    /// The negative of the number of symbols in a codeword, in two's complement.
    minus_one_word: Parameter<Change>,
    /// The negative of the number of symbols in two codewords, in two's complement.
    minus_two_words: Parameter<Change>,
    /// The debt from which no further iteration begins.
    iterating_limit: Parameter<Count>,
    /// The debt from which no word is kept.
    keeping_limit: Parameter<Count>,
}

impl Debt {
    pub fn new(prices: Prices, length: usize) -> Self {
        Self {
            owed: Register::counter(MOST_DEBT),
            word_price: Parameter::number(prices.word),
            iteration_price: Parameter::number(prices.iteration),
            minus_one_word: Parameter::pattern(12, length.wrapping_neg()),
            minus_two_words: Parameter::pattern(12, (2 * length).wrapping_neg()),
            iterating_limit: Parameter::number(prices.iterating_limit()),
            keeping_limit: Parameter::number(prices.keeping_limit()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Debt {
    fn update(&mut self) {
        if self.word_begins.val() {
            self.change.next = self.word_price.val();
        } else if self.iteration_begins.val() {
            self.change.next = self.iteration_price.val();
        } else if self.symbol_leaves.val() {
            self.change.next = !bits::<12>(0);
        } else if self.words_leave.val().get_bit(0) {
            self.change.next = self.minus_one_word.val();
        } else if self.words_leave.val().get_bit(1) {
            self.change.next = self.minus_two_words.val();
        } else {
            self.change.next = 0.into();
        }
        self.sum.next = bit_cast::<12, 32>(self.owed.q.val()) + self.change.val();
        self.owed.d.next = bit_cast::<32, 12>(self.sum.val());
        if self.sum.val().get_bit(11) {
            self.owed.d.next = 0.into();
        }
        self.below.d.next = bits_of([
            self.owed.q.val() < self.keeping_limit.val(),
            self.owed.q.val() < self.iterating_limit.val(),
        ]);
        self.may_iterate.next = self.below.q.val().get_bit(0);
        self.may_keep.next = self.below.q.val().get_bit(1);
    }
}
