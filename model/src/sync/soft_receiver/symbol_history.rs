//! A buffer of the most recent symbols of a stream.

use super::phase_hypothesis::PhaseHypothesis;
use crate::soft;
use alloc::vec::Vec;

/// Recent symbols, addressed by their position in the stream. A position that is not stored reads as zero.
#[derive(Clone, Debug)]
pub struct SymbolHistory {
    /// The stream position of the oldest stored symbol.
    first: i64,
    store: Store,
}

#[derive(Clone, Debug)]
enum Store {
    /// Hard symbols, eight to an octet. They stay packed until a soft symbol arrives, which keeps an uncoded link
    /// fast.
    Packed(Vec<u8>),
    Soft(Vec<i8>),
}

/// Fills `out` from `source`, starting at index `from`. Indices outside `source` give the default value.
fn copy_padded<T: Copy + Default>(source: &[T], from: i64, out: &mut [T]) {
    let clamp = |index: i64, length: usize| index.clamp(0, length as i64) as usize;
    let present = &source[clamp(from, source.len())..clamp(from + out.len() as i64, source.len())];
    let (before, rest) = out.split_at_mut(clamp(-from, out.len()));
    let (middle, after) = rest.split_at_mut(present.len());
    before.fill(T::default());
    middle.copy_from_slice(present);
    after.fill(T::default());
}

impl SymbolHistory {
    /// Creates an empty history. Set `packed` if it will mostly be read as hard symbols.
    pub fn new(packed: bool) -> Self {
        Self { first: 0, store: if packed { Store::Packed(Vec::new()) } else { Store::Soft(Vec::new()) } }
    }

    /// The number of symbols received since the start of the stream.
    pub fn length(&self) -> i64 {
        self.first
            + match &self.store {
                Store::Packed(octets) => 8 * octets.len(),
                Store::Soft(symbols) => symbols.len(),
            } as i64
    }

    /// The number of symbols that can be read in the order of `hypothesis` before the first one that has not arrived.
    pub fn len_in(&self, hypothesis: PhaseHypothesis) -> i64 {
        let first_missing = |parity: usize| {
            let place = self.length() - hypothesis.order[parity];
            place + (place + parity as i64).rem_euclid(2)
        };
        first_missing(0).min(first_missing(1))
    }

    /// Appends soft symbols.
    pub fn push_soft(&mut self, symbols: &[i8]) {
        match &mut self.store {
            Store::Packed(octets) => self.store = Store::Soft([&soft::from_octets(octets), symbols].concat()),
            Store::Soft(kept) => kept.extend(symbols),
        }
    }

    /// Appends hard symbols, eight to an octet.
    pub fn push_octets(&mut self, octets: &[u8]) {
        match &mut self.store {
            Store::Packed(kept) => kept.extend(octets),
            Store::Soft(kept) => kept.extend(soft::from_octets(octets)),
        }
    }

    /// Frees the symbols before `position`. To limit copying, this happens only when they are more than half of the
    /// buffer.
    pub fn forget(&mut self, position: i64) {
        let spare = (position.min(self.length()) - self.first) / 8 * 8;
        if 2 * spare > self.length() - self.first {
            match &mut self.store {
                Store::Packed(octets) => drop(octets.drain(..spare as usize / 8)),
                Store::Soft(symbols) => drop(symbols.drain(..spare as usize)),
            }
            self.first += spare;
        }
    }

    /// Fills `out` with the soft symbols that start at position `from`, in the order and with the signs of
    /// `hypothesis`.
    #[inline(always)]
    pub fn soft(&self, hypothesis: PhaseHypothesis, from: i64, out: &mut [i8]) {
        self.as_received(from + hypothesis.order[0], out);
        if hypothesis.is_as_received() {
            return;
        }
        let mut odd = alloc::vec![0; out.len()];
        self.as_received(from + hypothesis.order[1], &mut odd);
        // Selecting with a mask vectorizes, but a loop with a step of two does not.
        let is_odd: [bool; 32] = core::array::from_fn(|index| (from + index as i64) % 2 != 0);
        for (out, odd) in out.chunks_mut(32).zip(odd.chunks(32)) {
            for ((symbol, &odd), is_odd) in out.iter_mut().zip(odd).zip(is_odd) {
                let odd = if hypothesis.mirrored { odd.saturating_neg() } else { odd };
                *symbol = if is_odd { odd } else { *symbol };
            }
        }
    }

    /// Fills `out` with packed hard symbols, read under `hypothesis`, starting at octet `from` of the stream.
    pub fn hard(&self, hypothesis: PhaseHypothesis, from: i64, out: &mut [u8]) {
        if let (Store::Packed(octets), true) = (&self.store, hypothesis.is_as_received()) {
            return copy_padded(octets, from - self.first / 8, out);
        }
        let mut symbols = alloc::vec![0; 8 * out.len()];
        self.soft(hypothesis, 8 * from, &mut symbols);
        for (octet, eight) in out.iter_mut().zip(symbols.as_chunks::<8>().0) {
            *octet = soft::octet(eight.map(|symbol| u8::from(symbol > 0)));
        }
    }

    fn as_received(&self, from: i64, out: &mut [i8]) {
        let from = from - self.first;
        match &self.store {
            Store::Soft(symbols) => copy_padded(symbols, from, out),
            Store::Packed(kept) => {
                let mut octets = alloc::vec![0; out.len() / 8 + 2];
                copy_padded(kept, from.div_euclid(8), &mut octets);
                copy_padded(&soft::from_octets(&octets), from.rem_euclid(8), out);
            }
        }
    }
}
