//! The CLTU reception logic for the LDPC codes (231.0-B-3 5.3).

use super::Value;
use super::correlator::Correlator;
use super::decoder::{self, Decoder};
use super::symbol_buffer::SymbolBuffer;
use crate::signal::{Count, constant, in_order};
use crate::storage::Register;
use crate::stream::{Source, SymbolSink};
use crate::tc::delivery::Delivery;
use crate::tc::randomizer::BitRandomizer;
use crate::tc::receiver::{Reasons, Status};
use rust_hdl::prelude::*;
use spacelink_model::config::{LdpcIssue, TcConfig};
use spacelink_model::tc::ldpc::Ldpc;
use spacelink_model::tc::{start_sequence, tail_sequence};

/// Clocks for one place of the search: 64 symbols, and the steps around them.
const SEARCH_CLOCKS: usize = 64 + 8;

/// The clocks for each symbol that keep up with any input: every place searched, or a start
/// sequence every 64 symbols and after each a word that takes all the iterations.
pub(in crate::tc) fn clocks_per_symbol(code: &Ldpc, config: &TcConfig) -> usize {
    SEARCH_CLOCKS.max((SEARCH_CLOCKS + 8 + decoder::longest(code, config)).div_ceil(64))
}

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

/// Works through the buffered symbols in passes: 64 for each place of the search, and a codeword's
/// worth inside a CLTU. Moving the buffer's mark by nothing is what rewinds the search (event E4).
#[derive(LogicBlock)]
pub(in crate::tc) struct LdpcReceiver {
    pub channel_active: Signal<In, Bit>,
    pub s_axis: SymbolSink,
    pub m_axis: Source,
    pub status: Status,
    buffer: SymbolBuffer,
    /// One for each polarity.
    correlator: [Correlator; 2],
    randomizer: BitRandomizer,
    decoder: Decoder,
    delivery: Delivery,
    step: Register<Bits<3>>,
    decoding: Register<Bit>,
    polarity: Register<Bit>,
    /// Symbols read in this pass, and then how many of them are used up.
    taken: Register<Count>,
    held: Register<Bit>,
    held_value: Register<Value>,
    expected: Register<Bit>,
    /// Whether every symbol so far has been at the upper rail, and at the lower.
    stuck: Register<Bits<2>>,
    matched: Register<Bits<2>>,
    codewords: Register<Count>,
    shown_state: Register<Bits<2>>,
    passed: Register<Bit>,
    fixed: Register<Bit>,
    ended: Register<Bit>,
    reason: Register<Bits<3>>,
    starved: Register<Bit>,
    breaks: Signal<Local, Bits<2>>,
    pass_ends: Signal<Local, Bit>,
    start: Constant<Bits<64>>,
    tail: Constant<Bits<128>>,
    has_tail: Constant<Bit>,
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
            buffer: SymbolBuffer::default(),
            correlator: [0; 2].map(|_| Correlator::new(64.max(8 * tail.len()))),
            randomizer: BitRandomizer::default(),
            decoder: Decoder::new(code, config),
            delivery: Delivery::new(config.ldpc_issue() == LdpcIssue::B3),
            step: Register::default(),
            decoding: Register::default(),
            polarity: Register::default(),
            taken: Register::counter(code.length()),
            held: Register::default(),
            held_value: Register::data(6),
            expected: Register::default(),
            stuck: Register::default(),
            matched: Register::default(),
            codewords: Register::counter(config.max_codewords()),
            shown_state: Register::default(),
            passed: Register::default(),
            fixed: Register::default(),
            ended: Register::default(),
            reason: Register::default(),
            starved: Register::default(),
            breaks: Signal::default(),
            pass_ends: Signal::default(),
            start: Constant::new(in_order(start_sequence(config))),
            tail: Constant::new(in_order(tail)),
            has_tail: Constant::new(!tail.is_empty()),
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
        self.buffer.used.next = 0.into();
        if self.step.q.val() == self.steps.release.val() {
            self.buffer.used.next = self.taken.q.val();
        }

        // Each symbol of a pass goes to the correlators, and inside a CLTU to the decoder.
        self.held.d.next = self.buffer.valid.val();
        self.held_value.d.next = self.buffer.value.val();
        self.expected.d.next = self.start.val().get_bit((self.taken.q.val() & 63).index());
        if self.has_tail.val() & self.decoding.q.val() {
            self.expected.d.next = self.tail.val().get_bit((self.taken.q.val() & 127).index());
        }
        for i in 0..2 {
            self.correlator[i].clear.next = self.step.q.val() == self.steps.begin.val();
            self.correlator[i].valid.next = self.held.q.val();
            self.correlator[i].value.next = self
                .held_value
                .q
                .val()
                .replace_bit(5, self.held_value.q.val().get_bit(5) ^ self.expected.q.val() ^ (i == 0));
        }
        self.matched.d.next = bits::<2>(0)
            .replace_bit(0, self.correlator[0].is_start.val())
            .replace_bit(1, self.correlator[1].is_start.val());
        if self.decoding.q.val() {
            self.matched.d.next = bits::<2>(0)
                .replace_bit(
                    0,
                    self.has_tail.val() & self.correlator[0].is_tail.val() & !self.polarity.q.val(),
                )
                .replace_bit(
                    1,
                    self.has_tail.val() & self.correlator[1].is_tail.val() & self.polarity.q.val(),
                );
        }
        if self.step.q.val() == self.steps.begin.val() {
            self.stuck.d.next = 3.into();
        } else if self.held.q.val() {
            self.stuck.d.next = self.stuck.q.val()
                & bits::<2>(0)
                    .replace_bit(0, self.held_value.q.val() == 31)
                    .replace_bit(1, self.held_value.q.val().all());
        }
        self.randomizer.restart.next = self.step.q.val() == self.steps.begin.val();
        self.randomizer.step.next = self.held.q.val();
        self.decoder.clear.next = self.step.q.val() == self.steps.begin.val();
        self.decoder.valid.next = self.held.q.val() & self.decoding.q.val();
        self.decoder.value.next = self.held_value.q.val().replace_bit(
            5,
            self.held_value.q.val().get_bit(5)
                ^ self.polarity.q.val()
                ^ (self.scrambled.val() & self.randomizer.mask.val()),
        );

        // A stalled consumer holds the decoder up, and only a full buffer loses anything.
        self.decoder.m_axis.tready.next =
            (self.step.q.val() == self.steps.deliver.val()) & !self.delivery.crowded.val();
        self.delivery.valid.next = self.decoder.m_axis.tvalid.val() & self.decoder.m_axis.tready.val();
        self.delivery.data.next = self.decoder.m_axis.tdata.val().get_bit(0);
        self.delivery.open.next = self.decoding.q.val();
        self.delivery.busy.next = false;
        Source::link(&mut self.m_axis, &mut self.delivery.m_axis);

        // A break may stand before a start sequence, but not inside one or inside a CLTU.
        self.breaks.next = 0.into();
        if self.buffer.valid.val() & (self.decoding.q.val() | self.taken.q.val().any()) {
            self.breaks.next = self.buffer.break_before.val();
        } else if self.buffer.starved.val() & self.decoding.q.val() {
            self.breaks.next = self.buffer.break_after.val();
        }
        self.pass_ends.next = self.taken.q.val().get_bits::<6>(0).all();
        if self.decoding.q.val() {
            self.pass_ends.next = (self.taken.q.val() | !self.last_symbol.val()).all();
        }
        self.passed.d.next = false;
        self.ended.d.next = false;
        if self.step.q.val() == self.steps.begin.val() {
            self.taken.d.next = 0.into();
            self.step.d.next = self.steps.read.val();
        } else if self.step.q.val() == self.steps.read.val() {
            if self.breaks.val().any() {
                self.ended.d.next = self.decoding.q.val();
                self.reason.d.next = self.reasons.inactive.val();
                if self.breaks.val().get_bit(1) {
                    self.reason.d.next = self.reasons.overrun.val();
                }
                self.step.d.next = self.steps.release.val();
            } else if self.buffer.valid.val() {
                self.taken.d.next = self.taken.q.val() + 1;
                if self.pass_ends.val() {
                    self.step.d.next = self.steps.weigh.val();
                }
            }
        } else if self.step.q.val() == self.steps.weigh.val() {
            self.step.d.next = self.steps.settle.val();
        } else if self.step.q.val() == self.steps.settle.val() {
            self.step.d.next = self.steps.judge.val();
        } else if self.step.q.val() == self.steps.judge.val() {
            self.step.d.next = self.steps.release.val();
            if !self.decoding.q.val() {
                self.decoding.d.next = self.matched.q.val().any();
                self.codewords.d.next = 0.into();
                if self.matched.q.val().any() {
                    self.polarity.d.next = self.matched.q.val().get_bit(1);
                } else {
                    self.taken.d.next = 1.into();
                }
            } else if self.matched.q.val().any() {
                self.ended.d.next = true;
                self.reason.d.next = self.reasons.tail.val();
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
                self.taken.d.next = 0.into();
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
                self.step.d.next = self.steps.release.val();
            }
        } else {
            self.decoding.d.next = self.decoding.q.val() & !self.ended.q.val();
            self.step.d.next = self.steps.begin.val();
        }

        self.fixed.d.next = (self.decoder.iterations.val() >> 1).any();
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
