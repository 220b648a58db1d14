//! Turns channel symbols into bits under each phase hypothesis: depuncturing, Viterbi decoding and NRZ-M decoding.
//!
//! Bits are decoded only when they are read, so a receiver in lock decodes under only one hypothesis.

use super::gain;
use super::phase_hypothesis::{PhaseHypothesis, Slot};
use super::symbol_history::SymbolHistory;
use crate::coding::conv::encoder::{G1, Schedule, branches};
use crate::coding::conv::viterbi::{BATCH, Pair, Viterbi};
use crate::coding::randomizer::sequence::xor;
use crate::config::{Conv, Modulation, Nrz, TmConfig};
use crate::simd::Kernel;
use alloc::collections::BTreeMap;
use alloc::vec;
use alloc::vec::Vec;

/// The number of octets that the Viterbi decoder outputs as one block. Blocks start at fixed positions, so the result
/// does not depend on how the input was split into pieces.
const BLOCK: usize = 512;
const BLOCK_BITS: i64 = 8 * BLOCK as i64;

/// Whether more symbols will arrive, which decides how many bits can be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StreamState {
    /// More symbols will arrive, so only bits that can no longer change are read.
    Running,
    /// More symbols may arrive. Every bit is read, although the last ones might still change.
    Paused,
    /// No more symbols will arrive. Every bit is read, and is final.
    Ended,
}

/// The error that means that no decision is possible until more symbols arrive.
pub(super) struct Wait;

/// Where one symbol of the puncturing period goes in the Viterbi decoder's input.
#[derive(Clone, Copy, Debug)]
struct SymbolMapping {
    /// The index of the symbol's bit within the puncturing period.
    bit: usize,
    /// The symbol's index in that bit's [`Pair`]: 0 for G1, and 1 for G2.
    place: usize,
    /// -1 if the symbol is sent inverted, and otherwise 1.
    sign: i8,
}

/// Decodes the first `length` octets of a complete stream, which must begin at the start of a puncturing period.
pub(crate) fn decode(config: &TmConfig, symbols: &[i8], length: usize) -> Vec<u8> {
    let mut source = BitSource { state: StreamState::Ended, ..BitSource::new(config) };
    source.history.push_soft(symbols);
    source.read(Slot { hypothesis: PhaseHypothesis::default(), bit: 0 }, length)
}

/// Stores recent channel symbols, and decodes bits from them on demand.
#[derive(Clone, Debug)]
pub struct BitSource {
    /// Whether more symbols will arrive. Once the state has left `Running`, no more symbols are pushed.
    pub state: StreamState,
    rate: Conv,
    /// Whether the bits are NRZ-M decoded when they are read.
    pub differential: bool,
    mappings: Vec<SymbolMapping>,
    /// The number of extra bits decoded before and after a block, so that the Viterbi survivor paths merge.
    pub margin: i64,
    /// The received symbols. The caller pushes new symbols here.
    pub history: SymbolHistory,
    /// The cache of decoded blocks, by block number and phase hypothesis.
    blocks: BTreeMap<(i64, PhaseHypothesis), Vec<u8>>,
    viterbi: Viterbi,
    pairs: Vec<Pair>,
}

impl BitSource {
    /// Creates an empty source for a link's convolutional code and waveform.
    pub fn new(config: &TmConfig) -> Self {
        let Schedule { pattern, lags } = Schedule::of(config);
        let mut mappings = Vec::new();
        for (bit, sent) in pattern.iter().enumerate() {
            mappings.extend((0..2).filter(|&branch| sent[branch]).map(|branch| {
                let (taps, inverted) = branches(config)[branch];
                SymbolMapping {
                    bit: bit - lags[branch],
                    place: usize::from(taps != G1),
                    sign: if inverted { -1 } else { 1 },
                }
            }));
        }
        Self {
            state: StreamState::Running,
            rate: config.conv(),
            differential: config.nrz() == Nrz::M,
            mappings,
            margin: if config.conv().is_punctured() { 256 } else { 96 },
            history: SymbolHistory::new(
                config.conv() == Conv::Off && config.modulation() == Modulation::Bpsk,
            ),
            blocks: BTreeMap::new(),
            viterbi: Viterbi::new(Kernel::best()),
            pairs: Vec::new(),
        }
    }

    /// Whether the link has the convolutional code.
    pub fn is_coded(&self) -> bool {
        self.rate != Conv::Off
    }

    /// The number of channel symbols that carry `bits` bits.
    pub fn symbols(&self, bits: i64) -> i64 {
        self.rate.symbols(bits.max(0) as u64) as i64
    }

    /// The position in the stream of the first symbol of the bit at `slot`.
    pub fn position(&self, slot: Slot) -> i64 {
        self.symbols(slot.bit) - slot.hypothesis.phase
    }

    /// The number of bits, under `hypothesis`, whose symbols all lie before `position`.
    pub fn bits_before(&self, hypothesis: PhaseHypothesis, position: i64) -> i64 {
        let (symbols, period) = ((position + hypothesis.phase).max(0), self.mappings.len() as i64);
        if !self.is_coded() {
            return symbols;
        }
        let unfinished = self.mappings[(symbols % period) as usize..].iter().map(|mapping| mapping.bit).min();
        symbols / period * (period - 1) + unfinished.unwrap_or_default() as i64
    }

    /// The number of bits that can be read under `hypothesis`, counted from the start of the stream.
    pub fn available(&self, hypothesis: PhaseHypothesis) -> i64 {
        if self.state != StreamState::Running || !self.is_coded() {
            return self.bits_before(hypothesis, self.history.len_in(hypothesis));
        }
        let settled = self.bits_before(PhaseHypothesis::default(), self.history.length()) - self.margin;
        (settled - 2 * self.mappings.len() as i64).max(0) / BLOCK_BITS * BLOCK_BITS
    }

    /// Whether the `bits` bits that start at `slot` can be read.
    pub fn has(&self, slot: Slot, bits: i64) -> bool {
        slot.bit + bits <= self.available(slot.hypothesis)
    }

    /// Whether the bits before `slot` are final. During a pause, later symbols could still change the Viterbi paths,
    /// and the gains of both the floating-point and the integer symbols.
    pub fn is_final(&self, slot: Slot) -> bool {
        self.state != StreamState::Paused
            || !self.is_coded()
            || self.has(slot, self.margin + 2 * gain::SPAN as i64)
    }

    /// The fraction of erased (zero) symbols among those of the `bits` bits that start at `slot`.
    pub fn erased_share(&self, slot: Slot, bits: i64) -> f32 {
        let mut symbols = vec![0; self.symbols(bits) as usize];
        self.history.soft(slot.hypothesis, self.position(slot), &mut symbols);
        symbols.iter().filter(|&&symbol| symbol == 0).count() as f32 / symbols.len() as f32
    }

    /// Frees the symbols and decoded blocks that are not needed to read from symbol `position` on.
    pub fn forget(&mut self, position: i64) {
        let block = self.bits_before(PhaseHypothesis::default(), position) / BLOCK_BITS - 1;
        self.history.forget(self.symbols(block * BLOCK_BITS - 2 * self.margin));
        while let Some(oldest) = self.blocks.first_entry().filter(|entry| entry.key().0 < block) {
            oldest.remove();
        }
    }

    /// Reads `length` octets that start at a bit position, after NRZ-M decoding if that is on.
    pub fn read(&mut self, Slot { hypothesis, bit }: Slot, length: usize) -> Vec<u8> {
        let (from, shift) = ((bit - 1).div_euclid(8), (bit - 1).rem_euclid(8) as u32);
        // Whole octets without NRZ-M need neither a shift nor the bit before them.
        let is_aligned = shift == 7 && !self.differential;
        let (from, mut raw) = (from + i64::from(is_aligned), vec![0; length + usize::from(!is_aligned)]);
        if self.is_coded() {
            self.read_decoded(hypothesis, from, &mut raw);
        } else {
            self.history.hard(hypothesis, from, &mut raw);
        }
        if is_aligned {
            return raw;
        }
        let shifted = |by: u32| {
            let mut octets = vec![0; length];
            for (octet, (&a, &b)) in octets.iter_mut().zip(raw.iter().zip(&raw[1..])) {
                *octet = (u16::from_be_bytes([a, b]).wrapping_shl(by) >> 8) as u8;
            }
            octets
        };
        let mut octets = shifted(shift + 1);
        if self.differential {
            xor(&mut octets, &shifted(shift));
        }
        octets
    }

    fn read_decoded(&mut self, hypothesis: PhaseHypothesis, mut from: i64, mut out: &mut [u8]) {
        while !out.is_empty() {
            let (block, offset) = (from.div_euclid(BLOCK as i64), from.rem_euclid(BLOCK as i64) as usize);
            if block >= 0 && !self.blocks.contains_key(&(block, hypothesis)) {
                self.decode(hypothesis, block);
            }
            let (now, later) = out.split_at_mut(out.len().min(BLOCK - offset));
            if let Some(octets) = self.blocks.get(&(block, hypothesis)) {
                now.copy_from_slice(&octets[offset..][..now.len()]);
            }
            (from, out) = (from + now.len() as i64, later);
        }
    }

    /// Decodes a block and the next few, as far as they are available.
    fn decode(&mut self, hypothesis: PhaseHypothesis, first_block: i64) {
        let available = (self.available(hypothesis) + BLOCK_BITS - 1) / BLOCK_BITS;
        let blocks = first_block..available.min(first_block + BATCH as i64);
        if blocks.is_empty() {
            return;
        }
        let steps = (BLOCK_BITS + 2 * self.margin) as usize;
        let mut pairs = core::mem::take(&mut self.pairs);
        pairs.clear();
        for block in blocks.clone() {
            self.append_pairs(Slot { hypothesis, bit: block * BLOCK_BITS - self.margin }, steps, &mut pairs);
        }
        let octets = self.viterbi.decode(&pairs, steps);
        let kept = &octets[self.margin as usize / 8..][..BLOCK];
        for (index, block) in blocks.enumerate() {
            self.blocks.insert((block, hypothesis), kept.iter().map(|four| four[index]).collect());
        }
        self.pairs = pairs;
    }

    /// Appends the depunctured and gain-controlled symbol pairs of the `steps` bits that start at `slot`.
    pub fn append_pairs(&self, slot: Slot, steps: usize, pairs: &mut Vec<Pair>) {
        Kernel::best().run(
            #[inline(always)]
            || self.depuncture(slot, steps, pairs),
        );
    }

    #[inline(always)]
    fn depuncture(&self, Slot { hypothesis, bit }: Slot, steps: usize, pairs: &mut Vec<Pair>) {
        let (symbols, bits) = (self.mappings.len(), self.mappings.len() - 1);
        let (period, skipped) = (bit.div_euclid(bits as i64), bit.rem_euclid(bits as i64) as usize);
        let periods = (skipped + steps).div_ceil(bits);
        let fill = |window: &mut [i8]| {
            self.history.soft(hypothesis, period * symbols as i64 - hypothesis.phase, window)
        };
        let start = pairs.len();
        pairs.resize(start + periods * bits, [0; 2]);
        if let [first, second] = self.mappings[..] {
            let window = pairs[start..].as_flattened_mut();
            fill(window);
            gain::level(window);
            // Negating with a mask vectorizes, but multiplying 8-bit values does not.
            let signs = [[first.sign >> 1, second.sign >> 1]; 16];
            for symbols in window.chunks_mut(32) {
                for (symbol, sign) in symbols.iter_mut().zip(signs.as_flattened()) {
                    *symbol = (*symbol ^ sign).wrapping_sub(*sign);
                }
            }
            if first.place == 1 {
                pairs[start..].iter_mut().for_each(|pair| pair.swap(0, 1));
            }
        } else {
            let mut window = vec![0; periods * symbols];
            fill(&mut window);
            gain::level(&mut window);
            for (index, mapping) in self.mappings.iter().enumerate() {
                let places = pairs[start + mapping.bit..].iter_mut().step_by(bits);
                for (pair, symbol) in places.zip(window[index..].iter().step_by(symbols)) {
                    pair[mapping.place] = symbol.wrapping_mul(mapping.sign);
                }
            }
            pairs.drain(start..start + skipped);
            pairs.truncate(start + steps);
        }
    }
}
