//! Extracts packets from transfer frames (132.0-B-3 4.3).

use super::layout::{Header, IDLE_FRAME, NO_PACKET_STARTS};
use crate::config::TmConfig;
use crate::datalink::clcw::Clcw;
use crate::datalink::fecf::has_fecf;
use crate::packet::blocking::declared_length;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// The most virtual channels that are tracked, over all spacecraft.
const MOST_CHANNELS: usize = 256;
/// The longest packet that is reassembled, in octets. Only an encapsulation packet can be longer.
const LONGEST_PACKET: usize = 1 << 18;

/// An item that was extracted from a frame, or an event that the frame revealed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Extracted {
    /// The frame's operational control field (OCF) holds this CLCW.
    Clcw(Clcw),
    /// The frame completes this packet, which is not an idle packet.
    #[non_exhaustive]
    Packet {
        /// The virtual channel.
        vcid: u8,
        /// The packet, with its header.
        data: Vec<u8>,
    },
    /// The frame completes an idle packet.
    IdlePacket,
    /// The frame is an idle frame.
    IdleFrame,
    /// Frames are missing before this one, on a virtual channel that carries packets. Any unfinished packet is dropped.
    #[non_exhaustive]
    Gap {
        /// The virtual channel.
        vcid: u8,
        /// The number of missing frames, modulo the range of the frame counter.
        frames: u32,
    },
    /// The packet lengths disagree with the frame's first header pointer, or a packet header is invalid. The
    /// unfinished packet is dropped, and extraction resumes at the next first header pointer.
    #[non_exhaustive]
    Broken {
        /// The virtual channel.
        vcid: u8,
    },
}

/// Why nothing was extracted from a frame. If the frame belonged to a tracked channel, its loss later shows as a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unreadable {
    /// `fecf` is on, and the frame's CRC is wrong.
    #[error("its FECF is wrong")]
    Fecf,
    /// The frame's version is neither TM nor AOS, or the frame is too short for its fields.
    #[error("it is neither a TM nor an AOS frame with room for data")]
    Header,
    /// The downlink has its own `scid`, and the frame has this different spacecraft identifier.
    #[error("it is from spacecraft {0}")]
    Spacecraft(usize),
    /// The frame's synchronization flag says that it does not carry packets.
    #[error("its data is not packets")]
    NotPackets,
    /// The frame belongs to a new channel, and the reader already tracks as many channels as it can.
    #[error("{MOST_CHANNELS} other channels are being followed")]
    TooManyChannels,
}

#[derive(Clone, Debug, Default)]
struct Channel {
    /// The frame count that the channel's next frame should have.
    expected: u32,
    has_carried_packets: bool,
    /// The octets of the current packet so far. `None` while the reader does not know where a packet begins.
    unfinished: Option<Vec<u8>>,
}

fn is_idle(packet: &[u8]) -> bool {
    matches!(packet, [first, 0xFF, ..] if first & 0xE7 == 0x07) || packet[0] & 0xFC == 0xE0
}

/// The length of the packet at the start of `octets`, or `None` if its length field has not arrived yet. Gives an
/// error if the header is invalid or the packet is longer than `LONGEST_PACKET`.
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
/// Each frame's header says whether it is TM or AOS. A TM header also says whether the frame has an OCF and a
/// secondary header. AOS frames must not have a header error control field or an insert zone.
#[derive(Clone, Debug)]
pub struct PacketReader {
    config: TmConfig,
    channels: BTreeMap<(bool, usize, u8), Channel>,
}

impl PacketReader {
    /// Creates a reader. It uses the options `fecf`, `scid` and, for AOS frames, `ocf`.
    pub fn new(config: &TmConfig) -> Self {
        Self { config: config.clone(), channels: BTreeMap::new() }
    }

    /// Processes the next frame, and returns what it holds, in order.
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
