//! Checks the link options in use against the frames that they have produced, and suggests better options.

use super::content_score;
use super::content_score::ContentScore;
use super::event::{Event, Reason, Suggestion};
use super::excerpt::{Excerpt, WINDOW, WindowSampler};
use super::search::{Diagnosis, Reading, SCORED_FRAMES, search};
use super::variation::with;
use super::view::{Piece, Samples, View};
use spacelink_model::config::{Modulation, TmConfig};
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::soft_receiver::phase_hypothesis::PhaseHypothesis;
use spacelink_model::tm::{Frame, Status};

#[derive(Clone, Debug)]
pub(super) struct OptionCheck {
    config: TmConfig,
    samples: Samples,
    view: View,
    /// Whether the options came from the search, in which case another search would find nothing better.
    is_detected: bool,
    /// Stored windows of the input: the start of the stream, and parts in which no frame was found.
    kept: WindowSampler,
    /// The first good frames, at most `SCORED_FRAMES` of them.
    frames: Vec<Vec<u8>>,
    /// The symbol position of each frame in `frames`.
    positions: Vec<u64>,
    has_suggested: bool,
    good: u64,
    /// The number of frames that were uncorrectable or missing.
    pub lost: u64,
}

impl OptionCheck {
    pub fn new(config: &TmConfig, samples: Samples) -> Self {
        let (kept, frames, positions) = Default::default();
        let (config, view) = (config.clone(), View::Plain);
        Self {
            config,
            samples,
            view,
            is_detected: false,
            kept,
            frames,
            positions,
            has_suggested: false,
            good: 0,
            lost: 0,
        }
    }

    /// Sets the options and the view that are in use, after the reader has chosen among several.
    pub fn set_options(&mut self, config: &TmConfig, view: View) {
        (self.config, self.view) = (config.clone(), view);
    }

    /// Sets the options and the view that detection has chosen. No further search is made.
    pub fn set_detected_options(&mut self, config: &TmConfig, view: View) {
        self.set_options(config, view);
        self.is_detected = true;
    }

    pub fn cadu_symbols(&self) -> u64 {
        self.config.conv().symbols(self.config.cadu_bits() as u64)
    }

    /// Stores `piece` for a later search if it is near the start of the stream or in a part without frames. The piece
    /// starts at value `start`, and the last frame so far ends at value `end`.
    pub fn keep(&mut self, start: u64, piece: Piece, end: Option<u64>) {
        /// The receiver's output lags its input by at most this many symbols plus one CADU.
        const LAG: u64 = 1 << 14;
        let is_in_gap = end.is_none_or(|end| start > end + self.view.stride() * (self.cadu_symbols() + LAG));
        if !self.is_detected && (is_in_gap || start < WINDOW as u64) {
            self.kept.offer(start, piece);
        }
    }

    pub fn add_frame(&mut self, frame: &Frame, out: &mut Vec<Event>) {
        self.good += u64::from(frame.status == Status::Good);
        self.lost += u64::from(frame.status == Status::Uncorrectable);
        if frame.status == Status::Good && self.frames.len() < SCORED_FRAMES {
            self.frames.push(frame.data.clone());
            self.positions.push(frame.position);
            // Check early too, so that the user of a live source need not wait for its end.
            if [SCORED_FRAMES / 8, SCORED_FRAMES].contains(&self.frames.len()) {
                self.check_contents(out);
            }
        }
    }

    pub fn finish(mut self, out: &mut Vec<Event>) {
        if self.good == 0 {
            return out.extend((!self.is_detected).then(|| Event::Failed(self.diagnosis().into())));
        }
        if self.frames.len() < SCORED_FRAMES {
            self.check_contents(out);
        }
        if !self.is_detected {
            let other_length = || if self.has_suggested { None } else { self.other_cadu_length() };
            out.extend(
                self.unsigned()
                    .or_else(other_length)
                    .or_else(|| self.wider_modulation())
                    .map(|suggestion| Event::Suggestion(suggestion.into())),
            );
        }
    }

    /// Whether a block code or the FECF checks the frames, and not only their markers.
    fn has_check(&self) -> bool {
        !self.config.is_unprotected() || self.config.fecf()
    }

    fn diagnosis(&self) -> Diagnosis {
        let mut found = Diagnosis::default();
        for window in &self.kept.windows {
            if !found.is_conclusive() {
                found.merge(search(&self.config, self.samples, window));
            }
        }
        found
    }

    /// Checks whether another code or randomizer would also have decoded the frames, and fits their contents better.
    fn check_contents(&mut self, out: &mut Vec<Event>) {
        if self.has_suggested {
            return;
        }
        let (mut suggestion, mut frames) =
            (Suggestion { config: self.config.clone(), reasons: Vec::new() }, self.frames.clone());
        if let Some(stronger) = content_score::stronger_code(&self.config, &frames) {
            frames.iter_mut().for_each(|frame| frame.truncate(stronger.frame_length()));
            suggestion = Suggestion { config: stronger, reasons: [Reason::CheckSymbols].into() };
        }
        if let Some((other, theirs)) = content_score::other_randomizer(&suggestion.config, &frames) {
            let ours = ContentScore::of(&frames);
            // The threshold grows with the number of frames, because each adds a little score by chance.
            if theirs.total() - ours.total() >= 8 + frames.len() as i64 {
                let kinds = [
                    (Reason::Fecfs, theirs.fecf > ours.fecf),
                    (Reason::Counts, theirs.counts > ours.counts),
                    (Reason::Headers, theirs.headers > ours.headers),
                    (Reason::Data, theirs.data > ours.data),
                ];
                suggestion.reasons.extend(kinds.into_iter().filter(|kind| kind.1).map(|kind| kind.0));
                suggestion.config = other;
            }
        }
        self.has_suggested = !suggestion.reasons.is_empty();
        out.extend(self.has_suggested.then(|| Event::Suggestion(suggestion.into())));
    }

    /// Decodes a window with the options in use, under `view` and the phase hypotheses of `modulation`.
    fn decode(&self, window: &Excerpt, view: View, modulation: Modulation) -> (Reading, Vec<Frame>) {
        Reading::of(
            self.config.clone(),
            view,
            PhaseHypothesis::for_modulation(&self.config, modulation),
            &window.symbols(view),
        )
    }

    /// Suggests reading the input as unsigned octets. Read as signed, such octets all have inverted signs and wrong
    /// magnitudes, so they may decode, but poorly.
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

    /// Suggests options with another CADU length. A wrong length still gives frames if they hold only fill, or if
    /// nothing checks them.
    fn other_cadu_length(&self) -> Option<Suggestion> {
        let has_wrong_spacing = |pair: &[u64]| (pair[1] - pair[0]).abs_diff(self.cadu_symbols()) > 4;
        let has_content = content_score::with_content(&self.config, &self.frames).next().is_some();
        if (self.has_check() && has_content && self.lost < 8 * self.good)
            || (self.frames.len() > 1 && !self.positions.windows(2).all(has_wrong_spacing))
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

    /// Suggests a modulation with more phase ambiguities. Frames that were lost, or that should have come before the
    /// first one, may decode under phase hypotheses that were not searched.
    fn wider_modulation(&self) -> Option<Suggestion> {
        let given = self.config.modulation();
        if given == Modulation::Oqpsk || (self.lost == 0 && self.positions[0] < self.cadu_symbols()) {
            return None;
        }
        let frames =
            self.kept.windows.iter().flat_map(|window| self.decode(window, self.view, Modulation::Oqpsk).1);
        let hypotheses: Vec<PhaseHypothesis> = frames.map(|frame| frame.hypothesis()).collect();
        // With nothing to check the frames, noise gives an occasional false frame when so many hypotheses are
        // searched.
        let least = if self.has_check() { 1 } else { 2 };
        let searched = PhaseHypothesis::all(&self.config);
        let config =
            with(&self.config, "modulation", PhaseHypothesis::modulation(&hypotheses, &self.config, given));
        (hypotheses.iter().filter(|hypothesis| !searched.contains(hypothesis)).count() >= least)
            .then(|| Suggestion { config, reasons: [Reason::MoreFrames].into() })
    }
}
