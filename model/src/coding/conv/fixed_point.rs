//! The Viterbi decoder exactly as the cores `viterbi_decoder` and `tm_receiver` compute it.
//!
//! A state is the encoder's last six input bits, with the newest highest. A path metric is the sum of the magnitudes of
//! the symbols that contradict the path, modulo 128. All the metrics begin at zero.

use super::depuncturer::{Depuncturer, Soft, quantize};
use super::encoder::branches;
use crate::Symbols;
use crate::config::{Conv, Nrz, TmConfig};
use alloc::collections::VecDeque;
use alloc::vec::Vec;

/// The width of a path metric in bits.
pub const METRIC_BITS: usize = 7;

/// The number of bits that one traceback decides. It first goes back over as many steps, to find the best path.
pub const fn traceback_depth(rate: Conv) -> usize {
    match rate {
        Conv::Off | Conv::Rate1_2 => 64,
        Conv::Rate2_3 | Conv::Rate3_4 => 128,
        Conv::Rate5_6 | Conv::Rate7_8 => 256,
    }
}

/// The number of further trellis steps after which a core gives a step's bit.
pub const fn latency(rate: Conv) -> usize {
    4 * traceback_depth(rate) + 12
}

/// The two symbols that the encoder sends when its seven latest input bits are `register`, with the newest highest.
pub fn expected(config: &TmConfig, register: u8) -> [bool; 2] {
    branches(config).map(|(taps, is_inverted)| ((register & taps).count_ones() % 2 == 1) ^ is_inverted)
}

/// The path metrics and the survivors of the 64 states.
#[derive(Clone, Debug)]
pub struct Trellis {
    /// For each of the two symbols, all ones where the branch from state 2j to state j expects a 1.
    labels: [[u8; 32]; 2],
    metrics: [u8; 64],
    /// For each of the latest steps and each state, the oldest bit of the state that its survivor came from.
    decisions: VecDeque<[u8; 64]>,
    depth: usize,
    steps: usize,
    /// The bits that have been decided, and have not been given yet.
    decided: VecDeque<bool>,
    latency: usize,
}

impl Trellis {
    /// Creates a decoder that has seen no symbol.
    pub fn new(config: &TmConfig) -> Self {
        let label =
            |symbol: usize| core::array::from_fn(|j| 0xFF * u8::from(expected(config, 2 * j as u8)[symbol]));
        Self {
            labels: [0, 1].map(label),
            metrics: [0; 64],
            decisions: VecDeque::new(),
            depth: traceback_depth(config.conv()),
            steps: 0,
            decided: VecDeque::new(),
            latency: latency(config.conv()),
        }
    }

    /// The path metric of state 0.
    pub fn metric(&self) -> u8 {
        self.metrics[0] % (1 << METRIC_BITS)
    }

    /// Takes the symbols of one step. Returns the bit of the step that lies [`latency`] steps back, if there is one.
    pub fn step(&mut self, [a, b]: [Soft; 2]) -> Option<bool> {
        let (old, mut decisions) = (self.metrics, [0; 64]);
        let cost = |label: u8, symbol: Soft| (label ^ (0xFF * u8::from(symbol.bit))) & symbol.magnitude;
        // States 2j and 2j + 1 lead to states j and j + 32. The two crossing branches expect the opposite symbols.
        for j in 0..32 {
            let straight = cost(self.labels[0][j], a) + cost(self.labels[1][j], b);
            let crossing = a.magnitude + b.magnitude - straight;
            for (state, costs) in [(j, [straight, crossing]), (j + 32, [crossing, straight])] {
                let (even, odd) = (old[2 * j].wrapping_add(costs[0]), old[2 * j + 1].wrapping_add(costs[1]));
                // The sign of the difference decides, and a tie goes to the even state.
                decisions[state] = (odd.wrapping_sub(even) >> (METRIC_BITS - 1)) & 1;
                self.metrics[state] = if decisions[state] == 1 { odd } else { even };
            }
        }
        self.decisions.push_back(decisions);
        self.steps += 1;
        if (self.steps + 4).is_multiple_of(self.depth) && self.steps > self.depth {
            self.trace_back();
        }
        (self.steps > self.latency).then(|| self.decided.pop_front()).flatten()
    }

    /// Follows the survivor of state 0 back, and decides the bits of all but the latest `depth - 2` steps.
    fn trace_back(&mut self) {
        let (mut state, mut bits) = (0, Vec::new());
        for decisions in self.decisions.iter().rev() {
            bits.push(decisions[state] == 1);
            state = (2 * state + usize::from(decisions[state])) % 64;
        }
        let finished = self.decisions.len() - (self.depth - 2);
        // A step's decision is the input bit of six steps earlier, so the first six decisions belong to no bit.
        let before_start = if self.steps < 2 * self.depth { 6 } else { 0 };
        self.decided.extend(bits.into_iter().rev().take(finished).skip(before_start));
        self.decisions.drain(..finished);
    }
}

/// The bits that `viterbi_decoder` gives for these symbols. The first symbol begins a puncturing period.
pub fn decode(config: &TmConfig, symbols: &[i8]) -> Symbols {
    let (mut depuncturer, mut trellis) = (Depuncturer::new(config), Trellis::new(config));
    let (mut bits, mut level) = (Symbols::new(), false);
    for beat in symbols.as_chunks::<2>().0 {
        let (beat, mut is_used) = (beat.map(|symbol| quantize(config.conv(), symbol)), false);
        while !is_used {
            let pair;
            (pair, is_used) = depuncturer.step(beat, false);
            if let Some(bit) = trellis.step(pair) {
                bits.push(bit ^ (core::mem::replace(&mut level, bit) && config.nrz() == Nrz::M));
            }
        }
    }
    bits
}
