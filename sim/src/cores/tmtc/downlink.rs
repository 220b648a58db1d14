//! Monitors `tmtc`'s transmitter pins. It checks the timing of every symbol, and decodes the symbols into frames.

use super::transponder::SHORTEST_PERIOD;
use crate::Error;
use crate::harness::case::to_octets;
use crate::harness::dut::Dut;
use crate::tools::verilator::{Instance, Pin};
use spacelink_model::Symbols;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::conv::encoder::{Schedule, branches};
use spacelink_model::internal::coding::randomizer;
use spacelink_model::internal::coding::turbo::Turbo;
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::cadu::modulator::{Coding, Modulator, with_every_step};
use std::collections::VecDeque;

/// Before this cycle after reset, a block encoder is still clearing or filling its state, so the first frame has not
/// begun.
const EARLIEST_START: u64 = 120;
/// The maximum number of cycles that a bus write takes.
const WRITE_TIME: u64 = 40;

/// A frame that was decoded from the transmitter pins.
#[derive(Clone, Debug)]
pub struct Received {
    /// The frame's CADU: the sync marker and the codeblock. The codeblock is randomized if the randomizer was on.
    pub cadu: Vec<u8>,
    /// The frame.
    pub frame: Vec<u8>,
    /// Whether `time_strobe` marked this frame.
    pub is_timed: bool,
}

/// The monitor of the transmitter pins. It must be told about register writes, because the pins do not show which
/// coding a frame has.
pub struct Downlink {
    /// `tm_clk`, `tm_data` and `time_strobe`.
    pins: [Pin; 3],
    /// `tm_clk_in`, if the core has that input, and its level in each of the last eight cycles, with the newest lowest.
    clock_input: Option<(Pin, u8)>,
    /// The cycles of the latest two time strobes, with the newest first. Zero if there was none.
    pub strobe_cycles: [u64; 2],
    config: TmConfig,
    modulator: Modulator,
    /// The clock divider and the coding steps that software has written. They take effect at the next frame.
    pub wanted: (usize, Coding),
    /// The clock divider and the coding steps of the current frame.
    current: (usize, Coding),
    /// Whether the core started from an arbitrary state, without a reset. Frames are then found by searching for the
    /// sync marker, and every coding step except the randomizer must be off.
    from_any_state: bool,
    /// Whether the divider is known. In a core that was not reset, it is unknown until software applies one.
    knows_rate: bool,
    now: u64,
    /// `tm_clk` and `tm_data` in the previous cycle.
    previous: [bool; 2],
    /// The number of cycles since `tm_clk` last changed.
    since_edge: u64,
    /// The number of upcoming edges of `tm_clk` whose timing is not checked.
    unchecked_edges: usize,
    /// The required length of the current half period of `tm_clk`, in cycles.
    half_period: u64,
    has_begun: bool,
    is_timed: bool,
    /// The symbols of the current frame that have been received so far.
    symbols: Symbols,
    /// The total number of symbols in the current frame.
    length: usize,
    /// The number of CADU bits that were sent before the current frame.
    bits: u64,
    /// The last eight levels (bits after any NRZ-M encoding) before the current frame. The newest is in the top bit.
    levels: u8,
    /// The decoded frames that the caller has not yet removed.
    pub frames: VecDeque<Received>,
}

impl Downlink {
    /// Makes the monitor for a core that has just been reset or, with `from_any_state`, for a core in an arbitrary
    /// state.
    pub fn new(dut: &Dut, core: &Instance, from_any_state: bool) -> Result<Self, Error> {
        let given = &dut.profile.tm;
        let clock_input = core.pin("tm_clk_in").map(|pin| (pin, 0));
        let settings = (clock_input.map_or(given.divider(), |_| SHORTEST_PERIOD), Coding::of(given));
        let mut downlink = Self {
            pins: [core.need("tm_clk")?, core.need("tm_data")?, core.need("time_strobe")?],
            clock_input,
            strobe_cycles: [0; 2],
            config: with_every_step(given),
            modulator: Modulator::new(given),
            wanted: settings,
            current: settings,
            from_any_state,
            knows_rate: !from_any_state,
            now: 0,
            previous: [false; 2],
            since_edge: 0,
            unchecked_edges: 1,
            half_period: 0,
            has_begun: false,
            is_timed: false,
            symbols: Symbols::new(),
            length: 0,
            bits: 0,
            levels: 0,
            frames: VecDeque::new(),
        };
        downlink.begin_frame();
        Ok(downlink)
    }

    /// The coding steps that software can turn on.
    pub fn allowed(&self) -> Coding {
        Coding::allowed(&self.config)
    }

    fn begin_frame(&mut self) {
        self.current = self.wanted;
        let (coding, bits, schedule) =
            (self.current.1, self.config.cadu_bits() as u64, Schedule::of(&self.config));
        let coded = schedule.symbols(self.bits + bits) - schedule.symbols(self.bits);
        self.length = (if coding.conv { coded } else { bits } as usize) << usize::from(coding.split_phase);
    }

    /// Whether a write that starts now is certain to finish before the next frame latches its settings.
    pub fn is_far_from_a_boundary(&self) -> bool {
        let left = (self.length.saturating_sub(self.symbols.len() + 2) * self.current.0.max(2)) as u64;
        match self.has_begun {
            _ if self.from_any_state => true,
            true => {
                (!self.symbols.is_empty() || (!self.previous[0] && self.since_edge > 0)) && left > WRITE_TIME
            }
            false if self.config.is_unprotected() => self.now > WRITE_TIME,
            false => self.now + WRITE_TIME < EARLIEST_START,
        }
    }

    /// Tells the monitor that software is about to write COMMAND_APPLY, which makes the divider take effect at once.
    pub fn applies(&mut self) {
        if !std::mem::replace(&mut self.knows_rate, true) {
            self.since_edge = 0;
        }
        self.current.0 = self.wanted.0;
        self.unchecked_edges = self.unchecked_edges.max(WRITE_TIME as usize);
    }

    /// Recovers a CADU from a frame's symbols by undoing split-phase, the convolutional code and NRZ-M. The codeblock
    /// is not derandomized.
    fn cadu(&mut self, symbols: &Symbols) -> Vec<u8> {
        let (coding, Schedule { pattern, lags }) = (self.current.1, Schedule::of(&self.config));
        let mut stream = symbols.iter().by_vals().step_by(1 + usize::from(coding.split_phase));
        let (bits, branches) = (self.config.cadu_bits(), branches(&self.config));
        let sent = pattern.iter().cycle().skip((self.bits % pattern.len() as u64) as usize).take(bits);
        let sent = sent.map(|&sent| if coding.conv { sent } else { [true, false] });
        let pairs: Vec<_> =
            sent.map(|sent| sent.map(|is_sent| is_sent.then(|| stream.next()).flatten())).collect();
        let bit = |at: usize| {
            // Each branch of the convolutional encoder has a tap on its newest input level. That level can therefore be
            // solved from one output symbol and the earlier levels.
            let (earlier, late) =
                (self.levels >> 1, |branch: usize| *pairs.get(at + lags[branch])?.get(branch)?);
            let solve = |branch: usize| {
                let (taps, is_inverted) = branches[branch];
                Some(late(branch)? ^ is_inverted ^ (((earlier >> 1) & taps).count_ones() % 2 == 1))
            };
            let level =
                if coding.conv { solve(0).or_else(|| solve(1)) } else { pairs[at][0] }.unwrap_or_default();
            let bit = level ^ (coding.nrz_m && self.levels >> 7 == 1);
            self.levels = earlier | (u8::from(level) << 7);
            bit
        };
        to_octets(&(0..bits).map(bit).collect::<Symbols>())
    }

    fn end_frame(&mut self) -> Result<(), String> {
        let symbols = std::mem::take(&mut self.symbols);
        let (cadu, coding) = (self.cadu(&symbols), self.current.1);
        let mut frame = cadu[self.config.marker().octets().len()..].to_vec();
        if coding.randomizer {
            randomizer::tm::apply(self.config.randomizer(), &mut frame);
        }
        if let Some(code) = Turbo::of(&self.config) {
            frame = to_octets(
                &Symbols::from_vec(frame)
                    .iter()
                    .by_vals()
                    .step_by(code.outputs[0].len())
                    .collect::<Symbols>(),
            );
        }
        frame.truncate(self.config.frame_length());
        let expected =
            if self.from_any_state { symbols.clone() } else { self.modulator.send(&frame, coding) };
        if expected != symbols {
            let at = symbols.iter().zip(&expected).position(|(a, b)| *a != *b).unwrap_or_default();
            return Err(format!("symbol {at} of a frame with {coding:?} is not the model's"));
        }
        self.levels = if self.from_any_state { 0 } else { self.modulator.levels() };
        self.frames.push_back(Received { cadu, frame, is_timed: std::mem::take(&mut self.is_timed) });
        self.bits += self.config.cadu_bits() as u64;
        self.begin_frame();
        Ok(())
    }

    fn take(&mut self, symbol: bool) -> Result<(), String> {
        self.symbols.push(symbol);
        if self.from_any_state && self.symbols.len() == 8 * self.config.marker().octets().len() {
            self.begin_frame();
            if to_octets(&self.symbols) != self.config.marker().octets() {
                self.symbols.remove(0);
            }
        }
        if self.symbols.len() >= self.length { self.end_frame() } else { Ok(()) }
    }

    /// Samples and checks the pins for one cycle.
    pub fn look(&mut self, core: &Instance) -> Result<(), String> {
        let [clock, data, strobe] = self.pins.map(|pin| core.get(pin) == 1);
        let [was_high, earlier_data] = std::mem::replace(&mut self.previous, [clock, data]);
        let (falls, is_checked) = (was_high && !clock, !self.from_any_state && self.unchecked_edges == 0);
        (self.now, self.since_edge) = (self.now + 1, self.since_edge + 1);
        if self.now == EARLIEST_START && !self.config.is_unprotected() {
            self.begin_frame();
        }
        if !self.from_any_state && self.has_begun && (data != earlier_data || strobe) && !falls {
            return Err("tm_data or time_strobe changes while tm_clk does not fall".into());
        }
        if !self.from_any_state && strobe && !self.symbols.is_empty() {
            return Err("time_strobe comes inside a frame".into());
        }
        self.is_timed |= strobe;
        if strobe {
            self.strobe_cycles = [self.now - 1, self.strobe_cycles[0]];
        }
        if let Some((pin, levels)) = &mut self.clock_input {
            // The clock from the transponder is inverted, and passes two flip-flops and the output register.
            *levels = (*levels << 1) | core.get(*pin) as u8;
            if self.has_begun && !self.from_any_state {
                if clock != (*levels & 8 == 0) {
                    return Err("tm_clk does not follow tm_clk_in".into());
                }
                self.since_edge *= u64::from(clock == was_high);
                return if clock && !was_high { self.take(data) } else { Ok(()) };
            }
        }
        if clock == was_high {
            // In a core that was not reset, the encoder's counter may have to wrap around before the encoder is
            // cleared.
            let clearing =
                if self.has_begun && !self.from_any_state { 0 } else { 4 * self.config.cadu_bits() as u64 };
            let most = if is_checked {
                self.half_period
            } else {
                4096 + clearing + self.current.0.max(self.wanted.0) as u64
            };
            return if self.since_edge > most && self.knows_rate {
                Err("tm_clk pauses".into())
            } else {
                Ok(())
            };
        }
        if is_checked && self.since_edge != self.half_period {
            return Err(format!(
                "a half of tm_clk lasts {} clocks, not {}",
                self.since_edge, self.half_period
            ));
        }
        let divider = self.current.0 as u64;
        self.half_period = (divider / 2).max(1) + u64::from(clock) * (divider % 2);
        (self.since_edge, self.unchecked_edges, self.has_begun) =
            (0, self.unchecked_edges.saturating_sub(1), true);
        if clock { self.take(data) } else { Ok(()) }
    }
}
