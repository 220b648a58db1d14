//! Distinguishes hex dumps from plain hex, and checks a dump's offsets so that no octet is lost or added.

use super::dump_row::{Row, TextColumn};
use super::part::{Part, Take};
use anyhow::{Result, bail, ensure};

/// The most octets that one `*` stands for.
const LONGEST_REPEAT: u64 = 1 << 30;
/// The number bases in which a dump's offsets may be written.
const BASES: [u32; 3] = [8, 10, 16];
const REMEDY: &str = "dump single octets, with od -t x1, hexdump -C or xxd";

/// A line that could be plain hex or the first row of a dump. The line is plain hex unless the next one continues it
/// as a dump.
struct AmbiguousLine {
    number: u64,
    row: Row,
    /// The line's octets if read as plain hex, or `None` once they have been passed on.
    plain: Option<Vec<u8>>,
    /// Whether the line has already been held through one tick of a live source.
    has_waited: bool,
}

/// The dump that is being read.
struct Dump {
    last: Row,
    /// The number bases that fit all the offsets so far.
    bases: Vec<u32>,
    /// The base that was assumed in order to expand a `*` line.
    assumed: Option<u32>,
    /// The line number of a `*` that follows the last row.
    repeat: Option<u64>,
}

/// Recognizes and reads the hex dumps in a sequence of lines.
#[derive(Default)]
pub struct Dumps {
    ambiguous: Option<AmbiguousLine>,
    dump: Option<Dump>,
    /// Whether there has been a line that is not blank.
    pub has_begun: bool,
    /// Whether this is Wireshark's text export, which describes each packet before its dump.
    is_export: bool,
    /// Notes and warnings for the user. Each appears once, with the number of the first line that caused it.
    pub remarks: Vec<(u64, &'static str)>,
}

fn starts_an_export(line: &[u8]) -> bool {
    let has = |words: &str| memchr::memmem::find(line, words.as_bytes()).is_some();
    (line.starts_with(b"No.") && has(" Time "))
        || (line.starts_with(b"Frame ") && (has(" on wire") || has(" bytes):")))
}

/// Whether a line is certainly a row of a dump, whatever follows it. `is_plain` says whether the line is also valid
/// plain hex.
fn is_surely_a_row(row: &Row, is_plain: bool) -> bool {
    let is_padded =
        row.offset.starts_with('0') && row.offset.len() >= 7 && (row.has_colon || row.offset.len() == 7);
    let is_set_off = row.has_colon || (row.lead > 1 && row.group == 2) || !is_plain;
    matches!(
        row.column,
        TextColumn::MatchesEitherOrder | TextColumn::MatchesInOrder | TextColumn::MatchesReversed
    ) || (is_padded && row.group > 0)
        || (row.is_at_zero() && is_set_off && (row.group > 0 || row.offset.len() == 7))
}

impl AmbiguousLine {
    fn is_continued_by(&self, next: &Row) -> bool {
        // A group of six digits is an octal 16-bit word. The last word of a dump may be only partly filled.
        let word = if self.row.group == 6 { 2 } else { self.row.group as u64 / 2 };
        let size = 2 * self.row.octets.len() as u64 / self.row.group as u64 * word;
        let least = if next.octets.is_empty() { size + 1 - word } else { size };
        let fits = |base| next.distance(&self.row, base).is_some_and(|step| (least..=size).contains(&step));
        // Short lines of data that start with a counter would look like rows. So a short line counts only if its
        // offset is zero and has as many digits as od writes.
        let is_long_enough = size >= 8 || (self.row.is_at_zero() && self.row.offset.len() >= 6);
        is_long_enough && next.is_like(&self.row) && BASES.into_iter().any(fits)
    }
}

impl Dumps {
    pub fn remark(&mut self, number: u64, remark: &'static str) {
        if self.remarks.iter().all(|(_, known)| *known != remark) {
            self.remarks.push((number, remark));
        }
    }

    /// Takes a line that is not blank, with its octets if it is valid plain hex. Returns `true` if the line has been
    /// handled here, and `false` if the caller must treat it as plain hex.
    pub fn push(&mut self, number: u64, line: &[u8], plain: Option<&[u8]>, take: Take) -> Result<bool> {
        let is_first = !std::mem::replace(&mut self.has_begun, true);
        if plain.is_some()
            && !is_first
            && self.ambiguous.is_none()
            && self.dump.is_none()
            && !may_start_at_zero(line)
        {
            return Ok(false);
        }
        self.is_export |= starts_an_export(line);
        let is_repeat = line.trim_ascii() == b"*";
        let row = Row::read(line).filter(|_| !(self.is_export && line.starts_with(b" ")));
        if let Some(earlier) = self
            .ambiguous
            .take_if(|earlier| is_repeat || row.as_ref().is_some_and(|row| earlier.is_continued_by(row)))
        {
            ensure!(
                earlier.plain.is_some(),
                "line {number} continues a dump, but line {} came long before it and was read as plain hex, offset and all; save the dump in a file first",
                earlier.number
            );
            self.start(earlier.number, earlier.row, take)?;
        }
        self.release(take)?;
        self.ambiguous = None;
        match (row, &mut self.dump, plain) {
            (_, Some(dump), _) if is_repeat => dump.repeat = Some(number),
            _ if is_repeat => bail!(
                "line {number}: `*` stands for repeated lines, and without offsets nothing says how many; add -v to od or hexdump"
            ),
            (Some(row), Some(dump), _) if row.is_like(&dump.last) && row.is_at_zero() => {
                self.start(number, row, take)?
            }
            (Some(row), Some(dump), _) if row.is_like(&dump.last) => self.follow(number, row, take)?,
            (Some(row), ..) if is_surely_a_row(&row, plain.is_some()) => self.start(number, row, take)?,
            (Some(row), _, Some(plain)) if could_start(&row, is_first) => {
                self.end(take)?;
                self.ambiguous =
                    Some(AmbiguousLine { number, row, plain: Some(plain.into()), has_waited: false });
            }
            _ => return self.end(take).map(|()| self.is_export && plain.is_none()),
        }
        Ok(true)
    }

    /// Handles a tick of a live source. An ambiguous line is held through one tick, and passed on as plain hex at the
    /// next. A line that looks exactly like the full first row of a dump stays held.
    pub fn tick(&mut self, take: Take) -> Result<()> {
        let Some(AmbiguousLine { row, has_waited, .. }) = &mut self.ambiguous else { return Ok(()) };
        let is_typical = row.is_at_zero() && (row.group, row.octets.len()) == (2, 16);
        if std::mem::replace(has_waited, true) && !is_typical { self.release(take) } else { Ok(()) }
    }

    /// Ends the input.
    pub fn finish(&mut self, take: Take) -> Result<()> {
        self.release(take)?;
        self.end(take)
    }

    /// Passes on the held ambiguous line, if there is one, as plain hex.
    fn release(&mut self, take: Take) -> Result<()> {
        let Some(AmbiguousLine { number, row, plain, .. }) = &mut self.ambiguous else { return Ok(()) };
        let (number, Some(plain)) = (*number, plain.take()) else { return Ok(()) };
        if row.group == 2 && row.offset.starts_with('0') && row.offset.ends_with('0') {
            self.remark(number, "warning: the first digits are read as data; they look like a dump's offset, but no next row follows from it");
        }
        take(number, Part::Line(&plain))
    }

    /// Ends a packet. The packet's last row is kept, so that the offset of any further row can still be checked.
    fn end(&mut self, take: Take) -> Result<()> {
        match &self.dump {
            Some(Dump { repeat: Some(number), .. }) => {
                bail!("line {number}: the dump is cut short: no offset says how many lines `*` stands for")
            }
            Some(_) => take(0, Part::End),
            None => Ok(()),
        }
    }

    fn start(&mut self, number: u64, row: Row, take: Take) -> Result<()> {
        self.end(take)?;
        // `xxd -e` differs from `xxd -g 4` only in its text, and in padding a short word on the left.
        self.check(
            number,
            &row,
            (row.group <= 4 && row.lead <= 2) || row.column == TextColumn::MatchesInOrder,
        )?;
        self.remark(number, "note: this is a dump, so its offsets are not read as data");
        take(number, Part::Row(&row.octets))?;
        // Offsets are hexadecimal, except that od writes octal or decimal with seven digits, and xxd -d decimal.
        let bases = BASES
            .into_iter()
            .filter(|&base| base == 16 || row.offset.len() == 7 || (base == 10 && row.has_colon));
        self.dump = Some(Dump { bases: bases.collect(), last: row, assumed: None, repeat: None });
        Ok(())
    }

    fn check(&mut self, number: u64, row: &Row, has_order: bool) -> Result<()> {
        if let Some((column, word)) = &row.stray {
            bail!(
                "line {number}, column {column}: `{word}` is not an octet in hex, in what starts as a line of a dump; {REMEDY}"
            );
        }
        ensure!(
            row.group <= 2 || (row.has_colon && has_order && row.column != TextColumn::MatchesReversed),
            "line {number}: this dump shows words of {} digits, whose octets may be in either order; {REMEDY}",
            row.group
        );
        if row.column == TextColumn::Differs {
            self.remark(
                number,
                "warning: the dump's text column does not match its digits; the digits are read",
            );
        }
        Ok(())
    }

    fn follow(&mut self, number: u64, row: Row, take: Take) -> Result<()> {
        self.check(number, &row, true)?;
        let Some(Dump { last, mut bases, mut assumed, repeat }) = self.dump.take() else { return Ok(()) };
        let size = last.octets.len() as u64;
        let distance = |base: &u32| {
            let fits =
                |step: &u64| *step == size || (repeat.is_some() && *step > size && step.is_multiple_of(size));
            row.distance(&last, *base).filter(fits)
        };
        bases.retain(|base| distance(base).is_some());
        if repeat.is_some() {
            // Among the bases that each tool offers, od defaults to the lowest and xxd to the highest.
            assumed = assumed.or(if row.has_colon { bases.last() } else { bases.first() }.copied());
        }
        let Some(step) = assumed.as_ref().or(bases.first()).and_then(distance) else {
            bail!(
                "line {number}: the dump's offset {} does not follow from {} and its {size} octets, so something is missing or extra; dump again, with -v for od, or if these are no offsets, remove the spaces",
                row.offset,
                last.offset
            )
        };
        ensure!(
            step <= LONGEST_REPEAT,
            "line {number}: `*` stands for more than the limit of {} GiB",
            LONGEST_REPEAT >> 30
        );
        (1..step / size.max(1)).try_for_each(|_| take(number, Part::Row(&last.octets)))?;
        // A line with only an offset ends the dump.
        if row.octets.is_empty() {
            if assumed.is_some() && bases.len() > 1 {
                self.remark(number, "warning: nothing shows the base of the offsets, so `*` is read by the lowest that fits; add -v to od");
            }
            return take(number, Part::End);
        }
        take(number, Part::Row(&row.octets))?;
        self.dump = Some(Dump { last: row, bases, assumed, repeat: None });
        Ok(())
    }
}

/// A quick test of whether a line may start with an offset of zero. It saves parsing most lines of plain hex a second
/// time.
fn may_start_at_zero(line: &[u8]) -> bool {
    let start = &line[memchr::memchr(b'0', line).unwrap_or(0).min(16)..];
    (start.starts_with(b"0000") || start.starts_with(b"0x0000"))
        && start.iter().take(20).any(|byte| !byte.is_ascii_alphanumeric())
}

/// Whether a line of plain hex could be the first row of a dump. An offset other than 0 is too likely to be data, so
/// it is accepted only on the first line of the input.
fn could_start(row: &Row, is_first: bool) -> bool {
    let is_excerpt = is_first && (row.group == 2 || row.has_colon);
    row.stray.is_none() && !row.octets.is_empty() && (row.is_at_zero() || is_excerpt)
}
