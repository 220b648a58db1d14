//! A soft-output decoder of the K=7 convolutional code. Known octets can be pinned (fixed to their values), and the
//! decoder gives the reliability of the others.
//!
//! This is the Viterbi algorithm run forward and backward (max-log-MAP). The forward and backward metrics are
//! combined only after every fourth bit. A state holds six bits, so there it determines a whole nibble, even with
//! NRZ-M.

use crate::coding::conv::viterbi::{BRANCHES, Pair};
use crate::simd::Kernel;
use crate::sync::soft_receiver::bit_source::BitSource;
use crate::sync::soft_receiver::phase_hypothesis::Slot;
use alloc::vec::Vec;

/// For each value of a nibble: how much more the best path with that value costs than the best path overall.
pub(super) type Costs = [i16; 16];

/// The cost of a state that contradicts a pinned nibble. It is far above any real difference between path metrics.
const BARRED: i16 = 4000;

type Metrics = [i16; 64];

/// The branch metric of an input of zero, for each state from 0 to 31. The metric is negated for an input of one, and
/// negated for the state with the oldest bit set.
#[inline(always)]
fn branch_costs([first, second]: Pair) -> [i16; 32] {
    let sign = |state: usize, symbol: u8| 1 - 2 * i16::from((BRANCHES[state] >> symbol) & 1);
    core::array::from_fn(|state| sign(state, 0) * i16::from(first) + sign(state, 1) * i16::from(second))
}

#[inline(always)]
fn step_forward(old: &Metrics, pair: Pair) -> Metrics {
    let mut new = [0; 64];
    for (j, cost) in branch_costs(pair).into_iter().enumerate() {
        new[2 * j] = old[j].wrapping_add(cost).min(old[j + 32].wrapping_sub(cost));
        new[2 * j + 1] = old[j].wrapping_sub(cost).min(old[j + 32].wrapping_add(cost));
    }
    new
}

#[inline(always)]
fn step_back(new: &Metrics, pair: Pair) -> Metrics {
    let mut old = [0; 64];
    for (j, cost) in branch_costs(pair).into_iter().enumerate() {
        old[j] = new[2 * j].wrapping_add(cost).min(new[2 * j + 1].wrapping_sub(cost));
        old[j + 32] = new[2 * j].wrapping_sub(cost).min(new[2 * j + 1].wrapping_add(cost));
    }
    old
}

/// Subtracts the smallest cost from every cost, and limits the results to `BARRED`.
#[inline(always)]
fn normalized<const N: usize>(costs: [i16; N]) -> [i16; N] {
    let least = costs.into_iter().fold(i16::MAX, i16::min);
    costs.map(|cost| cost.wrapping_sub(least).min(BARRED))
}

/// The costs of each nibble of `pairs`. `pins` has the value of each nibble that is known.
pub(super) fn decode(pairs: &[Pair], pins: &[Option<u8>], differential: bool) -> Vec<Costs> {
    let nibbles: Metrics =
        core::array::from_fn(|state| (if differential { state ^ (state >> 1) } else { state }) as i16 % 16);
    let mut costs = alloc::vec![[0; 16]; pins.len()];
    Kernel::best().run(
        #[inline(always)]
        || {
            let pinned = |metrics: Metrics, pin: Option<u8>| -> Metrics {
                let Some(pin) = pin else { return metrics };
                core::array::from_fn(|state| {
                    metrics[state].wrapping_add(BARRED * i16::from(nibbles[state] != pin.into()))
                })
            };
            let fours = pairs.as_chunks::<4>().0;
            let (mut ahead, mut metrics) = (Vec::with_capacity(pins.len()), [0; 64]);
            for (four, &pin) in fours.iter().zip(pins) {
                for &pair in four {
                    metrics = step_forward(&metrics, pair);
                }
                metrics = normalized(pinned(metrics, pin));
                ahead.push(metrics);
            }
            let mut behind = [0; 64];
            for (index, ahead) in ahead.iter().enumerate().rev() {
                let total = |state: usize| ahead[state].wrapping_add(behind[state]);
                let totals: [i16; 32] = core::array::from_fn(|state| total(state).min(total(state + 32)));
                let mut least = [i16::MAX; 16];
                for (total, nibble) in totals.into_iter().zip(nibbles) {
                    least[nibble as usize % 16] = least[nibble as usize % 16].min(total);
                }
                costs[index] = normalized(least);
                behind = normalized(pinned(behind, pins[index]));
                for &pair in fours[index].iter().rev() {
                    behind = step_back(&behind, pair);
                }
            }
        },
    );
    costs
}

/// Whether the symbols of the `bits` bits that start at `from` are error-free: some trellis path agrees with the sign
/// of every one.
pub fn is_error_free(source: &BitSource, from: Slot, bits: i64) -> bool {
    let (mut pairs, mut metrics) = (Vec::new(), [0; 64]);
    source.append_pairs(from, bits as usize, &mut pairs);
    pairs.iter().all(|&pair| {
        metrics = step_forward(&metrics, pair);
        let error_free = -(i16::from(pair[0]).abs() + i16::from(pair[1]).abs());
        let is_there = metrics.contains(&error_free);
        // Only error-free paths survive.
        metrics = metrics.map(|metric| if metric == error_free { 0 } else { BARRED });
        is_there
    })
}
