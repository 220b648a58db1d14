//! The parts that all Viterbi kernels share: the trellis, the branch metrics and the traceback.
//!
//! A state is the last six input bits, with the newest in bit 0.

use crate::coding::conv::encoder::{G1, G2};

/// The largest magnitude of a soft symbol that the decoder takes.
pub const LIMIT: i8 = 15;

/// The number of blocks that are decoded side by side, to keep the processor's pipelines full.
pub const BATCH: usize = 4;

/// The number of trellis steps between normalizations of the path metrics. A block's length is a multiple of this.
pub const STRIDE: usize = 16;

/// The soft symbols of one bit, those of G1 and of G2, without inversion. Zero is an erasure.
pub type Pair = [i8; 2];

/// The branch metric (cost) of each of the four pairs of code symbols. Bit 0 of the index is the symbol of G1.
pub(super) type Costs = [u8; 4];

/// The pair of code symbols that an input of 0 produces in each of states 0 to 31. An input of 1 complements both
/// symbols, and so does setting the state's oldest bit (states 32 to 63).
pub(crate) const BRANCHES: [u8; 32] = {
    let mut branches = [0; 32];
    let mut state = 0;
    while state < 32 {
        let register = (state as u8).reverse_bits() >> 2;
        branches[state] = ((register & G1).count_ones() % 2 + (register & G2).count_ones() % 2 * 2) as u8;
        state += 1;
    }
    branches
};

/// One step's decisions in each block. Bit `j + 32 b` says that the survivor into state `2 j + b`
/// comes from state `j + 32`.
pub(super) type Decisions = [u64; BATCH];

/// The cost of the best path into each state.
pub(super) type Metrics = [u8; 64];

/// Computes the branch metrics. A received symbol costs its magnitude if its sign disagrees with the code symbol,
/// and nothing if it agrees.
#[inline(always)]
pub(super) fn branch_metrics(pairs: &[Pair], costs: &mut [Costs]) {
    for (costs, &[first, second]) in costs.iter_mut().zip(pairs) {
        let split = |symbol: i8| (symbol.clamp(0, LIMIT) as u8, symbol.clamp(-LIMIT, 0).unsigned_abs());
        let ((a0, a1), (b0, b1)) = (split(first), split(second));
        *costs = [a0 + b0, a1 + b0, a0 + b1, a1 + b1];
    }
}

/// The first state of least cost.
fn best(metrics: &Metrics) -> usize {
    (0..64).min_by_key(|&state| metrics[state]).unwrap_or_default()
}

/// Follows each block's decisions back from its best last state.
#[inline(always)]
pub(super) fn trace_back(decisions: &[Decisions], last: &[Metrics; BATCH], octets: &mut [[u8; BATCH]]) {
    // Each path holds its state in the top six bits, and the later bits below them.
    let mut paths = last.each_ref().map(|metrics| (best(metrics) as u64) << 58);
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
