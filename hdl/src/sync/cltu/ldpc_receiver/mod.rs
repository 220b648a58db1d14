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
use iteration_budget::Debt;
use spacelink_model::config::{LdpcIssue, TcConfig};
use spacelink_model::internal::coding::ldpc::tc::{Ldpc, TAIL_SHARE_LOG2};
use spacelink_model::internal::sync::cltu::iteration_budget::{Prices, suspect_iterations};
use spacelink_model::tc::tail_sequence;
use symbol_buffer::SymbolBuffer;

codes! {
    /// The steps of a pass over the buffer, one after another.
    Steps: "step_", 3 {
        /// A pass is prepared.
        begin = 0,
        /// Symbols are read: those of a search, or of one word.
        read = 1,
        /// The correlator adds up the word's last symbols.
        weigh = 2,
        /// It compares its sums.
        settle = 3,
        /// The word is the tail sequence, or it is not.
        judge = 4,
        /// The decoder iterates.
        decode = 5,
        /// An accepted word's information goes out.
        deliver = 6,
        /// The mark of the buffer moves.
        release = 7,
    }
}

/// The CLTU reception logic for the LDPC codes (CCSDS 231.0-B-3 5.3). It works through the buffered
/// symbols in passes: one for a search, and one for each word of a CLTU.
///
/// A rejected word stays in the buffer, so the search resumes at its beginning (event E4). So does
/// an accepted word that needed correction or in which a start sequence ends, until the next is
/// accepted too: it may be no codeword at all, but idle bits and the beginning of the next CLTU.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct LdpcReceiver {
    /// The radio has bit lock.
    pub channel_active: Signal<In, Bit>,
    /// The soft symbols.
    pub s_axis: SymbolSink,
    /// The data of each CLTU.
    pub m_axis: Source,
    pub status: Status,
    /// High while the buffer has all the symbols of the word that is worked on, or that a search may find next.
    pub has_word: Signal<Out, Bit>,
    /// The symbols that have come after that word, valid with `has_word`.
    pub newer_symbols: Signal<Out, Count>,
    buffer: SymbolBuffer,
    tail_check: Optional<Correlator>,
    debt: Optional<Debt>,
    randomizer: BitRandomizer,
    decoder: MinSum,
    delivery: Delivery,
    /// The step of the pass.
    step: Register<Bits<3>>,
    /// Inside a CLTU: state S3, DECODE.
    decoding: Register<Bit>,
    /// The start sequence came inverted.
    polarity: Register<Bit>,
    /// Symbols read of this word; or in a search, since it began or met a break, up to 63.
    taken: Register<Count>,
    /// A value of a word was read a clock ago.
    held: Register<Bit>,
    /// That value.
    held_value: Register<Value>,
    /// Whether every symbol so far has been at the upper rail, and at the lower.
    stuck: Register<Bits<2>>,
    /// A start sequence ends in this word.
    suspect: Register<Bit>,
    /// The word before this one is still in the buffer.
    kept: Register<Bit>,
    /// The words that leave the buffer.
    used_words: Register<Bits<2>>,
    /// The codewords of this CLTU so far.
    codewords: Register<Count>,
    /// The `state` output.
    shown_state: Register<Bits<2>>,
    /// A codeword has just been accepted.
    passed: Register<Bit>,
    /// The word has needed more than one iteration.
    fixed: Register<Bit>,
    /// A CLTU has just ended.
    ended: Register<Bit>,
    /// Why it ended.
    reason: Register<Bits<3>>,
    /// The receiver waits for symbols.
    starved: Register<Bit>,
    /// The symbols in the buffer after the word that is worked on. It is negative while the word is incomplete.
    surplus: Register<Bits<12>>,
    /// The break that the pass has met: symbols were dropped, above the channel was lost.
    breaks: Signal<Local, Bits<2>>,
    /// The word is the tail sequence.
    is_tail: Signal<Local, Bit>,
    /// The iteration under way is the word's last.
    hurry: Signal<Local, Bit>,
    /// The word stays in the buffer when it is accepted.
    keep: Signal<Local, Bit>,
    /// The tail sequence, with its first symbol highest.
    tail_sequence: Parameter<Bits<128>>,
    /// The iterations that a word may have if a start sequence ends in it.
    suspect_iterations: Parameter<Bits<8>>,
    scrambled: Constant<Bit>,
    /// The last symbol of a word.
    last_symbol: Parameter<Count>,
    /// The symbols of a word.
    word_symbols: Parameter<Bits<12>>,
    /// The codewords that a CLTU may have.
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
            debt: Prices::of(code, config).map(|prices| Debt::new(prices, code.length())).into(),
            randomizer: BitRandomizer::new(),
            decoder: MinSum::new(code, config),
            delivery: Delivery::new(config.ldpc_issue() == LdpcIssue::B3, output),
            taken: Register::counter(code.length() - 1),
            held_value: Register::data(6),
            codewords: Register::counter(config.max_codewords()),
            tail_sequence: Parameter::sequence(tail),
            suspect_iterations: Parameter::number(suspect_iterations(config)),
            scrambled: Constant::new(config.ldpc_issue() == LdpcIssue::B4),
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
                    == self.tail_sequence.val().get_bit((!self.taken.q.val()).get_bits::<7>(0).index()),
            );
            self.is_tail.next = self.tail_check.matched.val().get_bit(0);
        }
        self.held.d.next = self.buffer.valid.val() & self.decoding.q.val();
        self.held_value.d.next = self.buffer.value.val();
        if self.step.q.val() == self.steps.begin.val() {
            self.stuck.d.next = 3.into();
            self.suspect.d.next = false;
        } else {
            if self.held.q.val() {
                self.stuck.d.next = self.stuck.q.val()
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
                ^ (self.scrambled.val() & self.randomizer.mask.val()),
        );

        self.fixed.d.next = (self.decoder.iterations.val() >> 1).any();
        self.hurry.next =
            self.suspect.q.val() & self.decoder.iterations.val().reaches(self.suspect_iterations.val());
        self.keep.next = self.fixed.q.val() | self.suspect.q.val();
        if self.debt.is_built() {
            self.debt.word_begins.next = (self.step.q.val() == self.steps.judge.val()) & !self.is_tail.val();
            self.debt.iteration_begins.next = self.decoder.again.val();
            self.debt.symbol_leaves.next = self.buffer.valid.val() & !self.decoding.q.val();
            self.debt.words_leave.next = self.used_words.q.val();
            self.hurry.next = self.hurry.val() | !self.debt.may_iterate.val();
            self.keep.next = self.keep.val() & self.debt.may_keep.val();
        }
        self.decoder.hurry.next = self.hurry.val();

        // A stalled consumer holds the decoder up, and only a full buffer loses anything.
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
                self.taken.d.next = 0.into();
                self.step.d.next = self.steps.read.val();
            }
            steps::read => {
                if !self.decoding.q.val() {
                    self.codewords.d.next = 0.into();
                    // A break may stand before a start sequence, but not inside one.
                    if self.buffer.valid.val() {
                        if self.breaks.val().any() {
                            self.taken.d.next = 1.into();
                        } else if !self.taken.q.val().get_bits::<6>(0).all() {
                            self.taken.d.next = self.taken.q.val() + 1;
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
                    self.taken.d.next = self.taken.q.val() + 1;
                    if self.taken.q.val() == self.last_symbol.val() {
                        self.step.d.next = self.steps.weigh.val();
                    }
                }
            }
            steps::weigh => {
                self.step.d.next = self.steps.settle.val();
            }
            steps::settle => {
                self.step.d.next = self.steps.judge.val();
            }
            steps::judge => {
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
                // Event E4: the word is rejected. The decoder is ready for symbols here only after an upset.
                if self.stuck.q.val().any()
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
                    // The word before this one leaves the buffer, and this one too unless it is kept.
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

        // In the two steps between passes, the buffer's level has not yet caught up with its mark.
        if (self.step.q.val() != self.steps.release.val()) & (self.step.q.val() != self.steps.begin.val()) {
            self.surplus.d.next = self.buffer.backlog.val().get_bits::<12>(0)
                - (self.word_symbols.val() << bits_of([self.kept.q.val()]));
        }
        self.has_word.next = !self.surplus.q.val().get_bit(11);
        self.newer_symbols.next = bit_cast::<32, 12>(self.surplus.q.val());

        self.starved.d.next = self.buffer.starved.val();
        // The state changes when `backlog` has caught up with the mark.
        if (self.step.q.val() == self.steps.begin.val())
            | !self.shown_state.q.val().get_bit(1) & !self.decoding.q.val()
        {
            self.shown_state.d.next =
                bits_of([self.decoding.q.val(), self.buffer.active.val() & !self.decoding.q.val()]);
        }
        self.status.overrun.next = self.buffer.overrun.val();
        self.status.state.next = self.shown_state.q.val();
        self.status.inverted.next = self.polarity.q.val();
        self.status.accepted.next = self.passed.q.val();
        self.status.corrected.next = self.passed.q.val() & self.fixed.q.val();
        self.status.cltu_end.next = self.ended.q.val();
        self.status.end_reason.next = self.reason.q.val();
        self.status.idle.next = self.starved.q.val();
        self.status.backlog.next = self.buffer.backlog.val();
    }
}
