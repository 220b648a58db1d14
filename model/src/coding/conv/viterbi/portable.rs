//! The Viterbi kernel in plain Rust.

use super::trellis::{BATCH, BRANCHES, Costs, Decisions, Metrics, STRIDE};

/// Runs add-compare-select over each block. Fills in `decisions`, and returns each block's final path metrics.
pub(super) fn forward(costs: &[Costs], decisions: &mut [Decisions]) -> [Metrics; BATCH] {
    let steps = decisions.len();
    core::array::from_fn(|block| {
        one_block(&costs[block * steps..][..steps], decisions.iter_mut().map(|words| &mut words[block]))
    })
}

fn one_block<'a>(costs: &[Costs], decisions: impl Iterator<Item = &'a mut u64>) -> Metrics {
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
            let least = metrics.into_iter().min().unwrap_or_default();
            metrics = metrics.map(|metric| metric - least);
        }
    }
    metrics
}
