//! The uplink's BCH code.

use super::Error;
use crate::coding::bch::decoder::{Decoder, Verdict};
use crate::coding::bch::encoder::parity_octet;
use crate::config::{Mode, TcConfig};

/// The modified BCH(63,56) code of 231.0-B section 3. It works in place, and never allocates.
///
/// ```
/// use spacelink_model::{codec::Bch, config::Mode};
///
/// let bch = Bch::new(Mode::Sec);
/// let mut codeword = *b"command\0";
/// bch.encode(&mut codeword)?;
/// codeword[2] ^= 0x10; // a channel error
/// assert_eq!(bch.decode(&mut codeword)?, 1);
/// assert_eq!(codeword[..7], *b"command");
/// # Ok::<(), spacelink_model::codec::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Bch {
    decoder: Decoder,
    length: usize,
}

impl Bch {
    /// The full-length code, with 64-bit codewords.
    pub fn new(mode: Mode) -> Self {
        Self { decoder: Decoder::with(mode, 64, false), length: 8 }
    }

    /// The code that the options `mode`, `codeword-bits` and `filler-check` select.
    pub fn of(config: &TcConfig) -> Self {
        Self { decoder: Decoder::new(config), length: config.codeword_bits() / 8 }
    }

    /// Octets in a codeword. All but the last are information.
    pub fn codeword_length(&self) -> usize {
        self.length
    }

    /// Computes the parity from the information octets, and writes it to the codeword's last octet.
    pub fn encode(&self, codeword: &mut [u8]) -> Result<(), Error> {
        Error::check_length(codeword.len(), self.length, "octets")?;
        codeword[self.length - 1] = parity_octet(&codeword[..self.length - 1]);
        Ok(())
    }

    /// Corrects a codeword, and returns how many bits changed. The filler bit is never changed.
    pub fn decode(&self, codeword: &mut [u8]) -> Result<usize, Error> {
        Error::check_length(codeword.len(), self.length, "octets")?;
        let received = codeword.iter().fold(0, |word, &octet| word << 8 | u64::from(octet));
        let (word, verdict) = self.decoder.decode(received);
        codeword.copy_from_slice(&word.to_be_bytes()[8 - self.length..]);
        if verdict == Verdict::Rejected {
            Err(Error::Uncorrectable)
        } else {
            Ok(usize::from(word != received))
        }
    }
}
