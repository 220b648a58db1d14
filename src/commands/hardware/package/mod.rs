//! Generates the files of a package, other than its report.

pub mod folder;
pub mod report;
mod unlisted;

use crate::commands::tc::warnings;
use crate::commands::tm::framing;
use crate::link_options::LinkOptions;
use crate::profile;
use spacelink_model::config::Profile;
use spacelink_sim::internal::cores::tmtc::register_map;
use spacelink_sim::{Unit, vectors};

/// The relative path and the text of each file.
type Files = Vec<(String, String)>;

/// Returns the warnings about the options of these cores. There are three kinds: the frames would break the standards;
/// the uplink options cannot work together; or no `--scid` was given, so the cores would accept commands for the
/// example spacecraft.
pub fn warnings(units: &[Unit], options: &LinkOptions) -> Vec<String> {
    let reading = |name: &str| {
        let name = name.to_string();
        units.iter().filter(move |unit| unit.design().settings().iter().any(|setting| setting.name() == name))
    };
    let example = Profile::default().tc.scid();
    let cores = reading("tc.scid").filter(|unit| unit.profile().tc.scid() == example);
    let cores: Vec<&str> = cores.map(|unit| unit.core().name()).collect();
    // Resolve the options again, because a framer on its own may have been elaborated without the link's codes.
    let framed = reading("tm.framing").next().and_then(|_| options.resolve(None).ok());
    let mut warnings = framed.as_ref().map(framing::warnings).unwrap_or_default();
    if let Some(unit) = units.first() {
        let reads = |key: &str| reading(&format!("tc.{key}")).next().is_some();
        warnings.extend(warnings::warnings(&unit.profile().tc, options, reads));
    }
    if !cores.is_empty() && options.gives("tc.scid").is_ok_and(|is_given| !is_given) {
        let cores = cores.join(" and ");
        warnings
            .push(format!("the spacecraft of {cores} is the example {example}, because no --scid was given"));
    }
    warnings
}

/// The path of the timing constraints for the asynchronous pins of `tmtc`.
const PIN_CONSTRAINTS: &str = "constraints/spacelink_tmtc.xdc";
/// The path of the example C program for the registers of `tmtc`.
const EXAMPLE_PROGRAM: &str = "software/tmtc_example.c";

/// Each core's Verilog, and the C header of each core that has registers. `rtl` and `software` are the path prefixes.
fn sources(units: &[Unit], [rtl, software]: [&str; 2]) -> Files {
    let of_unit = |unit: &Unit| {
        let top = unit.design().module_name();
        let header = register_map::c_header(unit).map(|text| (format!("{software}{top}.h"), text));
        [(format!("{rtl}{top}.v"), unit.verilog().into())].into_iter().chain(header)
    };
    units.iter().flat_map(of_unit).collect()
}

fn has_pin_constraints(unit: &Unit) -> bool {
    PIN_CONSTRAINTS.ends_with(&format!("/{}.xdc", unit.design().module_name()))
}

/// The name and text of a FuseSoC core file, with a target for each top module. With a `part`, the targets synthesize
/// in Vivado. Without one, they run Verilator's lint.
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
        let pins = if has_pin_constraints(unit) { ", pins" } else { "" };
        targets += &match part {
            Some(part) => format!(
                "    filesets: [{core}, constraints{pins}]\n    default_tool: vivado\n    tools:\n      vivado: {{part: {part}, synth: vivado, pnr: none}}\n"
            ),
            None => format!(
                "    filesets: [{core}]\n    default_tool: verilator\n    tools:\n      verilator: {{mode: lint-only, verilator_options: [-Wall]}}\n"
            ),
        };
    }
    if part.is_some() {
        text += "  constraints:\n    files: [constraints/spacelink.xdc]\n    file_type: xdc\n";
        let pins = format!("  pins:\n    files: [{PIN_CONSTRAINTS}]\n    file_type: xdc\n");
        text.extend(units.iter().any(has_pin_constraints).then_some(pins));
    }
    let all: Vec<&str> = units.iter().map(|unit| unit.core().name()).collect();
    (
        "spacelink.core".into(),
        format!("{text}\ntargets:\n  default:\n    filesets: [{}]\n{targets}", all.join(", ")),
    )
}

/// Cores for use without Rust: their Verilog and a FuseSoC file.
pub fn library(units: &[Unit]) -> Files {
    let mut files = sources(units, ["", ""]);
    files.push(fusesoc("spacelink", units, "", None));
    files
}

/// A mission's cores with their constraints, scripts, vectors and profile.
pub fn mission(profile: &Profile, units: &[Unit], seed: u64) -> Files {
    let (part, clock) = (profile.fpga.part(), profile.fpga.clock_mhz());
    // The constraint files in the repository are written for the default profile, so its clock and part are replaced.
    let defaults = Profile::default().fpga;
    let period = |mhz: f64| format!("-period {:.3} ", 1000.0 / mhz);
    let delay = |mhz: f64| format!("-datapath_only {:.3} ", 1000.0 / mhz);
    let xdc = include_str!("../../../../constraints/spacelink.xdc")
        .replace(&period(defaults.clock_mhz()), &period(clock));
    let script = include_str!("../../../../constraints/vivado_ooc.tcl").replace(&defaults.part(), &part);
    let mut files = sources(units, ["rtl/", "software/"]);
    if units.iter().any(has_pin_constraints) {
        let pins = include_str!("../../../../constraints/spacelink_tmtc.xdc");
        files.push((PIN_CONSTRAINTS.into(), pins.replace(&delay(defaults.clock_mhz()), &delay(clock))));
        files.push((EXAMPLE_PROGRAM.into(), include_str!("../../../../examples/tmtc_example.c").into()));
    }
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
