//! What an array's numbers mean as channel symbols.

use crate::errors::refuse;
use crate::source::{Kind, Part, Source};
use pyo3::prelude::*;
use spacelink::internal::Level;
use spacelink_capture::option_search::Piece;
use spacelink_model::internal::soft;

/// Tells hard symbols from soft ones in one stream.
#[derive(Default)]
pub struct Stream {
    kind: Option<Kind>,
    /// Whether that kind has had a -1, a 0, a 1, and any other value.
    seen: [bool; 4],
    /// For the uplink, whose LDPC decoder needs the nominal amplitude.
    level: Level,
}

impl Stream {
    /// The part as hard symbols, if the stream has had only 0 and 1, or only -1 and 1.
    fn hard(&mut self, part: Part) -> Option<Vec<i8>> {
        if self.kind.replace(part.kind) != Some(part.kind) {
            self.seen = [false; 4];
        }
        if self.seen[3] || matches!(part.kind, Kind::Complex(_) | Kind::Packed) {
            return None;
        }
        let values = part.reals();
        for value in &values {
            self.seen[[-1.0, 0.0, 1.0].iter().position(|known| known == value).unwrap_or(3)] = true;
        }
        let [minus, zero, one, other] = self.seen;
        // Zeros alone are erasures in the types that usually hold soft symbols.
        let is_soft_type = matches!(part.kind, Kind::Signed(1 | 2) | Kind::Float(_));
        let is_hard = !other && (!zero || (!minus && (one || !is_soft_type)));
        is_hard.then(|| values.iter().map(|&value| soft::from_bit(value > 0.0)).collect())
    }

    /// Shows `take` a part as the receivers take it. An unsigned integer has no confidence at half its range.
    pub fn show<T>(&mut self, part: Part, take: impl FnOnce(Piece) -> T) -> T {
        match (self.hard(part), part.kind) {
            (Some(symbols), _) => take(Piece::Soft(&symbols)),
            (_, Kind::Packed) => take(Piece::Octets(part.bytes)),
            (_, Kind::Signed(1) | Kind::Unsigned(1)) => {
                let zero = if part.kind == Kind::Signed(1) { 0 } else { 0x80 };
                take(Piece::Soft(&part.bytes.iter().map(|byte| (byte ^ zero) as i8).collect::<Vec<_>>()))
            }
            (_, Kind::Unsigned(size)) => {
                let middle = 2_f32.powi(8 * size as i32 - 1);
                take(Piece::Real(&part.reals().iter().map(|value| value - middle).collect::<Vec<_>>()))
            }
            _ => take(Piece::Real(&part.reals())),
        }
    }

    /// A part at the nominal amplitude, as `tc decode` reads the like format. Of complex symbols it has only I.
    pub fn nominal(&mut self, part: Part) -> Vec<i8> {
        let mut level = std::mem::take(&mut self.level);
        let symbols = self.show(part, |piece| match (piece, part.kind) {
            (Piece::Octets(octets), _) => soft::from_octets(octets),
            (Piece::Soft(symbols), _) => symbols.into(),
            (Piece::Real(values), Kind::Float(_)) => values.iter().copied().map(soft::from_real).collect(),
            (Piece::Real(values), kind) => level
                .apply(values.iter().copied().step_by(if matches!(kind, Kind::Complex(_)) { 2 } else { 1 }))
                .into(),
        });
        self.level = level;
        symbols
    }
}

/// All the symbols of one word, at the nominal amplitude. With `levels`, floats may have any.
pub fn word(symbols: &Bound<'_, PyAny>, levels: bool) -> PyResult<Vec<i8>> {
    let (source, mut stream, mut word) = (Source::new(symbols)?, Stream::default(), Vec::new());
    if matches!(source.kind, Kind::Complex(_)) {
        return refuse(
            "a single code takes real symbols; give an array's .real, or for QPSK a .view of its floats",
        );
    }
    source.for_each(|part| {
        match part.kind {
            Kind::Float(_) if levels => match stream.hard(part) {
                Some(symbols) => word.extend(symbols),
                None => word.extend(stream.level.apply(part.reals().into_iter())),
            },
            _ => word.extend(stream.nominal(part)),
        }
        symbols.py().check_signals()
    })?;
    Ok(word)
}
