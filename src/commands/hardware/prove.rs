//! `spacelink prove`: runs the formal proofs of cores.

use crate::link_options::LinkOptions;
use crate::verdict::Verdict;
use anyhow::{Result, ensure};
use spacelink_sim::prove;
use spacelink_sim::prove::{Options, Outcome};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The cores [default: all]
    #[arg(value_name = "CORE")]
    cores: Vec<String>,
    /// Run only these proofs
    #[arg(long, value_name = "NAME", value_delimiter = ',', value_parser = ["stream", "verdict", "correction", "tail", "farm", "ready", "bus", "pulse", "security"])]
    only: Vec<String>,
    /// The solver's time for each proof; after it the result is bounded, and the exit status 1
    #[arg(long, value_name = "N", default_value_t = Options::default().seconds, value_parser = crate::commands::numbers::whole(1..=999_999_u64))]
    seconds: u64,
    /// The folder for the waveforms of counterexamples
    #[arg(short, long, value_name = "DIR", default_value = ".")]
    output: PathBuf,
    /// Prove this edited copy of an emitted file instead
    #[arg(long, value_name = "FILE")]
    verilog: Option<PathBuf>,
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let units = super::units::units_in(args.verilog.as_deref(), &args.cores, options)?;
    let mut settings = Options::default();
    (settings.seconds, settings.only, settings.waveforms) =
        (args.seconds, args.only.iter().map(|name| name.to_ascii_lowercase()).collect(), args.output.clone());
    let (mut made, mut proved) = (0, 0);
    for unit in &units {
        for proof in prove::run(unit, &settings)? {
            say!("{} {proof}", unit.core().name());
            made += 1;
            proved += usize::from(proof.outcome == Outcome::Proved);
        }
    }
    ensure!(made > 0, "these cores have no proof named {}", args.only.join(" or "));
    say!("{proved} of {} proved without a bound", crate::commands::numbers::counted(made, "claim"));
    Ok(Verdict::of(proved == made))
}
