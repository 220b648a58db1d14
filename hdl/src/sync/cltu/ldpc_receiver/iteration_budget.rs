//! Limits the LDPC decoder's iterations, so that the receiver keeps up with the rate in `clocks-per-symbol`.

use crate::prelude::*;
use spacelink_model::internal::sync::cltu::iteration_budget::{MOST_DEBT, Prices};

/// An amount that is added to the debt, in symbols and in two's complement.
type Change = Bits<12>;

/// Limits the decoder's iterations, so that the receiver keeps up with the symbol rate.
///
/// The block counts a debt, in symbols. Each word and each iteration adds the symbols that arrive while it is
/// decoded. Each symbol that leaves the buffer subtracts one, down to zero. At most one input is active in a cycle,
/// and the outputs follow two cycles later.
#[derive(LogicBlock, Described, Default)]
pub(super) struct IterationBudget {
    /// High for one cycle when the decoder starts on a word.
    pub word_begins: Signal<In, Bit>,
    /// High for one cycle when the decoder starts a further iteration on the same word.
    pub iteration_begins: Signal<In, Bit>,
    /// High for one cycle when one symbol is released from the buffer.
    pub symbol_leaves: Signal<In, Bit>,
    /// The number of words (0, 1 or 2) that are released from the buffer in this cycle.
    pub words_leave: Signal<In, Bits<2>>,
    /// High if there is time for one more iteration.
    pub may_iterate: Signal<Out, Bit>,
    /// High if the buffer has room to keep an accepted word, so that it can be searched for a start sequence later.
    pub may_keep: Signal<Out, Bit>,
    /// The debt: the number of symbols that arrived during decoding, less those released from the buffer since.
    debt: Register<Count>,
    /// Bit 0: the debt is below the limit for iterating. Bit 1: the debt is below the limit for keeping a word.
    below_limit: Register<Bits<2>>,
    /// The amount that is added to the debt in this cycle, in symbols and in two's complement.
    change: Signal<Local, Change>,
    /// The debt plus `change`, before a negative result is clamped to zero.
    sum: Signal<Local, Change>,
    /// The number of symbols that arrive while a word is processed with one iteration.
    word_cost: Parameter<Change>,
    /// The number of symbols that arrive during one iteration.
    iteration_cost: Parameter<Change>,
    /// The negative of the number of symbols in a codeword, in two's complement.
    minus_one_word: Parameter<Change>,
    /// The negative of the number of symbols in two codewords, in two's complement.
    minus_two_words: Parameter<Change>,
    /// No further iteration begins while the debt is at or above this number of symbols.
    iterating_limit: Parameter<Count>,
    /// No accepted word is kept in the buffer while the debt is at or above this number of symbols.
    keeping_limit: Parameter<Count>,
}

impl IterationBudget {
    pub fn new(prices: Prices, length: usize) -> Self {
        Self {
            debt: Register::counter(MOST_DEBT),
            word_cost: Parameter::number(prices.word),
            iteration_cost: Parameter::number(prices.iteration),
            minus_one_word: Parameter::pattern(12, length.wrapping_neg()),
            minus_two_words: Parameter::pattern(12, (2 * length).wrapping_neg()),
            iterating_limit: Parameter::number(prices.iterating_limit()),
            keeping_limit: Parameter::number(prices.keeping_limit()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for IterationBudget {
    fn update(&mut self) {
        if self.word_begins.val() {
            self.change.next = self.word_cost.val();
        } else if self.iteration_begins.val() {
            self.change.next = self.iteration_cost.val();
        } else if self.symbol_leaves.val() {
            self.change.next = !bits::<12>(0);
        } else if self.words_leave.val().get_bit(0) {
            self.change.next = self.minus_one_word.val();
        } else if self.words_leave.val().get_bit(1) {
            self.change.next = self.minus_two_words.val();
        } else {
            self.change.next = 0.into();
        }
        self.sum.next = bit_cast::<12, 32>(self.debt.q.val()) + self.change.val();
        self.debt.d.next = bit_cast::<32, 12>(self.sum.val());
        if self.sum.val().get_bit(11) {
            self.debt.d.next = 0.into();
        }
        self.below_limit.d.next = bits_of([
            self.debt.q.val() < self.keeping_limit.val(),
            self.debt.q.val() < self.iterating_limit.val(),
        ]);
        self.may_iterate.next = self.below_limit.q.val().get_bit(0);
        self.may_keep.next = self.below_limit.q.val().get_bit(1);
    }
}
