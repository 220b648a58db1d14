//! Reads frames for an encoder.

use super::hex_lines::HexLines;
use super::symbols::{leading_bits, not_a_bit};
use super::{Format, Input, Sink};
use anyhow::{Context, Result, ensure};

/// How binary input, which has no lines, is cut into frames.
pub enum Framing<'a> {
    /// Every frame has this length.
    Fixed(usize),
    /// The function gives the length of the frame that the octets start with, if they start with a
    /// whole one. What is left at the end is one more, of at most `longest` octets.
    Delimited { length: &'a dyn Fn(&[u8]) -> Option<usize>, longest: usize },
}

/// Gives `encode` each frame, and flushes the sink at each tick of a live source. Errors name the
/// frame's line, or its number. Returns how many frames there were.
pub fn for_each_frame(
    mut input: Input,
    framing: Framing,
    sink: &mut Sink,
    mut encode: impl FnMut(&[u8], &mut Sink) -> Result<()>,
) -> Result<u64> {
    let (format, name) = (input.format, input.name.clone());
    let (mut count, mut clock) = (0, input.clock());
    let mut take = |line: Option<u64>, frame: &[u8], sink: &mut Sink| {
        count += 1;
        encode(frame, sink)
            .with_context(|| line.map_or_else(|| format!("frame {count}"), |line| format!("line {line}")))?;
        if clock.ticks()? { sink.flush() } else { Ok(()) }
    };
    let (mut lines, mut offset) = (HexLines::default(), 0);
    let (mut bits, mut octets) = (Vec::new(), Vec::new());
    let result = input.for_each_chunk(|bytes| {
        let mut bad: &[u8] = &[];
        offset += bytes.len() as u64;
        match format {
            _ if bytes.is_empty() => return sink.flush(),
            Format::Hex => return lines.push(bytes, false, |line, frame| take(Some(line), frame, sink)),
            Format::Bits => {
                bad = &bytes[leading_bits(bytes)..];
                bits.extend(&bytes[..bytes.len() - bad.len()]);
                octets.extend(bits.chunks_exact(8).map(|eight| eight.iter().fold(0, |octet, bit| (octet << 1) | bit)));
                bits.drain(..bits.len() / 8 * 8);
            }
            _ => octets.extend(bytes),
        }
        let mut rest = &octets[..];
        while let Some(length) = framing.first_length(rest) {
            take(None, &rest[..length], sink)?;
            rest = &rest[length..];
        }
        if let Framing::Delimited { longest, .. } = framing {
            // A whole frame of the longest kind must be there before the input is known not to be one.
            ensure!(rest.len() <= longest.max(1024), "the input is not a series of frames, and is longer than the {longest} octets that fit one unit; give one unit a line with --from hex");
        }
        octets.drain(..octets.len() - rest.len());
        bad.first().map_or(Ok(()), |&byte| not_a_bit(offset - bad.len() as u64, byte))
    });
    let finish = || {
        result?;
        lines.push(&[], true, |line, frame| take(Some(line), frame, sink))?;
        ensure!(
            bits.is_empty(),
            "the last frame is truncated: the input ends {} bits into an octet",
            bits.len()
        );
        match framing {
            _ if octets.is_empty() => Ok(()),
            Framing::Fixed(length) => anyhow::bail!(
                "the last frame is truncated: it has {} octets, but frame-length is {length}",
                octets.len()
            ),
            Framing::Delimited { .. } => take(None, &octets, sink),
        }
    };
    finish().context(name)?;
    Ok(count)
}

impl Framing<'_> {
    fn first_length(&self, octets: &[u8]) -> Option<usize> {
        match self {
            Self::Fixed(length) => (octets.len() >= *length).then_some(*length),
            Self::Delimited { length, .. } => length(octets),
        }
    }
}
