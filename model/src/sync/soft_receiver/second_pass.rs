//! Decodes a codeblock again, when the Viterbi decoder and then Reed-Solomon have not been enough.
//!
//! The octets of each codeword that does decode are pinned in the trellis, which cuts the bursts of
//! errors in the others. A codeword that still fails has its least certain octets erased. When neither
//! brings any more, the symbols are clipped, in case some of the strong ones are wrong.
//!
//! Erasures use up the redundancy that would expose a wrong codeword, so the trellis makes up for
//! it: a right codeword differs from the decoder's octets only in ways that cost little there.

use super::bit_source::BitSource;
use super::phase_hypothesis::Slot;
use super::soft_output::Costs;
use super::{confidence, soft_output};
use crate::coding::rs::decoder::Decoder;
use alloc::vec;
use alloc::vec::Vec;

/// The proof that each codeword needs. RS(255,223) at its limit gives 44.
pub(super) const PROOF: u32 = 40;

/// Half the mean magnitude. A recording can have strong symbols of the wrong sign, which Gaussian noise
/// does not give. Their neighbours outvote them, but not if those are a run of zeros.
const CLIP: i8 = 4;

/// What the trellis says of an octet: its high nibble, then its low one.
type Octet = [Costs; 2];

fn likeliest(octet: &Octet) -> u8 {
    let [high, low] = octet.map(|costs| costs.iter().position(|&cost| cost == 0).unwrap_or_default() as u8);
    (high << 4) | low
}

/// The least that a value can cost.
fn cost([high, low]: &Octet, value: u8) -> i16 {
    high[usize::from(value >> 4)].max(low[usize::from(value % 16)])
}

/// What the second most likely value costs.
fn certainty(octet: &Octet) -> i16 {
    let costs = octet.as_flattened();
    let is_tied = costs.iter().map(|&cost| u16::from(cost == 0)).fold(0, u16::wrapping_add) > 2;
    // Zero, the cost of the likeliest, wraps around to the greatest.
    let least = costs.iter().map(|&cost| (cost as u16).wrapping_sub(1)).fold(u16::MAX, u16::min);
    if is_tied { 0 } else { least as i16 + 1 }
}

/// The shape of a link's codeblocks.
pub(super) struct Code<'a> {
    pub decoder: &'a Decoder,
    pub checks: usize,
    pub depth: usize,
}

impl Code<'_> {
    /// The codeblock that starts at a slot. `overlay` is what the link has added to each octet: the
    /// randomizer's sequence, and ones if the stream is inverted.
    pub fn decode(&self, source: &BitSource, start: Slot, overlay: &[u8]) -> Option<Vec<u8>> {
        let (margin, mut levelled) = (source.margin as usize / 8, Vec::new());
        let mut pins = vec![[None; 2]; overlay.len() + 2 * margin];
        source.append_pairs(start.after(-source.margin), 8 * pins.len(), &mut levelled);
        let clipped = levelled.iter().map(|pair| pair.map(|symbol| symbol.clamp(-CLIP, CLIP))).collect();
        let mut readings = [levelled, clipped];
        let (mut block, mut open) = (vec![0; overlay.len()], Vec::from_iter(0..self.depth));
        let mut fruitless = 0;
        while !open.is_empty() && fruitless < readings.len() {
            let costs = soft_output::decode(&readings[0], pins.as_flattened(), source.differential);
            let octets: Vec<(&Octet, u8)> =
                costs.as_chunks().0[margin..].iter().zip(overlay.iter().copied()).collect();
            let before = open.len();
            open.retain(|&codeword| {
                let own: Vec<_> = octets[codeword..].iter().step_by(self.depth).copied().collect();
                let Some(word) = self.codeword(&own) else { return true };
                for (place, octet) in (codeword..).step_by(self.depth).zip(word) {
                    let sent = octet ^ overlay[place];
                    (block[place], pins[margin + place]) = (octet, [Some(sent >> 4), Some(sent % 16)]);
                }
                false
            });
            fruitless = if open.len() < before { 0 } else { fruitless + 1 };
            if fruitless > 0 {
                readings.reverse();
            }
        }
        open.is_empty().then_some(block)
    }

    /// Decodes one codeword, with more and more erasures. Each octet comes with its overlay.
    fn codeword(&self, octets: &[(&Octet, u8)]) -> Option<Vec<u8>> {
        let received: Vec<u8> = octets.iter().map(|(octet, overlay)| likeliest(octet) ^ overlay).collect();
        let mut doubted: Vec<usize> = (0..octets.len()).collect();
        doubted.sort_by_cached_key(|&place| certainty(octets[place].0));
        (0..self.checks).step_by(2).find_map(|count| {
            let mut word = received.clone();
            let changes = self.decoder.correct(&mut word, &doubted[..count])?;
            (self.confidence_bits(octets, &word, changes) >= PROOF).then_some(word)
        })
    }

    /// Counts the words that are as near as this one: with no more changes, and none that costs more.
    fn confidence_bits(&self, octets: &[(&Octet, u8)], word: &[u8], changes: usize) -> u32 {
        let costs = octets.iter().zip(word).map(|((octet, overlay), value)| cost(octet, value ^ overlay));
        let dearest = costs.max().unwrap_or_default();
        // Element `n` counts the words with `n` changes among the octets so far.
        let mut words = vec![0.0; changes + 1];
        words[0] = 1.0;
        for (octet, _) in octets {
            let [high, low] = octet.map(|costs| costs.iter().filter(|&&cost| cost <= dearest).count());
            (1..=changes).rev().for_each(|n| words[n] += words[n - 1] * (high * low - 1) as f64);
        }
        confidence::of(words.iter().sum(), 8 * self.checks)
    }
}
