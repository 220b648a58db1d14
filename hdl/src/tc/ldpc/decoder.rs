//! The LDPC decoder: layered, self-corrected min-sum, in one lane or in several.

use super::check_node::CheckNode;
use super::quantizer::Quantizer;
use super::schedule::Schedule;
use super::totals::Totals;
use super::{Total, Value};
use crate::phases::Phases;
use crate::signal::{Count, bits_for, constant};
use crate::storage::{DelayLine, Ram, Register};
use crate::stream::{Beat, Source};
use crate::{Design, Error};
use rust_hdl::prelude::*;
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::tc::ldpc::{Ldpc, pace};

/// Soft symbols in, a codeword at a time from reset; each word's information bits out.
pub fn ldpc_decoder(profile: &Profile) -> Result<Design, Error> {
    let (profile, code) = super::code_of(profile);
    let core = Standalone {
        s_axis_tdata: Signal::default(),
        s_axis_tvalid: Signal::default(),
        s_axis_tready: Signal::default(),
        m_axis: Source::new(1),
        success: Signal::default(),
        iterations: Signal::default(),
        quantizer: Quantizer::default(),
        decoder: Decoder::new(code, &profile.tc),
    };
    Ok(Design::new("ldpc_decoder", &core, &profile, &["tc.code", "tc.iterations", "tc.ldpc-decoder"]))
}

#[derive(LogicBlock)]
struct Standalone {
    pub s_axis_tdata: Signal<In, Bits<8>>,
    pub s_axis_tvalid: Signal<In, Bit>,
    pub s_axis_tready: Signal<Out, Bit>,
    pub m_axis: Source,
    pub success: Signal<Out, Bit>,
    pub iterations: Signal<Out, Bits<8>>,
    quantizer: Quantizer,
    decoder: Decoder,
}

impl Logic for Standalone {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("ldpc_decoder: Decodes LDPC codewords that follow each other from reset.");
        self.quantizer.symbol.next = self.s_axis_tdata.val();
        self.decoder.value.next = self.quantizer.value.val();
        self.decoder.valid.next = self.s_axis_tvalid.val();
        self.decoder.clear.next = false;
        self.decoder.hurry.next = false;
        self.s_axis_tready.next = self.decoder.ready.val();
        Source::link(&mut self.m_axis, &mut self.decoder.m_axis);
        self.success.next = self.decoder.success.val();
        self.iterations.next = self.decoder.iterations.val();
    }
}

/// Loads a word, iterates, and sends the information bits.
///
/// An edge's address is ready in clock 0, its total reaches the check node in clock 2, its new
/// message is written in clock 13 and its new total in clock 14. The next group reads no bit of
/// it before clock 15, because a column's place in a row differs by at most one between layers.
#[derive(LogicBlock)]
pub(super) struct Decoder {
    pub value: Signal<In, Value>,
    pub valid: Signal<In, Bit>,
    pub ready: Signal<Out, Bit>,
    /// Gives up the word in hand.
    pub clear: Signal<In, Bit>,
    /// The iteration under way is the last.
    pub hurry: Signal<In, Bit>,
    /// High for a clock when one more iteration begins.
    pub again: Signal<Out, Bit>,
    pub m_axis: Source,
    /// These two hold while `m_axis` gives a word's bits.
    pub success: Signal<Out, Bit>,
    pub iterations: Signal<Out, Bits<8>>,
    /// Counts the symbols in, and then the bits out.
    phases: Phases,
    schedule: Schedule,
    totals: Totals,
    messages: Ram<Beat>,
    lane: Vec<CheckNode>,
    running: Register<Bit>,
    /// No check has sent a message yet.
    first: Register<Bit>,
    count: Register<Count>,
    noisy: Register<Bit>,
    iteration_ended: Register<Bit>,
    loading: Register<Bit>,
    loaded: Register<Value>,
    /// A bit for each of clocks 0 to 2: an information bit is on its way out, and it is the last.
    sending: Register<Bits<3>>,
    sending_last: Register<Bits<3>>,
    read_bit: Register<Count>,
    read_number: Register<Count>,
    /// A bit for each of clocks 0 to 14: an edge is there.
    edges: Register<Bits<15>>,
    remembered: Register<Bit>,
    memory: Register<Beat>,
    gather_place: Register<Bits<3>>,
    scatter_place: Register<Bits<3>>,
    bit_line: DelayLine<Count>,
    write_bit: Register<Count>,
    write_number: Register<Count>,
    iteration_ends: Register<Bit>,
    advance: Signal<Local, Bit>,
    take: Signal<Local, Bit>,
    send: Signal<Local, Bit>,
    channel: Signal<Local, Total>,
    any_noisy: Signal<Local, Bit>,
    spent: Signal<Local, Bit>,
    limit: Constant<Count>,
    last_number: Constant<Count>,
}

impl Decoder {
    pub fn new(code: &Ldpc, config: &TcConfig) -> Self {
        let (length, lanes) = (code.length(), pace::check_nodes(code, config.ldpc_decoder()));
        let edges = 4 * length / lanes;
        Self {
            value: Signal::default(),
            valid: Signal::default(),
            ready: Signal::default(),
            clear: Signal::default(),
            hurry: Signal::default(),
            again: Signal::default(),
            m_axis: Source::new(1),
            success: Signal::default(),
            iterations: Signal::default(),
            phases: Phases::new(length, length / 2),
            schedule: Schedule::new(code, lanes),
            totals: Totals::new(code, lanes),
            messages: Ram::block(8 * lanes, edges),
            lane: (0..lanes).map(|_| CheckNode::default()).collect(),
            running: Register::default(),
            first: Register::default(),
            count: Register::counter(config.iterations()),
            noisy: Register::default(),
            iteration_ended: Register::default(),
            loading: Register::default(),
            loaded: Register::data(6),
            sending: Register::default(),
            sending_last: Register::default(),
            read_bit: Register::counter(length - 1),
            read_number: Register::counter(edges - 1),
            edges: Register::default(),
            remembered: Register::default(),
            memory: Register::data(8 * lanes),
            gather_place: Register::default(),
            scatter_place: Register::default(),
            bit_line: DelayLine::new(bits_for(length - 1), 13),
            write_bit: Register::counter(length - 1),
            write_number: Register::counter(edges - 1),
            iteration_ends: Register::default(),
            advance: Signal::default(),
            take: Signal::default(),
            send: Signal::default(),
            channel: Signal::default(),
            any_noisy: Signal::default(),
            spent: Signal::default(),
            limit: constant(config.iterations()),
            last_number: constant(edges - 1),
        }
    }
}

impl Logic for Decoder {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("decoder: Layered message passing, with an early stop.");
        // Symbols in, and bits out.
        self.ready.next = !self.phases.checking.val() & !self.sending.q.val().any();
        self.take.next = self.valid.val() & self.ready.val();
        self.advance.next = !self.sending.q.val().get_bit(2) | self.m_axis.tready.val();
        self.send.next = self.phases.checking.val() & !self.running.q.val() & self.advance.val();
        self.phases.step.next = self.take.val() | self.send.val();
        self.phases.cut.next = false;
        self.phases.restart.next = self.clear.val();
        self.loading.d.next = self.take.val();
        self.loaded.d.next = self.value.val();
        if self.clear.val() {
            self.sending.d.next = 0.into();
        } else if self.advance.val() {
            self.sending.d.next = (self.sending.q.val() << 1).replace_bit(0, self.send.val());
            self.sending_last.d.next =
                (self.sending_last.q.val() << 1).replace_bit(0, self.phases.ending.val());
        }
        self.m_axis.tdata.next = bits::<64>(0).replace_bit(0, !self.totals.read_data[0].val().get_bit(8));
        self.m_axis.tvalid.next = self.sending.q.val().get_bit(2);
        self.m_axis.tlast.next = self.sending_last.q.val().get_bit(2);
        self.success.next = !self.noisy.q.val();
        self.iterations.next = bit_cast::<8, 32>(self.count.q.val());

        // The edges' addresses, on their way in and on their way out.
        self.schedule.running.next = self.running.q.val();
        self.read_number.d.next = self.schedule.number.val();
        if self.running.q.val() {
            self.read_bit.d.next = self.schedule.variable.val();
            self.edges.d.next = (self.edges.q.val() << 1).replace_bit(0, self.schedule.valid.val());
            self.write_bit.d.next = self.bit_line.q.val();
            self.gather_place.d.next =
                self.gather_place.q.val() + bit_cast::<3, 15>((self.edges.q.val() >> 4) & 1);
            self.scatter_place.d.next =
                self.scatter_place.q.val() + bit_cast::<3, 15>((self.edges.q.val() >> 12) & 1);
            self.write_number.d.next =
                self.write_number.q.val() + bit_cast::<32, 15>((self.edges.q.val() >> 13) & 1);
        } else {
            if self.advance.val() {
                self.read_bit.d.next = self.phases.index.val();
            }
            self.edges.d.next = 0.into();
            self.write_bit.d.next = self.phases.index.val();
            self.gather_place.d.next = 0.into();
            self.scatter_place.d.next = 0.into();
            self.write_number.d.next = 0.into();
        }
        self.bit_line.shift.next = true;
        self.bit_line.live.next = self.running.q.val();
        self.bit_line.d.next = self.read_bit.q.val();

        self.totals.advance.next = self.advance.val();
        self.totals.read.next = self.edges.q.val().get_bit(0) | self.sending.q.val().get_bit(0);
        self.totals.read_bit.next = self.read_bit.q.val();
        self.totals.write.next = self.loading.q.val() | self.edges.q.val().get_bit(14);
        self.totals.write_all.next = !self.loading.q.val();
        self.totals.write_bit.next = self.write_bit.q.val();
        self.messages.read.next = self.edges.q.val().get_bit(0) & !self.first.q.val();
        self.messages.read_address.next = self.read_number.q.val();
        self.messages.write.next = self.edges.q.val().get_bit(13);
        self.messages.write_address.next = self.write_number.q.val();
        self.remembered.d.next = self.messages.read.val();
        self.memory.d.next = 0.into();
        if self.remembered.q.val() {
            self.memory.d.next = self.messages.read_data.val();
        }

        self.messages.write_data.next = 0.into();
        self.any_noisy.next = false;
        for i in 0..self.lane.len() {
            self.lane[i].live.next = self.running.q.val();
            self.lane[i].total.next = self.totals.read_data[i].val();
            self.lane[i].memory.next = self.memory.q.val().get_bits::<8>(8 * i);
            self.lane[i].gathering.next = self.edges.q.val().get_bit(4);
            self.lane[i].gather_place.next = self.gather_place.q.val();
            self.lane[i].scatter_place.next = self.scatter_place.q.val();
            self.totals.write_data[i].next = self.lane[i].new_total.val();
            self.messages.write_data.next =
                self.messages.write_data.val() | (self.lane[i].new_memory.val() << (8 * i).to_bits::<8>());
            self.any_noisy.next = self.any_noisy.val() | self.lane[i].noisy.val();
        }
        self.channel.next = bit_cast::<9, 6>(self.loaded.q.val() & 31);
        if self.loaded.q.val().get_bit(5) {
            self.channel.next = !self.channel.val() + 1;
        }
        if self.loading.q.val() {
            self.totals.write_data[0].next = self.channel.val();
        }

        // The next iteration has begun when the verdict on this one comes, but has written nothing.
        self.iteration_ends.d.next =
            self.edges.q.val().get_bit(13) & (self.write_number.q.val() == self.last_number.val());
        self.iteration_ended.d.next = self.iteration_ends.q.val();
        self.spent.next = self.hurry.val() | (self.count.q.val() | !self.limit.val()).all();
        self.again.next =
            self.iteration_ended.q.val() & self.running.q.val() & self.noisy.q.val() & !self.spent.val();
        if !self.phases.checking.val() | self.clear.val() {
            self.running.d.next = self.take.val() & self.phases.ending.val() & !self.clear.val();
        } else if self.iteration_ended.q.val() {
            self.running.d.next = self.again.val();
        }
        if self.loading.q.val() {
            self.first.d.next = true;
            self.count.d.next = 0.into();
            self.noisy.d.next = false;
        } else {
            if self.edges.q.val().get_bit(0) & (self.read_number.q.val() == self.last_number.val()) {
                self.first.d.next = false;
            }
            if self.iteration_ends.q.val() {
                self.count.d.next = self.count.q.val() + 1;
            }
            if self.edges.q.val().get_bit(14) {
                self.noisy.d.next = self.noisy.q.val() | self.any_noisy.val();
            } else if self.iteration_ended.q.val() & !self.spent.val() {
                self.noisy.d.next = false;
            }
        }
    }
}
