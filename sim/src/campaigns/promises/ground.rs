//! A ground station that never leaves a hole in a unit itself: it sends a refused frame again, and
//! resets a MAP that the core reports as locked out.

use crate::Error;
use crate::harness::random::Random;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::methods::*;
use spacelink_model::tc::{Frame, FrameType};
use std::collections::{BTreeMap, VecDeque};

/// The sequence flags of a segment header, and the bit of a control MAP.
pub const FIRST: u8 = 0x40;
pub const LAST: u8 = 0x80;
pub const CONTROL: u8 = 0x20;

/// What an FDU is meant to be.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Data, with the unit that it ends if it is a last segment.
    Data(Option<Vec<u8>>),
    MapReset,
    /// A segment on a MAP that the channel does not have.
    Stray,
}

/// A frame as it is sent.
#[derive(Clone, Debug)]
pub struct Sent {
    /// The place of its channel in `vcid`.
    pub channel: usize,
    pub serial: u64,
    pub frame: Frame,
    pub octets: Vec<u8>,
    pub purpose: Purpose,
}

/// What the core reports about one channel.
pub struct ChannelReport {
    pub expected: u8,
    pub locked_maps: u32,
}

struct Channel {
    config: TcConfig,
    vcid: u8,
    /// The few MAPs in use, so that their units meet often.
    maps: Vec<u8>,
    units: BTreeMap<u8, Vec<u8>>,
    /// The frames that are still to be accepted.
    queue: VecDeque<Sent>,
    made: u8,
}

pub struct Ground {
    channels: Vec<Channel>,
    random: Random,
    serial: u64,
    /// One frame in so many is long. Long frames fill the buffers, but LDPC takes long over them.
    long_every: usize,
}

impl Channel {
    /// The next FDU. Its first octet of data counts, so that short ones differ too.
    fn fdu(&mut self, length: usize, locked_maps: u32, random: &mut Random) -> (Vec<u8>, Purpose) {
        self.made = self.made.wrapping_add(1);
        let mut data = random.octets(length.saturating_sub(self.config.segments().into()).max(1));
        data[0] = self.made;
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
            let config = config.of_channel(vcid);
            let all = config.data_maps();
            let maps = random.distinct(2, all.len()).into_iter().map(|index| all[index]).collect();
            Channel { config, vcid, maps, units: BTreeMap::new(), queue: VecDeque::new(), made: 0 }
        };
        let channels = config.vcid().into_iter().map(channel).collect();
        let long_every = if config.code() == spacelink_model::config::Code::Bch { 3 } else { 30 };
        Self { channels, random, serial: 0, long_every }
    }

    fn add_frame(&mut self, place: usize, report: &ChannelReport) {
        let (channel, random) = (&mut self.channels[place], &mut self.random);
        let longest =
            channel.config.max_data_length().min(channel.config.capacity() - channel.config.frame_overhead());
        // Two FDUs of 509 octets, or a short one and one of the longest, just fill a buffer.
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
            channel: place,
            serial: self.serial,
            frame,
            octets: Vec::new(),
            purpose,
        });
    }

    /// A few frames to send without waiting for their verdicts.
    pub fn burst(&mut self, reports: &[ChannelReport]) -> Result<Vec<Sent>, Error> {
        let mut burst: Vec<Sent> = Vec::new();
        for _ in 0..1 + self.random.below(6) {
            let place = self.random.below(self.channels.len());
            let is_sent = |frame: &Sent| burst.iter().any(|sent| sent.serial == frame.serial);
            if self.channels[place].queue.len() < 8 {
                self.add_frame(place, &reports[place]);
            }
            // An operator who is tired of the Wait state sends the frame again as type BD.
            let head =
                self.channels[place].queue.front_mut().filter(|head| !is_sent(head) && self.random.one_in(2));
            head.into_iter().for_each(|head| head.frame.frame_type = FrameType::Bd);
            // A type-BD frame may pass type-AD frames that may yet be refused, but not on their MAP.
            let channel = &self.channels[place];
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
                .filter(|other| other.channel == place && other.frame.frame_type == FrameType::Ad);
            let ahead = ahead.count();
            if ahead >= channel.config.positive_window() {
                break;
            }
            sent.frame.sequence = reports[place].expected.wrapping_add(ahead as u8);
            sent.octets = sent
                .frame
                .to_octets(&channel.config)
                .map_err(|error| Error::Simulation(error.to_string()))?;
            burst.push(sent);
        }
        Ok(burst)
    }

    /// These frames need not be sent again.
    pub fn forget(&mut self, serials: &[u64]) {
        self.channels
            .iter_mut()
            .for_each(|channel| channel.queue.retain(|sent| !serials.contains(&sent.serial)));
    }
}
