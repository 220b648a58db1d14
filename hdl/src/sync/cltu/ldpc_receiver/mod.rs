//! The CLTU reception logic for the LDPC codes (231.0-B-3 5.3).

mod correlator;
mod iteration_budget;
mod scanner;
mod start_prefilter;
mod symbol_buffer;

use super::delivery::{Delivery, Output};
use super::status::{Reasons, Status};
use crate::coding::ldpc::tc::decoder::MinSum;
use crate::coding::ldpc::tc::{SIGN, Value};
use crate::coding::randomizer::tc::BitRandomizer;
use crate::parts::stream::{Source, SymbolSink};
use crate::prelude::*;
use correlator::Correlator;
use iteration_budget::IterationBudget;
use spacelink_model::config::{LdpcIssue, TcConfig};
use spacelink_model::internal::coding::ldpc::tc::{Ldpc, TAIL_SHARE_LOG2};
use spacelink_model::internal::sync::cltu::iteration_budget::{Prices, suspect_iterations};
use spacelink_model::tc::tail_sequence;
use symbol_buffer::SymbolBuffer;

codes! {
    /// The states of the receiver during one pass over the symbol buffer, in the order in which they occur.
    Steps: "step_", 3 {
        /// The counters, the correlator and the decoder are cleared for a new pass.
        begin = 0,
        /// Symbols are read from the buffer, either to search for a start sequence or to load one word.
        read = 1,
        /// The tail correlator adds the word's last symbols to its sums.
        correlate = 2,
        /// The tail correlator compares its sums with the thresholds.
        compare = 3,
        /// The tail correlator's result is ready. The CLTU ends if the word is the tail sequence.
        check_tail = 4,
        /// The decoder iterates.
        decode = 5,
        /// The information bits of an accepted word are sent to the output.
        deliver = 6,
        /// The finished words are released from the symbol buffer.
        release = 7,
    }
}

/// The CLTU reception logic for the LDPC codes (CCSDS 231.0-B-3 5.3). The receiver reads the buffered symbols in
/// passes: one pass to search for a start sequence, and then one pass for each word of the CLTU. A word is a block
/// of symbols as long as a codeword.
///
/// A rejected word stays in the buffer, so that the search resumes at its first symbol (event E4). An accepted word
/// also stays if it needed correction or if a start sequence ends in it, until the next word is accepted too. Such
/// a word may not be a codeword at all, but idle bits followed by the beginning of the next CLTU.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct LdpcReceiver {
    /// High while the radio has bit lock.
    pub channel_active: Signal<In, Bit>,
    /// The received soft symbols.
    pub s_axis: SymbolSink,
    /// The decoded data of each CLTU.
    pub m_axis: Source,
    pub status: Status,
    /// High while the buffer holds all the symbols of the current word. During a search, the current word is the
    /// one that the search may find next.
    pub has_word: Signal<Out, Bit>,
    /// The number of symbols that have arrived after the current word; valid while `has_word` is high.
    pub newer_symbols: Signal<Out, Count>,
    buffer: SymbolBuffer,
    tail_check: Optional<Correlator>,
    budget: Optional<IterationBudget>,
    randomizer: BitRandomizer,
    decoder: MinSum,
    delivery: Delivery,
    /// The state of the current pass over the symbol buffer.
    step: Register<Bits<3>>,
    /// High inside a CLTU: the standard's state S3, DECODE.
    decoding: Register<Bit>,
    /// High if the start sequence of the latest CLTU was received inverted.
    polarity: Register<Bit>,
    /// In a CLTU, the number of symbols of the current word that have been read. In a search, the number read since
    /// the search began or since the last break in the stream, saturating at 63.
    symbol_count: Register<Count>,
    /// High if the buffer gave a symbol of a word in the previous cycle.
    held: Register<Bit>,
    /// The soft value that the buffer gave in the previous cycle; valid while `held` is high.
    held_value: Register<Value>,
    /// Bit 0: every symbol of this word so far was at positive full scale. Bit 1: every symbol was at negative full
    /// scale. A word that is saturated throughout in either way is rejected.
    saturated: Register<Bits<2>>,
    /// High if a start sequence ends inside the current word.
    suspect: Register<Bit>,
    /// High if the previous word is still in the buffer.
    kept: Register<Bit>,
    /// The number of words (0, 1 or 2) that are released from the buffer in this cycle.
    used_words: Register<Bits<2>>,
    /// The number of codewords accepted in this CLTU so far.
    codewords: Register<Count>,
    /// The value of the `state` output: 0 inactive, 1 search, 2 decode.
    reported_state: Register<Bits<2>>,
    /// High for one cycle when a codeword has been accepted.
    passed: Register<Bit>,
    /// High if the current word has needed more than one iteration.
    was_corrected: Register<Bit>,
    /// High for one cycle when a CLTU has ended.
    ended: Register<Bit>,
    /// The code for why the CLTU ended; valid while `ended` is high.
    reason: Register<Bits<3>>,
    /// High while the receiver has read every buffered symbol and is waiting for more.
    starved: Register<Bit>,
    /// The number of buffered symbols after the current word, in two's complement. The number is negative while the
    /// word is incomplete.
    surplus: Register<Bits<12>>,
    /// The break in the stream that the pass has reached. Bit 0: the channel was lost. Bit 1: symbols were dropped.
    breaks: Signal<Local, Bits<2>>,
    /// High if the current word matches the tail sequence.
    is_tail: Signal<Local, Bit>,
    /// High if the decoder must stop after the iteration that is in progress.
    last_iteration: Signal<Local, Bit>,
    /// High if the current word is to stay in the buffer after it has been accepted.
    keep: Signal<Local, Bit>,
    /// The tail sequence, with its first symbol highest.
    tail_sequence: Parameter<Bits<128>>,
    /// The iteration limit for a word in which a start sequence ends.
    suspect_iterations: Parameter<Bits<8>>,
    /// True if whole codewords are randomized (231.0-B-4), so that symbols are derandomized before decoding.
    randomizes_codewords: Constant<Bit>,
    /// The index of the last symbol of a word.
    last_symbol: Parameter<Count>,
    /// The number of symbols in a word.
    word_symbols: Parameter<Bits<12>>,
    /// The maximum number of codewords in a CLTU.
    most_codewords: Parameter<Count>,
    steps: Steps,
    reasons: Reasons,
}

impl LdpcReceiver {
    pub fn new(code: &Ldpc, config: &TcConfig, output: Output) -> Self {
        let tail = tail_sequence(config);
        Self {
            s_axis: SymbolSink::new(8),
            m_axis: Source::new(output.width()),
            status: Status::new(true),
            has_word: narrow((output == Output::Bits).into()),
            newer_symbols: narrow(if output == Output::Bits { 11 } else { 0 }),
            surplus: Register::reset_to(12, 0x800.into()),
            word_symbols: Parameter::number(code.length()),
            buffer: SymbolBuffer::new(config),
            tail_check: Optional::when(!tail.is_empty(), || {
                Correlator::new(1, 8 * tail.len(), TAIL_SHARE_LOG2)
            }),
            budget: Prices::of(code, config).map(|prices| IterationBudget::new(prices, code.length())).into(),
            randomizer: BitRandomizer::new(),
            decoder: MinSum::new(code, config),
            delivery: Delivery::new(config.ldpc_issue() == LdpcIssue::B3, output),
            symbol_count: Register::counter(code.length() - 1),
            held_value: Register::data(6),
            codewords: Register::counter(config.max_codewords()),
            tail_sequence: Parameter::sequence(tail),
            suspect_iterations: Parameter::number(suspect_iterations(config)),
            randomizes_codewords: Constant::new(config.ldpc_issue() == LdpcIssue::B4),
            last_symbol: Parameter::number(code.length() - 1),
            most_codewords: Parameter::number(config.max_codewords()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for LdpcReceiver {
    fn update(&mut self) {
        self.buffer.channel_active.next = self.channel_active.val();
        self.buffer.symbol.next = self.s_axis.tdata.val();
        self.buffer.symbol_valid.next = self.s_axis.tvalid.val();
        self.buffer.passing.next = self.step.q.val() == self.steps.read.val();
        self.buffer.searching.next = !self.decoding.q.val();
        self.buffer.skip_word.next = self.kept.q.val();
        self.buffer.used_words.next = self.used_words.q.val();

        self.is_tail.next = false;
        if self.tail_check.is_built() {
            self.tail_check.clear.next = self.step.q.val() == self.steps.begin.val();
            self.tail_check.valid.next = self.buffer.valid.val();
            self.tail_check.value[0].next = self.buffer.value.val().replace_bit(
                SIGN,
                (self.buffer.value.val().get_bit(SIGN) ^ self.polarity.q.val())
                    == self
                        .tail_sequence
                        .val()
                        .get_bit((!self.symbol_count.q.val()).get_bits::<7>(0).index()),
            );
            self.is_tail.next = self.tail_check.matched.val().get_bit(0);
        }
        self.held.d.next = self.buffer.valid.val() & self.decoding.q.val();
        self.held_value.d.next = self.buffer.value.val();
        if self.step.q.val() == self.steps.begin.val() {
            self.saturated.d.next = 3.into();
            self.suspect.d.next = false;
        } else {
            if self.held.q.val() {
                self.saturated.d.next = self.saturated.q.val()
                    & bits_of([self.held_value.q.val().all(), self.held_value.q.val() == 31]);
            }
            self.suspect.d.next =
                self.suspect.q.val() | (self.buffer.valid.val() & self.buffer.ends_start.val());
        }
        self.randomizer.restart.next = self.step.q.val() == self.steps.begin.val();
        self.randomizer.step.next = self.held.q.val();
        self.decoder.clear.next = self.step.q.val() == self.steps.begin.val();
        self.decoder.valid.next = self.held.q.val();
        self.decoder.value.next = self.held_value.q.val().replace_bit(
            SIGN,
            self.held_value.q.val().get_bit(SIGN)
                ^ self.polarity.q.val()
                ^ (self.randomizes_codewords.val() & self.randomizer.mask.val()),
        );

        self.was_corrected.d.next = (self.decoder.iterations.val() >> 1).any();
        self.last_iteration.next =
            self.suspect.q.val() & self.decoder.iterations.val().reaches(self.suspect_iterations.val());
        self.keep.next = self.was_corrected.q.val() | self.suspect.q.val();
        if self.budget.is_built() {
            self.budget.word_begins.next =
                (self.step.q.val() == self.steps.check_tail.val()) & !self.is_tail.val();
            self.budget.iteration_begins.next = self.decoder.again.val();
            self.budget.symbol_leaves.next = self.buffer.valid.val() & !self.decoding.q.val();
            self.budget.words_leave.next = self.used_words.q.val();
            self.last_iteration.next = self.last_iteration.val() | !self.budget.may_iterate.val();
            self.keep.next = self.keep.val() & self.budget.may_keep.val();
        }
        self.decoder.hurry.next = self.last_iteration.val();

        // A stalled consumer stalls the decoder. Data is lost only when the symbol buffer is full.
        self.decoder.m_axis.tready.next =
            (self.step.q.val() == self.steps.deliver.val()) & !self.delivery.crowded.val();
        self.delivery.valid.next = self.decoder.m_axis.tvalid.val() & self.decoder.m_axis.tready.val();
        self.delivery.data.next = self.decoder.m_axis.tdata.val().get_bit(0);
        self.delivery.open.next = self.decoding.q.val();
        self.delivery.busy.next = false;
        Source::link(&mut self.m_axis, &mut self.delivery.m_axis);

        self.breaks.next = 0.into();
        if self.buffer.valid.val() {
            self.breaks.next = self.buffer.break_before.val();
        } else if self.buffer.starved.val() {
            self.breaks.next = self.buffer.break_after.val();
        }
        self.passed.d.next = false;
        self.ended.d.next = false;
        self.used_words.d.next = 0.into();
        self.kept.d.next = self.kept.q.val() & self.decoding.q.val() & !self.ended.q.val();
        match self.step.q.val() {
            steps::begin => {
                self.symbol_count.d.next = 0.into();
                self.step.d.next = self.steps.read.val();
            }
            steps::read => {
                if !self.decoding.q.val() {
                    self.codewords.d.next = 0.into();
                    // A break in the stream may come just before a start sequence, but not inside one.
                    if self.buffer.valid.val() {
                        if self.breaks.val().any() {
                            self.symbol_count.d.next = 1.into();
                        } else if !self.symbol_count.q.val().get_bits::<6>(0).all() {
                            self.symbol_count.d.next = self.symbol_count.q.val() + 1;
                        } else if self.buffer.ends_start.val() {
                            // Event E3: a start sequence is found.
                            self.decoding.d.next = true;
                            self.polarity.d.next = self.buffer.inverted.val();
                            self.step.d.next = self.steps.begin.val();
                        }
                    }
                } else if self.breaks.val().any() {
                    self.ended.d.next = true;
                    self.reason.d.next = self.reasons.inactive.val();
                    if self.breaks.val().get_bit(1) {
                        self.reason.d.next = self.reasons.overrun.val();
                    }
                    self.step.d.next = self.steps.release.val();
                } else if self.buffer.valid.val() {
                    self.symbol_count.d.next = self.symbol_count.q.val() + 1;
                    if self.symbol_count.q.val() == self.last_symbol.val() {
                        self.step.d.next = self.steps.correlate.val();
                    }
                }
            }
            steps::correlate => {
                self.step.d.next = self.steps.compare.val();
            }
            steps::compare => {
                self.step.d.next = self.steps.check_tail.val();
            }
            steps::check_tail => {
                if self.is_tail.val() {
                    // Event E5: the tail sequence is found.
                    self.ended.d.next = true;
                    self.reason.d.next = self.reasons.tail.val();
                    self.used_words.d.next = bits_of([self.kept.q.val(), !self.kept.q.val()]);
                    self.step.d.next = self.steps.release.val();
                } else {
                    self.step.d.next = self.steps.decode.val();
                }
            }
            steps::decode => {
                // Event E4: the word is rejected. In this state, the decoder's `ready` is high only after an upset.
                if self.saturated.q.val().any()
                    | self.decoder.ready.val()
                    | (self.decoder.m_axis.tvalid.val() & !self.decoder.success.val())
                {
                    self.ended.d.next = true;
                    self.reason.d.next = self.reasons.rejected.val();
                    self.step.d.next = self.steps.release.val();
                } else if self.decoder.m_axis.tvalid.val()
                    & self.codewords.q.val().reaches(self.most_codewords.val())
                {
                    self.ended.d.next = true;
                    self.reason.d.next = self.reasons.too_long.val();
                    self.step.d.next = self.steps.release.val();
                } else if self.decoder.m_axis.tvalid.val() {
                    self.passed.d.next = true;
                    self.codewords.d.next = self.codewords.q.val() + 1;
                    self.step.d.next = self.steps.deliver.val();
                }
            }
            steps::deliver => {
                if !self.decoder.m_axis.tvalid.val() {
                    // Release the previous word if it was kept, and release the current word unless it is to be
                    // kept.
                    self.used_words.d.next =
                        bits_of([self.kept.q.val() & !self.keep.val(), self.kept.q.val() == self.keep.val()]);
                    self.kept.d.next = self.keep.val();
                    self.step.d.next = self.steps.release.val();
                }
            }
            _ => {
                // The only other step is STEP_RELEASE.
                self.decoding.d.next = self.decoding.q.val() & !self.ended.q.val();
                self.step.d.next = self.steps.begin.val();
            }
        }

        // `surplus` holds in the two states between passes, because `backlog` does not yet reflect the released
        // words.
        if (self.step.q.val() != self.steps.release.val()) & (self.step.q.val() != self.steps.begin.val()) {
            self.surplus.d.next = self.buffer.backlog.val().get_bits::<12>(0)
                - (self.word_symbols.val() << bits_of([self.kept.q.val()]));
        }
        self.has_word.next = !self.surplus.q.val().get_bit(11);
        self.newer_symbols.next = bit_cast::<32, 12>(self.surplus.q.val());

        self.starved.d.next = self.buffer.starved.val();
        // The `state` output is delayed until `backlog` reflects the released words.
        if (self.step.q.val() == self.steps.begin.val())
            | !self.reported_state.q.val().get_bit(1) & !self.decoding.q.val()
        {
            self.reported_state.d.next =
                bits_of([self.decoding.q.val(), self.buffer.active.val() & !self.decoding.q.val()]);
        }
        self.status.overrun.next = self.buffer.overrun.val();
        self.status.state.next = self.reported_state.q.val();
        self.status.inverted.next = self.polarity.q.val();
        self.status.accepted.next = self.passed.q.val();
        self.status.corrected.next = self.passed.q.val() & self.was_corrected.q.val();
        self.status.cltu_end.next = self.ended.q.val();
        self.status.end_reason.next = self.reason.q.val();
        self.status.idle.next = self.starved.q.val();
        self.status.backlog.next = self.buffer.backlog.val();
    }
}
