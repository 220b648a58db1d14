//! The turbo codes (CCSDS 131.0-B-5 section 6).

mod decoder;

use crate::config::{Rate, TmCode, TmConfig};
use alloc::vec::Vec;
pub use decoder::Decoder;

/// The steps after a frame, which empty the two encoders.
pub const TAIL: usize = 4;

/// The connection vectors G0 to G3 (6.3). The highest of five bits taps what enters an encoder's cells, and
/// the lowest its oldest cell. G0 is the feedback, so it gives back the bit that was encoded.
pub const CONNECTIONS: [u8; 4] = [0b10011, 0b11011, 0b10101, 0b11111];

/// The primes of the permutation.
pub const PRIMES: [usize; 4] = [31, 37, 43, 47];
/// How much further an odd step reaches than the even one before it.
pub const ODD_OFFSET: usize = 21;

/// A symbol of a step: from which encoder it comes, 0 for a or 1 for b, and by which connection vector.
pub type Output = (usize, usize);

/// One of the sixteen codes.
#[derive(Clone, Copy, Debug)]
pub struct Turbo {
    /// The bits of a frame.
    pub frame_bits: usize,
    /// The symbols of an even step, and of an odd one.
    pub outputs: [&'static [Output]; 2],
}

/// A symbol, from what enters the cells above what they hold.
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

    /// The bit that encoder b reads in a step. Both are counted from 0.
    fn permuted(&self, step: usize) -> usize {
        let (octets, m) = (self.frame_bits / 8, step % 2);
        let (i, j) = (step / (2 * octets), step / 2 % octets);
        let t = (19 * i + 1) % 4;
        8 * ((PRIMES[t] * j + ODD_OFFSET * m) % octets) + 2 * t + 1 - m
    }

    /// The bits of a frame's codeword, one to an octet. So are the frame's.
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
