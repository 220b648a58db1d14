//! `spacelink cosim`.

use crate::link_options::LinkOptions;
use crate::{Verdict, io};
use anyhow::{Result, anyhow, ensure};
use spacelink_sim::cosim::{self, Report};
use spacelink_sim::{Error, Unit};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The cores [default: all]
    #[arg(value_name = "CORE")]
    cores: Vec<String>,
    /// Decides the data, the pacing and the power-up states
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Write the waveform of the first run that fails, or else of the first run
    #[arg(long, value_name = "FILE")]
    vcd: Option<PathBuf>,
    /// Check this file instead of the emitted one; it needs the same top module and ports
    #[arg(long, value_name = "FILE")]
    verilog: Option<PathBuf>,
}

/// A word as a shell takes it.
fn quoted(word: &str) -> String {
    let plain = word.chars().all(|c| c.is_ascii_alphanumeric() || "_-./".contains(c));
    if plain { word.into() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

/// The result in a line; for a mismatch, with the details and the command that replays it.
pub fn describe(unit: &Unit, seed: u64, more_flags: &str, report: &Report) -> String {
    let (core, Report { runs, clocks, beats, .. }) = (unit.core().name(), report);
    let Some(mismatch) = &report.mismatch else {
        let unchecked = match &report.unchecked_ports[..] {
            [] => String::new(),
            ports => format!("; not checked, because the file lacks them: {}", ports.join(", ")),
        };
        return format!(
            "{core}: passed, seed {seed}: {} cases, {runs} runs, {beats} beats, {clocks} clocks{unchecked}",
            report.cases.len()
        );
    };
    let parts =
        ["spacelink cosim", core, &unit.flags(), more_flags, &format!("--seed {seed} --vcd {core}.vcd")];
    let replay: Vec<&str> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    format!("{core}: MISMATCH, seed {seed}, {mismatch}\n  replay:   {}", replay.join(" "))
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let mut units = super::units(&args.cores, options)?;
    let mut more_flags = String::new();
    if let Some(path) = &args.verilog {
        let verilog = io::read_text(path)?;
        let words: Vec<&str> = verilog.split(|c: char| !c.is_alphanumeric() && c != '_').collect();
        let defined = |unit: &Unit| words.contains(&unit.design().module_name().as_str());
        let missing: Vec<String> =
            units.iter().filter(|unit| !defined(unit)).map(|unit| unit.design().module_name()).collect();
        units.retain(defined);
        let enough = !units.is_empty() && (missing.is_empty() || args.cores.is_empty());
        ensure!(enough, "{} has no module {}", path.display(), missing.join(" or "));
        units = units.into_iter().map(|unit| unit.with_verilog(verilog.clone())).collect();
        more_flags = format!("--verilog {}", quoted(&path.to_string_lossy()));
    }
    let mut settings = cosim::Options::default();
    settings.seed = args.seed;
    let mut passed = true;
    for unit in &units {
        // The waveform that is kept is that of the first core to fail.
        settings.waveform = args.vcd.clone().filter(|_| passed);
        let report = cosim::run(unit, &settings).map_err(|error| match (&args.verilog, error) {
            (Some(path), Error::Tool { program, output, .. }) if program == "verilator" => {
                anyhow!(
                    "verilator cannot compile {}:\n{}",
                    path.display(),
                    output.replace("design.v", &path.to_string_lossy())
                )
            }
            (_, error) => error.into(),
        })?;
        say!("{}", describe(unit, args.seed, &more_flags, &report));
        passed &= report.mismatch.is_none();
    }
    Ok(Verdict::of(passed))
}
