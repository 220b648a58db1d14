//! Blocking and deblocking of packets (ECSS-E-50-04 5.4).

use crate::config::TcConfig;
use alloc::vec::Vec;

/// Why some octets are not a packet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum PacketError {
    /// The version is not that of a space packet (0), IPv4 (2) or an encapsulation packet (7).
    #[error("packet version {0} is not known; the known ones are 0, 2 and 7")]
    Version(u8),
    /// The length field does not fit the octets.
    #[error("the packet's length field does not match its octets")]
    Length,
}

/// The length that a packet's header gives, or `None` if `octets` end before its length field does.
pub fn declared_length(octets: &[u8]) -> Result<Option<usize>, PacketError> {
    let Some(&first) = octets.first() else { return Ok(None) };
    // The header's size, the position of its length field, and what to add to that field to get the packet's length.
    let (header, field, more) = match (first >> 5, first & 3) {
        (0, _) => (6, 4..6, 7),
        (2, _) => (20, 2..4, 0),
        // An encapsulation packet without a length field is a single octet, and only an idle packet may be that short.
        (7, 0) if first == 0xE0 => (1, 0..0, 1),
        (7, 0) => return Err(PacketError::Length),
        (7, size) => (1 << size, 1 << (size - 1)..1 << size, 0),
        (version, _) => return Err(PacketError::Version(version)),
    };
    let Some(field) = octets.get(field) else { return Ok(None) };
    let length = field.iter().fold(0, |length, &octet| (length << 8) | usize::from(octet)) + more;
    if length >= header { Ok(Some(length)) } else { Err(PacketError::Length) }
}

/// The length of the packet that `octets` start with.
fn length(octets: &[u8]) -> Result<usize, PacketError> {
    declared_length(octets)?.filter(|&length| length <= octets.len()).ok_or(PacketError::Length)
}

/// Joins whole packets, in order, into user data units that each fit one frame. A packet that is too long for one
/// frame becomes a unit of its own, which must be segmented.
pub fn block<P: AsRef<[u8]>>(config: &TcConfig, packets: &[P]) -> Result<Vec<Vec<u8>>, PacketError> {
    let room = config.max_fdu_length() - usize::from(config.segments());
    let mut units: Vec<Vec<u8>> = Vec::new();
    for packet in packets.iter().map(P::as_ref) {
        if length(packet)? != packet.len() {
            return Err(PacketError::Length);
        }
        match units.last_mut().filter(|unit| unit.len() + packet.len() <= room) {
            Some(unit) => unit.extend(packet),
            None => units.push(packet.to_vec()),
        }
    }
    Ok(units)
}

/// The packets in a unit. An error is the last item, since nothing after it can be delimited.
pub fn deblock(mut unit: &[u8]) -> impl Iterator<Item = Result<&[u8], PacketError>> {
    core::iter::from_fn(move || {
        let rest = Some(core::mem::take(&mut unit)).filter(|rest| !rest.is_empty())?;
        Some(length(rest).map(|length| {
            unit = &rest[length..];
            &rest[..length]
        }))
    })
}
