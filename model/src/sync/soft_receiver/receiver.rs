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

/// The most symbols that are stored before the synchronizer runs. This bounds the memory used.
const CHUNK_SYMBOLS: usize = 1 << 18;

/// The frame synchronizer: one kind for Reed-Solomon, convolutional and uncoded links, and one for LDPC and turbo
/// links.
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
    /// Floating-point symbols that are not quantized yet, because the gain is computed over `gain::SPAN` symbols at a
    /// time.
    reals: Vec<f32>,
    /// Frames that start before this symbol position have already been output. A pause outputs frames early, and this
    /// keeps them from being output twice.
    output_until: u64,
}

impl Receiver {
    /// Creates a receiver at the start of a stream.
    pub fn new(config: &TmConfig) -> Self {
        Self::with_hypotheses(config, PhaseHypothesis::all(config))
    }

    /// Creates a receiver that tries only the given hypotheses about the phase of the symbols.
    pub(crate) fn with_hypotheses(config: &TmConfig, hypotheses: Vec<PhaseHypothesis>) -> Self {
        let engine = match CodewordSynchronizer::new(config, hypotheses.clone()) {
            Some(synchronizer) => Engine::Codewords(synchronizer.into()),
            None => Engine::RsConv((BitSource::new(config), Synchronizer::new(config, hypotheses)).into()),
        };
        Self { engine, reals: Vec::new(), output_until: 0 }
    }

    /// Takes soft symbols of any amplitude.
    pub fn push_soft(&mut self, symbols: &[i8], out: &mut Vec<Frame>) {
        self.quantize(self.reals.len());
        for piece in symbols.chunks(CHUNK_SYMBOLS) {
            self.engine.history().push_soft(piece);
            self.run(StreamState::Running, out);
        }
    }

    /// Takes floating-point soft symbols of any amplitude.
    pub fn push_real(&mut self, symbols: &[f32], out: &mut Vec<Frame>) {
        for piece in symbols.chunks(CHUNK_SYMBOLS) {
            self.reals.extend(piece);
            self.quantize(self.reals.len() / gain::SPAN * gain::SPAN);
            self.run(StreamState::Running, out);
        }
    }

    /// Takes any number of hard symbols, such as those from
    /// [`Transmitter::finish`](crate::sync::cadu::transmitter::Transmitter::finish).
    pub fn push_symbols(&mut self, symbols: &Symbols, out: &mut Vec<Frame>) {
        soft::in_pieces(symbols).for_each(|piece| self.push_soft(&piece, out));
    }

    /// Takes hard symbols, eight to an octet.
    pub fn push_octets(&mut self, octets: &[u8], out: &mut Vec<Frame>) {
        self.quantize(self.reals.len());
        for piece in octets.chunks(CHUNK_SYMBOLS / 8) {
            self.engine.history().push_octets(piece);
            self.run(StreamState::Running, out);
        }
    }

    /// Tells the receiver that a live source has paused. The Viterbi decoder normally runs up to 4,400 bits behind
    /// its input. This call outputs those frames in the backlog that no later symbol could change.
    ///
    /// A pause changes only when frames are output, not which frames are output.
    pub fn pause(&mut self, out: &mut Vec<Frame>) {
        // A copy of the receiver decodes the backlog, so that no result from incomplete input stays in this one.
        let mut ahead = self.clone();
        ahead.stop(StreamState::Paused, out);
        self.output_until = ahead.output_until;
    }

    /// Ends the stream, and outputs its last frames.
    pub fn finish(mut self, out: &mut Vec<Frame>) {
        self.stop(StreamState::Ended, out);
    }

    /// Decodes all buffered symbols, for a stream that has paused or ended. Push no symbols after this call.
    pub(crate) fn stop(&mut self, state: StreamState, out: &mut Vec<Frame>) {
        self.quantize(self.reals.len());
        self.run(state, out);
    }

    fn run(&mut self, state: StreamState, out: &mut Vec<Frame>) {
        /// One frame can decode under two phase hypotheses, at positions at most this many symbols apart.
        const SAME_FRAME_DISTANCE: u64 = 8;
        for frame in self.engine.run(state) {
            if frame.position >= self.output_until {
                self.output_until = frame.position + SAME_FRAME_DISTANCE;
                out.push(frame);
            }
        }
    }

    /// Converts the first `count` buffered floating-point symbols to integers, and adds them to the symbol history.
    fn quantize(&mut self, count: usize) {
        if count > 0 {
            // On LDPC and turbo links the noise can be stronger than the signal, so its peaks need more headroom.
            let headroom = if matches!(self.engine, Engine::Codewords(_)) { 2.0 } else { 1.0 };
            let spans = self.reals[..count].chunks(gain::SPAN);
            let soft: Vec<i8> = spans.flat_map(|span| gain::quantize_within(span, headroom)).collect();
            self.reals.drain(..count);
            self.engine.history().push_soft(&soft);
        }
    }
}
