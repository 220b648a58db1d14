//! A security association, and the fields that it puts into a frame (CCSDS 355.0-B-2 4.1 and 4.2.2).

use super::cipher::{Key, cmac, gcm};
use super::{Refusal, SecurityError};
use crate::config::Security;
use alloc::vec::Vec;
use ctutils::CtEq;

/// The number of octets in the security parameter index (SPI), which begins the security header.
const INDEX: usize = 2;

/// A cryptographic algorithm with a 256-bit key.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Algorithm {
    /// AES-CMAC, which authenticates.
    Cmac,
    /// AES-GCM, which authenticates and encrypts.
    Gcm,
}

/// A kind of transfer frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A telecommand frame. Its head includes any segment header.
    Tc,
    /// A TM frame. Its head includes any secondary header.
    Tm,
    /// An AOS frame. Its head includes any header check and insert zone.
    Aos,
    /// A USLP frame. Its head includes any insert zone.
    Uslp,
}

impl Kind {
    /// The start of the standard's authentication mask (4.2.2.6.2). It selects the virtual channel, the MAP of USLP and
    /// the segment header of TC. The rest of the head is not authenticated.
    const fn mask(self) -> &'static [u8] {
        match self {
            Self::Tc => &[0, 0, 0xFC, 0, 0, 0xFF],
            Self::Tm => &[0, 0x0E],
            Self::Aos => &[0, 0x3F],
            Self::Uslp => &[0, 0, 0x07, 0xFE],
        }
    }
}

/// The lengths of an association's fields, in octets. A length of 0 leaves a field out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fields {
    /// The initialization vector (IV): up to 32 octets. GCM needs one.
    pub iv: usize,
    /// The sequence number: 2 to 8 octets. Without one, the IV is the count that guards against replays.
    pub sequence: usize,
    /// The pad length: up to 2 octets. It is sent as zero, because neither algorithm pads the data.
    pub pad: usize,
    /// The message authentication code (MAC): 8 to 16 octets.
    pub mac: usize,
}

impl Fields {
    /// The lengths of the standard's baseline (annex E), which the options and the cores use.
    pub const fn baseline(algorithm: Algorithm) -> Self {
        match algorithm {
            Algorithm::Cmac => Self { iv: 0, sequence: 4, pad: 0, mac: 16 },
            Algorithm::Gcm => Self { iv: 12, sequence: 0, pad: 0, mac: 16 },
        }
    }

    /// The length of the security header.
    pub const fn header(self) -> usize {
        INDEX.saturating_add(self.iv).saturating_add(self.sequence).saturating_add(self.pad)
    }

    /// The number of octets that the security header and the MAC add to a frame.
    pub const fn overhead(self) -> usize {
        self.header().saturating_add(self.mac)
    }

    /// The highest count that both the IV and the sequence number can hold. It is at most 2^127 - 1.
    pub fn highest_count(self) -> u128 {
        let octets = [self.iv, self.sequence].into_iter().filter(|&length| length > 0).min();
        u128::MAX >> (128 - 8 * octets.unwrap_or(16).min(16)).max(1)
    }
}

/// The contents of a frame whose MAC is right.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Verified {
    /// The sequence number, or without one the last 16 octets of the IV. It is `None` if the frame has neither.
    pub count: Option<u128>,
    /// The data, decrypted if it was encrypted.
    pub data: Vec<u8>,
}

/// A key and the rules for its use, under one security parameter index (SPI).
///
/// A secured frame is its *head*, the security header, the data and the MAC. Any OCF and FECF follow those.
#[derive(Clone, Debug)]
pub struct Association {
    spi: u16,
    algorithm: Algorithm,
    key: Key,
    fields: Fields,
    mask: Option<Vec<u8>>,
}

impl Association {
    /// Creates an association with the baseline's fields and the standard's mask.
    pub fn new(spi: u16, algorithm: Algorithm, key: Key) -> Result<Self, SecurityError> {
        if spi == 0 || spi == u16::MAX {
            return Err(SecurityError::ReservedIndex(spi));
        }
        Ok(Self { spi, algorithm, key, fields: Fields::baseline(algorithm), mask: None })
    }

    /// Gives the association other field lengths.
    pub fn with_fields(self, fields: Fields) -> Result<Self, SecurityError> {
        let is_possible = (usize::from(self.algorithm == Algorithm::Gcm)..=32).contains(&fields.iv)
            && matches!(fields.sequence, 0 | 2..=8)
            && fields.pad <= 2
            && (8..=16).contains(&fields.mac);
        if is_possible { Ok(Self { fields, ..self }) } else { Err(SecurityError::Fields) }
    }

    /// Gives the association another authentication mask, which is ANDed with the head and the security header. Any of
    /// their octets beyond the mask, and the data, are authenticated whole.
    #[must_use]
    pub fn with_mask(self, mask: impl Into<Vec<u8>>) -> Self {
        Self { mask: Some(mask.into()), ..self }
    }

    /// The security parameter index.
    pub fn spi(&self) -> u16 {
        self.spi
    }

    /// The lengths of the fields.
    pub fn fields(&self) -> Fields {
        self.fields
    }

    /// Fails unless the association has the algorithm and the fields of this option, and `is_listed` is true.
    pub(crate) fn check_against(&self, security: Security, is_listed: bool) -> Result<(), SecurityError> {
        let fits =
            security.algorithm() == Some(self.algorithm) && self.fields == Fields::baseline(self.algorithm);
        if fits && is_listed { Ok(()) } else { Err(SecurityError::Unlisted(self.spi)) }
    }

    /// The head and the security header, as they are authenticated.
    fn masked(&self, kind: Kind, head: &[u8], header: &[u8]) -> Vec<u8> {
        let iv = head.len() + INDEX..head.len() + INDEX + self.fields.iv;
        let mask = |at: usize| match &self.mask {
            Some(own) => own.get(at).copied().unwrap_or(0xFF),
            None if at < head.len() => kind.mask().get(at).copied().unwrap_or(0),
            None => 0xFF * u8::from(!iv.contains(&at)),
        };
        head.iter().chain(header).enumerate().map(|(at, octet)| octet & mask(at)).collect()
    }

    /// Returns the MAC over the data, which GCM also encrypts in place.
    fn protect(&self, masked: &[u8], iv: &[u8], data: &mut [u8]) -> [u8; 16] {
        match self.algorithm {
            Algorithm::Cmac => cmac(&self.key, &[masked, data]),
            Algorithm::Gcm => gcm(&self.key, iv, masked, data),
        }
    }

    /// Returns the security header, the data and the MAC for a frame with this head (4.2.3).
    ///
    /// **With GCM, an IV must never be used twice under one key.** A [`Sender`](super::Sender) takes care of that.
    pub fn apply(
        &self,
        kind: Kind,
        head: &[u8],
        iv: &[u8],
        sequence: &[u8],
        data: &[u8],
    ) -> Result<Vec<u8>, SecurityError> {
        if (iv.len(), sequence.len()) != (self.fields.iv, self.fields.sequence) {
            return Err(SecurityError::Values);
        }
        let mut secured = [&self.spi.to_be_bytes(), iv, sequence, &[0; 2][..self.fields.pad], data].concat();
        let (header, data) = secured.split_at_mut(self.fields.header());
        let mac = self.protect(&self.masked(kind, head, header), iv, data);
        secured.extend(&mac[..self.fields.mac]);
        Ok(secured)
    }

    /// Checks the index and the MAC in what follows a frame's head, up to the end of the MAC (4.2.4). This does not
    /// guard against replays, as a [`Receiver`](super::Receiver) does.
    pub fn verify(&self, kind: Kind, head: &[u8], secured: &[u8]) -> Result<Verified, Refusal> {
        if secured.len() < self.fields.overhead() || !secured.starts_with(&self.spi.to_be_bytes()) {
            return Err(Refusal::Association);
        }
        let (header, rest) = secured.split_at(self.fields.header());
        let (data, mac) = rest.split_at(rest.len() - self.fields.mac);
        let (iv, sequence) = header[INDEX..header.len() - self.fields.pad].split_at(self.fields.iv);
        let (masked, mut data) = (self.masked(kind, head, header), data.to_vec());
        // The crate for GCM cannot check a MAC of less than 12 octets. So the data is decrypted, and then secured
        // again.
        if self.algorithm == Algorithm::Gcm {
            gcm(&self.key, iv, &[], &mut data);
        }
        if !self.protect(&masked, iv, &mut data.clone())[..mac.len()].ct_eq(mac).to_bool() {
            return Err(Refusal::Mac);
        }
        let counter = [sequence, iv].into_iter().find(|field| !field.is_empty());
        let count =
            counter.map(|field| field.iter().fold(0, |count, &octet| (count << 8) | u128::from(octet)));
        Ok(Verified { count, data })
    }
}
