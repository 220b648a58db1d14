//! The downlink's Reed-Solomon codes, implemented with no lookup tables other than those of the Galois field.

use super::Error;
use crate::coding::rs::encoder::{fill_in, roots};
use crate::coding::rs::errors::{b, errors};
use crate::coding::rs::field::{from_octet, multiply, to_octet};
use crate::config::{Basis, ConfigError, Interleave, Rs, TmConfig};
use core::array::from_fn;

/// A Reed-Solomon code of PSS-04-103 section 5. It works in place, and never allocates.
///
/// A codeblock is a frame followed by its check symbols. A codeblock of less than the maximum length is shortened
/// by virtual fill: leading zeros that are not sent.
///
/// ```
/// use spacelink_model::{codec::ReedSolomon, config::Interleave};
///
/// const CODE: ReedSolomon = ReedSolomon::K223.interleave(Interleave::I2);
/// let mut codeblock = [0x42; 100 + CODE.check_length()];
/// CODE.encode(&mut codeblock)?;
/// codeblock[10..42].fill(0); // a burst of errors
/// assert_eq!(CODE.decode(&mut codeblock)?, 32);
/// assert_eq!(codeblock[..100], [0x42; 100]);
/// # Ok::<(), spacelink_model::codec::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReedSolomon {
    rs: Rs,
    basis: Basis,
    depth: usize,
}

/// Evaluates a polynomial at `point`. The coefficient of the highest power comes first.
fn value_at(point: u8, coefficients: impl Iterator<Item = u8>) -> u8 {
    coefficients.fold(0, |sum, coefficient| multiply(sum, point) ^ coefficient)
}

impl ReedSolomon {
    /// RS(255,223), in the dual basis and not interleaved.
    pub const K223: Self = Self { rs: Rs::K223, basis: Basis::Dual, depth: 1 };
    /// RS(255,239), in the dual basis and not interleaved.
    pub const K239: Self = Self { rs: Rs::K239, ..Self::K223 };

    /// The code that the options `rs`, `basis` and `interleave` select.
    pub fn of(config: &TmConfig) -> Result<Self, ConfigError> {
        ConfigError::require(config.rs() != Rs::Off, "rs", Rs::Off, "223, 239 for a Reed-Solomon codec")?;
        Ok(Self { rs: config.rs(), basis: config.basis(), depth: config.interleave() })
    }

    /// This code in another basis.
    #[must_use]
    pub const fn basis(self, basis: Basis) -> Self {
        Self { basis, ..self }
    }

    /// This code with another interleaving depth.
    #[must_use]
    pub const fn interleave(self, depth: Interleave) -> Self {
        Self { depth: depth as usize, ..self }
    }

    /// The number of check symbols (octets) in a codeblock.
    pub const fn check_length(&self) -> usize {
        self.depth * self.rs.check_symbols()
    }

    /// The number of symbols in each codeword of a codeblock of `length` octets, or an error if that length is invalid.
    fn rows(&self, length: usize) -> Result<usize, Error> {
        let rows = (length / self.depth).clamp(self.rs.check_symbols() + 1, 255);
        Error::check_length(length, rows * self.depth, "octets").map(|()| rows)
    }

    /// Fills in the check symbols at the end of a codeblock.
    pub fn encode(&self, codeblock: &mut [u8]) -> Result<(), Error> {
        self.rows(codeblock.len()).map(|_| fill_in(self.rs, self.basis, self.depth, codeblock))
    }

    /// Corrects a codeblock, and returns how many octets changed.
    pub fn decode(&self, codeblock: &mut [u8]) -> Result<usize, Error> {
        self.decode_with_erasures(codeblock, &[])
    }

    /// Corrects a codeblock with erasures, and returns how many octets changed. `erased` holds the indices of the
    /// octets that are unreliable.
    ///
    /// An erasure uses up one check symbol of its codeword, and an error uses up two. Only the check symbols that
    /// are left over can detect a wrong result.
    pub fn decode_with_erasures(&self, codeblock: &mut [u8], erased: &[usize]) -> Result<usize, Error> {
        let (rows, checks, depth) = (self.rows(codeblock.len())?, self.rs.check_symbols(), self.depth);
        if let Some(&outside) = erased.iter().find(|&&place| place >= codeblock.len()) {
            return Err(Error::Erasure(outside));
        }
        // For each codeword, the symbol index and the value of each error. The codeblock is changed only after
        // every codeword has decoded.
        let (mut fixes, mut changed) = ([[(0_u8, 0_u8); 32]; 8], 0);
        for (codeword, fixes) in fixes[..depth].iter_mut().enumerate() {
            let (mut doubtful, mut count) = ([0; 32], 0);
            for row in (0..rows).filter(|row| erased.contains(&(row * depth + codeword))) {
                *doubtful[..checks].get_mut(count).ok_or(Error::Uncorrectable)? = row;
                count += 1;
            }
            let symbols =
                codeblock[codeword..].iter().step_by(depth).map(|&octet| from_octet(self.basis, octet));
            let syndromes: [u8; 32] =
                from_fn(|root| value_at(b(roots(self.rs).start + root), symbols.clone()));
            let at_each_place =
                |polynomial: &[u8]| from_fn(|i| value_at(b(255 - i), polynomial.iter().rev().copied()));
            let mut free = fixes.iter_mut();
            let note = |degree: usize, error| {
                free.next().into_iter().for_each(|fix| *fix = ((rows - 1 - degree) as u8, error))
            };
            changed += errors(&syndromes[..checks], rows, &doubtful[..count], at_each_place, note)
                .ok_or(Error::Uncorrectable)?;
        }
        for (codeword, fixes) in fixes[..depth].iter().enumerate() {
            for &(row, error) in fixes {
                codeblock[usize::from(row) * depth + codeword] ^= to_octet(self.basis, error);
            }
        }
        Ok(changed)
    }
}
