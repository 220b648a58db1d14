//! Joins frames that are wrapped over several lines of hex, as `xxd -p` and editors write them.

use crate::formats::framing::Framing;
use anyhow::Result;
use std::collections::VecDeque;

/// The most octets that are held while waiting for the end of a frame with a length field. This is the longest TC
/// frame.
const LONGEST_FRAME: usize = 1024;
/// The usual numbers of octets in a wrapped line: from `od -An`, from `xxd -p`, and in 64 columns.
pub const USUAL_WIDTHS: [usize; 3] = [16, 30, 32];
const REMEDY: &str = "put each frame on one line, or convert with xxd -r -p and use --from bin";

/// A callback that takes the number of a frame's first line, and the frame.
type Take<'a> = &'a mut dyn FnMut(u64, &[u8]) -> Result<()>;

struct Line {
    number: u64,
    length: usize,
    /// Whether the start of this line was used by a frame that began on an earlier line.
    is_remainder: bool,
    /// Whether the line has already been held through one tick of a live source.
    has_waited: bool,
    /// Whether the line has already been passed on by itself, because a live source sent nothing more in time.
    is_released: bool,
}

/// Holds each line that is not a whole frame, until it is known whether the next lines complete it.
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
        let is_whole = || self.lines.is_empty() && self.framing.first_length(octets) == Some(octets.len());
        if matches!(self.framing, Framing::Lines { .. }) || is_whole() {
            return take(number, octets);
        }
        self.lines.push_back(Line {
            number,
            length: octets.len(),
            is_remainder: false,
            has_waited: false,
            is_released: false,
        });
        self.octets.extend(octets);
        self.release_lines(0, take)
    }

    /// Passes on all the lines that are held.
    pub fn finish(&mut self, take: Take) -> Result<()> {
        self.release_lines(self.octets.len(), take)
    }

    /// Handles a tick (the periodic flush for a live source): passes on the lines held since the previous tick. With
    /// a fixed frame length they stay held, because on their own they could only be errors.
    pub fn tick(&mut self, take: Take) -> Result<()> {
        if matches!(self.framing, Framing::Fixed(_)) {
            return Ok(());
        }
        // If a later line starts a frame with a valid checksum, the lines before it cannot be the start of a wrapped
        // frame.
        let mut starts =
            self.lines.iter().scan(0, |end, line| Some(std::mem::replace(end, *end + line.length)));
        let frame = starts.find(|&start| {
            start > 0
                && self
                    .framing
                    .first_length(&self.octets[start..])
                    .is_some_and(|length| self.has_checksum(start..start + length))
        });
        self.release_lines(frame.unwrap_or(0), take)?;
        let mut rest = &self.octets[..];
        let result = self.lines.iter_mut().try_for_each(|line| {
            let octets = rest.split_off(..line.length).unwrap_or_default();
            let is_due = std::mem::replace(&mut line.has_waited, true)
                && !std::mem::replace(&mut line.is_released, true);
            if is_due { take(line.number, octets) } else { Ok(()) }
        });
        result.inspect_err(|_| self.consume(self.octets.len()))
    }

    /// Passes on the lines that are known to be separate or known to be joined. Lines in the first `due` octets are
    /// passed on in any case.
    fn release_lines(&mut self, due: usize, take: Take) -> Result<()> {
        let kept = self.octets.len() - due;
        while !self.lines.is_empty() {
            let is_due = self.octets.len() > kept;
            let used = match *self.framing {
                Framing::Fixed(length) => self.by_length(length, is_due, take),
                _ => self.by_header(is_due, take),
            };
            // After `take` has rejected a frame, discard everything that is held.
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
                (line.length, line.is_remainder) = (line.length - count, true);
                break;
            }
            count -= line.length;
            self.lines.pop_front();
        }
    }

    /// Passes on the first line by itself. Returns the number of octets used.
    fn alone(&self, take: Take) -> Result<usize> {
        let line = &self.lines[0];
        if !line.is_released {
            take(line.number, &self.octets[..line.length])?;
        }
        Ok(line.length)
    }

    /// Handles the first held line when frames have a fixed length. There is no header to check, so lines are joined
    /// only if their lengths look like wrapping. Returns the number of octets used, or 0 to wait for more lines.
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

    /// Handles the first held line when a frame's header gives its length. Lines are joined only if a checksum
    /// confirms the frame. Returns the number of octets used, or 0 to wait for more lines.
    fn by_header(&mut self, is_due: bool, take: Take) -> Result<usize> {
        let Line { number, length, is_remainder, is_released, .. } = self.lines[0];
        let (mut start, mut end) = (0, 0);
        while let Some(next) =
            (end < length).then(|| self.framing.first_length(&self.octets[end..])).flatten()
        {
            if is_remainder && !is_released && next <= length {
                return take(number, &self.octets[..next]).map(|()| next);
            }
            (start, end) = (end, end + next);
        }
        if end < length && !is_due && self.octets.len() < end + LONGEST_FRAME {
            return Ok(0);
        }
        if end <= length {
            return self.alone(take);
        }
        let has_checksum = self.has_checksum(start..end);
        if has_checksum && !is_released {
            self.note_join();
            let first = self.framing.first_length(&self.octets).unwrap_or(end);
            return take(number, &self.octets[..first]).map(|()| first);
        }
        let mut ends = self.lines.iter().scan(0, |end, line| {
            *end += line.length;
            Some(*end)
        });
        if (has_checksum || ends.any(|line_end| line_end == end))
            && !std::mem::replace(&mut self.has_warned, true)
        {
            let why = if has_checksum {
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

    /// Whether a checksum confirms this frame, since any data can start like a header. The test is that the frame is
    /// no longer recognized after its last bit is flipped.
    fn has_checksum(&self, frame: std::ops::Range<usize>) -> bool {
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
