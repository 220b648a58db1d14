//! The test cases and the expected results of `plop`.

use crate::harness::bench::{Bench, Drive, to_beats};
use crate::harness::bench_config::{BenchConfig, SETTLE};
use crate::harness::case::{Case, Extent, Outcome, whole_octets};
use crate::harness::dut::Dut;
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::tools::verilator::Simulator;
use crate::{Core, Error, Link};
use serde_json::json;
use spacelink_hdl::internal::with_procedure;
use spacelink_model::Symbols;
use spacelink_model::config::{Plop, Profile};
use spacelink_model::tc::Pass;

/// The values of the ports `cmm` and `modulation`, an octet each, in the three modulated modes.
const ACQUISITION: u64 = 0x101;
const CLTU: u64 = 0x102;
const IDLE: u64 = 0x103;

pub const CORE: Core = Core {
    name: "plop",
    link: Link::Tc,
    traits: Traits::GROUND,
    design: spacelink_hdl::tc::plop,
    recovery,
    extras: Extras { long_runs: &[fillers], ..Extras::NONE },
    // The unmodulated carrier lasts as long as the acquisition sequence, and the consumer may stall for each symbol.
    bench_config: |profile| BenchConfig {
        patience: SETTLE + 8 * profile.tc.acquisition_bits(),
        stale_beats: most_stale_symbols(profile),
        upset_sample: Some(256),
        ..BenchConfig::default()
    },
    cases,
    model,
};

/// The number of octets in the core's ring buffer.
fn buffer_octets(profile: &Profile) -> usize {
    (profile.tc.max_cltu_length() + 5).next_power_of_two()
}

/// From a random state, each octet of the buffer may count as a CLTU, and the pointers may go round the buffer twice.
fn most_stale_symbols(profile: &Profile) -> usize {
    let config = with_procedure(profile).tc;
    2 * buffer_octets(profile) * config.repetitions() * (8 + config.acquisition_bits() + config.idle_bits())
}

fn cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let longest = profile.tc.max_cltu_length();
    let mut of_lengths = |name: &str, lengths: &[usize]| {
        Case::octets(name, lengths.iter().map(|&length| random.octets(length)))
    };
    let usual = longest.min(26);
    let mut cases = vec![
        of_lengths("three_cltus", &[usual, longest.min(18), usual]),
        of_lengths("shortest", &[1, 1, 2, 1]),
    ];
    if extent == Extent::Full || longest < 100 {
        cases.push(of_lengths("longest_and_too_long", &[longest + 1, usual, longest + 3, longest, usual]));
    }
    if extent == Extent::Full {
        // The buffer holds less than twice the longest CLTU, so these fill it, and go round it.
        cases.push(of_lengths("full_buffer", &[longest, longest - 1, longest, longest / 2, longest]));
        cases.push(of_lengths(
            "three_times_round_the_buffer",
            &vec![longest.div_ceil(2); 6 * buffer_octets(profile) / longest + 1],
        ));
        cases.push(of_lengths("too_long_in_a_row", &[2, 4, 6, 9, 1, 40].map(|excess| longest + excess)));
        cases.push(of_lengths("steady", &[usual; 5]));
    }
    cases
}

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let config = with_procedure(profile).tc;
    let (mut pass, mut outcome) = (Pass::new(&config), Outcome::default());
    for cltu in whole_octets(input).into_iter().filter(|cltu| !cltu.is_empty()) {
        let is_too_long = cltu.len() > config.max_cltu_length();
        outcome.verdicts.push(json!({"length_error": is_too_long}));
        if is_too_long {
            outcome.events.push(("length_error", Vec::new()));
            continue;
        }
        for symbols in pass.send(&cltu) {
            let (bits, idle) = (8 * cltu.len(), config.idle_bits());
            for (mode, length) in [(ACQUISITION, symbols.len() - bits - idle), (CLTU, bits), (IDLE, idle)] {
                outcome.user.extend(std::iter::repeat_n(mode, length));
            }
            outcome.output.push(symbols);
        }
    }
    outcome
}

/// Whether a pass gets an acquisition sequence depends on the state, so the check looks only for the probe's CLTU.
fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    let length = profile.tc.max_cltu_length();
    // A wrong pointer anywhere in the ring buffer can cost the CLTU that is written there, so the input must go round
    // the buffer once. The first CLTU may be dropped as too long, and the one that is being repeated may be cut.
    let cltus = buffer_octets(profile).div_ceil(length) + 2;
    Recovery {
        reader: Some(|_, probe, output| output.windows(probe[0].len()).any(|sent| *sent == probe[0])),
        ..Recovery::after(cltus, "CLTUs of the greatest length", || random.octets(length))
    }
}

/// Checks the beats that co-simulation leaves out. The carrier is on and unmodulated before the first acquisition
/// sequence, and with PLOP-2 no filler comes between CLTUs that are given without a pause.
fn fillers(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let (config, mut bench) = (with_procedure(&dut.profile).tc, Bench::ready(dut, simulator)?);
    let cltus = vec![Symbols::from_vec(vec![0x5A; config.max_cltu_length().min(40)]); 4];
    let mut beats = to_beats(&cltus, dut.input_width("tdata"), &Symbols::new()).into_iter().peekable();
    for port in ["carrier", "filler", "modulation"] {
        bench.logged.push(bench.instance.need(port)?);
    }
    let each = config.repetitions() * (cltus[0].len() + 2 * config.acquisition_bits() + config.idle_bits());
    for _ in 0..SETTLE + 2 * cltus.len() * each {
        let (beat, valid) = (beats.peek().copied().unwrap_or_default(), beats.peek().is_some());
        let is_taken = bench.clock(Drive { beat, valid, ready: true, ..Drive::default() })?.taken;
        beats.next_if(|_| is_taken);
    }
    let cycles: Vec<&[u64]> = bench.log.chunks(3).skip(1).collect();
    let unmodulated = cycles.iter().take_while(|cycle| cycle[2] == 0).count();
    let bursts = cycles.chunk_by(|one, next| one[1] == next[1]).filter(|run| run[0][1] == 0).count();
    let faults = [
        (cycles.iter().any(|cycle| cycle[0] == 0), "the carrier is off"),
        (unmodulated < config.acquisition_bits(), "the unmodulated carrier is too short"),
        (config.plop() == Plop::Two && bursts != 1, "a filler comes between CLTUs that are ready"),
    ];
    faults.into_iter().find(|fault| fault.0).map_or(Ok(bench), |fault| Err(Error::Simulation(fault.1.into())))
}
