//! The downlink's LDPC and turbo codes, which encode each frame as one codeword.

use super::Error;
use crate::Symbols;
use crate::coding::codeword::{Code, Decoder};
use crate::config::{ConfigError, TmConfig};
use crate::datalink::fecf::has_fecf;
use crate::simd::Kernel;
use alloc::vec::Vec;

/// C2, an AR4JA code or a turbo code, of 131.0-B sections 6 and 7.
///
/// ```
/// use spacelink_model::codec::LdpcOrTurbo;
/// use spacelink_model::config::{Rate, TmCode, TmConfig};
///
/// let config = TmConfig::builder().code(TmCode::Ar4ja).rate(Rate::Rate2_3).frame_length(128).build()?;
/// let mut code = LdpcOrTurbo::of(&config)?;
/// let mut soft: Vec<i8> = code.encode(&[0x42; 128])?.iter().map(|one| if *one { 32 } else { -32 }).collect();
/// soft[20] *= -1; // a channel error
/// assert_eq!(code.decode(&soft)?, [0x42; 128]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct LdpcOrTurbo {
    code: Code,
    decoder: Decoder,
    config: TmConfig,
}

impl LdpcOrTurbo {
    /// The code that the options `code`, `rate` and `frame-length` select.
    pub fn of(config: &TmConfig) -> Result<Self, ConfigError> {
        let refuse = || ConfigError::bad_value("code", config.code(), "c2, ar4ja, turbo for this codec");
        let code = Code::of(config).ok_or_else(refuse)?;
        Ok(Self { decoder: Decoder::new(&code, config, Kernel::best()), code, config: config.clone() })
    }

    /// Encodes a frame. The codeword is not randomized and has no sync marker.
    pub fn encode(&self, frame: &[u8]) -> Result<Symbols, Error> {
        Error::check_length(frame.len(), self.config.frame_length(), "octets")?;
        Ok(self.code.encode(frame))
    }

    /// Decodes the soft symbols of one codeword, and returns the frame.
    ///
    /// A turbo decoder cannot tell by itself that a frame is wrong. With `fecf` on, a frame whose FECF (its CRC)
    /// is wrong gives an error.
    pub fn decode(&mut self, symbols: &[i8]) -> Result<Vec<u8>, Error> {
        Error::check_length(symbols.len(), self.config.codeword_bits(), "symbols")?;
        let is_sound = |frame: &Vec<u8>| !self.config.fecf() || has_fecf(frame);
        self.decoder.decode(symbols).filter(is_sound).ok_or(Error::Uncorrectable)
    }
}
