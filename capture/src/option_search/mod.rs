//! Decodes a downlink recording whose link options may be wrong or unknown, and reports which options fit it.
//!
//! [`Reader`] wraps the receiver. The module `search` finds options under which the symbols decode. `content_score`
//! rates decoded frames by their contents. `option_check` uses both to check the options in use.

mod codewords;
mod content_score;
mod detector;
pub mod event;
mod excerpt;
mod marker_scan;
mod option_check;
mod outer;
mod search;
mod spacing_check;
mod variation;
mod view;

use detector::Detector;
pub use event::{Event, Reason, Suggestion};
use option_check::OptionCheck;
pub use search::{Diagnosis, Markers, Reading};
use spacelink_model::config::{Modulation, TmConfig};
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::soft_receiver::bit_source::StreamState;
use spacelink_model::internal::sync::soft_receiver::phase_hypothesis::PhaseHypothesis;
use spacelink_model::tm::{Frame, Receiver};
use spacing_check::SpacingCheck;
use view::SymbolExtractor;
pub use view::{Piece, Samples, View};

/// A receiver for one way of turning the input's values into symbols.
#[derive(Clone, Debug)]
struct Attempt {
    config: TmConfig,
    extractor: SymbolExtractor,
    receiver: Receiver,
    frames: Vec<Frame>,
}

impl Attempt {
    /// Creates a receiver that resolves at least the phase ambiguities of `modulation`.
    fn new(config: &TmConfig, view: View, modulation: Modulation) -> Self {
        let receiver = Receiver::with_hypotheses(config, PhaseHypothesis::for_modulation(config, modulation));
        Self { config: config.clone(), extractor: SymbolExtractor::new(view), receiver, frames: Vec::new() }
    }

    fn push(&mut self, piece: Piece) {
        self.extractor.extract(piece, |piece| piece.push_to(&mut self.receiver, &mut self.frames));
    }
}

/// Decodes a stream, and watches for frames that are lost or wrong because of a wrong option or a phase slip.
#[derive(Clone, Debug)]
pub struct Reader {
    /// The search for the options, while it is running. `attempts` is empty until the detector has chosen.
    detector: Option<Detector>,
    /// The phase hypotheses that the detected options cover. Cleared once a frame decodes under another hypothesis.
    chosen_lanes: Option<Vec<PhaseHypothesis>>,
    /// The running receivers. Complex samples of a BPSK link start with three (I, Q and QPSK), until one decodes a
    /// frame.
    attempts: Vec<Attempt>,
    /// The sums of the magnitudes of I and of Q, while there are several attempts.
    amplitudes: [f32; 2],
    option_check: OptionCheck,
    spacing_check: SpacingCheck,
    /// The number of input values received.
    values: u64,
    /// The number of symbols at the start of the stream that were discarded during detection.
    passed_over: u64,
    /// The symbol position at which the last frame ends, or `None` until a frame has decoded.
    end: Option<u64>,
}

impl Reader {
    /// Creates a reader. With `detect`, the reader searches for the options, and uses `config` only to break ties.
    pub fn new(config: &TmConfig, samples: Samples, detect: bool) -> Self {
        let attempts = match (samples, config.modulation()) {
            _ if detect => Vec::new(),
            (Samples::Complex, Modulation::Bpsk) => vec![
                Attempt::new(config, View::InPhase, Modulation::Bpsk),
                Attempt::new(config, View::Quadrature, Modulation::Bpsk),
                Attempt::new(
                    &variation::with(config, "modulation", Modulation::Qpsk),
                    View::Plain,
                    Modulation::Qpsk,
                ),
            ],
            (_, modulation) => vec![Attempt::new(config, View::Plain, modulation)],
        };
        Self {
            detector: detect.then(|| Detector::new(config, samples)),
            chosen_lanes: None,
            attempts,
            amplitudes: [0.0; 2],
            option_check: OptionCheck::new(config, samples),
            spacing_check: SpacingCheck::default(),
            values: 0,
            passed_over: 0,
            end: None,
        }
    }

    /// Takes the next part of the stream.
    pub fn push(&mut self, piece: Piece, out: &mut Vec<Event>) {
        if let Some(detector) = &mut self.detector {
            if detector.push(piece) {
                self.start_decoding(out);
            }
            return;
        }
        if self.attempts.len() > 1 {
            view::add_amplitudes(&mut self.amplitudes, self.values, piece.values());
        }
        self.option_check.keep(self.values, piece, self.end.map(|end| end * self.view().stride()));
        self.values += piece.len();
        self.attempts.iter_mut().for_each(|attempt| attempt.push(piece));
        self.deliver(StreamState::Running, out);
    }

    /// Tells the reader that a live source has paused, as [`Receiver::pause`] does.
    pub fn pause(&mut self, out: &mut Vec<Event>) {
        if self.detector.as_mut().is_some_and(Detector::pause) {
            self.start_decoding(out);
        }
        self.attempts.iter_mut().for_each(|attempt| attempt.receiver.pause(&mut attempt.frames));
        self.deliver(StreamState::Paused, out);
    }

    /// Ends the stream, and returns how many symbols it had.
    pub fn finish(mut self, out: &mut Vec<Event>) -> u64 {
        if self.detector.as_mut().is_some_and(Detector::finish) {
            self.start_decoding(out);
        }
        if let Some(detector) = self.detector {
            let values = detector.values();
            out.push(Event::Failed(detector.into_diagnosis().into()));
            return values;
        }
        self.attempts
            .iter_mut()
            .for_each(|attempt| attempt.receiver.stop(StreamState::Ended, &mut attempt.frames));
        self.deliver(StreamState::Ended, out);
        let symbols = self.values / self.view().stride();
        self.note_gap(symbols, out);
        self.option_check.finish(out);
        symbols
    }

    fn view(&self) -> View {
        self.attempts.first().map_or(View::Plain, |attempt| attempt.extractor.view)
    }

    /// Starts decoding with the detected options, from the oldest symbols that the detector still holds.
    fn start_decoding(&mut self, out: &mut Vec<Event>) {
        let Some((reading, held)) = self.detector.take().and_then(Detector::into_choice) else { return };
        let (config, view) = (&reading.config, reading.view);
        // Search all the hypotheses of OQPSK, because a phase slip may still come later in the stream.
        self.attempts.push(Attempt::new(config, view, Modulation::Oqpsk));
        self.chosen_lanes = Some(PhaseHypothesis::all(config));
        self.option_check.set_detected_options(config, view);
        (self.values, self.passed_over) = (held.start, held.start / view.stride());
        out.push(Event::Detected { reading: reading.into(), passed_over: self.passed_over });
        held.replay(|piece| self.push(piece, out));
    }

    /// Chooses among the I, Q and QPSK attempts as soon as one decodes a frame. If none has by the end of the stream,
    /// keeps the one that reported most frames.
    fn pick(&mut self, has_ended: bool, out: &mut Vec<Event>) {
        let merit = |attempt: &Attempt| {
            (attempt.frames.iter().filter(|frame| frame.decodes()).count(), attempt.frames.len())
        };
        let [i, q, both] = [0, 1, 2].map(|index| merit(&self.attempts[index]));
        let (decoded, _) = i.max(q).max(both);
        if decoded > 0 || has_ended {
            let stronger = usize::from(self.amplitudes[1] > self.amplitudes[0]);
            self.attempts = vec![self.attempts.swap_remove(if both >= i.max(q) { 2 } else { stronger })];
        }
        if decoded > 0 {
            self.option_check.set_options(&self.attempts[0].config, self.view());
            out.push(Event::ViewChosen(self.view()));
        }
    }

    fn deliver(&mut self, state: StreamState, out: &mut Vec<Event>) {
        if self.attempts.len() > 1 {
            self.pick(state == StreamState::Ended, out);
        }
        let [attempt] = &mut self.attempts[..] else { return };
        let (config, cadu, mut decided) = (&attempt.config, self.option_check.cadu_symbols(), Vec::new());
        for mut frame in attempt.frames.drain(..) {
            frame.position += self.passed_over;
            let now = Some(frame.position);
            self.spacing_check.push(config, cadu, frame);
            out.extend(self.spacing_check.news(config).map(Event::WrongSpacing));
            decided.extend(std::iter::from_fn(|| self.spacing_check.pop(config, cadu, now)));
        }
        let now = (state == StreamState::Running).then(|| self.values / attempt.extractor.view.stride());
        decided.extend(std::iter::from_fn(|| self.spacing_check.pop(config, cadu, now)));
        for frame in decided {
            self.note_gap(frame.position, out);
            if self.end.is_some() || frame.decodes() {
                self.end = Some(frame.position + self.option_check.cadu_symbols());
            }
            let is_outside = |hypotheses: &mut Vec<PhaseHypothesis>| {
                frame.decodes() && !hypotheses.contains(&frame.hypothesis())
            };
            if self.chosen_lanes.take_if(is_outside).is_some() {
                let config = &self.attempts[0].config;
                out.push(Event::Slipped(
                    frame.position,
                    PhaseHypothesis::modulation(&[frame.hypothesis()], config, config.modulation()),
                ));
            }
            self.option_check.add_frame(&frame, out);
            out.push(Event::Frame(frame));
        }
    }

    /// Reports the gap from the end of the last frame to `position`, if a frame would fit in it.
    fn note_gap(&mut self, position: u64, out: &mut Vec<Event>) {
        let (symbols, cadu) = (self.end.unwrap_or(position)..position, self.option_check.cadu_symbols());
        let frames = (position.saturating_sub(symbols.start) + cadu / 8) / cadu;
        if frames > 0 {
            self.option_check.lost += frames;
            out.push(Event::Missing { symbols, frames });
        }
    }
}
