//! Why an encoder refuses a frame.

use crate::config::{TcConfig, TmConfig};

/// A frame that the link cannot carry. The encoder's state is unchanged.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum EncodeError {
    /// A CLTU, a frame or a unit needs at least one octet of data.
    #[error("the frame is empty")]
    Empty,
    /// The CLTU would be longer than `max-cltu-length`.
    #[error(
        "the frame has {length} octets, but a CLTU of max-cltu-length {limit} carries at most {capacity}"
    )]
    #[non_exhaustive]
    TooLong {
        /// Octets given.
        length: usize,
        /// Octets of data that fit.
        capacity: usize,
        /// The configured maximum CLTU length.
        limit: usize,
    },
    /// A data field or a user data unit is longer than the link allows.
    #[error(
        "the data has {length} octets, but at most {limit} fit; see max-frame-length and max-unit-length"
    )]
    #[non_exhaustive]
    DataTooLong {
        /// Octets given.
        length: usize,
        /// Octets that fit.
        limit: usize,
    },
    /// A virtual channel or MAP identifier has more than six bits.
    #[error("an identifier cannot be {0}; allowed: 0 to 63")]
    Identifier(u8),
    /// Only a data MAP has a packet assembly controller to reset.
    #[error("MAP {0} cannot be reset; allowed: 0 to 31")]
    NoController(u8),
    /// A telemetry frame does not have the link's fixed length.
    #[error("the frame has {length} octets, but frame-length is {expected}")]
    #[non_exhaustive]
    WrongLength {
        /// Octets given.
        length: usize,
        /// The configured frame length.
        expected: usize,
    },
    /// The downlink has no such virtual channel.
    #[error("virtual channel {0} is not among the downlink's vcid")]
    Channel(u8),
    /// A packet's version is not that of a space packet.
    #[error("the packet's version is {0}, but a space packet's is 0")]
    PacketVersion(u8),
    /// A space packet is not as long as its header says.
    #[error("the packet has {length} octets, but its length field makes it {declared}")]
    #[non_exhaustive]
    PacketLength {
        /// Octets given.
        length: usize,
        /// The length field plus 7. If the packet ends before that field does, the missing octets count as zero.
        declared: usize,
    },
}

impl EncodeError {
    pub(crate) fn check_identifier(identifier: u8) -> Result<(), Self> {
        if identifier > 63 { Err(Self::Identifier(identifier)) } else { Ok(()) }
    }

    pub(crate) fn check_data_length(length: usize, limit: usize) -> Result<(), Self> {
        match length {
            0 => Err(Self::Empty),
            _ if length > limit => Err(Self::DataTooLong { length, limit }),
            _ => Ok(()),
        }
    }

    /// Refuses a telemetry frame of the wrong length.
    pub(crate) fn check_tm_length(config: &TmConfig, frame: &[u8]) -> Result<(), Self> {
        let (length, expected) = (frame.len(), config.frame_length());
        if length == expected { Ok(()) } else { Err(Self::WrongLength { length, expected }) }
    }

    /// Refuses data that no CLTU of this link can carry.
    pub(crate) fn check_tc_length(config: &TcConfig, frames: &[u8]) -> Result<(), Self> {
        let (capacity, limit) = (config.capacity(), config.max_cltu_length());
        match frames.len() {
            0 => Err(Self::Empty),
            length if length > capacity => Err(Self::TooLong { length, capacity, limit }),
            _ => Ok(()),
        }
    }
}
