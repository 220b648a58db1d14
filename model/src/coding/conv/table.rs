//! Table-driven convolutional encoding, an octet at a time. `conv::encoder` is the bit-by-bit version.

use super::encoder::{Schedule, branches};
use crate::Symbols;
use crate::config::TmConfig;
use alloc::vec::Vec;

/// The tables for an octet that starts at one position in the puncturing pattern. The octet's symbols are the XOR
/// of one entry from each table.
#[derive(Clone, Debug)]
struct Phase {
    /// The contribution of the octet itself, including the symbol inversions.
    from_octet: [u16; 256],
    /// The contribution of the seven input bits that precede the octet.
    from_history: [u16; 128],
    symbols: u32,
}

/// A streaming encoder, which keeps its state between calls.
#[derive(Clone, Debug)]
pub(crate) struct ConvTable {
    phases: Vec<Phase>,
    phase: usize,
    schedule: Schedule,
    history: u8,
    /// The low `waiting` bits are symbols that do not fill an octet yet.
    queue: u32,
    waiting: u32,
}

impl ConvTable {
    pub fn new(config: &TmConfig) -> Self {
        let schedule @ Schedule { pattern, lags } = Schedule::of(config);
        let phase = |octets_before: usize| {
            let sent = || pattern.iter().cycle().skip(8 * octets_before).take(8);
            let symbols = |bits: usize| {
                let pairs = (0..8).rev().zip(sent()).flat_map(|(later, sent)| {
                    (0..2).filter(|&branch| sent[branch]).map(move |branch| {
                        let (taps, inverted) = branches(config)[branch];
                        let register = ((bits >> (later + lags[branch])) as u8).reverse_bits() >> 1;
                        ((register & taps).count_ones() as u16 & 1) ^ u16::from(inverted)
                    })
                });
                pairs.fold(0, |word, symbol| (word << 1) | symbol)
            };
            Phase {
                from_octet: core::array::from_fn(symbols),
                from_history: core::array::from_fn(|history| symbols(history << 8) ^ symbols(0)),
                symbols: sent().flatten().map(|&sent| u32::from(sent)).sum(),
            }
        };
        let phases = (0..pattern.len()).map(phase).collect();
        Self { phases, phase: 0, schedule, history: 0, queue: 0, waiting: 0 }
    }

    pub fn encode(&mut self, octets: &[u8], out: &mut Vec<u8>) {
        out.reserve(2 * octets.len());
        for &octet in octets {
            let phase = &self.phases[self.phase];
            let symbols =
                phase.from_octet[usize::from(octet)] ^ phase.from_history[usize::from(self.history % 128)];
            self.queue = (self.queue << phase.symbols) | u32::from(symbols);
            self.waiting += phase.symbols;
            while self.waiting >= 8 {
                self.waiting -= 8;
                out.push((self.queue >> self.waiting) as u8);
            }
            self.history = octet;
            self.phase = if self.phase + 1 == self.phases.len() { 0 } else { self.phase + 1 };
        }
    }

    /// Ends the stream, and returns the symbols that have not been output yet. If a branch is delayed, the first
    /// bit of `next` is encoded to flush that branch's last symbol.
    pub fn finish(mut self, next: u8) -> Symbols {
        let bits = 8 * self.phase as u64;
        let late = self.schedule.symbols(bits + self.schedule.flush_bits(bits)) - self.schedule.symbols(bits);
        let (count, mut octets) = (self.waiting as usize + late as usize, Vec::new());
        self.encode(&[next, 0], &mut octets);
        Symbols::from_vec(octets)[..count].into()
    }
}
