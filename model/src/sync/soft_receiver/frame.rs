//! What the receiver reports.

use super::phase_hypothesis::PhaseHypothesis;
use alloc::vec::Vec;

/// What became of a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Status {
    /// It decoded, and with `fecf` on its CRC is right. With `rs-conv` and `rs` off, decoding only means that
    /// its marker was found.
    Good,
    /// A frame was sent here, but it has too many errors or its place is in doubt.
    Uncorrectable,
    /// The input ended inside it.
    Truncated,
    /// With `fecf` on: it decoded, but its CRC is wrong.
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
    /// How many symbols came before its marker.
    pub position: u64,
    /// Whether its marker came inverted.
    pub inverted: bool,
    /// How many octets the Reed-Solomon decoder corrected, or how many of the frame's an LDPC or turbo one did.
    pub corrected: usize,
    /// What became of it.
    pub status: Status,
    pub lane: PhaseHypothesis,
}

impl Frame {
    /// Whether the codes have accepted it, whatever its FECF says.
    pub fn decodes(&self) -> bool {
        matches!(self.status, Status::Good | Status::WrongFecf)
    }
}
