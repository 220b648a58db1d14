//! Decodes a codeblock again, iteratively, after one pass of Viterbi and Reed-Solomon decoding has failed.
//!
//! The octets of each codeword that does decode are pinned (fixed to their known values) in the trellis, which
//! shortens the error bursts in the other codewords. A codeword that still fails has its least reliable octets
//! erased. When neither step makes progress, the symbols are clipped, in case some of the strong ones are wrong.
//!
//! Erasures use up the redundancy that would expose a wrong codeword, so the trellis is used as a further check. A
//! right codeword differs from the most likely octets only by changes that add little to the path metric.

use super::bit_source::BitSource;
use super::phase_hypothesis::Slot;
use super::soft_output::Costs;
use super::{confidence, soft_output};
use crate::coding::rs::decoder::Decoder;
use alloc::vec;
use alloc::vec::Vec;

/// The confidence, in bits, that each codeword needs. RS(255,223) gives 44 bits when it corrects as many errors as it
/// can.
pub(super) const MIN_CONFIDENCE: u32 = 40;

/// The clipping level, which is half the mean symbol magnitude. Unlike Gaussian noise, a real recording can have
/// strong symbols of the wrong sign. The neighbouring symbols normally outweigh such a symbol, but not if they are a
/// run of zeros.
const CLIP: i8 = 4;

/// The soft output for one octet: the costs of each value of its high nibble, and then of its low nibble.
type SoftOctet = [Costs; 2];

fn likeliest(octet: &SoftOctet) -> u8 {
    let [high, low] = octet.map(|costs| costs.iter().position(|&cost| cost == 0).unwrap_or_default() as u8);
    (high << 4) | low
}

/// A lower bound on the extra path cost if the octet is `value`.
fn cost([high, low]: &SoftOctet, value: u8) -> i16 {
    high[usize::from(value >> 4)].max(low[usize::from(value % 16)])
}

/// The octet's reliability: the extra path cost of its second most likely value.
fn reliability(octet: &SoftOctet) -> i16 {
    let costs = octet.as_flattened();
    let is_tied = costs.iter().map(|&cost| u16::from(cost == 0)).fold(0, u16::wrapping_add) > 2;
    // Subtracting 1 wraps the most likely value's cost of zero around to the maximum, so that `min` skips it.
    let least = costs.iter().map(|&cost| (cost as u16).wrapping_sub(1)).fold(u16::MAX, u16::min);
    if is_tied { 0 } else { least as i16 + 1 }
}

/// A link's Reed-Solomon code: its decoder, the check symbols in each codeword, and the interleaving depth.
pub(super) struct Code<'a> {
    pub decoder: &'a Decoder,
    pub checks: usize,
    pub depth: usize,
}

impl Code<'_> {
    /// Decodes the codeblock at `start`. `overlay` is what the link has XORed onto each octet: the randomizer's
    /// sequence, inverted if the stream is inverted.
    pub fn decode(&self, source: &BitSource, start: Slot, overlay: &[u8]) -> Option<Vec<u8>> {
        let (margin, mut levelled) = (source.margin as usize / 8, Vec::new());
        let mut pins = vec![[None; 2]; overlay.len() + 2 * margin];
        source.append_pairs(start.after(-source.margin), 8 * pins.len(), &mut levelled);
        let clipped = levelled.iter().map(|pair| pair.map(|symbol| symbol.clamp(-CLIP, CLIP))).collect();
        let mut inputs = [levelled, clipped];
        let (mut block, mut undecoded) = (vec![0; overlay.len()], Vec::from_iter(0..self.depth));
        let mut passes_without_progress = 0;
        while !undecoded.is_empty() && passes_without_progress < inputs.len() {
            let costs = soft_output::decode(&inputs[0], pins.as_flattened(), source.differential);
            let octets: Vec<(&SoftOctet, u8)> =
                costs.as_chunks().0[margin..].iter().zip(overlay.iter().copied()).collect();
            let before = undecoded.len();
            undecoded.retain(|&codeword| {
                let own: Vec<_> = octets[codeword..].iter().step_by(self.depth).copied().collect();
                let Some(word) = self.codeword(&own) else { return true };
                for (place, octet) in (codeword..).step_by(self.depth).zip(word) {
                    let sent = octet ^ overlay[place];
                    (block[place], pins[margin + place]) = (octet, [Some(sent >> 4), Some(sent % 16)]);
                }
                false
            });
            passes_without_progress = if undecoded.len() < before { 0 } else { passes_without_progress + 1 };
            if passes_without_progress > 0 {
                inputs.reverse();
            }
        }
        undecoded.is_empty().then_some(block)
    }

    /// Decodes one codeword, with more and more erasures. Each octet comes with its overlay.
    fn codeword(&self, octets: &[(&SoftOctet, u8)]) -> Option<Vec<u8>> {
        let received: Vec<u8> = octets.iter().map(|(octet, overlay)| likeliest(octet) ^ overlay).collect();
        let mut least_reliable: Vec<usize> = (0..octets.len()).collect();
        least_reliable.sort_by_cached_key(|&place| reliability(octets[place].0));
        (0..self.checks).step_by(2).find_map(|count| {
            let mut word = received.clone();
            let changes = self.decoder.correct(&mut word, &least_reliable[..count])?;
            (self.confidence_bits(octets, &word, changes) >= MIN_CONFIDENCE).then_some(word)
        })
    }

    /// The confidence of a corrected word, in bits. It is computed from the number of words that are as close to the
    /// received one: those with at most `changes` changed octets, none of which costs more than this word's costliest
    /// change.
    fn confidence_bits(&self, octets: &[(&SoftOctet, u8)], word: &[u8], changes: usize) -> u32 {
        let costs = octets.iter().zip(word).map(|((octet, overlay), value)| cost(octet, value ^ overlay));
        let max_cost = costs.max().unwrap_or_default();
        // Element `n` counts the words with `n` changes among the octets so far.
        let mut words = vec![0.0; changes + 1];
        words[0] = 1.0;
        for (octet, _) in octets {
            let [high, low] = octet.map(|costs| costs.iter().filter(|&&cost| cost <= max_cost).count());
            (1..=changes).rev().for_each(|n| words[n] += words[n - 1] * (high * low - 1) as f64);
        }
        confidence::of(words.iter().sum(), 8 * self.checks)
    }
}
