//! The rate-1/2 LDPC codes over GF(256) and GF(16) of 231.1-O-1 section 3.

pub mod check;
mod decoder;
pub mod encoder;
mod field;
pub mod found;
pub mod gf256;
pub mod printed;

use crate::simd::Kernel;
use alloc::vec::Vec;
use check::Check;
use decoder::Graph;
pub use field::{Field, GF16, GF256};

/// A parity-check matrix of two rows and four columns of blocks, which are made of circulants.
#[derive(Clone, Copy, Debug)]
pub struct Design<'a> {
    /// The number of rows in a block, which is the circulant size.
    pub size: usize,
    /// For each row of blocks, its circulants as (block column, cyclic shift). The shift is the power of σ in
    /// 231.1-O-1.
    pub circulants: [&'a [(usize, usize)]; 2],
    /// The coefficients as powers of α, one per circulant. There is either one list per row or one per row of blocks.
    pub exponents: &'a [&'a [u8]],
    /// Whether the coefficients are printed in 231.1-O-1. If not, the code interoperates with no other implementation.
    pub is_printed: bool,
}

impl Design<'_> {
    /// The matrix's rows.
    pub fn checks(&self) -> Vec<Check> {
        let size = self.size;
        let check = |row: usize| {
            let symbols =
                self.circulants[row / size].iter().map(|(block, shift)| block * size + (row + shift) % size);
            symbols.zip(self.exponents[row * self.exponents.len() / (2 * size)].iter().copied()).collect()
        };
        (0..2 * size).map(check).collect()
    }
}

#[derive(Clone, Debug)]
enum Decoder {
    Gf16(Graph<16>),
    Gf256(Graph<256>),
}

/// The encoder and the decoder of one code. Over GF(16), an octet is two symbols, the upper half first.
#[derive(Clone, Debug)]
pub struct Codec {
    field: &'static Field,
    generator: Vec<Vec<u8>>,
    decoder: Decoder,
}

impl Codec {
    /// Builds the codec. The design's checks must be solvable for the second half of the codeword, which holds
    /// the parity.
    pub fn new(field: &'static Field, design: &Design) -> Self {
        let checks = design.checks();
        let decoder = match field.bits {
            4 => Decoder::Gf16(Graph::new(field, &checks)),
            _ => Decoder::Gf256(Graph::new(field, &checks)),
        };
        Self { field, generator: encoder::generator(field, &checks).unwrap_or_default(), decoder }
    }

    /// Octets of information in a codeword.
    pub fn information_length(&self) -> usize {
        self.generator.len() * self.field.bits / 8
    }

    fn octets(&self, symbols: &[u8]) -> Vec<u8> {
        let join = |parts: &[u8]| parts.iter().fold(0, |octet, part| octet << 4 | part);
        symbols.chunks(8 / self.field.bits).map(join).collect()
    }

    /// As [`gf256::Codec::encode`](gf256::Codec::encode).
    pub fn encode(&self, information: &[u8]) -> Option<Vec<u8>> {
        let symbols: Vec<u8> = match self.decoder {
            Decoder::Gf16(_) => information.iter().flat_map(|octet| [octet / 16, octet % 16]).collect(),
            Decoder::Gf256(_) => information.into(),
        };
        let fits = information.len() == self.information_length();
        fits.then(|| self.octets(&encoder::encode(self.field, &self.generator, &symbols)))
    }

    /// As [`gf256::Codec::decode`](gf256::Codec::decode).
    pub fn decode(&self, ones: &[f32], iterations: usize) -> Option<Vec<u8>> {
        if ones.len() != 16 * self.information_length() {
            return None;
        }
        let mut word = None;
        Kernel::best().run(
            #[inline(always)]
            || {
                word = match &self.decoder {
                    Decoder::Gf16(graph) => graph.decode(ones, iterations),
                    Decoder::Gf256(graph) => graph.decode(ones, iterations),
                }
            },
        );
        Some(self.octets(&word?[..self.generator.len()]))
    }
}
