//! Simulates single LDPC codewords with perfect synchronization, as in the curves of 231.1-O-1.

use super::{Experiment, Noise, Tally};
use anyhow::{Context, Result};
use spacelink_model::codec::ShortLdpc;
use spacelink_model::internal::coding::nonbinary::Codec;
use spacelink_model::internal::soft;

/// A short LDPC code of rate 1/2.
pub enum BlockCode {
    /// A binary code.
    Binary(ShortLdpc),
    /// A code over GF(16) or GF(256).
    Nonbinary(Codec),
}

/// An experiment in which each frame is one codeword.
pub struct Codewords {
    /// The code under test.
    pub code: BlockCode,
    /// The iteration limit for a non-binary code. A binary code carries its own limit.
    pub iterations: usize,
}

impl Codewords {
    fn information_length(&self) -> usize {
        match &self.code {
            BlockCode::Binary(code) => code.information_length(),
            BlockCode::Nonbinary(codec) => codec.information_length(),
        }
    }

    /// Encodes `information`, sends the codeword through the channel and decodes it. Gives `None` if decoding fails.
    fn send(&self, information: &[u8], noise: &mut Noise) -> Result<Option<Vec<u8>>> {
        let symbols = 16 * information.len();
        Ok(match &self.code {
            BlockCode::Binary(code) => {
                let reals = noise.disturb(&code.encode(information)?, symbols).into_iter();
                code.decode(&reals.map(soft::from_real).collect::<Vec<_>>()).ok()
            }
            BlockCode::Nonbinary(codec) => {
                let codeword = codec.encode(information).context("the information does not fit the code")?;
                let reals = noise.disturb(&codeword, symbols).into_iter();
                codec
                    .decode(&reals.map(|real| noise.chance_of_one(real)).collect::<Vec<_>>(), self.iterations)
            }
        })
    }
}

impl Experiment for Codewords {
    fn rate(&self) -> f64 {
        0.5
    }

    fn batch_frames(&self) -> u64 {
        let octets = if matches!(self.code, BlockCode::Binary(_)) { 1 << 13 } else { 1 << 9 };
        octets / self.information_length() as u64
    }

    fn run(&self, frames: u64, noise: &mut Noise) -> Result<Tally> {
        let mut tally = Tally::default();
        for _ in 0..frames {
            let information = noise.octets(self.information_length());
            tally.count(&information, self.send(&information, noise)?.as_deref());
        }
        Ok(tally)
    }
}
