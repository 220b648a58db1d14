//! Reads channel symbols, in any format, as one stream.

use super::bits::{leading_bits, not_a_bit};
use super::format::{Format, RECORDED_FRAMES};
use super::input::{Input, TickTimer};
use super::records::{Record, for_each_record};
use super::samples::Samples;
use super::unwrapping::Unwrapping;
use anyhow::{Context, Result, ensure};
use spacelink_model::internal::soft;
use std::borrow::Cow;

/// The next part of a symbol stream.
#[derive(Clone, Copy)]
pub enum Piece<'a> {
    /// Hard symbols, eight to an octet.
    Octets(&'a [u8]),
    /// Soft symbols, as signed bytes.
    Soft(&'a [i8]),
    /// Soft symbols, as floating-point numbers.
    Real(&'a [f32]),
    /// Tells the decoder to write out its results so far, for a live source. More symbols may follow at once.
    Pause,
}

impl Piece<'_> {
    /// The number of symbols in the piece.
    pub fn symbols(self) -> u64 {
        (match self {
            Self::Octets(octets) => 8 * octets.len(),
            Self::Soft(symbols) => symbols.len(),
            Self::Real(symbols) => symbols.len(),
            Self::Pause => 0,
        }) as u64
    }

    /// The piece's symbols, on the scale of the `s8` format.
    pub fn soft(&self) -> Cow<'_, [i8]> {
        match self {
            Self::Octets(octets) => soft::from_octets(octets).into(),
            Self::Soft(symbols) => (*symbols).into(),
            Self::Real(symbols) => symbols.iter().copied().map(soft::from_real).collect(),
            Self::Pause => Cow::default(),
        }
    }
}

/// Splits pieces to at most `longest` symbols, and inserts a `Piece::Pause` between them when one is due.
struct Pacer<F> {
    take: F,
    clock: TickTimer,
    longest: usize,
    /// Whether there have been symbols since the last pause.
    needs_pause: bool,
    /// The number of symbols since the clock was last read. Reading the clock for every short line would be too slow.
    untimed: u64,
}

impl<F: FnMut(Piece) -> Result<()>> Pacer<F> {
    fn give(&mut self, piece: Piece) -> Result<()> {
        let longest = self.longest;
        let part = |part: Piece| {
            self.needs_pause = true;
            (self.take)(part)?;
            self.untimed += part.symbols();
            if self.untimed < longest as u64 / 16 {
                return Ok(());
            }
            self.untimed = 0;
            if self.clock.ticks()? { self.pause() } else { Ok(()) }
        };
        match piece {
            Piece::Octets(octets) => octets.chunks(longest / 8).map(Piece::Octets).try_for_each(part),
            Piece::Soft(symbols) => symbols.chunks(longest).map(Piece::Soft).try_for_each(part),
            Piece::Real(symbols) => symbols.chunks(longest).map(Piece::Real).try_for_each(part),
            Piece::Pause => self.pause(),
        }
    }

    fn pause(&mut self) -> Result<()> {
        if std::mem::take(&mut self.needs_pause) {
            (self.take)(Piece::Pause)?;
        }
        self.clock.restart();
        Ok(())
    }
}

/// Calls `take` with the whole input, one piece at a time. If the input has an error, everything before the error is
/// passed on first.
pub fn for_each_piece(
    input: Input,
    mut unwrapping: Unwrapping,
    take: impl FnMut(Piece) -> Result<()>,
) -> Result<()> {
    let (format, name) = (input.format, input.name.clone());
    let longest = input.longest_piece.next_multiple_of(8);
    let mut pacer = Pacer { take, clock: input.clock(), longest, needs_pause: false, untimed: 0 };
    if !RECORDED_FRAMES.contains(&format) || (format == Format::Bits && !unwrapping.acts()) {
        let allowed = Format::list(RECORDED_FRAMES);
        ensure!(
            !unwrapping.acts(),
            "--prefix, --suffix and --marker none need octets, not {format}; allowed: {allowed}"
        );
        return read_values(input, &mut pacer).context(name);
    }
    let read = for_each_record(input, |record| match record {
        Record::Pause => pacer.give(Piece::Pause),
        _ if unwrapping.acts() => pacer.give(Piece::Octets(&unwrapping.take(record)?)),
        Record::Unit(_, octets) | Record::Stream(octets) => pacer.give(Piece::Octets(octets)),
        Record::End => Ok(()),
    });
    read.and_then(|()| unwrapping.take(Record::End).map(drop)).context(name)
}

/// Reads a format that has one value for each symbol.
fn read_values(mut input: Input, pacer: &mut Pacer<impl FnMut(Piece) -> Result<()>>) -> Result<()> {
    let (format, name) = (input.format, input.name.clone());
    let (mut samples, mut wav) = (input.encoding.map(Samples::new), input.wav.take());
    let (mut soft, mut offset) = (Vec::new(), 0);
    input.for_each_chunk(|bytes| {
        soft.clear();
        offset += bytes.len() as u64;
        match &mut samples {
            _ if bytes.is_empty() => pacer.give(Piece::Pause),
            Some(samples) => {
                let parts = wav.as_mut().map_or([bytes, &[]], |wav| wav.samples(bytes));
                parts.into_iter().try_for_each(|part| pacer.give(Piece::Real(samples.push(part))))
            }
            None if format == Format::Bits => {
                let (good, bad) = bytes.split_at(leading_bits(bytes));
                soft.extend(good.iter().map(|&bit| soft::from_bit(bit == 1)));
                pacer.give(Piece::Soft(&soft))?;
                bad.first().map_or(Ok(()), |&byte| not_a_bit(offset - bad.len() as u64, byte))
            }
            None => {
                let zero = if format == Format::U8 { 0x80 } else { 0 };
                soft.extend(bytes.iter().map(|&byte| (byte ^ zero) as i8));
                pacer.give(Piece::Soft(&soft))
            }
        }
    })?;
    if let Some(discrepancy) = wav.and_then(|wav| wav.discrepancy()) {
        say!("warning: {name} {discrepancy}");
    } else if let Some((some, all)) = samples.and_then(|samples| samples.unfinished()) {
        say!("warning: {name} is truncated: it ends {some} bytes into a {all}-byte {format} symbol");
    }
    Ok(())
}
