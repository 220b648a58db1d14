//! Where the frames lie in the input.

use super::given::Given;
use spacelink_model::internal::datalink::fecf::has_fecf;
use spacelink_model::internal::datalink::tm::uslp_length;
use std::collections::BTreeMap;

/// The beginning of the input. It is either units or a stream.
#[derive(Clone, Debug, Default)]
pub struct Sample {
    pub units: Vec<Vec<u8>>,
    pub stream: Vec<u8>,
}

/// The item that comes most often, and how often. Of equally common items, it is the one that comes first.
pub fn commonest<T: Ord + Copy>(items: impl IntoIterator<Item = T>) -> Option<(T, usize)> {
    let mut counts = BTreeMap::new();
    for (index, item) in items.into_iter().enumerate() {
        counts.entry(item).or_insert((0, std::cmp::Reverse(index))).0 += 1;
    }
    counts.into_iter().max_by_key(|entry| entry.1).map(|(item, (count, _))| (item, count))
}

/// The layout of the input. Each *record* is a prefix, a sync marker, a frame and a suffix, in that order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cutting {
    /// The octets of a stream before its first record.
    pub skip: usize,
    /// The length of the prefix, in octets.
    pub prefix: usize,
    /// The sync marker. It is empty if there is none.
    pub marker: Vec<u8>,
    /// The length of a frame, in octets. `None` stands for USLP frames, each of which gives its own length.
    pub length: Option<usize>,
    /// The length of the suffix, in octets.
    pub suffix: usize,
}

/// What a stream has at its start.
pub enum Next<'a> {
    /// A record of this many octets, with this frame.
    Record(usize, &'a [u8]),
    /// This many octets that are no record.
    Junk(usize),
    /// Too few octets to tell.
    Incomplete,
}

impl Cutting {
    /// The offset of the frame in its record.
    fn start(&self) -> usize {
        self.prefix + self.marker.len()
    }

    /// The number of octets in a record that are not the frame's.
    pub fn overhead(&self) -> usize {
        self.start() + self.suffix
    }

    /// The frame in a unit, or `None` if the unit has a wrong length.
    pub(super) fn frame_of<'a>(&self, unit: &'a [u8]) -> Option<&'a [u8]> {
        let frame = unit.get(self.start()..unit.len().checked_sub(self.suffix)?)?;
        self.length.map_or(!frame.is_empty(), |length| length == frame.len()).then_some(frame)
    }

    /// Whether a record begins here, or `None` if more octets are needed to tell. A sync marker may have one wrong bit
    /// in eight.
    fn begins(&self, octets: &[u8]) -> Option<bool> {
        let marker = octets.get(self.prefix..self.start())?;
        let errors: u32 = marker.iter().zip(&self.marker).map(|(a, b)| (a ^ b).count_ones()).sum();
        let has_length =
            self.length.is_some() || uslp_length(octets.get(self.start()..self.start() + 7)?).is_some();
        Some(errors as usize <= marker.len() && has_length)
    }

    /// Looks at the start of a stream. With `is_all`, no further octets are waited for.
    pub(super) fn next<'a>(&self, octets: &'a [u8], is_all: bool) -> Next<'a> {
        // After junk, only a marker without errors counts.
        let is_junk = |&at: &usize| {
            self.begins(&octets[at..])
                .is_some_and(|begins| !begins || !octets[at + self.prefix..].starts_with(&self.marker))
        };
        let junk = || Next::Junk(1 + (1..octets.len()).take_while(is_junk).count());
        match self.begins(octets) {
            None => return Next::Incomplete,
            Some(false) => return junk(),
            Some(true) => {}
        }
        let length = self.length.or_else(|| uslp_length(&octets[self.start()..])).unwrap_or_default();
        let size = self.overhead() + length;
        let Some(rest) = octets.get(size..) else {
            // If a whole frame begins among the last octets of the input, then this frame's length field is wrong.
            let is_frame = |&at: &usize| self.is_confirmed_uslp(&octets[at..]);
            let later = (self.length.is_none() && is_all).then(|| (1..octets.len()).find(is_frame)).flatten();
            return later.map_or(Next::Incomplete, Next::Junk);
        };
        let frame = &octets[self.start()..][..length];
        // If the next record is not in its place, octets may be missing from this frame.
        match self.begins(rest) {
            None if !is_all && !self.marker.is_empty() => Next::Incomplete,
            Some(false) if !has_fecf(frame) => junk(),
            Some(true) if self.length.is_none() && self.marker.is_empty() => {
                match self.leads_on(octets, rest, is_all) {
                    None => Next::Incomplete,
                    Some(true) => Next::Record(size, frame),
                    Some(false) => junk(),
                }
            }
            _ => Next::Record(size, frame),
        }
    }

    /// Whether the USLP record at the start of `octets` is a real one, or `None` if more octets are needed to tell.
    /// `rest` follows the record, and begins with what looks like a header.
    ///
    /// One place in 32 looks like a USLP header by chance. So if the next header is another spacecraft's, it must lead
    /// on to a third header, which belongs to one of those two spacecraft.
    fn leads_on(&self, octets: &[u8], rest: &[u8], is_all: bool) -> Option<bool> {
        if self.is_confirmed_uslp(octets) {
            return Some(true);
        }
        let third = self.after_uslp(rest);
        match third.zip(third.and_then(|third| self.begins(third))) {
            Some((third, begins)) => {
                Some(begins && [octets, rest].iter().any(|own| self.is_same_spacecraft(own, third)))
            }
            None => is_all.then_some(third.is_some()),
        }
    }

    /// The octets after the USLP record at the start of `octets`, if all of that record is there.
    fn after_uslp<'a>(&self, octets: &'a [u8]) -> Option<&'a [u8]> {
        octets.get(self.overhead() + uslp_length(octets.get(self.start()..)?)?..)
    }

    /// Whether two records begin with the same USLP version and spacecraft identifier.
    fn is_same_spacecraft(&self, a: &[u8], b: &[u8]) -> bool {
        let identifier = |record: &[u8]| {
            record.get(self.start()..self.start() + 3).map(|own| (own[0], own[1], own[2] >> 4))
        };
        identifier(a) == identifier(b)
    }

    /// Whether a whole USLP record begins here, whose length is confirmed by the next header or by its FECF.
    fn is_confirmed_uslp(&self, octets: &[u8]) -> bool {
        self.after_uslp(octets).is_some_and(|rest| {
            self.is_same_spacecraft(octets, rest)
                || has_fecf(&octets[self.start()..octets.len() - rest.len() - self.suffix])
        })
    }

    /// The frames of a sample.
    pub(super) fn frames<'a>(&self, sample: &'a Sample) -> Vec<&'a [u8]> {
        let mut frames: Vec<&[u8]> = sample.units.iter().filter_map(|unit| self.frame_of(unit)).collect();
        let mut rest = sample.stream.get(self.skip..).unwrap_or_default();
        loop {
            match self.next(rest, true) {
                Next::Record(size, frame) => {
                    frames.push(frame);
                    rest = &rest[size..];
                }
                Next::Junk(size) => rest = &rest[size..],
                Next::Incomplete => return frames,
            }
        }
    }

    /// The cutting that the options give. Only the sync marker, and whether USLP frames give their own lengths, are
    /// decided from the sample. Without a given length, the commonest length of the units is taken.
    pub(super) fn plain(given: &Given, sample: &Sample) -> Self {
        let (prefix, suffix) = (given.prefix.unwrap_or(0), given.suffix.unwrap_or(0));
        let cuttings = given.markers().chain([&[][..]]).flat_map(|marker| {
            let open = Self { skip: 0, prefix, marker: marker.into(), length: None, suffix };
            let usual =
                commonest(sample.units.iter().map(|unit| unit.len().saturating_sub(open.overhead()).max(1)));
            let length = given.length.or(usual.map(|(length, _)| length)).unwrap_or(given.usual_length);
            let first =
                memchr::memmem::find(sample.stream.get(prefix..).unwrap_or_default(), marker).unwrap_or(0);
            let fixed = Self { length: Some(length), ..open.clone() };
            let variable = (given.length.is_none() && given.is_uslp != Some(false)).then_some(open);
            let fixed =
                (variable.is_none() || !marker.is_empty() || given.is_uslp != Some(true)).then_some(fixed);
            variable.into_iter().chain(fixed).map(move |cutting| Self { skip: first, ..cutting })
        });
        let cuttings: Vec<Self> = cuttings.collect();
        cuttings.iter().find(|cutting| cutting.fits(sample)).or(cuttings.last()).cloned().unwrap_or_default()
    }

    /// Whether the sample shows the sync markers and the USLP lengths that this cutting expects.
    fn fits(&self, sample: &Sample) -> bool {
        let has_marker =
            |record: &[u8]| record.get(self.prefix..).is_some_and(|rest| rest.starts_with(&self.marker));
        if !sample.units.is_empty() {
            let is_whole = |frame: &[u8]| self.length.is_some() || uslp_length(frame) == Some(frame.len());
            let fitting = sample
                .units
                .iter()
                .filter(|unit| has_marker(unit) && self.frame_of(unit).is_some_and(is_whole));
            return 2 * fitting.count() >= sample.units.len();
        }
        // The first records must follow each other without a gap. In a short sample, they must lead to its end.
        let (mut rest, mut records) = (&sample.stream[self.skip..], 0);
        while let (true, Next::Record(size, _)) =
            (records < 3 && self.begins(rest) == Some(true), self.next(rest, true))
        {
            (rest, records) = (&rest[size..], records + 1);
        }
        let is_near_start = self.skip < self.overhead() + self.length.unwrap_or(1 << 16);
        is_near_start && (records >= 3 || (records > 0 && self.begins(rest) != Some(false)))
    }
}
