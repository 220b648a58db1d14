//! The files of a package, other than its report.

pub mod folder;
mod unlisted;

use crate::link_options::LinkOptions;
use crate::profile;
use anyhow::Result;
use spacelink_model::config::Profile;
use spacelink_sim::{Unit, vectors};

type Files = Vec<(String, String)>;

/// What to tell a user whose cores would obey the example spacecraft's commands for want of --scid.
pub fn example_spacecraft(units: &[Unit], options: &LinkOptions) -> Result<Option<String>> {
    let example = Profile::default().tc.scid();
    let reads_it = |unit: &&Unit| {
        unit.profile().tc.scid() == example
            && unit.design().settings().iter().any(|setting| setting.name() == "tc.scid")
    };
    let cores: Vec<&str> = units.iter().filter(reads_it).map(|unit| unit.core().name()).collect();
    Ok((!cores.is_empty() && !options.gives("tc.scid")?).then(|| {
        format!("the spacecraft of {} is the example {example}, because no --scid was given; frames for any other are discarded", cores.join(" and "))
    }))
}

fn verilog(units: &[Unit], folder: &str) -> Files {
    units
        .iter()
        .map(|unit| (format!("{folder}{}.v", unit.design().module_name()), unit.verilog().into()))
        .collect()
}

/// A FuseSoC core with a target for each top module. With a `part`, they build in Vivado.
fn fusesoc(name: &str, units: &[Unit], folder: &str, part: Option<&str>) -> (String, String) {
    let version = env!("CARGO_PKG_VERSION");
    let mut text = format!(
        "CAPI=2:\nname: spacelink:cores:{name}:{version}\ndescription: CCSDS and ECSS space link cores\n\nfilesets:\n"
    );
    let mut targets = String::new();
    for unit in units {
        let (core, top) = (unit.core().name(), unit.design().module_name());
        text += &format!("  {core}:\n    files: [{folder}{top}.v]\n    file_type: verilogSource\n");
        targets += &format!("  {core}:\n    toplevel: {top}\n");
        targets += &match part {
            Some(part) => format!(
                "    filesets: [{core}, constraints]\n    default_tool: vivado\n    tools:\n      vivado: {{part: {part}, synth: vivado, pnr: none}}\n"
            ),
            None => format!(
                "    filesets: [{core}]\n    default_tool: verilator\n    tools:\n      verilator: {{mode: lint-only, verilator_options: [-Wall]}}\n"
            ),
        };
    }
    if part.is_some() {
        text += "  constraints:\n    files: [constraints/spacelink.xdc]\n    file_type: xdc\n";
    }
    let all: Vec<&str> = units.iter().map(|unit| unit.core().name()).collect();
    (
        "spacelink.core".into(),
        format!("{text}\ntargets:\n  default:\n    filesets: [{}]\n{targets}", all.join(", ")),
    )
}

/// Cores for use without Rust: their Verilog and a FuseSoC file.
pub fn library(units: &[Unit]) -> Files {
    let mut files = verilog(units, "");
    files.push(fusesoc("spacelink", units, "", None));
    files
}

/// A mission's cores with their constraints, scripts, vectors and profile.
pub fn mission(profile: &Profile, units: &[Unit], seed: u64) -> Files {
    let (part, clock) = (profile.fpga.part(), profile.fpga.clock_mhz());
    // The checkout's own files are those of the default profile.
    let usual = Profile::default().fpga;
    let period = |mhz: f64| format!("-period {:.3} ", 1000.0 / mhz);
    let xdc =
        include_str!("../constraints/spacelink.xdc").replace(&period(usual.clock_mhz()), &period(clock));
    let script = include_str!("../constraints/vivado_ooc.tcl").replace(&usual.part(), &part);
    let mut files = verilog(units, "rtl/");
    files.extend([
        ("constraints/spacelink.xdc".into(), xdc),
        ("constraints/vivado_ooc.tcl".into(), script),
        ("profile.toml".into(), profile::write(profile)),
        fusesoc("mission", units, "rtl/", Some(&part)),
    ]);
    let sets = units.iter().flat_map(|unit| vectors::for_unit(unit, seed));
    files.extend(sets.map(|(name, text)| (format!("vectors/{name}"), text)));
    files
}
