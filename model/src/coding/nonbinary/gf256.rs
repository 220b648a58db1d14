//! **Experimental:** the rate-1/2 LDPC codes over GF(256) of 231.1-O-1 section 3.
//!
//! No standard defines a CLTU for these codes, there is no hardware core for them, and this interface may change.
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

use super::{Design, GF256, found, printed};
use crate::coding::nonbinary;
use alloc::vec::Vec;

/// A code, by its construction and its length in bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Code {
    /// The (128,64) irregular repeat-accumulate code of 3.2.
    Ira128,
    /// The unconstrained (128,64) code of 3.3.
    Unconstrained128,
    /// The constrained (128,64) code of 3.3.
    Constrained128,
    /// The constrained (256,128) code of 3.3.
    Constrained256,
    /// The constrained (512,256) code of 3.3.
    Constrained512,
    /// An unconstrained (256,128) code. 231.1-O-1 prints no coefficients for it, so the coefficients are
    /// Spacelink's own, and the code interoperates with no other implementation.
    Unconstrained256,
    /// An unconstrained (512,256) code. 231.1-O-1 prints no coefficients for it, so the coefficients are
    /// Spacelink's own, and the code interoperates with no other implementation.
    Unconstrained512,
}

impl Code {
    /// The code's parity-check matrix.
    pub(crate) const fn design(self) -> Design<'static> {
        match self {
            Self::Ira128 => printed::IRA_128,
            Self::Unconstrained128 => printed::UNCONSTRAINED_128,
            Self::Constrained128 => printed::CONSTRAINED_128,
            Self::Constrained256 => printed::CONSTRAINED_256,
            Self::Constrained512 => printed::CONSTRAINED_512,
            Self::Unconstrained256 => found::GF256_256,
            Self::Unconstrained512 => found::GF256_512,
        }
    }
}

/// The encoder and the decoder of one code.
#[derive(Clone, Debug)]
pub struct Codec(nonbinary::Codec);

impl Codec {
    /// Builds the code's matrices.
    pub fn new(code: Code) -> Self {
        Self(nonbinary::Codec::new(&GF256, &code.design()))
    }

    /// The number of information octets in a codeword. The whole codeword is twice as long.
    pub fn information_length(&self) -> usize {
        self.0.information_length()
    }

    /// The codeword, or `None` if `information` has the wrong length.
    pub fn encode(&self, information: &[u8]) -> Option<Vec<u8>> {
        self.0.encode(information)
    }

    /// Decodes from the probability that each bit of a codeword is 1, in the order sent.
    ///
    /// Gives the information, or `None` if `ones` has the wrong length or no codeword is found
    /// within `iterations`. A NaN counts as an erasure.
    pub fn decode(&self, ones: &[f32], iterations: usize) -> Option<Vec<u8>> {
        self.0.decode(ones, iterations)
    }
}
