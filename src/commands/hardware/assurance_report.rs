//! The evidence for a design review, gathered into one report.

use super::cosim::describe;
use super::upset as upset_command;
use clap::ValueEnum;
use spacelink_sim::internal::campaigns::{coverage, mutation, promises, recovery, rules};
use spacelink_sim::internal::tools::programs::{VERILATOR, YOSYS};
use spacelink_sim::{Error, Unit, cosim, prove, synth};

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Check {
    Proofs,
    Promises,
    Lockup,
    Upsets,
    Tmr,
    Netlist,
    Coverage,
    Mutants,
}

pub struct Plan {
    pub checks: Vec<Check>,
    seed: u64,
    quick: bool,
    sizes: rules::Sizes,
}

/// What one check found in one core.
struct Finding {
    passed: bool,
    summary: String,
    /// Lines for the appendix.
    details: Vec<String>,
}

impl Finding {
    fn new(passed: bool, summary: String) -> Self {
        Self { passed, summary, details: Vec::new() }
    }
}

/// Returns the core with the same options, but with triplication set to `tmr`.
fn with_tmr(unit: &Unit, tmr: &str) -> Result<Unit, Error> {
    unit.core().elaborate(&unit.profile().with([("fpga.tmr", tmr)])?)
}

/// Returns a line for each branch that was not taken, and for each signal with bits that did not toggle.
fn misses(report: &coverage::Report) -> Vec<String> {
    let status = |miss: &coverage::Miss| {
        miss.waiver.as_ref().map_or(String::new(), |reason| format!("  // waived: {reason}"))
    };
    let branches = report.line.missed.iter();
    let branches =
        branches.map(|miss| format!("not reached: {}, line {}{}", miss.name, miss.line, status(miss)));
    let signals =
        report.toggle.missed.chunk_by(|a, b| a.name == b.name && a.waiver == b.waiver).map(|signal| {
            let mut bits: Vec<usize> = signal.iter().map(|miss| miss.bit).collect();
            bits.dedup();
            let ranges = bits.chunk_by(|low, high| low + 1 == *high).rev().map(|range| match range {
                [low, .., high] => format!("[{high}:{low}]"),
                _ => format!("{range:?}"),
            });
            let (first, ranges) = (&signal[0], ranges.collect::<String>());
            format!("not toggled: {}{ranges}, line {}{}", first.name, first.line, status(first))
        });
    branches.chain(signals).collect()
}

impl Plan {
    pub fn new(seed: u64, quick: bool) -> Self {
        Self { checks: Check::value_variants().into(), seed, quick, sizes: rules::Sizes::new(seed, quick) }
    }

    fn upsets(&self, unit: &Unit) -> Result<Finding, Error> {
        let report = upset_command::campaign(unit, &self.sizes.upsets)?;
        Ok(Finding::new(report.passed(), upset_command::describe(&report)))
    }

    fn triplication(&self, unit: &Unit) -> Result<Finding, Error> {
        let tripled = with_tmr(unit, "on")?;
        let (plain, area) = (synth::area(&with_tmr(unit, "off")?)?, synth::area(&tripled)?);
        let upsets = self.upsets(&tripled)?;
        let size = |area: &synth::Area| format!("{} LUT, {} FF, {} RAM", area.lut, area.ff, area.bram);
        let kept = rules::keeps_every_copy(&tripled)?;
        let copies = if kept { "every copy kept" } else { "COPIES WERE MERGED" };
        Ok(Finding::new(
            upsets.passed && kept,
            format!("{} against {}, {copies}; {}", size(&area), size(&plain), upsets.summary),
        ))
    }

    fn mutants(&self, unit: &Unit) -> Result<Finding, Error> {
        let report = mutation::run(&with_tmr(unit, "off")?, &self.sizes.mutants)?;
        let mutation::Report { caught, missed, equivalent, waived, .. } = &report;
        let mut details: Vec<String> = missed.iter().map(|mutant| format!("missed: {mutant}")).collect();
        details.extend(waived.iter().map(|(mutant, reason)| format!("waived: {mutant}  // {reason}")));
        details.extend(equivalent.iter().map(|mutant| format!("proved equivalent: {mutant}")));
        let [missed, equivalent, waived] = [missed.len(), equivalent.len(), waived.len()];
        let summary = format!(
            "{:.1}%: {caught} caught, {missed} missed, {equivalent} proved equivalent, {waived} waived",
            report.percent()
        );
        Ok(Finding { passed: report.passed(), summary, details })
    }

    fn run(&self, check: Check, unit: &Unit) -> Result<Finding, Error> {
        match check {
            Check::Proofs => {
                let proofs = prove::run(unit, &prove::Options::default())?;
                let lines: Vec<String> = proofs.iter().map(ToString::to_string).collect();
                Ok(Finding::new(proofs.iter().all(prove::Proof::passed), lines.join("\n")))
            }
            Check::Promises => {
                let (links, clocks) = self.sizes.promises;
                let report = promises::campaign(unit, links, clocks, self.seed)?;
                Ok(Finding::new(report.passed(), format!("this link and {links} random ones: {report}")))
            }
            Check::Lockup => {
                let report = recovery::run(unit, self.sizes.states_for(unit), self.seed)?;
                let recovery::Report { bound, states, stuck, .. } = &report;
                let back = states - stuck.len() as u64;
                Ok(Finding::new(
                    report.passed(),
                    format!("back from {back} of {states} states after {bound}"),
                ))
            }
            Check::Upsets => self.upsets(&with_tmr(unit, "off")?),
            Check::Tmr => self.triplication(unit),
            Check::Netlist => {
                let netlist = unit.core().elaborate(unit.profile())?.synthesized()?;
                let mut options = cosim::Options::default();
                options.seed = self.seed;
                let report = cosim::run(&netlist, &options)?;
                Ok(Finding::new(report.passed(), describe(&netlist, self.seed, "--netlist", &report)))
            }
            Check::Coverage => {
                let report = coverage::run(&with_tmr(unit, "off")?, self.seed)?;
                let coverage::Report { line, toggle, .. } = &report;
                let share = |points: &coverage::Points| {
                    let (open, waived) = (points.unwaived(), points.missed.len() - points.unwaived());
                    format!("{:.1}% of {} ({waived} waived, {open} missed)", points.percent(), points.all)
                };
                Ok(Finding {
                    passed: report.passed(),
                    summary: format!("line {}, toggle {}", share(line), share(toggle)),
                    details: misses(&report),
                })
            }
            Check::Mutants => self.mutants(unit),
        }
    }
}

impl Check {
    /// Returns the heading of the check's section in the report, and the paragraph that states its method.
    fn text(self) -> (&'static str, &'static str) {
        match self {
            Self::Proofs => (
                "Proofs",
                "Unbounded model checking of the Verilog, from any power-up state and under any input.",
            ),
            Self::Promises => (
                "Promises",
                "Random traffic and stalls, judged at the ports without the model. No CLTU may be lost on a clean channel, no accepted FDU unless its own channel's overwrite was signalled, and every joined unit must have been sent. With noise, skew and faults at its inputs, `tmtc` must deliver once and in order every frame that it delivers with any one input alone.",
            ),
            Self::Lockup => (
                "No lock-up",
                "Every register and memory starts at random, with no reset. After the stated input, the next must give the right output.",
            ),
            Self::Upsets => (
                "Upsets without triplication",
                "One state bit is flipped in each run, under traffic. None may hang the core.",
            ),
            Self::Tmr => (
                "Triplication",
                "The netlist must keep three copies of each register bit, delay line and memory of the design, and every upset must be masked.",
            ),
            Self::Netlist => {
                ("Netlist runs", "Co-simulation of the 7-series netlist from Yosys, without delays.")
            }
            Self::Coverage => (
                "Coverage",
                "Verilator's counts over all runs of co-simulation. The runs must reach 90% of the lines and toggle 85% of the bits. With the default options, every line and bit that they miss must also be waived by name, with a reason.",
            ),
            Self::Mutants => (
                "Mutants",
                "Each mutant changes one expression, reset value or port connection, and the runs must catch 98% of the mutants. A survivor counts as missed, unless it is proved equivalent to the original from reset, or is waived by name with a reason.",
            ),
        }
    }
}

/// Runs the plan on each core. Returns the report, and whether every check ran and passed.
pub fn gather(units: &[Unit], plan: &Plan) -> (String, bool) {
    let (mut sections, mut appendix, mut passed) = (String::new(), String::new(), true);
    for &check in Check::value_variants() {
        let (title, method) = check.text();
        sections += &format!("\n## {title}\n\n");
        if !plan.checks.contains(&check) {
            sections += "NOT RUN: it was not asked for.\n";
            continue;
        }
        sections += &format!("{method}\n\n| Core | Result | Finding |\n|---|---|---|\n");
        for unit in units.iter().filter(|unit| check != Check::Promises || promises::apply_to(unit)) {
            let (core, finding) = (unit.core().name(), plan.run(check, unit));
            let result = finding
                .as_ref()
                .map_or("NOT RUN", |finding| if finding.passed { "passed" } else { "FAILED" });
            let finding = finding.unwrap_or_else(|error| Finding::new(false, error.to_string()));
            say!("{title}, {core}: {result}: {}", finding.summary);
            sections += &format!(
                "| `{core}` | {result} | {} |\n",
                finding.summary.replace('\n', "<br>").replace('|', "\\|")
            );
            if !finding.details.is_empty() {
                appendix += &format!("\n### {title}: {core}\n\n```\n{}\n```\n", finding.details.join("\n"));
            }
            passed &= finding.passed;
        }
    }
    let [verilator, yosys] = [VERILATOR, YOSYS].map(|tool| tool.version().unwrap_or("not installed".into()));
    let cores = units
        .iter()
        .map(|unit| format!("- `{}`\n", format!("{} {}", unit.core().name(), unit.flags()).trim()));
    let report = format!(
        "# Spacelink {} assurance report\n\n**{}** {}Seed {}; {verilator}; {yosys}. \
         The cores have not been through Vivado, onto a board or under a beam.\n\n{}{sections}{}{appendix}",
        env!("CARGO_PKG_VERSION"),
        if passed {
            "Every check that was asked for passed."
        } else {
            "NOT ASSURED: a check failed or could not run."
        },
        if plan.quick { "This is a quick run, which samples each campaign. " } else { "" },
        plan.seed,
        cores.collect::<String>(),
        if appendix.is_empty() {
            ""
        } else {
            "\n## Details\n\nLine numbers are those of the core's Verilog file.\n"
        },
    );
    (report, passed)
}
