//! The receiving end of the downlink: channel symbols to frames.

use super::bit_source::BitSource;
use super::examiner::Flow;
use super::gain;
use super::synchronizer::Synchronizer;
use crate::config::TmConfig;
use alloc::vec::Vec;

/// Symbols that are taken in before frames are looked for, which bounds the memory used.
const PIECE: usize = 1 << 18;

/// What became of a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// It decoded. Without a Reed-Solomon code, that only means that its marker was found.
    Good,
    /// A frame was sent here, but it has too many errors or its place is in doubt.
    Uncorrectable,
    /// The input ended inside it.
    Truncated,
}

impl Status {
    /// The name in `jsonl` output.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Good => "ok",
            Self::Uncorrectable => "uncorrectable",
            Self::Truncated => "truncated",
        }
    }
}

/// One frame of the downlink.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The transfer frame. It is empty unless the status is [`Status::Good`].
    pub data: Vec<u8>,
    /// How many symbols came before its marker.
    pub position: u64,
    /// Whether its marker came inverted.
    pub inverted: bool,
    /// How many octets the Reed-Solomon decoder corrected.
    pub corrected: usize,
    /// What became of it.
    pub status: Status,
}

impl Frame {
    pub(super) fn new(data: Vec<u8>, inverted: bool, corrected: usize, status: Status) -> Self {
        Self { data, position: 0, inverted, corrected, status }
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
    source: BitSource,
    synchronizer: Synchronizer,
    /// Real symbols that wait for enough others to set their gain.
    reals: Vec<f32>,
}

impl Receiver {
    /// A receiver that has seen nothing.
    pub fn new(config: &TmConfig) -> Self {
        Self { source: BitSource::new(config), synchronizer: Synchronizer::new(config), reals: Vec::new() }
    }

    /// Takes soft symbols of any amplitude.
    pub fn push_soft(&mut self, symbols: &[i8], out: &mut Vec<Frame>) {
        self.quantize(self.reals.len());
        for piece in symbols.chunks(PIECE) {
            self.source.push_soft(piece);
            self.synchronizer.run(&mut self.source, Flow::Running, out);
        }
    }

    /// Takes real soft symbols of any amplitude.
    pub fn push_real(&mut self, symbols: &[f32], out: &mut Vec<Frame>) {
        for piece in symbols.chunks(PIECE) {
            self.reals.extend(piece);
            self.quantize(self.reals.len() / gain::SPAN * gain::SPAN);
            self.synchronizer.run(&mut self.source, Flow::Running, out);
        }
    }

    /// Takes hard symbols, eight to an octet.
    pub fn push_octets(&mut self, octets: &[u8], out: &mut Vec<Frame>) {
        self.quantize(self.reals.len());
        for piece in octets.chunks(PIECE / 8) {
            self.source.push_octets(piece);
            self.synchronizer.run(&mut self.source, Flow::Running, out);
        }
    }

    /// Says that a live source has paused. The Viterbi decoder otherwise works up to 4,400 bits
    /// behind its input; this gives the frames among those that are complete.
    pub fn pause(&mut self, out: &mut Vec<Frame>) {
        self.quantize(self.reals.len());
        self.synchronizer.run(&mut self.source, Flow::Paused, out);
    }

    /// Ends the stream, and gives its last frames.
    pub fn finish(mut self, out: &mut Vec<Frame>) {
        self.quantize(self.reals.len());
        self.synchronizer.run(&mut self.source, Flow::Ended, out);
    }

    fn quantize(&mut self, count: usize) {
        if count > 0 {
            let soft: Vec<i8> = self.reals[..count].chunks(gain::SPAN).flat_map(gain::quantize).collect();
            self.reals.drain(..count);
            self.source.push_soft(&soft);
        }
    }
}
