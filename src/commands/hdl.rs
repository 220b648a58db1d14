//! `spacelink hdl`.

use crate::link_options::LinkOptions;
use crate::{Verdict, io, package};
use anyhow::Result;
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

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let units = if let Some(core) = &args.core {
        let unit = super::unit(core, options)?;
        let top = args.name.clone().unwrap_or(unit.design().module_name());
        io::write_file(args.output.as_deref(), &unit.design().verilog(&top)?)?;
        vec![unit]
    } else {
        let units = super::units(&[], options)?;
        io::write_files(&args.output.clone().unwrap_or_default(), &package::library(&units))?;
        units
    };
    package::warnings(&units, options).iter().for_each(|warning| say!("warning: {warning}"));
    Ok(Verdict::Pass)
}
