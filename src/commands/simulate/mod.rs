//! `spacelink simulate`.

mod plot;
mod report;
mod setup;
mod sweep;
mod table;

use crate::link_options::LinkOptions;
use crate::{Verdict, io};
use anyhow::{Context, Result, ensure};
use report::{Look, Report};
use spacelink_analysis::simulation::results::Curve;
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
    Tm(sweep::Args),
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
        look: Look,
        /// The output [default: standard output]
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let stored = |files: &[PathBuf]| {
        ensure!(options.is_empty(), "link options do not apply here: each file has its own");
        files.iter().map(|path| read(path)).collect::<Result<Vec<_>>>()
    };
    match args {
        Args::Tc { sweep, uplink } => return sweep::run(sweep, setup::uplink(uplink, options)?),
        Args::Tm(sweep) => return sweep::run(sweep, setup::downlink(options)?),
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
        Args::Plot { files, look, output } => {
            let svg = plot::svg(&stored(files)?, look.rate, look.title.as_deref().unwrap_or_default())?;
            io::write_file(output.as_deref(), &svg)?;
        }
    }
    Ok(Verdict::Pass)
}

fn read(path: &Path) -> Result<Curve> {
    Curve::from_json(&io::read_text(path)?).with_context(|| format!("cannot use {}", path.display()))
}
