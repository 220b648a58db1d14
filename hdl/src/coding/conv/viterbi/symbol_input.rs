//! The input register of the cores that take soft symbols in pairs.

use super::{HARD, Soft};
use crate::parts::stream::Sink;
use crate::prelude::*;
use spacelink_model::config::{Conv, TmConfig, TmDecoder};
use spacelink_model::internal::coding::conv::depuncturer::quantizer;

/// Converts a soft symbol to a hard decision and a magnitude of three bits.
#[derive(LogicBlock, Described, Default)]
struct Quantizer {
    /// A soft symbol, in two's complement.
    pub symbol: Signal<In, Bits<8>>,
    /// The quantized symbol. Bit 3 is the hard decision, and bits 2 to 0 are the magnitude.
    pub value: Signal<Out, Soft>,
    /// Half of the symbol's absolute value. For a negative symbol it is half of the ones' complement.
    half: Signal<Local, Bits<6>>,
    /// One bit of the magnitude, for each value of `half`.
    magnitude_bit: Vec<Parameter<Bits<64>>>,
}

impl Quantizer {
    fn new(rate: Conv) -> Self {
        let (step, limit) = quantizer(rate);
        let magnitude = |half: u8| ((2 * half + step / 2) / step).min(limit);
        let table = |bit: u8| Parameter::table((0..64).map(|half| (magnitude(half) >> bit) & 1 == 1));
        Self { magnitude_bit: (0..3).map(table).collect(), ..Self::default() }
    }
}

#[kernel]
impl Logic for Quantizer {
    fn update(&mut self) {
        self.half.next = self.symbol.val().get_bits::<6>(1);
        if self.symbol.val().get_bit(7) {
            self.half.next = !self.symbol.val().get_bits::<6>(1);
        }
        self.value.next = bits::<4>(0).replace_bit(HARD, !self.symbol.val().get_bit(7));
        for i in 0..self.magnitude_bit.len() {
            self.value.next =
                self.value.val().replace_bit(i, self.magnitude_bit[i].val().get_bit(self.half.val().index()));
        }
    }
}

/// Quantizes and holds one beat of two soft symbols, and gives the strobe on which the decoder advances by one bit.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct SymbolInput {
    /// Two soft symbols in each beat, with the earlier in the low octet.
    pub s_axis: Sink,
    /// High if the stages after the decoder can take another bit.
    pub has_room: Signal<In, Bit>,
    /// High if the next step uses the held beat up. A step of a punctured code may take only one symbol.
    pub uses_beat: Signal<In, Bit>,
    /// High for one cycle for each step of the decoder.
    pub step: Signal<Out, Bit>,
    /// The held beat's earlier symbol, quantized.
    pub earlier: Signal<Out, Soft>,
    /// The held beat's later symbol, quantized.
    pub later: Signal<Out, Soft>,
    quantizer: Vec<Quantizer>,
    /// The two quantized symbols, with the earlier lowest; valid while `full` is high.
    beat: Register<Bits<8>>,
    /// High while a beat is held.
    full: Register<Bit>,
    /// The number of cycles since the latest step, modulo 8.
    cycles: Register<Bits<3>>,
    /// High for the seven cycles after a step, in which the compact decoder works through its states.
    is_busy: Register<Bit>,
    is_paced: Constant<Bit>,
}

impl SymbolInput {
    pub fn new(config: &TmConfig) -> Self {
        Self {
            s_axis: Sink::endless(16),
            quantizer: (0..2).map(|_| Quantizer::new(config.conv())).collect(),
            beat: Register::data(8),
            is_paced: Constant::new(config.decoder() == TmDecoder::Compact && config.conv() != Conv::Off),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for SymbolInput {
    fn update(&mut self) {
        self.step.next =
            self.full.q.val() & self.has_room.val() & !(self.is_busy.q.val() & self.is_paced.val());
        if self.step.val() | self.is_busy.q.val() {
            self.cycles.d.next = self.cycles.q.val() + 1;
            self.is_busy.d.next = !self.cycles.q.val().all();
        }
        for i in 0..self.quantizer.len() {
            self.quantizer[i].symbol.next = self.s_axis.tdata.val().get_bits::<8>(8 * i);
        }
        self.s_axis.tready.next = !self.full.q.val() | (self.step.val() & self.uses_beat.val());
        if self.s_axis.tready.val() {
            self.full.d.next = self.s_axis.tvalid.val();
            self.beat.d.next = (bit_cast::<8, 4>(self.quantizer[1].value.val()) << 4)
                | bit_cast::<8, 4>(self.quantizer[0].value.val());
        }
        self.earlier.next = self.beat.q.val().get_bits::<4>(0);
        self.later.next = self.beat.q.val().get_bits::<4>(4);
    }
}
