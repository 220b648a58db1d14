//! Frame synchronization: which places in the stream are examined, and in what order.
//!
//! After a frame, the place of the next is tried whatever its marker looks like. If nothing is
//! there, every lane is searched from just before that place, which finds the stream again after
//! a slip of the symbols or of the carrier. A frame found by search has the places before it tried
//! too, so a damaged marker at the start of a burst loses nothing.

use super::bit_source::{BitSource, StreamState, Wait};
use super::frame::{Frame, Status};
use super::frame_validator::Examiner;
use super::marker::Grade;
use super::phase_hypothesis::{PhaseHypothesis, Slot};
use crate::config::TmConfig;
use alloc::vec::Vec;

/// CADUs before a newly found frame that are tried.
const LOOK_BACK: i64 = 4;
/// Symbols that are searched in one go.
const WINDOW: i64 = 1 << 14;

#[derive(Clone, Debug)]
pub(super) struct Synchronizer {
    examiner: Examiner,
    hypotheses: Vec<PhaseHypothesis>,
    /// The place after the last frame that decoded, and its polarity, until it has been examined.
    expected: Option<(Slot, bool)>,
    /// The symbol from which the search goes on.
    cursor: i64,
    /// The place after the last frame that was reported, good or not.
    rhythm: Option<Slot>,
    /// A failure that only its marker speaks for, and the rhythm before it. It is withdrawn if a
    /// frame starts in its first half.
    doubted: Option<(Frame, Option<Slot>)>,
    found: Vec<Frame>,
}

impl Synchronizer {
    pub fn new(config: &TmConfig, hypotheses: Vec<PhaseHypothesis>) -> Self {
        let cursor = -hypotheses.iter().map(|hypothesis| hypothesis.phase).max().unwrap_or_default();
        let examiner = Examiner::new(config);
        Self { examiner, hypotheses, expected: None, cursor, rhythm: None, doubted: None, found: Vec::new() }
    }

    /// Gives every frame that the symbols so far decide.
    pub fn run(&mut self, source: &mut BitSource) -> impl Iterator<Item = Frame> {
        while self.step(source).is_ok() {}
        if source.state == StreamState::Ended || self.is_unclaimed(source, self.cursor) {
            self.found.extend(self.doubted.take().map(|(frame, _)| frame));
        }
        source.forget(self.cursor - source.symbols((LOOK_BACK + 2) * self.examiner.cadu_bits));
        self.found.drain(..)
    }

    /// Examines the place that is expected, or else the markers in the next stretch of every lane.
    fn step(&mut self, source: &mut BitSource) -> Result<(), Wait> {
        if let Some((slot, inverted)) = self.expected {
            return self.try_slot(source, slot, Some(inverted));
        }
        let marker = &self.examiner.marker;
        let limit = |&hypothesis| {
            source.position(Slot { hypothesis, bit: source.available(hypothesis) - marker.bits + 1 })
        };
        let limit = self.hypotheses.iter().map(limit).min().unwrap_or_default();
        let span = self.cursor..limit.min(self.cursor + WINDOW);
        if span.is_empty() || limit <= 0 {
            return Err(Wait);
        }
        let mut candidates = Vec::new();
        for &hypothesis in &self.hypotheses {
            let first = Slot { hypothesis, bit: source.bits_before(hypothesis, span.start) };
            let count = source.bits_before(hypothesis, span.end) + 2 - first.bit;
            candidates.extend(marker.find(source, first, count, Grade::Plausible));
        }
        candidates.retain(|&slot| span.contains(&source.position(slot)));
        candidates.sort_by_key(|&slot| source.position(slot));
        for slot in candidates {
            self.cursor = source.position(slot);
            let polarity = self.is_in_rhythm(slot).then(|| self.examiner.marker.at(source, slot).inverted);
            self.try_slot(source, slot, polarity)?;
            if self.expected.is_some() {
                return Ok(());
            }
        }
        self.cursor = span.end;
        Ok(())
    }

    /// Examines one place and reports what is there. `neighbour` is as for [`Examiner::examine`].
    fn try_slot(&mut self, source: &mut BitSource, slot: Slot, neighbour: Option<bool>) -> Result<(), Wait> {
        let frame = self.examiner.examine(source, slot, neighbour)?;
        let is_unclaimed = self.is_unclaimed(source, source.position(slot));
        if frame.decodes() {
            if let Some((_, rhythm)) = self.doubted.take_if(|_| !is_unclaimed) {
                self.rhythm = rhythm;
            }
            if self.expected.is_none() {
                self.look_back(source, slot, frame.inverted)?;
            }
            let (next, inverted) = (slot.after(self.examiner.cadu_bits), frame.inverted);
            // A frame still decodes after losing its last octets, and then the next is early. Each
            // of those needed a correction, but for a few that were right by chance.
            let lost = self.examiner.reach().min(16 * frame.corrected as i64);
            self.report(source, slot, frame)?;
            let slack = (lost + 64).min(self.examiner.cadu_bits / 2);
            self.cursor = source.position(next.after(-slack));
            self.expected = Some((next, inverted));
            return Ok(());
        }
        if is_unclaimed && self.shows_a_frame(source, slot, neighbour.is_some()) {
            let rhythm = self.rhythm;
            self.report(source, slot, frame)?;
            if neighbour.is_none() {
                self.doubted = self.found.pop().map(|frame| (frame, rhythm));
            }
        }
        self.expected = None;
        Ok(())
    }

    /// Whether a marker alone shows that a frame was sent. Out of rhythm, chance gives at most one
    /// such in 4 million bits, however many lanes there are.
    fn shows_a_frame(&self, source: &mut BitSource, slot: Slot, in_rhythm: bool) -> bool {
        let marker = &self.examiner.marker;
        let seen = marker.at(source, slot);
        let is_certain =
            seen.grade == Grade::Clear && seen.confidence_bits >= 24 + self.hypotheses.len().ilog2();
        source.has(slot, marker.bits + 1) && (is_certain || (in_rhythm && seen.grade >= Grade::Plausible))
    }

    /// Reports the frames before `found` whose markers were too damaged for the search. One that
    /// does not decode is reported if it has a marker or fills a gap between frames.
    fn look_back(&mut self, source: &mut BitSource, found: Slot, inverted: bool) -> Result<(), Wait> {
        for back in (1..=LOOK_BACK).rev() {
            let slot = found.after(-back * self.examiner.cadu_bits);
            // The stream may start inside a marker.
            if slot.bit < -self.examiner.marker.bits / 4 || !self.is_unclaimed(source, source.position(slot))
            {
                continue;
            }
            let frame = self.examiner.examine(source, slot, Some(inverted))?;
            // Noise before a burst has a marker after it too, so that alone makes no frame.
            let needed = if frame.decodes() { Grade::Clear } else { Grade::Plausible };
            let has_marker = self.examiner.marker.at(source, slot).grade >= needed;
            if has_marker || self.examiner.has_checked(&frame) || self.rhythm == Some(slot) {
                self.report(source, slot, frame)?;
            }
        }
        Ok(())
    }

    fn is_in_rhythm(&self, slot: Slot) -> bool {
        let cadu = self.examiner.cadu_bits;
        self.rhythm.is_some_and(|next| {
            next.hypothesis == slot.hypothesis
                && (slot.bit - next.bit) % cadu == 0
                && (0..=LOOK_BACK * cadu).contains(&(slot.bit - next.bit))
        })
    }

    /// Whether a position lies after most of the last frame that was reported.
    fn is_unclaimed(&self, source: &BitSource, position: i64) -> bool {
        self.rhythm.is_none_or(|next| position >= source.position(next.after(-self.examiner.cadu_bits / 2)))
    }

    /// A failure waits until no more symbols could mend it.
    fn report(&mut self, source: &BitSource, slot: Slot, frame: Frame) -> Result<(), Wait> {
        let next = slot.after(self.examiner.cadu_bits);
        if frame.status != Status::Good && !source.is_settled(next) {
            return Err(Wait);
        }
        self.rhythm = Some(next);
        self.found.extend(self.doubted.take().map(|(frame, _)| frame));
        self.found.push(frame);
        Ok(())
    }
}
