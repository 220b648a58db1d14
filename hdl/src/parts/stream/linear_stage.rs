//! A bit-serial linear circuit, unrolled to process a whole beat in each cycle.

use super::{Beat, Sink, Source};
use crate::parts::linear::{Linear, Sum, polynomial};
use crate::parts::phases::Phases;
use crate::prelude::*;
use spacelink_model::internal::coding::randomizer::sequence::Sequence;

/// This stage is a bit-serial linear circuit, unrolled to process a whole beat in each cycle. The first bit of a
/// beat is the highest.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct LinearStage {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// The circuit's shift register, with its earliest bit lowest.
    memory: Optional<Register<Bits<128>>>,
    to_output: Linear<128, 64>,
    to_memory: Optional<Linear<128, 128>>,
    /// Counts the beats from one restart to the next.
    period: Optional<Phases>,
    /// The input of the XOR networks: the shift register in the high bits, and the input beat in the low bits.
    state_and_input: Signal<Local, Bits<128>>,
    /// High if a beat is transferred in this cycle.
    step: Signal<Local, Bit>,
    /// High if the shift register is reloaded with its initial value after this beat.
    restart: Signal<Local, Bit>,
    input_width: Constant<Count>,
    /// A one for each output symbol that is inverted.
    inversion: Parameter<Beat>,
    /// The initial value of the shift register. Bit i is bit i of the pseudo-random sequence.
    start: Parameter<Bits<128>>,
    inverts: Constant<Bit>,
    restarts_with_packet: Constant<Bit>,
    _role: Role,
}

impl LinearStage {
    /// Unrolls `circuit`, which takes the `memory` state bits and one input bit, updates the
    /// state and returns its output symbols. The state is zero after reset.
    pub fn unroll(
        role: Role,
        width: usize,
        memory: usize,
        circuit: impl Fn(&mut Vec<Sum>, Sum) -> Vec<Sum>,
    ) -> Self {
        let mut state: Vec<Sum> = (0..memory).map(|bit| 1 << (width + bit)).collect();
        let inputs = (0..width).rev();
        let mut symbols: Vec<Sum> = inputs.flat_map(|bit| circuit(&mut state, 1 << bit)).collect();
        symbols.reverse();
        Self::from_sums(role, width, &symbols, &state)
    }

    fn from_sums(role: Role, width: usize, output: &[Sum], state: &[Sum]) -> Self {
        let part = |name, what| {
            let purpose = format!(
                "Computes the {what} from the shift register (high bits of x) and the input beat (low bits of x).\n\
                 The stage that uses this XOR network: {}",
                role.purpose
            );
            Role::new(format!("{}_{name}", role.name), purpose)
        };
        let known = width + state.len();
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(output.len()),
            memory: Optional::when(!state.is_empty(), || Register::cleared(state.len())),
            to_output: Linear::new(part("output", "output beat"), known, output),
            to_memory: Optional::when(!state.is_empty(), || {
                Linear::new(part("feedback", "next state"), known, state)
            }),
            state_and_input: narrow(known),
            input_width: constant(width),
            inversion: Parameter::table([]),
            start: Parameter::table([]),
            inverts: Constant::new(false),
            restarts_with_packet: Constant::new(false),
            _role: role,
            ..Self::default()
        }
    }

    /// Inverts the bits of each output beat that are set in `mask`. The mask starts with the lowest bit.
    pub fn inverting(self, mask: Vec<bool>) -> Self {
        Self { inverts: Constant::new(mask.contains(&true)), inversion: Parameter::table(mask), ..self }
    }

    /// Builds a stage that XORs `sequence` onto each packet. The sequence restarts with every packet.
    pub fn randomizer(width: usize, sequence: Sequence, clause: &str) -> Self {
        let purpose = format!(
            "Adds the pseudo-random sequence of h(x) = {} ({clause}).",
            polynomial(sequence.polynomial)
        );
        let degree = sequence.degree();
        // State bit i is the bit of the sequence that will be used i bits from the current one.
        let mut stage = Self::unroll(Role::new("randomizer", purpose), width, degree, |ahead, bit| {
            let taps = (0..degree).filter(|tap| (sequence.polynomial >> tap) & 1 == 1);
            ahead.push(taps.fold(0, |sum, tap| sum ^ ahead[tap]));
            vec![bit ^ ahead.remove(0)]
        });
        stage.start = Parameter::pattern(degree, (sequence.start.reverse_bits() >> (32 - degree)) as usize);
        stage.memory = Some(Register::reset_to(degree, stage.start.val())).into();
        stage.restarts_with_packet = Constant::new(true);
        stage
    }

    /// Makes the sequence also restart after every `beats` beats.
    pub fn restarting_every(mut self, beats: usize) -> Self {
        self.period = Some(Phases::new(beats, 0)).into();
        self
    }

    /// Builds a stage that reverses the octets of each beat, to convert between the order at a port and the order
    /// inside the core. Returns `None` if a beat is no wider than one octet.
    pub fn lane_swap(width: usize) -> Option<Self> {
        let wires: Vec<Sum> = (0..width).map(|bit| 1 << (bit ^ width.saturating_sub(8))).collect();
        let purpose =
            "Reverses each beat's octets. The first is lowest at a port, and highest inside the core.";
        (width > 8).then(|| Self::from_sums(Role::new("lane_swap", purpose), width, &wires, &[]))
    }
}

#[kernel]
impl Logic for LinearStage {
    fn update(&mut self) {
        self.m_axis.tvalid.next = self.s_axis.tvalid.val();
        self.m_axis.tlast.next = self.s_axis.tlast.val();
        self.s_axis.tready.next = self.m_axis.tready.val();
        self.step.next = self.s_axis.tvalid.val() & self.m_axis.tready.val();

        self.state_and_input.next = bit_cast::<128, 64>(self.s_axis.tdata.val());
        if self.memory.is_built() {
            self.state_and_input.next =
                self.state_and_input.val() | (self.memory.q.val() << self.input_width.val());
        }
        self.to_output.x.next = self.state_and_input.val();
        self.m_axis.tdata.next = self.to_output.y.val();
        if self.inverts.val() {
            self.m_axis.tdata.next = self.to_output.y.val() ^ self.inversion.val();
        }

        self.restart.next = self.restarts_with_packet.val() & self.s_axis.tlast.val();
        if self.period.is_built() {
            self.period.step.next = self.step.val();
            self.period.cut.next = self.s_axis.tlast.val();
            self.period.restart.next = false;
            self.restart.next = self.restart.val() | self.period.ending.val();
        }
        if self.memory.is_built() {
            self.to_memory.x.next = self.state_and_input.val();
            if self.step.val() & self.restart.val() {
                self.memory.d.next = self.start.val();
            } else if self.step.val() {
                self.memory.d.next = self.to_memory.y.val();
            }
        }
    }
}
