//! The receiving end of the downlink: channel symbols to frames.

use super::bit_source::{BitSource, StreamState};
use super::codeword_synchronizer::CodewordSynchronizer;
use super::frame::Frame;
use super::gain;
use super::phase_hypothesis::PhaseHypothesis;
use super::symbol_history::SymbolHistory;
use super::synchronizer::Synchronizer;
use crate::config::TmConfig;
use crate::{Symbols, soft};
use alloc::boxed::Box;
use alloc::vec::Vec;

/// Symbols that are taken in before frames are looked for, which bounds the memory used.
const PIECE: usize = 1 << 18;

/// What finds the frames of each kind of code.
#[derive(Clone, Debug)]
enum Engine {
    RsConv(Box<(BitSource, Synchronizer)>),
    Codewords(Box<CodewordSynchronizer>),
}

impl Engine {
    fn history(&mut self) -> &mut SymbolHistory {
        match self {
            Self::RsConv(parts) => &mut parts.0.history,
            Self::Codewords(synchronizer) => &mut synchronizer.history,
        }
    }

    fn run(&mut self, state: StreamState) -> Vec<Frame> {
        match self {
            Self::RsConv(parts) => {
                parts.0.state = state;
                parts.1.run(&mut parts.0).collect()
            }
            Self::Codewords(synchronizer) => synchronizer.run(state),
        }
    }
}

/// Finds and decodes frames in a stream of symbols that may be cut anywhere.
///
/// Each call appends the frames that it decides to `out`, in order.
///
/// ```
/// use spacelink_model::{config::TmConfig, tm};
///
/// let config = TmConfig::default();
/// let frame = vec![0x42; config.frame_length()];
/// let mut symbols = Vec::new();
/// tm::Transmitter::new(&config).encode(&frame, &mut symbols)?;
///
/// let mut frames = Vec::new();
/// let mut receiver = tm::Receiver::new(&config);
/// receiver.push_octets(&symbols, &mut frames);
/// receiver.finish(&mut frames);
/// assert_eq!(frames[0].data, frame);
/// # Ok::<(), spacelink_model::EncodeError>(())
/// ```
#[derive(Clone, Debug)]
pub struct Receiver {
    engine: Engine,
    /// Real symbols that wait for enough others to set their gain.
    reals: Vec<f32>,
    /// Frames before this symbol have been given, some perhaps in a pause, ahead of their time.
    given: u64,
}

impl Receiver {
    /// A receiver that has seen nothing.
    pub fn new(config: &TmConfig) -> Self {
        Self::with_lanes(config, PhaseHypothesis::all(config))
    }

    /// One that searches only some lanes.
    pub fn with_lanes(config: &TmConfig, hypotheses: Vec<PhaseHypothesis>) -> Self {
        let engine = match CodewordSynchronizer::new(config, hypotheses.clone()) {
            Some(synchronizer) => Engine::Codewords(synchronizer.into()),
            None => Engine::RsConv((BitSource::new(config), Synchronizer::new(config, hypotheses)).into()),
        };
        Self { engine, reals: Vec::new(), given: 0 }
    }

    /// Takes soft symbols of any amplitude.
    pub fn push_soft(&mut self, symbols: &[i8], out: &mut Vec<Frame>) {
        self.quantize(self.reals.len());
        for piece in symbols.chunks(PIECE) {
            self.engine.history().push_soft(piece);
            self.run(StreamState::Running, out);
        }
    }

    /// Takes real soft symbols of any amplitude.
    pub fn push_real(&mut self, symbols: &[f32], out: &mut Vec<Frame>) {
        for piece in symbols.chunks(PIECE) {
            self.reals.extend(piece);
            self.quantize(self.reals.len() / gain::SPAN * gain::SPAN);
            self.run(StreamState::Running, out);
        }
    }

    /// Takes any number of hard symbols, as [`Transmitter::finish`](crate::sync::cadu::transmitter::Transmitter::finish) gives them.
    pub fn push_symbols(&mut self, symbols: &Symbols, out: &mut Vec<Frame>) {
        soft::in_pieces(symbols).for_each(|piece| self.push_soft(&piece, out));
    }

    /// Takes hard symbols, eight to an octet.
    pub fn push_octets(&mut self, octets: &[u8], out: &mut Vec<Frame>) {
        self.quantize(self.reals.len());
        for piece in octets.chunks(PIECE / 8) {
            self.engine.history().push_octets(piece);
            self.run(StreamState::Running, out);
        }
    }

    /// Says that a live source has paused. The Viterbi decoder otherwise works up to 4,400 bits
    /// behind its input; this gives the frames among those that no later symbol could put in doubt.
    ///
    /// A pause changes when frames are given, and not which.
    pub fn pause(&mut self, out: &mut Vec<Frame>) {
        // A copy runs ahead, so that nothing worked out from half the symbols is kept.
        let mut ahead = self.clone();
        ahead.stop(StreamState::Paused, out);
        self.given = ahead.given;
    }

    /// Ends the stream, and gives its last frames.
    pub fn finish(mut self, out: &mut Vec<Frame>) {
        self.stop(StreamState::Ended, out);
    }

    pub fn stop(&mut self, state: StreamState, out: &mut Vec<Frame>) {
        self.quantize(self.reals.len());
        self.run(state, out);
    }

    fn run(&mut self, state: StreamState, out: &mut Vec<Frame>) {
        /// Two lanes can hold one frame, this many symbols apart at most.
        const SAME_PLACE: u64 = 8;
        for frame in self.engine.run(state) {
            if frame.position >= self.given {
                self.given = frame.position + SAME_PLACE;
                out.push(frame);
            }
        }
    }

    fn quantize(&mut self, count: usize) {
        if count > 0 {
            // Where the noise is stronger than the signal, its peaks need more room.
            let room = if matches!(self.engine, Engine::Codewords(_)) { 2.0 } else { 1.0 };
            let spans = self.reals[..count].chunks(gain::SPAN);
            let soft: Vec<i8> = spans.flat_map(|span| gain::quantize_within(span, room)).collect();
            self.reals.drain(..count);
            self.engine.history().push_soft(&soft);
        }
    }
}
