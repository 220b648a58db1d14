//! One line of a hex dump: an offset, groups of digits, and perhaps the same octets as text.

use std::cmp::Ordering;

/// The most octets in a row whose text column could be mistaken for hex digits. This is the widest row that `xxd`
/// writes.
const WIDEST: usize = 256;

/// How the text column after a row's hex digits compares with the row's octets.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum TextColumn {
    Absent,
    /// The text matches the octets, and matches equally well with the octets of each group reversed.
    MatchesEitherOrder,
    /// The text matches best with the octets in the order written, which confirms the byte order.
    MatchesInOrder,
    /// The text matches best with the octets of each group reversed.
    MatchesReversed,
    /// The text does not match, as when the digits have been edited.
    Differs,
}

pub struct Row {
    /// The digits of the offset. Their base is known only from the next row.
    pub offset: String,
    /// Whether a colon follows the offset, as in `xxd` and `tcpdump`.
    pub has_colon: bool,
    /// The number of spaces before the first group of digits.
    pub lead: usize,
    /// The number of digits in the first group.
    pub group: usize,
    pub octets: Vec<u8>,
    pub column: TextColumn,
    /// The first word that is neither hex octets nor the text column, with its column number counted from 1.
    pub stray: Option<(usize, String)>,
}

/// How well a text column matches a row's octets.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum TextMatch {
    None,
    /// The text matches except for spaces. Dump programs show spaces differently, and mail programs and editors
    /// change them.
    ExceptSpaces,
    Exact,
}

fn text_match(text: &str, octets: &[u8]) -> TextMatch {
    let plain = |c: char| if c == ' ' || c.is_ascii_graphic() { c } else { '.' };
    let shown: String = octets.iter().map(|&octet| plain(octet.into())).collect();
    let compare = |text: &str| {
        let text: String = text.chars().map(plain).collect();
        match text.trim() {
            text if text == shown.trim() => TextMatch::Exact,
            text if ["", "."].iter().any(|space| text.replace(' ', "") == shown.replace(' ', space)) => {
                TextMatch::ExceptSpaces
            }
            _ => TextMatch::None,
        }
    };
    let inside = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    [Some(text), inside('|', '|'), inside('>', '<')]
        .into_iter()
        .flatten()
        .map(compare)
        .fold(TextMatch::None, Ord::max)
}

impl Row {
    /// Parses a line that starts like a row of a dump. The line may still turn out to be plain hex.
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
            column: TextColumn::Absent,
            stray: None,
        };
        row.stray = row.read_groups(rest).err().map(|tail| {
            let word = tail.split_whitespace().next().unwrap_or_default();
            (line[..line.len() - tail.len()].chars().count() + 1, word.chars().take(32).collect())
        });
        Some(row)
    }

    /// Parses the groups of digits and the text column. On an error, returns the rest of the line.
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
            // Two spaces before each of the first two groups suggest decimal numbers in fields four characters wide.
            let is_decimal = !self.has_colon && (self.lead, gap, self.octets.len()) == (2, 2, 1);
            self.octets.extend(group.filter(|_| !is_decimal).ok_or(tail)?);
            rest = &tail[word.len()..];
        }
        Ok(())
    }

    /// Classifies `tail` if it is what follows the row's last octet, and otherwise returns `None`. A text column can
    /// look like more hex digits.
    fn column_at(&self, tail: &str, gap: usize, is_group: bool) -> Option<TextColumn> {
        let count = self.octets.len();
        if count > 0 && (!is_group || (gap > 1 && count <= WIDEST && tail.len() <= 4 * count)) {
            let backwards = self.octets.chunks(self.group.div_ceil(2)).flat_map(|group| group.iter().rev());
            let backwards = text_match(tail, &backwards.copied().collect::<Vec<_>>());
            match text_match(tail, &self.octets).cmp(&backwards) {
                Ordering::Greater => return Some(TextColumn::MatchesInOrder),
                Ordering::Less => return Some(TextColumn::MatchesReversed),
                Ordering::Equal if backwards != TextMatch::None => {
                    return Some(TextColumn::MatchesEitherOrder);
                }
                Ordering::Equal => {}
            }
        }
        if tail.starts_with('#') || tail.starts_with("//") {
            return Some(TextColumn::Absent);
        }
        // Rows of single octets may have two spaces in their middle.
        let is_apart = gap > 2 || (gap == 2 && (self.group > 2 || (!is_group && count >= 16)));
        let is_short = || tail.split(" #").next().is_some_and(|text| text.chars().nth(count + 2).is_none());
        (count > 0 && ((is_apart && is_short()) || tail.starts_with(['|', '>'])))
            .then_some(TextColumn::Differs)
    }

    pub fn is_at_zero(&self) -> bool {
        self.offset.bytes().all(|digit| digit == b'0')
    }

    /// The number of octets from the offset of `earlier` to this row's offset, if both are written in `base`.
    pub fn distance(&self, earlier: &Self, base: u32) -> Option<u64> {
        let value = |row: &Self| u64::from_str_radix(&row.offset, base).ok();
        value(self)?.checked_sub(value(earlier)?)
    }

    /// Whether this row's offset is written in the same style as that of `earlier`.
    pub fn is_like(&self, earlier: &Self) -> bool {
        self.has_colon == earlier.has_colon
            && matches!(self.offset.len().checked_sub(earlier.offset.len()), Some(0 | 1))
    }
}
