//! The LDPC decoder: layered, self-corrected min-sum, in one lane or in several.

use super::check_node::CheckNode;
use super::quantizer::Quantizer;
use super::schedule::Schedule;
use super::totals::Totals;
use super::{SIGN, TOTAL_SIGN, Total, Value};
use crate::interface::{Interface, Job};
use crate::parts::phases::Phases;
use crate::parts::stream::{Beat, Source};
use crate::prelude::*;
use crate::{Design, Error};
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::internal::coding::ldpc::tc::Ldpc;
use spacelink_model::internal::sync::cltu::iteration_budget;

/// Soft symbols in, a codeword at a time from reset; each word's information bits out.
pub fn ldpc_decoder(profile: &Profile) -> Result<Design, Error> {
    let (profile, code) = super::code_of(profile);
    let purpose = "Decodes LDPC codewords that follow each other from reset.";
    let interface =
        Interface::new("ldpc_decoder", purpose, "CCSDS 231.0-B-3 4.2 and 4.5, and 231.1-O-1 section 2")
            .reading("tc.code tc.iterations tc.ldpc-decoder")
            .input("A soft symbol: signed, positive for 1, nominally 32 in size.")
            .output("The information bits of each word, whether or not it decoded.")
            .pin("success", Job::Success, "During those beats: the word decoded.")
            .pin("iterations", Job::SideBand, "During those beats: the iterations that it had.");
    let core =
        Standalone { m_axis: Source::new(1), decoder: MinSum::new(code, &profile.tc), ..Default::default() };
    Design::new(interface, &core, &profile)
}

/// The quantizer and the decoder, which is never hurried or cleared.
#[derive(LogicBlock, Described, Default)]
#[declared]
struct Standalone {
    pub s_axis_tdata: Signal<In, Bits<8>>,
    pub s_axis_tvalid: Signal<In, Bit>,
    pub s_axis_tready: Signal<Out, Bit>,
    pub m_axis: Source,
    pub success: Signal<Out, Bit>,
    pub iterations: Signal<Out, Bits<8>>,
    quantizer: Quantizer,
    decoder: MinSum,
}

#[kernel]
impl Logic for Standalone {
    fn update(&mut self) {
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

/// Decodes an LDPC word by layered, self-corrected min-sum (CCSDS 231.0-B-3 4.5): it loads the word,
/// iterates until no check is noisy, and sends the information bits.
///
/// An edge is a one of the parity-check matrix. Its address is ready in clock 0, its total reaches the
/// check node in clock 2, its new message is written in clock 13 and its new total in clock 14. The next
/// group of rows reads no bit of it before clock 15, because a column's place in a row differs by at most
/// one between layers.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct MinSum {
    /// A channel value: its sign above its magnitude.
    pub value: Signal<In, Value>,
    /// It is offered.
    pub valid: Signal<In, Bit>,
    /// It is taken.
    pub ready: Signal<Out, Bit>,
    /// Gives up the word in hand.
    pub clear: Signal<In, Bit>,
    /// The iteration under way is the last.
    pub hurry: Signal<In, Bit>,
    /// High for a clock when one more iteration begins.
    pub again: Signal<Out, Bit>,
    /// The information bits.
    pub m_axis: Source,
    /// While `m_axis` gives a word's bits: it decoded.
    pub success: Signal<Out, Bit>,
    /// Its iterations so far.
    pub iterations: Signal<Out, Bits<8>>,
    /// Counts the symbols in, and then the bits out.
    phases: Phases,
    schedule: Schedule,
    totals: Totals,
    /// What each edge remembers, an octet for each lane.
    messages: Ram<Beat>,
    lane: Vec<CheckNode>,
    /// The iterations are under way.
    running: Register<Bit>,
    /// No check has sent a message yet.
    first: Register<Bit>,
    /// The iterations that have ended.
    count: Register<Count>,
    /// In this iteration a check failed, or a total changed sign or was zero.
    noisy: Register<Bit>,
    /// The verdict on an iteration is ready.
    iteration_ended: Register<Bit>,
    /// A channel value was taken a clock ago.
    loading: Register<Bit>,
    /// That value.
    loaded: Register<Value>,
    /// A bit for each of clocks 0 to 2: an information bit is on its way out.
    sending: Register<Bits<3>>,
    /// The same: it is the last.
    sending_last: Register<Bits<3>>,
    /// The codeword bit whose total is read.
    read_bit: Register<Count>,
    /// The edge whose memory is read.
    read_number: Register<Count>,
    /// A bit for each of clocks 0 to 14: an edge is there.
    edges: Register<Bits<15>>,
    /// That memory was read: this is not the first iteration.
    remembered: Register<Bit>,
    /// What it held, or zero.
    memory: Register<Beat>,
    /// The place in its row of the edge in clock 4.
    gather_place: Register<Bits<3>>,
    /// The place in its row of the edge in clock 12.
    scatter_place: Register<Bits<3>>,
    /// Carries each edge's codeword bit from its read to its write.
    bit_line: DelayLine<Count>,
    /// The codeword bit whose total is written.
    write_bit: Register<Count>,
    /// The edge whose memory is written.
    write_number: Register<Count>,
    /// The last edge of an iteration is in clock 14.
    iteration_ends: Register<Bit>,
    /// The consumer does not hold the output up.
    advance: Signal<Local, Bit>,
    /// A channel value is taken.
    take: Signal<Local, Bit>,
    /// An information bit is read.
    send: Signal<Local, Bit>,
    /// The channel value, in two's complement.
    channel: Signal<Local, Total>,
    /// `noisy` of any lane.
    any_noisy: Signal<Local, Bit>,
    /// The word may have no further iteration.
    spent: Signal<Local, Bit>,
    /// The iterations that a word may have.
    most_iterations: Parameter<Count>,
    /// The last edge of an iteration.
    last_number: Parameter<Count>,
}

impl MinSum {
    pub fn new(code: &Ldpc, config: &TcConfig) -> Self {
        let (length, lanes) = (code.length(), iteration_budget::check_nodes(code, config.ldpc_decoder()));
        let edges = 4 * length / lanes;
        Self {
            m_axis: Source::new(1),
            phases: Phases::new(length, length / 2),
            schedule: Schedule::new(code, lanes),
            totals: Totals::new(code, lanes),
            messages: Ram::block(8 * lanes, edges),
            lane: (0..lanes).map(|_| CheckNode::new()).collect(),
            count: Register::counter(config.iterations()),
            loaded: Register::data(6),
            read_bit: Register::counter(length - 1),
            read_number: Register::counter(edges - 1),
            memory: Register::data(8 * lanes),
            bit_line: DelayLine::new(bits_for(length - 1), 13),
            write_bit: Register::counter(length - 1),
            write_number: Register::counter(edges - 1),
            most_iterations: Parameter::number(config.iterations()),
            last_number: Parameter::number(edges - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for MinSum {
    fn update(&mut self) {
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
            self.sending.d.next = self.sending.q.val().shifted_in(self.send.val());
            self.sending_last.d.next = self.sending_last.q.val().shifted_in(self.phases.ending.val());
        }
        self.m_axis.tdata.next =
            bits::<64>(0).replace_bit(0, !self.totals.read_data[0].val().get_bit(TOTAL_SIGN));
        self.m_axis.tvalid.next = self.sending.q.val().get_bit(2);
        self.m_axis.tlast.next = self.sending_last.q.val().get_bit(2);
        self.success.next = !self.noisy.q.val();
        self.iterations.next = bit_cast::<8, 32>(self.count.q.val());

        self.schedule.running.next = self.running.q.val();
        self.read_number.d.next = self.schedule.number.val();
        // The edges' addresses, on their way in and on their way out.
        if self.running.q.val() {
            self.read_bit.d.next = self.schedule.variable.val();
            self.edges.d.next = self.edges.q.val().shifted_in(self.schedule.valid.val());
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
        if self.loaded.q.val().get_bit(SIGN) {
            self.channel.next = !self.channel.val() + 1;
        }
        if self.loading.q.val() {
            self.totals.write_data[0].next = self.channel.val();
        }

        // The next iteration has begun when the verdict on this one comes, but has written nothing.
        self.iteration_ends.d.next =
            self.edges.q.val().get_bit(13) & (self.write_number.q.val() == self.last_number.val());
        self.iteration_ended.d.next = self.iteration_ends.q.val();
        self.spent.next = self.hurry.val() | self.count.q.val().reaches(self.most_iterations.val());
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
