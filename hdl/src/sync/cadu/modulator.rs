//! Codeblocks to the transmitter's pins, by steps that software can switch.

use super::symbol_clock::SymbolClock;
use crate::coding::randomizer;
use crate::parts::phases::Phases;
use crate::parts::stream::{Envelope, LinearStage, Sink};
use crate::prelude::*;
use crate::tmtc::map::{CODING_CONV, CODING_NRZ_M, CODING_RANDOMIZER, CODING_SPLIT_PHASE, coding_bits};
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::conv::encoder::{Schedule, branches};
use spacelink_model::internal::sync::cadu::modulator::{Coding, with_every_step};

/// Sends a symbol in each period of the symbol clock: randomizer, marker, NRZ-M, convolutional code and
/// split-phase, in that order (ESA PSS-04-103 3.2, CCSDS 401.0-B).
///
/// The settings are taken as a marker's first bit goes out. The convolutional code's register and its
/// puncturing run on while it is off.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Modulator {
    /// The bits of the codeblocks. One must be ready in every second clock.
    pub s_axis: Sink,
    /// The register DIVIDER.
    pub wanted_divider: Signal<In, Bits<24>>,
    /// The register CODING.
    pub wanted_coding: Signal<In, Bits<4>>,
    /// Takes those two now.
    pub apply: Signal<In, Bit>,
    /// The next frame is one that the time strobe marks.
    pub is_timed: Signal<In, Bit>,
    /// The symbol clock.
    pub clock_pin: Signal<Out, Bit>,
    /// The symbol.
    pub data_pin: Signal<Out, Bit>,
    /// High in the first clock of such a frame.
    pub strobe_pin: Signal<Out, Bit>,
    /// A frame begins, with the settings that were wanted.
    pub frame_begins: Signal<Out, Bit>,
    randomizer: LinearStage,
    marker: Envelope,
    symbol_clock: SymbolClock,
    /// The divider of this frame.
    divider: Register<Bits<24>>,
    /// Its steps.
    coding: Register<Bits<4>>,
    /// The next bit of the CADUs.
    next_bit: Register<Bit>,
    /// It ends a CADU.
    next_is_last: Register<Bit>,
    /// There is such a bit.
    has_next: Register<Bit>,
    /// There has been one since reset.
    running: Register<Bit>,
    /// The next symbol is due.
    tick: Register<Bit>,
    /// The first has gone out.
    begun: Register<Bit>,
    /// The bit that is being sent ends a CADU.
    was_last: Register<Bit>,
    /// The levels of the last seven bits, the newest highest.
    levels: Register<Bits<7>>,
    /// Counts the bits of the puncturing period.
    phase: Phases,
    /// The symbol on the pin.
    symbol: Register<Bit>,
    /// Its inverse is still to be sent.
    first_half: Register<Bit>,
    /// The bit has a second symbol that is still to be sent.
    has_second: Register<Bit>,
    /// That symbol.
    second: Register<Bit>,
    /// The clock on the pin.
    clock: Register<Bit>,
    /// The strobe on the pin.
    strobe: Register<Bit>,
    /// The next symbol is a new bit's first.
    bit_is_over: Signal<Local, Bit>,
    /// That bit is taken.
    takes: Signal<Local, Bit>,
    /// Its level, above those before it.
    window: Signal<Local, Bits<8>>,
    /// Its first symbol of the convolutional code, above its second.
    pair: Signal<Local, Bits<2>>,
    /// Which of the two are sent.
    sent: Signal<Local, Bits<2>>,
    /// The connection vector of the first symbol of the K=7 code. The highest bit taps the newest level.
    first_taps: Parameter<Bits<8>>,
    /// That of the second.
    second_taps: Parameter<Bits<8>>,
    /// Which of the two are inverted.
    inversion: Parameter<Bits<2>>,
    /// Which are sent: two bits for each bit of the period, the first lowest.
    puncturing: Parameter<Bits<16>>,
}

impl Modulator {
    pub fn new(given: &TmConfig) -> Self {
        let config = with_every_step(given);
        let (Schedule { pattern, lags }, branches) = (Schedule::of(&config), branches(&config));
        let taps =
            |branch: usize| Parameter::pattern(8, usize::from(branches[branch].0) << (1 - lags[branch]));
        Self {
            s_axis: Sink::new(1),
            randomizer: randomizer::tm::stage(config.randomizer(), 1).unwrap_or_default(),
            marker: Envelope::marker(1, config.marker().octets()),
            symbol_clock: SymbolClock::new(),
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

        self.bit_is_over.next = !self.first_half.q.val() & !self.has_second.q.val();
        self.takes.next = self.tick.q.val() & self.bit_is_over.val();
        self.marker.m_axis.tready.next = !self.has_next.q.val();
        if self.has_next.q.val() {
            self.has_next.d.next = !self.takes.val();
        } else {
            self.has_next.d.next = self.marker.m_axis.tvalid.val();
            self.next_bit.d.next = self.marker.m_axis.tdata.val().get_bit(0);
            self.next_is_last.d.next = self.marker.m_axis.tlast.val();
        }
        self.running.d.next = self.running.q.val() | self.has_next.q.val();

        self.symbol_clock.runs.next = self.running.q.val();
        self.symbol_clock.divider.next = self.divider.q.val();
        self.symbol_clock.restart.next = self.apply.val();
        self.tick.d.next = self.symbol_clock.period_ends.val();
        if self.apply.val()
            | (self.symbol_clock.period_ends.val() & self.bit_is_over.val() & self.was_last.q.val())
        {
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
        self.phase.step.next = self.takes.val();
        self.phase.cut.next = false;
        self.phase.restart.next = false;
        if self.tick.q.val() {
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

        self.frame_begins.next = self.takes.val() & self.was_last.q.val();
        self.strobe.d.next = self.frame_begins.val() & self.is_timed.val();
        self.clock.d.next = self.symbol_clock.is_high.val() & self.begun.q.val();
        self.clock_pin.next = self.clock.q.val();
        self.data_pin.next = self.symbol.q.val();
        self.strobe_pin.next = self.strobe.q.val();
    }
}
