//! A simulated ground station that generates random frames for the promise campaign.
//!
//! The station itself never causes a missing segment in a unit (a segmented message). It retransmits a frame that the
//! core refuses, and it resets a MAP that the core reports as locked out.

use super::forger::{Forger, Forgery};
use crate::Error;
use crate::cores::tc_decoder::sender::Sender;
use crate::harness::random::Random;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::methods::*;
use spacelink_model::tc::{Frame, FrameType};
use std::collections::{BTreeMap, VecDeque};

/// Bits of the segment header: the two sequence flags, and the bit of the MAP identifier that marks a control MAP.
pub const FIRST: u8 = 0x40;
pub const LAST: u8 = 0x80;
pub const CONTROL: u8 = 0x20;

/// What a generated FDU (frame data unit) is for.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// User data. For a last segment, this holds the complete unit that the segment ends.
    Data(Option<Vec<u8>>),
    MapReset,
    /// A segment on a MAP that the channel does not have.
    Stray,
    /// A frame that link security must refuse.
    Forged(Forgery),
}

/// A frame as it is sent.
#[derive(Clone, Debug)]
pub struct Sent {
    /// The index of the frame's virtual channel in the profile's `vcid` list.
    pub channel: usize,
    pub serial: u64,
    /// The frame without any security fields.
    pub frame: Frame,
    /// On a secured channel, the count and the data field that an authentic frame was sent with.
    pub secured: Option<(u128, Vec<u8>)>,
    pub octets: Vec<u8>,
    pub purpose: Purpose,
}

/// The status that the core reports for one virtual channel.
pub struct ChannelReport {
    /// V(R), the sequence number that FARM-1 expects next.
    pub expected: u8,
    /// One bit per MAP, set while that MAP is locked out.
    pub locked_maps: u32,
}

struct Channel {
    config: TcConfig,
    vcid: u8,
    forger: Option<Forger>,
    /// The MAPs in use. There are only a few, so that their units often interleave.
    maps: Vec<u8>,
    /// For each MAP, the data of the unfinished unit.
    units: BTreeMap<u8, Vec<u8>>,
    /// The frames that the core has not yet accepted.
    queue: VecDeque<Sent>,
    /// The number of FDUs generated, modulo 256.
    fdu_count: u8,
}

pub struct Ground {
    channels: Vec<Channel>,
    random: Random,
    serial: u64,
    /// On average, one frame in this many is long. Long frames fill the buffers, but are slow to simulate with LDPC.
    long_every: usize,
}

impl Channel {
    /// Generates the next FDU. Its first data octet is a counter, so that even short FDUs differ from each other.
    fn fdu(&mut self, length: usize, locked_maps: u32, random: &mut Random) -> (Vec<u8>, Purpose) {
        self.fdu_count = self.fdu_count.wrapping_add(1);
        let mut data = random.octets(length.saturating_sub(self.config.segments().into()).max(1));
        data[0] = self.fdu_count;
        if !self.config.segments() {
            return (data, Purpose::Data(None));
        }
        let stray = random.below(32) as u8;
        if random.one_in(20) && !self.config.maps().contains(&stray) {
            return (vec![FIRST | LAST | stray, 0], Purpose::Stray);
        }
        let map = self.maps[random.below(self.maps.len())];
        if self.config.pac() && ((locked_maps >> map) & 1 == 1 || random.one_in(30)) {
            self.units.remove(&map);
            return (vec![FIRST | LAST | CONTROL | map], Purpose::MapReset);
        }
        let first = if self.units.contains_key(&map) { 0 } else { FIRST };
        self.units.entry(map).or_default().extend(&data);
        let whole = random.one_in(2).then(|| self.units.remove(&map)).flatten();
        data.insert(0, first | whole.as_ref().map_or(0, |_| LAST) | map);
        (data, Purpose::Data(whole))
    }
}

impl Ground {
    pub fn new(config: &TcConfig, mut random: Random) -> Self {
        let channel = |vcid| {
            let (forger, config) = (Forger::new(config, vcid), config.of_channel(vcid));
            let all = config.data_maps();
            let maps = random.distinct(2, all.len()).into_iter().map(|index| all[index]).collect();
            Channel {
                config,
                vcid,
                forger,
                maps,
                units: BTreeMap::new(),
                queue: VecDeque::new(),
                fdu_count: 0,
            }
        };
        let channels = config.vcid().into_iter().map(channel).collect();
        let long_every = if config.code() == spacelink_model::config::Code::Bch { 3 } else { 30 };
        Self { channels, random, serial: 0, long_every }
    }

    fn add_frame(&mut self, channel_index: usize, report: &ChannelReport) {
        let (channel, random) = (&mut self.channels[channel_index], &mut self.random);
        let longest = Sender { config: &channel.config, random, vcid: channel.vcid }.longest();
        // A buffer is just filled by two FDUs of 509 octets, or by a short FDU and one of the maximum length.
        let length = match random.one_in(self.long_every) {
            true => {
                [longest - random.below(8).min(longest - 1), 506 + random.below(7), 1 + random.below(longest)]
                    [random.below(3)]
            }
            false => 1 + random.below(12).saturating_sub(3),
        };
        let (data, purpose) = channel.fdu(length.min(longest), report.locked_maps, random);
        let frame_type = if random.one_in(4) { FrameType::Bd } else { FrameType::Ad };
        self.serial += 1;
        let frame = Frame::new(frame_type, channel.vcid, 0, data);
        channel.queue.push_back(Sent {
            channel: channel_index,
            serial: self.serial,
            frame,
            secured: None,
            octets: Vec::new(),
            purpose,
        });
    }

    /// Returns a few frames to send one after another, without waiting for their verdicts.
    pub fn burst(&mut self, reports: &[ChannelReport]) -> Result<Vec<Sent>, Error> {
        let mut burst: Vec<Sent> = Vec::new();
        for _ in 0..1 + self.random.below(6) {
            let channel_index = self.random.below(self.channels.len());
            let is_sent = |frame: &Sent| burst.iter().any(|sent| sent.serial == frame.serial);
            if self.channels[channel_index].queue.len() < 8 {
                self.add_frame(channel_index, &reports[channel_index]);
            }
            // Sometimes change the oldest queued frame to type BD, as an operator might do to bypass the Wait state.
            let head = self.channels[channel_index]
                .queue
                .front_mut()
                .filter(|head| !is_sent(head) && self.random.one_in(2));
            head.into_iter().for_each(|head| head.frame.frame_type = FrameType::Bd);
            // A type-BD frame may overtake type-AD frames that could still be refused, unless they are on the same MAP.
            let channel = &self.channels[channel_index];
            let map = |sent: &Sent| channel.config.segments().then(|| sent.frame.data[0] % 32);
            let is_free = |index: usize| {
                let mut before =
                    channel.queue.range(..index).filter(|other| map(other) == map(&channel.queue[index]));
                !channel.config.segments()
                    || before.all(|other| other.frame.frame_type == FrameType::Bd && is_sent(other))
            };
            let unsent = || channel.queue.iter().enumerate().filter(|(_, frame)| !is_sent(frame));
            let expedited =
                unsent().find(|(index, sent)| sent.frame.frame_type == FrameType::Bd && is_free(*index));
            let in_order = unsent().next().filter(|(_, sent)| sent.frame.frame_type == FrameType::Ad);
            let choices = if self.random.one_in(3) { [in_order, expedited] } else { [expedited, in_order] };
            let Some((_, next)) = choices.into_iter().flatten().next() else { continue };

            let mut sent = next.clone();
            let ahead = burst
                .iter()
                .filter(|other| other.channel == channel_index && other.frame.frame_type == FrameType::Ad);
            let ahead = ahead.count();
            if ahead >= channel.config.positive_window() {
                break;
            }
            sent.frame.sequence = reports[channel_index].expected.wrapping_add(ahead as u8);
            let mut wire = sent.frame.clone();
            if let Some(forger) = &channel.forger {
                // Each transmission gets a new count, so that a type-BD frame does not turn earlier frames into
                // replays.
                let ahead = burst
                    .iter()
                    .filter(|other| other.channel == channel_index && other.secured.is_some())
                    .count();
                if channel.config.replay_window().is_some_and(|window| ahead >= window) {
                    break;
                }
                if self.random.one_in(3) {
                    let (forgery, field) = forger.forge(&wire.data, &mut self.random);
                    self.serial += 1;
                    (sent.serial, sent.purpose, wire.data) = (self.serial, Purpose::Forged(forgery), field);
                } else {
                    wire.data = sent.secured.insert(forger.secure(ahead, &wire.data)).1.clone();
                }
            }
            sent.octets =
                wire.to_octets(&channel.config).map_err(|error| Error::Simulation(error.to_string()))?;
            burst.push(sent);
        }
        Ok(burst)
    }

    /// Removes the frames that FARM-1 has accepted from the retransmission queues.
    pub fn forget(&mut self, accepted: impl Iterator<Item = Sent>) {
        for sent in accepted {
            let channel = &mut self.channels[sent.channel];
            channel.queue.retain(|queued| queued.serial != sent.serial);
            channel
                .forger
                .iter_mut()
                .zip(sent.secured)
                .for_each(|(forger, secured)| forger.accepted(secured));
        }
    }
}
