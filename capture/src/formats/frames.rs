//! Reads frames, and joins those that are wrapped over several lines of hex.

use super::framing::Framing;
use super::hex::wrapped::{USUAL_WIDTHS, Wrapped};
use super::input::Input;
use super::records::{Place, Record, for_each_record};
use super::sink::Sink;
use crate::frame_search::Given;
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
        if let Framing::Delimited { longest, .. } | Framing::Lines { longest } = *self.framing {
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
            _ => (self.take)(None, &rest),
        }
    }

    fn record(&mut self, record: Record) -> Result<()> {
        match record {
            Record::Unit(Place::Line(number), octets) => {
                self.wrapped.push(number, octets, &mut |line, unit| (self.take)(Some(line), unit))
            }
            Record::Unit(_, octets) => (self.take)(None, octets),
            Record::Stream(octets) => self.end_lines().and_then(|()| self.stream(octets)),
            Record::End => self.end_stream(),
            Record::Pause => self.tick(),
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
    input: Input,
    framing: Framing,
    sink: &mut Sink,
    mut encode: impl FnMut(&[u8], &mut Sink) -> Result<()>,
) -> Result<u64> {
    let (name, unit) = (input.name.clone(), input.unit);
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
    let result = for_each_record(input, |record| splitter.record(record));
    let finish = || {
        // Pass on any held lines first, so that those before an error are not lost.
        match (splitter.end_lines(), result) {
            (Err(_), Err(error)) if matches!(framing, Framing::Fixed(_)) => return Err(error),
            (held, result) => held.and(result)?,
        }
        splitter.end_stream()
    };
    finish().context(name)?;
    Ok(count)
}

/// Calls `take` with each record of an input of received frames. Wrapped lines are joined if the frame length is given,
/// or if the first line has a width at which programs wrap their lines.
pub fn for_each_received(
    input: Input,
    given: &Given,
    mut take: impl FnMut(Record) -> Result<()>,
) -> Result<()> {
    let around = given.prefix.unwrap_or(0) + given.suffix.unwrap_or(0);
    let framing = Framing::Fixed(given.length.unwrap_or(given.usual_length) + around);
    let name = input.name.clone();
    let (mut wrapped, mut is_wrapped) = (Wrapped::new(&framing), None);
    let read = for_each_record(input, |record| {
        let Record::Unit(Place::Line(number), octets) = record else { return take(record) };
        let may_be_wrapped = || given.length.is_some() || USUAL_WIDTHS.contains(&octets.len());
        match *is_wrapped.get_or_insert_with(may_be_wrapped) {
            true => {
                wrapped.push(number, octets, &mut |line, unit| take(Record::Unit(Place::Line(line), unit)))
            }
            false => take(record),
        }
    });
    let held = wrapped.finish(&mut |line, unit| take(Record::Unit(Place::Line(line), unit)));
    read.and(held).context(name)
}
