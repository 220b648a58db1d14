//! Layered belief propagation, with the check nodes of Jones and others' approximate min*.
//!
//! A layer is a row of circulants. Its checks lie side by side in the lanes. Here a belief is positive for 0.

use super::{Ldpc, Parity};
use crate::coding::llr::{CERTAIN, LANES, Lanes, each, excess};
use crate::simd::Kernel;
use alloc::vec;
use alloc::vec::Vec;

/// The most passes over H.
const ITERATIONS: usize = 100;

/// One diagonal of a circulant: its checks see the bits of `column` from place `shift` on.
#[derive(Clone, Copy, Debug)]
struct Edge {
    column: usize,
    shift: usize,
}

/// A decoder, with its working memory.
#[derive(Clone, Debug)]
pub struct Decoder {
    kernel: Kernel,
    size: usize,
    /// The size in whole vectors. A lane beyond the size repeats the first check.
    span: usize,
    leading_zeros: usize,
    frame_bits: usize,
    /// The bits of the columns that are sent, the leading zeros among them.
    sent: usize,
    layers: Vec<Vec<Edge>>,
    /// For C2: the sets of columns whose bits have an even sum. H does not ask that; the generator does.
    even_sets: Vec<Vec<usize>>,
    /// The total belief in each bit. Each column is there twice over, so that any rotation of it is one slice.
    totals: Vec<Vec<i16>>,
    /// The latest message on each edge of each check.
    messages: Vec<Lanes>,
    /// How a layer has changed its messages, twice over for each edge.
    changes: Vec<Vec<i16>>,
}

#[inline(always)]
fn load(values: &[i16], from: usize) -> Lanes {
    *values[from..].first_chunk().unwrap_or(&[0; LANES])
}

#[inline(always)]
fn store_twice(values: &mut [i16], from: usize, size: usize, lanes: Lanes) {
    values[from..][..LANES].copy_from_slice(&lanes);
    values[from + size..][..LANES].copy_from_slice(&lanes);
}

/// How sure the sum of two bits is, from how sure each is.
#[inline(always)]
fn joint(a: i16, b: i16) -> i16 {
    a.min(b).wrapping_add(excess(a.wrapping_add(b))).wrapping_sub(excess(a.wrapping_sub(b))).max(0)
}

#[inline(always)]
fn sureness(belief: i16) -> i16 {
    belief.wrapping_abs().min(CERTAIN)
}

impl Decoder {
    /// A decoder that uses `kernel`.
    pub fn new(code: &Ldpc, kernel: Kernel) -> Self {
        let (size, span, columns) = (code.size, code.size.next_multiple_of(LANES), code.checks[0].len());
        let mut layers = Vec::new();
        // AR4JA's last rows are the first to say anything of the bits that are not sent.
        for row in code.checks.iter().rev() {
            let edges = row.iter().enumerate().flat_map(|(column, circulant)| {
                circulant.exponents().map(move |exponent| Edge { column, shift: (size - exponent) % size })
            });
            layers.push(edges.collect::<Vec<_>>());
        }
        let (unsent, even_sets) = match &code.parity {
            Parity::C2(generator) => {
                let set = |half: usize| {
                    let odd = (0..columns - 2).filter(move |&column| generator[half][column].is_odd());
                    odd.chain([columns - 2 + half]).collect()
                };
                (0, vec![set(0), set(1)])
            }
            Parity::Ar4ja(_) => (4, Vec::new()),
        };
        let degrees = || layers.iter().map(Vec::len);
        Self {
            kernel,
            size,
            span,
            leading_zeros: code.leading_zeros,
            frame_bits: code.frame_bits,
            sent: (columns - unsent) * size,
            even_sets,
            totals: vec![vec![0; 2 * span]; columns],
            messages: vec![[0; LANES]; degrees().sum::<usize>() * span / LANES],
            changes: vec![vec![0; 2 * span]; degrees().max().unwrap_or_default()],
            layers,
        }
    }

    /// The bits of the frame, one to an octet, if a codeword is found. The beliefs are positive for 1.
    pub(crate) fn decode(&mut self, beliefs: &[i16]) -> Option<Vec<u8>> {
        let mut frame = None;
        self.kernel.run_widest(
            #[inline(always)]
            || {
                self.start(beliefs);
                for _ in 0..ITERATIONS {
                    self.iterate();
                    if self.is_codeword() {
                        frame = self.frame(&beliefs[..self.sent - self.leading_zeros]);
                        break;
                    }
                }
            },
        );
        frame
    }

    #[inline(always)]
    fn start(&mut self, beliefs: &[i16]) {
        let mut all = vec![CERTAIN; self.leading_zeros];
        all.extend(beliefs[..self.sent - self.leading_zeros].iter().map(|belief| belief.wrapping_neg()));
        all.resize(self.totals.len() * self.size, 0);
        for (column, block) in self.totals.iter_mut().zip(all.chunks(self.size)) {
            for part in column.chunks_mut(self.size) {
                part.copy_from_slice(&block[..part.len()]);
            }
        }
        self.messages.fill([0; LANES]);
    }

    #[inline(always)]
    fn iterate(&mut self) {
        let (size, span) = (self.size, self.span);
        let mut messages = &mut self.messages[..];
        for edges in &self.layers {
            for place in (0..span).step_by(LANES) {
                let own;
                (own, messages) = messages.split_at_mut(edges.len());
                let incoming = |edge: &Edge, message: Lanes| {
                    each(load(&self.totals[edge.column], edge.shift + place), message, i16::wrapping_sub)
                };
                // The least sure bit, the sureness of the sum of the others, and the sign of the sum of all.
                let (mut least, mut rest, mut sign) =
                    ([2 * CERTAIN; LANES], [2 * CERTAIN; LANES], [0; LANES]);
                for (edge, message) in edges.iter().zip(&*own) {
                    let belief = incoming(edge, *message);
                    let sure = each(belief, belief, |belief, _| sureness(belief));
                    rest = each(rest, each(least, sure, i16::max), joint);
                    least = each(least, sure, i16::min);
                    sign = each(sign, belief, |sign, belief| sign ^ belief);
                }
                // The least sure bit gets its exact message. The others get one that counts themselves in.
                let whole = each(rest, least, joint);
                let bonus = each(rest, whole, i16::wrapping_sub);
                for ((edge, message), changes) in edges.iter().zip(own).zip(&mut self.changes) {
                    let belief = incoming(edge, *message);
                    let is_least = each(belief, least, |belief, least| -i16::from(sureness(belief) == least));
                    let sure =
                        each(whole, each(bonus, is_least, |bonus, mask| bonus & mask), i16::wrapping_add);
                    let flips = each(belief, sign, |belief, sign| (belief ^ sign) >> 15);
                    let new = each(sure, flips, |sure, mask| (sure ^ mask).wrapping_sub(mask));
                    store_twice(changes, place, size, each(new, *message, i16::wrapping_sub));
                    *message = new;
                }
            }
            // Two edges of a layer may share a column, so changes are added rather than totals replaced.
            for (edge, changes) in edges.iter().zip(&self.changes) {
                let totals = &mut self.totals[edge.column];
                let first = load(totals, span - LANES);
                for place in (0..span).step_by(LANES) {
                    // The second copy overlaps the last vector of the first, if the size is odd.
                    let old = if place + LANES == span { first } else { load(totals, place) };
                    let change = load(changes, (size - edge.shift) % size + place);
                    store_twice(totals, place, size, each(old, change, i16::wrapping_add));
                }
            }
        }
    }

    #[inline(always)]
    fn is_codeword(&self) -> bool {
        for edges in &self.layers {
            for place in (0..self.span).step_by(LANES) {
                let mut signs = [0; LANES];
                for edge in edges {
                    signs = each(signs, load(&self.totals[edge.column], edge.shift + place), |a, b| a ^ b);
                }
                if signs.iter().fold(0, |any, sign| any | sign) < 0 {
                    return false;
                }
            }
        }
        // Silence meets every check, by saying nothing of any bit.
        self.totals
            .iter()
            .all(|column| column.iter().take(self.size).fold(true, |all, &total| all & (total != 0)))
    }

    /// Whole columns may be inverted without breaking a check, so more is asked of a word than H.
    #[inline(always)]
    fn frame(&self, beliefs: &[i16]) -> Option<Vec<u8>> {
        let mut bits = Vec::with_capacity(self.totals.len() * self.size);
        for column in &self.totals {
            bits.extend(column[..self.size].iter().map(|&total| u8::from(total < 0)));
        }
        let sum =
            |column: &usize| bits[column * self.size..][..self.size].iter().fold(0, |sum, bit| sum ^ bit);
        let is_even = self.even_sets.iter().all(|set| set.iter().map(sum).sum::<u8>() % 2 == 0);
        let (zeros, rest) = bits.split_at(self.leading_zeros);
        // The decoder can overrule a whole column, and does so to reach a wrong word after a reversal of the carrier.
        let is_heard = rest.chunks(self.size).zip(beliefs.chunks(self.size)).all(|(bits, beliefs)| {
            let weigh = |(&bit, &belief): (&u8, &i16)| {
                let agreement = i32::from(if bit == 1 { belief } else { belief.wrapping_neg() });
                agreement.wrapping_add(agreement.wrapping_abs() / 2)
            };
            bits.iter().zip(beliefs).map(weigh).fold(0, i32::wrapping_add) >= 0
        });
        (is_even && is_heard && !zeros.contains(&1)).then(|| rest[..self.frame_bits].into())
    }
}
