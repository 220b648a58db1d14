//! Routed timing on a Lattice ECP5, from Yosys and nextpnr.

use super::programs::{NEXTPNR, Scratch, YOSYS};
use crate::{Error, Unit};
use rayon::prelude::*;
use serde::Serialize;
use serde_json::Value;

/// The result of one placement and routing.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Timing {
    /// The highest clock frequency.
    pub fmax_mhz: f64,
    /// The number of logic cells on the critical path. Each bit of a carry chain counts as one.
    pub logic_depth: usize,
    /// The nets on the critical path, in order from its start, each with its delay.
    pub critical_path: Vec<String>,
}

/// A Verilog wrapper that registers every port of the core, so that the paths through its ports are timed too.
fn registered(unit: &Unit) -> String {
    let ports = unit.design.ports().into_iter().filter(|port| port.name != "aclk");
    let (mut outer, mut inner, mut connections) = (String::new(), String::new(), String::new());
    for spacelink_hdl::Port { name, width, is_input, .. } in ports {
        let range = format!("[{}:0]", width - 1);
        outer += &format!(", {} {range} {name}", if is_input { "input" } else { "output reg" });
        inner += &match is_input {
            true => format!("reg {range} core_{name}; always @(posedge aclk) core_{name} <= {name};\n"),
            false => format!("wire {range} core_{name}; always @(posedge aclk) {name} <= core_{name};\n"),
        };
        connections += &format!(", .{name}(core_{name})");
    }
    format!(
        "module timed(input aclk{outer});\n{inner}{} core(.aclk(aclk){connections});\nendmodule\n",
        unit.design.module_name()
    )
}

/// Places and routes the core on an LFE5U-25F of speed grade 6, out of context.
/// The placer's `seed` moves the result by several percent.
pub fn route(unit: &Unit, seed: u32) -> Result<Timing, Error> {
    place(&mapped(unit)?, seed)
}

/// Places and routes the core with placer seeds 1 to 5, and returns the result with the median Fmax.
pub fn median(unit: &Unit) -> Result<Timing, Error> {
    let scratch = mapped(unit)?;
    let mut all = (1..6).into_par_iter().map(|seed| place(&scratch, seed)).collect::<Result<Vec<_>, _>>()?;
    all.sort_by(|a, b| a.fmax_mhz.total_cmp(&b.fmax_mhz));
    Ok(all.swap_remove(2))
}

/// Synthesizes the core for ECP5, and returns the scratch folder that holds the netlist.
fn mapped(unit: &Unit) -> Result<Scratch, Error> {
    let scratch = Scratch::new()?;
    NEXTPNR.version()?;
    scratch.write("design.v", &(unit.verilog.clone() + &registered(unit)))?;
    // The ECP5's multiplexers that join LUTs into wider ones are slower than a second level of LUTs.
    let script = "read_verilog design.v; synth_ecp5 -nowidelut -top timed -json design.json";
    YOSYS.run(scratch.path(), ["-q", "-p", script])?;
    Ok(scratch)
}

fn place(scratch: &Scratch, seed: u32) -> Result<Timing, Error> {
    let arguments = format!(
        "--25k --out-of-context --json design.json --freq 250 --timing-allow-fail --placer-heap-timingweight 30 --seed {seed} --report {seed}.json -q"
    );
    let log = NEXTPNR.run(scratch.path(), arguments.split(' '))?;
    let report: Value = serde_json::from_str(&scratch.read(&format!("{seed}.json"))?).unwrap_or_default();
    let fmax = report["fmax"].as_object().and_then(|clocks| clocks.values().next()?["achieved"].as_f64());
    let paths = report["critical_paths"].as_array().into_iter().flatten();
    let clocked = paths.filter(|path| path["from"] == path["to"] && path["from"] != "<async>");
    let steps: Vec<&Value> = clocked.take(1).filter_map(|path| path["path"].as_array()).flatten().collect();
    Ok(Timing {
        fmax_mhz: (10.0 * fmax.ok_or_else(|| NEXTPNR.failure(&format!("{log}its report has no clock")))?)
            .floor()
            / 10.0,
        logic_depth: steps.iter().filter(|step| step["type"] == "logic").count(),
        critical_path: steps
            .iter()
            .filter_map(|step| Some(format!("{} ({:.2} ns)", step["net"].as_str()?, step["delay"].as_f64()?)))
            .collect(),
    })
}
