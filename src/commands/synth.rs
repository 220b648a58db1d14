//! `spacelink synth`.

use crate::link_options::LinkOptions;
use crate::{Verdict, io};
use anyhow::Result;
use serde_json::{Value, json};
use spacelink_sim::tools::YOSYS;
use spacelink_sim::{synth, timing};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Args {
    /// The core
    core: String,
    /// Print JSON
    #[arg(long)]
    json: bool,
    /// Also place and route on a Lattice ECP5 with nextpnr, for Fmax and logic depth
    #[arg(long)]
    timing: bool,
    /// The placer's seed
    #[arg(long, value_name = "N", default_value_t = 1, requires = "timing", value_parser = super::numbers::whole(0..=u16::MAX))]
    seed: u16,
    /// The output [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let unit = super::unit(&args.core, options)?;
    io::protect_inputs(args.output.as_deref())?;
    let (tool, area) = (YOSYS.version()?, synth::area(&unit)?);
    let mut parts =
        vec![json!({"core": args.core, "flags": unit.flags(), "family": "xc7", "tool": tool}), json!(area)];
    let mut text = format!(
        "{}: {} LUT ({} as memory), {} FF, {} 18-kbit RAM, {} INV, {} latches\nXilinx 7-series, from {tool}; not a Vivado result\n",
        args.core, area.lut, area.lut_memory, area.ff, area.bram, area.inv, area.latches
    );
    if let Some(warning) = crate::report::srl_warning([&area]) {
        say!("warning: {warning}");
    }
    if args.timing {
        const DEVICE: &str = "Lattice ECP5 LFE5U-25F-6";
        say!("placing and routing {}", args.core);
        let routed = timing::route(&unit, args.seed.into())?;
        text += &format!(
            "Fmax {} MHz, logic depth {}, routed by nextpnr on a {DEVICE}\n",
            routed.fmax_mhz, routed.logic_depth
        );
        parts.extend([json!({"timing_device": DEVICE}), json!(routed)]);
    }
    let object: Value = parts
        .iter()
        .filter_map(Value::as_object)
        .flatten()
        .map(|(key, value)| (key, value.clone()))
        .collect();
    io::write_file(args.output.as_deref(), &if args.json { format!("{object:#}\n") } else { text })?;
    Ok(Verdict::of(area.passed()))
}
