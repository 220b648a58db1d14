//! Space packets (CCSDS 133.0-B-2).

use crate::EncodeError;
use alloc::vec::Vec;

/// A space packet's header and one octet of data (133.0-B-2 4.1).
pub const SHORTEST_PACKET: usize = 7;

/// An idle packet, up to its length field.
pub const IDLE_HEADER: [u8; 4] = [0x07, 0xFF, 0xC0, 0x00];

/// Each octet of its data. The standard leaves that to the mission.
pub const IDLE_DATA: u8 = 0x55;

/// The length that a space packet's header gives. Zeros stand for what `octets` lack of it.
pub fn space_packet_length(octets: &[u8]) -> usize {
    let octet = |at| octets.get(at).copied().map_or(0, usize::from);
    (octet(4) << 8) + octet(5) + SHORTEST_PACKET
}

/// Refuses what is not one whole space packet.
pub(crate) fn check_space_packet(packet: &[u8]) -> Result<(), EncodeError> {
    let (length, declared) = (packet.len(), space_packet_length(packet));
    match packet.first().map(|first| first >> 5) {
        None => Err(EncodeError::Empty),
        Some(version @ 1..) => Err(EncodeError::PacketVersion(version)),
        _ if length != declared => Err(EncodeError::PacketLength { length, declared }),
        _ => Ok(()),
    }
}

/// The space packets that some octets consist of.
pub fn space_packets(mut octets: &[u8]) -> Result<Vec<&[u8]>, EncodeError> {
    let mut packets = Vec::new();
    while packets.is_empty() || !octets.is_empty() {
        // An end that is no packet is blamed on the length of the packet before it.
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
