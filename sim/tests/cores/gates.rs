//! The coverage and mutation campaigns: each must pass on the real cores, and must be able to fail.

use crate::{broken, unit};
use spacelink_sim::internal::campaigns::coverage;
use spacelink_sim::internal::campaigns::mutation::{self, Mutant, Options};
use spacelink_sim::internal::campaigns::waivers::Waivers;
use spacelink_sim::{Core, Unit};

const VALID: &str = "assign m_axis_tvalid = full_q";

/// The mutants of the place with this name.
fn mutants(unit: &Unit, name: &str) -> Vec<Mutant> {
    let found: Vec<_> = mutation::all(unit).into_iter().filter(|mutant| mutant.name == name).collect();
    assert!(!found.is_empty(), "nothing is called {name}");
    found
}

#[test]
fn coverage_finds_a_branch_that_never_runs() {
    let dead = "reg never;\nalways @(posedge aclk) if (aresetn && !aresetn) never <= 1; else never <= 0;";
    let edited = broken("btg_randomizer", VALID, &format!("{dead}\n{VALID}"));
    let line = edited.verilog().lines().position(|line| line.contains("never <= 1")).unwrap() + 1;
    let report = coverage::run(&edited, 1).unwrap();
    assert_eq!(report.line.missed.iter().map(|miss| miss.line).collect::<Vec<_>>(), [line]);
    assert!(report.toggle.missed.iter().any(|miss| miss.name.ends_with(".never")), "{report:?}");
    // The shares are high enough, so the core fails only because nothing waives the misses.
    assert!(report.line.percent() > 90.0 && report.toggle.percent() > 90.0 && !report.passed(), "{report:?}");
}

#[test]
fn coverage_accepts_the_misses_that_are_waived() {
    let report = coverage::run(&unit("tc_transmitter"), 1).unwrap();
    assert!(report.passed() && !report.toggle.missed.is_empty(), "{report:?}");
}

#[test]
#[ignore = "long: `make test-long` runs it"]
fn coverage_leaves_out_the_bits_that_are_wired_to_zero() {
    // A fifth of this core's bits are wired to zero.
    assert!(coverage::run(&unit("rs_encoder"), 1).unwrap().passed());
}

#[test]
fn co_simulation_catches_mutants() {
    let mut options = Options::default();
    options.mutants = 60;
    for core in ["tc_receiver", "tm_transmitter", "tm_framer"] {
        let report = mutation::run(&unit(core), &options).unwrap();
        assert!(report.caught >= 45 && report.passed(), "{core}: {report:?}");
    }
}

#[test]
fn wrong_reset_values_and_connections_are_caught() {
    let core = unit("btg_randomizer");
    let chosen =
        ["randomizer.u_memory.RESET", "top.u_out.s_axis_tlast"].map(|name| mutants(&core, name)).concat();
    let report = mutation::judge(&core, chosen, &Options::default()).unwrap();
    assert_eq!((report.caught, report.missed.len()), (3, 0), "{report:?}");
}

#[test]
fn a_survivor_is_missed_unless_it_is_proved_equivalent() {
    // No case is likely to have four octets in a row that spell this word, so no case can tell whether it is right.
    let trap = "reg [31:0] seen;\nalways @(posedge aclk) seen <= aresetn ? {seen[23:0], s_axis_tdata} : 0;\n\
                wire rare = seen == 32'hC0FFEE00;\nwire always_high = full_q | ~full_q | rare;\n";
    let edited = broken("btg_randomizer", VALID, &format!("{trap}{VALID} & ~rare & always_high"));
    let mut chosen = [mutants(&edited, "pipe_8bit.rare"), mutants(&edited, "pipe_8bit.always_high")].concat();
    chosen
        .retain(|mutant| ["seen == 32'hC0FFEE01", "full_q | ~full_q & rare"].contains(&&*mutant.replacement));
    let report = mutation::judge(&edited, chosen, &Options::default()).unwrap();
    let names = |mutants: &[Mutant]| mutants.iter().map(|mutant| mutant.name.clone()).collect::<Vec<_>>();
    assert_eq!(
        [names(&report.missed), names(&report.equivalent)],
        [["pipe_8bit.rare"], ["pipe_8bit.always_high"]]
    );
    assert!(!report.passed());
}

#[test]
fn no_wrong_use_of_storage_is_proved_equivalent() {
    let mut options = Options::default();
    options.seconds = 1;
    // These are a small memory, a large one with a clocked read, a register without a reset, and a delay line.
    let places = [
        ("bch_decoder", "bch_corrector.u_buffer.write_data"),
        ("tm_framer", "packet_channel.u_ring.write_data"),
        ("tm_framer", "packet_channel.u_ring.read_address"),
        ("btg_randomizer", "pipe_8bit.u_data.d"),
        ("rs_encoder", "highest_delay.u_line.shift"),
    ];
    for (core, name) in places {
        let core = unit(core);
        let mut mutant = mutants(&core, name).pop().unwrap();
        assert!(!mutation::is_equivalent(&core, &mutant, &options).unwrap(), "{mutant}");
        mutant.replacement = mutant.original.clone();
        assert!(mutation::is_equivalent(&core, &mutant, &options).unwrap(), "{mutant}");
    }
}

#[test]
fn every_waiver_has_a_reason_and_names_something_in_one_of_its_cores() {
    let units: Vec<Unit> = Core::all().map(|core| unit(core.name())).collect();
    let places: Vec<Vec<Mutant>> = units.iter().map(mutation::all).collect();
    for waivers in Core::all().map(|core| Waivers::of(core.name()).unwrap()) {
        for waiver in [&waivers.line, &waivers.toggle, &waivers.mutant].into_iter().flatten() {
            assert!(waiver.reason.ends_with('.'), "{waiver:?}");
            assert!(waiver.cores.iter().all(|core| Core::named(core).is_ok()), "{waiver:?}");
        }
        for waiver in &waivers.mutant {
            let own =
                units.iter().zip(&places).filter(|own| waiver.cores.contains(&own.0.core().name().into()));
            let names: Vec<&String> = own.flat_map(|own| own.1).map(|mutant| &mutant.name).collect();
            waiver.names.iter().for_each(|name| assert!(names.contains(&name), "nothing is called {name}"));
        }
    }
}
