//! The scoreboard of the `tc_decoder` promise campaign. It checks the core's verdicts and output FDUs (frame data
//! units) against the frames that were sent.

use super::forger::Forgery;
use super::ground::{FIRST, LAST, Purpose, Sent};
use super::report::{Promise, Report};
use crate::harness::bench::Beat;
use crate::harness::case::Event;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::FrameType;
use std::collections::{BTreeMap, VecDeque};

/// Values of the `verdict` port, as listed in docs/cores/tc_decoder.md.
const FDU: u64 = 0;
const EXECUTED: u64 = 1;
const AHEAD: u64 = 11;
const WAIT: u64 = 13;
const SEGMENT: u64 = 14;
const MAP: u64 = 15;
const ASSOCIATION: u64 = 16;
const MAC: u64 = 17;
const REPLAY: u64 = 18;

/// An FDU that the core has accepted but has not yet output.
struct PendingFdu {
    fdu: Vec<u8>,
    /// True if the core has signalled an overwrite on this FDU's virtual channel since accepting the FDU.
    may_be_lost: bool,
}

/// The scoreboard's state for one virtual channel.
#[derive(Default)]
struct Channel {
    vcid: u8,
    has_segments: bool,
    /// V(R) in the latest CLCW.
    expected: u8,
    pending: VecDeque<PendingFdu>,
    /// One bit per MAP, set if an overwrite may have erased a segment of the unit in progress on that MAP.
    cut_maps: u64,
    /// For each MAP, the units that were sent and accepted but have not yet been reassembled from the output.
    sent_units: BTreeMap<u8, VecDeque<Vec<u8>>>,
    /// For each MAP, the part of a unit that has been reassembled so far.
    joining: BTreeMap<u8, Vec<u8>>,
    /// True if this channel had an FDU waiting when another channel's output packet ended, so it is due a turn.
    is_due: bool,
}

pub struct Audit {
    channels: Vec<Channel>,
    has_tuser: bool,
    /// The frames that were sent and have no verdict yet, oldest first.
    undecided: VecDeque<Sent>,
    /// The serial numbers of the frames that FARM-1 has accepted in the current burst.
    accepted: Vec<u64>,
    /// The channel index of the latest verdict, and whether that verdict added an FDU to the channel's `pending` queue.
    latest: (usize, bool),
    /// Whether the latest verdict has refused a forgery.
    is_latest_forged: bool,
    /// The failure to report if the latest verdict dropped a segment and no overwrite explains the drop. An overwrite
    /// that is signalled with the same frame clears it.
    unexplained_drop: Option<String>,
    packet: Vec<Beat>,
    last_served: Option<usize>,
    report: Report,
}

impl Audit {
    pub fn new(config: &TcConfig, has_tuser: bool) -> Self {
        let channel =
            |vcid| Channel { vcid, has_segments: config.of_channel(vcid).segments(), ..Channel::default() };
        Self {
            channels: config.vcid().into_iter().map(channel).collect(),
            has_tuser,
            undecided: VecDeque::new(),
            accepted: Vec::new(),
            latest: (0, false),
            is_latest_forged: false,
            unexplained_drop: None,
            packet: Vec::new(),
            last_served: None,
            report: Report::default(),
        }
    }

    pub fn expect(&mut self, sent: Sent) {
        self.report.frames += 1;
        self.undecided.push_back(sent);
    }

    pub fn event(&mut self, (name, values): &Event) {
        match (*name, &values[..]) {
            ("frame_done", &[verdict, vcid, ref clcws @ ..]) => self.verdict(verdict, vcid as u8, clcws),
            ("overwritten", _) => self.overwrite(),
            ("overrun", _) => self.report.breach(Promise::NoCltuIsLost, "the receiver overran".into()),
            _ => {}
        }
    }

    fn verdict(&mut self, verdict: u64, vcid: u8, clcws: &[u64]) {
        self.report_unexplained_drop();
        let Some(sent) = self.undecided.pop_front().filter(|sent| sent.frame.vcid == vcid) else {
            let how = format!("verdict {verdict} on channel {vcid} is not that of the frame sent next");
            return self.report.breach(Promise::NoCltuIsLost, how);
        };
        let name = format!("frame {} on channel {vcid}", sent.serial);
        let channel = &mut self.channels[sent.channel];
        let before = std::mem::replace(&mut channel.expected, clcws[sent.channel] as u8);
        (self.latest, self.is_latest_forged) = ((sent.channel, verdict == FDU), false);
        if sent.frame.frame_type == FrameType::Ad && before == channel.expected {
            self.report.waits += usize::from(verdict == WAIT);
            if verdict == WAIT && channel.pending.is_empty() {
                self.report.breach(Promise::ChannelsAreApart, format!("{name} found no buffer"));
            } else if verdict != WAIT && (verdict != AHEAD || sent.frame.sequence == before) {
                self.report.breach(Promise::NoCltuIsLost, format!("{name} got verdict {verdict}"));
            }
            return;
        }
        self.accepted.push(sent.serial);
        let header = sent.frame.data[0];
        let map = if sent.purpose == Purpose::MapReset { header % 32 } else { header % 64 };
        if let Purpose::Data(Some(unit)) = &sent.purpose {
            channel.sent_units.entry(map).or_default().push_back(unit.clone());
        }
        match (sent.purpose, verdict) {
            (Purpose::Data(_), FDU) => {
                channel.cut_maps &= !(u64::from(header & FIRST != 0) << map);
                channel.pending.push_back(PendingFdu { fdu: sent.frame.data, may_be_lost: false });
            }
            (Purpose::Data(_), SEGMENT) if (channel.cut_maps >> map) & 1 == 1 => {}
            (Purpose::Data(_), SEGMENT) => {
                self.unexplained_drop = Some(format!("{name} was dropped with no overwrite"))
            }
            (Purpose::MapReset, EXECUTED) => channel.cut_maps &= !(1 << map),
            (Purpose::Stray, MAP) => {}
            (Purpose::Forged(Forgery::Replayed | Forgery::Reordered), REPLAY)
            | (Purpose::Forged(Forgery::OtherKey), MAC)
            | (Purpose::Forged(Forgery::Changed | Forgery::Clear), ASSOCIATION | MAC) => {
                (self.report.forgeries, self.is_latest_forged) = (self.report.forgeries + 1, true)
            }
            (Purpose::Forged(how), _) => self
                .report
                .breach(Promise::ForgeriesAreRefused, format!("{name} ({how:?}) got verdict {verdict}")),
            _ => self.report.breach(Promise::NoCltuIsLost, format!("{name} got verdict {verdict}")),
        }
    }

    /// Handles an `overwritten` pulse. The latest frame caused the overwrite, so its own FDU is not lost.
    fn overwrite(&mut self) {
        if self.is_latest_forged {
            self.report.breach(Promise::ForgeriesAreRefused, "a forgery erased the waiting FDUs".into());
        }
        let (channel, survives) = (&mut self.channels[self.latest.0], self.latest.1);
        let surviving_header = channel.pending.back().filter(|_| survives).map(|pending| pending.fdu[0]);
        channel.cut_maps =
            !surviving_header.map_or(0, |header| u64::from(header & FIRST != 0) << (header % 64));
        channel.pending.iter_mut().rev().skip(survives.into()).for_each(|pending| pending.may_be_lost = true);
        channel.is_due = false;
        self.unexplained_drop = None;
        self.report.overwrites += 1;
    }

    fn report_unexplained_drop(&mut self) {
        self.unexplained_drop.take().into_iter().for_each(|how| self.report.breach(Promise::FdusArrive, how));
    }

    pub fn beat(&mut self, beat: Beat) {
        self.packet.push(beat);
        if beat.last {
            let packet = std::mem::take(&mut self.packet);
            let fdu: Vec<u8> = packet.iter().map(|beat| beat.data as u8).collect();
            let [vcid, map, aborted, ..] = beat.user.to_le_bytes();
            let matches_side_band = |channel: &Channel| {
                channel.vcid == vcid && map == if channel.has_segments { fdu[0] % 64 } else { 0 }
            };
            match self.channels.iter().position(matches_side_band) {
                Some(channel_index) if packet.iter().all(|other| other.user == beat.user) => {
                    self.deliver(channel_index, &fdu, aborted == 1)
                }
                _ => {
                    self.report.breach(Promise::FdusArrive, format!("an FDU has side band {:#x}", beat.user))
                }
            }
        }
    }

    fn deliver(&mut self, channel_index: usize, fdu: &[u8], aborted: bool) {
        self.report.fdus += 1;
        let name = format!(
            "FDU {} of the output, on channel {},",
            self.report.fdus, self.channels[channel_index].vcid
        );
        if self.last_served.replace(channel_index) == Some(channel_index)
            && self.channels.iter().any(|other| other.is_due)
        {
            self.report.breach(Promise::ChannelsTakeTurns, format!("{name} came before another's turn"));
        }
        let channel = &mut self.channels[channel_index];
        let Some(lost) = channel.pending.iter().position(|pending| pending.fdu == fdu) else {
            return self.report.breach(Promise::FdusArrive, format!("{name} is not one that was due"));
        };
        if channel.pending.drain(..=lost).take(lost).any(|pending| !pending.may_be_lost) {
            self.report.breach(Promise::FdusArrive, format!("{name} follows a loss with no overwrite"));
        }
        if self.has_tuser && aborted != (lost > 0) {
            self.report.breach(
                Promise::LossesAreMarked,
                format!("{name} follows {lost} lost, with tuser {aborted}"),
            );
        }
        if channel.has_segments {
            self.join(channel_index, fdu, &name);
        }
        for (other, channel) in self.channels.iter_mut().enumerate() {
            channel.is_due =
                other != channel_index && channel.pending.iter().any(|pending| !pending.may_be_lost);
        }
    }

    /// Reassembles units as the simplest consumer would: a first segment discards any unfinished unit on its MAP, and a
    /// last segment completes whatever has been collected. Checks that each completed unit was really sent.
    fn join(&mut self, channel_index: usize, segment: &[u8], name: &str) {
        let (channel, header) = (&mut self.channels[channel_index], segment[0]);
        let unit = channel.joining.entry(header % 64).or_default();
        if header & FIRST != 0 {
            unit.clear();
        }
        unit.extend(&segment[1..]);
        if header & LAST != 0 {
            let (unit, sent) = (std::mem::take(unit), channel.sent_units.entry(header % 64).or_default());
            self.report.units += usize::from(header & FIRST == 0);
            match sent.iter().position(|sent| *sent == unit) {
                Some(index) => drop(sent.drain(..=index)),
                None => self
                    .report
                    .breach(Promise::UnitsAreWhole, format!("{name} ends a unit that was never sent")),
            }
        }
    }

    /// Ends a burst, and reports any frame that still has no verdict. Returns the serial numbers of the accepted
    /// frames.
    pub fn end_burst(&mut self) -> Vec<u64> {
        self.report_unexplained_drop();
        for sent in self.undecided.drain(..) {
            self.report.breach(Promise::NoCltuIsLost, format!("frame {} got no verdict", sent.serial));
        }
        std::mem::take(&mut self.accepted)
    }

    pub fn finish(mut self) -> Report {
        for channel in
            self.channels.iter().filter(|channel| channel.pending.iter().any(|pending| !pending.may_be_lost))
        {
            self.report.breach(Promise::FdusArrive, format!("an FDU on channel {} never came", channel.vcid));
        }
        self.report
    }
}
