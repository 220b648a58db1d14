//! Recognizes the time stamp with which a logger begins each line of hex.

use std::ops::Range;

/// The characters that separate the columns of a table.
const DELIMITERS: &[u8] = b",;|\t";
/// The most bytes in a time stamp.
const LONGEST_STAMP: usize = 48;
/// The fewest hex digits after a time stamp. A shorter field is not taken for a frame.
const FEWEST_DIGITS: usize = 8;

/// The part of `range` without the spaces, quotation marks and brackets at its ends.
fn trimmed(line: &[u8], range: Range<usize>) -> Range<usize> {
    let is_kept = |at: &usize| !b" \"'[]()".contains(&line[*at]);
    let start = range.clone().find(is_kept).unwrap_or(range.end);
    start..range.rev().find(is_kept).map_or(start, |last| last + 1)
}

/// Whether the text is a time: a date, a time of day, a number with a fraction, the 14 digits of a date and a time, or
/// Unix time in seconds, milliseconds, microseconds or nanoseconds.
fn is_time(text: &[u8]) -> bool {
    let text =
        [&b"UTC"[..], b"AM", b"PM"].iter().fold(text, |text, word| text.strip_suffix(*word).unwrap_or(text));
    let has = |wanted: &[u8]| text.iter().filter(|byte| wanted.contains(byte)).count();
    let is_unix = matches!(text, [b'1' | b'2', ..]) && [10, 13, 14, 16, 19].contains(&text.len());
    text.len() <= LONGEST_STAMP
        && text.first().is_some_and(u8::is_ascii_digit)
        && text.iter().all(|byte| byte.is_ascii_digit() || b":./-+_TZE ".contains(byte))
        && (has(b"./-") > 0
            || (has(b":") == 2 && text.len() <= 9)
            || (is_unix && text.iter().all(u8::is_ascii_digit)))
}

/// The range of the hex in a table's row that begins with a time. Of several further columns, the longest is the hex.
fn in_columns(line: &[u8]) -> Option<Range<usize>> {
    let mut start = 0;
    let mut columns = line.split(|byte| DELIMITERS.contains(byte)).map(|column| {
        let range = start..start + column.len();
        start = range.end + 1;
        trimmed(line, range)
    });
    let stamp = columns.next().filter(|stamp| is_time(&line[stamp.clone()]))?;
    let first = columns.next()?;
    let longest =
        columns.fold(first.clone(), |longest, next| if next.len() > longest.len() { next } else { longest });
    // If no column is longer than `0xFF`, the delimiters separate the octets of one frame.
    let data = if longest.len() <= 4 { first.start..line.len() } else { longest };
    (data.len() != stamp.len() || line[stamp].iter().any(|byte| !byte.is_ascii_digit())).then_some(data)
}

/// The range of the hex in a line whose first words are a time.
fn after_words(line: &[u8]) -> Option<Range<usize>> {
    let ends = (1..line.len().min(LONGEST_STAMP + 2)).filter(|&at| line[at] == b' ' || line[at - 1] == b']');
    let mut stamps = ends.filter_map(|end| {
        let stamp = &line[trimmed(line, 0..end - usize::from(line[end - 1] == b':'))];
        let last = stamp.rsplit(|&byte| byte == b' ').next()?;
        // Decimal digits after the time are the first octets of the frame.
        (is_time(stamp) && (is_time(last) || !last.first()?.is_ascii_digit())).then_some((end, stamp))
    });
    let (end, stamp) = stamps.next_back()?;
    let data = trimmed(line, end..line.len());
    let word = line[data.clone()].iter().take_while(|&&byte| byte != b' ').count();
    // Plain hex may be written in words of equal length, the first of which happens to have only decimal digits.
    (word <= 4 || word > stamp.len() || !stamp.iter().all(u8::is_ascii_digit)).then_some(data)
}

/// The part of `data` after any short decimal numbers, such as a length, that stand before one long word of hex.
fn after_numbers(line: &[u8], data: Range<usize>) -> Range<usize> {
    let mut words = line[data.clone()].rsplit(|&byte| byte == b' ');
    let last = words.next().map_or(0, <[u8]>::len);
    let is_number = |word: &[u8]| word.len() <= 5 && word.iter().all(|byte| b"0123456789-.".contains(byte));
    if last >= 4 * FEWEST_DIGITS && words.all(is_number) { data.end - last..data.end } else { data }
}

/// The range of the hex in a line that begins with a time stamp, or `None` if the line has no time stamp.
pub fn data_after_stamp(line: &[u8]) -> Option<Range<usize>> {
    let data = in_columns(line).or_else(|| after_words(line));
    data.map(|data| after_numbers(line, data)).filter(|data| data.len() >= FEWEST_DIGITS)
}

/// Whether a line is the heading of a table whose first column is a time.
pub fn is_heading(line: &[u8]) -> bool {
    let Some(end) = line.iter().position(|byte| DELIMITERS.contains(byte)) else { return false };
    let title = String::from_utf8_lossy(&line[trimmed(line, 0..end)]).to_lowercase();
    title.len() <= LONGEST_STAMP
        && (["t", "ts"].contains(&&*title)
            || ["time", "date", "utc", "epoch"].iter().any(|word| title.contains(word)))
}
