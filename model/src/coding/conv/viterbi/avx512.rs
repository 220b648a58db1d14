//! The AVX-512 version of the Viterbi kernel: the 64 metrics of a block fill one register.
//!
//! Lane `j + 32 b` holds state `2 j + b`, so a comparison's mask is the word of decisions.

#![allow(unsafe_code)]

use super::trellis::{BATCH, BRANCHES, Costs, Decisions, Metrics, STRIDE};
use core::arch::x86_64::*;
use core::mem::transmute;

const fn lane_of(state: usize) -> usize {
    state / 2 + 32 * (state % 2)
}

fn vector(lane: impl Fn(usize) -> usize) -> __m512i {
    // SAFETY: any 64 octets are a valid vector.
    unsafe { transmute::<[u8; 64], _>(core::array::from_fn(|index| lane(index) as u8)) }
}

#[target_feature(enable = "avx512bw,avx512vbmi")]
pub(super) fn forward(costs: &[Costs], decisions: &mut [Decisions]) -> [Metrics; BATCH] {
    let strides = decisions.len() / STRIDE;
    let costs = costs.as_chunks::<STRIDE>().0;
    let (low, high) = (vector(|lane| lane_of(lane % 32)), vector(|lane| lane_of(lane % 32 + 32)));
    let straight = vector(|lane| usize::from(BRANCHES[lane % 32]) ^ (3 * (lane / 32)));
    let crossed = _mm512_xor_si512(straight, _mm512_set1_epi8(3));
    let mut metrics = [_mm512_setzero_si512(); BATCH];
    for (stride, decisions) in decisions.as_chunks_mut::<STRIDE>().0.iter_mut().enumerate() {
        let costs: [&[Costs; STRIDE]; BATCH] = core::array::from_fn(|block| &costs[block * strides + stride]);
        for (step, words) in decisions.iter_mut().enumerate() {
            for block in 0..BATCH {
                let all = _mm512_set1_epi32(i32::from_le_bytes(costs[block][step]));
                let path = |from, symbols| {
                    _mm512_adds_epu8(
                        _mm512_permutexvar_epi8(from, metrics[block]),
                        _mm512_shuffle_epi8(all, symbols),
                    )
                };
                let (from_low, from_high) = (path(low, straight), path(high, crossed));
                words[block] = _mm512_cmplt_epu8_mask(from_high, from_low);
                metrics[block] = _mm512_min_epu8(from_low, from_high);
            }
        }
        for metrics in &mut metrics {
            let least =
                _mm256_min_epu8(_mm512_castsi512_si256(*metrics), _mm512_extracti64x4_epi64::<1>(*metrics));
            let least = _mm512_broadcastb_epi8(super::avx2::least(least));
            *metrics = _mm512_sub_epi8(*metrics, least);
        }
    }
    // SAFETY: any vectors are valid octets.
    let lanes: [Metrics; BATCH] = unsafe { transmute(metrics) };
    lanes.map(|lanes| core::array::from_fn(|state| lanes[lane_of(state)]))
}
