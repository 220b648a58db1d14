//! Removes what a ground station has put around each CADU, and restores the sync marker that it has taken away.

use super::records::{Place, Record};
use anyhow::{Context, Result, bail, ensure};

/// How many units of a wrong length get a warning of their own.
const MOST_WARNINGS: u64 = 10;

/// Turns a station's records into one stream of symbols. The default value changes nothing.
#[derive(Default)]
pub struct Unwrapping {
    /// The octets to remove before each unit.
    pub prefix: usize,
    /// The octets to remove after each unit.
    pub suffix: usize,
    /// The sync marker to put before each unit. It is empty if the units have their own.
    pub marker: Vec<u8>,
    /// The length of a unit without its prefix and suffix, if the options say it.
    pub length: Option<usize>,
    /// The first octets of a unit in a format without boundaries.
    partial: Vec<u8>,
    skipped: u64,
}

impl Unwrapping {
    /// Creates an unwrapping with the fields of the same names.
    pub fn new(prefix: usize, suffix: usize, marker: Vec<u8>, length: Option<usize>) -> Self {
        Self { prefix, suffix, marker, length, ..Self::default() }
    }

    /// Whether the input needs any change.
    pub fn acts(&self) -> bool {
        self.prefix + self.suffix + self.marker.len() > 0
    }

    fn unit(&self, unit: &[u8]) -> Result<Vec<u8>> {
        let (around, octets) = (self.prefix + self.suffix, unit.len());
        ensure!(octets > around, "it has {octets} octets, and --prefix and --suffix leave none");
        // Only its length shows where a codeblock without a marker ends.
        if let Some(length) =
            self.length.filter(|length| !self.marker.is_empty() && length + around != octets)
        {
            bail!(
                "it holds {} octets, but a codeblock has {length}; check the options, or use --detect",
                octets - around
            );
        }
        Ok([&self.marker, &unit[self.prefix..octets - self.suffix]].concat())
    }

    fn placed_unit(&mut self, place: Place, unit: &[u8]) -> Result<Vec<u8>> {
        match self.unit(unit) {
            Err(error) if place.may_be_stray() => {
                self.skipped += 1;
                if self.skipped <= MOST_WARNINGS {
                    say!("warning: {place} is skipped: {error}");
                }
                Ok(Vec::new())
            }
            result => result.with_context(|| place.to_string()),
        }
    }

    /// Returns the symbols that a record completes, eight to an octet.
    pub(super) fn take(&mut self, record: Record) -> Result<Vec<u8>> {
        match record {
            Record::Unit(place, unit) => self.placed_unit(place, unit),
            Record::Stream(octets) => {
                let length = self.length.context(
                    "this format does not show where a unit ends, so --prefix, --suffix and --marker none need --conv off and the link's options, without --detect",
                )?;
                let size = self.prefix + length + self.suffix;
                self.partial.extend(octets);
                let units = self
                    .partial
                    .chunks_exact(size)
                    .map(|unit| self.unit(unit))
                    .collect::<Result<Vec<_>>>()?;
                self.partial.drain(..units.len() * size);
                Ok(units.concat())
            }
            Record::End => {
                let octets = std::mem::take(&mut self.partial).len();
                if octets > 0 {
                    say!("warning: the last unit is truncated: it has only {octets} octets");
                }
                Ok(Vec::new())
            }
            Record::Pause => Ok(Vec::new()),
        }
    }
}
