//! Frame synchronization: which places in the stream are examined, and in what order.
//!
//! After a frame, the place of the next is tried whatever its marker looks like. If nothing is
//! there, every lane is searched from just before that place, which finds the stream again after
//! a slip or a change of symbol pairing. A frame found by search has the places before it tried
//! too, so a damaged marker at the start of a burst loses nothing.

use super::bit_source::BitSource;
use super::examiner::{Examiner, Finding, Flow, Marker, PLAUSIBLE, Slot};
use super::{Frame, Status};
use crate::config::TmConfig;
use alloc::vec::Vec;

/// CADUs before a newly found frame that are tried.
const LOOK_BACK: i64 = 4;
/// Symbols that are searched in one go.
const WINDOW: i64 = 1 << 14;
/// Up to this many wrong bits, a marker alone shows that a frame was sent. Chance gives one in
/// 65 million bits.
const CERTAIN: u32 = 1;

#[derive(Clone, Debug)]
pub(super) struct Synchronizer {
    examiner: Examiner,
    /// The place after the last good frame, and its polarity, until that place has been examined.
    expected: Option<(Slot, bool)>,
    /// The symbol from which the search goes on.
    cursor: i64,
    /// The place after the last frame that was reported, good or not.
    rhythm: Option<Slot>,
}

impl Synchronizer {
    pub fn new(config: &TmConfig) -> Self {
        Self { examiner: Examiner::new(config), expected: None, cursor: i64::MIN / 2, rhythm: None }
    }

    /// Reports every frame that the symbols so far decide.
    pub fn run(&mut self, source: &mut BitSource, flow: Flow, out: &mut Vec<Frame>) {
        loop {
            let advanced = match self.expected {
                Some((slot, inverted)) => self.try_slot(source, slot, Some(inverted), flow, out),
                None => self.search(source, flow, out),
            };
            if !advanced {
                break;
            }
        }
        let history = (LOOK_BACK + 1) * self.examiner.cadu_bits + 8 * self.examiner.reach;
        source.forget(self.cursor - source.position(0, history));
    }

    /// Examines the markers in the next stretch of every lane. Returns false if it has to wait.
    fn search(&mut self, source: &mut BitSource, flow: Flow, out: &mut Vec<Frame>) -> bool {
        let unsettled = if flow == Flow::Paused { source.unsettled() } else { 0 };
        let limit =
            |lane| source.position(lane, source.available(lane, flow != Flow::Running) - unsettled - 31);
        let limit = (0..source.lanes()).map(limit).min().unwrap_or_default();
        self.cursor = self.cursor.max(-(source.lanes() as i64));
        let span = self.cursor..limit.min(self.cursor + WINDOW);
        if span.is_empty() || limit <= 0 {
            return false;
        }
        let mut candidates = Vec::new();
        for lane in 0..source.lanes() {
            let first = source.bits_before(lane, span.start);
            let mut octets = alloc::vec![0; (source.bits_before(lane, span.end) - first) as usize / 8 + 8];
            source.read(lane, first, &mut octets);
            let slots = plausible_markers(&octets).map(|bit| Slot { lane, bit: first + bit });
            candidates.extend(slots.map(|slot| (source.position(lane, slot.bit), slot)));
        }
        candidates.retain(|(position, _)| span.contains(position));
        candidates.sort_by_key(|&(position, _)| position);
        for (position, slot) in candidates {
            self.cursor = position;
            if !self.try_slot(source, slot, None, flow, out) {
                return false;
            }
            if self.expected.is_some() {
                return true;
            }
        }
        self.cursor = span.end;
        true
    }

    /// Examines one place and reports what is there. Returns false if it has to wait.
    fn try_slot(
        &mut self,
        source: &mut BitSource,
        slot: Slot,
        neighbour: Option<bool>,
        flow: Flow,
        out: &mut Vec<Frame>,
    ) -> bool {
        let status = match self.examiner.examine(source, slot, neighbour, flow) {
            Finding::Wait => return false,
            Finding::Nothing => Status::Uncorrectable,
            Finding::Truncated => Status::Truncated,
            Finding::Frame { data, inverted, corrected } => {
                if neighbour.is_none() {
                    self.look_back(source, slot, inverted, flow, out);
                }
                self.report(source, slot, Frame::new(data, inverted, corrected, Status::Good), out);
                let next = slot.after(self.examiner.cadu_bits);
                // A frame still decodes after losing its last octets, and then the next is early.
                let slack = (8 * self.examiner.reach + 64).min(self.examiner.cadu_bits / 2);
                self.cursor = source.position(slot.lane, next.bit - slack);
                self.expected = Some((next, inverted));
                return true;
            }
        };
        self.expected = None;
        let marker = Marker::at(source, slot);
        let whole_marker = source.available(slot.lane, true) > slot.bit + 32;
        let allowed = if self.is_in_rhythm(slot) { PLAUSIBLE } else { CERTAIN };
        if whole_marker && marker.errors <= allowed && self.is_unclaimed(source, slot) {
            self.report(source, slot, Frame::new(Vec::new(), marker.inverted, 0, status), out);
        }
        true
    }

    /// Reports the frames before `found` whose markers were too damaged for the search. One that
    /// does not decode is reported if it has a marker or fills a gap between frames.
    fn look_back(
        &mut self,
        source: &mut BitSource,
        found: Slot,
        inverted: bool,
        flow: Flow,
        out: &mut Vec<Frame>,
    ) {
        for back in (1..=LOOK_BACK).rev() {
            let slot = found.after(-back * self.examiner.cadu_bits);
            if slot.bit < 0 || !self.is_unclaimed(source, slot) {
                continue;
            }
            let frame = match self.examiner.examine(source, slot, Some(inverted), flow) {
                Finding::Frame { data, inverted, corrected } => {
                    Frame::new(data, inverted, corrected, Status::Good)
                }
                _ if self.rhythm == Some(slot) || Marker::at(source, slot).errors <= PLAUSIBLE => {
                    Frame::new(Vec::new(), inverted, 0, Status::Uncorrectable)
                }
                _ => continue,
            };
            self.report(source, slot, frame, out);
        }
    }

    fn is_in_rhythm(&self, slot: Slot) -> bool {
        let cadu = self.examiner.cadu_bits;
        self.rhythm.is_some_and(|next| {
            next.lane == slot.lane
                && (slot.bit - next.bit) % cadu == 0
                && slot.bit - next.bit <= LOOK_BACK * cadu
        })
    }

    /// Whether the slot lies after most of the last frame that was reported.
    fn is_unclaimed(&self, source: &BitSource, slot: Slot) -> bool {
        let middle = |next: Slot| source.position(next.lane, next.bit - self.examiner.cadu_bits / 2);
        self.rhythm.is_none_or(|next| source.position(slot.lane, slot.bit) >= middle(next))
    }

    fn report(&mut self, source: &BitSource, slot: Slot, mut frame: Frame, out: &mut Vec<Frame>) {
        frame.position = source.position(slot.lane, slot.bit).max(0) as u64;
        self.rhythm = Some(slot.after(self.examiner.cadu_bits));
        out.push(frame);
    }
}

/// The bit offsets of plausible markers in all but the last four octets.
fn plausible_markers(octets: &[u8]) -> impl Iterator<Item = i64> {
    octets.windows(5).enumerate().flat_map(|(index, five)| {
        let bits = five.iter().fold(0, |bits, &octet| (bits << 8) | u64::from(octet));
        let found: [bool; 8] =
            core::array::from_fn(|shift| Marker::of((bits >> (8 - shift)) as u32).errors <= PLAUSIBLE);
        let shifts = 0..if found == [false; 8] { 0 } else { 8 };
        shifts.filter(move |&shift| found[shift]).map(move |shift| (8 * index + shift) as i64)
    })
}
