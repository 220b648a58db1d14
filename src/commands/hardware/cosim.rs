//! `spacelink cosim`: runs cores in Verilator and compares their output with the model's.

use crate::link_options::LinkOptions;
use crate::verdict::Verdict;
use anyhow::{Result, anyhow};
use spacelink_sim::cosim::Report;
use spacelink_sim::{Error, Unit, cosim};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The cores [default: all]
    #[arg(value_name = "CORE")]
    cores: Vec<String>,
    /// The seed of the data, the pacing and the power-up states
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = crate::commands::numbers::seed)]
    pub(crate) seed: u64,
    /// Write the waveform of the first run that fails, or else of the first run
    #[arg(long, value_name = "FILE")]
    vcd: Option<PathBuf>,
    /// Check this file instead of the emitted one; it needs the same top module and ports
    #[arg(long, value_name = "FILE")]
    verilog: Option<PathBuf>,
    /// Run the checks on the synthesized 7-series netlist
    #[arg(long)]
    netlist: bool,
}

/// Quotes an argument for a POSIX shell, if it needs quoting.
fn quoted(word: &str) -> String {
    let plain = word.chars().all(|c| c.is_ascii_alphanumeric() || "_-./".contains(c));
    if plain { word.into() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}

/// Describes a co-simulation's result. A pass takes one line. A mismatch also has its details and a command that
/// replays it.
pub fn describe(unit: &Unit, seed: u64, more_flags: &str, report: &Report) -> String {
    let (core, Report { runs, clocks, beats, .. }) = (unit.core().name(), report);
    let Some(mismatch) = &report.mismatch else {
        let unchecked = match &report.unchecked_ports[..] {
            [] => String::new(),
            ports => format!("; not checked, because the file lacks them: {}", ports.join(", ")),
        };
        let what = if more_flags.ends_with("--netlist") { " as a netlist" } else { "" };
        return format!(
            "{core}: passed{what}, seed {seed}: {} cases, {runs} runs, {beats} beats, {clocks} clocks{unchecked}",
            report.cases.len()
        );
    };
    let parts =
        ["spacelink cosim", core, &unit.flags(), more_flags, &format!("--seed {seed} --vcd {core}.vcd")];
    let replay: Vec<&str> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    format!("{core}: MISMATCH, seed {seed}, {mismatch}\n  replay:   {}", replay.join(" "))
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let units = super::units::units_in(args.verilog.as_deref(), &args.cores, options)?;
    args.vcd.iter().try_for_each(|path| spacelink_capture::files::sources::protect_inputs(Some(path)))?;
    let file = args.verilog.iter().map(|path| format!("--verilog {}", quoted(&path.to_string_lossy())));
    let more_flags = file.chain(args.netlist.then(|| "--netlist".into())).collect::<Vec<_>>().join(" ");
    let mut settings = cosim::Options::default();
    settings.seed = args.seed;
    let mut passed = true;
    for unit in units {
        let unit = &if args.netlist { unit.synthesized()? } else { unit };
        // Once a core has failed, later cores must not overwrite its waveform.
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
