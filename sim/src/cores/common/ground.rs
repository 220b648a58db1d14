//! Checks the frames of a core that runs freely, and takes their packets out.

use crate::harness::case::Event;
use crate::harness::random::Random;
use spacelink_model::internal::datalink::tm::{Builder, Filled, Header, IDLE_FRAME, Layout};
use spacelink_model::internal::packet::space::{SHORTEST_PACKET, space_packet, space_packet_length};
use spacelink_model::tc::cop::Clcw;
use spacelink_model::tm::{Extracted, PacketReader};
use std::hash::{DefaultHasher, Hash, Hasher};

/// The name of the event for a packet that has come down.
pub const PACKET: &str = "packet";

/// That event: the channel's place in `vcid`, the packet's length, and a digest of it.
pub fn packet_event(place: usize, packet: &[u8]) -> Event {
    let mut hasher = DefaultHasher::new();
    packet.hash(&mut hasher);
    (PACKET, vec![place as u64, packet.len() as u64, hasher.finish()])
}

/// A space packet of random content. It has at least 7 octets.
pub fn random_packet(length: usize, random: &mut Random) -> Vec<u8> {
    let data = random.octets(length.max(SHORTEST_PACKET) - 6);
    let mut packet = space_packet(random.below(0x7FF) as u16, random.word() as u16, &data);
    packet[0] |= random.word() as u8 & 0x18;
    packet
}

/// What a core makes of the octets up to a `tlast`: the packet that it sends, if any.
pub fn as_sent(given: &[u8]) -> Option<Vec<u8>> {
    let mut packet = given.first().filter(|&first| first >> 5 == 0).map(|_| given.to_vec())?;
    packet.resize(space_packet_length(given), 0);
    Some(packet)
}

/// What a frame says of itself.
#[derive(Clone, Copy, Debug, Default)]
pub struct Seen {
    pub vcid: u8,
    pub count: u32,
    pub is_idle: bool,
    pub ocf: Option<u32>,
}

/// The far end of the downlink.
pub struct Ground {
    layout: Layout,
    /// Makes each frame again around its data. It is of use only after a reset.
    builder: Option<Builder>,
    reader: PacketReader,
    /// The packets that have come, as events.
    packets: Vec<Event>,
    /// The frames since the last that carried packets, or since the input moved.
    pub idle_run: usize,
    /// The frames since the input moved.
    pub frames_since_input: usize,
}

impl Ground {
    pub fn new(layout: &Layout, from_any_state: bool) -> Self {
        Self {
            layout: layout.clone(),
            builder: (!from_any_state).then(|| Builder::new(layout)),
            reader: PacketReader::new(&layout.config),
            packets: Vec::new(),
            idle_run: 0,
            frames_since_input: 0,
        }
    }

    /// Takes a frame, and says what is wrong with it.
    pub fn take(&mut self, frame: &[u8]) -> Result<Seen, String> {
        let (config, is_strict) = (&self.layout.config, self.builder.is_some());
        self.frames_since_input += 1;
        let checked = &frame[..frame.len().saturating_sub(2 * usize::from(config.fecf()))];
        let (Some(header), Ok(found)) = (Header::read(checked, config.ocf()), self.reader.read(frame)) else {
            return if is_strict { Err("a frame cannot be read".into()) } else { Ok(Seen::default()) };
        };
        let Header { vcid, count, ocf, field, .. } = header;
        let pointer = header.pointer.unwrap_or_default();
        let (is_idle, place) = (pointer == IDLE_FRAME, config.vcid().iter().position(|&known| known == vcid));
        self.idle_run = if is_idle { self.idle_run + 1 } else { 0 };
        if let Some(builder) = &mut self.builder {
            let data = place.filter(|_| !is_idle).map(|_| Filled { vcid, pointer, field: field.into() });
            let expected = builder.frame(data, &[Clcw(ocf.unwrap_or_default())]);
            if let Some(at) =
                (0..frame.len().max(expected.len())).find(|&at| frame.get(at) != expected.get(at))
            {
                return Err(format!(
                    "octet {at} of a frame is {:02x?}, not {:02x?}",
                    frame.get(at),
                    expected.get(at)
                ));
            }
        }
        for item in found {
            match item {
                Extracted::Packet { data, .. } => {
                    self.packets.extend(place.map(|place| packet_event(place, &data)))
                }
                Extracted::Gap { .. } | Extracted::Broken { .. } if is_strict => {
                    return Err(format!("the packets of a frame cannot be followed: {item:?}"));
                }
                _ => {}
            }
        }
        Ok(Seen { vcid, count, is_idle, ocf })
    }

    /// Says that a source has sent something.
    pub fn input_moved(&mut self) {
        (self.idle_run, self.frames_since_input) = (0, 0);
    }

    /// Whether these packets have come, or no more can: every part-filled frame has been flushed.
    pub fn has_all(&self, expected: usize) -> bool {
        (self.builder.is_some() && self.packets.len() >= expected)
            || self.idle_run > self.layout.config.flush_frames() + 2
    }

    /// Whether more frames have gone by than the longest packet and a flush on every channel take.
    pub fn is_overdue(&self) -> bool {
        let each = 65542 / self.layout.field + 5;
        self.frames_since_input
            > self.layout.config.vcid().len() * each + self.layout.config.flush_frames() + 4
    }

    /// The packets that have come, channel by channel.
    pub fn events(&mut self) -> Vec<Event> {
        self.packets.sort_by_key(|event| event.1[0]);
        std::mem::take(&mut self.packets)
    }
}
