//! The downlink's convolutional code.

use super::Error;
use crate::coding::conv;
use crate::coding::conv::encoder::Schedule;
use crate::config::{ConfigError, Conv, Nrz, TmConfig};
use crate::sync::soft_receiver::bit_source;
use crate::{Symbols, soft};
use alloc::vec;
use alloc::vec::Vec;

/// The K=7 code of PSS-04-103 section 4, and its Viterbi decoder.
///
/// Each call processes a whole stream, starting from the state that the hardware encoder has after reset. No
/// flush bits are added, so the last bits are less well protected than the others.
///
/// ```
/// use spacelink_model::{codec::Convolutional, config::TmConfig};
///
/// let code = Convolutional::of(&TmConfig::default())?;
/// let mut soft: Vec<i8> = code.encode(b"telemetry").iter().map(|one| if *one { 32 } else { -32 }).collect();
/// soft[20] *= -1; // a channel error
/// assert_eq!(code.decode(&soft)?, b"telemetry");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Convolutional {
    config: TmConfig,
}

impl Convolutional {
    /// The code that the options `conv`, `convention` and `nrz` select.
    pub fn of(config: &TmConfig) -> Result<Self, ConfigError> {
        let allowed = "1/2, 2/3, 3/4, 5/6, 7/8 for a convolutional codec";
        ConfigError::require(config.conv() != Conv::Off, "conv", Conv::Off, allowed)?;
        Ok(Self { config: config.clone() })
    }

    /// The number of symbols that `encode` produces from `octets` octets.
    pub fn symbols(&self, octets: usize) -> usize {
        let bits = 8 * octets.min(usize::MAX / 32) as u64;
        let schedule = Schedule::of(&self.config);
        schedule.symbols(bits + schedule.flush_bits(bits)) as usize
    }

    /// Encodes `data`. The `metop` convention can delay the last symbol. In that case a zero bit is encoded after
    /// the data to flush that symbol out.
    pub fn encode(&self, data: &[u8]) -> Symbols {
        let mut stream = [data, &[0]].concat();
        if self.config.nrz() == Nrz::M {
            conv::encoder::nrz_m(&mut stream);
        }
        let mut symbols = conv::encoder::encode(&self.config, &stream);
        symbols.truncate(self.symbols(data.len()));
        symbols
    }

    /// Decodes soft symbols to the most likely data. Up to seven symbols after those of the last whole octet are
    /// ignored as padding.
    pub fn decode(&self, symbols: &[i8]) -> Result<Vec<u8>, Error> {
        let fits = |octets: &usize| self.symbols(*octets) <= symbols.len();
        let length = (symbols.len() / 16..).take_while(fits).last().unwrap_or_default();
        let used = self.symbols(length);
        if symbols.len() >= used + 8 {
            return Err(Error::Length { length: symbols.len(), expected: used, unit: "symbols" });
        }
        // The Viterbi decoder does not assume a start state. To put it in the encoder's reset state, prepend the
        // symbols of whole puncturing periods of zeros, at the amplitude of the signal.
        let zeros = vec![0; 4 * Schedule::of(&self.config).pattern.len()];
        let strength = symbols[..used].iter().take(64).map(|symbol| symbol.saturating_abs()).max();
        let strength = strength.unwrap_or(soft::NOMINAL).max(1);
        let lead = self.encode(&zeros).into_iter().map(|one| if one { strength } else { -strength });
        let stream: Vec<i8> = lead.chain(symbols[..used].iter().copied()).collect();
        Ok(bit_source::decode(&self.config, &stream, zeros.len() + length).split_off(zeros.len()))
    }
}
