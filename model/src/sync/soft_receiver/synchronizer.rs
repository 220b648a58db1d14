//! Frame synchronization for Reed-Solomon, convolutional and uncoded links: which positions in the stream are tried,
//! and in what order.
//!
//! After a frame, the expected position of the next one is tried, however damaged its marker is. If no frame is
//! there, the stream is searched under every phase hypothesis, starting just before that position. This finds the
//! stream again after a symbol slip or a carrier phase slip. When the search finds a frame, the positions of the
//! frames before it are tried too, so a damaged marker at the start of a burst loses no frame.

use super::bit_source::{BitSource, StreamState, Wait};
use super::frame::{Frame, Status};
use super::frame_validator::FrameValidator;
use super::marker::Grade;
use super::phase_hypothesis::{PhaseHypothesis, Slot};
use crate::config::TmConfig;
use alloc::vec::Vec;

/// The number of CADU positions that are tried before a newly found frame.
const LOOK_BACK: i64 = 4;
/// The number of symbols that are searched in one step.
const WINDOW: i64 = 1 << 14;

#[derive(Clone, Debug)]
pub(super) struct Synchronizer {
    validator: FrameValidator,
    hypotheses: Vec<PhaseHypothesis>,
    /// The position and polarity of the frame that should follow the last decoded one. Cleared once that position has
    /// been tried.
    expected: Option<(Slot, bool)>,
    /// The symbol position at which the search continues.
    cursor: i64,
    /// The end of the last frame that was reported, good or not. Later frames are expected a whole number of CADUs
    /// from here.
    flywheel: Option<Slot>,
    /// A failed frame whose only evidence is its marker, and the value of `flywheel` before it. The failure is
    /// withdrawn if a frame starts in its first half.
    tentative_failure: Option<(Frame, Option<Slot>)>,
    found: Vec<Frame>,
}

impl Synchronizer {
    pub fn new(config: &TmConfig, hypotheses: Vec<PhaseHypothesis>) -> Self {
        let cursor = -hypotheses.iter().map(|hypothesis| hypothesis.phase).max().unwrap_or_default();
        let validator = FrameValidator::new(config);
        Self {
            validator,
            hypotheses,
            expected: None,
            cursor,
            flywheel: None,
            tentative_failure: None,
            found: Vec::new(),
        }
    }

    /// Returns every frame that can be decided from the symbols received so far.
    pub fn run(&mut self, source: &mut BitSource) -> impl Iterator<Item = Frame> {
        while self.step(source).is_ok() {}
        if source.state == StreamState::Ended || self.is_unclaimed(source, self.cursor) {
            self.found.extend(self.tentative_failure.take().map(|(frame, _)| frame));
        }
        source.forget(self.cursor - source.symbols((LOOK_BACK + 2) * self.validator.cadu_bits));
        self.found.drain(..)
    }

    /// Tries the expected position if there is one. Otherwise tries the markers in the next window, under every phase
    /// hypothesis.
    fn step(&mut self, source: &mut BitSource) -> Result<(), Wait> {
        if let Some((slot, inverted)) = self.expected {
            return self.try_slot(source, slot, Some(inverted));
        }
        let marker = &self.validator.marker;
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
            let polarity = self.is_predicted(slot).then(|| self.validator.marker.at(source, slot).inverted);
            self.try_slot(source, slot, polarity)?;
            if self.expected.is_some() {
                return Ok(());
            }
        }
        self.cursor = span.end;
        Ok(())
    }

    /// Tries one position, and reports what is there. `lock_polarity` is as for [`FrameValidator::validate`].
    fn try_slot(
        &mut self,
        source: &mut BitSource,
        slot: Slot,
        lock_polarity: Option<bool>,
    ) -> Result<(), Wait> {
        let frame = self.validator.validate(source, slot, lock_polarity)?;
        let is_unclaimed = self.is_unclaimed(source, source.position(slot));
        if frame.decodes() {
            if let Some((_, flywheel)) = self.tentative_failure.take_if(|_| !is_unclaimed) {
                self.flywheel = flywheel;
            }
            if self.expected.is_none() {
                self.look_back(source, slot, frame.inverted)?;
            }
            let (next, inverted) = (slot.after(self.validator.cadu_bits), frame.inverted);
            // A frame that has lost its last octets can still decode, and the next frame is then early. Each lost
            // octet needed a correction, except for a few that were right by chance.
            let lost = self.validator.max_lost_bits().min(16 * frame.corrected as i64);
            self.report(source, slot, frame)?;
            let slack = (lost + 64).min(self.validator.cadu_bits / 2);
            self.cursor = source.position(next.after(-slack));
            self.expected = Some((next, inverted));
            return Ok(());
        }
        if is_unclaimed && self.shows_a_frame(source, slot, lock_polarity.is_some()) {
            let flywheel = self.flywheel;
            self.report(source, slot, frame)?;
            if lock_polarity.is_none() {
                self.tentative_failure = self.found.pop().map(|frame| (frame, flywheel));
            }
        }
        self.expected = None;
        Ok(())
    }

    /// Whether a marker alone shows that a frame was sent. Away from the expected positions, random data passes this
    /// test at most once in 4 million bits, however many phase hypotheses there are.
    fn shows_a_frame(&self, source: &mut BitSource, slot: Slot, is_predicted: bool) -> bool {
        let marker = &self.validator.marker;
        let seen = marker.at(source, slot);
        let is_certain =
            seen.grade == Grade::Clear && seen.confidence_bits >= 24 + self.hypotheses.len().ilog2();
        source.has(slot, marker.bits + 1) && (is_certain || (is_predicted && seen.grade >= Grade::Plausible))
    }

    /// Reports the frames before `found` whose markers were too damaged for the search. A frame that does not decode
    /// is reported only if it has a marker or fills a gap between frames.
    fn look_back(&mut self, source: &mut BitSource, found: Slot, inverted: bool) -> Result<(), Wait> {
        for back in (1..=LOOK_BACK).rev() {
            let slot = found.after(-back * self.validator.cadu_bits);
            // The stream may start inside a marker.
            if slot.bit < -self.validator.marker.bits / 4 || !self.is_unclaimed(source, source.position(slot))
            {
                continue;
            }
            let frame = self.validator.validate(source, slot, Some(inverted))?;
            // The noise just before a burst is also followed by a marker, so a following marker alone does not show a
            // frame.
            let needed = if frame.decodes() { Grade::Clear } else { Grade::Plausible };
            let has_marker = self.validator.marker.at(source, slot).grade >= needed;
            if has_marker || self.validator.is_verified(&frame) || self.flywheel == Some(slot) {
                self.report(source, slot, frame)?;
            }
        }
        Ok(())
    }

    /// Whether `slot` is a whole number of CADUs, from 0 to `LOOK_BACK`, after the end of the last reported frame.
    fn is_predicted(&self, slot: Slot) -> bool {
        let cadu = self.validator.cadu_bits;
        self.flywheel.is_some_and(|next| {
            next.hypothesis == slot.hypothesis
                && (slot.bit - next.bit) % cadu == 0
                && (0..=LOOK_BACK * cadu).contains(&(slot.bit - next.bit))
        })
    }

    /// Whether `position` is at or after the middle of the last reported frame, so that a new frame may start there.
    fn is_unclaimed(&self, source: &BitSource, position: i64) -> bool {
        self.flywheel
            .is_none_or(|next| position >= source.position(next.after(-self.validator.cadu_bits / 2)))
    }

    /// Outputs a frame. A failed frame waits until later symbols can no longer change its bits.
    fn report(&mut self, source: &BitSource, slot: Slot, frame: Frame) -> Result<(), Wait> {
        let next = slot.after(self.validator.cadu_bits);
        if frame.status != Status::Good && !source.is_final(next) {
            return Err(Wait);
        }
        self.flywheel = Some(next);
        self.found.extend(self.tentative_failure.take().map(|(frame, _)| frame));
        self.found.push(frame);
        Ok(())
    }
}
