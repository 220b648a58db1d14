//! How much of a core's Verilog co-simulation exercises, as Verilator counts it.

mod nets;

use super::cosim::{runs, scripts};
use super::listing::Listing;
use super::waivers::{self, Waiver, Waivers};
use crate::harness::bench::Bench;
use crate::tools::programs::Scratch;
use crate::tools::verilator::Extra;
use crate::{Error, Unit};
use nets::{NamedBit, Nets};
use rayon::prelude::*;
use spacelink_model::config::Profile;
use std::collections::BTreeMap;

/// A branch that no run took, or a bit that no run toggled.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub struct Miss {
    /// The name by which a waiver refers to it, as `module.signal`. A branch is named after the first signal that it
    /// assigns.
    pub name: String,
    /// The reason of the waiver that names it, if there is one.
    pub waiver: Option<String>,
    /// The bit of the signal. It is 0 for a branch.
    pub bit: usize,
    /// The line of the Verilog.
    pub line: usize,
}

/// The coverage points of one kind.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Points {
    /// How many points there are.
    pub all: usize,
    /// The points that no run reached, whether or not they are waived.
    pub missed: Vec<Miss>,
}

impl Points {
    /// The share of the points that were reached. A waived point does not count as reached. With no points, it is 0.
    pub fn percent(&self) -> f64 {
        100.0 * (self.all - self.missed.len()) as f64 / self.all.max(1) as f64
    }

    /// How many points were neither reached nor waived.
    pub fn unwaived(&self) -> usize {
        self.missed.iter().filter(|miss| miss.waiver.is_none()).count()
    }

    /// Counts a point that has these names. A point without a name is wired to a constant, and is left out.
    fn add(&mut self, is_reached: bool, line: usize, names: &[NamedBit], waivers: &[Waiver]) {
        let Some((name, bit)) = names.first().cloned() else { return };
        let waiver = || names.iter().find_map(|(name, bit)| waivers::reason(waivers, name, *bit));
        self.all += 1;
        self.missed.extend((!is_reached).then(|| Miss {
            name,
            waiver: waiver().map(String::from),
            bit,
            line,
        }));
    }
}

/// A core's coverage.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Report {
    /// Blocks of statements and arms of branches.
    pub line: Points,
    /// Bits of signals, except those that the Verilog ties to a constant.
    pub toggle: Points,
    /// Whether the core has its default options. The waivers are written for those, and apply to no others.
    pub has_default_options: bool,
}

/// Returns a field of a coverage point's key. The key is a list of `\x01name\x02value`.
fn field<'a>(key: &'a str, name: &str) -> &'a str {
    key.split('\x01').find_map(|pair| pair.strip_prefix(name)?.strip_prefix('\x02')).unwrap_or_default()
}

/// A random power-up and the reset after it can change any bit this many times, even a constant one.
const POWER_UP_TOGGLES: u64 = 2;

fn is_toggle(key: &str) -> bool {
    field(key, "page").starts_with("v_toggle")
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
    let has_default_options = unit.design.settings() == (unit.core.design)(&Profile::default())?.settings();
    let waivers = if has_default_options { Waivers::of(unit.name)? } else { Waivers::default() };
    let listing = Listing::new(&unit.verilog, &unit.design.module_name());
    let (nets, mut report) =
        (Nets::new(&unit.verilog, &listing)?, Report { has_default_options, ..Report::default() });
    for (key, is_reached) in reached {
        let line = field(key, "l").parse().unwrap_or(0);
        if is_toggle(key) {
            let module = field(key, "page").rsplit('/').next().unwrap_or_default();
            // Newer versions of Verilator add the direction of the change after a colon.
            let point = field(key, "o").split(':').next().unwrap_or_default();
            report.toggle.add(
                is_reached,
                line,
                &nets.names_of(module, field(key, "h"), point),
                &waivers.toggle,
            );
        } else {
            let index =
                listing.statements.partition_point(|statement| statement.line <= line).saturating_sub(1);
            report.line.add(is_reached, line, &[(listing.name_at(index), 0)], &waivers.line);
        }
    }
    report.line.missed.sort();
    report.toggle.missed.sort();
    Ok(report)
}
