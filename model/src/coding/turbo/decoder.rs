//! Iterative log-MAP decoding.
//!
//! Each trellis is cut into windows, one for each lane. A window starts from the metrics at which its
//! neighbours ended in the iteration before. A belief is positive for 1.

use super::{TAIL, Turbo, symbol};
use crate::coding::llr::{CERTAIN, LANES, Lanes, NAT, each, excess};
use crate::simd::Kernel;
use alloc::vec;
use alloc::vec::Vec;

const ITERATIONS: usize = 30;
const STATES: usize = 16;
/// The metric of a state that cannot be.
const IMPOSSIBLE: i16 = -4 * CERTAIN;
/// Once every bit is this sure, more iterations change nothing.
const SETTLED: i16 = 12 * NAT;
/// A bit that is less sure is in doubt. A frame with no FECF may have none, and one with a right FECF a few.
const DOUBTFUL: i16 = 4 * NAT;
const MOST_DOUBTS: usize = 8;

/// The four symbols of each branch, that of G0 lowest. A branch is what enters the cells above what they hold.
const LABELS: [usize; 2 * STATES] = {
    let (mut labels, mut index) = ([0; 2 * STATES], 0);
    while index < 8 * STATES {
        labels[index / 4] |= symbol(index / 4, index % 4) << (index % 4);
        index += 1;
    }
    labels
};

type Metrics<const N: usize> = [Lanes<N>; STATES];

/// ln(e^a + e^b).
#[inline(always)]
fn either<const N: usize>(a: Lanes<N>, b: Lanes<N>) -> Lanes<N> {
    each(a, b, |a, b| a.max(b).wrapping_add(excess(a.wrapping_sub(b))))
}

#[inline(always)]
fn add<const N: usize>(a: Lanes<N>, b: Lanes<N>) -> Lanes<N> {
    each(a, b, i16::wrapping_add)
}

/// The lanes from `first` on.
#[inline(always)]
fn part<const N: usize>(lanes: &Lanes, first: usize) -> Lanes<N> {
    *lanes[first..].first_chunk().unwrap_or(&[0; N])
}

/// Keeps the metrics small, by measuring them from the first.
#[inline(always)]
fn rebase<const N: usize>(metrics: &mut Metrics<N>) {
    let base = metrics[0];
    for metric in metrics {
        *metric = each(*metric, base, i16::wrapping_sub);
    }
}

/// What one encoder's decoder knows. Each list has an entry for each step of a window.
#[derive(Clone, Debug)]
struct Trellis {
    /// The channel's beliefs in the symbol of each connection vector.
    channel: [Vec<Lanes>; 4],
    /// Where the other trellis has each step's bit, or its spare zero.
    partner: Vec<u16>,
    /// The belief in each step's bit, from the channel and the other trellis.
    prior: Vec<Lanes>,
    /// What this trellis adds to that, and a spare row of zeros.
    extrinsic: Vec<Lanes>,
    /// The metrics at which each window ended, going forward and going backward.
    ends: [Metrics<LANES>; 2],
}

impl Trellis {
    /// The metric of each label in one step.
    #[inline(always)]
    fn prices<const N: usize>(&self, step: usize, first: usize) -> Metrics<N> {
        let mut prices = [[0; N]; STATES];
        for bit in 0..4 {
            let belief = part(if bit == 0 { &self.prior[step] } else { &self.channel[bit][step] }, first);
            for label in 0..1 << bit {
                prices[label | 1 << bit] = add(prices[label], belief);
            }
        }
        prices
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
            let prices = self.prices(step, first);
            *before = metrics;
            for (state, metric) in metrics.iter_mut().enumerate() {
                let (even, odd) = (2 * state, 2 * state + 1);
                *metric = either(
                    add(before[even % STATES], prices[LABELS[even] % STATES]),
                    add(before[odd % STATES], prices[LABELS[odd] % STATES]),
                );
            }
            rebase(&mut metrics);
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
            let (prices, after) = (self.prices(step, first), metrics);
            let (mut with_zero, mut with_one) = ([4 * IMPOSSIBLE; N], [4 * IMPOSSIBLE; N]);
            for (state, metric) in metrics.iter_mut().enumerate() {
                // The branch on which the encoded bit is 0, and the other.
                let branch = state | (LABELS[state] % 2) << 4;
                let zero = add(after[branch / 2], prices[LABELS[branch] % STATES]);
                let one = add(after[(branch ^ STATES) / 2], prices[LABELS[branch ^ STATES] % STATES]);
                *metric = either(zero, one);
                with_zero = either(with_zero, add(before[state], zero));
                with_one = either(with_one, add(before[state], one));
            }
            rebase(&mut metrics);
            let total = each(with_one, with_zero, i16::saturating_sub);
            let new = each(total, part(&self.prior[step], first), |total, prior| {
                total.saturating_sub(prior).clamp(-CERTAIN, CERTAIN)
            });
            self.extrinsic[step][first..][..N].copy_from_slice(&new);
        }
        metrics
    }

    /// Takes in what the other trellis has found.
    #[inline(always)]
    fn listen(&mut self, other: &Self) {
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
    /// Where a trellis keeps each step.
    places: Vec<u16>,
    /// The forward metrics before each step of the windows.
    history: Vec<Metrics<LANES>>,
}

impl Decoder {
    /// A decoder that uses `kernel`. The portable one is the plain version, which takes a window at a time.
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
        // The steps that fill the last window stay in state zero, where the tail has ended.
        for beliefs in trellises.iter_mut().flat_map(|trellis| &mut trellis.channel) {
            for &place in &places[code.frame_bits + TAIL..] {
                beliefs.as_flattened_mut()[usize::from(place)] = -CERTAIN;
            }
        }
        Self { code, kernel, trellises, places, history: Vec::new() }
    }

    fn start(&mut self, beliefs: &[i16]) {
        let steps = beliefs.chunks(self.code.outputs[0].len()).zip(&self.places);
        for (step, (beliefs, &place)) in steps.enumerate() {
            for (&(encoder, connection), &belief) in self.code.outputs[step % 2].iter().zip(beliefs) {
                self.trellises[encoder].channel[connection].as_flattened_mut()[usize::from(place)] = belief;
            }
        }
        let [a, b] = &mut self.trellises;
        for (belief, &partner) in b.channel[0].as_flattened_mut().iter_mut().zip(&b.partner) {
            *belief = *a.channel[0].as_flattened().get(usize::from(partner)).unwrap_or(belief);
        }
        b.extrinsic.fill([0; LANES]);
        a.prior.clone_from(&a.channel[0]);
        [a.ends, b.ends] = [[[[0; LANES]; STATES]; 2]; 2];
    }

    /// Runs one trellis, after it has heard from the other.
    fn run(&mut self, which: usize) {
        let [a, b] = &mut self.trellises;
        let (own, other) = if which == 0 { (a, b) } else { (b, a) };
        if self.kernel == Kernel::PORTABLE {
            own.listen(other);
            own.run::<1>(&mut Vec::new());
        } else {
            self.kernel.run_widest(
                #[inline(always)]
                || {
                    own.listen(other);
                    own.run(&mut self.history);
                },
            );
        }
    }

    /// How many of the frame's bits are less sure than `limit`.
    fn less_sure_than(&self, limit: i16) -> usize {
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

    /// Whether the second trellis has the same bits. Symbols that are strong and wrong can make each sure of its own.
    fn agree(&self) -> bool {
        let totals = |trellis: &Trellis, place: usize| {
            Some(trellis.prior.as_flattened().get(place)? + trellis.extrinsic.as_flattened()[place])
        };
        let [a, b] = &self.trellises;
        let mut pairs =
            a.partner.iter().enumerate().map(|(place, &other)| (totals(a, place), totals(b, other.into())));
        pairs.all(|(a, b)| a.zip(b).is_none_or(|(a, b)| (a > 0) == (b > 0)))
    }

    /// The bits of the frame, one to an octet, if the decoder is sure of them all, or is nearly so and
    /// `is_right` agrees. It can be sure and wrong.
    pub(crate) fn decode(&mut self, beliefs: &[i16], is_right: impl Fn(&[u8]) -> bool) -> Option<Vec<u8>> {
        self.start(beliefs);
        self.run(0);
        for _ in 0..ITERATIONS {
            self.run(1);
            self.run(0);
            if self.less_sure_than(DOUBTFUL) <= MOST_DOUBTS {
                let bits = self.bits();
                if (self.less_sure_than(SETTLED) == 0 && self.agree()) || is_right(&bits) {
                    return Some(bits);
                }
            }
        }
        (self.less_sure_than(DOUBTFUL) == 0 && self.agree()).then(|| self.bits())
    }
}
