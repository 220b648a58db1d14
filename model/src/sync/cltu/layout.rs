//! The parts of a CLTU (231.0-B-3 5.2), and what a receiver reports about one.

use crate::config::{Code, Tail, TcConfig};
use alloc::vec::Vec;

/// The octet that completes the last codeword (3.4.2, 4.4.2).
pub const FILL: u8 = 0x55;

/// The sequence that opens a CLTU.
pub fn start_sequence(config: &TcConfig) -> &'static [u8] {
    match config.code() {
        Code::Bch => &[0xEB, 0x90],
        _ => &[0x03, 0x47, 0x76, 0xC7, 0x27, 0x28, 0x95, 0xB0],
    }
}

/// The sequence that closes a CLTU. It is empty when the link has none.
pub fn tail_sequence(config: &TcConfig) -> &'static [u8] {
    const BCH_1995: [u8; 8] = 0xC5C5_C5C5_C5C5_C579_u64.to_be_bytes();
    const LDPC_2017: [u8; 16] = 0x5555_5556_AAAA_AAAA_5555_5555_5555_5555_u128.to_be_bytes();
    const LDPC_2026: [u8; 16] = 0x63A1_ED72_C6AC_79E2_5555_5555_5555_5555_u128.to_be_bytes();
    // A BCH tail is as long as a codeword, so with shortened codewords its leading octets are dropped.
    let dropped = 8 - config.codeword_bits() / 8;
    match config.tail() {
        Tail::Y1995 => &BCH_1995[dropped..],
        Tail::Y1987 => &[0x55; 8][dropped..],
        Tail::Off => &[],
        Tail::Y2017 => &LDPC_2017,
        Tail::Y2026 => &LDPC_2026,
    }
}

/// Why a CLTU ended. The numbers are those of the cores' `end_reason` port.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum End {
    /// The tail sequence was received.
    Tail = 0,
    /// A codeword did not decode (event E4). A damaged BCH tail ends a CLTU this way.
    Rejected = 1,
    /// The channel was deactivated (event E2), or the input ended.
    Inactive = 2,
    /// A valid codeword arrived after the last one that `max-cltu-length` allows.
    TooLong = 3,
    /// A hardware core could not keep up with its source, or its consumer stalled. The model never gives this reason.
    Overrun = 4,
}

impl End {
    /// Every reason, in the order of their numbers.
    pub const ALL: &[Self] = &[Self::Tail, Self::Rejected, Self::Inactive, Self::TooLong, Self::Overrun];

    /// The name in `jsonl` output and in vector files.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Tail => "tail",
            Self::Rejected => "rejected",
            Self::Inactive => "inactive",
            Self::TooLong => "too_long",
            Self::Overrun => "overrun",
        }
    }
}

/// A received CLTU: everything that was decoded after one start sequence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Cltu {
    /// The data of every accepted codeword, derandomized, fill included. It may be empty.
    pub data: Vec<u8>,
    /// How many symbols came before the start sequence.
    pub position: u64,
    /// Whether the start sequence was received inverted.
    pub inverted: bool,
    /// How many of the accepted codewords needed correction.
    pub corrected: usize,
    /// Why the CLTU ended.
    pub end: End,
}

impl Cltu {
    pub(super) fn closed(mut self, end: End, derandomize: bool) -> Self {
        if derandomize {
            crate::coding::randomizer::tc::apply(&mut self.data);
        }
        Self { end, ..self }
    }

    /// A CLTU whose start sequence has just been found.
    pub(crate) fn opened(position: u64, inverted: bool) -> Self {
        Self { data: Vec::new(), position, inverted, corrected: 0, end: End::Inactive }
    }
}
