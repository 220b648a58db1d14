//! Space packets (CCSDS 133.0-B-2).

use crate::EncodeError;
use alloc::vec::Vec;

/// The length of the shortest space packet: a 6-octet header and one octet of data (133.0-B-2 4.1).
pub const SHORTEST_PACKET: usize = 7;

/// The first four octets of an idle packet's header, which come before the length field.
pub const IDLE_HEADER: [u8; 4] = [0x07, 0xFF, 0xC0, 0x00];

/// The value of each data octet of an idle packet. The standard leaves this value to the mission.
pub const IDLE_DATA: u8 = 0x55;

/// The total length that a space packet's header declares. Header octets that are missing from `octets` count as zero.
pub fn space_packet_length(octets: &[u8]) -> usize {
    let octet = |at| octets.get(at).copied().map_or(0, usize::from);
    (octet(4) << 8) + octet(5) + SHORTEST_PACKET
}

/// Fails unless `packet` is exactly one space packet.
pub(crate) fn check_space_packet(packet: &[u8]) -> Result<(), EncodeError> {
    let (length, declared) = (packet.len(), space_packet_length(packet));
    match packet.first().map(|first| first >> 5) {
        None => Err(EncodeError::Empty),
        Some(version @ 1..) => Err(EncodeError::PacketVersion(version)),
        _ if length != declared => Err(EncodeError::PacketLength { length, declared }),
        _ => Ok(()),
    }
}

/// Splits `octets` into consecutive space packets. Fails unless they are one or more whole packets.
pub fn space_packets(mut octets: &[u8]) -> Result<Vec<&[u8]>, EncodeError> {
    let mut packets = Vec::new();
    while packets.is_empty() || !octets.is_empty() {
        // If the octets after this packet are too few for the next one, report a length error for this packet.
        let length = space_packet_length(octets);
        let is_followed = octets.get(length..).is_some_and(|rest| rest.len() >= space_packet_length(rest));
        let (packet, rest) = octets.split_at(if is_followed { length } else { octets.len() });
        check_space_packet(packet)?;
        packets.push(packet);
        octets = rest;
    }
    Ok(packets)
}

/// An unsegmented telemetry packet of 1 to 65536 octets of data.
pub fn space_packet(apid: u16, count: u16, data: &[u8]) -> Vec<u8> {
    let words = [apid & 0x7FF, 0xC000 | count, data.len().wrapping_sub(1) as u16];
    words.iter().flat_map(|word| word.to_be_bytes()).chain(data.iter().copied()).collect()
}
