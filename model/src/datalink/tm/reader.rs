//! Extracts packets from transfer frames (132.0-B-3 4.3).

use super::assembler::{Assembler, Evidence};
use super::header::{Address, Content, FrameFormat, Header};
use super::outcome::{Extracted, MOST_CHANNELS, Unreadable};
use crate::config::TmConfig;
use crate::datalink::clcw::Clcw;
use crate::security::downlink::{Opened, Opener};
use crate::security::{Receiver, Report, SecurityError};
use alloc::borrow::Cow;
use alloc::collections::{BTreeMap, VecDeque};
use alloc::vec::Vec;

/// The number of a channel's latest frames with which a frame is compared, to find a repeat.
const REMEMBERED_FRAMES: usize = 128;

/// A hash of a frame's count, pointer and data, by which a repeat is recognized.
fn fingerprint(header: &Header) -> u64 {
    let mix = |hash: u64, word: u64| (hash ^ word).wrapping_mul(0x9E37_79B9_7F4A_7C15).rotate_left(29);
    let pointer =
        if let Content::Packets(Some(pointer)) = header.content { pointer as u64 } else { u64::MAX };
    let (words, rest) = header.field.as_chunks();
    let words = words.iter().copied().map(u64::from_le_bytes).chain(rest.iter().map(|&octet| octet.into()));
    [header.count, pointer, header.address.map.into()].into_iter().chain(words).fold(1, mix)
}

/// The frame count of one virtual channel.
#[derive(Clone, Debug, Default)]
struct Sequence {
    latest: Option<u64>,
    has_moved: bool,
    /// Whether different frames have come with the same count, and the count has not moved since the first.
    is_stuck: bool,
    has_carried_packets: bool,
    /// The fingerprints of the latest frames.
    recent: VecDeque<u64>,
}

impl Sequence {
    /// Takes the channel's next frame, and returns the gap, the repeat or the stuck count that it shows.
    fn follow(&mut self, header: &Header) -> Option<Extracted> {
        let (vcid, range, is_idle) =
            (header.address.vcid, 1 << header.count_bits, header.content == Content::Idle);
        let step = self.latest.map_or(1, |latest| header.count.wrapping_sub(latest) % range);
        let fingerprint = fingerprint(header);
        // With a stuck count, two frames in the middle of one long packet may be equal without being a repeat.
        let may_recur = self.is_stuck && header.content == Content::Packets(None);
        if header.count_bits == 0 {
            return None;
        } else if step != 1 && !may_recur && self.recent.contains(&fingerprint) {
            return (!is_idle).then_some(Extracted::Repeat { vcid });
        }
        if self.recent.len() == REMEMBERED_FRAMES {
            self.recent.pop_front();
        }
        self.recent.push_back(fingerprint);
        self.has_moved |= self.latest.replace(header.count).is_some() && step != 0;
        self.is_stuck &= !self.has_moved;
        let had_packets = self.has_carried_packets;
        self.has_carried_packets |= matches!(header.content, Content::Packets(_) | Content::WholePackets);
        match step {
            0 if !self.has_moved => (had_packets && !core::mem::replace(&mut self.is_stuck, true))
                .then_some(Extracted::StuckCount { vcid }),
            1 => None,
            _ => had_packets.then(|| Extracted::Gap {
                vcid,
                frames: u32::try_from(step.wrapping_sub(1) % range).unwrap_or(u32::MAX),
                is_backward: header.count_bits >= 16 && step > range / 2,
            }),
        }
    }
}

/// The master channel frame count of one spacecraft's TM frames.
#[derive(Clone, Debug, Default)]
struct MasterSequence {
    latest: Option<u8>,
    steps: u64,
    jumps: u64,
}

impl MasterSequence {
    /// Takes the next count, and returns whether it shows a lost frame. A count that often jumps shows nothing, because
    /// the input then holds only some of the virtual channels.
    fn shows_loss(&mut self, count: u8) -> bool {
        let step = self.latest.replace(count).map_or(0, |latest| count.wrapping_sub(latest));
        self.steps += u64::from(step == 1);
        self.jumps += u64::from(step > 1);
        step > 1 && 4 * (self.jumps - 1) < self.steps
    }
}

/// What a frame holds, and what it shows about whether its channel is being read rightly.
#[derive(Clone, Debug)]
pub struct Examined {
    /// The stream to which the frame belongs.
    pub address: Address,
    /// The frame's items, in order.
    pub items: Vec<Extracted>,
    /// The checks of the packets' lengths against the pointers.
    pub evidence: Evidence,
}

/// The reader behind [`PacketReader`]. It also gives the evidence about each frame, and its format can be changed.
#[derive(Clone, Debug, Default)]
pub struct FrameReader {
    format: FrameFormat,
    /// The frame counts, under the address of each virtual channel's MAP 0.
    sequences: BTreeMap<Address, Sequence>,
    assemblers: BTreeMap<Address, Assembler>,
    /// The master channel frame counts, by spacecraft identifier.
    masters: BTreeMap<u16, MasterSequence>,
}

impl FrameReader {
    /// Creates a reader that has seen no frame.
    pub fn new(format: FrameFormat) -> Self {
        Self { format, ..Self::default() }
    }

    /// Forgets what is known about one virtual channel, and reads later frames with this format.
    pub fn restart_channel(&mut self, address: Address, format: FrameFormat) {
        let channel = Address { map: 0, ..address };
        self.format = format;
        self.sequences.remove(&channel);
        self.assemblers.retain(|address, _| Address { map: 0, ..*address } != channel);
    }

    /// Processes the next frame.
    pub fn read(&mut self, Opened { frame, serial }: &Opened) -> Result<Examined, Unreadable> {
        let checked = self.format.checked(frame)?;
        let mut examined = self.examine(&checked, *serial)?;
        examined.items.extend(matches!(checked, Cow::Owned(_)).then_some(Extracted::CorrectedHeader));
        Ok(examined)
    }

    /// Processes the next frame, as [`FrameFormat::checked`] has returned it.
    pub fn read_checked(&mut self, frame: &[u8]) -> Result<Examined, Unreadable> {
        self.examine(frame, None)
    }

    fn examine(&mut self, frame: &[u8], serial: Option<u64>) -> Result<Examined, Unreadable> {
        let header = self.format.header(frame)?;
        let (address, channel) = (header.address, Address { map: 0, ..header.address });
        let is_known = self.assemblers.contains_key(&address);
        if let (Content::Other(why), false) = (header.content, self.sequences.contains_key(&channel)) {
            return Err(why);
        } else if !is_known && self.assemblers.len() == MOST_CHANNELS {
            self.forget_a_stray_channel()?;
        }
        let order = self.sequences.entry(channel).or_default().follow(&header);
        if let Some(Extracted::Gap { .. }) = order {
            self.assemblers
                .range_mut(channel..=Address { map: u8::MAX, ..channel })
                .for_each(|(_, own)| own.lose_track());
        }
        let is_repeat = matches!(order, Some(Extracted::Repeat { .. }));
        if let Some(count) = header.master_count.filter(|_| !is_repeat) {
            self.follow_master(address.scid, count);
        }
        let assembler = self.assemblers.entry(address).or_default();
        let report = header.ocf.filter(|_| !is_repeat).and_then(|word| match word >> 31 {
            0 => Some(Extracted::Clcw(Clcw(word))),
            _ => (self.format.has_security_reports && Report(word).is_valid())
                .then_some(Extracted::SecurityReport(Report(word))),
        });
        let (mut items, mut evidence) =
            (Vec::from_iter(report.into_iter().chain(order)), Evidence::default());
        match header.content {
            _ if is_repeat => {}
            Content::Packets(pointer) => {
                // Anyone can renumber secured frames, so only their security counts show that none is missing.
                if core::mem::replace(&mut assembler.serial, serial).map(|earlier| earlier + 1) != serial {
                    items.extend(
                        assembler.is_inside_packet().then_some(Extracted::Skip { vcid: address.vcid }),
                    );
                    assembler.lose_track();
                }
                evidence = assembler.take(address.vcid, pointer, header.field, &mut items)
            }
            Content::WholePackets => evidence = assembler.take_whole(address.vcid, header.field, &mut items),
            Content::Idle => items.push(Extracted::IdleFrame),
            Content::Other(why) => return Err(why),
        }
        Ok(Examined { address, items, evidence })
    }

    /// Takes a TM frame's master channel count. A lost frame may have belonged to any channel whose own count is stuck,
    /// so those channels drop their unfinished packets.
    fn follow_master(&mut self, scid: u16, count: u8) {
        if self.masters.entry(scid).or_default().shows_loss(count) {
            let stuck = self.sequences.iter().filter(|(own, sequence)| sequence.is_stuck && own.scid == scid);
            for (channel, _) in stuck {
                self.assemblers.get_mut(channel).into_iter().for_each(Assembler::lose_track);
            }
        }
    }

    /// Makes room for a new channel, by forgetting one that has had only a single frame. A frame of noise makes such a
    /// channel.
    fn forget_a_stray_channel(&mut self) -> Result<(), Unreadable> {
        let stray = self.sequences.iter().find(|(_, sequence)| sequence.recent.len() == 1);
        let channel = *stray.ok_or(Unreadable::TooManyChannels)?.0;
        self.restart_channel(channel, self.format);
        Ok(())
    }

    /// How many channels are in the middle of a packet that is not known to be an idle one.
    pub fn unfinished(&self) -> usize {
        self.assemblers.values().filter(|assembler| assembler.is_inside_packet()).count()
    }
}

/// Takes space, IPv4 and encapsulation packets out of TM, AOS and USLP frames. [`Framer`](super::Framer) has an
/// example.
///
/// The reader believes its options, and gives each packet as soon as it is complete. With wrong options it reports
/// [`Extracted::Broken`] for most frames, and the packets that it gives may be false.
#[derive(Clone, Debug)]
pub struct PacketReader(FrameReader, Option<Opener>);

impl PacketReader {
    /// Creates a reader. It uses the options `fecf`, `scid` and `insert-zone`, and for AOS frames also `ocf`,
    /// `header-check` and `aos-issue`. Unless `framing` is `uslp`, each frame's header says whether it is TM or AOS.
    pub fn new(config: &TmConfig) -> Self {
        Self(FrameReader::new(FrameFormat::of(config)), Opener::new(config))
    }

    /// Gives the link's security association its key and its count. Until then, secured frames are refused.
    pub fn set_association(&mut self, receiver: Receiver) -> Result<(), SecurityError> {
        self.1.as_mut().ok_or(SecurityError::Unlisted(receiver.spi()))?.set(receiver)
    }

    /// The security association with its count, if it has a key.
    pub fn association(&self) -> Option<&Receiver> {
        self.1.as_ref()?.receiver()
    }

    /// Processes the next frame, and returns what it holds, in order.
    pub fn read(&mut self, frame: &[u8]) -> Result<Vec<Extracted>, Unreadable> {
        let opened =
            self.1.as_mut().map_or(Ok(Opened::clear(frame)), |opener| opener.open(self.0.format, frame))?;
        self.0.read(&opened).map(|examined| examined.items)
    }

    /// How many channels are in the middle of a packet that is not known to be an idle one.
    pub fn unfinished(&self) -> usize {
        self.0.unfinished()
    }
}
