//! Finds the places at which something like a frame's header recurs at a steady distance.

use super::cutting::commonest;
use super::given::Given;
use std::cmp::Reverse;
use std::collections::{BTreeSet, HashMap};
use std::ops::RangeInclusive;

/// The distances from one record to the next that are searched for, in octets.
const PERIODS: RangeInclusive<usize> = 16..=16384;
/// How many of the commonest distances, and how many offsets for each, are proposed.
const MOST_PERIODS: usize = 4;
const MOST_OFFSETS: usize = 24;
/// The most virtual channels that may take strict turns. A channel's headers are then this many records apart.
const MOST_TURNS: usize = 8;
/// The number of bits in the index of the table of recent headers.
const TABLE_BITS: u32 = 20;

/// The places `offset`, `offset + period`, `offset + 2 period` and so on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Grid {
    pub period: usize,
    pub offset: usize,
}

/// The frame counts of a header, each as a number whose high bits name its channel, with the number that the channel's
/// previous frame would have. A TM header has a master channel count and a virtual channel count.
fn counts(header: &[u8]) -> impl Iterator<Item = [u64; 2]> + use<> {
    let keyed = |kind: u64, channel: u16, count: u16, range: u16| {
        [count, count.wrapping_sub(1) & range]
            .map(|count| (kind << 32) | (u64::from(channel) << 16) | u64::from(count))
    };
    let word = |at: usize| u16::from_be_bytes([header[at], header[at + 1]]);
    match header[0] >> 6 {
        0 => [
            Some(keyed(1, word(0) >> 4, header[2].into(), 0xFF)),
            Some(keyed(2, word(0), header[3].into(), 0xFF)),
        ],
        1 => [Some(keyed(3, word(0), word(3), 0xFFFF)), None],
        _ => [None, None],
    }
    .into_iter()
    .flatten()
}

impl Grid {
    /// The octets from each place to the next. The last part may be shorter.
    pub fn parts(self, octets: &[u8]) -> impl Iterator<Item = &[u8]> {
        octets.get(self.offset..).unwrap_or_default().chunks(self.period).filter(|part| part.len() >= 8)
    }

    /// The number of places whose header has a frame count that follows that of an earlier place.
    pub fn follows(self, octets: &[u8]) -> usize {
        let mut latest = HashMap::new();
        let mut is_next = |[own, previous]: [u64; 2]| latest.insert(own >> 16, own) == Some(previous);
        self.parts(octets).filter(|part| counts(part).fold(false, |any, count| is_next(count) | any)).count()
    }

    /// Whether there are frames between this grid's places too, as their first octet shows.
    fn misses_frames(self, octets: &[u8]) -> bool {
        let Some((first, _)) = commonest(self.parts(octets).map(|part| part[0])) else { return false };
        let share = |grid: Self| {
            grid.parts(octets).filter(|part| part[0] == first).count() as f64
                / grid.parts(octets).count() as f64
        };
        let periods = (2..=MOST_TURNS)
            .filter(|&turns| self.period.is_multiple_of(turns))
            .map(|turns| self.period / turns);
        let mut finer = periods.filter(|period| PERIODS.contains(period));
        finer.any(|period| share(Self { period, offset: self.offset % period }) > 0.75 * share(self).max(0.5))
    }

    /// The number of places whose header names the same spacecraft as the previous one, but is not a copy of it, as it
    /// would be in unchanging data.
    pub fn steady(self, octets: &[u8]) -> usize {
        let is_steady = |(a, b): &(&[u8], &[u8])| {
            a[0] >> 7 == 0 && a[..2] != [0; 2] && (a[0], a[1] >> 6) == (b[0], b[1] >> 6) && a[..8] != b[..8]
        };
        self.parts(octets).zip(self.parts(octets).skip(1)).filter(is_steady).count()
    }
}

/// The number of times that a count goes up by one over each grid's period, with the commonest first.
fn votes(octets: &[u8]) -> Vec<(Grid, usize)> {
    let (mut table, mut grids) = (vec![(0, 0); 1 << TABLE_BITS], Vec::new());
    let slot = |key: u64| (key.wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - TABLE_BITS)) as usize;
    for (at, header) in octets.windows(6).enumerate() {
        for [own, previous] in counts(header) {
            let (key, period) = (table[slot(previous)].0, at - table[slot(previous)].1);
            if key == previous && PERIODS.contains(&period) {
                grids.push(Grid { period, offset: at % period });
            }
            table[slot(own)] = (own, at);
        }
    }
    grids.sort_unstable();
    let mut votes: Vec<_> = grids.chunk_by(PartialEq::eq).map(|same| (same[0], same.len())).collect();
    votes.sort_by_key(|&(_, count)| Reverse(count));
    votes
}

/// The grids on which frames may begin. `period` is the length of a record, if that is known.
pub fn proposals(given: &Given, octets: &[u8], period: Option<usize>) -> BTreeSet<Grid> {
    let (votes, mut periods) = (votes(octets), Vec::new());
    for (grid, _) in &votes {
        if periods.len() < MOST_PERIODS && !periods.contains(&grid.period) {
            periods.push(grid.period);
        }
    }
    let mut grids = BTreeSet::new();
    for &voted in periods.iter().chain(&period) {
        for (grid, _) in votes.iter().filter(|(grid, _)| grid.period == voted).take(MOST_OFFSETS) {
            let periods = (1..=MOST_TURNS).filter(|turns| voted % turns == 0).map(|turns| voted / turns);
            grids.extend(periods.map(|period| Grid { period, offset: grid.offset % period }));
        }
    }
    // If no count moves, the distance between sync markers, or between copies of the first two octets, is the period.
    let prefix = given.prefix.unwrap_or(0);
    let recurring = |pattern: &[u8]| {
        let places: Vec<usize> = memchr::memmem::find_iter(octets, pattern).take(4096).collect();
        let distances =
            places.windows(2).map(|pair| pair[1] - pair[0]).filter(|period| PERIODS.contains(period));
        (places.first().copied(), commonest(distances).map(|(period, _)| period))
    };
    let marked = given.markers().map(|marker| (recurring(marker), marker.len()));
    let marked: Vec<_> =
        marked.map(|((first, period), length)| (first.map(|first| first + length), period)).collect();
    let by_header = octets.get(prefix..prefix + 2).and_then(|first| recurring(first).1);
    let by_options = given.length.unwrap_or(given.usual_length) + prefix + given.suffix.unwrap_or(0);
    let others =
        marked.iter().map(|mark| mark.1).chain([period, by_header, Some(by_options), Some(octets.len())]);
    let periods: BTreeSet<usize> = grids.iter().map(|grid| grid.period).chain(others.flatten()).collect();
    for period in periods.into_iter().filter(|&period| period > 0) {
        let offsets = marked.iter().filter_map(|mark| mark.0).chain([prefix]);
        grids.extend(offsets.map(|offset| Grid { period, offset: offset % period }));
    }
    grids.retain(|grid| {
        period.map_or_else(
            || PERIODS.contains(&grid.period) && !grid.misses_frames(octets),
            |period| grid.period == period,
        )
    });
    grids
}
