//! Measures the points of a sweep one after another, and saves each point when it is finished.

use super::report::Report;
use super::setup::Setup;
use crate::commands::numbers::{self, counted};
use crate::verdict::Verdict;
use anyhow::{Context, Result, bail};
use spacelink_analysis::simulation::campaign::Campaign;
use spacelink_analysis::simulation::channel::Channel;
use spacelink_analysis::simulation::results::{Curve, Point};
use spacelink_analysis::simulation::tally::Tally;
use spacelink_capture::{interrupt, messages};
use std::ops::ControlFlow;

#[derive(clap::Args)]
#[group(skip)]
pub struct Args {
    /// Eb/N0 in dB, for BPSK in white noise: values or FIRST:STEP:LAST, separated by commas
    #[arg(long, value_name = "SWEEP", allow_hyphen_values = true)]
    #[arg(value_parser = |text: &str| numbers::sweep(text, &Channel::Awgn.range()))]
    ebn0: Option<numbers::Sweep>,
    /// Error rates of a binary symmetric channel, in place of --ebn0
    #[arg(long, value_name = "SWEEP", allow_hyphen_values = true)]
    #[arg(value_parser = |text: &str| numbers::sweep(text, &Channel::Bsc.range()))]
    pub(crate) ber: Option<numbers::Sweep>,
    /// End a point once it has this many frame errors
    #[arg(long, value_name = "N", default_value = "100", value_parser = numbers::count, allow_negative_numbers = true)]
    errors: u64,
    /// End a point at this many frames
    #[arg(long, value_name = "N", default_value = "100000", value_parser = numbers::count, allow_negative_numbers = true)]
    max_frames: u64,
    /// The seed of the data and the noise
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = numbers::seed, allow_negative_numbers = true)]
    pub(crate) seed: u64,
    /// Threads, which do not change the result [default: one for each core]
    #[arg(long, value_name = "N", value_parser = numbers::whole(1..=1024_u16), allow_negative_numbers = true)]
    threads: Option<u16>,
    #[command(flatten)]
    report: Report,
}

impl Args {
    fn points(&self) -> Result<(Channel, &[f64])> {
        match (&self.ebn0, &self.ber) {
            (Some(numbers::Sweep(points)), None) => Ok((Channel::Awgn, points)),
            (None, Some(numbers::Sweep(points))) => Ok((Channel::Bsc, points)),
            _ => bail!("give either --ebn0 or --ber"),
        }
    }
}

/// Measures the points until all are done or `must_stop` returns true. `keep` is called with the curve after each
/// point.
pub fn measure(
    args: &Args,
    Setup { experiment, label, settings }: Setup,
    shows_progress: bool,
    must_stop: &(dyn Fn() -> bool + Sync),
    keep: impl Fn(&Curve) -> Result<()>,
) -> Result<Curve> {
    let (channel, points) = args.points()?;
    let threads = rayon::ThreadPoolBuilder::new().num_threads(args.threads.unwrap_or(0).into());
    let threads = threads.build().context("cannot start the threads")?;
    let &Args { seed, errors, max_frames, .. } = args;
    let campaign = Campaign { experiment: &*experiment, channel, seed, errors, max_frames };
    let label = args.report.label.clone().unwrap_or(label);
    let mut curve = Curve { label, setup: settings, channel, points: Vec::new() };
    for (index, &at) in points.iter().enumerate() {
        let point_name = format!(
            "{}: point {} of {}, {} {at}",
            messages::printable(&curve.label),
            index + 1,
            points.len(),
            channel.column()
        );
        let counts = |tally: &Tally| {
            format!(
                "{point_name}: {} in {}",
                counted(tally.frame_errors(), "error"),
                counted(tally.frames, "frame")
            )
        };
        let bar = match shows_progress {
            true => messages::progress(Some(1000), "{bar:20} {elapsed} {wide_msg}"),
            false => indicatif::ProgressBar::hidden(),
        };
        let watch = |tally: &Tally| {
            let done =
                (tally.frame_errors() as f64 / errors as f64).max(tally.frames as f64 / max_frames as f64);
            bar.set_message(counts(tally));
            bar.set_position((1000.0 * done) as u64);
            if must_stop() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let measured = threads.install(|| campaign.measure(at, watch))?;
        bar.finish_and_clear();
        let Some(tally) = measured else { break };
        curve.points.push(Point { at, seeds: [seed].into(), tally });
        keep(&curve)?;
        say!("{}", counts(&tally));
    }
    Ok(curve)
}

pub fn run(args: &Args, setup: Setup) -> Result<Verdict> {
    let planned = args.points()?.1.len();
    interrupt::watch()?;
    let outputs = args.report.open()?;
    let curve = measure(args, setup, true, &interrupt::is_requested, |curve| outputs.keep(curve))?;
    if curve.points.len() < planned {
        say!("interrupted after {} of {}", curve.points.len(), counted(planned, "point"));
        outputs.abandon(&curve)?;
        return Ok(Verdict::Fail);
    }
    outputs.finish(&curve)?;
    Ok(Verdict::Pass)
}
