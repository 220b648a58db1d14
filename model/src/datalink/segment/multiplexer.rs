//! MAP multiplexing (ECSS-E-50-04 5.6) and transfer notification (5.3).

use super::{split, try_map_reset};
use crate::EncodeError;
use crate::config::TcConfig;
use crate::datalink::cop1::Response;
use alloc::collections::{BTreeMap, VecDeque};
use alloc::vec::Vec;

/// Shares a virtual channel among MAPs (multiplexer access points). The MAPs with the highest priority are served
/// round-robin, one segment at a time.
#[derive(Clone, Debug)]
pub struct Multiplexer {
    config: TcConfig,
    priorities: [u8; 64],
    /// For each MAP, its waiting segments, each with the identifier of its unit.
    queues: [VecDeque<(u64, Vec<u8>)>; 64],
    last_map: usize,
    requests: u64,
    /// For each request number that has been sent and is not yet confirmed, the identifier of the segment's unit.
    in_flight: BTreeMap<u64, u64>,
    /// For each unit, how many of its segments are not yet confirmed.
    unconfirmed: BTreeMap<u64, usize>,
}

impl Multiplexer {
    /// A multiplexer in which all MAPs have priority 0.
    pub fn new(config: &TcConfig) -> Self {
        Self {
            config: config.clone(),
            priorities: [0; 64],
            queues: core::array::from_fn(|_| VecDeque::new()),
            last_map: 63,
            requests: 0,
            in_flight: BTreeMap::new(),
            unconfirmed: BTreeMap::new(),
        }
    }

    /// Sets a MAP's priority. A higher priority is served first.
    pub fn set_priority(&mut self, map: u8, priority: u8) -> Result<(), EncodeError> {
        *self.priorities.get_mut(usize::from(map)).ok_or(EncodeError::Identifier(map))? = priority;
        Ok(())
    }

    /// Queues a user data unit. The caller chooses `unit_id`, which identifies the unit in its confirmation.
    pub fn push(&mut self, unit_id: u64, map: u8, unit: &[u8]) -> Result<(), EncodeError> {
        self.queue(unit_id, map, split(&self.config, map, unit)?);
        Ok(())
    }

    /// Queues the control segment that resets a data MAP. Send one after a negative confirmation: the receiving
    /// end may then be in the middle of a unit, and would lock the MAP out when the next unit starts.
    pub fn push_reset(&mut self, unit_id: u64, map: u8) -> Result<(), EncodeError> {
        let segment = try_map_reset(map).or(Err(EncodeError::Identifier(map)))?;
        self.queue(unit_id, map, alloc::vec![segment.into()]);
        Ok(())
    }

    fn queue(&mut self, unit_id: u64, map: u8, segments: Vec<Vec<u8>>) {
        *self.unconfirmed.entry(unit_id).or_default() += segments.len();
        self.queues[usize::from(map)].extend(segments.into_iter().map(|segment| (unit_id, segment)));
    }

    /// The next segment, with a request number for FOP-1.
    pub fn pop(&mut self) -> Option<(u64, Vec<u8>)> {
        let in_turn =
            (1..=64).map(|step| (self.last_map + step) % 64).filter(|&map| !self.queues[map].is_empty());
        self.last_map = in_turn.min_by_key(|&map| !self.priorities[map])?;
        let (unit_id, segment) = self.queues[self.last_map].pop_front()?;
        self.requests += 1;
        self.in_flight.insert(self.requests, unit_id);
        Some((self.requests, segment))
    }

    /// Handles FOP-1's response about a segment. Returns the identifier and the confirmation of the segment's
    /// unit, once the unit's outcome is known. If a unit fails, its unsent segments are dropped.
    pub fn respond(&mut self, request: u64, response: Response) -> Option<(u64, Response)> {
        if response == Response::Accept {
            return None;
        }
        let unit_id = self.in_flight.remove(&request)?;
        let left = self.unconfirmed.remove(&unit_id)? - 1;
        if response != Response::PositiveConfirm {
            self.in_flight.retain(|_, unit| *unit != unit_id);
            self.queues.iter_mut().for_each(|queue| queue.retain(|(unit, _)| *unit != unit_id));
            return Some((unit_id, Response::NegativeConfirm));
        }
        self.unconfirmed.extend((left > 0).then_some((unit_id, left)));
        (left == 0).then_some((unit_id, response))
    }
}
