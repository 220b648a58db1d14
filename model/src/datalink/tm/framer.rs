//! Packs space packets into transfer frames (132.0-B-3 4.2).

use super::builder::{Builder, Filled};
use super::layout::{Layout, NO_PACKET_STARTS};
use crate::EncodeError;
use crate::config::{ConfigError, Profile};
use crate::datalink::clcw::Clcw;
use crate::packet::space::{IDLE_DATA, IDLE_HEADER, SHORTEST_PACKET, check_space_packet};
use crate::security::{Report, SecurityError, Sender};
use alloc::collections::VecDeque;
use alloc::vec::Vec;

#[derive(Clone, Debug)]
struct Channel {
    complete: VecDeque<Filled>,
    open: Filled,
    /// The number of packet octets in each frame.
    field: usize,
    /// The number of frame times since the open frame first got data. `None` if the frame is empty or holds only
    /// the end of an idle packet.
    age: Option<usize>,
}

impl Channel {
    fn append(&mut self, mut packet: &[u8], is_idle: bool) {
        let field = self.field;
        self.open.pointer = self.open.pointer.min(self.open.field.len());
        while let Some(piece) = packet.split_off(..packet.len().min(field - self.open.field.len())) {
            if piece.is_empty() {
                break;
            }
            self.open.field.extend(piece);
            self.age = self.age.or((!is_idle).then_some(0));
            if self.open.field.len() == field {
                let next = Filled { vcid: self.open.vcid, pointer: NO_PACKET_STARTS, field: Vec::new() };
                self.complete.push_back(core::mem::replace(&mut self.open, next));
                self.age = None;
            }
        }
    }
}

/// An idle packet of `room` octets. If `room` is too small for a packet, this is the shortest idle packet, which
/// then continues into the next frame.
fn idle_packet(room: usize) -> Vec<u8> {
    let length = room.max(SHORTEST_PACKET);
    let mut packet = [&IDLE_HEADER[..], &((length - SHORTEST_PACKET) as u16).to_be_bytes()].concat();
    packet.resize(length, IDLE_DATA);
    packet
}

/// The idle packets that bring a channel exactly to the end of a frame. The channel's open frame holds `fill` of
/// the `field` octets that it has room for.
pub fn closing_packets(fill: usize, field: usize) -> Vec<Vec<u8>> {
    match field - fill {
        _ if fill == 0 => Vec::new(),
        room if room >= SHORTEST_PACKET => alloc::vec![idle_packet(room)],
        room => {
            let rest = field + room - SHORTEST_PACKET;
            alloc::vec![
                idle_packet(room),
                idle_packet(if rest < SHORTEST_PACKET { rest + field } else { rest })
            ]
        }
    }
}

/// Puts the space packets of up to 8 virtual channels into TM or AOS frames, as `tm_framer` does.
///
/// ```
/// use spacelink_model::config::Profile;
/// use spacelink_model::tc::cop::Clcw;
/// use spacelink_model::tm::{Extracted, Framer, PacketReader};
///
/// let profile = Profile::default().with([("tm.vcid", "1,2"), ("tm.frame-length", "100")])?;
/// let packet = [0x00, 0x64, 0xC0, 0x00, 0x00, 0x01, 0xCA, 0xFE];
/// let mut framer = Framer::new(&profile)?;
/// framer.push(2, &packet)?;
/// framer.finish();
/// let frame = framer.next_frame(&[Clcw::new(0, 5)]);
///
/// let found = PacketReader::new(&profile.tm).read(&frame)?;
/// assert!(matches!(&found[1], Extracted::Packet { vcid: 2, data, .. } if *data == packet));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Framer {
    layout: Layout,
    builder: Builder,
    channels: Vec<Channel>,
    /// The index in `channels` at which the round-robin search for the next frame starts.
    turn: usize,
}

impl Framer {
    /// Creates a framer in its reset state. It uses the uplink's spacecraft identifier unless the downlink has its own.
    pub fn new(profile: &Profile) -> Result<Self, ConfigError> {
        let layout = Layout::new(profile)?;
        let channel = |vcid| Channel {
            complete: VecDeque::new(),
            open: Filled { vcid, pointer: NO_PACKET_STARTS, field: Vec::new() },
            field: layout.field_of(vcid),
            age: None,
        };
        let channels = profile.tm.vcid().into_iter().map(channel).collect();
        Ok(Self { builder: Builder::new(&layout), layout, channels, turn: 0 })
    }

    /// Makes this sender secure the frames from now on. Without a sender that has a count left, the packets of secured
    /// channels wait. A clone of the framer has no sender, so that it cannot repeat an IV.
    pub fn set_sender(&mut self, sender: Sender) -> Result<(), SecurityError> {
        self.builder.set_sender(sender)
    }

    /// The sender that secures the frames, with its count.
    pub fn sender(&self) -> Option<&Sender> {
        self.builder.sender()
    }

    /// Sets the Frame Security Report that every second frame carries with `security-report` on.
    pub fn set_security_report(&mut self, report: Report) {
        self.builder.report = report;
    }

    /// Queues one whole space packet on a channel. The queue has no limit.
    pub fn push(&mut self, vcid: u8, packet: &[u8]) -> Result<(), EncodeError> {
        let channel = self.channels.iter_mut().find(|channel| channel.open.vcid == vcid);
        check_space_packet(packet)?;
        channel.ok_or(EncodeError::Channel(vcid))?.append(packet, false);
        Ok(())
    }

    /// How many complete frames wait on a channel.
    pub fn waiting(&self, vcid: u8) -> usize {
        let own = self.channels.iter().filter(|channel| channel.open.vcid == vcid);
        own.map(|channel| channel.complete.len()).sum()
    }

    /// Completes every part-filled frame now, so that each channel ends with a whole idle packet.
    pub fn finish(&mut self) {
        for channel in &mut self.channels {
            for packet in closing_packets(channel.open.field.len(), channel.field) {
                channel.append(&packet, true);
            }
        }
    }

    /// Returns the next frame to send. The first channel of `priority` that has a complete frame goes next. Failing
    /// that, the other channels are served round-robin. If no channel has a complete frame, the result is an idle
    /// frame.
    ///
    /// Frames take their operational control field (OCF) from `clcws` in rotation. Each call counts as one frame
    /// time toward `flush-frames`.
    pub fn next_frame(&mut self, clcws: &[Clcw]) -> Vec<u8> {
        let count = self.channels.len();
        let has_frame = |place: &usize| {
            self.channels[*place].complete.front().is_some_and(|next| self.builder.can_send(next.vcid))
        };
        let urgent = self.layout.priority_places().into_iter().find(has_frame);
        let chosen = urgent.or((self.turn..self.turn + count).map(|place| place % count).find(has_frame));
        for channel in self.channels.iter_mut().filter(|channel| channel.complete.is_empty()) {
            channel.age = channel.age.map(|age| age + 1);
            if channel.age == Some(self.layout.config.flush_frames()) {
                channel.append(&idle_packet(channel.field - channel.open.field.len()), true);
            }
        }
        if urgent.is_none() {
            self.turn = chosen.map_or(0, |place| place + 1);
        }
        self.builder.frame(chosen.and_then(|place| self.channels[place].complete.pop_front()), clcws)
    }
}
