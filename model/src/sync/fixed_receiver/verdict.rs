//! Decodes a codeblock, and decides whether its frame is given.

use super::deframer::Doubts;
use crate::coding::rs::decoder::Decoder;
use crate::config::{Rs, TmConfig};
use crate::datalink::fecf::has_fecf;
use alloc::vec::Vec;

/// What became of a codeblock, with its code on the port `verdict`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// The frame was given.
    Good,
    /// A codeword has too many errors.
    Uncorrectable,
    /// The codeblock decodes, but the markers leave its position or its polarity in doubt.
    Doubtful,
    /// The frame's FECF is wrong.
    WrongFecf,
}

/// A codeblock's verdict, and its frame.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Judged {
    /// What became of the codeblock.
    pub verdict: Verdict,
    /// The number of octets that were corrected. It is 0 unless the verdict is [`Verdict::Good`].
    pub corrections: usize,
    /// The frame. It is empty unless the verdict is [`Verdict::Good`].
    pub frame: Vec<u8>,
}

/// The number of symbols at each end of each codeword that must need no correction if the markers leave a doubt. They
/// are at least four octets of the codeblock.
pub fn guarded_rows(config: &TmConfig) -> usize {
    4_usize.div_ceil(config.interleave())
}

/// The number of codeblocks that the buffer of the compact Reed-Solomon decoder holds.
pub fn buffer_slots(config: &TmConfig) -> usize {
    match config.interleave() {
        _ if config.rs() == Rs::Off => 2,
        1 | 2 => 8,
        _ => 4,
    }
}

/// Judges a derandomized codeblock. `decoder` is `None` on a link without the Reed-Solomon code.
pub(super) fn judge(config: &TmConfig, decoder: Option<&Decoder>, received: &[u8], doubts: Doubts) -> Judged {
    let mut octets = received.to_vec();
    let counts = decoder.map_or(Some([0; 8]), |decoder| decoder.decode(&mut octets));
    let guarded = if decoder.is_some() { guarded_rows(config) * config.interleave() } else { 0 };
    let corrections = counts.unwrap_or_default().iter().sum();
    let is_doubtful = doubts.is_refused
        || doubts.too_many_corrections.is_some_and(|too_many| corrections >= too_many)
        || (doubts.needs_clean_start && !octets.starts_with(&received[..guarded]))
        || (doubts.needs_clean_end && !octets.ends_with(&received[received.len() - guarded..]));
    octets.truncate(config.frame_length());
    let verdict = match counts {
        None => Verdict::Uncorrectable,
        _ if is_doubtful => Verdict::Doubtful,
        _ if config.fecf() && !has_fecf(&octets) => Verdict::WrongFecf,
        _ => Verdict::Good,
    };
    match verdict {
        Verdict::Good => Judged { verdict, corrections, frame: octets },
        _ => Judged { verdict, corrections: 0, frame: Vec::new() },
    }
}
