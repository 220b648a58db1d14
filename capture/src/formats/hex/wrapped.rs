//! Frames that are wrapped over several lines of hex, as `xxd -p` and editors leave them.

use crate::formats::framing::Framing;
use anyhow::Result;
use std::collections::VecDeque;

/// How far a frame with a length field is followed. It is the longest TC frame.
const REACH: usize = 1024;
/// The octets in a line of `od -An` and of `xxd -p`, and in 64 columns.
const USUAL_WIDTHS: [usize; 3] = [16, 30, 32];
const REMEDY: &str = "put each frame on one line, or convert with xxd -r -p and use --from bin";

/// Takes a unit and the number of its first line.
type Take<'a> = &'a mut dyn FnMut(u64, &[u8]) -> Result<()>;

struct Line {
    number: u64,
    length: usize,
    /// Whether a frame from the line before has taken its start.
    is_rest: bool,
    has_waited: bool,
    /// Whether it has gone out as a unit of its own, since a live source did not go on.
    is_given: bool,
}

/// Holds each line that is not a frame, until it is known whether the next ones complete it.
pub struct Wrapped<'a> {
    framing: &'a Framing<'a>,
    lines: VecDeque<Line>,
    octets: Vec<u8>,
    has_joined: bool,
    has_warned: bool,
}

impl<'a> Wrapped<'a> {
    pub fn new(framing: &'a Framing<'a>) -> Self {
        Self { framing, lines: VecDeque::new(), octets: Vec::new(), has_joined: false, has_warned: false }
    }

    pub fn push(&mut self, number: u64, octets: &[u8], take: Take) -> Result<()> {
        if self.lines.is_empty() && self.framing.first_length(octets) == Some(octets.len()) {
            return take(number, octets);
        }
        self.lines.push_back(Line {
            number,
            length: octets.len(),
            is_rest: false,
            has_waited: false,
            is_given: false,
        });
        self.octets.extend(octets);
        self.settle(0, take)
    }

    /// Gives all that is held.
    pub fn finish(&mut self, take: Take) -> Result<()> {
        self.settle(self.octets.len(), take)
    }

    /// Gives the lines that have waited since the last tick, unless they could only be errors.
    pub fn tick(&mut self, take: Take) -> Result<()> {
        if matches!(self.framing, Framing::Fixed(_)) {
            return Ok(());
        }
        // What stands before a frame is not the start of one.
        let mut starts =
            self.lines.iter().scan(0, |end, line| Some(std::mem::replace(end, *end + line.length)));
        let frame = starts.find(|&start| {
            start > 0
                && self
                    .framing
                    .first_length(&self.octets[start..])
                    .is_some_and(|length| self.is_checked(start..start + length))
        });
        self.settle(frame.unwrap_or(0), take)?;
        let mut rest = &self.octets[..];
        let result = self.lines.iter_mut().try_for_each(|line| {
            let octets = rest.split_off(..line.length).unwrap_or_default();
            let is_due =
                std::mem::replace(&mut line.has_waited, true) && !std::mem::replace(&mut line.is_given, true);
            if is_due { take(line.number, octets) } else { Ok(()) }
        });
        result.inspect_err(|_| self.consume(self.octets.len()))
    }

    /// Gives the lines whose meaning is known, and in any case those in the first `due` octets.
    fn settle(&mut self, due: usize, take: Take) -> Result<()> {
        let kept = self.octets.len() - due;
        while !self.lines.is_empty() {
            let is_due = self.octets.len() > kept;
            let used = match *self.framing {
                Framing::Fixed(length) => self.by_length(length, is_due, take),
                Framing::Delimited { .. } => self.by_header(is_due, take),
            };
            // Nothing is given after a unit that was refused.
            match used.inspect_err(|_| self.consume(self.octets.len()))? {
                0 => break,
                used => self.consume(used),
            }
        }
        Ok(())
    }

    fn consume(&mut self, mut count: usize) {
        self.octets.drain(..count);
        while let Some(line) = self.lines.front_mut().filter(|_| count > 0) {
            if line.length > count {
                (line.length, line.is_rest) = (line.length - count, true);
                break;
            }
            count -= line.length;
            self.lines.pop_front();
        }
    }

    /// Gives the first line as it is. Like the next two, returns how many octets it has used.
    fn alone(&self, take: Take) -> Result<usize> {
        let line = &self.lines[0];
        if !line.is_given {
            take(line.number, &self.octets[..line.length])?;
        }
        Ok(line.length)
    }

    /// With no header to go by, lines are joined only if their lengths are those of wrapping.
    fn by_length(&mut self, length: usize, is_due: bool, take: Take) -> Result<usize> {
        let (width, last, all) =
            (self.lines[0].length, self.lines[self.lines.len() - 1].length, self.octets.len());
        if width >= length {
            return self.alone(take);
        }
        if all == length && (last < width || (last == width && USUAL_WIDTHS.contains(&width))) {
            self.note_join();
            return take(self.lines[0].number, &self.octets).map(|()| all);
        }
        if all < length && last == width && !is_due {
            return Ok(0);
        }
        let given = self.alone(take);
        if given.is_err() && self.lines.len() > 2 {
            say!("note: if the frames are wrapped over several lines, {REMEDY}");
        }
        given
    }

    fn by_header(&mut self, is_due: bool, take: Take) -> Result<usize> {
        let Line { number, length, is_rest, is_given, .. } = self.lines[0];
        let (mut start, mut end) = (0, 0);
        while let Some(next) =
            (end < length).then(|| self.framing.first_length(&self.octets[end..])).flatten()
        {
            if is_rest && !is_given && next <= length {
                return take(number, &self.octets[..next]).map(|()| next);
            }
            (start, end) = (end, end + next);
        }
        if end < length && !is_due && self.octets.len() < end + REACH {
            return Ok(0);
        }
        if end <= length {
            return self.alone(take);
        }
        let is_checked = self.is_checked(start..end);
        if is_checked && !is_given {
            self.note_join();
            let first = self.framing.first_length(&self.octets).unwrap_or(end);
            return take(number, &self.octets[..first]).map(|()| first);
        }
        let mut ends = self.lines.iter().scan(0, |end, line| {
            *end += line.length;
            Some(*end)
        });
        if (is_checked || ends.any(|line_end| line_end == end))
            && !std::mem::replace(&mut self.has_warned, true)
        {
            let why = if is_checked {
                "they came with a pause between them"
            } else {
                "it has no checksum to prove that"
            };
            say!(
                "warning: the lines from {number} on look like one wrapped frame, but each is taken alone, because {why}; {REMEDY}"
            );
        }
        self.alone(take)
    }

    /// Whether more than its header makes this a frame. Any data can start like a header.
    fn is_checked(&self, frame: std::ops::Range<usize>) -> bool {
        let mut damaged = self.octets[frame].to_vec();
        damaged.last_mut().into_iter().for_each(|last| *last ^= 1);
        self.framing.first_length(&damaged).is_none()
    }

    fn note_join(&mut self) {
        if !std::mem::replace(&mut self.has_joined, true) {
            say!(
                "note: a frame is wrapped over the lines from {} on; such lines are joined",
                self.lines[0].number
            );
        }
    }
}
