//! How much of a core's Verilog co-simulation exercises, as Verilator counts it.

use super::cosim::{runs, scripts};
use crate::harness::bench::Bench;
use crate::tools::programs::{Scratch, YOSYS};
use crate::tools::verilator::Extra;
use crate::{Error, Unit};
use rayon::prelude::*;
use serde_json::Value;
use std::collections::{BTreeMap, HashSet};

/// Points of one kind.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Points {
    /// How many there are.
    pub all: usize,
    /// Those that no run reached, each as its line in the Verilog and what Verilator calls it.
    pub missed: Vec<(usize, String)>,
}

impl Points {
    /// The share that was reached. With no points, it is 0.
    pub fn percent(&self) -> f64 {
        100.0 * (self.all - self.missed.len()) as f64 / self.all.max(1) as f64
    }
}

/// A core's coverage.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// Blocks of statements and arms of branches.
    pub line: Points,
    /// Bits of signals, but for those that the Verilog ties to a constant.
    pub toggle: Points,
}

/// A field of a point's key, which is a list of `\x01name\x02value`.
fn field<'a>(key: &'a str, name: &str) -> &'a str {
    key.split('\x01').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('\x02')).unwrap_or_default()
}

/// A random power-up and the reset after it can change any bit so often, even a constant one.
const POWER_UP_TOGGLES: u64 = 2;

fn is_toggle(key: &str) -> bool {
    field(key, "page").starts_with("v_toggle")
}

/// The bits of signals that are wired to 0 or 1, as `u_instance.name[bit]`. No input could toggle them.
fn tied_bits(unit: &Unit) -> Result<HashSet<String>, Error> {
    let (scratch, top) = (Scratch::new()?, unit.design.module_name());
    scratch.write("design.v", &unit.verilog)?;
    let script =
        format!("read_verilog design.v; hierarchy -top {top}; proc -noopt; flatten; write_json design.json");
    YOSYS.run(scratch.path(), ["-q", "-p", &script])?;
    let design: Value = serde_json::from_str(&scratch.read("design.json")?).unwrap_or_default();
    let mut tied = HashSet::new();
    for (name, net) in design["modules"][&top]["netnames"].as_object().into_iter().flatten() {
        let bits = net["bits"].as_array().into_iter().flatten().enumerate();
        tied.extend(
            bits.filter(|(_, bit)| *bit == "0" || *bit == "1").map(|(at, _)| format!("{name}[{at}]")),
        );
    }
    Ok(tied)
}

/// A toggle point's bit in that form.
fn bit_of(key: &str) -> String {
    let instances = field(key, "h").split('.').filter(|name| name.starts_with("u_"));
    let signal = field(key, "o").split(':').next().unwrap_or_default();
    let bit = if signal.ends_with(']') { "" } else { "[0]" };
    instances.chain([signal]).collect::<Vec<_>>().join(".") + bit
}

/// Runs the cases of co-simulation, and the core's long runs, and merges their counts.
pub fn run(unit: &Unit, seed: u64) -> Result<Report, Error> {
    let long_runs = unit.core.extras.long_runs;
    let simulator =
        unit.simulator(if long_runs.is_empty() { Extra::Coverage } else { Extra::CoverageAndState })?;
    let counts_of = |bench: Bench| {
        let scratch = Scratch::new()?;
        bench.instance.write_coverage(&scratch.path().join("counts"));
        scratch.read("counts")
    };
    let scripts = scripts(unit, seed);
    let counts =
        runs(&scripts, seed).into_par_iter().map(|run| counts_of(run.play(unit, &simulator, None)?.0));
    let counts = counts.chain(long_runs.into_par_iter().map(|check| counts_of(check(unit, &simulator)?)));
    let counts: Vec<String> = counts.collect::<Result<_, Error>>()?;
    let mut reached = BTreeMap::new();
    for (key, count) in counts.iter().flat_map(|file| file.lines()).filter_map(|line| line.rsplit_once("' "))
    {
        let least = if is_toggle(key) { POWER_UP_TOGGLES + 1 } else { 1 };
        *reached.entry(key).or_insert(false) |= count.parse().is_ok_and(|count: u64| count >= least);
    }
    let (mut report, tied) = (Report::default(), tied_bits(unit)?);
    for (key, reached) in
        reached.into_iter().filter(|(key, _)| !is_toggle(key) || !tied.contains(&bit_of(key)))
    {
        let points = if is_toggle(key) { &mut report.toggle } else { &mut report.line };
        points.all += 1;
        points
            .missed
            .extend((!reached).then(|| (field(key, "l").parse().unwrap_or(0), field(key, "o").into())));
    }
    Ok(report)
}
