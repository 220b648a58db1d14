//! Soft-decision Viterbi decoding of the K=7 code, in independent blocks.
//!
//! Path metrics are costs, held in 8 bits with saturating addition. The smallest metric is subtracted from all of
//! them every few steps, so only paths that cannot win reach saturation.

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
mod portable;
mod trellis;

use crate::simd::Kernel;
use alloc::vec::Vec;
pub(crate) use trellis::BRANCHES;
pub use trellis::{BATCH, LIMIT, Pair, STRIDE};
use trellis::{Costs, Decisions, Metrics, branch_metrics, trace_back};

/// A decoder, with its working memory.
#[derive(Clone, Debug)]
pub struct Viterbi {
    kernel: Kernel,
    costs: Vec<Costs>,
    decisions: Vec<Decisions>,
}

impl Viterbi {
    /// A decoder that uses `kernel`. Every kernel gives the same bits.
    pub fn new(kernel: Kernel) -> Self {
        Self { kernel, costs: Vec::new(), decisions: Vec::new() }
    }

    /// Decodes up to [`BATCH`] blocks of `steps` symbol pairs each, which are consecutive in `pairs`. Each block
    /// starts in an unknown state and is traced back from its best final state. Element `[i][k]` of the result is
    /// octet `i` of block `k`.
    pub fn decode(&mut self, pairs: &[Pair], steps: usize) -> Vec<[u8; BATCH]> {
        self.costs.resize(BATCH * steps, [0; 4]);
        self.decisions.resize(steps, [0; BATCH]);
        let mut octets = alloc::vec![[0; BATCH]; steps / 8];
        self.kernel.run(
            #[inline(always)]
            || {
                branch_metrics(pairs, &mut self.costs);
                let last = self.forward();
                trace_back(&self.decisions, &last, &mut octets);
            },
        );
        octets
    }

    #[allow(unsafe_code)]
    fn forward(&mut self) -> [Metrics; BATCH] {
        let Self { kernel, costs, decisions } = self;
        match kernel {
            // SAFETY: here and below, a `Kernel` has only the features that the processor has.
            #[cfg(target_arch = "x86_64")]
            _ if kernel.has_avx512() => unsafe { avx512::forward(costs, decisions) },
            #[cfg(target_arch = "x86_64")]
            _ if kernel.has_avx2() => unsafe { avx2::forward(costs, decisions) },
            _ => portable::forward(costs, decisions),
        }
    }
}
