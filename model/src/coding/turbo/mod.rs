//! The turbo codes (CCSDS 131.0-B-5 section 6).

mod decoder;

use crate::config::{Rate, TmCode, TmConfig};
use alloc::vec::Vec;
pub use decoder::Decoder;

/// The number of termination steps after a frame, which return the two constituent encoders to state zero.
pub const TAIL: usize = 4;

/// The connection vectors G0 to G3 (6.3). Bit 4 taps the input of an encoder's shift register, and bit 0 taps its
/// oldest cell. G0 is the feedback vector, so its output is the frame bit itself (the systematic symbol).
pub const CONNECTIONS: [u8; 4] = [0b10011, 0b11011, 0b10101, 0b11111];

/// The primes of the permutation (the interleaver) that orders the frame's bits for encoder b.
pub const PRIMES: [usize; 4] = [31, 37, 43, 47];
/// In the permutation, an odd step reads this many octets further on than the even step before it, modulo the
/// frame length.
pub const ODD_OFFSET: usize = 21;

/// The source of one output symbol: the encoder (0 for a, 1 for b) and the index of the connection vector.
pub type Output = (usize, usize);

/// One of the sixteen codes.
#[derive(Clone, Copy, Debug)]
pub struct Turbo {
    /// The length of a frame, in bits.
    pub frame_bits: usize,
    /// The symbols that are sent in an even step, and in an odd step.
    pub outputs: [&'static [Output]; 2],
}

/// The output symbol of one connection vector. Bits 3 to 0 of `cells` are the shift register, and bit 4 is its input.
const fn symbol(cells: usize, connection: usize) -> usize {
    (cells as u8 & CONNECTIONS[connection]).count_ones() as usize % 2
}

impl Turbo {
    /// The link's code, if it is a turbo one.
    pub fn of(config: &TmConfig) -> Option<Self> {
        let outputs: [&[Output]; 2] = match config.rate() {
            Rate::Rate1_3 => [&[(0, 0), (0, 1), (1, 1)]; 2],
            Rate::Rate1_4 => [&[(0, 0), (0, 2), (0, 3), (1, 1)]; 2],
            Rate::Rate1_6 => [&[(0, 0), (0, 1), (0, 2), (0, 3), (1, 1), (1, 3)]; 2],
            _ => [&[(0, 0), (0, 1)], &[(0, 0), (1, 1)]],
        };
        (config.code() == TmCode::Turbo).then_some(Self { frame_bits: 8 * config.frame_length(), outputs })
    }

    /// The index of the frame bit that encoder b reads in a step. Steps and bits are counted from 0.
    fn permuted(&self, step: usize) -> usize {
        let (octets, m) = (self.frame_bits / 8, step % 2);
        let (i, j) = (step / (2 * octets), step / 2 % octets);
        let t = (19 * i + 1) % 4;
        8 * ((PRIMES[t] * j + ODD_OFFSET * m) % octets) + 2 * t + 1 - m
    }

    /// Encodes a frame. Both the frame and the codeword have one bit per `u8`.
    pub(super) fn encode(&self, frame: &[u8]) -> Vec<u8> {
        let (mut cells, mut codeword) = ([0; 2], Vec::new());
        for step in 0..self.frame_bits + TAIL {
            cells = cells.map(|cells| cells >> 1);
            if step < self.frame_bits {
                for (cells, place) in cells.iter_mut().zip([step, self.permuted(step)]) {
                    *cells |= (usize::from(frame[place]) ^ symbol(*cells, 0)) << 4;
                }
            }
            let outputs = self.outputs[step % 2].iter();
            codeword.extend(outputs.map(|&(encoder, connection)| symbol(cells[encoder], connection) as u8));
        }
        codeword
    }
}
