//! One line of a hex dump: an offset, groups of digits, and perhaps the same octets as text.

use std::cmp::Ordering;

/// The most octets in a row whose text column can look like hex. It is the limit of `xxd`.
const WIDEST: usize = 256;

/// What stands after a row's octets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Column {
    Absent,
    /// The octets as text, but that would also fit each group read backwards.
    Fits,
    /// The octets as text, and only in the order in which they stand.
    Proves,
    /// The text of each group read backwards.
    Backwards,
    /// Other text, as when the digits have been edited.
    Differs,
}

pub struct Row {
    /// The offset's digits, whose base only the next row shows.
    pub offset: String,
    /// Whether a colon follows the offset, as in `xxd` and `tcpdump`.
    pub has_colon: bool,
    /// The spaces before the first group.
    pub lead: usize,
    /// The digits in the first group.
    pub group: usize,
    pub octets: Vec<u8>,
    pub column: Column,
    /// The first word that is neither octets nor the text column, and its place in the line from 1.
    pub stray: Option<(usize, String)>,
}

/// How well a text shows some octets.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Likeness {
    None,
    /// Programs differ over spaces, and mail and editors change them.
    ButForSpaces,
    Exact,
}

fn likeness(text: &str, octets: &[u8]) -> Likeness {
    let plain = |c: char| if c == ' ' || c.is_ascii_graphic() { c } else { '.' };
    let shown: String = octets.iter().map(|&octet| plain(octet.into())).collect();
    let compare = |text: &str| {
        let text: String = text.chars().map(plain).collect();
        match text.trim() {
            text if text == shown.trim() => Likeness::Exact,
            text if ["", "."].iter().any(|space| text.replace(' ', "") == shown.replace(' ', space)) => {
                Likeness::ButForSpaces
            }
            _ => Likeness::None,
        }
    };
    let inside = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    [Some(text), inside('|', '|'), inside('>', '<')]
        .into_iter()
        .flatten()
        .map(compare)
        .fold(Likeness::None, Ord::max)
}

impl Row {
    /// Reads a line that starts as a row does. It may yet be plain hex.
    pub fn read(line: &[u8]) -> Option<Self> {
        let line = String::from_utf8_lossy(line).replace(['\u{A0}', '\u{FEFF}', '\x1A'], " ");
        let line = line.trim_end();
        let start = line.trim_start();
        let digits = start.strip_prefix("0x").unwrap_or(start);
        let (offset, rest) =
            digits.split_at(digits.find(|c: char| !c.is_ascii_hexdigit()).unwrap_or(digits.len()));
        let (has_colon, rest) = rest.strip_prefix(':').map_or((false, rest), |rest| (true, rest));
        let is_apart = rest.is_empty() || rest.starts_with([' ', '\t']);
        if !(4..=16).contains(&offset.len()) || !is_apart || (digits != start && !has_colon) {
            return None;
        }
        let mut row = Self {
            offset: offset.into(),
            has_colon,
            lead: 0,
            group: 0,
            octets: Vec::new(),
            column: Column::Absent,
            stray: None,
        };
        row.stray = row.read_groups(rest).err().map(|tail| {
            let word = tail.split_whitespace().next().unwrap_or_default();
            (line[..line.len() - tail.len()].chars().count() + 1, word.chars().take(32).collect())
        });
        Some(row)
    }

    /// On a fault, gives the rest of the line.
    fn read_groups<'a>(&mut self, mut rest: &'a str) -> Result<(), &'a str> {
        while !rest.is_empty() {
            let tail = rest.trim_start_matches([' ', '\t']);
            let gap: usize =
                rest[..rest.len() - tail.len()].bytes().map(|space| if space == b' ' { 1 } else { 3 }).sum();
            let word = tail.split([' ', '\t']).next().unwrap_or_default();
            if self.octets.is_empty() {
                (self.lead, self.group) = (gap, word.len());
            }
            let is_hex = word.len() <= self.group && word.bytes().all(|byte| byte.is_ascii_hexdigit());
            let group = is_hex.then(|| hex::decode(word).ok()).flatten();
            if let Some(column) = self.column_at(tail, gap, group.is_some()) {
                self.column = column;
                break;
            }
            // These are decimal numbers, each in a field of four.
            let is_decimal = !self.has_colon && (self.lead, gap, self.octets.len()) == (2, 2, 1);
            self.octets.extend(group.filter(|_| !is_decimal).ok_or(tail)?);
            rest = &tail[word.len()..];
        }
        Ok(())
    }

    /// What `tail` is, if it comes after the last octet. Text can look like more digits.
    fn column_at(&self, tail: &str, gap: usize, is_group: bool) -> Option<Column> {
        let count = self.octets.len();
        if count > 0 && (!is_group || (gap > 1 && count <= WIDEST && tail.len() <= 4 * count)) {
            let backwards = self.octets.chunks(self.group.div_ceil(2)).flat_map(|group| group.iter().rev());
            let backwards = likeness(tail, &backwards.copied().collect::<Vec<_>>());
            match likeness(tail, &self.octets).cmp(&backwards) {
                Ordering::Greater => return Some(Column::Proves),
                Ordering::Less => return Some(Column::Backwards),
                Ordering::Equal if backwards != Likeness::None => return Some(Column::Fits),
                Ordering::Equal => {}
            }
        }
        if tail.starts_with('#') || tail.starts_with("//") {
            return Some(Column::Absent);
        }
        // Rows of single octets may have two spaces in their middle.
        let is_apart = gap > 2 || (gap == 2 && (self.group > 2 || (!is_group && count >= 16)));
        let is_short = || tail.split(" #").next().is_some_and(|text| text.chars().nth(count + 2).is_none());
        (count > 0 && ((is_apart && is_short()) || tail.starts_with(['|', '>']))).then_some(Column::Differs)
    }

    pub fn is_at_zero(&self) -> bool {
        self.offset.bytes().all(|digit| digit == b'0')
    }

    /// How far after `earlier` it starts, if the offsets have this base.
    pub fn distance(&self, earlier: &Self, base: u32) -> Option<u64> {
        let value = |row: &Self| u64::from_str_radix(&row.offset, base).ok();
        value(self)?.checked_sub(value(earlier)?)
    }

    /// Whether its offset is written as that of `earlier` is.
    pub fn is_like(&self, earlier: &Self) -> bool {
        self.has_colon == earlier.has_colon
            && matches!(self.offset.len().checked_sub(earlier.offset.len()), Some(0 | 1))
    }
}
