//! **Experimental:** the rate-1/2 LDPC codes over GF(256) of 231.1-O-1 section 3.
//!
//! No standard gives them a CLTU, there is no core for them, and this interface may change.
//! A symbol is an octet whose bit `i` is the coefficient of α^i. The information comes first.
//!
//! ```
//! use spacelink_model::tc::gf256::{Code, Codec};
//!
//! let codec = Codec::new(Code::Constrained128);
//! let codeword = codec.encode(b"GF(256)!").unwrap();
//! let bits = codeword.iter().flat_map(|octet| (0..8).rev().map(move |bit| octet >> bit & 1));
//! let mut ones: Vec<f32> = bits.map(|bit| if bit == 1 { 0.9 } else { 0.1 }).collect();
//! ones[3] = 1.0 - ones[3]; // a channel error
//! assert_eq!(codec.decode(&ones, 50).unwrap(), b"GF(256)!");
//! ```

mod codes;
mod decoder;
mod encoder;
mod field;

use alloc::vec::Vec;
pub use codes::Code;

/// The encoder and the decoder of one code.
#[derive(Clone, Debug)]
pub struct Codec {
    checks: Vec<codes::Check>,
    /// For each parity symbol, its coefficient of each information symbol.
    generator: Vec<Vec<u8>>,
}

impl Codec {
    /// Builds the code's matrices.
    pub fn new(code: Code) -> Self {
        let checks = code.checks();
        Self { generator: encoder::generator(&checks), checks }
    }

    /// Octets of information in a codeword, which has twice as many.
    pub fn information_length(&self) -> usize {
        self.checks.len()
    }

    /// The codeword, or `None` if `information` has the wrong length.
    pub fn encode(&self, information: &[u8]) -> Option<Vec<u8>> {
        (information.len() == self.information_length())
            .then(|| encoder::encode(&self.generator, information))
    }

    /// Decodes from the probability that each bit of a codeword is 1, in the order sent.
    ///
    /// Gives the information, or `None` if `ones` has the wrong length or no codeword is found
    /// within `iterations`. What is not a number counts as an erasure.
    pub fn decode(&self, ones: &[f32], iterations: usize) -> Option<Vec<u8>> {
        if ones.len() != 16 * self.information_length() {
            return None;
        }
        let mut codeword = decoder::decode(&self.checks, ones, iterations)?;
        codeword.truncate(self.information_length());
        Some(codeword)
    }
}
