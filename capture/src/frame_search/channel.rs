//! Decides which of one channel's packets can be believed.

use super::checks::Checks;
use spacelink_model::internal::datalink::tm::{Check, Examined, Likeness, likeness};
use spacelink_model::tm::Extracted;
use std::collections::VecDeque;

/// The number of checks after which a channel is judged, and the number of latest checks that keep it trusted.
pub const PROBATION_CHECKS: u32 = 16;

/// A frame whose results have not been passed on yet.
pub struct Held {
    pub index: u64,
    /// The number of octets that had been read before this frame. It measures how long the frame has waited.
    pub position: u64,
    /// The frame as it was received. It is kept only while its channel is not trusted.
    pub frame: Vec<u8>,
    /// The serial number that link security has given to the frame.
    pub serial: Option<u64>,
    pub examined: Examined,
    /// Whether the frame's packets are believed, or `None` while that depends on the next check.
    pub is_believed: Option<bool>,
    /// Whether the frame's pointer is believed without the next check.
    pub is_anchored: bool,
    /// The number of packets that have been removed from the frame's items.
    pub withheld: u64,
}

impl Held {
    /// The index in the frame's items of the first packet that follows another one, and that looks like data which is
    /// misread as a header.
    fn first_doubtful(&self) -> Option<usize> {
        let packets = self.examined.items.iter().enumerate().filter_map(|(at, item)| match item {
            Extracted::Packet { data, .. } => Some((at, likeness(data))),
            _ => None,
        });
        packets.skip(1).find(|packet| packet.1 == Some(Likeness::Doubtful)).map(|(at, _)| at)
    }

    /// Decides whether the packets are believed, now that they have missed the next pointer. If their own pointer is
    /// right, one of them has a wrong length, and the packets after it are false.
    fn contradict(&mut self) -> bool {
        if let Some(first) = self.first_doubtful().filter(|_| self.is_anchored) {
            let removed =
                self.examined.items.extract_if(first.., |item| matches!(item, Extracted::Packet { .. }));
            self.withheld += removed.count() as u64;
        }
        self.is_anchored
    }
}

/// A channel is *trusted* once its pointers and packet lengths mostly agree. Until then, all its frames are held.
#[derive(Default)]
pub struct Channel {
    pub held: VecDeque<Held>,
    pub is_trusted: bool,
    /// The checks of the channel's latest probation.
    pub checks: Checks,
    /// One bit for each of the latest checks, which is set if the check disagreed.
    history: u16,
    /// The number of frames since the last time that every held frame was decided.
    since_decision: usize,
}

impl Channel {
    fn decide(&mut self, is_believed: impl Fn(&mut Held) -> bool) {
        for held in
            self.held.iter_mut().rev().take(self.since_decision).filter(|held| held.is_believed.is_none())
        {
            held.is_believed = Some(is_believed(held));
        }
        self.since_decision = 0;
    }

    fn check(&mut self, check: Option<Check>) {
        if let Some(check) = check {
            self.decide(|held| check != Check::Disagrees || held.contradict());
            self.history = (self.history << 1) | u16::from(check == Check::Disagrees);
        }
    }

    /// Decides the packets that no check can confirm any more, by how they look.
    pub fn give_up_waiting(&mut self) {
        self.decide(|held| held.is_anchored || held.examined.evidence.looks_right);
    }

    /// Takes the channel's next frame. Its packets are believed at once if the earlier packets lead to its pointer, or
    /// if they look right and nothing contradicts the pointer. Otherwise they must lead to the next pointer.
    pub fn take(&mut self, mut held: Held) {
        let Examined { items, evidence, .. } = &held.examined;
        let (evidence, has_packets) =
            (*evidence, items.iter().any(|item| matches!(item, Extracted::Packet { .. })));
        if items.iter().any(|item| matches!(item, Extracted::Gap { .. } | Extracted::Skip { .. })) {
            self.give_up_waiting();
        }
        self.check(evidence.incoming);
        held.is_anchored = evidence.incoming.map_or(evidence.looks_right, |check| check != Check::Disagrees);
        held.is_believed =
            ((held.is_anchored && held.first_doubtful().is_none()) || !has_packets).then_some(true);
        self.held.push_back(held);
        self.since_decision += 1;
        self.check(evidence.outgoing);
        // A live channel is trusted early, so it must go on earning that until the end of its probation.
        if !self.is_trusted || self.checks.count() < PROBATION_CHECKS {
            self.checks.add(&evidence);
            self.is_trusted &= self.checks.is_convincing();
        } else if 2 * self.history.count_ones() > PROBATION_CHECKS {
            (self.is_trusted, self.checks) = (false, Checks::default());
        }
    }

    /// Believes the packets that wait only to be safe, because a live source is waiting for them.
    pub fn hurry(&mut self) {
        let anchored = self.held.iter_mut().rev().take(self.since_decision).filter(|held| held.is_anchored);
        anchored.for_each(|held| held.is_believed = held.is_believed.or(Some(true)));
    }
}
