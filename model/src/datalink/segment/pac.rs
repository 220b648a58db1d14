//! The packet assembly controller and reassembly (ECSS-E-50-04 5.5.3, 5.5.4).

use super::{CONTROL, FIRST, LAST, map_of};
use crate::config::TcConfig;
use crate::datalink::tc::frame::Discard;
use alloc::collections::BTreeMap;
use alloc::vec::Vec;

/// The status report of 5.5.4.5. Bit `m` of each field is for data MAP `m`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PacStatus {
    /// A unit has begun and has not ended.
    pub reassembling: u32,
    /// The MAP passes nothing until it is reset.
    pub lockout: u32,
}

/// The checks of the 32 packet assembly controllers of one virtual channel.
#[derive(Clone, Debug, Default)]
pub struct Pac(PacStatus);

impl Pac {
    /// Checks a segment. Returns true if it is data to pass on, and false if it is a MAP reset.
    pub fn check(&mut self, segment: &[u8]) -> Result<bool, Discard> {
        let (&header, data) = segment.split_first().ok_or(Discard::Segment)?;
        let (status, pair) = (&mut self.0, 1 << (header % 32));
        let is_data = header & CONTROL == 0;
        let is_sound = match is_data {
            true => status.lockout & pair == 0 && (header & FIRST == 0) == (status.reassembling & pair != 0),
            false => header & (FIRST | LAST) == FIRST | LAST && data.is_empty(),
        };
        if !is_sound {
            status.lockout |= pair;
            return Err(Discard::Segment);
        }
        status.lockout &= !pair;
        status.reassembling = (status.reassembling & !pair) | if header & LAST == 0 { pair } else { 0 };
        Ok(is_data)
    }

    /// Handles the aborted indication (7.5.5). Call this before checking the segment that came with the
    /// indication. Any unfinished unit may have lost a segment, so its MAP is locked out.
    pub fn abort(&mut self) {
        self.0.lockout |= self.0.reassembling;
    }

    /// The flags of every MAP.
    pub fn status(&self) -> PacStatus {
        self.0
    }
}

/// Why a user data unit is lost.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum ReassemblyError {
    /// The unit has grown beyond `max-unit-length`.
    #[error("the unit is longer than max-unit-length")]
    TooLong,
    /// The segment continues a unit that has not begun, or that was dropped.
    #[error("the segment belongs to no unit")]
    NoBeginning,
}

/// Joins the segments of one virtual channel. It holds at most `max-unit-length` for each MAP.
#[derive(Clone, Debug)]
pub struct Reassembler {
    longest: usize,
    units: BTreeMap<u8, Vec<u8>>,
}

impl Reassembler {
    /// A reassembler with no unit begun.
    pub fn new(config: &TcConfig) -> Self {
        Self { longest: config.max_unit_length(), units: BTreeMap::new() }
    }

    /// Handles the aborted indication (7.5.5). Call this before pushing the segment that came with the
    /// indication. Any unfinished unit may have lost a segment, so all are dropped.
    pub fn abort(&mut self) {
        self.units.clear();
    }

    /// Adds a segment, and returns the unit if the segment completes one. A first segment drops any unfinished
    /// unit of its MAP, which is how a MAP reset takes effect here.
    pub fn push(&mut self, segment: &[u8]) -> Result<Option<Vec<u8>>, ReassemblyError> {
        let (&header, data) = segment.split_first().ok_or(ReassemblyError::NoBeginning)?;
        let begun = self.units.remove(&map_of(header));
        let mut unit =
            if header & FIRST == 0 { begun.ok_or(ReassemblyError::NoBeginning)? } else { Vec::new() };
        if unit.len() + data.len() > self.longest {
            return Err(ReassemblyError::TooLong);
        }
        unit.extend(data);
        if header & LAST != 0 {
            return Ok(Some(unit));
        }
        self.units.insert(map_of(header), unit);
        Ok(None)
    }
}
