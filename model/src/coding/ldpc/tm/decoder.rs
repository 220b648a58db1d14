//! Layered belief-propagation decoding. The check nodes use the approximate min* rule of Jones et al.
//!
//! A layer is a row of circulants. Its parity checks are processed side by side in SIMD lanes. Inside this
//! decoder, a positive log-likelihood ratio (LLR) means a 0 bit.

use super::{Ldpc, Parity};
use crate::coding::llr::{CERTAIN, LANES, Lanes, each, excess};
use crate::simd::Kernel;
use alloc::vec;
use alloc::vec::Vec;

/// The iteration limit. One iteration is one pass over the parity-check matrix H.
const ITERATIONS: usize = 100;

/// One diagonal of a circulant. Check i of the layer reads bit (i + `shift`) mod size of block column `column`.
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
    /// The circulant size, rounded up to a multiple of `LANES`. A lane beyond the size repeats the first check.
    span: usize,
    leading_zeros: usize,
    frame_bits: usize,
    /// The number of bits in the block columns that are not punctured, including the leading zeros.
    sent: usize,
    layers: Vec<Vec<Edge>>,
    /// For C2: sets of block columns whose bits together have even parity. The generator matrix guarantees this,
    /// but H does not check it.
    even_sets: Vec<Vec<usize>>,
    /// The posterior LLR of each bit. Each block column is stored twice in a row, so any rotation of it is one slice.
    totals: Vec<Vec<i16>>,
    /// The latest check-to-bit message on each edge of each check.
    messages: Vec<Lanes>,
    /// For each edge of the current layer, the new messages minus the old ones, stored twice in a row like `totals`.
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

/// The min* operation: the LLR magnitude of the XOR of two bits, given the LLR magnitude of each.
#[inline(always)]
fn min_star(a: i16, b: i16) -> i16 {
    a.min(b).wrapping_add(excess(a.wrapping_add(b))).wrapping_sub(excess(a.wrapping_sub(b))).max(0)
}

#[inline(always)]
fn clipped_magnitude(llr: i16) -> i16 {
    llr.wrapping_abs().min(CERTAIN)
}

impl Decoder {
    /// A decoder that uses `kernel`.
    pub fn new(code: &Ldpc, kernel: Kernel) -> Self {
        let (size, span, columns) = (code.size, code.size.next_multiple_of(LANES), code.checks[0].len());
        let mut layers = Vec::new();
        // Process the layers in reverse order, because AR4JA's last rows are the first that give information
        // about the punctured bits.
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

    /// Decodes a codeword from its LLRs, which are positive for 1. Returns the frame, one bit per `u8`, or `None`
    /// if no codeword is found.
    pub(crate) fn decode(&mut self, llrs: &[i16]) -> Option<Vec<u8>> {
        let mut frame = None;
        self.kernel.run_widest(
            #[inline(always)]
            || {
                self.start(llrs);
                for _ in 0..ITERATIONS {
                    self.iterate();
                    if self.is_codeword() {
                        frame = self.frame(&llrs[..self.sent - self.leading_zeros]);
                        break;
                    }
                }
            },
        );
        frame
    }

    #[inline(always)]
    fn start(&mut self, llrs: &[i16]) {
        let mut all = vec![CERTAIN; self.leading_zeros];
        all.extend(llrs[..self.sent - self.leading_zeros].iter().map(|llr| llr.wrapping_neg()));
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
                // For each check: the smallest input magnitude, the min* of all the other magnitudes, and the XOR
                // of all the signs.
                let (mut least, mut rest, mut sign) =
                    ([2 * CERTAIN; LANES], [2 * CERTAIN; LANES], [0; LANES]);
                for (edge, message) in edges.iter().zip(&*own) {
                    let llr = incoming(edge, *message);
                    let magnitude = each(llr, llr, |llr, _| clipped_magnitude(llr));
                    rest = each(rest, each(least, magnitude, i16::max), min_star);
                    least = each(least, magnitude, i16::min);
                    sign = each(sign, llr, |sign, llr| sign ^ llr);
                }
                // The least reliable bit gets its exact extrinsic message. The other bits all get the min* of
                // every input, including their own.
                let whole = each(rest, least, min_star);
                let bonus = each(rest, whole, i16::wrapping_sub);
                for ((edge, message), changes) in edges.iter().zip(own).zip(&mut self.changes) {
                    let llr = incoming(edge, *message);
                    let is_least = each(llr, least, |llr, least| -i16::from(clipped_magnitude(llr) == least));
                    let magnitude =
                        each(whole, each(bonus, is_least, |bonus, mask| bonus & mask), i16::wrapping_add);
                    let flips = each(llr, sign, |llr, sign| (llr ^ sign) >> 15);
                    let new = each(magnitude, flips, |magnitude, mask| (magnitude ^ mask).wrapping_sub(mask));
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
        // All-zero LLRs (no signal) would satisfy every check, so every total must also be non-zero.
        self.totals
            .iter()
            .all(|column| column.iter().take(self.size).fold(true, |all, &total| all & (total != 0)))
    }

    /// Extracts the frame, or gives `None` if the word fails a further test. Satisfying H is not enough, because
    /// whole block columns can be inverted without violating any check.
    #[inline(always)]
    fn frame(&self, llrs: &[i16]) -> Option<Vec<u8>> {
        let mut bits = Vec::with_capacity(self.totals.len() * self.size);
        for column in &self.totals {
            bits.extend(column[..self.size].iter().map(|&total| u8::from(total < 0)));
        }
        let sum =
            |column: &usize| bits[column * self.size..][..self.size].iter().fold(0, |sum, bit| sum ^ bit);
        let is_even = self.even_sets.iter().all(|set| set.iter().map(sum).sum::<u8>() % 2 == 0);
        let (zeros, rest) = bits.split_at(self.leading_zeros);
        // After a phase reversal of the carrier, the decoder can invert a whole block column and reach a wrong
        // codeword. So in each column, the channel LLRs that disagree with the result may sum to at most three
        // times the magnitude of those that agree.
        let agrees_with_channel = rest.chunks(self.size).zip(llrs.chunks(self.size)).all(|(bits, llrs)| {
            let weigh = |(&bit, &llr): (&u8, &i16)| {
                let agreement = i32::from(if bit == 1 { llr } else { llr.wrapping_neg() });
                agreement.wrapping_add(agreement.wrapping_abs() / 2)
            };
            bits.iter().zip(llrs).map(weigh).fold(0, i32::wrapping_add) >= 0
        });
        (is_even && agrees_with_channel && !zeros.contains(&1)).then(|| rest[..self.frame_bits].into())
    }
}
