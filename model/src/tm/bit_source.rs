//! Channel symbols in, bits out, under each guess of how the symbols are grouped.
//!
//! A *lane* is one such guess: lane `h` supposes that the stream starts `h` symbols into the
//! puncturing period. Rate 1/2 has two lanes, and a link without the inner code has one. A lane's
//! bits are decoded only when they are read, so a locked receiver pays for one lane.

use super::conv_encoder::{G1, branches, puncturing};
use super::gain;
use super::viterbi::{BATCH, Pair, Viterbi};
use crate::config::{Conv, Nrz, TmConfig};
use crate::sequence::xor;
use crate::simd::Kernel;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// Octets that are decoded as one block. Blocks lie on a fixed grid, so the result does not depend
/// on how the input was cut.
const BLOCK: usize = 512;
const BLOCK_BITS: i64 = 8 * BLOCK as i64;

/// The recent past of a symbol stream.
#[derive(Clone, Debug)]
pub(super) struct BitSource {
    rate: Conv,
    differential: bool,
    /// For each symbol of the period: its bit, its place in the pair, and its sign.
    layout: Vec<(usize, usize, i8)>,
    /// Bits before and after a block that let its paths merge.
    margin: i64,
    symbols: i64,
    /// With the inner code: soft symbols from symbol `first` on.
    soft: Vec<i8>,
    /// Without it: packed bits from octet `first` on.
    hard: Vec<u8>,
    first: i64,
    blocks: BTreeMap<(usize, i64), [u8; BLOCK]>,
    /// Whether some blocks were decoded before all their symbols had come.
    provisional: bool,
    viterbi: Viterbi,
    pairs: Vec<Pair>,
    window: Vec<i8>,
    raw: Vec<u8>,
}

/// Copies `source`, whose first element has the index `first`, from index `from` on, with the
/// default value where it has nothing.
fn excerpt<T: Copy + Default>(source: &[T], first: i64, from: i64, out: &mut [T]) {
    let clamp = |index: i64, length: usize| index.clamp(0, length as i64) as usize;
    let present =
        &source[clamp(from - first, source.len())..clamp(from - first + out.len() as i64, source.len())];
    let (before, rest) = out.split_at_mut(clamp(first - from, out.len()));
    let (middle, after) = rest.split_at_mut(present.len());
    before.fill(T::default());
    middle.copy_from_slice(present);
    after.fill(T::default());
}

impl BitSource {
    pub fn new(config: &TmConfig) -> Self {
        let mut layout = Vec::new();
        for (bit, sent) in puncturing(config.conv()).iter().enumerate() {
            let kept = branches(config).into_iter().zip(sent).filter(|(_, sent)| **sent);
            layout.extend(
                kept.map(|((taps, inverted), _)| {
                    (bit, usize::from(taps != G1), if inverted { -1 } else { 1 })
                }),
            );
        }
        Self {
            rate: config.conv(),
            differential: config.nrz() == Nrz::M,
            layout,
            margin: if config.conv().is_punctured() { 256 } else { 96 },
            symbols: 0,
            soft: Vec::new(),
            hard: Vec::new(),
            first: 0,
            blocks: BTreeMap::new(),
            provisional: false,
            viterbi: Viterbi::new(Kernel::best()),
            pairs: Vec::new(),
            window: Vec::new(),
            raw: Vec::new(),
        }
    }

    fn is_coded(&self) -> bool {
        self.rate != Conv::Off
    }

    pub fn lanes(&self) -> usize {
        if self.is_coded() { self.layout.len() } else { 1 }
    }

    /// Bits at the end of the stream that more symbols could still change.
    pub fn unsettled(&self) -> i64 {
        if self.is_coded() { self.margin } else { 0 }
    }

    pub fn push_soft(&mut self, symbols: &[i8]) {
        if core::mem::take(&mut self.provisional) {
            let settled = self.available(0, false) / BLOCK_BITS;
            self.blocks.retain(|&(_, block), _| block < settled);
        }
        if self.is_coded() {
            self.soft.extend(symbols);
            self.symbols += symbols.len() as i64;
            return;
        }
        for &symbol in symbols {
            if self.symbols % 8 == 0 {
                self.hard.push(0);
            }
            if let Some(octet) = self.hard.last_mut() {
                *octet |= u8::from(symbol > 0) << (7 - self.symbols % 8);
            }
            self.symbols += 1;
        }
    }

    pub fn push_octets(&mut self, octets: &[u8]) {
        if self.is_coded() || self.symbols % 8 != 0 {
            self.push_soft(&crate::soft::from_octets(octets));
        } else {
            self.hard.extend(octets);
            self.symbols += 8 * octets.len() as i64;
        }
    }

    /// The place in the stream of the first symbol of a lane's bit.
    pub fn position(&self, lane: usize, bit: i64) -> i64 {
        self.rate.symbols(bit.max(0) as u64) as i64 - lane as i64
    }

    /// How many of a lane's bits have all their symbols before `position`.
    pub fn bits_before(&self, lane: usize, position: i64) -> i64 {
        if !self.is_coded() {
            return position.max(0);
        }
        let (symbols, period) = ((position + lane as i64).max(0), self.layout.len() as i64);
        symbols / period * (period - 1) + (symbols % period - 1).max(0)
    }

    /// How many of a lane's bits can be read: those that are final, or with `all`, every one.
    pub fn available(&self, lane: usize, all: bool) -> i64 {
        if all || !self.is_coded() {
            return self.bits_before(lane, self.symbols);
        }
        let settled = self.bits_before(0, self.symbols) - self.margin - 2 * self.layout.len() as i64;
        settled.max(0) / BLOCK_BITS * BLOCK_BITS
    }

    /// Gives up what lies before `position`.
    pub fn forget(&mut self, position: i64) {
        if self.is_coded() {
            let block = self.bits_before(0, position) / BLOCK_BITS - 1;
            let spare = self.position(0, block * BLOCK_BITS - 2 * self.margin) - self.first;
            if 2 * spare > self.soft.len() as i64 {
                self.soft.drain(..spare as usize);
                self.first += spare;
                self.blocks.retain(|key, _| key.1 >= block);
            }
        } else if 2 * (position / 8 - self.first) > self.hard.len() as i64 {
            self.hard.drain(..(position / 8 - self.first) as usize);
            self.first = position / 8;
        }
    }

    /// Fills `out` with a lane's bits from `bit` on, after differential decoding.
    pub fn read(&mut self, lane: usize, bit: i64, out: &mut [u8]) {
        let mut raw = core::mem::take(&mut self.raw);
        let (from, shift) = ((bit - 1).div_euclid(8), (bit - 1).rem_euclid(8) as u32);
        raw.resize(out.len() + 1, 0);
        if self.is_coded() {
            self.read_decoded(lane, from, &mut raw);
        } else {
            excerpt(&self.hard, self.first, from, &mut raw);
        }
        let shifted = |by: u32| {
            raw.iter().zip(&raw[1..]).map(move |(&a, &b)| ((u16::from_be_bytes([a, b]) << by) >> 8) as u8)
        };
        out.iter_mut().zip(shifted(shift + 1)).for_each(|(out, octet)| *out = octet);
        if self.differential {
            xor(out, &shifted(shift).collect::<Vec<_>>());
        }
        self.raw = raw;
    }

    fn read_decoded(&mut self, lane: usize, mut from: i64, mut out: &mut [u8]) {
        while !out.is_empty() {
            let (block, offset) = (from.div_euclid(BLOCK as i64), from.rem_euclid(BLOCK as i64) as usize);
            if block >= 0 && !self.blocks.contains_key(&(lane, block)) {
                self.decode(lane, block);
            }
            let (now, later) = out.split_at_mut(out.len().min(BLOCK - offset));
            now.copy_from_slice(
                &self.blocks.get(&(lane, block)).unwrap_or(&[0; BLOCK])[offset..][..now.len()],
            );
            (from, out) = (from + now.len() as i64, later);
        }
    }

    /// Decodes a block, and with it the next few if their symbols are all there.
    fn decode(&mut self, lane: usize, first_block: i64) {
        let settled = self.available(lane, false) / BLOCK_BITS - first_block;
        self.provisional |= settled < 1;
        let count = settled.clamp(1, BATCH as i64);
        let steps = (BLOCK_BITS + 2 * self.margin) as usize;
        self.pairs.clear();
        for block in first_block..first_block + count {
            Kernel::best().run(
                #[inline(always)]
                || self.depuncture(lane, block * BLOCK_BITS - self.margin, steps),
            );
        }
        let octets = self.viterbi.decode(&self.pairs, steps);
        let kept = &octets[self.margin as usize / 8..][..BLOCK];
        for index in 0..count {
            self.blocks.insert(
                (lane, first_block + index),
                core::array::from_fn(|octet| kept[octet][index as usize]),
            );
        }
    }

    /// Appends the levelled pairs of `steps` bits from `bit` on.
    #[inline(always)]
    fn depuncture(&mut self, lane: usize, bit: i64, steps: usize) {
        let (symbols, bits) = (self.layout.len(), self.layout.len() - 1);
        let (period, skipped) = (bit.div_euclid(bits as i64), bit.rem_euclid(bits as i64) as usize);
        let periods = (skipped + steps).div_ceil(bits);
        self.window.resize(periods * symbols, 0);
        excerpt(&self.soft, self.first, period * symbols as i64 - lane as i64, &mut self.window);
        for span in self.window.chunks_mut(gain::SPAN) {
            gain::level(span);
        }

        let start = self.pairs.len();
        match self.layout[..] {
            [(_, place, a), (_, _, b)] => {
                // Negation by a mask vectorizes, where a product of octets does not.
                let signs = [[a >> 1, b >> 1]; 16];
                for symbols in self.window.chunks_mut(32) {
                    for (symbol, sign) in symbols.iter_mut().zip(signs.as_flattened()) {
                        *symbol = (*symbol ^ sign).wrapping_sub(*sign);
                    }
                }
                self.pairs.extend_from_slice(self.window.as_chunks().0);
                if place == 1 {
                    self.pairs[start..].iter_mut().for_each(|pair| pair.swap(0, 1));
                }
            }
            _ => {
                self.pairs.resize(start + periods * bits, [0; 2]);
                for (pairs, received) in self.pairs[start..].chunks_mut(bits).zip(self.window.chunks(symbols))
                {
                    for (&(bit, place, sign), symbol) in self.layout.iter().zip(received) {
                        pairs[bit][place] = symbol * sign;
                    }
                }
                self.pairs.drain(start..start + skipped);
                self.pairs.truncate(start + steps);
            }
        }
    }
}
