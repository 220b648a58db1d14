//! The AVX2 version of the Viterbi kernel: the 64 metrics of a block fill two registers.

#![allow(unsafe_code)]

use super::trellis::{BATCH, BRANCHES, Costs, Decisions, Metrics, STRIDE};
use core::arch::x86_64::*;
use core::mem::transmute;

#[target_feature(enable = "avx2")]
pub(super) fn forward(costs: &[Costs], decisions: &mut [Decisions]) -> [Metrics; BATCH] {
    let strides = decisions.len() / STRIDE;
    let costs = costs.as_chunks::<STRIDE>().0;
    // SAFETY: any 32 octets are a valid vector.
    let straight: __m256i = unsafe { transmute(BRANCHES) };
    let crossed = _mm256_xor_si256(straight, _mm256_set1_epi8(3));
    let mut metrics = [[_mm256_setzero_si256(); 2]; BATCH];
    for (stride, decisions) in decisions.as_chunks_mut::<STRIDE>().0.iter_mut().enumerate() {
        let costs: [&[Costs; STRIDE]; BATCH] = core::array::from_fn(|block| &costs[block * strides + stride]);
        for (step, words) in decisions.iter_mut().enumerate() {
            for block in 0..BATCH {
                let all = _mm256_set1_epi32(i32::from_le_bytes(costs[block][step]));
                let (same, other) = (_mm256_shuffle_epi8(all, straight), _mm256_shuffle_epi8(all, crossed));
                let [low, high] = metrics[block];
                let (even, even_choice) = select(_mm256_adds_epu8(low, same), _mm256_adds_epu8(high, other));
                let (odd, odd_choice) = select(_mm256_adds_epu8(low, other), _mm256_adds_epu8(high, same));
                words[block] = !(u64::from(even_choice) | (u64::from(odd_choice) << 32));
                let (a, b) = (_mm256_unpacklo_epi8(even, odd), _mm256_unpackhi_epi8(even, odd));
                metrics[block] =
                    [_mm256_permute2x128_si256::<0x20>(a, b), _mm256_permute2x128_si256::<0x31>(a, b)];
            }
        }
        for [low, high] in &mut metrics {
            let least = _mm256_broadcastb_epi8(least(_mm256_min_epu8(*low, *high)));
            (*low, *high) = (_mm256_sub_epi8(*low, least), _mm256_sub_epi8(*high, least));
        }
    }
    // SAFETY: any vectors are valid octets.
    unsafe { transmute(metrics) }
}

/// The minimum of the two path metrics in each lane, and a mask with a one for each lane where `from_low` is the
/// minimum.
#[target_feature(enable = "avx2")]
fn select(from_low: __m256i, from_high: __m256i) -> (__m256i, u32) {
    let least = _mm256_min_epu8(from_low, from_high);
    (least, _mm256_movemask_epi8(_mm256_cmpeq_epi8(least, from_low)) as u32)
}

/// The minimum of the 32 octets, in the first octet of the result.
#[target_feature(enable = "avx2")]
#[inline]
pub(super) fn least(octets: __m256i) -> __m128i {
    let half = _mm_min_epu8(_mm256_castsi256_si128(octets), _mm256_extracti128_si256::<1>(octets));
    _mm_minpos_epu16(_mm_min_epu8(half, _mm_srli_epi16::<8>(half)))
}
