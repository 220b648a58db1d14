//! The lock-up test: from any state of its registers and memories, a core must resume working without a reset.

use crate::cores::common::ground::PACKET;
use crate::harness::bench::{Beat, Bench};
use crate::harness::case::{Case, Event};
use crate::harness::keys::{TEST_FLOOR, count_of};
use crate::harness::player::Player;
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::script::{Pacing, Script};
use crate::tools::verilator::{Extra, Simulator};
use crate::{Error, Unit};
use rayon::prelude::*;
use spacelink_model::Symbols;

/// A prepared lock-up trial. Its input is a settling sequence, whose output is ignored, and then a probe, whose output
/// must be correct.
pub(crate) struct Trial<'a> {
    unit: &'a Unit,
    recovery: Recovery,
    script: Script,
    wanted: Vec<Beat>,
    /// The telemetry packets that the probe must produce on the downlink, as the events that the core's test rig
    /// reports.
    packets: Vec<Event>,
}

/// The cycles within which a decoder has settled any frame that it was judging.
const COUNT_SETTLING: usize = 64;

/// Puts the first association's count back to its value after reset. A real ground station reads the count from the
/// telemetry, but a trial's frames are made before its run.
fn restore_count(bench: &mut Bench) {
    let words = bench.instance.pin("tc_count").map(|pin| bench.instance.words(pin)).unwrap_or_default();
    let wrong = count_of(&words) ^ TEST_FLOOR;
    let state = bench.instance.state().iter().enumerate();
    let copies: Vec<usize> =
        state.filter(|(_, own)| own.name.contains(".u_first_count.")).map(|own| own.0).collect();
    for copy in copies {
        (0..96).filter(|bit| wrong >> bit & 1 == 1).for_each(|bit| bench.instance.flip(copy, bit));
    }
}

impl<'a> Trial<'a> {
    pub fn new(unit: &'a Unit, seed: u64) -> Self {
        let recovery = (unit.core.recovery)(&unit.profile, &mut Random::new(seed, "recovery"));
        let mut input = [&recovery.settling[..], &recovery.probe].concat();
        // Send the input in one piece. A loss of the channel between pieces would clear the lock-up under test.
        if unit.has_channel() {
            input = vec![crate::harness::case::joined(&input)];
        }
        let script = Script::new(unit, Case::new("recovery", input));
        let Script { expected: alone, outcome, .. } =
            Script::new(unit, Case::new("probe", recovery.probe.clone()));
        let packets = outcome.events.into_iter().filter(|event| event.0 == PACKET).collect();
        // Only a downlink core's expected output depends on the input before the probe.
        let wanted = match unit.core.link {
            crate::Link::Tm => script.expected[script.expected.len().saturating_sub(alone.len())..].to_vec(),
            _ => alone,
        };
        Self { unit, recovery, script, wanted, packets }
    }

    /// Whether the core recovers from its current state.
    pub fn passes(&self, bench: &mut Bench, simulator: &Simulator) -> bool {
        bench.strict = false;
        let mut player = Player::new(self.unit, &self.script, Pacing::Full, 1);
        player.from_any_state = true;
        if bench.instance.pin("tc_count").is_some() && (0..COUNT_SETTLING).all(|_| player.step(bench)) {
            restore_count(bench);
        }
        let mut trace = player.finish(bench, simulator);
        // Ignore optional side-band signals, which may flag data that was lost before the probe.
        // An FDU has two required ones, its channel and its MAP, even if it is read through the bus.
        let required = (1 << (8 * self.unit.interface().side_bands().len().max(2))) - 1;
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

/// The result of starting a core in many random states without a reset.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Report {
    /// A description of the input after which the core must work again.
    pub bound: String,
    /// The number of random states that were tried.
    pub states: u64,
    /// The seeds of the states from which the core did not recover.
    pub stuck: Vec<u64>,
}

/// Powers the core up in a random state. The exception is a spacecraft identifier from pins, which only a reset loads.
/// That identifier is given its right value.
fn random_state(unit: &Unit, simulator: &Simulator, seed: u64) -> Result<Bench, Error> {
    let mut bench = Bench::new(unit, simulator, seed, None)?;
    let state = bench.instance.state().iter().enumerate();
    let copies: Vec<usize> =
        state.filter(|(_, own)| own.name.contains(".u_strap.")).map(|own| own.0).collect();
    for copy in copies {
        let wrong = bench.instance.value(copy) ^ unit.profile.tc.scid() as u64;
        (0..10).filter(|bit| wrong >> bit & 1 == 1).for_each(|bit| bench.instance.flip(copy, bit));
    }
    Ok(bench)
}

/// Starts the core in `states` random states of every register and memory, with no reset.
pub fn run(unit: &Unit, states: u64, seed: u64) -> Result<Report, Error> {
    let simulator = unit.simulator(if unit.width("scid") + unit.width("tc_count") > 0 {
        Extra::State
    } else {
        Extra::None
    })?;
    let mut random = Random::new(seed, "states");
    let seeds: Vec<u64> = (0..states).map(|_| random.word()).collect();
    let stuck = seeds.par_chunks(50).map(|seeds| {
        let trial = Trial::new(unit, seeds[0]);
        let mut stuck = Vec::new();
        for &seed in seeds {
            if !trial.passes(&mut random_state(unit, &simulator, seed)?, &simulator) {
                stuck.push(seed);
            }
        }
        Ok(stuck)
    });
    let stuck = stuck.collect::<Result<Vec<_>, Error>>()?.concat();
    Ok(Report { bound: Trial::new(unit, seed).recovery.bound, states, stuck })
}
