//! Interprets the numbers of an array or a list as hard or soft channel symbols.

use crate::errors::refuse;
use crate::source::{Kind, Part, Source};
use pyo3::prelude::*;
use spacelink::internal::GainControl;
use spacelink_capture::option_search::Piece;
use spacelink_model::internal::soft;

/// The state that tells hard symbols from soft symbols in one stream.
#[derive(Default)]
pub struct SymbolStream {
    kind: Option<Kind>,
    /// Whether the stream has had a -1, a 0, a 1, and any other value, since its element type last changed.
    seen: [bool; 4],
    /// The gain control for the uplink, whose LDPC decoder needs symbols at the nominal amplitude.
    level: GainControl,
}

impl SymbolStream {
    /// Returns the part as hard symbols, if the stream has had only the values 0 and 1, or only -1 and 1.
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
        // In the types that usually hold soft symbols, a stream of nothing but zeros means erasures and not hard zeros.
        let is_soft_type = matches!(part.kind, Kind::Signed(1 | 2) | Kind::Float(_));
        let is_hard = !other && (!zero || (!minus && (one || !is_soft_type)));
        is_hard.then(|| values.iter().map(|&value| soft::from_bit(value > 0.0)).collect())
    }

    /// Converts a part into the receivers' input type, and passes it to `take`. Unsigned integers are offset binary:
    /// the middle of their range means no confidence.
    pub fn with_piece<T>(&mut self, part: Part, take: impl FnOnce(Piece) -> T) -> T {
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

    /// Converts a part to soft symbols at the nominal amplitude, in the way that `tc decode` reads the corresponding
    /// file format. Only I is taken from complex samples.
    pub fn nominal(&mut self, part: Part) -> Vec<i8> {
        let mut level = std::mem::take(&mut self.level);
        let symbols = self.with_piece(part, |piece| match (piece, part.kind) {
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

/// Reads all the symbols of one codeword, at the nominal amplitude. With `normalize_floats`, gain control is applied to
/// floats, so they may have any amplitude.
pub fn word(symbols: &Bound<'_, PyAny>, normalize_floats: bool) -> PyResult<Vec<i8>> {
    let (source, mut stream, mut word) = (Source::new(symbols)?, SymbolStream::default(), Vec::new());
    if matches!(source.kind, Kind::Complex(_)) {
        return refuse(
            "a single code takes real symbols; give an array's .real, or for QPSK a .view of its floats",
        );
    }
    source.for_each(|part| {
        match part.kind {
            Kind::Float(_) if normalize_floats => match stream.hard(part) {
                Some(symbols) => word.extend(symbols),
                None => word.extend(stream.level.apply(part.reals().into_iter())),
            },
            _ => word.extend(stream.nominal(part)),
        }
        symbols.py().check_signals()
    })?;
    Ok(word)
}
