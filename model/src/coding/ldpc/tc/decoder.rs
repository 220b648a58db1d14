//! Layered, self-corrected min-sum decoding in fixed point, matching the hardware decoder bit for bit.
//!
//! Channel values (the quantized LLRs) and messages have five bits of magnitude. A bit's total (its posterior
//! LLR) is its channel value plus at most five messages, so it fits in nine bits and never saturates. A
//! bit-to-check message is erased if its sign has changed since the last iteration (Savin's self-correction).
//! This method needs no scaling factor, and on these short codes it does better than floating-point sum-product
//! decoding.
//!
//! Decoding has converged, and stops, after an iteration in which every parity check was satisfied, no total
//! changed sign and no total was zero. The last condition keeps erased (all-zero) input from passing as a
//! codeword.

use super::Ldpc;
use alloc::vec;
use alloc::vec::Vec;
use core::array::from_fn;

/// The largest magnitude of a channel value or a message.
pub const LIMIT: i8 = 31;

/// Converts a soft symbol to a channel value: divides by 4, rounds halves away from zero, and saturates at `LIMIT`.
pub fn quantize(symbol: i8) -> i8 {
    symbol.signum() * ((symbol.unsigned_abs() + 2) / 4).min(LIMIT as u8) as i8
}

/// The result of decoding a codeword.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Decoded {
    /// The information bits. After a failure, these are the hard decisions of the last iteration.
    pub information: Vec<u8>,
    /// Whether a codeword was found.
    pub success: bool,
    /// The iterations used. A word without errors takes one.
    pub iterations: usize,
}

/// Calls `iterate` until it reports convergence, at most `limit` times. Returns whether decoding converged, and
/// the number of iterations used.
fn until_converged(limit: usize, mut iterate: impl FnMut() -> bool) -> (bool, usize) {
    (1..=limit).find(|_| iterate()).map_or((false, limit), |iterations| (true, iterations))
}

fn decoded(code: &Ldpc, (success, iterations): (bool, usize), total: impl Fn(usize) -> i16) -> Decoded {
    let octet =
        |index: usize| (0..8).fold(0, |octet, bit| (octet << 1) | u8::from(total(8 * index + bit) >= 0));
    Decoded { information: (0..code.length() / 16).map(octet).collect(), success, iterations }
}

/// The reference decoder, which processes one parity check at a time. [`decode`] gives the same result faster.
pub fn decode_plainly(code: &Ldpc, values: &[i8], limit: usize) -> Decoded {
    decode_watched(code, values, limit, |_, _| {})
}

/// Decodes like [`decode_plainly`], and calls `watch` after each iteration with two flags: whether every parity
/// check was satisfied, and whether every total kept its sign and was non-zero.
pub fn decode_watched(
    code: &Ldpc,
    values: &[i8],
    limit: usize,
    mut watch: impl FnMut(bool, bool),
) -> Decoded {
    let size = code.circulant;
    let spacing = size / code.group;
    let mut totals: Vec<i16> =
        (0..code.length()).map(|bit| values.get(bit).map_or(0, |&value| value.into())).collect();
    let (mut from_check, mut to_check) = (vec![[0_i16; 8]; 4 * size], vec![[0_i16; 8]; 4 * size]);
    let verdict = until_converged(limit, || {
        let (mut holds, mut steady) = (true, true);
        for (check, (from_check, to_check)) in from_check.iter_mut().zip(&mut to_check).enumerate() {
            let row = check % code.group * spacing + check % size / code.group;
            let bits = code.edges(check / size).map(|(column, shift)| column * size + (row + shift) % size);
            let extrinsic: [i16; 8] = from_fn(|edge| totals[bits[edge]] - from_check[edge]);
            holds &= bits.iter().filter(|&&bit| totals[bit] < 0).count() % 2 == 0;
            for (sent, new) in to_check.iter_mut().zip(extrinsic) {
                *sent = if *sent != 0 && (*sent < 0) != (new < 0) { 0 } else { new };
            }
            for edge in 0..8 {
                let others = || (0..8).filter(|&other| other != edge).map(|other| to_check[other]);
                let size = others().map(i16::abs).fold(LIMIT.into(), i16::min);
                from_check[edge] =
                    if others().filter(|&sent| sent < 0).count() % 2 == 1 { -size } else { size };
                let total = extrinsic[edge] + from_check[edge];
                steady &= total != 0 && (total < 0) == (totals[bits[edge]] < 0);
                totals[bits[edge]] = total;
            }
        }
        watch(holds, steady);
        holds && steady
    });
    decoded(code, verdict, |bit| totals[bit])
}

/// Decodes channel values in at most `limit` iterations. If `values` is too short, the missing values count as zero.
pub fn decode(code: &Ldpc, values: &[i8], limit: usize) -> Decoded {
    match code.group {
        8 => decode_in_groups::<8>(code, values, limit),
        _ => decode_in_groups::<4>(code, values, limit),
    }
}

/// Processes a group of `G` parity checks at once, in arrays that the compiler vectorizes.
fn decode_in_groups<const G: usize>(code: &Ldpc, values: &[i8], limit: usize) -> Decoded {
    let (size, spacing) = (code.circulant, code.circulant / G);
    let (size_log2, spacing_log2) = (size.ilog2(), spacing.ilog2());
    // Finds the word of `totals`, and the SIMD lane in it, that hold a bit. Each word stores its lanes twice, so
    // any rotation of the word is a contiguous slice.
    let place = |column: usize, index: usize| {
        (column * spacing + (index & (spacing - 1)), (index >> spacing_log2) % G)
    };
    let mut totals = [[[0_i16; G]; 2]; 64];
    for (bit, &value) in values.iter().enumerate().take(code.length()) {
        let (word, lane) = place(bit >> size_log2, bit);
        (totals[word][0][lane], totals[word][1][lane]) = (value.into(), value.into());
    }
    let layers: [_; 4] = from_fn(|layer| code.edges(layer));
    let mut messages = vec![[[[0_i16; G]; 2]; 8]; 4 * spacing];
    let verdict = until_converged(limit, || {
        let mut unconverged = [0_i16; G];
        for (group, messages) in messages.iter_mut().enumerate() {
            let places = layers[group >> spacing_log2]
                .map(|(column, shift)| place(column, (group & (spacing - 1)) + shift));
            let mut words = places.map(|(word, lane)| rotated(&totals[word], lane));
            update_checks(&mut words, messages, &mut unconverged);
            for ((word, lane), new) in places.into_iter().zip(words) {
                totals[word] = [rotated(&[new; 2], G - lane); 2];
            }
        }
        unconverged.iter().all(|&flags| flags >= 0)
    });
    decoded(code, verdict, |bit| {
        let (word, lane) = place(bit >> size_log2, bit);
        totals[word][0][lane]
    })
}

#[inline(always)]
fn rotated<const G: usize>(twice: &[[i16; G]; 2], by: usize) -> [i16; G] {
    twice.as_flattened()[by..].first_chunk().copied().unwrap_or([0; G])
}

/// Updates one parity check in each SIMD lane. Sets the lane's sign bit in `unconverged` if the check is not
/// satisfied, or if a total changes sign or becomes zero.
#[inline(never)]
fn update_checks<const G: usize>(
    totals: &mut [[i16; G]; 8],
    messages: &mut [[[i16; G]; 2]; 8],
    unconverged: &mut [i16; G],
) {
    for lane in 0..G {
        let (mut least, mut second, mut signs, mut parity) = (i16::from(LIMIT), i16::from(LIMIT), 0, 0);
        let (mut extrinsic, mut sizes) = ([0; 8], [0; 8]);
        for (edge, [from_check, to_check]) in messages.iter_mut().enumerate() {
            let new = totals[edge][lane] - from_check[lane];
            let erased = (to_check[lane] != 0) & ((to_check[lane] ^ new) < 0);
            to_check[lane] = if erased { 0 } else { new };
            (extrinsic[edge], sizes[edge]) = (new, to_check[lane].abs());
            (least, second) = (least.min(sizes[edge]), second.min(least.max(sizes[edge])));
            (signs, parity) = (signs ^ new, parity ^ totals[edge][lane]);
        }
        for (edge, [from_check, _]) in messages.iter_mut().enumerate() {
            let size = if sizes[edge] == least { second } else { least };
            from_check[lane] = if (signs ^ extrinsic[edge]) < 0 { -size } else { size };
            let total = extrinsic[edge] + from_check[lane];
            unconverged[lane] |= parity | (total ^ totals[edge][lane]) | -i16::from(total == 0);
            totals[edge][lane] = total;
        }
    }
}
