//! Channel symbols in, bits out, in each lane.
//!
//! A lane's bits are decoded only when they are read, so a locked receiver pays for one lane.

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

/// Octets that are decoded as one block. Blocks lie on a fixed grid, so the result does not depend
/// on how the input was cut.
const BLOCK: usize = 512;
const BLOCK_BITS: i64 = 8 * BLOCK as i64;

/// How much of the stream there is to look at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StreamState {
    /// More is coming, so only final bits are read.
    Running,
    /// More may come. Every bit is read, though the last ones might yet change.
    Paused,
    Ended,
}

/// More symbols are needed.
pub(super) struct Wait;

/// Where a symbol of the puncturing period belongs.
#[derive(Clone, Copy, Debug)]
struct Role {
    bit: usize,
    /// Its place in the bit's [`Pair`].
    place: usize,
    sign: i8,
}

/// The first `length` octets of a whole stream that starts with the puncturing period.
pub(crate) fn decode(config: &TmConfig, symbols: &[i8], length: usize) -> Vec<u8> {
    let mut source = BitSource { state: StreamState::Ended, ..BitSource::new(config) };
    source.history.push_soft(symbols);
    source.read(Slot { hypothesis: PhaseHypothesis::default(), bit: 0 }, length)
}

#[derive(Clone, Debug)]
pub struct BitSource {
    /// It leaves `Running` once, and then no more symbols are pushed.
    pub state: StreamState,
    rate: Conv,
    pub differential: bool,
    roles: Vec<Role>,
    /// Bits before and after a block that let its paths merge.
    pub margin: i64,
    pub history: SymbolHistory,
    blocks: BTreeMap<(i64, PhaseHypothesis), Vec<u8>>,
    viterbi: Viterbi,
    pairs: Vec<Pair>,
}

impl BitSource {
    pub fn new(config: &TmConfig) -> Self {
        let Schedule { pattern, lags } = Schedule::of(config);
        let mut roles = Vec::new();
        for (bit, sent) in pattern.iter().enumerate() {
            roles.extend((0..2).filter(|&branch| sent[branch]).map(|branch| {
                let (taps, inverted) = branches(config)[branch];
                Role {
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
            roles,
            margin: if config.conv().is_punctured() { 256 } else { 96 },
            history: SymbolHistory::new(
                config.conv() == Conv::Off && config.modulation() == Modulation::Bpsk,
            ),
            blocks: BTreeMap::new(),
            viterbi: Viterbi::new(Kernel::best()),
            pairs: Vec::new(),
        }
    }

    /// Whether the link has the inner code.
    pub fn is_coded(&self) -> bool {
        self.rate != Conv::Off
    }

    /// The symbols that so many bits take.
    pub fn symbols(&self, bits: i64) -> i64 {
        self.rate.symbols(bits.max(0) as u64) as i64
    }

    /// The place in the stream of a slot's first symbol.
    pub fn position(&self, slot: Slot) -> i64 {
        self.symbols(slot.bit) - slot.hypothesis.phase
    }

    /// How many of a lane's bits have all their symbols before `position`.
    pub fn bits_before(&self, hypothesis: PhaseHypothesis, position: i64) -> i64 {
        let (symbols, period) = ((position + hypothesis.phase).max(0), self.roles.len() as i64);
        if !self.is_coded() {
            return symbols;
        }
        let unfinished = self.roles[(symbols % period) as usize..].iter().map(|role| role.bit).min();
        symbols / period * (period - 1) + unfinished.unwrap_or_default() as i64
    }

    /// How many of a lane's bits can be read.
    pub fn available(&self, hypothesis: PhaseHypothesis) -> i64 {
        if self.state != StreamState::Running || !self.is_coded() {
            return self.bits_before(hypothesis, self.history.len_in(hypothesis));
        }
        let settled = self.bits_before(PhaseHypothesis::default(), self.history.len()) - self.margin;
        (settled - 2 * self.roles.len() as i64).max(0) / BLOCK_BITS * BLOCK_BITS
    }

    /// Whether the `bits` bits from a slot on can be read.
    pub fn has(&self, slot: Slot, bits: i64) -> bool {
        slot.bit + bits <= self.available(slot.hypothesis)
    }

    /// Whether more symbols would leave the bits before a slot as they are. They could change the
    /// paths, and the gains of the real and of the integer symbols.
    pub fn is_settled(&self, slot: Slot) -> bool {
        self.state != StreamState::Paused
            || !self.is_coded()
            || self.has(slot, self.margin + 2 * gain::SPAN as i64)
    }

    /// The share of the symbols of `bits` bits that are zero.
    pub fn erased_share(&self, slot: Slot, bits: i64) -> f32 {
        let mut symbols = vec![0; self.symbols(bits) as usize];
        self.history.soft(slot.hypothesis, self.position(slot), &mut symbols);
        symbols.iter().filter(|&&symbol| symbol == 0).count() as f32 / symbols.len() as f32
    }

    /// Gives up what lies before `position`.
    pub fn forget(&mut self, position: i64) {
        let block = self.bits_before(PhaseHypothesis::default(), position) / BLOCK_BITS - 1;
        self.history.forget(self.symbols(block * BLOCK_BITS - 2 * self.margin));
        while let Some(oldest) = self.blocks.first_entry().filter(|entry| entry.key().0 < block) {
            oldest.remove();
        }
    }

    /// So many octets of a lane's bits, after differential decoding.
    pub fn read(&mut self, Slot { hypothesis, bit }: Slot, length: usize) -> Vec<u8> {
        let (from, shift) = ((bit - 1).div_euclid(8), (bit - 1).rem_euclid(8) as u32);
        let mut raw = vec![0; length + 1];
        if self.is_coded() {
            self.read_decoded(hypothesis, from, &mut raw);
        } else {
            self.history.hard(hypothesis, from, &mut raw);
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

    /// Appends the levelled pairs of `steps` bits, from a slot on.
    pub fn append_pairs(&self, slot: Slot, steps: usize, pairs: &mut Vec<Pair>) {
        Kernel::best().run(
            #[inline(always)]
            || self.depuncture(slot, steps, pairs),
        );
    }

    #[inline(always)]
    fn depuncture(&self, Slot { hypothesis, bit }: Slot, steps: usize, pairs: &mut Vec<Pair>) {
        let (symbols, bits) = (self.roles.len(), self.roles.len() - 1);
        let (period, skipped) = (bit.div_euclid(bits as i64), bit.rem_euclid(bits as i64) as usize);
        let periods = (skipped + steps).div_ceil(bits);
        let fill = |window: &mut [i8]| {
            self.history.soft(hypothesis, period * symbols as i64 - hypothesis.phase, window)
        };
        let start = pairs.len();
        pairs.resize(start + periods * bits, [0; 2]);
        if let [first, second] = self.roles[..] {
            let window = pairs[start..].as_flattened_mut();
            fill(window);
            gain::level(window);
            // Negation by a mask vectorizes, where a product of octets does not.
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
            for (index, role) in self.roles.iter().enumerate() {
                let places = pairs[start + role.bit..].iter_mut().step_by(bits);
                for (pair, symbol) in places.zip(window[index..].iter().step_by(symbols)) {
                    pair[role.place] = symbol.wrapping_mul(role.sign);
                }
            }
            pairs.drain(start..start + skipped);
            pairs.truncate(start + steps);
        }
    }
}
