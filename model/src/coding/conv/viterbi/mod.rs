//! Soft-decision Viterbi decoding of the K=7 code, in blocks that stand alone.
//!
//! Metrics are costs in saturating octets: only hopeless paths reach the ceiling, and the least
//! cost is taken off every few steps.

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
use trellis::{Costs, Decisions, Metrics, price, trace_back};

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

    /// Decodes up to [`BATCH`] blocks of `steps` pairs that lie end to end, each from an unknown
    /// state to the best one. Block `k` goes to element `k` of the result, an octet at a time.
    pub fn decode(&mut self, pairs: &[Pair], steps: usize) -> Vec<[u8; BATCH]> {
        self.costs.resize(BATCH * steps, [0; 4]);
        self.decisions.resize(steps, [0; BATCH]);
        let mut octets = alloc::vec![[0; BATCH]; steps / 8];
        self.kernel.run(
            #[inline(always)]
            || {
                price(pairs, &mut self.costs);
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
