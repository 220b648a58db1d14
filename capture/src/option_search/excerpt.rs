//! The parts of a stream that are stored so that they can be searched or decoded again.

use super::view::{Piece, SymbolExtractor, View};
use spacelink_model::internal::sync::soft_receiver::gain;

/// The number of values in one search window: sixteen of the longest coded CADUs.
pub(super) const WINDOW: usize = 1 << 19;

/// Consecutive values of a stream.
#[derive(Clone, Debug, Default)]
pub(super) struct Excerpt {
    pub start: u64,
    pub values: Vec<f32>,
    /// Whether the values arrived as floating-point numbers.
    is_real: bool,
}

impl Excerpt {
    pub fn end(&self) -> u64 {
        self.start + self.values.len() as u64
    }

    pub fn extend(&mut self, piece: Piece) {
        self.is_real = matches!(piece, Piece::Real(_));
        self.values.extend(piece.values());
    }

    /// A copy of the excerpt from stream position `start` on.
    pub fn from(&self, start: u64) -> Self {
        let start = start.max(self.start);
        Self { start, values: self.values[(start - self.start) as usize..].into(), ..*self }
    }

    /// Passes the stored values to `take`: as floating-point numbers if they arrived so, and otherwise as signed
    /// bytes.
    pub fn replay(&self, mut take: impl FnMut(Piece)) {
        for part in self.values.chunks(1 << 17) {
            if self.is_real {
                take(Piece::Real(part));
            } else {
                take(Piece::Soft(&part.iter().map(|&value| value as i8).collect::<Vec<_>>()));
            }
        }
    }

    /// The excerpt's soft symbols under `view`.
    pub fn symbols(&self, view: View) -> Vec<i8> {
        let (mut extractor, mut symbols) = (SymbolExtractor { view, is_at_q: false }, Vec::new());
        // If the excerpt starts with a Q value, a leading erasure keeps I at even positions and Q at odd ones.
        if self.start % 2 == 1 {
            extractor.is_at_q = true;
            symbols.extend((view.stride() == 1).then_some(0));
        }
        self.replay(|piece| {
            extractor.extract(piece, |piece| match piece {
                Piece::Soft(soft) => symbols.extend(soft),
                _ => symbols.extend(piece.values().chunks(gain::SPAN).flat_map(gain::quantize)),
            })
        });
        symbols
    }
}

/// A few search windows, spread evenly over all the values offered. The first window is always kept.
#[derive(Clone, Debug, Default)]
pub(super) struct WindowSampler {
    pub windows: Vec<Excerpt>,
    /// The number of times that every second window has been dropped to make room.
    halvings: u32,
    /// The number of windows that have been started, whether they were kept or not.
    started: u64,
    /// The stream positions that the latest window covers so far.
    last: std::ops::Range<u64>,
}

impl WindowSampler {
    const MOST: usize = 4;

    /// Offers `piece`, which starts at stream position `start`. The piece is stored if its window is one that is
    /// kept.
    pub fn offer(&mut self, start: u64, piece: Piece) {
        if self.started == 0 || start != self.last.end || self.last.end - self.last.start >= WINDOW as u64 {
            if self.started.trailing_zeros() >= self.halvings {
                if self.windows.len() == Self::MOST {
                    self.windows = self.windows.drain(..).step_by(2).collect();
                    self.halvings += 1;
                }
                self.windows.push(Excerpt { start, ..Excerpt::default() });
            }
            (self.started, self.last) = (self.started + 1, start..start);
        }
        if let Some(window) = self.windows.last_mut().filter(|window| window.start == self.last.start) {
            window.extend(piece);
        }
        self.last.end += piece.len();
    }
}
