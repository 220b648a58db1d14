//! Reads frames, and lets only the packets pass that their channel's pointers bear out.

use super::channel::{Channel, Held, PROBATION_CHECKS};
use super::checks::Trial;
use super::event::{Event, Moment};
use super::survey::{checked, looks_like_clcw};
use spacelink_model::internal::datalink::tm::{Address, Check, Examined, FrameFormat, FrameReader};
use spacelink_model::internal::security::Opened;
use spacelink_model::tm::{Extracted, Unreadable};
use std::collections::{BTreeMap, BTreeSet};

/// The most octets of input for which a frame waits for evidence.
const LONGEST_WAIT: u64 = 8 << 20;
/// The octets that are counted for each frame besides its own, so that tiny frames cannot fill the memory.
const FRAME_COST: u64 = 256;
/// The fewest disagreements for which a channel is reported. A frame of noise makes a channel with one or two.
const REPORTED_DISAGREEMENTS: u32 = 4;

#[derive(Default)]
pub struct Screen {
    pub format: FrameFormat,
    /// Whether the OCF of an AOS channel may be switched on or off, because the user has not given it.
    pub is_ocf_open: bool,
    /// A reader with a format that fits better than the user's options. Only the packets that it also finds may pass.
    pub witness: Option<FrameReader>,
    reader: FrameReader,
    channels: BTreeMap<Address, Channel>,
    /// Each channel that holds frames, with the position and the index of its oldest.
    waiting: BTreeSet<(u64, u64, Address)>,
    /// The results that wait only for an earlier frame, so that the order of the input is kept.
    ready: BTreeMap<u64, Result<Vec<Extracted>, Unreadable>>,
    /// The version and the identifier of each spacecraft that has had a trusted channel.
    spacecraft: BTreeSet<(u8, u16)>,
    /// Whether any frame has been unreadable or has disagreed.
    pub has_faults: bool,
    position: u64,
    /// The number of packets that were not believed.
    pub withheld: u64,
    /// The channels that were found to be misread, with some of their frames. The caller empties this list.
    pub misread: Vec<(Address, Vec<Vec<u8>>)>,
}

impl Screen {
    /// The number of channels that are in the middle of a packet.
    pub fn unfinished(&self) -> usize {
        self.reader.unfinished()
    }

    /// Reads later frames with this format, and reads the frames of untrusted channels again.
    pub fn set_format(&mut self, format: FrameFormat) {
        if format != self.format {
            (self.format, self.reader) = (format, FrameReader::new(format));
            self.waiting.clone().into_iter().for_each(|(.., address)| self.read_again(address));
        }
    }

    /// Runs `change` on a channel, and keeps the list of the channels that hold frames up to date.
    fn with_channel<T>(&mut self, address: Address, change: impl FnOnce(&mut Channel) -> T) -> T {
        let oldest =
            |channel: &Channel| channel.held.front().map(|held| (held.position, held.index, address));
        let channel = self.channels.entry(address).or_default();
        let (before, result) = (oldest(channel), change(channel));
        if before != oldest(channel) {
            before.inspect(|before| _ = self.waiting.remove(before));
            self.waiting.extend(oldest(channel));
        }
        if channel.held.is_empty() && !channel.is_trusted && channel.checks.count() == 0 {
            self.channels.remove(&address);
        }
        result
    }

    fn read_again(&mut self, address: Address) {
        let is_kept = |channel: &mut Channel| channel.held.iter().all(|held| !held.frame.is_empty());
        if self.with_channel(address, is_kept) {
            self.reader.restart_channel(address, self.format);
            for Held { index, position, frame, serial, .. } in self.with_channel(address, std::mem::take).held
            {
                self.read(index, position, &Opened { frame: frame.into(), serial });
            }
        }
    }

    /// Reads a frame into its channel. Returns the channel's address, and whether the frame has a disagreement.
    fn read(&mut self, index: u64, position: u64, opened: &Opened) -> Option<(Address, bool)> {
        let witnessed = self.witness.as_mut().map(|witness| witness.read(opened).map(|seen| seen.items));
        let read = self.reader.read(opened).inspect_err(|&why| _ = self.ready.insert(index, Err(why)));
        self.has_faults |=
            read.as_ref().is_err_and(|why| matches!(why, Unreadable::Header | Unreadable::NotUslp));
        let mut examined = read.ok()?;
        if let Some(witnessed) = witnessed.map(Result::unwrap_or_default) {
            let is_doubted = |item: &mut Extracted| {
                matches!(item, Extracted::Packet { .. } | Extracted::Clcw(_)) && !witnessed.contains(item)
            };
            let doubted = examined.items.extract_if(.., is_doubted);
            self.withheld += doubted.filter(|item| matches!(item, Extracted::Packet { .. })).count() as u64;
        }
        let Examined { address, evidence, .. } = examined;
        let disagrees = [evidence.incoming, evidence.outgoing].contains(&Some(Check::Disagrees));
        self.has_faults |= disagrees;
        self.with_channel(address, |channel| {
            let frame = if channel.is_trusted { Vec::new() } else { opened.frame.to_vec() };
            channel.take(Held {
                index,
                position,
                frame,
                serial: opened.serial,
                examined,
                is_believed: None,
                is_anchored: false,
                withheld: 0,
            })
        });
        Some((address, disagrees))
    }

    /// Switches the OCF of an untrusted AOS channel on or off, if its frames then agree with their pointers.
    fn try_other_ocf(&mut self, address: Address, out: &mut Vec<Event>) {
        let other = FrameFormat { aos_ocf: self.format.aos_ocf ^ (1 << address.vcid), ..self.format };
        let is_better = self.with_channel(address, |channel| {
            let frames: Vec<&[u8]> = channel.held.iter().map(|held| &held.frame[..]).collect();
            !channel.is_trusted && Trial::of(other, checked(other, &frames)).score() > channel.checks.score()
        });
        if is_better {
            self.format = other;
            self.read_again(address);
            out.push(Event::Chosen { format: other, aos_channels: 1 << address.vcid });
        }
    }

    /// Takes the frame with this index, or the reason why an earlier stage has refused it.
    pub fn push(&mut self, index: u64, frame: Result<&Opened, Unreadable>, out: &mut Vec<Event>) {
        self.ready.extend(frame.err().map(|why| (index, Err(why))));
        if let Some((address, disagrees)) =
            frame.ok().and_then(|frame| self.read(index, self.position, frame))
        {
            if disagrees && self.is_ocf_open && address.version == 1 {
                self.try_other_ocf(address, out);
            }
            self.judge(address, Moment::Running);
        }
        self.position += frame.map_or(0, |own| own.frame.len()) as u64 + FRAME_COST;
        while let Some(&(.., address)) =
            self.waiting.first().filter(|oldest| oldest.0 + LONGEST_WAIT < self.position)
        {
            self.judge(address, Moment::End);
        }
        let oldest = self.waiting.first().map_or(u64::MAX, |oldest| oldest.1);
        while let Some(entry) = self.ready.first_entry().filter(|entry| *entry.key() < oldest) {
            out.push(Event::Frame(*entry.key(), entry.remove()));
        }
    }

    /// Passes on everything that can be decided now. At a pause, results may overtake the frames that are still held.
    pub fn flush(&mut self, moment: Moment, out: &mut Vec<Event>) {
        // A channel with evidence of its own goes first, because it vouches for the other channels of its spacecraft.
        for moment in [Moment::Pause, moment] {
            self.waiting.clone().into_iter().for_each(|(.., address)| self.judge(address, moment));
        }
        for (&address, channel) in &mut self.channels {
            let is_sure = !self.is_ocf_open || address.version != 1;
            let is_due = |item: &mut Extracted| matches!(item, Extracted::Clcw(word) if is_sure || looks_like_clcw(word.0));
            for held in &mut channel.held {
                let clcws: Vec<Extracted> = held.examined.items.extract_if(.., is_due).collect();
                self.ready.extend((!clcws.is_empty()).then_some((held.index, Ok(clcws))));
            }
        }
        out.extend(
            std::mem::take(&mut self.ready).into_iter().map(|(index, items)| Event::Frame(index, items)),
        );
    }

    /// Judges a channel if that is due, and moves its decided frames to `ready`.
    fn judge(&mut self, address: Address, moment: Moment) {
        let spacecraft = (address.version, address.scid);
        let is_vouched = self.spacecraft.contains(&spacecraft);
        let is_sound = is_vouched || self.format.fecf || !self.has_faults;
        let (released, is_trusted, is_misread) = self.with_channel(address, |channel| {
            let checks = channel.checks;
            let is_due = moment == Moment::End || checks.count() >= PROBATION_CHECKS;
            // Among many misread frames, one agreement may be chance.
            if checks.is_convincing()
                && (is_sound || checks.agreements > 1)
                && (is_due || moment == Moment::Pause)
            {
                channel.is_trusted = true;
            }
            let is_rejected = is_due && !channel.is_trusted;
            if moment == Moment::End || is_rejected {
                channel.give_up_waiting();
            } else if moment == Moment::Pause {
                channel.hurry();
            }
            // A channel with too few frames to be judged is believed only if the rest of the link is sound.
            let is_misread = is_rejected && checks.disagreements > checks.agreements;
            if is_misread || (is_rejected && !is_sound) {
                channel.held.iter_mut().for_each(|held| held.is_believed = Some(false));
            }
            if is_rejected && checks.count() >= REPORTED_DISAGREEMENTS {
                channel.checks = Default::default();
            }
            let may_pass = channel.is_trusted
                || is_rejected
                || (moment == Moment::Pause && is_vouched && checks.disagreements == 0);
            let is_idle = |held: &Held| held.examined.items.contains(&Extracted::IdleFrame);
            let passing = channel
                .held
                .iter()
                .take_while(|held| (may_pass && held.is_believed.is_some()) || is_idle(held));
            let released: Vec<Held> = channel.held.drain(..passing.count()).collect();
            (released, channel.is_trusted, is_misread && checks.disagreements >= REPORTED_DISAGREEMENTS)
        });
        if is_trusted && !is_vouched {
            self.spacecraft.insert(spacecraft);
        }
        if is_misread {
            self.misread.push((address, released.iter().take(64).map(|held| held.frame.clone()).collect()));
        }
        // Unless the packets have shown that an AOS channel has an OCF, only a word that looks like a CLCW counts.
        let is_ocf_sure = is_trusted || !self.is_ocf_open || address.version != 1;
        for Held { index, examined: Examined { mut items, .. }, is_believed, withheld, .. } in released {
            self.withheld += withheld;
            items.retain(|item| match item {
                Extracted::Packet { .. } if is_believed != Some(true) => {
                    self.withheld += 1;
                    false
                }
                Extracted::StuckCount { .. } => is_trusted,
                Extracted::IdlePacket | Extracted::Fill { .. } => is_believed == Some(true),
                Extracted::Clcw(word) => is_ocf_sure || looks_like_clcw(word.0),
                _ => true,
            });
            self.ready.insert(index, Ok(items));
        }
    }
}
