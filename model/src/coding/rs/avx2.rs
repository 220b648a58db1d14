//! The AVX2 kernels of the Reed-Solomon code. They give the same results as `table` and `errors`.
#![allow(unsafe_code)]

use super::errors::{MAX_ERRORS, b};
use super::field::{divide, multiply};
use super::table::Row;
use alloc::boxed::Box;
use core::arch::x86_64::*;

#[inline]
#[target_feature(enable = "avx2")]
fn load(octets: &[u8; 32]) -> __m256i {
    // SAFETY: the array has 32 octets, and the load needs no alignment.
    unsafe { _mm256_loadu_si256(octets.as_ptr().cast()) }
}

#[inline]
#[target_feature(enable = "avx2")]
fn load_half(octets: &[u8; 16]) -> __m128i {
    // SAFETY: the array has 16 octets, and the load needs no alignment.
    unsafe { _mm_loadu_si128(octets.as_ptr().cast()) }
}

#[inline(always)]
fn octets(vector: __m256i) -> [u8; 32] {
    // SAFETY: both types have 32 octets, and every bit pattern is valid in both.
    unsafe { core::mem::transmute(vector) }
}

/// The offset of piece number `piece`, when a group of eight symbols of each codeword is read in pieces of 16 octets.
/// The last piece ends with the group, so it may overlap the one before.
const fn piece_offset(depth: usize, piece: usize) -> usize {
    if 16 * piece + 16 > 8 * depth { (8 * depth).saturating_sub(16) } else { 16 * piece }
}

/// For each codeword and each piece of a group, the shuffle that moves the codeword's symbols to the first 8 lanes.
const fn gathers<const DEPTH: usize>() -> [[[u8; 16]; 4]; DEPTH] {
    let (mut shuffles, mut at) = ([[[0x80; 16]; 4]; DEPTH], 0);
    while at < 8 * DEPTH {
        shuffles[at % DEPTH][at / 16][at / DEPTH] = (at - piece_offset(DEPTH, at / 16)) as u8;
        at += 1;
    }
    shuffles
}

/// Divides interleaved codewords by the generator polynomial. Each group holds the next eight symbols of each codeword.
#[target_feature(enable = "avx2")]
pub(super) fn remainders<'a, const DEPTH: usize>(
    tables: &[[Row; 256]; 8],
    groups: impl Iterator<Item = &'a [[u8; DEPTH]; 8]>,
) -> [[u8; 32]; 8] {
    let (mut remainders, gathers) = ([_mm256_setzero_si256(); DEPTH], const { &gathers::<DEPTH>() });
    for group in groups {
        let (group, mut offsets) = (group.as_flattened(), [[0_u16; 8]; DEPTH]);
        for codeword in 0..DEPTH {
            let mut sums = _mm256_castsi256_si128(remainders[codeword]);
            for piece in 0..DEPTH.div_ceil(2) {
                let symbols = match group[piece_offset(DEPTH, piece)..].first_chunk() {
                    Some(piece) => load_half(piece),
                    None => _mm_cvtsi64_si128(group.first_chunk().copied().map_or(0, i64::from_le_bytes)),
                };
                sums = _mm_xor_si128(sums, _mm_shuffle_epi8(symbols, load_half(&gathers[codeword][piece])));
            }
            let rows = _mm_slli_epi16::<5>(_mm_cvtepu8_epi16(sums));
            // SAFETY: the array has 16 octets, and the store needs no alignment.
            unsafe { _mm_storeu_si128(offsets[codeword].as_mut_ptr().cast(), rows) };
        }
        for (remainder, offsets) in remainders.iter_mut().zip(&offsets) {
            let moved = _mm256_permute4x64_epi64::<0b11_10_01>(*remainder);
            *remainder = _mm256_blend_epi32::<0xC0>(moved, _mm256_setzero_si256());
            for (table, offset) in tables.iter().zip(offsets) {
                // The volatile read keeps the offset a plain load, which is faster than an extraction from the vector.
                // SAFETY: the offset is 32 times an octet, and the table has 256 aligned rows of 32 octets.
                let row = unsafe {
                    _mm256_load_si256(table.as_ptr().byte_add(core::ptr::read_volatile(offset).into()).cast())
                };
                *remainder = _mm256_xor_si256(*remainder, row);
            }
        }
    }
    core::array::from_fn(|codeword| remainders.get(codeword).copied().map_or([0; 32], octets))
}

/// The low and the high nibbles of 32 field elements.
type Nibbles = [__m256i; 2];

#[inline]
#[target_feature(enable = "avx2")]
fn nibbles(elements: __m256i) -> Nibbles {
    let mask = _mm256_set1_epi8(0xF);
    [_mm256_and_si256(elements, mask), _mm256_and_si256(_mm256_srli_epi16::<4>(elements), mask)]
}

/// Finds the errors of a word without erasures. A polynomial is one vector, with the coefficient of z^i in lane i.
#[derive(Clone, Debug)]
pub(super) struct ErrorFinder {
    /// For each factor, its products with the 16 values of a low nibble, and with those of a high nibble.
    products: Box<[[[u8; 16]; 2]; 256]>,
    /// `powers[k]` holds the low and the high nibbles of b^(-i k) for each i, in eight vectors.
    powers: Box<[[[[u8; 32]; 2]; 8]; MAX_ERRORS + 1]>,
}

impl ErrorFinder {
    pub fn new() -> Self {
        use core::array::from_fn;
        let product =
            |factor: usize, half: usize, nibble: usize| multiply(factor as u8, (nibble << (4 * half)) as u8);
        let power = |degree: usize, i: usize, half: usize| (b(degree * (255 - i)) >> (4 * half)) & 0xF;
        Self {
            products: Box::new(from_fn(|factor| {
                from_fn(|half| from_fn(|nibble| product(factor, half, nibble)))
            })),
            powers: Box::new(from_fn(|degree| {
                from_fn(|vector| from_fn(|half| from_fn(|lane| power(degree, 32 * vector + lane, half))))
            })),
        }
    }

    /// Returns `sum` plus the product of `factor` with each element.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn add_product(&self, sum: __m256i, factor: u8, [low, high]: Nibbles) -> __m256i {
        let [of_low, of_high] = &self.products[usize::from(factor)];
        let of_low = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(load_half(of_low)), low);
        let of_high = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(load_half(of_high)), high);
        _mm256_xor_si256(sum, _mm256_xor_si256(of_low, of_high))
    }

    /// Evaluates some terms of a polynomial at each b^-i.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn evaluate(&self, polynomial: &[u8; 32], degrees: impl Iterator<Item = usize>) -> [__m256i; 8] {
        let mut values = [_mm256_setzero_si256(); 8];
        for degree in degrees {
            for (value, [low, high]) in values.iter_mut().zip(&self.powers[degree]) {
                *value = self.add_product(*value, polynomial[degree], [load(low), load(high)]);
            }
        }
        values
    }

    /// The Berlekamp-Massey algorithm. Returns the error locator and its length.
    ///
    /// Each polynomial is kept together with its product with the syndromes. That product is moved down by one lane in
    /// each step, so that the next discrepancy is always in lane 0 and needs no sum.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn locator(&self, syndromes: &[u8; 32], checks: usize) -> ([u8; 32], usize) {
        let up = |lanes| _mm256_alignr_epi8::<15>(lanes, _mm256_permute2x128_si256::<0x08>(lanes, lanes));
        let down = |lanes| _mm256_alignr_epi8::<1>(_mm256_permute2x128_si256::<0x81>(lanes, lanes), lanes);
        let (mut locator, mut product) = (_mm256_setr_epi64x(1, 0, 0, 0), load(syndromes));
        let (mut previous, mut previous_product) = (up(locator), nibbles(up(product)));
        let (mut length, mut previous_discrepancy) = (0, 1);
        for step in 0..checks {
            let discrepancy = _mm256_cvtsi256_si32(product) as u8;
            let (scale, before) = (divide(discrepancy, previous_discrepancy), (locator, product));
            locator = self.add_product(locator, scale, nibbles(previous));
            product = down(self.add_product(product, scale, previous_product));
            if discrepancy != 0 && 2 * length <= step {
                (previous, previous_product) = (before.0, nibbles(before.1));
                (length, previous_discrepancy) = (step + 1 - length, discrepancy);
            }
            previous = up(previous);
        }
        (octets(locator), length)
    }

    /// Does what [`super::errors::errors`] does for a word without erasures. Only the first `checks` syndromes count.
    #[target_feature(enable = "avx2,bmi2")]
    pub fn errors(
        &self,
        syndromes: &[u8; 32],
        checks: usize,
        length: usize,
        mut found: impl FnMut(usize, u8),
    ) -> Option<usize> {
        let (locator, count) = self.locator(syndromes, checks);
        if 2 * count > checks {
            return None;
        }
        // The locator is zero where its even and its odd terms are equal. The odd terms are z times its derivative.
        let even = self.evaluate(&locator, (0..count + 1).step_by(2));
        let odd = self.evaluate(&locator, (1..count + 1).step_by(2));
        let (mut roots, mut root_count) = ([0; 32], 0);
        for vector in 0..8 {
            let mut lanes = _mm256_movemask_epi8(_mm256_cmpeq_epi8(even[vector], odd[vector])) as u32;
            while lanes != 0 {
                let degree = 32 * vector + lanes.trailing_zeros() as usize;
                // The virtual fill is not sent and so cannot hold an error.
                roots[root_count % 32] = degree;
                (root_count, lanes) = (root_count + usize::from(degree < length), lanes & (lanes - 1));
            }
        }
        if root_count != count {
            return None;
        }
        let (mut evaluator, mut padded) = (_mm256_setzero_si256(), [0; 32 + MAX_ERRORS]);
        padded[MAX_ERRORS..].copy_from_slice(syndromes);
        for (degree, &coefficient) in locator[..count].iter().enumerate() {
            let moved = load(padded[MAX_ERRORS - degree..].first_chunk()?);
            evaluator = self.add_product(evaluator, coefficient, nibbles(moved));
        }
        let (numerators, denominators) =
            (self.evaluate(&octets(evaluator), 0..count).map(octets), odd.map(octets));
        let (numerators, denominators) = (numerators.as_flattened(), denominators.as_flattened());
        let (first_root, mut changed) = (128 - checks / 2, 0);
        for &degree in roots[..count].iter().filter(|&&degree| numerators[degree] != 0) {
            found(
                degree,
                multiply(b(degree * (255 - first_root)), divide(numerators[degree], denominators[degree])),
            );
            changed += 1;
        }
        Some(changed)
    }
}
