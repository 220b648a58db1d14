//! `spacelink hdl`: writes the Verilog of one core or of all cores.

use super::package;
use crate::link_options::LinkOptions;
use crate::verdict::Verdict;
use anyhow::Result;
use spacelink_capture::files::output;
use spacelink_sim::Unit;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The core
    #[arg(required_unless_present = "all")]
    core: Option<String>,
    /// The file, or with --all the folder [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The top module's name, and the prefix of the others [default: spacelink_CORE]
    #[arg(long, value_name = "MODULE")]
    name: Option<String>,
    /// Write every core, and a FuseSoC file, to a folder
    #[arg(long, requires = "output", conflicts_with_all = ["core", "name"])]
    all: bool,
}

fn warn(units: &[Unit], options: &LinkOptions) {
    package::warnings(units, options).iter().for_each(|warning| say!("warning: {warning}"));
}

/// Returns the Verilog of the core that the arguments name, and prints any warnings about its options.
pub fn verilog(args: &Args, options: &LinkOptions) -> Result<String> {
    let unit = super::units::unit(args.core.as_deref().unwrap_or_default(), options)?;
    let verilog = unit.design().verilog(&args.name.clone().unwrap_or(unit.design().module_name()))?;
    warn(&[unit], options);
    Ok(verilog)
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    if args.all {
        let units = super::units::units(&[], options)?;
        output::write_files(&args.output.clone().unwrap_or_default(), &package::library(&units))?;
        warn(&units, options);
    } else {
        output::write_file(args.output.as_deref(), &verilog(args, options)?)?;
    }
    Ok(Verdict::Pass)
}
