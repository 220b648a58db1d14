//! The last stage of `tmtc`'s downlink, which turns frames into channel symbols. Its coding steps can be switched
//! on and off between frames.

use crate::Symbols;
use crate::coding::codeword::Code;
use crate::coding::conv::encoder::{Schedule, branches};
use crate::coding::{randomizer, rs};
use crate::config::{Conv, Nrz, Randomizer, Rs, TmConfig};
use bitvec::prelude::*;

/// Which of the switchable coding steps are on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Coding {
    /// The convolutional code.
    pub conv: bool,
    /// The randomizer.
    pub randomizer: bool,
    /// NRZ-M, before the convolutional code.
    pub nrz_m: bool,
    /// Split-phase (each symbol followed by its inverse), after the convolutional code.
    pub split_phase: bool,
}

impl Coding {
    /// The steps that the link's code allows. An LDPC or turbo code allows neither the convolutional code nor NRZ-M.
    pub fn allowed(config: &TmConfig) -> Self {
        let has_inner = !config.has_codewords();
        Self { conv: has_inner, randomizer: true, nrz_m: has_inner, split_phase: true }
    }

    /// The steps that the configuration turns on.
    pub fn of(config: &TmConfig) -> Self {
        Self {
            conv: config.conv() != Conv::Off,
            randomizer: config.randomizer() != Randomizer::Off,
            nrz_m: config.nrz() == Nrz::M,
            split_phase: config.split_phase(),
        }
    }
}

/// The configuration with the convolutional code and the randomizer on, as far as the link's code allows. A step
/// that was off gets the standard's usual form: rate 1/2, or period 255.
pub fn with_every_step(config: &TmConfig) -> TmConfig {
    let Coding { conv, randomizer, .. } = Coding::of(config);
    let missing = [(!conv).then_some(("conv", "1/2")), (!randomizer).then_some(("randomizer", "255"))];
    missing.into_iter().flatten().fold(config.clone(), |config, pair| config.with([pair]).unwrap_or(config))
}

/// Turns frames into channel symbols. The convolutional encoder's shift register and puncturing phase keep
/// advancing while the convolutional code is off.
#[derive(Clone, Debug)]
pub struct Modulator {
    config: TmConfig,
    code: Option<Code>,
    /// The last eight bits after any NRZ-M conversion, with the newest in bit 7.
    levels: u8,
    bits: usize,
}

impl Modulator {
    /// Creates a modulator in the state that the hardware has after reset.
    pub fn new(config: &TmConfig) -> Self {
        Self { config: with_every_step(config), code: Code::of(config), levels: 0, bits: 0 }
    }

    /// The convolutional encoder's shift register: the last eight bits after any NRZ-M conversion, the newest in bit 7.
    pub fn levels(&self) -> u8 {
        self.levels
    }

    /// Encodes one frame, which must have the link's frame length, with the steps in `coding`.
    pub fn send(&mut self, frame: &[u8], coding: Coding) -> Symbols {
        let config = &self.config;
        let mut block = match &self.code {
            Some(code) => code.encode(frame).into_vec(),
            None if config.rs() == Rs::Off => frame.to_vec(),
            None => rs::encoder::codeblock(config, frame),
        };
        if coding.randomizer {
            randomizer::tm::apply(config.randomizer(), &mut block);
        }
        let (Schedule { pattern, lags }, branches) = (Schedule::of(config), branches(config));
        let mut symbols = Symbols::new();
        let mut send =
            |symbol: bool| symbols.extend(&[symbol, !symbol][..1 + usize::from(coding.split_phase)]);
        for bit in
            [config.marker().octets(), &block].concat().view_bits::<Msb0>()[..config.cadu_bits()].iter()
        {
            let level = *bit ^ (coding.nrz_m && self.levels >> 7 == 1);
            self.levels = (self.levels >> 1) | (u8::from(level) << 7);
            if coding.conv {
                for branch in (0..2).filter(|&branch| pattern[self.bits % pattern.len()][branch]) {
                    let (taps, is_inverted) = branches[branch];
                    send((((self.levels >> (1 - lags[branch])) & taps).count_ones() % 2 == 1) ^ is_inverted);
                }
            } else {
                send(level);
            }
            self.bits = (self.bits + 1) % pattern.len();
        }
        symbols
    }
}
