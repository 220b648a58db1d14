//! Finds the frames of an LDPC or turbo link. Its markers only suggest places; the decoder has the last word.

use super::bit_source::StreamState;
use super::codeword_reader::{CONFIRMED, CodewordReader, NeedsSymbols};
use super::frame::{Frame, Status};
use super::phase_hypothesis::PhaseHypothesis;
use super::soft_marker::{MarkerHit, Place, SCORE_PER_NAT, SoftMarker};
use super::symbol_history::SymbolHistory;
use crate::config::TmConfig;
use alloc::collections::VecDeque;
use alloc::vec::Vec;

/// The places before a newly found frame that are tried.
const LOOK_BACK: i64 = 4;
/// The places that are searched at a time.
const STRETCH: i64 = 4096;
/// The decodings that may fail in the time of a frame. Beyond that, a marker must be the better to be tried.
const FAILURES: i64 = 8;
/// A lane reads up to this many symbols from its place.
const SKEW: i64 = 4;
/// The score above chance at which a marker shows that a frame was lost.
const TELLING: i32 = 6 * SCORE_PER_NAT;

/// A place that gave no good frame, and how much speaks for a frame there: nothing if that is negative.
#[derive(Clone, Debug)]
struct Failure {
    place: Place,
    status: Status,
    merit: i32,
}

#[derive(Clone, Debug)]
pub(super) struct CodewordSynchronizer {
    pub history: SymbolHistory,
    reader: CodewordReader,
    hypotheses: Vec<PhaseHypothesis>,
    /// The score that chance reaches about once in the time of a frame, and the least that is tried.
    chance: i32,
    least: i32,
    /// The place after the latest frame that decoded, and whether it has been weighed.
    due: Option<(Place, bool)>,
    /// Nothing before this position is another frame.
    floor: i64,
    /// The markers that wait to be tried, which are all there are before `searched`.
    sightings: VecDeque<MarkerHit>,
    searched: i64,
    /// Each failure moves this position on. While it lies ahead, markers must score more.
    busy_until: i64,
    /// Those that a later frame may yet overrule.
    failures: Vec<Failure>,
    /// Nothing can be decided before the tape is this long.
    awaited: i64,
    /// This is a copy that runs ahead in a pause.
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
            least: chance.min(reader.marker.typical_score() / 2),
            due: None,
            floor: start - reader.marker.len(),
            sightings: VecDeque::new(),
            searched: start,
            busy_until: start,
            failures: Vec::new(),
            awaited: 0,
            is_paused: false,
            reader,
        })
    }

    /// The frames that the tape decides, in order.
    pub fn run(&mut self, state: StreamState) -> Vec<Frame> {
        let (mut out, has_ended) = (Vec::new(), state == StreamState::Ended);
        if state == StreamState::Paused {
            (self.is_paused, self.awaited) = (true, 0);
        }
        while has_ended || self.history.len() >= self.awaited {
            match self.step(has_ended, &mut out) {
                Ok(()) => {}
                Err(NeedsSymbols(position)) if !has_ended => {
                    self.awaited = position.max(self.history.len() + 1)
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
        self.sightings.front().map_or(self.searched, |(place, _)| place.position)
    }

    /// Tries the next place, or searches for more.
    fn step(&mut self, has_ended: bool, out: &mut Vec<Frame>) -> Result<(), NeedsSymbols> {
        let (length, cadu) = (self.reader.marker.len(), self.reader.cadu());
        if let Some((due, false)) = self.due {
            self.wait_for(due, length, has_ended)?;
            let score = self.reader.marker.score(&self.history, due);
            if score >= if self.reader.needs_no_marker() { 0 } else { CONFIRMED } {
                self.attempt(due, score - CONFIRMED, has_ended, out)?;
            }
            self.due = self.due.map(|(place, _)| (place, place == due));
            return Ok(());
        }
        // A marker resembles its own shifts, so the best within its length is the one to try.
        let (front, readable) =
            (self.front(), self.history.len() - length - if has_ended { -1 } else { SKEW });
        if front + length >= self.searched && self.searched < readable {
            let to = readable.min(self.searched + STRETCH);
            self.sightings.extend(self.reader.marker.find(
                &self.history,
                &self.hypotheses,
                self.searched,
                to,
                self.least,
            ));
            self.searched = to;
            self.report(self.front() - (LOOK_BACK + 1) * cadu, Vec::new(), out);
            return Ok(());
        }
        let near =
            self.sightings.iter().enumerate().take_while(|(_, (place, _))| place.position <= front + length);
        let best =
            near.min_by_key(|(_, (_, score))| -score).filter(|_| has_ended || front + length < self.searched);
        let (index, &(place, score)) = best.ok_or(NeedsSymbols(0))?;
        let backlog = (self.busy_until - place.position).max(0) * FAILURES / cadu;
        if score >= self.least + backlog as i32 * SCORE_PER_NAT && !self.has_failed(place) {
            self.attempt(place, score - self.chance - TELLING, has_ended, out)?;
        }
        // A frame that decodes has cleared them all.
        self.sightings.drain(..self.sightings.len().min(index + 1));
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

    /// Decodes at a place. `merit` is what its marker says for a frame, should that fail.
    fn attempt(
        &mut self,
        place: Place,
        merit: i32,
        has_ended: bool,
        out: &mut Vec<Frame>,
    ) -> Result<(), NeedsSymbols> {
        let cadu = self.reader.cadu();
        self.wait_for(place, cadu, has_ended)?;
        if place.position + cadu > self.history.len() + SKEW {
            self.failures.push(Failure { place, status: Status::Truncated, merit });
            return Ok(());
        }
        // A source that pauses just as a frame ends sends bursts, so no marker need follow.
        let ends_burst = self.is_paused && self.history.len() < place.position + cadu + 8;
        let end = if has_ended || ends_burst { i64::MAX } else { self.history.len_in(place.hypothesis) };
        let Some(frame) = self.reader.read(&self.history, place, end)? else {
            self.failures.push(Failure { place, status: Status::Uncorrectable, merit });
            self.busy_until = self.busy_until.max(place.position) + cadu / FAILURES;
            return Ok(());
        };
        let mut found = self.look_back(place);
        found.push(frame);
        self.report(i64::MAX, found, out);
        // The next marker is early if symbols were lost at this frame's end.
        self.floor = place.position + cadu / 2;
        (self.due, self.searched, self.busy_until) =
            (Some((place.after(cadu), false)), self.floor, self.floor);
        self.sightings.clear();
        Ok(())
    }

    /// The frames before one that has been found, whose markers were too weak to be tried.
    fn look_back(&mut self, found: Place) -> Vec<Frame> {
        let (mut frames, cadu) = (Vec::new(), self.reader.cadu());
        for place in (1..=LOOK_BACK).map(|count| found.after(-count * cadu)) {
            if place.position < self.floor {
                break;
            }
            let merit = self.reader.marker.score(&self.history, place) - CONFIRMED;
            let is_worth_it = !self.has_failed(place) && (merit >= 0 || self.reader.needs_no_marker());
            match is_worth_it.then(|| self.reader.read(&self.history, place, i64::MAX)) {
                Some(Ok(Some(frame))) => frames.push(frame),
                _ => self.failures.push(Failure { place, status: Status::Uncorrectable, merit }),
            }
        }
        frames
    }

    /// Gives some frames that decoded, and the failures before position `before`. Of two within half a
    /// frame of each other, only the better is one.
    fn report(&mut self, before: i64, mut frames: Vec<Frame>, out: &mut Vec<Frame>) {
        let half = self.reader.cadu() / 2;
        self.failures.sort_by_key(|failure| -failure.merit);
        let is_ripe = |failure: &Failure| failure.place.position < before;
        for (rank, failure) in self.failures.iter().enumerate().filter(|(_, failure)| is_ripe(failure)) {
            let Failure { place, status, merit } = *failure;
            let better = self.failures[..rank].iter().map(|other| other.place.position);
            let mut rivals = better.chain(frames.iter().map(|frame| frame.position as i64));
            if merit >= 0
                && place.position >= self.floor
                && rivals.all(|at| (at - place.position).abs() >= half)
            {
                frames.push(CodewordReader::lost(place, status));
            }
        }
        self.failures.retain(|failure| !is_ripe(failure));
        frames.sort_by_key(|frame| frame.position);
        self.floor = frames.last().map_or(self.floor, |last| self.floor.max(last.position as i64 + half));
        out.append(&mut frames);
    }

    /// No later frame will look back to the place after the last.
    fn finish(&mut self, out: &mut Vec<Frame>) {
        let is_open = |&place: &Place| place.position >= self.floor && !self.has_failed(place);
        if let Some(due) = self.due.map(|due| due.0).filter(is_open).filter(|_| self.reader.needs_no_marker())
        {
            self.attempt(due, -1, true, out).unwrap_or_default();
        }
        self.report(i64::MAX, Vec::new(), out);
    }
}
