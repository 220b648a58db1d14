//! `spacelink simulate`: Monte Carlo measurement of a link's error rates.

mod plot;
mod report;
mod setup;
mod sweep;
mod table;

use crate::link_options::LinkOptions;
use crate::verdict::Verdict;
use anyhow::{Context, Result, ensure};
use report::{PlotOptions, Report};
use spacelink_analysis::simulation::results::Curve;
use spacelink_capture::files::{output, text};
use std::path::{Path, PathBuf};

#[derive(clap::Subcommand)]
pub enum Args {
    /// The uplink: whole CLTUs through the receiver, start search included
    Tc {
        #[command(flatten)]
        sweep: sweep::Args,
        #[command(flatten)]
        uplink: setup::UplinkArgs,
    },
    /// The downlink: a stream of frames through the receiver, synchronization included
    Tm {
        #[command(flatten)]
        sweep: sweep::Args,
        /// Measure the model's receiver, or the Verilog of tm_receiver
        #[arg(long, default_value = "model")]
        engine: crate::streams::Engine,
    },
    /// Add up runs of one link that had different seeds or points
    Merge {
        /// Results in JSON
        #[arg(required = true)]
        files: Vec<PathBuf>,
        #[command(flatten)]
        report: Report,
    },
    /// Draw results as the curves of one SVG plot
    Plot {
        /// Results in JSON, one for each curve
        #[arg(required = true)]
        files: Vec<PathBuf>,
        #[command(flatten)]
        plot_options: PlotOptions,
        /// The output file [default: standard output]
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
}

impl Args {
    /// Returns the sweep's arguments and the link to measure. Fails for `merge` and `plot`, which measure nothing.
    fn measurement(&self, options: &LinkOptions) -> Result<(&sweep::Args, setup::Setup)> {
        match self {
            Self::Tc { sweep, uplink } => Ok((sweep, setup::uplink(uplink, options)?)),
            Self::Tm { sweep, engine } => Ok((sweep, setup::downlink(*engine, options)?)),
            _ => anyhow::bail!("only a link can be measured"),
        }
    }
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let stored = |files: &[PathBuf]| {
        ensure!(options.is_empty(), "link options do not apply here: each file has its own");
        files.iter().map(|path| read(path)).collect::<Result<Vec<_>>>()
    };
    match args {
        Args::Tc { .. } | Args::Tm { .. } => {
            let (sweep, setup) = args.measurement(options)?;
            return sweep::run(sweep, setup);
        }
        Args::Merge { files, report } => {
            let mut curves = stored(files)?.into_iter().zip(files);
            let (mut total, first) = curves.next().context("there is nothing to merge")?;
            for (curve, path) in curves {
                total
                    .merge(curve)
                    .with_context(|| format!("cannot merge {} with {}", path.display(), first.display()))?;
            }
            total.label = report.label.clone().unwrap_or(total.label);
            report.open()?.finish(&total)?;
        }
        Args::Plot { files, plot_options, output } => {
            let svg = plot::svg(
                &stored(files)?,
                plot_options.show,
                plot_options.title.as_deref().unwrap_or_default(),
            )?;
            output::write_file(output.as_deref(), &svg)?;
        }
    }
    Ok(Verdict::Pass)
}

/// Measures a sweep without writing any file. If `must_stop` returns true, the curve has only the finished points.
pub fn curve(args: &Args, options: &LinkOptions, must_stop: &(dyn Fn() -> bool + Sync)) -> Result<Curve> {
    let (sweep, setup) = args.measurement(options)?;
    sweep::measure(sweep, setup, false, must_stop, |_| Ok(()))
}

fn read(path: &Path) -> Result<Curve> {
    Curve::from_json(&text::read_text(path)?).with_context(|| format!("cannot use {}", path.display()))
}

/// Rewrites `--rate` as `--show` wherever its value names an error rate, such as `bit`, and not a code rate.
pub fn with_show_flag(mut words: Vec<std::ffi::OsString>) -> Vec<std::ffi::OsString> {
    let is_measure = |value: &str| <plot::Measure as clap::ValueEnum>::from_str(value, true).is_ok();
    for index in words.iter().position(|word| word == "simulate").unwrap_or(words.len())..words.len() {
        let Some(rest) = words[index].to_str().and_then(|word| word.strip_prefix("--rate")) else { continue };
        let next = words.get(index + 1).and_then(|word| word.to_str()).filter(|_| rest.is_empty());
        if rest.strip_prefix('=').or(next).is_some_and(is_measure) {
            words[index] = format!("--show{rest}").into();
        }
    }
    words
}
