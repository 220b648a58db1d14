//! Soft-decision Viterbi decoding of the K=7 code, in blocks that stand alone.
//!
//! A state is the last six bits, the newest lowest. Metrics are costs in saturating octets:
//! only hopeless paths reach the ceiling, and the least cost is taken off every few steps.

use super::conv_encoder::{G1, G2};
use crate::simd::Kernel;
use alloc::vec::Vec;

/// The largest magnitude of a soft symbol that the decoder takes.
pub const LIMIT: i8 = 15;

/// Blocks that are decoded side by side, to keep the processor's pipelines full.
pub const BATCH: usize = 4;

/// Steps between two normalizations. A block's length is a multiple of it.
pub const STRIDE: usize = 16;

/// The soft symbols of one bit, those of G1 and of G2, without inversion. Zero is an erasure.
pub type Pair = [i8; 2];

/// What each of the four pairs of code symbols costs. Bit 0 of the index is the symbol of G1.
pub(super) type Costs = [u8; 4];

/// The code symbols for a zero that follows each of states 0 to 31. A one, or the state's oldest
/// bit set, complements both.
pub(super) const BRANCHES: [u8; 32] = {
    let mut branches = [0; 32];
    let mut state = 0;
    while state < 32 {
        let register = (state as u8).reverse_bits() >> 2;
        branches[state] = ((register & G1).count_ones() % 2 + (register & G2).count_ones() % 2 * 2) as u8;
        state += 1;
    }
    branches
};

/// A decoder, with its working memory.
#[derive(Clone, Debug)]
pub struct Viterbi {
    kernel: Kernel,
    costs: Vec<Costs>,
    /// Bit `j + 32 b` says that the survivor into state `2 j + b` comes from state `j + 32`.
    decisions: Vec<[u64; BATCH]>,
}

impl Viterbi {
    /// A decoder that uses `kernel`. Every kernel gives the same bits.
    pub fn new(kernel: Kernel) -> Self {
        Self { kernel, costs: Vec::new(), decisions: Vec::new() }
    }

    /// Decodes up to [`BATCH`] blocks of `steps` pairs that lie end to end, each from an unknown
    /// state to the best one. Block `k` goes to element `k` of the result, an octet at a time.
    pub fn decode(&mut self, pairs: &[Pair], steps: usize) -> Vec<[u8; BATCH]> {
        let blocks = (pairs.len() / steps.max(1)).min(BATCH);
        self.costs.resize(BATCH * steps, [0; 4]);
        self.decisions.resize(steps, [0; BATCH]);
        let mut octets = alloc::vec![[0; BATCH]; steps / 8];
        #[cfg(target_arch = "x86_64")]
        for decode in [super::viterbi_avx512::decode, super::viterbi_avx2::decode] {
            if decode(self.kernel, pairs, &mut self.costs, &mut self.decisions, &mut octets) {
                return octets;
            }
        }
        price(pairs, &mut self.costs);
        let mut states = [0; BATCH];
        for (block, costs) in self.costs.chunks(steps.max(1)).enumerate().take(blocks) {
            states[block] = best(&forward(costs, self.decisions.iter_mut().map(|words| &mut words[block])));
        }
        trace_back(&self.decisions, states, &mut octets);
        octets
    }
}

/// A symbol costs its magnitude where the code symbol has the other sign.
#[inline(always)]
pub(super) fn price(pairs: &[Pair], costs: &mut [Costs]) {
    for (costs, &[first, second]) in costs.iter_mut().zip(pairs) {
        let split = |symbol: i8| (symbol.clamp(0, LIMIT) as u8, symbol.clamp(-LIMIT, 0).unsigned_abs());
        let ((a0, a1), (b0, b1)) = (split(first), split(second));
        *costs = [a0 + b0, a1 + b0, a0 + b1, a1 + b1];
    }
}

fn forward<'a>(costs: &[Costs], decisions: impl Iterator<Item = &'a mut u64>) -> [u8; 64] {
    let mut metrics = [0_u8; 64];
    for (step, (costs, decision)) in costs.iter().zip(decisions).enumerate() {
        let old = metrics;
        *decision = 0;
        for (j, &branch) in BRANCHES.iter().enumerate() {
            for bit in 0..2 {
                let symbols = usize::from(branch) ^ (3 * bit);
                let from_low = old[j].saturating_add(costs[symbols]);
                let from_high = old[j + 32].saturating_add(costs[symbols ^ 3]);
                metrics[2 * j + bit] = from_low.min(from_high);
                *decision |= u64::from(from_high < from_low) << (j + 32 * bit);
            }
        }
        if step % STRIDE == STRIDE - 1 {
            let least = metrics[best(&metrics)];
            metrics = metrics.map(|metric| metric - least);
        }
    }
    metrics
}

/// The first state of least cost.
pub(super) fn best(metrics: &[u8; 64]) -> usize {
    (0..64).min_by_key(|&state| metrics[state]).unwrap_or_default()
}

#[inline(always)]
pub(super) fn trace_back(decisions: &[[u64; BATCH]], states: [usize; BATCH], octets: &mut [[u8; BATCH]]) {
    // Each path holds its state in the top six bits, and the later bits below them.
    let mut paths = states.map(|state| (state as u64) << 58);
    for (eight, octets) in decisions.as_chunks::<8>().0.iter().zip(octets).rev() {
        for words in eight.iter().rev() {
            for (path, word) in paths.iter_mut().zip(words) {
                let place = (*path >> 59) | ((*path >> 53) & 32);
                *path = (*path >> 1) | ((word >> place) << 63);
            }
        }
        *octets = paths.map(|path| (path >> 50) as u8);
    }
}
