//! The uplink's LDPC codes.

use super::Error;
use crate::coding::ldpc::tc::{DEFAULT_ITERATIONS, LDPC_128, LDPC_256, LDPC_512, Ldpc, decoder, encoder};
use crate::config::{Code, ConfigError, TcConfig};
use alloc::vec::Vec;

/// A short LDPC code of 231.0-B section 4. Its decoder matches the `ldpc_decoder` core bit for bit.
///
/// ```
/// use spacelink_model::{Symbols, codec::ShortLdpc};
///
/// let codeword = Symbols::from_vec(ShortLdpc::N128.encode(b"commands")?);
/// let mut soft: Vec<i8> = codeword.iter().map(|one| if *one { 32 } else { -32 }).collect();
/// soft[20] *= -1; // a channel error
/// assert_eq!(ShortLdpc::N128.decode(&soft)?, b"commands");
/// # Ok::<(), spacelink_model::codec::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ShortLdpc {
    code: &'static Ldpc,
    iterations: usize,
}

impl ShortLdpc {
    /// The (128,64) code.
    pub const N128: Self = Self { code: &LDPC_128, iterations: DEFAULT_ITERATIONS };
    /// The (256,128) code, which is only in the experimental 231.1-O-1.
    pub const N256: Self = Self { code: &LDPC_256, ..Self::N128 };
    /// The (512,256) code.
    pub const N512: Self = Self { code: &LDPC_512, ..Self::N128 };

    /// The code and the iteration limit that the options `code` and `iterations` select.
    pub fn of(config: &TcConfig) -> Result<Self, ConfigError> {
        let refuse =
            || ConfigError::bad_value("code", Code::Bch, "ldpc128, ldpc256, ldpc512 for an LDPC codec");
        Ok(Self { code: Ldpc::of(config.code()).ok_or_else(refuse)?, iterations: config.iterations() })
    }

    /// The number of information octets in a codeword. The whole codeword is twice as long.
    pub const fn information_length(&self) -> usize {
        self.code.length() / 16
    }

    /// Returns the codeword: the information, followed by its parity.
    pub fn encode(&self, information: &[u8]) -> Result<Vec<u8>, Error> {
        Error::check_length(information.len(), self.information_length(), "octets")?;
        Ok(encoder::encode(self.code, information))
    }

    /// Decodes a codeword's soft symbols, which are nominally ±32, and returns the information octets.
    pub fn decode(&self, symbols: &[i8]) -> Result<Vec<u8>, Error> {
        Error::check_length(symbols.len(), self.code.length(), "symbols")?;
        let values: Vec<i8> = symbols.iter().copied().map(decoder::quantize).collect();
        let decoded = decoder::decode(self.code, &values, self.iterations);
        decoded.success.then_some(decoded.information).ok_or(Error::Uncorrectable)
    }
}
