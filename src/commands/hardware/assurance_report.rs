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

/// The same core, with or without triplication.
fn with_tmr(unit: &Unit, tmr: &str) -> Result<Unit, Error> {
    unit.core().elaborate(&unit.profile().with([("fpga.tmr", tmr)])?)
}

/// Each line that was not reached, and each signal with bits that did not toggle.
fn misses(report: &coverage::Report) -> Vec<String> {
    let mut signals = std::collections::BTreeMap::<_, usize>::new();
    for (line, bit) in &report.toggle.missed {
        *signals.entry((line, bit.split(['[', ':']).next().unwrap_or_default())).or_default() += 1;
    }
    let still =
        signals.into_iter().map(|((line, name), bits)| format!("not toggled, line {line}: {bits} of {name}"));
    report
        .line
        .missed
        .iter()
        .map(|(line, kind)| format!("not reached, line {line}: {kind}"))
        .chain(still)
        .collect()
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
        let (caught, missed, unchanged) = (report.caught, report.missed.len(), report.unchanged.len());
        let line = |mutant: &mutation::Mutant| format!("line {}: {}", mutant.line, mutant.text);
        let missed_lines = report
            .missed
            .iter()
            .map(|(mutant, case)| format!("missed, {}  // shows in {case}", line(mutant)));
        Ok(Finding {
            passed: report.passed(),
            summary: format!(
                "{:.1}%: {caught} caught, {missed} missed, {unchanged} with no change seen",
                report.percent()
            ),
            details: missed_lines
                .chain(report.unchanged.iter().map(|mutant| format!("no change seen, {}", line(mutant))))
                .collect(),
        })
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
                let share = |points: &coverage::Points| format!("{:.1}% of {}", points.percent(), points.all);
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
    /// Its heading and its method.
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
                "Verilator's counts over all runs of co-simulation. They must reach 90% of the lines and toggle 85% of the bits.",
            ),
            Self::Mutants => (
                "Mutants",
                "Co-simulation must catch 98% of the one-line changes that are known to change behaviour. A survivor counts as missed if other input shows a change; no change seen is not a proof of equivalence.",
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
