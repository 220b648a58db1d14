//! The telecommand LDPC decoder: layered, self-corrected min-sum, with one check node or several in parallel.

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

/// Builds the `ldpc_decoder` core. It takes soft symbols, with the first codeword starting at reset, and outputs the
/// information bits of each codeword.
pub fn ldpc_decoder(profile: &Profile) -> Result<Design, Error> {
    let (profile, code) = super::code_of(profile);
    let purpose = "Decodes consecutive LDPC codewords. The first symbol after reset starts a codeword.";
    let interface =
        Interface::new("ldpc_decoder", purpose, "CCSDS 231.0-B-3 4.2 and 4.5, and 231.1-O-1 section 2")
            .reading("tc.code tc.iterations tc.ldpc-decoder")
            .input("A signed soft symbol. Positive means 1, and the nominal magnitude is 32.")
            .output("The information bits of each codeword, whether or not decoding succeeded.")
            .pin("success", Job::Success, "Valid with `m_axis_tvalid`: high if the codeword was decoded.")
            .pin("iterations", Job::SideBand, "Valid with `m_axis_tvalid`: the number of iterations used.");
    let core =
        Standalone { m_axis: Source::new(1), decoder: MinSum::new(code, &profile.tc), ..Default::default() };
    Design::new(interface, &core, &profile)
}

/// The quantizer followed by the decoder, with the decoder's `hurry` and `clear` inputs tied low.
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

/// Decodes an LDPC codeword by layered, self-corrected min-sum (CCSDS 231.0-B-3 4.5). The decoder loads the codeword,
/// iterates until it converges or reaches the iteration limit, and then outputs the information bits. It has converged
/// when, for a whole iteration, no parity check fails and no total changes sign or is zero.
///
/// A total is the a posteriori LLR of a codeword bit, and an edge is a one in the parity-check matrix. Each edge passes
/// through a pipeline. Its address is ready in stage 0, its total reaches the check node in stage 2, its new message is
/// written in stage 13, and its new total is written in stage 14. The next group of rows reads the same codeword bit at
/// least 15 cycles after stage 0, because the index of a column within a row differs by at most one between layers.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct MinSum {
    /// A channel value. Bit 5 is the sign, set for negative, and bits 4 to 0 are the magnitude.
    pub value: Signal<In, Value>,
    /// High when `value` holds a channel value.
    pub valid: Signal<In, Bit>,
    /// High when the decoder can accept a channel value.
    pub ready: Signal<Out, Bit>,
    /// Abandons the current codeword.
    pub clear: Signal<In, Bit>,
    /// Makes the current iteration the last one for this codeword.
    pub hurry: Signal<In, Bit>,
    /// High for one cycle when an iteration ends and the decoder continues with another.
    pub again: Signal<Out, Bit>,
    /// The information bits.
    pub m_axis: Source,
    /// Valid while `m_axis` outputs the bits of a codeword: high if decoding converged.
    pub success: Signal<Out, Bit>,
    /// The number of iterations completed on the current codeword.
    pub iterations: Signal<Out, Bits<8>>,
    /// Counts the channel values that are loaded, and then the information bits that are output.
    phases: Phases,
    schedule: Schedule,
    totals: Totals,
    /// The stored messages of each edge. A word has one octet for each lane.
    messages: Ram<Beat>,
    lane: Vec<CheckNode>,
    /// High while the decoder iterates.
    running: Register<Bit>,
    /// High until the first iteration has read all its edges. The message RAM holds nothing for this codeword yet, so
    /// it is not read.
    first: Register<Bit>,
    /// The number of iterations completed on the current codeword.
    count: Register<Count>,
    /// High if, in this iteration, a parity check failed or a total changed sign or was zero.
    unconverged: Register<Bit>,
    /// High for one cycle after an iteration, when `unconverged` covers all its edges.
    iteration_ended: Register<Bit>,
    /// High if a channel value was accepted in the previous cycle.
    loading: Register<Bit>,
    /// The channel value that was accepted in the previous cycle. Valid while `loading` is high.
    loaded: Register<Value>,
    /// One flag for each of pipeline stages 0 to 2: the stage holds an information bit for the output.
    sending: Register<Bits<3>>,
    /// One flag for each of pipeline stages 0 to 2: the stage holds the last information bit of the codeword.
    sending_last: Register<Bits<3>>,
    /// The index of the codeword bit whose total is read.
    read_bit: Register<Count>,
    /// The read address of the message RAM: the index of the edge within the iteration.
    read_number: Register<Count>,
    /// One flag for each of pipeline stages 0 to 14: the stage holds an edge.
    edges: Register<Bits<15>>,
    /// High if the message RAM was read in the previous cycle. It is not read in the first iteration.
    messages_valid: Register<Bit>,
    /// The stored messages of the edge in pipeline stage 2, one octet for each lane. Zero in the first iteration.
    memory: Register<Beat>,
    /// The index within its row, 0 to 7, of the edge in pipeline stage 4.
    gather_place: Register<Bits<3>>,
    /// The index within its row, 0 to 7, of the edge in pipeline stage 12.
    scatter_place: Register<Bits<3>>,
    /// Delays the index of each edge's codeword bit from the read of its total to the write.
    bit_index_delay: DelayLine<Count>,
    /// The index of the codeword bit whose total is written.
    write_bit: Register<Count>,
    /// The write address of the message RAM: the index of the edge within the iteration.
    write_number: Register<Count>,
    /// High when the last edge of an iteration is in pipeline stage 14.
    iteration_ends: Register<Bit>,
    /// High unless `m_axis` is stalled.
    advance: Signal<Local, Bit>,
    /// High when a channel value is accepted.
    take: Signal<Local, Bit>,
    /// High when the read of an information bit for the output starts.
    send: Signal<Local, Bit>,
    /// The channel value in `loaded`, converted to two's complement.
    channel: Signal<Local, Total>,
    /// High if any lane reports a failed parity check, or a total that changed sign or is zero.
    any_unconverged: Signal<Local, Bit>,
    /// High if no further iteration is allowed: `hurry` is high, or the iteration limit is reached.
    limit_reached: Signal<Local, Bit>,
    /// The maximum number of iterations for one codeword.
    most_iterations: Parameter<Count>,
    /// The index of the last edge of an iteration.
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
            bit_index_delay: DelayLine::new(bits_for(length - 1), 13),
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
        // Load the channel values, and output the information bits.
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
        self.success.next = !self.unconverged.q.val();
        self.iterations.next = bit_cast::<8, 32>(self.count.q.val());

        self.schedule.running.next = self.running.q.val();
        self.read_number.d.next = self.schedule.number.val();
        // The read and write addresses of the edges in the pipeline.
        if self.running.q.val() {
            self.read_bit.d.next = self.schedule.variable.val();
            self.edges.d.next = self.edges.q.val().shifted_in(self.schedule.valid.val());
            self.write_bit.d.next = self.bit_index_delay.q.val();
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
        self.bit_index_delay.shift.next = true;
        self.bit_index_delay.live.next = self.running.q.val();
        self.bit_index_delay.d.next = self.read_bit.q.val();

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
        self.messages_valid.d.next = self.messages.read.val();
        self.memory.d.next = 0.into();
        if self.messages_valid.q.val() {
            self.memory.d.next = self.messages.read_data.val();
        }

        self.messages.write_data.next = 0.into();
        self.any_unconverged.next = false;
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
            self.any_unconverged.next = self.any_unconverged.val() | self.lane[i].unconverged.val();
        }
        self.channel.next = bit_cast::<9, 6>(self.loaded.q.val() & 31);
        if self.loaded.q.val().get_bit(SIGN) {
            self.channel.next = !self.channel.val() + 1;
        }
        if self.loading.q.val() {
            self.totals.write_data[0].next = self.channel.val();
        }

        // When the result of an iteration is known, the next iteration has already started, but it has written nothing
        // yet.
        self.iteration_ends.d.next =
            self.edges.q.val().get_bit(13) & (self.write_number.q.val() == self.last_number.val());
        self.iteration_ended.d.next = self.iteration_ends.q.val();
        self.limit_reached.next = self.hurry.val() | self.count.q.val().reaches(self.most_iterations.val());
        self.again.next = self.iteration_ended.q.val()
            & self.running.q.val()
            & self.unconverged.q.val()
            & !self.limit_reached.val();
        if !self.phases.checking.val() | self.clear.val() {
            self.running.d.next = self.take.val() & self.phases.ending.val() & !self.clear.val();
        } else if self.iteration_ended.q.val() {
            self.running.d.next = self.again.val();
        }
        if self.loading.q.val() {
            self.first.d.next = true;
            self.count.d.next = 0.into();
            self.unconverged.d.next = false;
        } else {
            if self.edges.q.val().get_bit(0) & (self.read_number.q.val() == self.last_number.val()) {
                self.first.d.next = false;
            }
            if self.iteration_ends.q.val() {
                self.count.d.next = self.count.q.val() + 1;
            }
            if self.edges.q.val().get_bit(14) {
                self.unconverged.d.next = self.unconverged.q.val() | self.any_unconverged.val();
            } else if self.iteration_ended.q.val() & !self.limit_reached.val() {
                self.unconverged.d.next = false;
            }
        }
    }
}
