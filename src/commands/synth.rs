//! `spacelink synth`.

use crate::link_options::LinkOptions;
use crate::{Verdict, io};
use anyhow::Result;
use serde_json::json;
use spacelink_sim::synth;
use spacelink_sim::tools::YOSYS;
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The core
    core: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// The output [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let unit = super::unit(&args.core, options)?;
    let (tool, area) = (YOSYS.version()?, synth::area(&unit)?);
    let mut object = json!({"core": args.core, "flags": unit.flags(), "family": "xc7", "tool": tool});
    if let (Some(object), serde_json::Value::Object(counts)) = (object.as_object_mut(), json!(area)) {
        object.extend(counts);
    }
    let text = format!(
        "{}: {} LUT ({} as memory), {} FF, {} 18-kbit RAM, {} INV, {} latches\nXilinx 7-series, from {tool}; not a Vivado result\n",
        args.core, area.lut, area.lut_memory, area.ff, area.bram, area.inv, area.latches
    );
    io::write_file(args.output.as_deref(), &if args.json { format!("{object:#}\n") } else { text })?;
    Ok(Verdict::of(area.latches == 0))
}
