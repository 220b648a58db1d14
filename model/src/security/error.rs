//! Why a frame is refused, and why one cannot be secured.

use crate::EncodeError;

/// Why a receiver refuses a frame. The checks are made in this order (CCSDS 355.0-B-2 4.2.4).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
#[non_exhaustive]
pub enum Refusal {
    /// The frame names no association of its channel that has a key, or is too short for the security fields.
    #[error("it names no security association that has a key, or is not secured")]
    Association,
    /// The message authentication code (MAC) is wrong, so the frame was changed or was made with another key.
    #[error("its MAC is wrong, so it was changed or was made with another key")]
    Mac,
    /// The frame is authentic, but its count is not above the latest accepted one, or is beyond the window.
    #[error("its security count is that of a replay, or is beyond the window")]
    Replay,
}

/// Why an association cannot be set up, or a frame cannot be secured. No message holds any part of a key.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum SecurityError {
    /// A key of this many octets was given.
    #[error("the key has {0} octets, but AES-256 takes 32")]
    KeyLength(usize),
    /// The security parameter index is one of the two that CCSDS reserves.
    #[error("the SPI {0} is reserved; allowed: 1 to 65534")]
    ReservedIndex(u16),
    /// A field's length is outside the standard's range, or does not suit the algorithm.
    #[error(
        "these security fields are not possible; allowed: an IV of 1 to 32 octets, which only CMAC may omit, a \
         sequence number of 0 or 2 to 8, a pad length of 0 to 2, and a MAC of 8 to 16"
    )]
    Fields,
    /// The IV or the sequence number that was given does not have the length of its field.
    #[error("the IV and the sequence number must have the lengths of their fields")]
    Values,
    /// The association does not have the index, the algorithm and the fields that the link's options give.
    #[error(
        "the link's options have no association with the SPI {0}, this algorithm and the baseline's fields"
    )]
    Unlisted(u16),
    /// The sender has used the highest count that its field can hold.
    #[error("the security count has reached its highest value, so the association needs a new key")]
    Exhausted,
    /// The data does not fit a frame.
    #[error(transparent)]
    Frame(#[from] EncodeError),
}
