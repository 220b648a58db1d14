//! The two component encoders, and the order of their symbols.

use super::frame_store::FrameStore;
use super::permutation::Permutation;
use crate::parts::phases::Phases;
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;
use spacelink_model::internal::coding::turbo::{CONNECTIONS, TAIL, Turbo};

/// The fields of what goes down the pipeline with each symbol.
const VALID: usize = 0;
const LAST: usize = 1;
const IN_TAIL: usize = 2;
const ODD_STEP: usize = 3;
const SLOT: usize = 4;

/// Turns each frame into a turbo codeword, a symbol in each clock (CCSDS 131.0-B-5 6.3).
///
/// A step has a slot for each of its symbols. The first reads encoder a's bit from the frame, and the second b's.
/// Four steps of tail follow the frame, in which zeros enter both encoders' cells.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct TurboEncoder {
    /// The frames.
    pub s_axis: Sink,
    /// The codewords.
    pub m_axis: Source,
    /// High for a clock when a frame has the wrong length.
    pub length_error: Signal<Out, Bit>,
    /// A bit that goes with the frame that is being stored. It is taken with the ninth octet.
    pub tag: Signal<In, Bit>,
    /// That of the frame which is being encoded.
    pub frame_tag: Signal<Out, Bit>,
    store: FrameStore,
    /// Counts the slots of a step.
    slot: Phases,
    /// Counts the steps of the frame, and then of the tail.
    steps: Phases,
    permutation: Permutation,
    /// The pipeline moves on.
    advances: Signal<Local, Bit>,
    /// A symbol is begun.
    begins: Signal<Local, Bit>,
    /// It is the codeword's last.
    is_last: Signal<Local, Bit>,
    /// The symbol whose bit is being read: its slot, whether its step is odd or in the tail, `tlast` and `tvalid`.
    reading: Register<Bits<7>>,
    /// The same for the one whose bit enters an encoder.
    entering: Register<Bits<7>>,
    /// That bit.
    entering_bit: Register<Bit>,
    /// The same for the one that is offered.
    offered: Register<Bits<7>>,
    /// Encoders a and b: what has entered the cells in this step, above what they held, the oldest lowest.
    cells: Vec<Register<Bits<5>>>,
    /// The connection vector G0, which is the feedback.
    feedback: Parameter<Bits<5>>,
    /// The taps of one symbol, with b's above a's: a connection vector on one of them.
    taps: Vec<Parameter<Bits<10>>>,
    /// Which of the fields tell the symbols apart, and what they are for each of `taps`.
    telling: Constant<Bits<7>>,
    turn: Vec<Constant<Bits<7>>>,
}

impl TurboEncoder {
    pub fn new(code: &Turbo, has_tags: bool) -> Self {
        let [even, odd] = code.outputs;
        let mut symbols: Vec<_> =
            even.iter().enumerate().map(|(slot, output)| (slot << SLOT, output)).collect();
        if odd != even {
            symbols
                .extend(odd.iter().enumerate().map(|(slot, output)| (slot << SLOT | 1 << ODD_STEP, output)));
        }
        let taps = |&(encoder, connection): &(usize, usize)| {
            Parameter::pattern(10, usize::from(CONNECTIONS[connection]) << (5 * encoder))
        };
        let fields = || Register::cleared(SLOT + bits_for(even.len() - 1));
        Self {
            s_axis: Sink::new(8),
            m_axis: Source::new(1),
            tag: narrow(has_tags.into()),
            frame_tag: narrow(has_tags.into()),
            store: FrameStore::new(code.frame_bits / 8, has_tags),
            slot: Phases::new(even.len(), 0),
            steps: Phases::new(code.frame_bits, TAIL),
            permutation: Permutation::new(code.frame_bits / 8),
            reading: fields(),
            entering: fields(),
            entering_bit: Register::data(1),
            offered: fields(),
            cells: (0..2).map(|_| Register::default()).collect(),
            feedback: Parameter::pattern(5, CONNECTIONS[0].into()),
            taps: symbols.iter().map(|symbol| taps(symbol.1)).collect(),
            telling: constant(symbols.iter().fold(0, |all, symbol| all | symbol.0)),
            turn: symbols.iter().map(|symbol| constant(symbol.0)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for TurboEncoder {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.store.s_axis);
        self.length_error.next = self.store.length_error.val();
        self.store.tag.next = self.tag.val();
        self.frame_tag.next = self.store.frame_tag.val();

        self.advances.next = !self.offered.q.val().get_bit(VALID) | self.m_axis.tready.val();
        self.begins.next = self.advances.val() & self.store.has_frame.val();
        self.is_last.next = self.slot.ending.val() & self.steps.ending.val() & self.steps.checking.val();
        self.slot.step.next = self.begins.val();
        self.slot.cut.next = false;
        self.slot.restart.next = false;
        self.steps.step.next = self.begins.val() & self.slot.ending.val();
        self.steps.cut.next = false;
        self.steps.restart.next = false;
        self.permutation.step.next = self.steps.step.val();
        self.permutation.is_odd.next = self.steps.index.val().get_bit(0);
        self.permutation.restart.next = self.steps.checking.val();
        self.store.read.next = self.begins.val() & !self.steps.checking.val();
        self.store.place.next = self.steps.index.val();
        if self.slot.index.val().get_bit(0) {
            self.store.place.next = self.permutation.place.val();
        }
        self.store.done.next = self.begins.val() & self.is_last.val();

        if self.advances.val() {
            self.reading.d.next = (self.slot.index.val().get_bits::<7>(0) << SLOT.to_bits::<3>())
                | bits_of([
                    self.steps.index.val().get_bit(0),
                    self.steps.checking.val(),
                    self.is_last.val(),
                    self.store.has_frame.val(),
                ])
                .get_bits::<7>(0);
            self.entering.d.next = self.reading.q.val();
            self.entering_bit.d.next = self.store.answer.val();
            self.offered.d.next = self.entering.q.val();
        }
        for i in 0..2 {
            if self.advances.val()
                & self.entering.q.val().get_bit(VALID)
                & (self.entering.q.val().get_bits::<3>(SLOT) == i.to_bits::<3>())
            {
                self.cells[i].d.next = (self.cells[i].q.val() >> 1).replace_bit(
                    4,
                    !self.entering.q.val().get_bit(IN_TAIL)
                        & (self.entering_bit.q.val()
                            ^ ((self.cells[i].q.val() >> 1) & self.feedback.val()).xor()),
                );
            }
        }

        self.m_axis.tvalid.next = self.offered.q.val().get_bit(VALID);
        self.m_axis.tlast.next = self.offered.q.val().get_bit(LAST);
        self.m_axis.tdata.next = 0.into();
        for i in 0..self.taps.len() {
            if (self.offered.q.val() & self.telling.val()) == self.turn[i].val() {
                self.m_axis.tdata.next = bits::<64>(0).replace_bit(
                    0,
                    (((bit_cast::<10, 5>(self.cells[1].q.val()) << 5)
                        | bit_cast::<10, 5>(self.cells[0].q.val()))
                        & self.taps[i].val())
                    .xor(),
                );
            }
        }
    }
}
