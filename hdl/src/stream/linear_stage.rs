//! A bit-serial linear circuit, unrolled to handle a whole beat in each clock.

use super::{Beat, Sink, Source};
use crate::linear::{Linear, Sum};
use crate::phases::Phases;
use crate::signal::{Count, constant, optional};
use crate::storage::Register;
use rust_hdl::prelude::*;
use spacelink_model::sequence::Sequence;

/// A stage whose output and next state are linear in its input and state.
#[derive(LogicBlock)]
pub(crate) struct LinearStage {
    pub s_axis: Sink,
    pub m_axis: Source,
    memory: Vec<Register<Bits<128>>>,
    to_output: Linear<128, 64>,
    to_memory: Vec<Linear<128, 128>>,
    period: Vec<Phases>,
    known: Signal<Local, Bits<128>>,
    step: Signal<Local, Bit>,
    restart: Signal<Local, Bit>,
    input_width: Constant<Count>,
    inversion: Constant<Beat>,
    start: Constant<Bits<128>>,
    restarts_with_packet: Constant<Bit>,
}

impl LinearStage {
    /// Unrolls `circuit`, which takes the `memory` state bits and one input bit, updates the
    /// state and returns its output symbols. The state is zero after reset.
    pub fn unroll(width: usize, memory: usize, circuit: impl Fn(&mut Vec<Sum>, Sum) -> Vec<Sum>) -> Self {
        let mut state: Vec<Sum> = (0..memory).map(|bit| 1 << (width + bit)).collect();
        let inputs = (0..width).rev();
        let mut symbols: Vec<Sum> = inputs.flat_map(|bit| circuit(&mut state, 1 << bit)).collect();
        symbols.reverse();
        Self::from_sums(width, &symbols, &state)
    }

    fn from_sums(width: usize, output: &[Sum], state: &[Sum]) -> Self {
        let known = width + state.len();
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(output.len()),
            memory: optional(!state.is_empty(), || Register::cleared(state.len())),
            to_output: Linear::new(known, output),
            to_memory: optional(!state.is_empty(), || Linear::new(known, state)),
            period: Vec::new(),
            known: crate::signal::narrow(known),
            step: Signal::default(),
            restart: Signal::default(),
            input_width: constant(width),
            inversion: constant(0),
            start: constant(0),
            restarts_with_packet: Constant::new(false),
        }
    }

    /// Inverts the bits of each output beat that are set in `mask`.
    pub fn inverting(mut self, mask: Beat) -> Self {
        self.inversion = Constant::new(mask);
        self
    }

    /// Adds `sequence` to each packet, from its start.
    pub fn randomizer(width: usize, sequence: Sequence) -> Self {
        let degree = sequence.degree();
        // State bit i is the sequence's bit i places ahead.
        let mut stage = Self::unroll(width, degree, |ahead, bit| {
            let taps = (0..degree).filter(|tap| (sequence.polynomial >> tap) & 1 == 1);
            ahead.push(taps.fold(0, |sum, tap| sum ^ ahead[tap]));
            vec![bit ^ ahead.remove(0)]
        });
        stage.start = constant((sequence.start.reverse_bits() >> (32 - degree)) as usize);
        stage.memory = vec![Register::reset_to(degree, stage.start.val())];
        stage.restarts_with_packet = Constant::new(true);
        stage
    }

    /// Also restarts after every `beats` beats.
    pub fn restarting_every(mut self, beats: usize) -> Self {
        self.period = vec![Phases::new(beats, 0)];
        self
    }

    /// Reverses the octets of a beat wider than one, between a port's order and the inner one.
    pub fn lane_swap(width: usize) -> Option<Self> {
        let wires: Vec<Sum> = (0..width).map(|bit| 1 << (bit ^ width.saturating_sub(8))).collect();
        (width > 8).then(|| Self::from_sums(width, &wires, &[]))
    }
}

impl Logic for LinearStage {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("linear_stage: A linear shift-register circuit that takes a beat in each clock.");
        self.m_axis.tvalid.next = self.s_axis.tvalid.val();
        self.m_axis.tlast.next = self.s_axis.tlast.val();
        self.s_axis.tready.next = self.m_axis.tready.val();
        self.step.next = self.s_axis.tvalid.val() & self.m_axis.tready.val();

        self.known.next = bit_cast::<128, 64>(self.s_axis.tdata.val());
        for i in 0..self.memory.len() {
            self.known.next = self.known.val() | (self.memory[i].q.val() << self.input_width.val());
        }
        self.to_output.x.next = self.known.val();
        self.m_axis.tdata.next = self.to_output.y.val() ^ self.inversion.val();

        self.restart.next = self.restarts_with_packet.val() & self.s_axis.tlast.val();
        for i in 0..self.period.len() {
            self.period[i].step.next = self.step.val();
            self.period[i].cut.next = self.s_axis.tlast.val();
            self.period[i].restart.next = false;
            self.restart.next = self.restart.val() | self.period[i].ending.val();
        }
        for i in 0..self.memory.len() {
            self.to_memory[i].x.next = self.known.val();
            if self.step.val() & self.restart.val() {
                self.memory[i].d.next = self.start.val();
            } else if self.step.val() {
                self.memory[i].d.next = self.to_memory[i].y.val();
            }
        }
    }
}
