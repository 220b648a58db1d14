//! A ground station for the test bench. It checks the frames of a free-running core, and extracts their packets.

use crate::harness::case::Event;
use crate::harness::keys::{TEST_EPOCH, downlink_association, test_downlink_key};
use crate::harness::random::Random;
use spacelink_model::internal::datalink::tm::{
    Builder, Content, Filled, FrameFormat, Header, Layout, NO_PACKET_STARTS,
};
use spacelink_model::internal::packet::space::{SHORTEST_PACKET, space_packet, space_packet_length};
use spacelink_model::internal::security::Opener;
use spacelink_model::security::{Receiver, Report, Sender};
use spacelink_model::tc::cop::Clcw;
use spacelink_model::tm::{Extracted, PacketReader};
use std::hash::{DefaultHasher, Hash, Hasher};

/// The name of the event that records a packet received on the downlink.
pub const PACKET: &str = "packet";

/// Makes the event for a received packet. Its values are `place` (the virtual channel's index in the `vcid` option),
/// the packet's length in octets, and a hash of the packet.
pub fn packet_event(place: usize, packet: &[u8]) -> Event {
    let mut hasher = DefaultHasher::new();
    packet.hash(&mut hasher);
    (PACKET, vec![place as u64, packet.len() as u64, hasher.finish()])
}

/// Makes a space packet with random content. The packet has `length` octets, or the minimum of 7 if that is more.
pub fn random_packet(length: usize, random: &mut Random) -> Vec<u8> {
    let data = random.octets(length.max(SHORTEST_PACKET) - 6);
    let mut packet = space_packet(random.below(0x7FF) as u16, random.word() as u16, &data);
    packet[0] |= random.word() as u8 & 0x18;
    packet
}

/// Returns the packet that a core sends when it is given these octets, with `tlast` on the last one.
///
/// The packet is padded with zeros or truncated to the length in its header. The result is `None` if the packet version
/// number is not zero, because the core drops such a packet.
pub fn as_sent(given: &[u8]) -> Option<Vec<u8>> {
    let mut packet = given.first().filter(|&first| first >> 5 == 0).map(|_| given.to_vec())?;
    packet.resize(space_packet_length(given), 0);
    Some(packet)
}

/// The fields that were read from a received frame.
#[derive(Clone, Copy, Debug, Default)]
pub struct Seen {
    pub vcid: u8,
    pub count: u32,
    pub is_idle: bool,
    pub ocf: Option<u32>,
}

/// The receiving end of the downlink.
pub struct Ground {
    layout: Layout,
    /// Rebuilds each received frame from its data field, so that the whole frame can be compared. `None` if the core
    /// was not reset, because the frame counts are then unknown.
    builder: Option<Builder>,
    /// Checks and decrypts the secured frames, under the test key. `None` if the downlink is not secured.
    opener: Option<Opener>,
    reader: PacketReader,
    /// The packets received so far, as events.
    packets: Vec<Event>,
    /// The number of idle frames since the last frame that carried packets, or since the core last accepted input.
    pub idle_run: usize,
    /// The number of frames since the core last accepted input.
    pub frames_since_input: usize,
}

impl Ground {
    pub fn new(layout: &Layout, from_any_state: bool) -> Self {
        let (config, mut builder) = (&layout.config, Builder::new(layout));
        let mut opener = Opener::new(config);
        if let Some((opener, association)) =
            opener.as_mut().zip(downlink_association(config, &test_downlink_key()))
        {
            opener.set(Receiver::new(association.clone(), 0, None)).unwrap_or_default();
            builder
                .set_sender(Sender::new(association, (u128::from(TEST_EPOCH) << 64) + 1))
                .unwrap_or_default();
        }
        Self {
            layout: layout.clone(),
            builder: (!from_any_state).then_some(builder),
            opener,
            reader: PacketReader::new(&config.with([("security", "off")]).unwrap_or_default()),
            packets: Vec::new(),
            idle_run: 0,
            frames_since_input: 0,
        }
    }

    /// Checks one received frame and extracts its packets. Returns its fields, or a description of what is wrong.
    pub fn take(&mut self, frame: &[u8]) -> Result<Seen, String> {
        let (config, is_strict) = (&self.layout.config, self.builder.is_some());
        self.frames_since_input += 1;
        // Each frame is opened on its own. Its count is checked when the frame is rebuilt.
        let opened =
            self.opener.clone().and_then(|mut opener| opener.open(FrameFormat::of(config), frame).ok());
        let clear =
            opened.as_ref().map(|own| &*own.frame).unwrap_or(if self.opener.is_some() { &[] } else { frame });
        let checked = &clear[..clear.len().saturating_sub(2 * usize::from(config.fecf()))];
        let (Ok(header), Ok(found)) = (FrameFormat::of(config).header(checked), self.reader.read(clear))
        else {
            return if is_strict { Err("a frame cannot be read".into()) } else { Ok(Seen::default()) };
        };
        let (Header { content, field, ocf, .. }, vcid, count) =
            (header.clone(), header.address.vcid, header.count as u32);
        let pointer = if let Content::Packets(Some(pointer)) = content { pointer } else { NO_PACKET_STARTS };
        let (is_idle, place) =
            (content == Content::Idle, config.vcid().iter().position(|&known| known == vcid));
        self.idle_run = if is_idle { self.idle_run + 1 } else { 0 };
        if let Some(builder) = &mut self.builder {
            let data = place.filter(|_| !is_idle).map(|_| Filled { vcid, pointer, field: field.into() });
            builder.report = Report(ocf.unwrap_or_default());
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
        let first =
            found.iter().find(|item| !matches!(item, Extracted::Clcw(_) | Extracted::SecurityReport(_)));
        if is_strict
            && first == Some(&Extracted::IdlePacket)
            && (SHORTEST_PACKET..NO_PACKET_STARTS).contains(&pointer)
        {
            return Err(
                "an idle packet that runs on into the next frame is longer than it needs to be".into()
            );
        }
        for item in found {
            match item {
                Extracted::Packet { data, .. } => {
                    self.packets.extend(place.map(|place| packet_event(place, &data)))
                }
                // The cores send no fill, so each seven zeros are a packet that a source has sent.
                Extracted::Fill { octets, .. } => {
                    let event = place.map(|place| packet_event(place, &[0; SHORTEST_PACKET]));
                    self.packets.extend(std::iter::repeat_n(event, octets / SHORTEST_PACKET).flatten())
                }
                Extracted::Gap { .. } | Extracted::Broken { .. } if is_strict => {
                    return Err(format!("the packets of a frame cannot be followed: {item:?}"));
                }
                _ => {}
            }
        }
        Ok(Seen { vcid, count, is_idle, ocf })
    }

    /// Records that the core has accepted input from a source, which restarts both frame counts.
    pub fn input_moved(&mut self) {
        (self.idle_run, self.frames_since_input) = (0, 0);
    }

    /// Whether `expected` packets have arrived, or so many idle frames have passed that every partly filled frame has
    /// been flushed and no more packets can arrive.
    pub fn has_all(&self, expected: usize) -> bool {
        (self.builder.is_some() && self.packets.len() >= expected)
            || self.idle_run > self.layout.config.flush_frames() + 2
    }

    /// Whether more frames have passed since the last input than it takes to send the longest packet on every virtual
    /// channel and to flush.
    pub fn is_overdue(&self) -> bool {
        let each = 65542 / self.layout.shortest_field() + 5;
        self.frames_since_input
            > self.layout.config.vcid().len() * each + self.layout.config.flush_frames() + 4
    }

    /// Removes and returns the events of the received packets, sorted by virtual channel.
    pub fn events(&mut self) -> Vec<Event> {
        self.packets.sort_by_key(|event| event.1[0]);
        std::mem::take(&mut self.packets)
    }
}
