//! Frames to packets (132.0-B-3 4.3).

use super::layout::{Header, IDLE_FRAME, NO_PACKET_STARTS};
use crate::config::TmConfig;
use crate::datalink::clcw::Clcw;
use crate::datalink::fecf::has_fecf;
use crate::packet::blocking::declared_length;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// The most channels that are followed, over all spacecraft.
const MOST_CHANNELS: usize = 256;
/// The longest packet that is put together. Only an encapsulation packet can be longer.
const LONGEST_PACKET: usize = 1 << 18;

/// Something that a frame held or showed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Extracted {
    /// Its OCF is this CLCW.
    Clcw(Clcw),
    /// It ends this packet, which is not an idle one.
    #[non_exhaustive]
    Packet {
        /// The virtual channel.
        vcid: u8,
        /// The packet, with its header.
        data: Vec<u8>,
    },
    /// It ends an idle packet.
    IdlePacket,
    /// It is an idle frame.
    IdleFrame,
    /// Frames of a channel that carries packets are missing before it. An unfinished packet is dropped.
    #[non_exhaustive]
    Gap {
        /// The virtual channel.
        vcid: u8,
        /// How many, modulo the range of the count.
        frames: u32,
    },
    /// The packets' lengths and its pointer disagree, or a packet's header is impossible. What was
    /// unfinished is dropped, and the next pointer is believed.
    #[non_exhaustive]
    Broken {
        /// The virtual channel.
        vcid: u8,
    },
}

/// Why nothing was taken from a frame. If it was one of a channel's, that shows as a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unreadable {
    /// With `fecf` on, its CRC is wrong.
    #[error("its FECF is wrong")]
    Fecf,
    /// Its version is neither TM's nor AOS's, or it is too short for its fields.
    #[error("it is neither a TM nor an AOS frame with room for data")]
    Header,
    /// The downlink has an `scid` of its own, and the frame has this one.
    #[error("it is from spacecraft {0}")]
    Spacecraft(usize),
    /// Its synchronization flag says that it does not carry packets.
    #[error("its data is not packets")]
    NotPackets,
    /// It is the first of yet another channel.
    #[error("{MOST_CHANNELS} other channels are being followed")]
    TooManyChannels,
}

#[derive(Clone, Debug, Default)]
struct Channel {
    /// The count of its next frame.
    expected: u32,
    has_carried_packets: bool,
    /// What has come of the next packet; `None` while it is not known where one begins.
    unfinished: Option<Vec<u8>>,
}

fn is_idle(packet: &[u8]) -> bool {
    matches!(packet, [first, 0xFF, ..] if first & 0xE7 == 0x07) || packet[0] & 0xFC == 0xE0
}

/// The length of the packet that `octets` begin, as far as that is known. An error if it is no packet.
fn expected_length(octets: &[u8]) -> Result<Option<usize>, ()> {
    declared_length(octets).ok().filter(|length| *length <= Some(LONGEST_PACKET)).ok_or(())
}

impl Channel {
    fn take(&mut self, vcid: u8, pointer: usize, field: &[u8], out: &mut Vec<Extracted>) -> Result<(), ()> {
        let give = |packet: &[u8], out: &mut Vec<Extracted>| {
            let data = || Extracted::Packet { vcid, data: packet.to_vec() };
            out.push(if is_idle(packet) { Extracted::IdlePacket } else { data() });
        };
        let (unfinished, has_start) = (self.unfinished.take(), pointer != NO_PACKET_STARTS);
        let (end, mut rest) = field.split_at(if has_start { pointer } else { field.len() }.min(field.len()));
        if has_start && rest.is_empty() {
            return Err(());
        }
        match unfinished {
            Some(packet) if packet.is_empty() && end.is_empty() => {}
            Some(mut packet) => {
                let has_begun = !packet.is_empty();
                packet.extend(end);
                match expected_length(&packet) {
                    Ok(length) if has_begun && length == Some(packet.len()) => {
                        give(&packet, out);
                        self.unfinished = Some(Vec::new());
                    }
                    Ok(length) if has_begun && !has_start && length.is_none_or(|all| all > packet.len()) => {
                        self.unfinished = Some(packet)
                    }
                    _ => out.push(Extracted::Broken { vcid }),
                }
            }
            None => {}
        }
        if has_start {
            self.unfinished = None;
            while let Some(packet) = expected_length(rest)?.and_then(|length| rest.split_off(..length)) {
                give(packet, out);
            }
            self.unfinished = Some(rest.to_vec());
        }
        Ok(())
    }
}

/// Takes space, IPv4 and encapsulation packets out of TM and AOS frames. [`Framer`](super::Framer) has an example.
///
/// Each frame says which kind it is, and a TM frame also whether it has an OCF and a secondary header.
/// An AOS frame may have no header check and no insert zone.
#[derive(Clone, Debug)]
pub struct PacketReader {
    config: TmConfig,
    channels: BTreeMap<(bool, usize, u8), Channel>,
}

impl PacketReader {
    /// It reads `fecf`, `scid` and, for AOS, `ocf`.
    pub fn new(config: &TmConfig) -> Self {
        Self { config: config.clone(), channels: BTreeMap::new() }
    }

    /// Takes the next frame, and gives what that holds, in order.
    pub fn read(&mut self, mut frame: &[u8]) -> Result<Vec<Extracted>, Unreadable> {
        if self.config.fecf() {
            let checked = frame.split_last_chunk::<2>().filter(|_| has_fecf(frame));
            frame = checked.ok_or(Unreadable::Fecf)?.0;
        }
        let Header { is_aos, scid, vcid, count, pointer, field, ocf } =
            Header::read(frame, self.config.ocf()).ok_or(Unreadable::Header)?;
        if self.config.scid().is_some_and(|own| own != scid) {
            return Err(Unreadable::Spacecraft(scid));
        }
        let (key, pointer) = ((is_aos, scid, vcid), pointer.ok_or(Unreadable::NotPackets)?);
        if self.channels.len() == MOST_CHANNELS && !self.channels.contains_key(&key) {
            return Err(Unreadable::TooManyChannels);
        }
        let channel = self.channels.entry(key).or_default();
        let mut out =
            Vec::from_iter(ocf.filter(|word| word >> 31 == 0).map(|word| Extracted::Clcw(Clcw(word))));
        let frames = count.wrapping_sub(channel.expected) % if is_aos { 1 << 24 } else { 1 << 8 };
        if frames > 0 && channel.has_carried_packets {
            channel.unfinished = None;
            out.push(Extracted::Gap { vcid, frames });
        }
        channel.expected = count + 1;
        if pointer == IDLE_FRAME {
            out.push(Extracted::IdleFrame);
        } else {
            channel.has_carried_packets = true;
            if channel.take(vcid, pointer, field, &mut out).is_err() {
                out.push(Extracted::Broken { vcid });
            }
        }
        Ok(out)
    }

    /// How many channels are in the middle of a packet that is not known to be an idle one.
    pub fn unfinished(&self) -> usize {
        let begun = self.channels.values().filter_map(|channel| channel.unfinished.as_deref());
        begun.filter(|packet| !packet.is_empty() && !is_idle(packet)).count()
    }
}
