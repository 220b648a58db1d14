//! The telemetry receiver exactly as the core `tm_receiver` computes it.
//!
//! Unlike the adaptive [`tm::Receiver`](crate::tm::Receiver), this receiver makes one pass with fixed-point numbers,
//! and tries one hypothesis about the symbols at a time. All its stages advance together, one *step* for each decoded
//! bit. So its results depend only on the symbols, and never on their timing.

pub mod deframer;
pub mod look_ahead;
pub mod phase_search;
pub mod verdict;

use crate::coding::conv::depuncturer::{Depuncturer, Soft, origins, quantize};
use crate::coding::conv::fixed_point::{self, Trellis};
use crate::coding::rs::decoder::Decoder;
use crate::config::{Conv, Nrz, Rs, TmConfig};
use alloc::collections::VecDeque;
use alloc::vec::Vec;
use deframer::{Deframer, Found, Lock};
use look_ahead::{Advice, LookAhead};
use phase_search::{PhaseSearch, Rule};
use verdict::{Judged, Verdict, buffer_slots, judge};

/// The number of steps that the comparison with the marker takes.
pub const CORRELATOR_STEPS: usize = 4;
/// The number of steps in a row without any magnitude after which the input counts as silent.
pub const SILENT_STEPS: u16 = 32;
/// The width of the counters of the silence and of the symbol errors.
pub const COUNTER_BITS: usize = 12;

/// The number of steps from a step's symbols to its decoded bit.
pub fn decoder_latency(config: &TmConfig) -> usize {
    if config.conv() == Conv::Off { 1 } else { fixed_point::latency(config.conv()) }
}

/// The number of bits that must follow a codeblock before the receiver judges it.
pub fn flush_bits(config: &TmConfig) -> usize {
    let ahead = if look_ahead::is_built(config) { look_ahead::BEATS } else { 0 };
    ahead + decoder_latency(config) + CORRELATOR_STEPS + 8 * config.marker().octets().len()
}

/// The most bits for which a clean signal can last before the receiver has the right hypothesis about its symbols. The
/// first marker after that is found.
///
/// The first wrong hypothesis may be one under which markers were found, so it takes longest. A wrong hypothesis that
/// the path metrics cannot expose must time out, which it does only once the flywheel has ended.
pub fn acquisition_bits(config: &TmConfig) -> usize {
    let rule = Rule::of(config);
    let hypotheses = rule.phases * if rule.rotates { 6 } else { 1 };
    let (first, each) = match config.conv() {
        Conv::Off => (0, 0),
        Conv::Rate1_2 => (600, 200),
        _ => (3000, 600),
    };
    let timeouts = if config.conv() == Conv::Off { 5 } else { 3 };
    first
        + hypotheses.saturating_sub(2) * each
        + rule.timeout.map_or(0, |timeout| 3 * config.cadu_bits() + timeouts * timeout)
}

/// What the receiver reports.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Event {
    /// A codeblock has been judged. The flag says whether the latest marker was inverted when the codeblock ended.
    Judged(Judged, bool),
    /// A codeblock was given up in lock, because a marker came at another place.
    Cut,
    /// The synchronizer has entered this state.
    Entered(Lock),
}

/// Turns a silent input into a pattern that no code takes for a codeword. Silence would otherwise decode as zeros.
#[derive(Clone, Debug, Default)]
struct Dither {
    silent_steps: u16,
    is_silent: bool,
}

impl Dither {
    fn apply(&mut self, [first, second]: [Soft; 2]) -> [Soft; 2] {
        let dither = Soft { bit: self.silent_steps.count_ones() % 2 == 1, magnitude: 1 };
        let is_erased = first.magnitude + second.magnitude == 0;
        let pair = [if self.is_silent && is_erased { dither } else { first }, second];
        self.is_silent = is_erased && (self.is_silent || self.silent_steps & SILENT_STEPS != 0);
        self.silent_steps = if is_erased { (self.silent_steps + 1) % (1 << COUNTER_BITS) } else { 0 };
        pair
    }
}

/// Counts the wrong symbols among each 4095 that are compared.
#[derive(Clone, Debug, Default)]
struct ErrorCounter {
    compared: usize,
    errors: usize,
    latest: usize,
}

impl ErrorCounter {
    fn count(&mut self, is_wrong: bool) {
        self.compared += 1;
        if self.compared.is_multiple_of(1 << COUNTER_BITS) {
            self.latest = core::mem::take(&mut self.errors);
        } else {
            self.errors += usize::from(is_wrong);
        }
    }
}

/// The receiver. Its link must have the code `rs-conv`, and a marker of at most 64 bits.
#[derive(Clone, Debug)]
pub struct Receiver {
    config: TmConfig,
    /// The search for the pairing, the puncturing phase and the rotation.
    pub search: PhaseSearch,
    look_ahead: Option<LookAhead>,
    depuncturer: Depuncturer,
    dither: Dither,
    trellis: Option<Trellis>,
    /// The hard decision of the first symbol of each step whose bit has not been decoded yet.
    hard: VecDeque<bool>,
    /// The position in the puncturing period at which the decoded bit is that of a period's first step.
    compared_position: usize,
    /// The latest seven decoded bits, with the newest highest.
    decoded: u8,
    correlator: VecDeque<bool>,
    deframer: Deframer,
    found: Vec<Found>,
    decoder: Option<Decoder>,
    codeblocks: usize,
    /// Whether the latest frame in the buffer's first slot was lost.
    has_failed: bool,
    errors: ErrorCounter,
}

impl Receiver {
    /// Creates a receiver as it is after reset.
    pub fn new(config: &TmConfig) -> Self {
        Self {
            config: config.clone(),
            search: PhaseSearch::new(Rule::of(config)),
            look_ahead: look_ahead::is_built(config).then(|| LookAhead::new(config)),
            depuncturer: Depuncturer::new(config),
            dither: Dither::default(),
            trellis: (config.conv() != Conv::Off).then(|| Trellis::new(config)),
            hard: VecDeque::new(),
            compared_position: decoder_latency(config) % origins(config).len(),
            decoded: 0,
            correlator: VecDeque::new(),
            deframer: Deframer::new(config),
            found: Vec::new(),
            decoder: (config.rs() != Rs::Off).then(|| Decoder::new(config)),
            codeblocks: 0,
            has_failed: false,
            errors: ErrorCounter::default(),
        }
    }

    /// The number of wrong symbols among the latest 4095 that were compared.
    pub fn symbol_errors(&self) -> usize {
        self.errors.latest
    }

    /// Takes beats of two symbols, and appends what the receiver reports.
    pub fn push(&mut self, beats: &[[i8; 2]], out: &mut Vec<Event>) {
        let rate = self.config.conv();
        for beat in beats {
            let beat = beat.map(|symbol| quantize(rate, symbol));
            while !self.step(beat, out) {}
            self.search.finish_beat(beat);
        }
    }

    /// Runs one step, and returns whether it has used `beat` up.
    fn step(&mut self, beat: [Soft; 2], out: &mut Vec<Event>) -> bool {
        let (beat, advice) = match &mut self.look_ahead {
            Some(look_ahead) => look_ahead.step(beat, self.depuncturer.has_left_over()),
            None => (beat, Advice::None),
        };
        let position = self.depuncturer.position;
        let moves_on = self.search.is_doubted && position == 0;
        let (pair, uses_beat) =
            self.depuncturer.step(self.search.rotate(beat), moves_on && self.trellis.is_some());
        let pair = self.dither.apply(pair);
        self.hard.push_back(pair[0].bit);
        let bit = match &mut self.trellis {
            Some(trellis) => trellis.step(pair),
            None => (self.hard.len() > 1).then(|| self.hard[0]),
        };
        let metric = self.trellis.as_ref().map(Trellis::metric);
        self.search.step(pair, metric, moves_on, (self.deframer.lock, self.deframer.is_guarded), advice);
        if let Some(bit) = bit {
            self.take_bit(bit, position == self.compared_position, out);
        }
        self.deframer.is_guarded &= !moves_on;
        uses_beat
    }

    /// Takes a decoded bit. `is_compared` says whether its first symbol counts towards the symbol errors.
    fn take_bit(&mut self, bit: bool, is_compared: bool, out: &mut Vec<Event>) {
        let (previous, hard) = (self.decoded >> 6 == 1, self.hard.pop_front());
        self.decoded = (self.decoded >> 1) | (u8::from(bit) << 6);
        if is_compared && self.trellis.is_some() {
            self.errors.count(hard != Some(fixed_point::expected(&self.config, self.decoded)[0]));
        }
        self.correlator.push_back(bit ^ (previous && self.config.nrz() == Nrz::M));
        let Some(bit) =
            (self.correlator.len() > CORRELATOR_STEPS).then(|| self.correlator.pop_front()).flatten()
        else {
            return;
        };
        if let Some(is_wrong) = self.deframer.marker_error(bit).filter(|_| self.trellis.is_none()) {
            self.errors.count(is_wrong);
        }
        // The core learns a verdict only when the codeblock's slot in the buffer is free again. So a false lock is
        // noticed once in each round of the slots.
        let (lock, is_first_slot) = (self.deframer.lock, self.codeblocks == 0);
        self.has_failed &= !self.deframer.step(bit, is_first_slot && self.has_failed, &mut self.found);
        out.extend((self.deframer.lock != lock).then_some(Event::Entered(self.deframer.lock)));
        for found in self.found.drain(..) {
            let Found::Codeblock(octets, doubts) = found else {
                out.push(Event::Cut);
                continue;
            };
            let judged = judge(&self.config, self.decoder.as_ref(), &octets, doubts);
            self.has_failed = if is_first_slot { judged.verdict != Verdict::Good } else { self.has_failed };
            self.codeblocks = (self.codeblocks + 1) % buffer_slots(&self.config);
            out.push(Event::Judged(judged, self.deframer.is_inverted));
        }
    }
}
