//! Belief propagation in floating point, one check after another.
//!
//! A message holds a weight (an unnormalized probability) for each of a symbol's `Q` values. A parity check
//! requires its symbols, each times a coefficient, to add up to zero. So its message to one symbol is the
//! convolution, under XOR, of the other symbols' messages. The Walsh-Hadamard transform turns that convolution
//! into a product.
//!
//! A symbol's message to a check is its channel weights times the messages from its other checks.

use super::Field;
use super::check::Check;
use alloc::vec;
use alloc::vec::Vec;
use core::array::from_fn;
use core::ops::Range;

/// The lower limit of a weight in a check's message, whose weights add up to `Q`. Below this limit, the transform
/// gives only rounding noise, which may be negative.
const FLOOR: f32 = 1e-5;
/// The lower limit of the probability of either value of a bit. Its square is the lower limit for a value of a
/// symbol. These limits keep weights from becoming zero.
const MIN_PROBABILITY: f32 = 1e-9;

#[inline(always)]
fn channel_weights<const Q: usize>(ones: &[f32]) -> [f32; Q] {
    let mut weights = [1.0; Q];
    for (place, &one) in ones.iter().rev().enumerate() {
        let one = if one.is_nan() { 0.5 } else { one.clamp(0.0, 1.0) };
        let (clear, set) = weights.split_at_mut(1 << place);
        for (clear, set) in clear.iter_mut().zip(set) {
            let weigh =
                |chance: f32| (*clear * chance.max(MIN_PROBABILITY)).max(MIN_PROBABILITY * MIN_PROBABILITY);
            (*clear, *set) = (weigh(1.0 - one), weigh(one));
        }
    }
    weights
}

/// One butterfly pass of the Walsh-Hadamard transform. Each pass moves the index's lowest bit to the top, so all
/// passes are identical and vectorize well.
#[inline(always)]
fn pass<const Q: usize>(from: &[f32; Q], to: &mut [f32; Q]) {
    for index in 0..Q / 2 {
        let (even, odd) = (from[2 * index], from[2 * index + 1]);
        (to[index], to[index + Q / 2]) = (even + odd, even - odd);
    }
}

/// The Walsh-Hadamard transform. Applied twice, it multiplies by `Q`.
#[inline(always)]
fn transform<const Q: usize>(weights: &mut [f32; Q]) {
    let mut other = [0.0; Q];
    for _ in 0..Q.ilog2() / 2 {
        pass(weights, &mut other);
        pass(&other, weights);
    }
}

#[inline(always)]
fn multiply<const Q: usize>(weights: &mut [f32; Q], by: &[f32; Q]) {
    for index in 0..Q {
        weights[index] *= by[index];
    }
}

/// The value with the greatest weight, or `None` if there is a tie, as there is after an erasure.
#[inline(always)]
fn likeliest(weights: &[f32]) -> Option<u8> {
    // Positive floats have the same order as their bit patterns.
    let most = weights.iter().map(|weight| weight.to_bits()).max()?;
    let is_most = |weight: &f32| weight.to_bits() == most;
    let value = weights.iter().position(is_most)?;
    (weights.iter().filter(|weight| is_most(weight)).count() == 1).then_some(value as u8)
}

#[derive(Clone, Debug)]
struct Edge<const Q: usize> {
    symbol: usize,
    /// A lookup table: the edge's coefficient times each element of the field.
    products: [u8; Q],
}

/// A code's Tanner graph: its checks, its symbols, and the edges between them.
#[derive(Clone, Debug)]
pub struct Graph<const Q: usize> {
    edges: Vec<Edge<Q>>,
    checks: Vec<Range<usize>>,
    symbols: Vec<Vec<usize>>,
}

impl<const Q: usize> Graph<Q> {
    pub fn new(field: &Field, checks: &[Check]) -> Self {
        let mut graph =
            Self { edges: Vec::new(), checks: Vec::new(), symbols: vec![Vec::new(); 2 * checks.len()] };
        for check in checks {
            graph.checks.push(graph.edges.len()..graph.edges.len() + check.len());
            for &(symbol, exponent) in check {
                graph.symbols[symbol].push(graph.edges.len());
                graph
                    .edges
                    .push(Edge { symbol, products: from_fn(|value| field.scale(value as u8, exponent)) });
            }
        }
        graph
    }

    /// The product of a symbol's channel weights and the messages on all its edges, except the edge `excluded`.
    #[inline(always)]
    fn belief(
        &self,
        symbol: usize,
        excluded: Option<usize>,
        channel: &[[f32; Q]],
        messages: &[[f32; Q]],
    ) -> [f32; Q] {
        let mut weights = channel[symbol];
        for &edge in self.symbols[symbol].iter().filter(|&&edge| Some(edge) != excluded) {
            multiply(&mut weights, &messages[edge]);
        }
        weights
    }

    /// Updates the message from a check to each of its symbols. `spectra` is scratch space.
    #[inline(always)]
    fn update(
        &self,
        check: Range<usize>,
        channel: &[[f32; Q]],
        messages: &mut [[f32; Q]],
        spectra: &mut [[f32; Q]],
    ) {
        for (spectrum, edge) in spectra.iter_mut().zip(check.clone()) {
            let Edge { symbol, products } = &self.edges[edge];
            for (weight, &product) in self.belief(*symbol, Some(edge), channel, messages).iter().zip(products)
            {
                spectrum[usize::from(product) % Q] = *weight;
            }
            transform(spectrum);
            multiply(spectrum, &[spectrum[0].recip(); Q]);
        }
        for (own, edge) in check.clone().enumerate() {
            let mut sum = [1.0; Q];
            for other in (0..check.len()).filter(|&other| other != own) {
                multiply(&mut sum, &spectra[other]);
            }
            transform(&mut sum);
            for (weight, &product) in messages[edge].iter_mut().zip(&self.edges[edge].products) {
                *weight = sum[usize::from(product) % Q].max(FLOOR);
            }
        }
    }

    /// Decodes from `ones`, the probability that each bit is 1. Returns the hard decisions as soon as they form a
    /// codeword, or `None` if they do not within `iterations`.
    #[inline(always)]
    pub fn decode(&self, ones: &[f32], iterations: usize) -> Option<Vec<u8>> {
        let channel: Vec<[f32; Q]> = ones.chunks(Q.ilog2() as usize).map(channel_weights).collect();
        let (mut messages, mut word) = (vec![[1.0; Q]; self.edges.len()], vec![None; channel.len()]);
        let mut spectra = vec![[0.0; Q]; self.checks.iter().map(Range::len).max()?];
        for _ in 0..iterations {
            for check in &self.checks {
                self.update(check.clone(), &channel, &mut messages, &mut spectra);
            }
            for (symbol, value) in word.iter_mut().enumerate() {
                *value = likeliest(&self.belief(symbol, None, &channel, &messages));
            }
            let add = |sum: u8, edge: &Edge<Q>| Some(sum ^ edge.products[usize::from(word[edge.symbol]?)]);
            if self.checks.iter().all(|check| self.edges[check.clone()].iter().try_fold(0, add) == Some(0)) {
                return word.into_iter().collect();
            }
        }
        None
    }
}
