//! Iterative log-MAP decoding.
//!
//! The trellis of each of the two constituent encoders is cut into windows, one for each SIMD lane. A window
//! starts from the state metrics at which its neighbours ended in the previous iteration. A log-likelihood ratio
//! (LLR) is positive for 1.

use super::{TAIL, Turbo, symbol};
use crate::coding::llr::{CERTAIN, LANES, Lanes, NAT, each, excess};
use crate::simd::Kernel;
use alloc::vec;
use alloc::vec::Vec;

const ITERATIONS: usize = 30;
const STATES: usize = 16;
/// The metric of an unreachable state.
const IMPOSSIBLE: i16 = -4 * CERTAIN;
/// Once every bit's LLR has this magnitude, further iterations do not change the result.
const SETTLED: i16 = 12 * NAT;
/// A bit whose LLR magnitude is below this is doubtful. To be accepted, a frame must have no doubtful bits, or at
/// most `MAX_DOUBTFUL_BITS` and a correct FECF.
const DOUBTFUL: i16 = 4 * NAT;
const MAX_DOUBTFUL_BITS: usize = 8;

/// The label of each trellis branch: its four code symbols, with the symbol of G0 in bit 0. In a branch's index,
/// bits 3 to 0 are the state of the shift register, and bit 4 is the bit that enters the register.
const LABELS: [usize; 2 * STATES] = {
    let (mut labels, mut index) = ([0; 2 * STATES], 0);
    while index < 8 * STATES {
        labels[index / 4] |= symbol(index / 4, index % 4) << (index % 4);
        index += 1;
    }
    labels
};

type Metrics<const N: usize> = [Lanes<N>; STATES];

/// The max* operation: ln(e^a + e^b).
#[inline(always)]
fn max_star<const N: usize>(a: Lanes<N>, b: Lanes<N>) -> Lanes<N> {
    each(a, b, |a, b| a.max(b).wrapping_add(excess(a.wrapping_sub(b))))
}

#[inline(always)]
fn add<const N: usize>(a: Lanes<N>, b: Lanes<N>) -> Lanes<N> {
    each(a, b, i16::wrapping_add)
}

/// The `N` lanes that start at lane `first`.
#[inline(always)]
fn part<const N: usize>(lanes: &Lanes, first: usize) -> Lanes<N> {
    *lanes[first..].first_chunk().unwrap_or(&[0; N])
}

/// Keeps the state metrics small, by subtracting the metric of state 0 from all of them.
#[inline(always)]
fn normalize<const N: usize>(metrics: &mut Metrics<N>) {
    let base = metrics[0];
    for metric in metrics {
        *metric = each(*metric, base, i16::wrapping_sub);
    }
}

/// The decoder of one constituent code. Each list has an entry for each step of a window.
#[derive(Clone, Debug)]
struct Trellis {
    /// The channel LLRs of the symbols of each connection vector, G0 to G3.
    channel: [Vec<Lanes>; 4],
    /// The interleaver: for each step, the index of the same frame bit in the other trellis. A step that has no
    /// frame bit points at the spare row of zeros in `extrinsic`.
    partner: Vec<u16>,
    /// The input LLR of each step's bit: the channel LLR plus the extrinsic LLR from the other trellis.
    prior: Vec<Lanes>,
    /// The extrinsic LLR that this trellis computes for each step's bit, followed by a spare row of zeros.
    extrinsic: Vec<Lanes>,
    /// The state metrics at which each window ended, in the forward and in the backward recursion.
    ends: [Metrics<LANES>; 2],
}

impl Trellis {
    /// The branch metric of each of the 16 labels in one step.
    #[inline(always)]
    fn branch_metrics<const N: usize>(&self, step: usize, first: usize) -> Metrics<N> {
        let mut branch_metrics = [[0; N]; STATES];
        for bit in 0..4 {
            let value = part(if bit == 0 { &self.prior[step] } else { &self.channel[bit][step] }, first);
            for label in 0..1 << bit {
                branch_metrics[label | 1 << bit] = add(branch_metrics[label], value);
            }
        }
        branch_metrics
    }

    /// Runs all the windows, `N` at a time.
    #[inline(always)]
    fn run<const N: usize>(&mut self, history: &mut Vec<Metrics<N>>) {
        let mut starts = self.ends;
        let [forward, backward] = &mut starts;
        for (state, (forward, backward)) in forward.iter_mut().zip(backward).enumerate() {
            let outermost = if state == 0 { 0 } else { IMPOSSIBLE };
            forward.rotate_right(1);
            backward.rotate_left(1);
            (forward[0], backward[LANES - 1]) = (outermost, outermost);
        }
        history.resize(self.prior.len(), [[0; N]; STATES]);
        for first in (0..LANES).step_by(N) {
            let [forward, backward] = starts.map(|metrics| metrics.map(|lanes| part(&lanes, first)));
            let ends = [self.forward(forward, first, history), self.backward(backward, first, history)];
            for (kept, found) in self.ends.as_flattened_mut().iter_mut().zip(ends.as_flattened()) {
                kept[first..][..N].copy_from_slice(found);
            }
        }
    }

    #[inline(always)]
    fn forward<const N: usize>(
        &self,
        mut metrics: Metrics<N>,
        first: usize,
        history: &mut [Metrics<N>],
    ) -> Metrics<N> {
        for (step, before) in history.iter_mut().enumerate() {
            let branch_metrics = self.branch_metrics(step, first);
            *before = metrics;
            for (state, metric) in metrics.iter_mut().enumerate() {
                let (even, odd) = (2 * state, 2 * state + 1);
                *metric = max_star(
                    add(before[even % STATES], branch_metrics[LABELS[even] % STATES]),
                    add(before[odd % STATES], branch_metrics[LABELS[odd] % STATES]),
                );
            }
            normalize(&mut metrics);
        }
        metrics
    }

    #[inline(always)]
    fn backward<const N: usize>(
        &mut self,
        mut metrics: Metrics<N>,
        first: usize,
        history: &[Metrics<N>],
    ) -> Metrics<N> {
        for (step, before) in history.iter().enumerate().rev() {
            let (branch_metrics, after) = (self.branch_metrics(step, first), metrics);
            let (mut with_zero, mut with_one) = ([4 * IMPOSSIBLE; N], [4 * IMPOSSIBLE; N]);
            for (state, metric) in metrics.iter_mut().enumerate() {
                // `branch` leaves this state if the frame bit is 0, and `branch ^ STATES` if it is 1.
                let branch = state | (LABELS[state] % 2) << 4;
                let zero = add(after[branch / 2], branch_metrics[LABELS[branch] % STATES]);
                let one = add(after[(branch ^ STATES) / 2], branch_metrics[LABELS[branch ^ STATES] % STATES]);
                *metric = max_star(zero, one);
                with_zero = max_star(with_zero, add(before[state], zero));
                with_one = max_star(with_one, add(before[state], one));
            }
            normalize(&mut metrics);
            let total = each(with_one, with_zero, i16::saturating_sub);
            let new = each(total, part(&self.prior[step], first), |total, prior| {
                total.saturating_sub(prior).clamp(-CERTAIN, CERTAIN)
            });
            self.extrinsic[step][first..][..N].copy_from_slice(&new);
        }
        metrics
    }

    /// Updates `prior` with the extrinsic LLRs of the other trellis.
    #[inline(always)]
    fn update_priors(&mut self, other: &Self) {
        let (found, channel) = (other.extrinsic.as_flattened(), self.channel[0].as_flattened());
        for ((prior, &partner), own) in
            self.prior.as_flattened_mut().iter_mut().zip(&self.partner).zip(channel)
        {
            *prior = own.wrapping_add(found[usize::from(partner)]);
        }
    }
}

/// A decoder, with its working memory.
#[derive(Clone, Debug)]
pub struct Decoder {
    code: Turbo,
    kernel: Kernel,
    trellises: [Trellis; 2],
    /// For each trellis step, its index in the flattened lists of a `Trellis`.
    places: Vec<u16>,
    /// The forward metrics before each step of the windows.
    history: Vec<Metrics<LANES>>,
}

impl Decoder {
    /// Creates a decoder that uses `kernel`. The portable kernel is the reference, and processes one window at a time.
    pub fn new(code: Turbo, kernel: Kernel) -> Self {
        let steps = (code.frame_bits + TAIL).div_ceil(LANES);
        let places: Vec<u16> =
            (0..steps * LANES).map(|step| (step % steps * LANES + step / steps) as u16).collect();
        let trellis = Trellis {
            channel: core::array::from_fn(|_| vec![[0; LANES]; steps]),
            partner: vec![places.len() as u16; places.len()],
            prior: vec![[0; LANES]; steps],
            extrinsic: vec![[0; LANES]; steps + 1],
            ends: [[[0; LANES]; STATES]; 2],
        };
        let mut trellises = [trellis.clone(), trellis];
        for step in 0..code.frame_bits {
            let (in_a, in_b) = (places[code.permuted(step)], places[step]);
            trellises[0].partner[usize::from(in_a)] = in_b;
            trellises[1].partner[usize::from(in_b)] = in_a;
        }
        // The steps that pad the last window are forced to stay in state zero, where the tail leaves the encoder.
        for llrs in trellises.iter_mut().flat_map(|trellis| &mut trellis.channel) {
            for &place in &places[code.frame_bits + TAIL..] {
                llrs.as_flattened_mut()[usize::from(place)] = -CERTAIN;
            }
        }
        Self { code, kernel, trellises, places, history: Vec::new() }
    }

    fn start(&mut self, llrs: &[i16]) {
        let steps = llrs.chunks(self.code.outputs[0].len()).zip(&self.places);
        for (step, (llrs, &place)) in steps.enumerate() {
            for (&(encoder, connection), &value) in self.code.outputs[step % 2].iter().zip(llrs) {
                self.trellises[encoder].channel[connection].as_flattened_mut()[usize::from(place)] = value;
            }
        }
        let [a, b] = &mut self.trellises;
        for (value, &partner) in b.channel[0].as_flattened_mut().iter_mut().zip(&b.partner) {
            *value = *a.channel[0].as_flattened().get(usize::from(partner)).unwrap_or(value);
        }
        b.extrinsic.fill([0; LANES]);
        a.prior.clone_from(&a.channel[0]);
        [a.ends, b.ends] = [[[[0; LANES]; STATES]; 2]; 2];
    }

    /// Runs one trellis, with the other's latest extrinsic LLRs as its priors.
    fn run(&mut self, which: usize) {
        let [a, b] = &mut self.trellises;
        let (own, other) = if which == 0 { (a, b) } else { (b, a) };
        if self.kernel == Kernel::PORTABLE {
            own.update_priors(other);
            own.run::<1>(&mut Vec::new());
        } else {
            self.kernel.run_widest(
                #[inline(always)]
                || {
                    own.update_priors(other);
                    own.run(&mut self.history);
                },
            );
        }
    }

    /// The number of frame bits whose LLR magnitude is below `limit`.
    fn count_weak_bits(&self, limit: i16) -> usize {
        let Trellis { prior, extrinsic, partner, .. } = &self.trellises[0];
        let spare = self.places.len() as u16;
        let steps = prior.as_flattened().iter().zip(extrinsic.as_flattened()).zip(partner);
        let is_weak = |((prior, found), &partner): ((&i16, &i16), &u16)| {
            u16::from((prior.wrapping_add(*found).wrapping_abs() < limit) & (partner != spare))
        };
        steps.map(is_weak).fold(0, u16::wrapping_add).into()
    }

    fn bits(&self) -> Vec<u8> {
        let Trellis { prior, extrinsic, .. } = &self.trellises[0];
        let total = |place: usize| prior.as_flattened()[place] + extrinsic.as_flattened()[place];
        self.places[..self.code.frame_bits].iter().map(|&place| u8::from(total(place.into()) > 0)).collect()
    }

    /// Whether both trellises make the same hard decisions. Strong symbols of the wrong sign can make each
    /// trellis confident of a different result.
    fn agree(&self) -> bool {
        let totals = |trellis: &Trellis, place: usize| {
            Some(trellis.prior.as_flattened().get(place)? + trellis.extrinsic.as_flattened()[place])
        };
        let [a, b] = &self.trellises;
        let mut pairs =
            a.partner.iter().enumerate().map(|(place, &other)| (totals(a, place), totals(b, other.into())));
        pairs.all(|(a, b)| a.zip(b).is_none_or(|(a, b)| (a > 0) == (b > 0)))
    }

    /// Decodes a codeword from its LLRs. Returns the frame, one bit per `u8`, if every bit is reliable, or if
    /// only a few are doubtful and `is_right` accepts the frame. A frame can look reliable and still be wrong.
    pub(crate) fn decode(&mut self, llrs: &[i16], is_right: impl Fn(&[u8]) -> bool) -> Option<Vec<u8>> {
        self.start(llrs);
        self.run(0);
        for _ in 0..ITERATIONS {
            self.run(1);
            self.run(0);
            if self.count_weak_bits(DOUBTFUL) <= MAX_DOUBTFUL_BITS {
                let bits = self.bits();
                if (self.count_weak_bits(SETTLED) == 0 && self.agree()) || is_right(&bits) {
                    return Some(bits);
                }
            }
        }
        (self.count_weak_bits(DOUBTFUL) == 0 && self.agree()).then(|| self.bits())
    }
}
