//! The end of `tmtc`'s downlink, whose steps can be switched from one frame to the next.

use crate::Symbols;
use crate::coding::codeword::Code;
use crate::coding::conv::encoder::{Schedule, branches};
use crate::coding::{randomizer, rs};
use crate::config::{Conv, Nrz, Randomizer, Rs, TmConfig};
use bitvec::prelude::*;

/// The steps that are on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Coding {
    /// The convolutional code.
    pub conv: bool,
    /// The randomizer.
    pub randomizer: bool,
    /// NRZ-M, before the convolutional code.
    pub nrz_m: bool,
    /// Split-phase, after it.
    pub split_phase: bool,
}

impl Coding {
    /// The steps that may be on. An LDPC or turbo code has no inner code and no NRZ-M.
    pub fn allowed(config: &TmConfig) -> Self {
        let has_inner = !config.has_codewords();
        Self { conv: has_inner, randomizer: true, nrz_m: has_inner, split_phase: true }
    }

    /// As the profile has them.
    pub fn of(config: &TmConfig) -> Self {
        Self {
            conv: config.conv() != Conv::Off,
            randomizer: config.randomizer() != Randomizer::Off,
            nrz_m: config.nrz() == Nrz::M,
            split_phase: config.split_phase(),
        }
    }
}

/// The link with every step on that its code allows. One that the profile has off takes the standard's usual form.
pub fn with_every_step(config: &TmConfig) -> TmConfig {
    let Coding { conv, randomizer, .. } = Coding::of(config);
    let missing = [(!conv).then_some(("conv", "1/2")), (!randomizer).then_some(("randomizer", "255"))];
    missing.into_iter().flatten().fold(config.clone(), |config, pair| config.with([pair]).unwrap_or(config))
}

/// Turns frames into channel symbols. The convolutional code's register and its puncturing run on
/// while it is off.
#[derive(Clone, Debug)]
pub struct Modulator {
    config: TmConfig,
    code: Option<Code>,
    /// The last eight levels, the newest highest.
    levels: u8,
    bits: usize,
}

impl Modulator {
    /// As after reset.
    pub fn new(config: &TmConfig) -> Self {
        Self { config: with_every_step(config), code: Code::of(config), levels: 0, bits: 0 }
    }

    /// The last eight levels, the newest highest.
    pub fn levels(&self) -> u8 {
        self.levels
    }

    /// The symbols of one frame of the link's length.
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
