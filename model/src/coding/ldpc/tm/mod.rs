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

/// One of the ten codes: C2, or one of the nine AR4JA codes.
#[derive(Clone, Debug)]
pub struct Ldpc {
    /// The parity-check matrix H.
    pub checks: Matrix,
    /// The size of each circulant of H, in bits.
    pub size: usize,
    /// The number of zero bits (virtual fill) that are put before a frame for encoding. They are not sent.
    pub leading_zeros: usize,
    /// The length of a frame, in bits.
    pub frame_bits: usize,
    /// How the parity is computed.
    pub parity: Parity,
}

/// The two ways to encode.
#[derive(Clone, Debug)]
pub enum Parity {
    /// C2 multiplies the frame by the dense part of the generator matrix.
    C2(Matrix),
    /// AR4JA solves for the parity with matrices derived from H.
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

    /// Encodes a frame. Both the frame and the codeword have one bit per `u8`.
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
