//! `spacelink assurance`: runs the verification campaigns on cores, and writes one report.

use super::assurance_report::{Check, Plan, gather};
use crate::link_options::LinkOptions;
use crate::verdict::Verdict;
use anyhow::Result;
use spacelink_capture::files::{output, sources};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The cores [default: all]
    #[arg(value_name = "CORE")]
    cores: Vec<String>,
    /// Write the report here [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The seed of the random states, upsets, mutants and cases
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = crate::commands::numbers::seed)]
    pub(crate) seed: u64,
    /// Run a sample of each campaign
    #[arg(long)]
    quick: bool,
    /// Run only these checks
    #[arg(long, value_name = "CHECK", value_delimiter = ',')]
    only: Vec<Check>,
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let mut plan = Plan::new(args.seed, args.quick);
    plan.checks.retain(|check| args.only.is_empty() || args.only.contains(check));
    let units = super::units::units(&args.cores, options)?;
    sources::protect_inputs(args.output.as_deref())?;
    let (report, passed) = gather(&units, &plan);
    output::write_file(args.output.as_deref(), &report)?;
    Ok(Verdict::of(passed))
}
