//! The sending end of the downlink: frames to channel symbols (PSS-04-103 3.2).

use super::{ASM, conv_encoder, randomizer, rs_encoder};
use crate::config::{Conv, Nrz, Randomizer, Rs, TmConfig};
use crate::{EncodeError, Symbols};
use alloc::vec::Vec;

/// The named result of each enabled step for a run of frames from reset, written plainly.
///
/// The last stage holds the channel symbols. [`Transmitter`] gives the same, a frame at a time.
pub fn stages(config: &TmConfig, frames: &[Vec<u8>]) -> Vec<(&'static str, Symbols)> {
    let mut stages = Vec::new();
    let mut record = |name, octets: &[u8]| stages.push((name, Symbols::from_slice(octets)));
    let mut blocks = frames.to_vec();
    if config.rs() != Rs::Off {
        for block in &mut blocks {
            *block = rs_encoder::codeblock(config, block);
        }
        record("codeblock", &blocks.concat());
    }
    if config.randomizer() != Randomizer::Off {
        for block in &mut blocks {
            randomizer::apply(config.randomizer(), block);
        }
        record("randomized", &blocks.concat());
    }
    let cadus = blocks.iter().flat_map(|block| ASM.iter().chain(block));
    let mut stream: Vec<u8> = cadus.copied().collect();
    record("cadu", &stream);
    if config.nrz() == Nrz::M {
        conv_encoder::nrz_m(&mut stream);
        record("nrz_m", &stream);
    }
    if config.conv() != Conv::Off {
        stages.push(("convolved", conv_encoder::encode(config, &stream)));
    }
    stages
}

/// Encodes a stream of frames. The convolutional code and NRZ-M run on from frame to frame.
#[derive(Clone, Debug)]
pub struct Transmitter {
    config: TmConfig,
    level: bool,
    register: u8,
    phase: usize,
    /// Symbols that do not fill an octet yet.
    pending: Symbols,
}

impl Transmitter {
    /// A transmitter in the state that a core has after reset.
    pub fn new(config: &TmConfig) -> Self {
        Self {
            config: config.clone(),
            level: false,
            register: 0,
            phase: 0,
            pending: Symbols::new(),
        }
    }

    /// Appends the symbols of one frame to `out`, eight to an octet.
    ///
    /// At a punctured rate up to seven symbols wait for the next frame, or for [`Self::finish`].
    pub fn encode(&mut self, frame: &[u8], out: &mut Vec<u8>) -> Result<(), EncodeError> {
        let config = &self.config;
        if frame.len() != config.frame_length() {
            return Err(EncodeError::WrongLength {
                length: frame.len(),
                expected: config.frame_length(),
            });
        }
        let mut block = rs_encoder::codeblock(config, frame);
        randomizer::apply(config.randomizer(), &mut block);
        let pattern = conv_encoder::puncturing(config.conv());
        for mut bit in Symbols::from_vec([&ASM, &block[..]].concat()) {
            if config.nrz() == Nrz::M {
                self.level ^= bit;
                bit = self.level;
            }
            if config.conv() == Conv::Off {
                self.pending.push(bit);
                continue;
            }
            self.register = (self.register >> 1) | (u8::from(bit) << 6);
            for ((taps, inverted), sent) in conv_encoder::branches(config)
                .into_iter()
                .zip(pattern[self.phase])
            {
                if sent {
                    self.pending
                        .push(((self.register & taps).count_ones() % 2 == 1) ^ inverted);
                }
            }
            self.phase = (self.phase + 1) % pattern.len();
        }
        let whole = self.pending.len() / 8;
        out.extend(&self.pending.as_raw_slice()[..whole]);
        self.pending.drain(..whole * 8);
        Ok(())
    }

    /// Ends the stream, and returns the last symbols if they do not fill an octet.
    pub fn finish(self) -> Symbols {
        self.pending
    }
}
