//! Reads frames for an encoder.

use super::bits::{leading_bits, not_a_bit};
use super::format::Format;
use super::framing::Framing;
use super::hex::lines::HexLines;
use super::hex::part::Part;
use super::hex::wrapped::Wrapped;
use super::input::Input;
use super::sink::Sink;
use anyhow::{Context, Result, bail, ensure};

/// Turns hex lines and octet streams into frames.
struct FrameSplitter<'a, F> {
    framing: &'a Framing<'a>,
    wrapped: Wrapped<'a>,
    /// The first octets of an incomplete frame in an octet stream.
    octets: Vec<u8>,
    /// Called with each frame, and its line number if it has one. An empty frame signals a tick: the periodic flush
    /// for a live source.
    take: F,
}

impl<F: FnMut(Option<u64>, &[u8]) -> Result<()>> FrameSplitter<'_, F> {
    fn stream(&mut self, octets: &[u8]) -> Result<()> {
        self.octets.extend(octets);
        let mut rest = &self.octets[..];
        while let Some(length) = self.framing.first_length(rest) {
            (self.take)(None, &rest[..length])?;
            rest = &rest[length..];
        }
        if let Framing::Delimited { longest, .. } = *self.framing {
            // The input is known not to be a frame only once it is longer than the longest possible frame.
            ensure!(
                rest.len() <= longest.max(1024),
                "the input is not a series of frames, and is longer than the {longest} octets that fit one unit; give one unit a line with --from hex"
            );
        }
        self.octets.drain(..self.octets.len() - rest.len());
        Ok(())
    }

    fn end_stream(&mut self) -> Result<()> {
        let rest = std::mem::take(&mut self.octets);
        match self.framing {
            _ if rest.is_empty() => Ok(()),
            Framing::Fixed(length) => {
                bail!(
                    "the last frame is truncated: it has {} octets, but frame-length is {length}",
                    rest.len()
                )
            }
            Framing::Delimited { .. } => (self.take)(None, &rest),
        }
    }

    fn hex(&mut self, number: u64, part: Part) -> Result<()> {
        match part {
            Part::Line(octets) => {
                self.wrapped.push(number, octets, &mut |line, unit| (self.take)(Some(line), unit))
            }
            Part::Row(octets) => self.end_lines().and_then(|()| self.stream(octets)),
            Part::End => self.end_stream(),
        }
    }

    fn end_lines(&mut self) -> Result<()> {
        self.wrapped.finish(&mut |line, unit| (self.take)(Some(line), unit))
    }

    fn tick(&mut self) -> Result<()> {
        self.wrapped.tick(&mut |line, unit| (self.take)(Some(line), unit))?;
        (self.take)(None, &[])
    }
}

/// Calls `encode` with each frame, and flushes the sink periodically for a live source. An error names the frame's
/// line or its number. Returns the number of frames.
pub fn for_each_frame(
    mut input: Input,
    framing: Framing,
    sink: &mut Sink,
    mut encode: impl FnMut(&[u8], &mut Sink) -> Result<()>,
) -> Result<u64> {
    let (format, name, unit) = (input.format, input.name.clone(), input.unit);
    let (mut count, mut clock) = (0, input.clock());
    let take = |line: Option<u64>, frame: &[u8]| {
        if !frame.is_empty() {
            count += 1;
            let place = || line.map_or_else(|| format!("{unit} {count}"), |line| format!("line {line}"));
            encode(frame, sink).with_context(place)?;
        }
        if clock.ticks()? || frame.is_empty() { sink.flush() } else { Ok(()) }
    };
    let mut splitter =
        FrameSplitter { framing: &framing, wrapped: Wrapped::new(&framing), octets: Vec::new(), take };
    let (mut lines, mut bits, mut offset) = (HexLines::default(), Vec::new(), 0);
    let result = input.for_each_chunk(|bytes| {
        offset += bytes.len() as u64;
        match format {
            Format::Hex => lines.push(bytes, &mut |number, part| splitter.hex(number, part))?,
            Format::Bits => {
                let (good, bad) = bytes.split_at(leading_bits(bytes));
                bits.extend(good);
                let pack = |eight: &[u8]| eight.iter().fold(0, |octet, bit| (octet << 1) | bit);
                splitter.stream(&bits.chunks_exact(8).map(pack).collect::<Vec<_>>())?;
                bits.drain(..bits.len() / 8 * 8);
                bad.first().map_or(Ok(()), |&byte| not_a_bit(offset - bad.len() as u64, byte))?;
            }
            _ => splitter.stream(bytes)?,
        }
        if bytes.is_empty() { splitter.tick() } else { Ok(()) }
    });
    let finish = || {
        let result = lines.finish(result, &mut |number, part| splitter.hex(number, part));
        // Pass on any held lines first, so that those before an error are not lost.
        match (splitter.end_lines(), result) {
            (Err(_), Err(error)) if matches!(framing, Framing::Fixed(_)) => return Err(error),
            (held, result) => held.and(result)?,
        }
        ensure!(
            bits.is_empty(),
            "the last frame is truncated: the input ends {} bits into an octet",
            bits.len()
        );
        splitter.end_stream()
    };
    finish().context(name)?;
    Ok(count)
}
