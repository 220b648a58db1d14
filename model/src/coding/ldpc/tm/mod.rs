//! The downlink's LDPC codes (CCSDS 131.0-B-5 section 7).

pub mod ar4ja;
mod ar4ja_tables;
pub mod c2;
mod c2_tables;
pub mod circulant;
mod decoder;

use crate::config::{TmCode, TmConfig};
use alloc::vec::Vec;
use circulant::{Circulant, Matrix, product};
pub use decoder::Decoder;

/// One of the ten codes.
#[derive(Clone, Debug)]
pub struct Ldpc {
    /// H.
    pub checks: Matrix,
    /// The size of its circulants.
    pub size: usize,
    /// The zeros before a frame, which are not sent.
    pub leading_zeros: usize,
    /// The bits of a frame.
    pub frame_bits: usize,
    /// How the parity comes about.
    pub parity: Parity,
}

/// The two ways to encode.
#[derive(Clone, Debug)]
pub enum Parity {
    /// By the generator's dense part.
    C2(Matrix),
    /// By H.
    Ar4ja(ar4ja::Steps),
}

impl Ldpc {
    /// The link's code, if it is an LDPC one.
    pub fn of(config: &TmConfig) -> Option<Self> {
        let frame_bits = 8 * config.frame_length();
        let (checks, size, leading_zeros, parity) = match config.code() {
            TmCode::C2 => (c2::checks(), c2::SIZE, c2::LEADING_ZEROS, Parity::C2(c2::generator())),
            TmCode::Ar4ja => {
                // The parity that is sent is two blocks.
                let size = (config.codeword_bits() - frame_bits) / 8;
                let checks = ar4ja::checks(frame_bits / size / 4, size);
                let steps = ar4ja::Steps::new(&checks);
                (checks, size, 0, Parity::Ar4ja(steps))
            }
            _ => return None,
        };
        Some(Self { checks, size, leading_zeros, frame_bits, parity })
    }

    /// The bits of a frame's codeword, one to an octet. So are the frame's.
    pub(crate) fn encode(&self, frame: &[u8]) -> Vec<u8> {
        let filled = [&alloc::vec![0; self.leading_zeros], frame].concat();
        let blocks: Matrix = filled.chunks(self.size).map(|block| [Circulant(block.into())].into()).collect();
        let (parity, zeros) = match &self.parity {
            Parity::C2(generator) => (product(generator, &blocks), c2::TRAILING_ZEROS),
            Parity::Ar4ja(steps) => (steps.parity(&blocks), 0),
        };
        let mut codeword = frame.to_vec();
        parity.iter().flatten().for_each(|block| codeword.extend(&block.0));
        codeword.resize(codeword.len() + zeros, 0);
        codeword
    }
}
