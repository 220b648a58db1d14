//! The segmentation sublayer (ECSS-E-50-04 clause 5).
//!
//! The sending end may [`block`] packets into user data units, and then [`split`]s each unit into segments or
//! lets a [`Multiplexer`] do so. At the receiving end, the packet assembly controller ([`Pac`]) checks each
//! segment, a [`Reassembler`] joins the segments, and [`deblock`] extracts the packets.

mod multiplexer;
mod pac;

pub use crate::packet::blocking::{PacketError, block, deblock};
pub use multiplexer::Multiplexer;
pub use pac::{Pac, PacStatus, Reassembler, ReassemblyError};

use crate::EncodeError;
use crate::config::TcConfig;
use alloc::vec::Vec;

/// The sequence flag of a unit's first segment (5.2.2.2).
const FIRST: u8 = 0x40;
/// The sequence flag of a unit's last segment. An unsegmented unit has both flags set.
const LAST: u8 = 0x80;
/// The bit that tells a control MAP from its data MAP (5.5.4.2).
const CONTROL: u8 = 0x20;

/// The MAP of a segment, from its first octet.
pub const fn map_of(header: u8) -> u8 {
    header % 64
}

/// The segments that carry `unit` on a MAP, each as long as a frame allows (5.5.2).
pub fn split(config: &TcConfig, map: u8, unit: &[u8]) -> Result<Vec<Vec<u8>>, EncodeError> {
    EncodeError::check_data_length(unit.len(), config.max_unit_length())?;
    EncodeError::check_data_length(2, config.max_fdu_length())?;
    EncodeError::check_identifier(map)?;
    let portions = unit.chunks(config.max_fdu_length() - 1);
    let last = portions.len() - 1;
    let header = |index| map | if index == 0 { FIRST } else { 0 } | if index == last { LAST } else { 0 };
    Ok(portions.enumerate().map(|(index, portion)| [&[header(index)], portion].concat()).collect())
}

/// The control segment that resets the packet assembly controller of a data MAP (5.5.4.6).
pub fn try_map_reset(map: u8) -> Result<[u8; 1], EncodeError> {
    if map > 31 { Err(EncodeError::NoController(map)) } else { Ok([FIRST | LAST | CONTROL | map]) }
}

/// Like [`try_map_reset`], but does not check that `map` is at most 31.
#[deprecated = "above 31 it resets another MAP; try_map_reset refuses that"]
pub const fn map_reset(map: u8) -> [u8; 1] {
    [FIRST | LAST | CONTROL | map]
}
