//! Finds the polarity of a convolutionally coded stream from the soft symbols of known bits, such as the sync marker.
//!
//! The decoded marker is not a safe guide. In heavy noise, about one marker in 10,000 lies in a burst of Viterbi
//! errors that inverts most of it. The marker's channel symbols still show what was sent.

use super::bit_source::BitSource;
use super::phase_hypothesis::Slot;
use crate::coding::conv::encoder::{G1, G2};
use crate::coding::conv::viterbi::Pair;
use alloc::vec::Vec;

/// The encoder's memory: the number of earlier bits that the symbols of a bit depend on.
const MEMORY: usize = 6;

fn bits(octets: &[u8], inverted: bool) -> impl Iterator<Item = bool> {
    octets.iter().flat_map(move |octet| (0..8).rev().map(move |bit| ((octet >> bit) & 1 == 1) != inverted))
}

/// The symbol pairs of the `count` bits that start at `slot`. The first `MEMORY` pairs are left out, because they
/// depend on earlier bits.
fn symbols(source: &BitSource, slot: Slot, count: usize) -> Vec<Pair> {
    let mut pairs = Vec::new();
    source.append_pairs(slot.after(MEMORY as i64), count - MEMORY, &mut pairs);
    pairs
}

/// The correlation of each pair from [`symbols`] with the convolutional encoding of `bits`.
fn correlation(pairs: &[Pair], bits: impl Iterator<Item = bool>) -> impl Iterator<Item = i32> {
    let registers = bits.scan(0_u8, |register, bit| {
        *register = (*register >> 1) | (u8::from(bit) << MEMORY);
        Some(*register)
    });
    registers.skip(MEMORY).zip(pairs).map(|(register, &[first, second])| {
        let sign = |taps: u8| 2 * ((register & taps).count_ones() % 2) as i32 - 1;
        sign(G1) * i32::from(first) + sign(G2) * i32::from(second)
    })
}

/// Whether the marker at `slot` is inverted, or `None` if its symbols do not clearly match either polarity.
pub(super) fn of_marker(source: &BitSource, slot: Slot, marker: &[u8]) -> Option<bool> {
    let pairs = symbols(source, slot, 8 * marker.len());
    let magnitude: i32 = pairs.as_flattened().iter().map(|&symbol| i32::from(symbol).abs()).sum();
    [false, true].into_iter().find(|&inverted| {
        let levels = bits(marker, inverted).scan(false, |level, bit| {
            *level = bit != (*level && source.differential);
            Some(*level)
        });
        let total: i32 = correlation(&pairs, levels).sum();
        // NRZ-M may start from either level.
        5 * if source.differential { total.abs() } else { total } > 3 * magnitude
    })
}

/// Whether the symbols around the start of a codeblock fit better if the carrier phase reversed there. Such a
/// reversal leaves the marker right and the codeblock inverted, perhaps with no error in either.
pub(super) fn reverses_at(
    source: &BitSource,
    start: Slot,
    marker: &[u8],
    inverted: bool,
    block: &[u8],
) -> bool {
    let pairs = symbols(source, start.after(-16), 32);
    let boundary_bits =
        |flipped| bits(&marker[marker.len() - 2..], inverted).chain(bits(&block[..2], flipped));
    let steady: i32 = correlation(&pairs, boundary_bits(false)).sum();
    // Compute the correlation for a reversal before each pair in turn, up to the end of the codeblock's first octet.
    let mut reversed = -correlation(&pairs, boundary_bits(true)).sum::<i32>();
    correlation(&pairs, boundary_bits(true)).take(pairs.len() - 8).any(|pair| {
        reversed += 2 * pair;
        reversed > steady
    })
}
