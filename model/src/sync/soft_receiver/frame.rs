//! The frames that the receiver outputs, and their status.

use super::phase_hypothesis::PhaseHypothesis;
use alloc::vec::Vec;

/// The result of decoding a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// The frame decoded, and its CRC is right if `fecf` is on. With `rs-conv` and `rs` off, "decoded" means only
    /// that the frame's sync marker was found.
    Good,
    /// A frame was sent here, but it has too many errors or its position is uncertain.
    Uncorrectable,
    /// The input ended inside the frame.
    Truncated,
    /// The frame decoded, but its CRC is wrong. This status occurs only with `fecf` on.
    WrongFecf,
}

impl Status {
    /// The name in `jsonl` output.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Good => "ok",
            Self::Uncorrectable => "uncorrectable",
            Self::Truncated => "truncated",
            Self::WrongFecf => "fecf",
        }
    }
}

/// One frame of the downlink.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The transfer frame. It is empty unless the status is [`Status::Good`].
    pub data: Vec<u8>,
    /// The number of symbols in the stream before the frame's sync marker.
    pub position: u64,
    /// Whether the frame's sync marker was received inverted.
    pub inverted: bool,
    /// The number of octets corrected: in the whole codeblock for Reed-Solomon, or in the frame for an LDPC or turbo
    /// code.
    pub corrected: usize,
    /// The result of decoding the frame.
    pub status: Status,
    /// The hypothesis about the phase of the symbols under which the frame was found.
    pub(crate) hypothesis: PhaseHypothesis,
}

impl Frame {
    pub(crate) fn found(position: u64, inverted: bool) -> Self {
        let (status, hypothesis) = (Status::Uncorrectable, PhaseHypothesis::default());
        Self { data: Vec::new(), position, inverted, corrected: 0, status, hypothesis }
    }

    pub(crate) fn hypothesis(&self) -> PhaseHypothesis {
        self.hypothesis
    }

    /// Whether the channel decoders accepted the frame, even if its FECF is wrong.
    pub(crate) fn decodes(&self) -> bool {
        matches!(self.status, Status::Good | Status::WrongFecf)
    }
}
