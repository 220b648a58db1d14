//! Tells the polarity from the soft symbols of bits that are known.
//!
//! The decoded marker is no safe guide: in heavy noise, about one in 10,000 lies in a burst of errors
//! that inverts most of it. Its symbols still show what was sent.

use super::bit_source::BitSource;
use super::phase_hypothesis::Slot;
use crate::coding::conv::encoder::{G1, G2};
use crate::coding::conv::viterbi::Pair;
use alloc::vec::Vec;

/// The bits before a bit that its symbols depend on.
const MEMORY: usize = 6;

fn bits(octets: &[u8], inverted: bool) -> impl Iterator<Item = bool> {
    octets.iter().flat_map(move |octet| (0..8).rev().map(move |bit| ((octet >> bit) & 1 == 1) != inverted))
}

/// The symbols of `count` bits from a slot on, without those that depend on earlier bits.
fn symbols(source: &BitSource, slot: Slot, count: usize) -> Vec<Pair> {
    let mut pairs = Vec::new();
    source.append_pairs(slot.after(MEMORY as i64), count - MEMORY, &mut pairs);
    pairs
}

/// How well each pair of [`symbols`] agrees with the encoding of some bits.
fn agreement(pairs: &[Pair], bits: impl Iterator<Item = bool>) -> impl Iterator<Item = i32> {
    let registers = bits.scan(0_u8, |register, bit| {
        *register = (*register >> 1) | (u8::from(bit) << MEMORY);
        Some(*register)
    });
    registers.skip(MEMORY).zip(pairs).map(|(register, &[first, second])| {
        let sign = |taps: u8| 2 * ((register & taps).count_ones() % 2) as i32 - 1;
        sign(G1) * i32::from(first) + sign(G2) * i32::from(second)
    })
}

/// Whether the marker at a slot is inverted, if its symbols leave no doubt.
pub(super) fn of_marker(source: &BitSource, slot: Slot, marker: &[u8]) -> Option<bool> {
    let pairs = symbols(source, slot, 8 * marker.len());
    let magnitude: i32 = pairs.as_flattened().iter().map(|&symbol| i32::from(symbol).abs()).sum();
    [false, true].into_iter().find(|&inverted| {
        let levels = bits(marker, inverted).scan(false, |level, bit| {
            *level = bit != (*level && source.differential);
            Some(*level)
        });
        let total: i32 = agreement(&pairs, levels).sum();
        // NRZ-M may start from either level.
        5 * if source.differential { total.abs() } else { total } > 3 * magnitude
    })
}

/// Whether the symbols around the start of a codeblock fit better if the carrier reversed there.
/// That leaves the marker right and the codeblock inverted, perhaps with no error in either.
pub(super) fn reverses_at(
    source: &BitSource,
    start: Slot,
    marker: &[u8],
    inverted: bool,
    block: &[u8],
) -> bool {
    let pairs = symbols(source, start.after(-16), 32);
    let seam = |flipped| bits(&marker[marker.len() - 2..], inverted).chain(bits(&block[..2], flipped));
    let steady: i32 = agreement(&pairs, seam(false)).sum();
    // The agreement with a reversal before each pair in turn, to half way through the block's part.
    let mut reversed = -agreement(&pairs, seam(true)).sum::<i32>();
    agreement(&pairs, seam(true)).take(pairs.len() - 8).any(|pair| {
        reversed += 2 * pair;
        reversed > steady
    })
}
