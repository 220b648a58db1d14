//! The two component encoders of the turbo code, and the multiplexing of their output symbols.

use super::frame_store::FrameStore;
use super::permutation::Permutation;
use crate::parts::phases::Phases;
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;
use spacelink_model::internal::coding::turbo::{CONNECTIONS, TAIL, Turbo};

/// The bit positions of the fields in the control word that accompanies each symbol through the pipeline.
const VALID: usize = 0;
const LAST: usize = 1;
const IN_TAIL: usize = 2;
const ODD_STEP: usize = 3;
const SLOT: usize = 4;

/// Encodes each frame as a turbo codeword, at one symbol per cycle (CCSDS 131.0-B-5 6.3).
///
/// Each trellis step encodes one frame bit, and takes one time slot for each symbol that it outputs. Slot 0 reads the
/// frame bit for component encoder a, and slot 1 reads the permuted frame bit for component encoder b. Four tail steps
/// follow the frame, in which zeros enter the shift registers of both encoders.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct TurboEncoder {
    /// The frames.
    pub s_axis: Sink,
    /// The codewords.
    pub m_axis: Source,
    /// High for one cycle when a frame has the wrong length.
    pub length_error: Signal<Out, Bit>,
    /// A user flag that is stored with the incoming frame. It is sampled when the frame's ninth octet is stored.
    pub tag: Signal<In, Bit>,
    /// The `tag` that was stored with the frame that is being encoded.
    pub frame_tag: Signal<Out, Bit>,
    store: FrameStore,
    /// Counts the time slots (output symbols) of a trellis step.
    slot: Phases,
    /// Counts the trellis steps of the frame, and then the four tail steps.
    steps: Phases,
    permutation: Permutation,
    /// The clock enable of the pipeline: high unless `m_axis` is stalled.
    advances: Signal<Local, Bit>,
    /// High when a new symbol enters the pipeline.
    begins: Signal<Local, Bit>,
    /// High if the next symbol to enter the pipeline is the last of its codeword.
    is_last: Signal<Local, Bit>,
    /// The control word of the symbol in stage 1, which reads the frame bit. Bit 0 is `tvalid` and bit 1 is `tlast`.
    /// Bit 2 is high in a tail step, bit 3 is high in an odd step, and the higher bits are the slot.
    read_control: Register<Bits<7>>,
    /// The control word of the symbol in stage 2, which shifts the frame bit into a component encoder. The fields are
    /// those of `read_control`.
    encode_control: Register<Bits<7>>,
    /// The frame bit that stage 2 shifts into a component encoder.
    encode_bit: Register<Bit>,
    /// The control word of the symbol in stage 3, which is on `m_axis`. The fields are those of `read_control`.
    output_control: Register<Bits<7>>,
    /// The shift register of a component encoder: index 0 is encoder a, and index 1 is encoder b. Bit 4 is the value
    /// that entered in this step. Bits 3 to 0 are the state before this step, with the oldest value in bit 0.
    cells: Vec<Register<Bits<5>>>,
    /// The feedback connection vector, G0.
    feedback: Parameter<Bits<5>>,
    /// The taps that give one output symbol. Bits 4 to 0 apply to encoder a and bits 9 to 5 to encoder b. One half is a
    /// connection vector, and the other half is zero.
    taps: Vec<Parameter<Bits<10>>>,
    /// A mask of the bits of the control word that select an entry of `taps`.
    select_mask: Constant<Bits<7>>,
    /// For each entry of `taps`, the value of the masked control word that selects it.
    select_value: Vec<Constant<Bits<7>>>,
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
            read_control: fields(),
            encode_control: fields(),
            encode_bit: Register::data(1),
            output_control: fields(),
            cells: (0..2).map(|_| Register::default()).collect(),
            feedback: Parameter::pattern(5, CONNECTIONS[0].into()),
            taps: symbols.iter().map(|symbol| taps(symbol.1)).collect(),
            select_mask: constant(symbols.iter().fold(0, |all, symbol| all | symbol.0)),
            select_value: symbols.iter().map(|symbol| constant(symbol.0)).collect(),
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

        self.advances.next = !self.output_control.q.val().get_bit(VALID) | self.m_axis.tready.val();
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
        self.store.read_index.next = self.steps.index.val();
        if self.slot.index.val().get_bit(0) {
            self.store.read_index.next = self.permutation.bit_index.val();
        }
        self.store.done.next = self.begins.val() & self.is_last.val();

        if self.advances.val() {
            self.read_control.d.next = (self.slot.index.val().get_bits::<7>(0) << SLOT.to_bits::<3>())
                | bits_of([
                    self.steps.index.val().get_bit(0),
                    self.steps.checking.val(),
                    self.is_last.val(),
                    self.store.has_frame.val(),
                ])
                .get_bits::<7>(0);
            self.encode_control.d.next = self.read_control.q.val();
            self.encode_bit.d.next = self.store.read_data.val();
            self.output_control.d.next = self.encode_control.q.val();
        }
        for i in 0..2 {
            if self.advances.val()
                & self.encode_control.q.val().get_bit(VALID)
                & (self.encode_control.q.val().get_bits::<3>(SLOT) == i.to_bits::<3>())
            {
                self.cells[i].d.next = (self.cells[i].q.val() >> 1).replace_bit(
                    4,
                    !self.encode_control.q.val().get_bit(IN_TAIL)
                        & (self.encode_bit.q.val()
                            ^ ((self.cells[i].q.val() >> 1) & self.feedback.val()).xor()),
                );
            }
        }

        self.m_axis.tvalid.next = self.output_control.q.val().get_bit(VALID);
        self.m_axis.tlast.next = self.output_control.q.val().get_bit(LAST);
        self.m_axis.tdata.next = 0.into();
        for i in 0..self.taps.len() {
            if (self.output_control.q.val() & self.select_mask.val()) == self.select_value[i].val() {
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
