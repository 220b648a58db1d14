//! Reads channel symbols, in any format, as one stream.

use super::hex_lines::HexLines;
use super::{Format, Input};
use anyhow::{Context, Result, bail};
use spacelink_model::soft;
use std::borrow::Cow;

/// The next part of a stream.
#[derive(Clone, Copy)]
pub enum Piece<'a> {
    Octets(&'a [u8]),
    Soft(&'a [i8]),
    Real(&'a [f32]),
    /// A live source has nothing more for now.
    Pause,
}

impl Piece<'_> {
    /// How many symbols it has.
    pub fn symbols(self) -> u64 {
        (match self {
            Self::Octets(octets) => 8 * octets.len(),
            Self::Soft(symbols) => symbols.len(),
            Self::Real(symbols) => symbols.len(),
            Self::Pause => 0,
        }) as u64
    }

    /// Its symbols at the nominal amplitude of `s8`.
    pub fn soft(&self) -> Cow<'_, [i8]> {
        match self {
            Self::Octets(octets) => soft::from_octets(octets).into(),
            Self::Soft(symbols) => (*symbols).into(),
            Self::Real(symbols) => symbols.iter().copied().map(soft::from_real).collect(),
            Self::Pause => Cow::default(),
        }
    }
}

/// How many of the bytes, from the first, are 0 or 1.
pub(super) fn leading_bits(bytes: &[u8]) -> usize {
    bytes.iter().position(|&byte| byte > 1).unwrap_or(bytes.len())
}

/// The error for a byte of `bits` input that is neither 0 nor 1.
pub(super) fn not_a_bit(offset: u64, byte: u8) -> Result<()> {
    let hint = match byte {
        b'0' | b'1' => {
            "this is the character, not the byte; convert text with tr -d '\\r\\n ' | tr 01 '\\000\\001'"
        }
        _ => "packed octets are --from bin, and soft symbols --from s8",
    };
    bail!("the byte at offset {offset} is {byte:#04x}, but --from bits takes only 0 and 1; {hint}")
}

/// Gives `take` the whole input, a piece at a time. On bad input it first gives all before it.
pub fn for_each_piece(mut input: Input, mut take: impl FnMut(Piece) -> Result<()>) -> Result<()> {
    let (format, name) = (input.format, input.name.clone());
    let (mut lines, mut offset) = (HexLines::default(), 0);
    let (mut soft, mut spare) = (Vec::new(), Vec::new());
    let hex = |take: &mut dyn FnMut(Piece) -> Result<()>, octets: &[u8]| {
        octets.chunks(1 << 15).try_for_each(|part| take(Piece::Octets(part)))
    };
    let result = input.for_each_chunk(|bytes| {
        soft.clear();
        offset += bytes.len() as u64;
        match format {
            _ if bytes.is_empty() => take(Piece::Pause),
            Format::Hex => lines.push(bytes, false, |_, octets| hex(&mut take, octets)),
            Format::Bits => {
                let (good, bad) = bytes.split_at(leading_bits(bytes));
                soft.extend(good.iter().map(|&bit| soft::from_bit(bit == 1)));
                take(Piece::Soft(&soft))?;
                bad.first().map_or(Ok(()), |&byte| not_a_bit(offset - bad.len() as u64, byte))
            }
            Format::S8 => {
                soft.extend(bytes.iter().map(|&byte| byte as i8));
                take(Piece::Soft(&soft))
            }
            Format::F32 => {
                spare.extend(bytes);
                let reals: Vec<f32> = spare.as_chunks().0.iter().copied().map(f32::from_le_bytes).collect();
                spare.drain(..4 * reals.len());
                take(Piece::Real(&reals))
            }
            _ => take(Piece::Octets(bytes)),
        }
    });
    result.and_then(|()| lines.push(&[], true, |_, octets| hex(&mut take, octets))).context(name.clone())?;
    if !spare.is_empty() {
        say!("warning: {name} is truncated: it ends {} bytes into a 4-byte f32 symbol", spare.len());
    }
    Ok(())
}
