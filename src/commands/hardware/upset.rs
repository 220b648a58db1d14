//! `spacelink upset`: injects single-event upsets into a core, and classifies their effects.

use crate::link_options::LinkOptions;
use crate::verdict::Verdict;
use anyhow::Result;
use spacelink_sim::upset::{Options, Report};
use spacelink_sim::{Error, Unit, upset};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The core
    core: String,
    /// The seed of the traffic and the times of the upsets
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = crate::commands::numbers::seed)]
    pub(crate) seed: u64,
    /// How many times each bit is flipped
    #[arg(long, value_name = "N", default_value_t = 3, value_parser = crate::commands::numbers::whole(1..=1000_usize))]
    moments: usize,
    /// Flip at most this many bits of each register and memory [default: all, but fewer in a core with long runs]
    #[arg(long, value_name = "N", value_parser = crate::commands::numbers::whole(1..=usize::MAX))]
    sample: Option<usize>,
    /// Upset this edited copy of an emitted file instead
    #[arg(long, value_name = "FILE")]
    verilog: Option<PathBuf>,
    /// Print the counts as JSON
    #[arg(long)]
    json: bool,
}

/// Runs a campaign with a progress bar.
pub fn campaign(unit: &Unit, options: &Options) -> Result<Report, Error> {
    let bar = indicatif::ProgressBar::no_length().with_finish(indicatif::ProgressFinish::AndClear);
    upset::run(unit, options, |runs| {
        bar.set_length(runs);
        bar.inc(1);
    })
}

/// Describes a campaign: one line of counts, and then a line for each upset whose effect is not allowed.
pub fn describe(report: &Report) -> String {
    let Report {
        state_bits, flipped_bits, upsets, masked, detected, silently_wrong, hung, tmr_errors, ..
    } = report;
    let flagged = if *tmr_errors > 0 { format!("; tmr_error rose for {tmr_errors}") } else { String::new() };
    format!(
        "{upsets} upsets in {flipped_bits} of {state_bits} state bits: {masked} masked, {detected} detected, \
         {silently_wrong} silently wrong, {hung} hung{flagged}{}",
        report.failures.iter().map(|failure| format!("\n  {failure}")).collect::<String>()
    )
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let units = super::units::units_in(args.verilog.as_deref(), std::slice::from_ref(&args.core), options)?;
    let mut settings = Options::default();
    (settings.seed, settings.moments, settings.sample) = (args.seed, args.moments, args.sample);
    let report = campaign(&units[0], &settings)?;
    let text = if args.json {
        serde_json::to_string_pretty(&report)?
    } else {
        format!("{}: {}", args.core, describe(&report))
    };
    spacelink_capture::files::output::write_file(None, &(text + "\n"))?;
    Ok(Verdict::of(report.passed()))
}
