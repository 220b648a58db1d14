//! Checks the options in use against what they have given.

use super::content_score;
use super::content_score::Sense;
use super::event::{Event, Reason, Suggestion};
use super::excerpt::{Excerpt, Spread, WINDOW};
use super::search::{Diagnosis, JUDGED, Reading, search};
use super::variation::with;
use super::view::{Piece, Samples, View};
use spacelink_model::config::{Modulation, TmConfig};
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::soft_receiver::phase_hypothesis::PhaseHypothesis;
use spacelink_model::tm::{Frame, Status};

#[derive(Clone, Debug)]
pub(super) struct Review {
    config: TmConfig,
    samples: Samples,
    view: View,
    /// Whether the options come from the search, so that another would find no better.
    is_trusted: bool,
    /// The start of the stream, and parts in which no frame came.
    kept: Spread,
    /// The first good frames, and their places.
    frames: Vec<Vec<u8>>,
    positions: Vec<u64>,
    has_doubted: bool,
    good: u64,
    /// The frames that were uncorrectable or missing.
    pub lost: u64,
}

impl Review {
    pub fn new(config: &TmConfig, samples: Samples) -> Self {
        let (kept, frames, positions) = Default::default();
        let (config, view) = (config.clone(), View::Plain);
        Self {
            config,
            samples,
            view,
            is_trusted: false,
            kept,
            frames,
            positions,
            has_doubted: false,
            good: 0,
            lost: 0,
        }
    }

    /// Says which options and view are in use, where the reader had a choice.
    pub fn follow(&mut self, config: &TmConfig, view: View) {
        (self.config, self.view) = (config.clone(), view);
    }

    pub fn trust(&mut self, config: &TmConfig, view: View) {
        self.follow(config, view);
        self.is_trusted = true;
    }

    pub fn cadu_symbols(&self) -> u64 {
        self.config.conv().symbols(self.config.cadu_bits() as u64)
    }

    /// Offers the values from place `start` on. The last frame so far ends at place `end`.
    pub fn keep(&mut self, start: u64, piece: Piece, end: Option<u64>) {
        /// The receiver is at most this many symbols, and a CADU, behind its input.
        const LAG: u64 = 1 << 14;
        let is_dark = end.is_none_or(|end| start > end + self.view.stride() * (self.cadu_symbols() + LAG));
        if !self.is_trusted && (is_dark || start < WINDOW as u64) {
            self.kept.offer(start, piece);
        }
    }

    pub fn see(&mut self, frame: &Frame, out: &mut Vec<Event>) {
        self.good += u64::from(frame.status == Status::Good);
        self.lost += u64::from(frame.status == Status::Uncorrectable);
        if frame.status == Status::Good && self.frames.len() < JUDGED {
            self.frames.push(frame.data.clone());
            self.positions.push(frame.position);
            // Whoever watches a live source should not have to wait for its end.
            if [JUDGED / 8, JUDGED].contains(&self.frames.len()) {
                self.judge_frames(out);
            }
        }
    }

    pub fn finish(mut self, out: &mut Vec<Event>) {
        if self.good == 0 {
            return out.extend((!self.is_trusted).then(|| Event::Failed(self.diagnosis().into())));
        }
        if self.frames.len() < JUDGED {
            self.judge_frames(out);
        }
        if !self.is_trusted {
            let shape = || if self.has_doubted { None } else { self.other_shape() };
            out.extend(
                self.unsigned()
                    .or_else(shape)
                    .or_else(|| self.wider_modulation())
                    .map(|doubt| Event::Suggestion(doubt.into())),
            );
        }
    }

    /// Whether more than their markers vouches for the frames.
    fn has_check(&self) -> bool {
        !self.config.is_unprotected() || self.config.fecf()
    }

    fn diagnosis(&self) -> Diagnosis {
        let mut found = Diagnosis::default();
        for window in &self.kept.windows {
            if !found.is_settled() {
                found.merge(search(&self.config, self.samples, window));
            }
        }
        found
    }

    /// Looks in the frames for another code or randomizer that would have decoded them as well.
    fn judge_frames(&mut self, out: &mut Vec<Event>) {
        if self.has_doubted {
            return;
        }
        let (mut doubt, mut frames) =
            (Suggestion { config: self.config.clone(), reasons: Vec::new() }, self.frames.clone());
        if let Some(stronger) = content_score::stronger_code(&self.config, &frames) {
            frames.iter_mut().for_each(|frame| frame.truncate(stronger.frame_length()));
            doubt = Suggestion { config: stronger, reasons: [Reason::CheckSymbols].into() };
        }
        if let Some((other, theirs)) = content_score::other_randomizer(&doubt.config, &frames) {
            let ours = Sense::of(&frames);
            // Chance adds a little with each frame.
            if theirs.total() - ours.total() >= 8 + frames.len() as i64 {
                let kinds = [
                    (Reason::Fecfs, theirs.fecf > ours.fecf),
                    (Reason::Counts, theirs.counts > ours.counts),
                    (Reason::Headers, theirs.headers > ours.headers),
                    (Reason::Data, theirs.data > ours.data),
                ];
                doubt.reasons.extend(kinds.into_iter().filter(|kind| kind.1).map(|kind| kind.0));
                doubt.config = other;
            }
        }
        self.has_doubted = !doubt.reasons.is_empty();
        out.extend(self.has_doubted.then(|| Event::Suggestion(doubt.into())));
    }

    /// What the options in use give in a window, with a view and the lanes of a modulation.
    fn decode(&self, window: &Excerpt, view: View, modulation: Modulation) -> (Reading, Vec<Frame>) {
        Reading::of(
            self.config.clone(),
            view,
            PhaseHypothesis::for_modulation(&self.config, modulation),
            &window.symbols(view),
        )
    }

    /// Unsigned octets have the right signs, inverted, and so may decode, but poorly.
    fn unsigned(&self) -> Option<Suggestion> {
        let is_suspect =
            |window: &&Excerpt| View::candidates(self.samples, 0, &window.values).contains(&View::Unsigned);
        let is_better = |window| {
            let [ours, theirs] = [View::Plain, View::Unsigned]
                .map(|view| self.decode(window, view, self.config.modulation()).0);
            (ours.frames + theirs.frames > 0).then(|| theirs.merit() >= ours.merit())
        };
        let is_unsigned = self.kept.windows.iter().filter(is_suspect).find_map(is_better)?;
        is_unsigned.then(|| Suggestion { config: self.config.clone(), reasons: [Reason::Unsigned].into() })
    }

    /// A CADU of the wrong length still gives frames if they are empty, or if nothing checks them.
    fn other_shape(&self) -> Option<Suggestion> {
        let is_off_beat = |pair: &[u64]| (pair[1] - pair[0]).abs_diff(self.cadu_symbols()) > 4;
        let has_content = content_score::with_content(&self.config, &self.frames).next().is_some();
        if (self.has_check() && has_content)
            || (self.frames.len() > 1 && !self.positions.windows(2).all(is_off_beat))
        {
            return None;
        }
        let Diagnosis { markers, reading, .. } = self.diagnosis();
        let (reading, spacing) = (reading?, markers?.spacing);
        let reason = spacing
            .map(Reason::Spacing)
            .or((reading.is_verified && reading.with_content > 0).then_some(Reason::MoreFrames))?;
        (reading.config.cadu_length() != self.config.cadu_length())
            .then(|| Suggestion { config: reading.config, reasons: [reason].into() })
    }

    /// Frames that are lost, or that should have come before the first, may lie in other lanes.
    fn wider_modulation(&self) -> Option<Suggestion> {
        let given = self.config.modulation();
        if given == Modulation::Oqpsk || (self.lost == 0 && self.positions[0] < self.cadu_symbols()) {
            return None;
        }
        let frames =
            self.kept.windows.iter().flat_map(|window| self.decode(window, self.view, Modulation::Oqpsk).1);
        let hypotheses: Vec<PhaseHypothesis> = frames.map(|frame| frame.lane).collect();
        // Without an outer code, noise gives a frame now and then in so many lanes.
        let least = if self.has_check() { 1 } else { 2 };
        let searched = PhaseHypothesis::all(&self.config);
        let config =
            with(&self.config, "modulation", PhaseHypothesis::modulation(&hypotheses, &self.config, given));
        (hypotheses.iter().filter(|hypothesis| !searched.contains(hypothesis)).count() >= least)
            .then(|| Suggestion { config, reasons: [Reason::MoreFrames].into() })
    }
}
