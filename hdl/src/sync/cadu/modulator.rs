//! Turns codeblocks into symbols on the transmitter's pins, through coding stages that software can switch on and
//! off.

use super::clock_input::ClockInput;
use super::symbol_clock::SymbolClock;
use crate::coding::randomizer;
use crate::parts::phases::Phases;
use crate::parts::stream::{Envelope, LinearStage, Sink};
use crate::prelude::*;
use crate::tmtc::map::{CODING_CONV, CODING_NRZ_M, CODING_RANDOMIZER, CODING_SPLIT_PHASE, coding_bits};
use spacelink_model::config::{self, TmConfig};
use spacelink_model::internal::coding::conv::encoder::{Schedule, branches};
use spacelink_model::internal::sync::cadu::modulator::{Coding, with_every_step};

/// Sends one symbol in each period of the symbol clock. The data passes through the randomizer, the sync marker,
/// NRZ-M, the convolutional code and split-phase, in that order (ESA PSS-04-103 3.2, CCSDS 401.0-B).
///
/// New settings take effect when the first bit of a marker is sent. The convolutional encoder's shift register and
/// puncturing counter keep running while the code is switched off.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Modulator {
    /// The codeblocks, one bit in each beat. The source must be able to supply a bit in every second cycle.
    pub s_axis: Sink,
    /// The value of the DIVIDER register: clock cycles per symbol.
    pub wanted_divider: Signal<In, Bits<24>>,
    /// The value of the CODING register, with one enable bit for each coding stage.
    pub wanted_coding: Signal<In, Bits<4>>,
    /// Loads `wanted_divider` and `wanted_coding` at once, without waiting for the next frame.
    pub apply: Signal<In, Bit>,
    /// High if the next frame is to be marked by the time strobe.
    pub is_timed: Signal<In, Bit>,
    /// The transponder's symbol clock, asynchronous.
    pub clock_in_pin: Signal<In, Bit>,
    /// The symbol clock. It falls when `data_pin` changes.
    pub clock_pin: Signal<Out, Bit>,
    /// The channel symbol.
    pub data_pin: Signal<Out, Bit>,
    /// The time strobe: high in the first cycle of a frame for which `is_timed` was high.
    pub strobe_pin: Signal<Out, Bit>,
    /// High in the cycle before `strobe_pin`.
    pub strobe_follows: Signal<Out, Bit>,
    /// High for one cycle when a frame begins. The requested divider and coding are in effect from that frame on.
    pub frame_begins: Signal<Out, Bit>,
    randomizer: LinearStage,
    marker: Envelope,
    symbol_clock: Optional<SymbolClock>,
    clock_input: Optional<ClockInput>,
    /// The divider in effect for this frame, in clock cycles per symbol.
    divider: Register<Bits<24>>,
    /// The coding stages that are enabled for this frame, with the bits of the CODING register.
    coding: Register<Bits<4>>,
    /// The next CADU bit to be sent; valid while `has_next` is high.
    next_bit: Register<Bit>,
    /// High if `next_bit` is the last bit of its CADU.
    next_is_last: Register<Bit>,
    /// High while `next_bit` holds a bit that has not been sent.
    has_next: Register<Bit>,
    /// High once the first bit after reset has arrived. The symbol clock runs from then on.
    running: Register<Bit>,
    /// High in the cycle after the divided clock's period has ended.
    period_ended: Register<Bit>,
    /// High once the first symbol after reset has been sent.
    begun: Register<Bit>,
    /// High if the bit that is being sent is the last of its CADU.
    was_last: Register<Bit>,
    /// The convolutional encoder's shift register: the last seven bits after the NRZ-M stage, with the newest
    /// highest.
    levels: Register<Bits<7>>,
    /// The position in the puncturing period, in input bits.
    phase: Phases,
    /// The register that drives `data_pin`.
    symbol: Register<Bit>,
    /// High during the first half of a split-phase symbol, when the inverted half is still to be sent.
    first_half: Register<Bit>,
    /// High if the second convolutional symbol of the current bit is still to be sent.
    has_second: Register<Bit>,
    /// The second convolutional symbol of the current bit; valid while `has_second` is high.
    second: Register<Bit>,
    /// The register that drives `clock_pin`.
    clock: Register<Bit>,
    /// The register that drives `strobe_pin`.
    strobe: Register<Bit>,
    /// High for one cycle in each symbol period, when the next symbol is due.
    tick: Signal<Local, Bit>,
    /// High in a cycle in which new settings may be loaded, if the next symbol begins a frame.
    may_load: Signal<Local, Bit>,
    /// High if all symbols of the current bit have been output, so that the next symbol needs a new bit.
    bit_is_over: Signal<Local, Bit>,
    /// High in the cycle in which `next_bit` is consumed.
    takes_bit: Signal<Local, Bit>,
    /// The convolutional encoder's input: `next_bit` after the NRZ-M stage in bit 7, and the previous seven levels
    /// below it.
    window: Signal<Local, Bits<8>>,
    /// The two convolutional symbols of `next_bit`: the first in bit 1 and the second in bit 0.
    pair: Signal<Local, Bits<2>>,
    /// The puncturing mask for `next_bit`. Bit 1: the first symbol is sent. Bit 0: the second symbol is sent.
    sent: Signal<Local, Bits<2>>,
    /// The connection vector of the first symbol of the K=7 code. The highest bit taps the newest level.
    first_taps: Parameter<Bits<8>>,
    /// The connection vector of the second symbol of the K=7 code. The highest bit taps the newest level.
    second_taps: Parameter<Bits<8>>,
    /// Bit 1: the first convolutional symbol is inverted. Bit 0: the second is inverted.
    inversion: Parameter<Bits<2>>,
    /// The puncturing pattern, with a pair of bits for each input bit of the period and the first pair lowest. In a
    /// pair, the upper bit sends the first symbol and the lower bit sends the second.
    puncturing: Parameter<Bits<16>>,
}

impl Modulator {
    pub fn new(given: &TmConfig) -> Self {
        let (config, has_pin) = (with_every_step(given), given.symbol_clock() == config::SymbolClock::Pin);
        let (Schedule { pattern, lags }, branches) = (Schedule::of(&config), branches(&config));
        let taps =
            |branch: usize| Parameter::pattern(8, usize::from(branches[branch].0) << (1 - lags[branch]));
        Self {
            s_axis: Sink::new(1),
            randomizer: randomizer::tm::stage(config.randomizer(), 1).unwrap_or_default(),
            marker: Envelope::marker(1, config.marker().octets()),
            symbol_clock: Optional::when(!has_pin, SymbolClock::new),
            clock_input: Optional::when(has_pin, ClockInput::new),
            divider: Register::reset_to(24, 2.into()),
            coding: Register::reset_to(4, (coding_bits(Coding::of(given)) as u64).into()),
            was_last: Register::reset_to(1, true),
            phase: Phases::new(pattern.len(), 0),
            first_taps: taps(0),
            second_taps: taps(1),
            inversion: Parameter::table([branches[1].1, branches[0].1]),
            puncturing: Parameter::table(pattern.iter().flat_map(|sent| [sent[1], sent[0]])),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Modulator {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.randomizer.s_axis);
        self.marker.s_axis.tvalid.next = self.randomizer.m_axis.tvalid.val();
        self.marker.s_axis.tlast.next = self.randomizer.m_axis.tlast.val();
        self.randomizer.m_axis.tready.next = self.marker.s_axis.tready.val();
        self.marker.s_axis.tdata.next = self.s_axis.tdata.val();
        if self.coding.q.val().get_bit(CODING_RANDOMIZER) {
            self.marker.s_axis.tdata.next = self.randomizer.m_axis.tdata.val();
        }

        if self.symbol_clock.is_built() {
            self.symbol_clock.runs.next = self.running.q.val();
            self.symbol_clock.divider.next = self.divider.q.val();
            self.symbol_clock.restart.next = self.apply.val();
            self.period_ended.d.next = self.symbol_clock.period_ends.val();
            self.may_load.next = self.symbol_clock.period_ends.val();
            self.tick.next = self.period_ended.q.val();
            self.clock.d.next = self.symbol_clock.is_high.val() & self.begun.q.val();
        }
        if self.clock_input.is_built() {
            self.clock_input.clock_pin.next = self.clock_in_pin.val();
            // The transponder samples a symbol at its clock's rising edge, so the next symbol is sent just after it.
            self.tick.next = self.clock_input.rises.val() & self.running.q.val();
            self.may_load.next = !self.tick.val();
            self.clock.d.next = !self.clock_input.is_high.val() & self.begun.q.val();
        }
        self.bit_is_over.next = !self.first_half.q.val() & !self.has_second.q.val();
        self.takes_bit.next = self.tick.val() & self.bit_is_over.val();
        self.marker.m_axis.tready.next = !self.has_next.q.val();
        if self.has_next.q.val() {
            self.has_next.d.next = !self.takes_bit.val();
        } else {
            self.has_next.d.next = self.marker.m_axis.tvalid.val();
            self.next_bit.d.next = self.marker.m_axis.tdata.val().get_bit(0);
            self.next_is_last.d.next = self.marker.m_axis.tlast.val();
        }
        self.running.d.next = self.running.q.val() | self.has_next.q.val();

        if self.apply.val() | (self.may_load.val() & self.bit_is_over.val() & self.was_last.q.val()) {
            self.divider.d.next = self.wanted_divider.val();
            self.coding.d.next = self.wanted_coding.val();
        }

        self.window.next = bit_cast::<8, 7>(self.levels.q.val()).replace_bit(
            7,
            self.next_bit.q.val()
                ^ (self.coding.q.val().get_bit(CODING_NRZ_M) & self.levels.q.val().get_bit(6)),
        );
        self.pair.next = bits_of([
            (self.window.val() & self.first_taps.val()).xor(),
            (self.window.val() & self.second_taps.val()).xor(),
        ]) ^ self.inversion.val();
        self.sent.next = (self.puncturing.val() >> (self.phase.index.val() << 1)).get_bits::<2>(0);
        self.phase.step.next = self.takes_bit.val();
        self.phase.cut.next = false;
        self.phase.restart.next = false;
        if self.tick.val() {
            self.begun.d.next = true;
            self.first_half.d.next =
                !self.first_half.q.val() & self.coding.q.val().get_bit(CODING_SPLIT_PHASE);
            if self.first_half.q.val() {
                self.symbol.d.next = !self.symbol.q.val();
            } else if self.has_second.q.val() {
                self.symbol.d.next = self.second.q.val();
                self.has_second.d.next = false;
            } else {
                self.levels.d.next = self.window.val().get_bits::<7>(1);
                self.was_last.d.next = self.next_is_last.q.val();
                self.second.d.next = self.pair.val().get_bit(0);
                self.has_second.d.next = self.coding.q.val().get_bit(CODING_CONV) & self.sent.val().all();
                if !self.coding.q.val().get_bit(CODING_CONV) {
                    self.symbol.d.next = self.window.val().get_bit(7);
                } else if self.sent.val().get_bit(1) {
                    self.symbol.d.next = self.pair.val().get_bit(1);
                } else {
                    self.symbol.d.next = self.pair.val().get_bit(0);
                }
            }
        }

        self.frame_begins.next = self.takes_bit.val() & self.was_last.q.val();
        self.strobe_follows.next = self.frame_begins.val() & self.is_timed.val();
        self.strobe.d.next = self.strobe_follows.val();
        self.clock_pin.next = self.clock.q.val();
        self.data_pin.next = self.symbol.q.val();
        self.strobe_pin.next = self.strobe.q.val();
    }
}
