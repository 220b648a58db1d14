//! The emitted Verilog, in Verilator, Icarus and Yosys.

mod area;
mod assurance;
mod closed_loop;
mod cosim;
mod farm;
mod ldpc;
mod promises;
mod proofs;
mod standards;
mod vectors;
mod verilog;
mod wrong_cores;

use spacelink_model::Symbols;
use spacelink_model::config::Profile;
use spacelink_sim::bench::Bench;
use spacelink_sim::case::Case;
use spacelink_sim::run::{Pacing, Player, Script, Trace};
use spacelink_sim::verilator::Extra;
use spacelink_sim::{Core, Link, Unit};

/// A core from `"name key=value key=value"`.
fn unit(description: &str) -> Unit {
    let mut words = description.split_whitespace();
    let core = Core::named(words.next().unwrap()).unwrap();
    let options = words.map(|option| {
        let (key, value) = option.split_once('=').unwrap();
        let link = if core.link() == Link::Tc { "tc" } else { "tm" };
        (format!("{}.{key}", if ["width", "tmr"].contains(&key) { "fpga" } else { link }), value)
    });
    core.elaborate(&Profile::default().with(options).unwrap()).unwrap()
}

/// What the Verilated core does with an input at full rate.
fn play(unit: &Unit, input: impl IntoIterator<Item = Symbols>) -> Trace {
    let simulator = unit.simulator(Extra::None).unwrap();
    let script = Script::new(unit, Case::new("given", input));
    let trace = Player::new(unit, &script, Pacing::Full, 1)
        .finish(&mut Bench::ready(unit, &simulator).unwrap(), &simulator);
    assert_eq!(trace.fault, None);
    trace
}

/// The packets of an octet-wide output.
fn packets(trace: &Trace) -> Vec<Vec<u8>> {
    trace
        .beats
        .split_inclusive(|beat| beat.last)
        .map(|packet| packet.iter().map(|beat| beat.data as u8).collect())
        .collect()
}

/// A core whose Verilog has `new` wherever it had `old`.
fn broken(description: &str, old: &str, new: &str) -> Unit {
    let unit = unit(description);
    assert!(unit.verilog().contains(old), "{description} has no `{old}`");
    let verilog = unit.verilog().replace(old, new);
    unit.with_verilog(verilog)
}
