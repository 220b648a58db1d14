//! The CLTU reception logic for the LDPC codes (231.0-B-3 5.3).

use super::Value;
use super::correlator::Correlator;
use super::debt::Debt;
use super::decoder::Decoder;
use super::symbol_buffer::SymbolBuffer;
use crate::signal::{Count, constant, in_order, optional};
use crate::storage::Register;
use crate::stream::{Source, SymbolSink};
use crate::tc::delivery::Delivery;
use crate::tc::randomizer::BitRandomizer;
use crate::tc::status::{Reasons, Status};
use rust_hdl::prelude::*;
use spacelink_model::config::{LdpcIssue, TcConfig};
use spacelink_model::tc::ldpc::pace::{self, Prices};
use spacelink_model::tc::ldpc::{Ldpc, TAIL_SHARE_LOG2};
use spacelink_model::tc::tail_sequence;

constants! {
    /// The steps of a pass over the buffer, one after another.
    Steps: 3 {
        begin = 0,
        read = 1,
        weigh = 2,
        settle = 3,
        judge = 4,
        decode = 5,
        deliver = 6,
        release = 7,
    }
}

/// Works through the buffered symbols in passes: one for a search, and one for each word of a CLTU.
///
/// A rejected word stays in the buffer, so the search resumes at its beginning (event E4). So does
/// an accepted word that needed correction or in which a start sequence ends, until the next is
/// accepted too: it may be no codeword at all, but idle bits and the beginning of the next CLTU.
#[derive(LogicBlock)]
pub(in crate::tc) struct LdpcReceiver {
    pub channel_active: Signal<In, Bit>,
    pub s_axis: SymbolSink,
    pub m_axis: Source,
    pub status: Status,
    buffer: SymbolBuffer,
    tail_check: Vec<Correlator>,
    debt: Vec<Debt>,
    randomizer: BitRandomizer,
    decoder: Decoder,
    delivery: Delivery,
    step: Register<Bits<3>>,
    decoding: Register<Bit>,
    polarity: Register<Bit>,
    /// Symbols read of this word; or in a search, since it began or met a break, up to 63.
    taken: Register<Count>,
    held: Register<Bit>,
    held_value: Register<Value>,
    /// Whether every symbol so far has been at the upper rail, and at the lower.
    stuck: Register<Bits<2>>,
    /// A start sequence ends in this word.
    suspect: Register<Bit>,
    /// The word before this one is still in the buffer.
    kept: Register<Bit>,
    used_words: Register<Bits<2>>,
    codewords: Register<Count>,
    shown_state: Register<Bits<2>>,
    passed: Register<Bit>,
    fixed: Register<Bit>,
    ended: Register<Bit>,
    reason: Register<Bits<3>>,
    starved: Register<Bit>,
    breaks: Signal<Local, Bits<2>>,
    is_tail: Signal<Local, Bit>,
    hurry: Signal<Local, Bit>,
    keep: Signal<Local, Bit>,
    tail: Constant<Bits<128>>,
    suspect_limit: Constant<Bits<8>>,
    scrambled: Constant<Bit>,
    last_symbol: Constant<Count>,
    limit: Constant<Count>,
    steps: Steps,
    reasons: Reasons,
}

impl LdpcReceiver {
    pub fn new(code: &Ldpc, config: &TcConfig) -> Self {
        let tail = tail_sequence(config);
        Self {
            channel_active: Signal::default(),
            s_axis: SymbolSink::new(8),
            m_axis: Source::new(8),
            status: Status::new(true),
            buffer: SymbolBuffer::new(config),
            tail_check: optional(!tail.is_empty(), || Correlator::new(1, 8 * tail.len(), TAIL_SHARE_LOG2)),
            debt: Prices::of(code, config)
                .map(|prices| Debt::new(prices, code.length()))
                .into_iter()
                .collect(),
            randomizer: BitRandomizer::default(),
            decoder: Decoder::new(code, config),
            delivery: Delivery::new(config.ldpc_issue() == LdpcIssue::B3),
            step: Register::default(),
            decoding: Register::default(),
            polarity: Register::default(),
            taken: Register::counter(code.length() - 1),
            held: Register::default(),
            held_value: Register::data(6),
            stuck: Register::default(),
            suspect: Register::default(),
            kept: Register::default(),
            used_words: Register::default(),
            codewords: Register::counter(config.max_codewords()),
            shown_state: Register::default(),
            passed: Register::default(),
            fixed: Register::default(),
            ended: Register::default(),
            reason: Register::default(),
            starved: Register::default(),
            breaks: Signal::default(),
            is_tail: Signal::default(),
            hurry: Signal::default(),
            keep: Signal::default(),
            tail: Constant::new(in_order(tail)),
            suspect_limit: constant(pace::suspect_iterations(config)),
            scrambled: Constant::new(config.ldpc_issue() == LdpcIssue::B4),
            last_symbol: constant(code.length() - 1),
            limit: constant(config.max_codewords()),
            steps: Steps::default(),
            reasons: Reasons::default(),
        }
    }
}

impl Logic for LdpcReceiver {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("ldpc_receiver: Finds and decodes LDPC CLTUs in a stream of soft symbols.");
        self.buffer.channel_active.next = self.channel_active.val();
        self.buffer.symbol.next = self.s_axis.tdata.val();
        self.buffer.symbol_valid.next = self.s_axis.tvalid.val();
        self.buffer.passing.next = self.step.q.val() == self.steps.read.val();
        self.buffer.searching.next = !self.decoding.q.val();
        self.buffer.skip_word.next = self.kept.q.val();
        self.buffer.used_words.next = self.used_words.q.val();

        // Each symbol of a word goes to the tail's correlator and to the decoder.
        self.is_tail.next = false;
        for i in 0..self.tail_check.len() {
            self.tail_check[i].clear.next = self.step.q.val() == self.steps.begin.val();
            self.tail_check[i].valid.next = self.buffer.valid.val();
            self.tail_check[i].value[0].next = self.buffer.value.val().replace_bit(
                5,
                (self.buffer.value.val().get_bit(5) ^ self.polarity.q.val())
                    == self.tail.val().get_bit(self.taken.q.val().index()),
            );
            self.is_tail.next = self.tail_check[i].matched.val().get_bit(0);
        }
        self.held.d.next = self.buffer.valid.val() & self.decoding.q.val();
        self.held_value.d.next = self.buffer.value.val();
        if self.step.q.val() == self.steps.begin.val() {
            self.stuck.d.next = 3.into();
            self.suspect.d.next = false;
        } else {
            if self.held.q.val() {
                self.stuck.d.next = self.stuck.q.val()
                    & bits::<2>(0)
                        .replace_bit(0, self.held_value.q.val() == 31)
                        .replace_bit(1, self.held_value.q.val().all());
            }
            self.suspect.d.next =
                self.suspect.q.val() | (self.buffer.valid.val() & self.buffer.ends_start.val());
        }
        self.randomizer.restart.next = self.step.q.val() == self.steps.begin.val();
        self.randomizer.step.next = self.held.q.val();
        self.decoder.clear.next = self.step.q.val() == self.steps.begin.val();
        self.decoder.valid.next = self.held.q.val();
        self.decoder.value.next = self.held_value.q.val().replace_bit(
            5,
            self.held_value.q.val().get_bit(5)
                ^ self.polarity.q.val()
                ^ (self.scrambled.val() & self.randomizer.mask.val()),
        );

        self.fixed.d.next = (self.decoder.iterations.val() >> 1).any();
        self.hurry.next =
            self.suspect.q.val() & (self.decoder.iterations.val() | !self.suspect_limit.val()).all();
        self.keep.next = self.fixed.q.val() | self.suspect.q.val();
        for i in 0..self.debt.len() {
            self.debt[i].word_begins.next =
                (self.step.q.val() == self.steps.judge.val()) & !self.is_tail.val();
            self.debt[i].iteration_begins.next = self.decoder.again.val();
            self.debt[i].symbol_leaves.next = self.buffer.valid.val() & !self.decoding.q.val();
            self.debt[i].words_leave.next = self.used_words.q.val();
            self.hurry.next = self.hurry.val() | !self.debt[i].may_iterate.val();
            self.keep.next = self.keep.val() & self.debt[i].may_keep.val();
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
        if self.step.q.val() == self.steps.begin.val() {
            self.taken.d.next = 0.into();
            self.step.d.next = self.steps.read.val();
        } else if (self.step.q.val() == self.steps.read.val()) & !self.decoding.q.val() {
            // A break may stand before a start sequence, but not inside one.
            self.codewords.d.next = 0.into();
            if self.buffer.valid.val() {
                if self.breaks.val().any() {
                    self.taken.d.next = 1.into();
                } else if !self.taken.q.val().get_bits::<6>(0).all() {
                    self.taken.d.next = self.taken.q.val() + 1;
                } else if self.buffer.ends_start.val() {
                    self.decoding.d.next = true;
                    self.polarity.d.next = self.buffer.inverted.val();
                    self.step.d.next = self.steps.begin.val();
                }
            }
        } else if self.step.q.val() == self.steps.read.val() {
            if self.breaks.val().any() {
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
        } else if self.step.q.val() == self.steps.weigh.val() {
            self.step.d.next = self.steps.settle.val();
        } else if self.step.q.val() == self.steps.settle.val() {
            self.step.d.next = self.steps.judge.val();
        } else if self.step.q.val() == self.steps.judge.val() {
            if self.is_tail.val() {
                self.ended.d.next = true;
                self.reason.d.next = self.reasons.tail.val();
                self.used_words.d.next =
                    bits::<2>(0).replace_bit(0, !self.kept.q.val()).replace_bit(1, self.kept.q.val());
                self.step.d.next = self.steps.release.val();
            } else {
                self.step.d.next = self.steps.decode.val();
            }
        } else if self.step.q.val() == self.steps.decode.val() {
            // The decoder is ready for symbols here only after an upset.
            if self.stuck.q.val().any()
                | self.decoder.ready.val()
                | (self.decoder.m_axis.tvalid.val() & !self.decoder.success.val())
            {
                self.ended.d.next = true;
                self.reason.d.next = self.reasons.rejected.val();
                self.step.d.next = self.steps.release.val();
            } else if self.decoder.m_axis.tvalid.val() & (self.codewords.q.val() | !self.limit.val()).all() {
                self.ended.d.next = true;
                self.reason.d.next = self.reasons.too_long.val();
                self.step.d.next = self.steps.release.val();
            } else if self.decoder.m_axis.tvalid.val() {
                self.passed.d.next = true;
                self.codewords.d.next = self.codewords.q.val() + 1;
                self.step.d.next = self.steps.deliver.val();
            }
        } else if self.step.q.val() == self.steps.deliver.val() {
            if !self.decoder.m_axis.tvalid.val() {
                // The word before this one leaves the buffer, and this one too unless it is kept.
                self.used_words.d.next = bits::<2>(0)
                    .replace_bit(0, self.kept.q.val() == self.keep.val())
                    .replace_bit(1, self.kept.q.val() & !self.keep.val());
                self.kept.d.next = self.keep.val();
                self.step.d.next = self.steps.release.val();
            }
        } else {
            self.decoding.d.next = self.decoding.q.val() & !self.ended.q.val();
            self.step.d.next = self.steps.begin.val();
        }

        self.starved.d.next = self.buffer.starved.val();
        // The state changes when `backlog` has caught up with the mark.
        if (self.step.q.val() == self.steps.begin.val())
            | !self.shown_state.q.val().get_bit(1) & !self.decoding.q.val()
        {
            self.shown_state.d.next = bits::<2>(0)
                .replace_bit(0, self.buffer.active.val() & !self.decoding.q.val())
                .replace_bit(1, self.decoding.q.val());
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
