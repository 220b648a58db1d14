//! The parts of a stream that are kept for a second look.

use super::view::{Piece, View, Viewer};
use spacelink_model::internal::sync::soft_receiver::gain;

/// The values that are searched at a time: sixteen of the longest coded CADUs.
pub(super) const WINDOW: usize = 1 << 19;

/// Consecutive values of a stream.
#[derive(Clone, Debug, Default)]
pub(super) struct Excerpt {
    pub start: u64,
    pub values: Vec<f32>,
    /// Whether they came as real numbers.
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

    /// Its values from place `start` on.
    pub fn from(&self, start: u64) -> Self {
        let start = start.max(self.start);
        Self { start, values: self.values[(start - self.start) as usize..].into(), ..*self }
    }

    /// Gives the values again, as they came.
    pub fn replay(&self, mut take: impl FnMut(Piece)) {
        for part in self.values.chunks(1 << 17) {
            if self.is_real {
                take(Piece::Real(part));
            } else {
                take(Piece::Soft(&part.iter().map(|&value| value as i8).collect::<Vec<_>>()));
            }
        }
    }

    /// The soft symbols in a view of it.
    pub fn symbols(&self, view: View) -> Vec<i8> {
        let (mut viewer, mut symbols) = (Viewer { view, is_at_q: false }, Vec::new());
        // An erasure keeps I and Q in their places.
        if self.start % 2 == 1 {
            viewer.is_at_q = true;
            symbols.extend((view.stride() == 1).then_some(0));
        }
        self.replay(|piece| {
            viewer.show(piece, |piece| match piece {
                Piece::Soft(soft) => symbols.extend(soft),
                _ => symbols.extend(piece.values().chunks(gain::SPAN).flat_map(gain::quantize)),
            })
        });
        symbols
    }
}

/// A few windows, spread evenly over all that is offered, the first among them.
#[derive(Clone, Debug, Default)]
pub(super) struct Spread {
    pub windows: Vec<Excerpt>,
    /// How often every second window has been dropped to make room.
    halvings: u32,
    /// The windows that have been started, kept or not, and the places that the last has covered.
    started: u64,
    last: std::ops::Range<u64>,
}

impl Spread {
    const MOST: usize = 4;

    /// Offers the values from place `start` on.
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
