//! Hex input: one unit a line, in any of the usual spellings.

use super::text::Transcoder;
use anyhow::{Result, anyhow, ensure};

/// The most bytes in a line.
const LONGEST_LINE: usize = 16 << 20;

/// What may stand between octets. The last three are a no-break space, a byte-order mark where two
/// files were joined, and the end-of-file mark of DOS.
const SEPARATORS: [&str; 7] = [" ", "\t", ",", ":", "\u{A0}", "\u{FEFF}", "\x1A"];

/// Cuts a stream into lines and reads them.
#[derive(Default)]
pub struct HexLines {
    transcoder: Transcoder,
    /// The start of a line whose end has not come.
    partial: Vec<u8>,
    lines_done: u64,
    after_return: bool,
    octets: Vec<u8>,
}

impl HexLines {
    /// Gives `take` the number and the octets of each line that `bytes` completes and that has any.
    pub fn push(
        &mut self,
        bytes: &[u8],
        last: bool,
        mut take: impl FnMut(u64, &[u8]) -> Result<()>,
    ) -> Result<()> {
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
            let parsed = parse(if too_long { &line[..4096] } else { line }, &mut self.octets);
            match parsed {
                Err((_, Fault::Odd)) if too_long => {}
                Err((at, fault)) => {
                    let column = String::from_utf8_lossy(&line[..at]).chars().count() + 1;
                    return Err(anyhow!("line {number}, column {column}: {}", fault.explain(line, at)));
                }
                Ok(()) => {}
            }
            ensure!(
                !too_long,
                "line {number} is longer than the limit of {} MiB; break it up, or use --from bin",
                LONGEST_LINE >> 20
            );
            if !self.octets.is_empty() {
                take(number, &self.octets)?;
            }
            self.partial.clear();
            let Some(end) = end else { return Ok(()) };
            (self.lines_done, self.after_return, text) = (number, text[end] == b'\r', &text[end + 1..]);
        }
    }
}

/// Whether nearly all the characters are those of plain text.
pub fn is_text(opening: &[u8]) -> bool {
    let mut transcoder = Transcoder::default();
    let text = transcoder.push(opening, true);
    let others = text.iter().filter(|byte| !byte.is_ascii_graphic() && !byte.is_ascii_whitespace());
    others.count() <= text.len() / 16
}

/// Whether a file that starts so is hex. One with a slip in it still is, so that the slip is reported.
pub fn is_hex(opening: &[u8], is_whole: bool) -> bool {
    let mut has_octets = false;
    let read = HexLines::default().push(opening, is_whole, |_, _| {
        has_octets = true;
        Ok(())
    });
    let count = |kind: fn(&u8) -> bool| opening.iter().filter(|byte| kind(byte)).count();
    match read {
        Ok(()) => has_octets || is_text(opening),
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
            _ if rest.chars().any(is_binary) => {
                format!(
                    "byte {:#04x} is not part of hex text; if the input is binary, say so with --from bin, or another format that --help lists",
                    line[at]
                )
            }
            Self::Odd => {
                "an odd number of hex digits ends here; each octet needs two, so one is missing or extra"
                    .into()
            }
            Self::Stray => format!(
                "`{}` is not a hex digit; octets may be set apart by spaces, commas or colons, and a comment starts with # or //; for binary input use --from bin",
                rest.chars().next().unwrap_or_default()
            ),
        }
    }
}

/// Reads one line. On a fault, gives the offset of the byte to blame.
fn parse(line: &[u8], octets: &mut Vec<u8>) -> Result<(), (usize, Fault)> {
    octets.resize(line.len() / 2, 0);
    if !line.starts_with(b"0x") && !line.starts_with(b"0X") && hex::decode_to_slice(line, octets).is_ok() {
        return Ok(());
    }
    octets.clear();
    let digit = |at: usize| line.get(at).and_then(|&byte| char::from(byte).to_digit(16));
    let separator =
        |at: usize| SEPARATORS.iter().find(|separator| line[at..].starts_with(separator.as_bytes()));
    let ends = |at: usize| matches!(line[at..], [] | [b'#', ..] | [b'/', b'/', ..]);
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
