//! Rigs, and the parts that they share. A rig is a core-specific driver for the test cases of a core with several
//! inputs.

use super::bench::{Beat, Bench, StreamPins};
use super::random::Random;
use super::script::{Pacing, Script, Trace};
use crate::Error;
use crate::harness::dut::Dut;
use crate::tools::verilator::Instance;
use std::collections::VecDeque;

/// Drives every input of a core. A rig records in the trace only the results that do not depend on timing.
pub trait Rig {
    /// Runs one cycle. Returns false when the script has ended, and an error if the core has misbehaved.
    fn step(&mut self, bench: &mut Bench, trace: &mut Trace) -> Result<bool, Error>;
}

/// The script that a rig is to run, and the conditions of the run.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    /// The core.
    pub dut: &'a Dut,
    /// The case, whose input is the rig's list of steps.
    pub script: &'a Script,
    /// When the rig's sources pause and its consumers stall.
    pub pacing: Pacing,
    /// The random seed for the pauses and stalls.
    pub seed: u64,
    /// Whether the core started from an arbitrary state, without a reset. Its first output is then meaningless.
    pub from_any_state: bool,
}

/// Makes a core's rig.
pub type Maker = for<'a> fn(Setting<'a>, &Instance) -> Result<Box<dyn Rig + 'a>, Error>;

struct Source {
    /// The source's stream. `None` if software feeds the channel through the bus, by way of [`Sources::take_word`].
    pins: Option<StreamPins>,
    queue: VecDeque<Beat>,
    /// The number of cycles until the source offers its next beat.
    gap: usize,
}

/// A source of packets for each downlink channel.
pub struct Sources {
    sources: Vec<Source>,
    pacing: Pacing,
    random: Random,
    /// The number of beats that the core has accepted, over all streams.
    pub taken: u64,
}

impl Sources {
    /// Sources with nothing to send.
    pub fn new(dut: &Dut, core: &Instance, pacing: Pacing, seed: u64) -> Result<Self, Error> {
        let mut streams = StreamPins::all(dut, core, true)?.into_iter();
        let source = |place| {
            let pins = (dut.width(&format!("s{place}_axis_tdata")) > 0).then(|| streams.next()).flatten();
            Source { pins, queue: VecDeque::new(), gap: 0 }
        };
        let sources = (0..dut.profile.tm.vcid().len()).map(source).collect();
        Ok(Self { sources, pacing, random: Random::new(seed, "sources"), taken: 0 })
    }

    /// Queues octets for the channel with the index `place`. If `end` is true, the last octet has `tlast`.
    pub fn push(&mut self, place: usize, octets: &[u8], end: bool) {
        let beat = |(at, &octet): (usize, &u8)| Beat {
            data: octet.into(),
            last: end && at + 1 == octets.len(),
            user: 0,
        };
        self.sources[place].queue.extend(octets.iter().enumerate().map(beat));
    }

    /// The number of octets that are queued for the channel with the index `place`.
    pub fn queued(&self, place: usize) -> usize {
        self.sources[place].queue.len()
    }

    /// Removes up to four octets of one packet from a channel's queue. Returns them as a word with the first octet
    /// lowest, and whether they end the packet.
    pub fn take_word(&mut self, place: usize) -> (u32, bool) {
        let (mut word, mut is_last) = (0, false);
        for lane in 0..4 {
            let Some(beat) = self.sources[place].queue.pop_front() else { break };
            (word, is_last) = (word | (beat.data as u32) << (8 * lane), beat.last);
            if is_last {
                break;
            }
        }
        self.taken += 1;
        (word, is_last)
    }

    /// Whether the core has accepted every queued beat.
    pub fn is_empty(&self) -> bool {
        self.sources.iter().all(|source| source.queue.is_empty())
    }

    /// Whether any source has beats queued but is pausing.
    pub fn is_pausing(&self) -> bool {
        self.sources.iter().any(|source| source.gap > 0 && !source.queue.is_empty())
    }

    /// Drives the input streams for one cycle. While `tvalid` is low, `tdata` and `tlast` are random.
    pub fn drive(&mut self, core: &mut Instance) {
        let noise = self.random.word();
        for source in &self.sources {
            let beat = source.queue.front().filter(|_| source.gap == 0);
            let junk = Beat { data: noise, last: noise >> 63 == 1, user: 0 };
            source
                .pins
                .iter()
                .for_each(|pins| pins.offer(core, beat.copied().unwrap_or(junk), beat.is_some()));
        }
    }

    /// Samples `tready` before the clock edge, and removes the accepted beats from the queues.
    pub fn look(&mut self, core: &Instance) {
        for source in &mut self.sources {
            if source.gap > 0 {
                source.gap -= 1;
            } else if source.pins.as_ref().is_some_and(|pins| pins.is_ready(core))
                && source.queue.pop_front().is_some()
            {
                source.gap = self.pacing.pause(Pacing::Idle, &mut self.random);
                self.taken += 1;
            }
        }
    }
}

/// The consumer of the output stream.
pub struct Consumer {
    pacing: Pacing,
    random: Random,
    stall: usize,
}

impl Consumer {
    /// Makes a consumer that stalls according to `pacing`.
    pub fn new(pacing: Pacing, seed: u64) -> Self {
        Self { pacing, random: Random::new(seed, "consumer"), stall: 0 }
    }

    /// Whether the consumer is ready in this cycle. Call this once per cycle, because it advances the stall counter.
    pub fn is_ready(&mut self, bench: &Bench) -> bool {
        let is_ready = self.stall == 0 && (self.pacing != Pacing::Reluctant || bench.is_stalled());
        self.stall =
            self.stall.checked_sub(1).unwrap_or_else(|| self.pacing.pause(Pacing::Stall, &mut self.random));
        is_ready
    }
}
