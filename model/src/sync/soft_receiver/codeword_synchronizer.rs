//! Frame synchronization for LDPC and turbo links. Markers only suggest positions, and the decoder decides whether a
//! frame is there.

use super::bit_source::StreamState;
use super::codeword_reader::{CONFIRMED, CodewordReader, NeedsSymbols};
use super::frame::{Frame, Status};
use super::phase_hypothesis::PhaseHypothesis;
use super::soft_marker::{MarkerHit, Place, SCORE_PER_NAT, SoftMarker};
use super::symbol_history::SymbolHistory;
use crate::config::TmConfig;
use alloc::collections::VecDeque;
use alloc::vec::Vec;

/// The number of CADU positions that are tried before a newly found frame.
const LOOK_BACK: i64 = 4;
/// The number of symbol positions that are searched in one step.
const SEARCH_WINDOW: i64 = 4096;
/// The number of failed decodings allowed per CADU of input. Beyond this rate, a marker needs a higher score to be
/// tried.
const FAILURES_PER_CADU: i64 = 8;
/// A phase hypothesis reads a symbol at most this far from its nominal position.
const SKEW: i64 = 4;
/// A marker that scores this much above `chance` shows that a frame was sent, so a failure there is reported as a
/// lost frame.
const LOST_FRAME_MARGIN: i32 = 6 * SCORE_PER_NAT;

/// A position that gave no good frame. `evidence` is the marker's score above the threshold for reporting a lost
/// frame, so a failure with negative evidence is not reported.
#[derive(Clone, Debug)]
struct Failure {
    place: Place,
    status: Status,
    evidence: i32,
}

#[derive(Clone, Debug)]
pub(super) struct CodewordSynchronizer {
    pub history: SymbolHistory,
    reader: CodewordReader,
    hypotheses: Vec<PhaseHypothesis>,
    /// The marker score that random data reaches about once per CADU.
    chance: i32,
    /// The lowest marker score at which the search tries decoding.
    min_score: i32,
    /// The expected position of the frame after the last decoded one, and whether that position has been checked.
    expected: Option<(Place, bool)>,
    /// No new frame can start before this position.
    earliest_start: i64,
    /// The markers that have not been tried yet, in order of position.
    marker_hits: VecDeque<MarkerHit>,
    /// The search for markers has reached this position.
    searched: i64,
    /// Limits the rate of failed decodings. Each failure advances this position, and a marker before it needs a
    /// higher score.
    busy_until: i64,
    /// The failures that are not reported yet, because a frame found later may replace them.
    failures: Vec<Failure>,
    /// Nothing more can be decided until this many symbols have arrived.
    awaited: i64,
    /// Whether this synchronizer is the temporary copy that decodes the backlog during a pause.
    is_paused: bool,
}

impl CodewordSynchronizer {
    pub fn new(config: &TmConfig, hypotheses: Vec<PhaseHypothesis>) -> Option<Self> {
        let reader = CodewordReader::new(config)?;
        let chance = SoftMarker::chance(hypotheses.len() as i64 * reader.cadu());
        let start = -SKEW;
        Some(Self {
            history: SymbolHistory::new(false),
            hypotheses,
            chance,
            min_score: chance.min(reader.marker.typical_score() / 2),
            expected: None,
            earliest_start: start - reader.marker.length(),
            marker_hits: VecDeque::new(),
            searched: start,
            busy_until: start,
            failures: Vec::new(),
            awaited: 0,
            is_paused: false,
            reader,
        })
    }

    /// Returns, in order, every frame that can be decided from the symbols received so far.
    pub fn run(&mut self, state: StreamState) -> Vec<Frame> {
        let (mut out, has_ended) = (Vec::new(), state == StreamState::Ended);
        if state == StreamState::Paused {
            (self.is_paused, self.awaited) = (true, 0);
        }
        while has_ended || self.history.length() >= self.awaited {
            match self.step(has_ended, &mut out) {
                Ok(()) => {}
                Err(NeedsSymbols(position)) if !has_ended => {
                    self.awaited = position.max(self.history.length() + 1)
                }
                Err(_) => {
                    self.finish(&mut out);
                    break;
                }
            }
        }
        self.history.forget(self.front() - (LOOK_BACK + 1) * self.reader.cadu());
        out
    }

    /// The first position that may still be tried, other than by looking back.
    fn front(&self) -> i64 {
        self.marker_hits.front().map_or(self.searched, |(place, _)| place.position)
    }

    /// Tries the next candidate position, or searches for more markers.
    fn step(&mut self, has_ended: bool, out: &mut Vec<Frame>) -> Result<(), NeedsSymbols> {
        let (length, cadu) = (self.reader.marker.length(), self.reader.cadu());
        if let Some((expected, false)) = self.expected {
            self.wait_for(expected, length, has_ended)?;
            let score = self.reader.marker.score(&self.history, expected);
            if score >= if self.reader.needs_no_marker() { 0 } else { CONFIRMED } {
                self.attempt(expected, score - CONFIRMED, has_ended, out)?;
            }
            self.expected = self.expected.map(|(place, _)| (place, place == expected));
            return Ok(());
        }
        // A marker resembles shifted copies of itself, so only the best hit within one marker length is tried.
        let (front, readable) =
            (self.front(), self.history.length() - length - if has_ended { -1 } else { SKEW });
        if front + length >= self.searched && self.searched < readable {
            let to = readable.min(self.searched + SEARCH_WINDOW);
            self.marker_hits.extend(self.reader.marker.find(
                &self.history,
                &self.hypotheses,
                self.searched,
                to,
                self.min_score,
            ));
            self.searched = to;
            self.report(self.front() - (LOOK_BACK + 1) * cadu, Vec::new(), out);
            return Ok(());
        }
        let near = self
            .marker_hits
            .iter()
            .enumerate()
            .take_while(|(_, (place, _))| place.position <= front + length);
        let best =
            near.min_by_key(|(_, (_, score))| -score).filter(|_| has_ended || front + length < self.searched);
        let (index, &(place, score)) = best.ok_or(NeedsSymbols(0))?;
        let backlog = (self.busy_until - place.position).max(0) * FAILURES_PER_CADU / cadu;
        if score >= self.min_score + backlog as i32 * SCORE_PER_NAT && !self.has_failed(place) {
            self.attempt(place, score - self.chance - LOST_FRAME_MARGIN, has_ended, out)?;
        }
        // If a frame decoded, `attempt` has already emptied the queue.
        self.marker_hits.drain(..self.marker_hits.len().min(index + 1));
        Ok(())
    }

    fn has_failed(&self, place: Place) -> bool {
        self.failures.iter().any(|failure| failure.place == place)
    }

    fn wait_for(&self, place: Place, symbols: i64, has_ended: bool) -> Result<(), NeedsSymbols> {
        let end = place.position + symbols;
        if has_ended || end <= self.history.len_in(place.hypothesis) {
            Ok(())
        } else {
            Err(NeedsSymbols(end))
        }
    }

    /// Tries to decode a frame at `place`. If that fails, the failure is recorded with `evidence`, which comes from
    /// the marker's score.
    fn attempt(
        &mut self,
        place: Place,
        evidence: i32,
        has_ended: bool,
        out: &mut Vec<Frame>,
    ) -> Result<(), NeedsSymbols> {
        let cadu = self.reader.cadu();
        self.wait_for(place, cadu, has_ended)?;
        if place.position + cadu > self.history.length() + SKEW {
            self.failures.push(Failure { place, status: Status::Truncated, evidence });
            return Ok(());
        }
        // A source that pauses just as a frame ends is sending bursts, so do not wait for a following marker.
        let ends_burst = self.is_paused && self.history.length() < place.position + cadu + 8;
        let end = if has_ended || ends_burst { i64::MAX } else { self.history.len_in(place.hypothesis) };
        let Some(frame) = self.reader.read(&self.history, place, end)? else {
            self.failures.push(Failure { place, status: Status::Uncorrectable, evidence });
            self.busy_until = self.busy_until.max(place.position) + cadu / FAILURES_PER_CADU;
            return Ok(());
        };
        let mut found = self.look_back(place);
        found.push(frame);
        self.report(i64::MAX, found, out);
        // The next marker is early if symbols were lost at this frame's end.
        self.earliest_start = place.position + cadu / 2;
        (self.expected, self.searched, self.busy_until) =
            (Some((place.after(cadu), false)), self.earliest_start, self.earliest_start);
        self.marker_hits.clear();
        Ok(())
    }

    /// Decodes the frames before `found` whose markers were too weak for the search to try.
    fn look_back(&mut self, found: Place) -> Vec<Frame> {
        let (mut frames, cadu) = (Vec::new(), self.reader.cadu());
        for place in (1..=LOOK_BACK).map(|count| found.after(-count * cadu)) {
            if place.position < self.earliest_start {
                break;
            }
            let evidence = self.reader.marker.score(&self.history, place) - CONFIRMED;
            let is_worth_it = !self.has_failed(place) && (evidence >= 0 || self.reader.needs_no_marker());
            match is_worth_it.then(|| self.reader.read(&self.history, place, i64::MAX)) {
                Some(Ok(Some(frame))) => frames.push(frame),
                _ => self.failures.push(Failure { place, status: Status::Uncorrectable, evidence }),
            }
        }
        frames
    }

    /// Outputs the decoded `frames`, and the failures before position `before`. A failure is dropped if a decoded
    /// frame, or a failure with more evidence, lies within half a CADU of it.
    fn report(&mut self, before: i64, mut frames: Vec<Frame>, out: &mut Vec<Frame>) {
        let half = self.reader.cadu() / 2;
        self.failures.sort_by_key(|failure| -failure.evidence);
        let is_final = |failure: &Failure| failure.place.position < before;
        for (rank, failure) in self.failures.iter().enumerate().filter(|(_, failure)| is_final(failure)) {
            let Failure { place, status, evidence } = *failure;
            let better = self.failures[..rank].iter().map(|other| other.place.position);
            let mut competing = better.chain(frames.iter().map(|frame| frame.position as i64));
            if evidence >= 0
                && place.position >= self.earliest_start
                && competing.all(|at| (at - place.position).abs() >= half)
            {
                frames.push(CodewordReader::lost(place, status));
            }
        }
        self.failures.retain(|failure| !is_final(failure));
        frames.sort_by_key(|frame| frame.position);
        self.earliest_start = frames
            .last()
            .map_or(self.earliest_start, |last| self.earliest_start.max(last.position as i64 + half));
        out.append(&mut frames);
    }

    /// Ends the stream. The position after the last frame is tried here, because no later frame will look back to it.
    fn finish(&mut self, out: &mut Vec<Frame>) {
        let is_open = |&place: &Place| place.position >= self.earliest_start && !self.has_failed(place);
        if let Some(expected) =
            self.expected.map(|expected| expected.0).filter(is_open).filter(|_| self.reader.needs_no_marker())
        {
            self.attempt(expected, -1, true, out).unwrap_or_default();
        }
        self.report(i64::MAX, Vec::new(), out);
    }
}
