//! Reads hex input: either one frame, CLTU or CADU on each line, in any of the usual notations, or a hex dump.

use super::dump::Dumps;
use super::part::{Part, Take};
use super::stamps::{data_after_stamp, is_heading};
use crate::files::text::Transcoder;
use crate::formats::bits::BITS_FROM_TEXT;
use anyhow::{Result, bail};

/// The most bytes in a line.
const LONGEST_LINE: usize = 16 << 20;

/// The separators allowed between octets. The last three are a no-break space, a byte-order mark where two files were
/// joined, and the end-of-file mark of DOS.
const SEPARATORS: [&str; 7] = [" ", "\t", ",", ":", "\u{A0}", "\u{FEFF}", "\x1A"];

/// Counts the hex digits for as long as all are 0 or 1, to warn when a text of bits is read as hex.
#[derive(Default)]
struct Digits {
    all: u64,
    ones: u64,
    has_others: bool,
}

impl Digits {
    fn count(&mut self, octets: &[u8]) {
        self.has_others = self.has_others || octets.iter().any(|octet| octet & 0xEE != 0);
        if !self.has_others {
            self.all += 2 * octets.len() as u64;
            self.ones += octets.iter().map(|octet| u64::from(octet.count_ones())).sum::<u64>();
        }
    }

    /// Whether the digits look like bits. Frames that are nearly all zeros do not count as bits.
    fn are_bits(&self) -> bool {
        !self.has_others && self.all >= 32 && (self.all / 16..self.all).contains(&self.ones)
    }
}

/// Splits a byte stream into lines, and parses each as hex.
#[derive(Default)]
pub struct HexLines {
    transcoder: Transcoder,
    /// The start of a line whose end has not arrived yet.
    partial: Vec<u8>,
    lines_done: u64,
    after_return: bool,
    octets: Vec<u8>,
    dumps: Dumps,
    digits: Digits,
    remarks_said: usize,
    /// Whether a line may begin with a time stamp.
    allows_stamps: bool,
    has_stamps: bool,
}

impl HexLines {
    /// With `allows_stamps`, a time stamp at the start of a line is skipped.
    pub fn new(allows_stamps: bool) -> Self {
        Self { allows_stamps, ..Self::default() }
    }

    /// Calls `take` with the contents of each line that `bytes` completes. Empty `bytes` signal a tick: the periodic
    /// flush for a live source.
    pub fn push(&mut self, bytes: &[u8], take: Take) -> Result<()> {
        let result = if bytes.is_empty() { self.dumps.tick(take) } else { self.read(bytes, false, take) };
        self.warn();
        result
    }

    /// Ends the input. `so_far` is the result of reading up to here. Warnings are printed even after an error,
    /// because they may explain it.
    pub fn finish(mut self, so_far: Result<()>, take: Take) -> Result<()> {
        let result = so_far.and_then(|()| self.read(&[], true, take)).and_then(|()| self.dumps.finish(take));
        self.warn();
        if self.digits.are_bits() {
            say!(
                "warning: the input has only the digits 0 and 1, and is read as hex; if they are bits, {BITS_FROM_TEXT} and use --from bits"
            );
        }
        result
    }

    fn warn(&mut self) {
        for (number, remark) in &self.dumps.remarks[self.remarks_said..] {
            say!("{remark} (line {number})");
        }
        self.remarks_said = self.dumps.remarks.len();
    }

    fn read(&mut self, bytes: &[u8], last: bool, take: Take) -> Result<()> {
        let mut text = self.transcoder.push(bytes, last);
        loop {
            if !text.is_empty() && std::mem::take(&mut self.after_return) {
                text = text.strip_prefix(b"\n").unwrap_or(text);
            }
            let end = memchr::memchr2(b'\n', b'\r', text);
            let (number, mut line) = (self.lines_done + 1, &text[..end.unwrap_or(text.len())]);
            let too_long = self.partial.len() + line.len() > LONGEST_LINE;
            if end.is_none() || !self.partial.is_empty() {
                self.partial.extend(line);
                line = &self.partial;
            }
            if end.is_none() && !last && !too_long {
                return Ok(());
            }
            let mut parsed = parse(if too_long { &line[..4096] } else { line }, &mut self.octets);
            // Some time stamps are valid hex too. Those count only in the first line, or if the first line had one.
            let is_first = !self.dumps.has_begun && !self.has_stamps;
            let may_be_stamped =
                self.allows_stamps && !too_long && (is_first || self.has_stamps || parsed.is_err());
            let mut is_stamped = false;
            if let Some(data) = may_be_stamped.then(|| data_after_stamp(line)).flatten() {
                let mut octets = Vec::new();
                let own =
                    parse(&line[data.clone()], &mut octets).map_err(|(at, fault)| (data.start + at, fault));
                if own.is_ok() || self.has_stamps || (is_first && data.len() > 200) {
                    (parsed, self.octets, is_stamped, self.has_stamps) = (own, octets, true, true);
                    self.dumps.remark(
                        number,
                        "note: a time stamp before the hex, and any other column, is skipped",
                    );
                }
            }
            let is_title = may_be_stamped && !is_stamped && parsed.is_err() && is_heading(line);
            let is_blank = is_title || (parsed.is_ok() && self.octets.is_empty());
            let plain = parsed.is_ok().then_some(&self.octets[..]);
            let is_done =
                !too_long && (is_blank || (!is_stamped && self.dumps.push(number, line, plain, take)?));
            match parsed {
                _ if is_done => {}
                Ok(()) | Err((_, Fault::Odd)) if too_long => bail!(
                    "line {number} is longer than the limit of {} MiB; break it up, or use --from bin",
                    LONGEST_LINE >> 20
                ),
                Err((at, fault)) => {
                    let column = String::from_utf8_lossy(&line[..at]).chars().count() + 1;
                    bail!("line {number}, column {column}: {}", fault.explain(line, at));
                }
                Ok(()) => {
                    if is_row_of_words(line) {
                        self.dumps.remark(
                            number,
                            "warning: if this is from od -An -x, each pair of octets is swapped; use od -An -t x1",
                        );
                    }
                    self.digits.count(&self.octets);
                    take(number, Part::Line(&self.octets))?;
                }
            }
            self.partial.clear();
            let Some(end) = end else { return Ok(()) };
            (self.lines_done, self.after_return, text) = (number, text[end] == b'\r', &text[end + 1..]);
        }
    }
}

/// Whether a line has the layout in which `od` writes 16-bit words without offsets. Such a line is also valid plain
/// hex.
fn is_row_of_words(line: &[u8]) -> bool {
    let is_word =
        |word: &[u8]| word.len() == 5 && word[0] == b' ' && word[1..].iter().all(u8::is_ascii_hexdigit);
    (10..=40).contains(&line.len()) && line.chunks(5).all(is_word)
}

/// Whether nearly all the characters are those of plain text.
pub fn is_text(opening: &[u8]) -> bool {
    let mut transcoder = Transcoder::default();
    let text = transcoder.push(opening, true);
    let others = text.iter().filter(|byte| !byte.is_ascii_graphic() && !byte.is_ascii_whitespace());
    others.count() <= text.len() / 16
}

/// Whether a file that starts with `opening` is hex. A hex file with a typing error still counts, so that the error
/// is reported.
pub fn is_hex(opening: &[u8], is_whole: bool) -> bool {
    let (mut lines, mut has_octets) = (HexLines::default(), false);
    let read = lines.read(opening, is_whole, &mut |_, _| {
        has_octets = true;
        Ok(())
    });
    let count = |kind: fn(&u8) -> bool| opening.iter().filter(|byte| kind(byte)).count();
    match read {
        // Binary data can start with a line of hex by chance.
        Err(_) if has_octets => {
            let lines = opening.split_inclusive(|&byte| byte == b'\n');
            let uncommented = lines.flat_map(|line| line.iter().copied().take_while(|&byte| byte != b'#'));
            is_text(opening) || is_text(&uncommented.collect::<Vec<_>>())
        }
        _ if has_octets => true,
        Ok(()) => lines.dumps.has_begun || is_text(opening),
        Err(_) => is_text(opening) && 2 * count(u8::is_ascii_hexdigit) >= count(u8::is_ascii_graphic),
    }
}

enum Fault {
    Odd,
    Stray,
}

impl Fault {
    fn explain(self, line: &[u8], at: usize) -> String {
        let rest = String::from_utf8_lossy(&line[at..line.len().min(at + 256)]);
        let is_binary = |c: char| (c.is_control() && c != '\t') || c == char::REPLACEMENT_CHARACTER;
        match self {
            _ if rest.starts_with("\x1B[") => {
                "this is a terminal's colour code; save the text without colours".into()
            }
            _ if rest.chars().any(is_binary) => {
                format!(
                    "byte {:#04x} is not part of hex text; if the input is binary, say so with --from bin, or another format that --help lists",
                    line[at]
                )
            }
            Self::Odd if at >= 16 && line[..=at].iter().all(|digit| b"01 ".contains(digit)) => {
                format!(
                    "an odd number of hex digits ends here; if they are bits, {BITS_FROM_TEXT} and use --from bits"
                )
            }
            Self::Odd => {
                "an odd number of hex digits ends here; each octet needs two, so one is missing or extra"
                    .into()
            }
            Self::Stray => format!(
                "`{}` is not a hex digit; octets may be set apart by spaces, commas or colons, and a comment starts with # or //{}",
                rest.chars().next().unwrap_or_default(),
                // A binary file may begin with a short line of printable bytes, but hardly with a long one.
                if line.len() < 10 || !is_text(line) { "; for binary input use --from bin" } else { "" }
            ),
        }
    }
}

/// Parses one line of plain hex. On an error, returns the offset of the offending byte.
fn parse(line: &[u8], octets: &mut Vec<u8>) -> Result<(), (usize, Fault)> {
    octets.resize(line.len() / 2, 0);
    if !line.starts_with(b"0x") && !line.starts_with(b"0X") && hex::decode_to_slice(line, octets).is_ok() {
        return Ok(());
    }
    octets.clear();
    let digit = |at: usize| line.get(at).and_then(|&byte| char::from(byte).to_digit(16));
    let separator =
        |at: usize| SEPARATORS.iter().find(|separator| line[at..].starts_with(separator.as_bytes()));
    // The octets end at the end of the line, at a comment, or at the `>text<` column of `od -An`.
    let ends = |at: usize| matches!(line[at..], [] | [b'#', ..] | [b'/', b'/', ..] | [b'>', .., b'<']);
    let mut at = 0;
    while !ends(at) {
        at += match (digit(at), digit(at + 1)) {
            (Some(high), Some(low)) => {
                octets.push((16 * high + low) as u8);
                2
            }
            (Some(0), None) if matches!(line.get(at + 1), Some(b'x' | b'X')) && digit(at + 2).is_some() => 2,
            (Some(_), None) if ends(at + 1) || separator(at + 1).is_some() => return Err((at, Fault::Odd)),
            (Some(_), None) => return Err((at + 1, Fault::Stray)),
            (None, _) => separator(at).ok_or((at, Fault::Stray))?.len(),
        };
    }
    Ok(())
}
