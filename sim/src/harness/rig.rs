//! What plays the cases of a core with several inputs, and the parts that such rigs share.

use super::bench::{Beat, Bench, StreamPins};
use super::random::Random;
use super::script::{Pacing, Script, Trace};
use crate::Error;
use crate::harness::dut::Dut;
use crate::tools::verilator::Instance;
use std::collections::VecDeque;

/// Drives every input of a core, and leaves in the trace only what does not depend on timing.
pub trait Rig {
    /// Runs one clock. Returns false when the script is over, and an error for what the core did wrong.
    fn step(&mut self, bench: &mut Bench, trace: &mut Trace) -> Result<bool, Error>;
}

/// What a rig is to play, and how.
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    /// The core.
    pub dut: &'a Dut,
    /// The case, whose input is the rig's list of steps.
    pub script: &'a Script,
    /// How its sources and consumers behave.
    pub pacing: Pacing,
    /// Decides their pauses.
    pub seed: u64,
    /// The core was not reset, so what it gives at first means nothing.
    pub from_any_state: bool,
}

/// Makes a core's rig.
pub type Maker = for<'a> fn(Setting<'a>, &Instance) -> Result<Box<dyn Rig + 'a>, Error>;

struct Source {
    pins: StreamPins,
    queue: VecDeque<Beat>,
    /// The clocks until it offers again.
    gap: usize,
}

/// A source of packets on each input stream.
pub struct Sources {
    sources: Vec<Source>,
    pacing: Pacing,
    random: Random,
    /// The beats that have been taken.
    pub taken: u64,
}

impl Sources {
    /// Sources with nothing to send.
    pub fn new(dut: &Dut, core: &Instance, pacing: Pacing, seed: u64) -> Result<Self, Error> {
        let source = |pins| Source { pins, queue: VecDeque::new(), gap: 0 };
        let sources = StreamPins::all(dut, core, true)?.into_iter().map(source).collect();
        Ok(Self { sources, pacing, random: Random::new(seed, "sources"), taken: 0 })
    }

    /// Queues octets on one stream, with `tlast` on the last if they `end` a packet.
    pub fn push(&mut self, place: usize, octets: &[u8], end: bool) {
        let beat = |(at, &octet): (usize, &u8)| Beat {
            data: octet.into(),
            last: end && at + 1 == octets.len(),
            user: 0,
        };
        self.sources[place].queue.extend(octets.iter().enumerate().map(beat));
    }

    /// The octets that wait on one stream.
    pub fn queued(&self, place: usize) -> usize {
        self.sources[place].queue.len()
    }

    /// Whether all have been taken.
    pub fn is_empty(&self) -> bool {
        self.sources.iter().all(|source| source.queue.is_empty())
    }

    /// Whether a source has something, and is in a pause.
    pub fn is_pausing(&self) -> bool {
        self.sources.iter().any(|source| source.gap > 0 && !source.queue.is_empty())
    }

    /// Sets the inputs for a clock. What is not valid is noise.
    pub fn drive(&mut self, core: &mut Instance) {
        let noise = self.random.word();
        for source in &self.sources {
            let beat = source.queue.front().filter(|_| source.gap == 0);
            let junk = Beat { data: noise, last: noise >> 63 == 1, user: 0 };
            source.pins.offer(core, beat.copied().unwrap_or(junk), beat.is_some());
        }
    }

    /// Sees which beats go in.
    pub fn look(&mut self, core: &Instance) {
        for source in &mut self.sources {
            if source.gap > 0 {
                source.gap -= 1;
            } else if source.pins.is_ready(core) && source.queue.pop_front().is_some() {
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
    /// One that stalls as the pacing says.
    pub fn new(pacing: Pacing, seed: u64) -> Self {
        Self { pacing, random: Random::new(seed, "consumer"), stall: 0 }
    }

    /// Whether it takes a beat in this clock.
    pub fn is_ready(&mut self, bench: &Bench) -> bool {
        let is_ready = self.stall == 0 && (self.pacing != Pacing::Reluctant || bench.is_stalled());
        self.stall =
            self.stall.checked_sub(1).unwrap_or_else(|| self.pacing.pause(Pacing::Stall, &mut self.random));
        is_ready
    }
}
