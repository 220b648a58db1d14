//! Checks each randomizer sequence of period 255 against the Reed-Solomon codes and the sync markers (230.1-G-1
//! annex C).

use anyhow::Result;
use serde::Serialize;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::randomizer::sequence::Sequence;
use spacelink_model::internal::coding::rs;
use spacelink_model::tm::ASM;

const PERIOD: usize = 255;
/// The sync marker of an embedded data stream. It is the second marker of annex C3.
const EMBEDDED_ASM: u32 = 0x352E_F853;

/// One primitive polynomial of degree 8.
#[derive(Serialize)]
pub struct Candidate {
    /// The polynomial in hexadecimal, with the coefficient of x^8 first.
    pub polynomial: String,
    /// The interleaving depths, up to 8, at which the sequence is itself a valid RS(255,223) codeblock.
    pub rs223_depths: Vec<usize>,
    /// The interleaving depths, up to 8, at which the sequence is itself a valid RS(255,239) codeblock.
    pub rs239_depths: Vec<usize>,
    /// The minimum Hamming distance from any 32 consecutive bits of the sequence to each of: the ASM, the
    /// inverted ASM, the embedded marker and the inverted embedded marker.
    pub marker_distances: [u32; 4],
}

/// The 32-bit window that starts at each bit of one period of the sequence.
fn windows(sequence: Sequence) -> impl Iterator<Item = u32> {
    let shift_in = |window: &mut u32, bit| {
        *window = *window << 1 | u32::from(bit);
        Some(*window)
    };
    sequence.bits().scan(0, shift_in).skip(31).take(PERIOD)
}

fn codeblock_depths(sequence: Sequence, code: &TmConfig) -> Vec<usize> {
    let is_codeword = |depth, first| {
        let word: Vec<u8> = sequence.octets().skip(first).step_by(depth).take(PERIOD).collect();
        rs::encoder::codeblock(code, &word[..code.frame_length()]) == word
    };
    (1..=8).filter(|&depth| (0..depth).all(|first| is_codeword(depth, first))).collect()
}

/// Every polynomial of degree 8 whose sequence has the full period.
pub fn candidates() -> Result<Vec<Candidate>> {
    let code = |rs| TmConfig::from_pairs([("rs", rs), ("interleave", "1")]);
    let (rs223, rs239, asm) = (code("223")?, code("239")?, u32::from_be_bytes(ASM));
    let sequences = (0x101..0x200).step_by(2).map(|polynomial| Sequence { polynomial, start: 0xFF });
    let maximal =
        |&sequence: &Sequence| windows(sequence).skip(1).all(|window| window >> 24 != sequence.start);
    let candidate = |sequence: Sequence| Candidate {
        polynomial: format!("{:X}", sequence.polynomial),
        rs223_depths: codeblock_depths(sequence, &rs223),
        rs239_depths: codeblock_depths(sequence, &rs239),
        marker_distances: [asm, !asm, EMBEDDED_ASM, !EMBEDDED_ASM].map(|marker| {
            windows(sequence).map(|window| (window ^ marker).count_ones()).fold(u32::BITS, u32::min)
        }),
    };
    Ok(sequences.filter(maximal).map(candidate).collect())
}
