//! No lock-up: a core in any state at all comes back to work without a reset.

use crate::cores::common::ground::PACKET;
use crate::harness::bench::{Beat, Bench};
use crate::harness::case::{Case, Event};
use crate::harness::player::Player;
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::script::{Pacing, Script};
use crate::tools::verilator::{Extra, Simulator};
use crate::{Error, Unit};
use rayon::prelude::*;
use spacelink_model::Symbols;

/// A recovery, ready to play.
pub(crate) struct Trial<'a> {
    unit: &'a Unit,
    recovery: Recovery,
    script: Script,
    wanted: Vec<Beat>,
    /// The packets that the probe sends down, as a rig reports them.
    packets: Vec<Event>,
}

impl<'a> Trial<'a> {
    pub fn new(unit: &'a Unit, seed: u64) -> Self {
        let recovery = (unit.core.recovery)(&unit.profile, &mut Random::new(seed, "recovery"));
        let mut input = [&recovery.settling[..], &recovery.probe].concat();
        // A loss of the channel would end the lock-up that is being looked for.
        if unit.has_channel() {
            input = vec![crate::harness::case::joined(&input)];
        }
        let script = Script::new(unit, Case::new("recovery", input));
        let Script { expected: alone, outcome, .. } =
            Script::new(unit, Case::new("probe", recovery.probe.clone()));
        let packets = outcome.events.into_iter().filter(|event| event.0 == PACKET).collect();
        // Only a downlink core's output depends on what went before.
        let wanted = match unit.core.link {
            crate::Link::Tm => script.expected[script.expected.len().saturating_sub(alone.len())..].to_vec(),
            _ => alone,
        };
        Self { unit, recovery, script, wanted, packets }
    }

    /// Whether the core comes back from the state that it is in.
    pub fn passes(&self, bench: &mut Bench, simulator: &Simulator) -> bool {
        bench.strict = false;
        let mut player = Player::new(self.unit, &self.script, Pacing::Full, 1);
        player.from_any_state = true;
        let mut trace = player.finish(bench, simulator);
        // An optional side band may mark what was lost before the probe.
        let required = (1 << (8 * self.unit.interface().side_bands().len())) - 1;
        trace.beats.iter_mut().for_each(|beat| beat.user &= required);
        let right = match self.recovery.reader {
            None if self.wanted.is_empty() && !self.packets.is_empty() => true,
            None => trace.beats.windows(self.wanted.len().max(1)).any(|beats| beats == self.wanted),
            Some(read) => {
                let (mut output, width) = (Symbols::new(), self.unit.output_width("tdata"));
                trace.beats.iter().for_each(|beat| beat.append_to(&mut output, width));
                read(&self.unit.profile, &self.recovery.probe, &output)
            }
        };
        right && trace.fault.is_none() && self.packets.iter().all(|packet| trace.events.contains(packet))
    }
}

/// What came of powering a core up again and again without a reset.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// The input after which it must work again.
    pub bound: String,
    /// The random states that were tried.
    pub states: u64,
    /// The seeds of those from which it did not come back.
    pub stuck: Vec<u64>,
}

/// Starts the core in `states` random states of every register and memory, with no reset.
pub fn run(unit: &Unit, states: u64, seed: u64) -> Result<Report, Error> {
    let simulator = unit.simulator(Extra::None)?;
    let mut random = Random::new(seed, "states");
    let seeds: Vec<u64> = (0..states).map(|_| random.word()).collect();
    let stuck = seeds.par_chunks(50).map(|seeds| {
        let trial = Trial::new(unit, seeds[0]);
        let mut stuck = Vec::new();
        for &seed in seeds {
            if !trial.passes(&mut Bench::new(unit, &simulator, seed, None)?, &simulator) {
                stuck.push(seed);
            }
        }
        Ok(stuck)
    });
    let stuck = stuck.collect::<Result<Vec<_>, Error>>()?.concat();
    Ok(Report { bound: Trial::new(unit, seed).recovery.bound, states, stuck })
}
