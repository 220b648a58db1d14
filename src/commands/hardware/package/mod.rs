//! Generates the files of a package, other than its report.

pub mod folder;
pub mod report;
mod unlisted;

use crate::commands::tc::warnings;
use crate::commands::tm::framing;
use crate::link_options::LinkOptions;
use crate::profile;
use spacelink_model::config::Profile;
use spacelink_sim::internal::exports;
use spacelink_sim::{Error, Unit, vectors};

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
    let cores =
        reading("tc.scid").filter(|unit| unit.profile().tc.scid() == example && unit.width("scid") == 0);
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

/// The files that every form of the cores has: the Verilog, and for `tmtc` the constraints of its pins, the C header
/// and the driver. `folders` are the path prefixes of the Verilog, the constraints and the software.
fn sources(units: &[Unit], folders: [&str; 3]) -> Files {
    let [rtl, constraints, software] = folders;
    let of_unit = |unit: &Unit| {
        let top = unit.design().module_name();
        present([
            (format!("{rtl}{top}.v"), Some(unit.verilog().into())),
            (format!("{constraints}{top}.xdc"), exports::xdc(unit)),
            (format!("{software}{top}.h"), exports::c_header(unit)),
            (format!("{software}{top}.c"), exports::c_driver(unit).map(String::from)),
        ])
    };
    units.iter().flat_map(of_unit).collect()
}

/// Leaves out the files that a core does not have.
fn present(files: impl IntoIterator<Item = (String, Option<String>)>) -> Files {
    files.into_iter().filter_map(|(name, text)| Some((name, text?))).collect()
}

/// The further files that a package has for one core.
fn descriptions(unit: &Unit) -> Result<Files, Error> {
    let (core, top) = (unit.core().name(), unit.design().module_name());
    let example = exports::c_header(unit).map(|_| include_str!("../../../../examples/tmtc_example.c").into());
    Ok(present([
        (format!("ip/{core}/component.xml"), Some(exports::ip_xact(unit, &format!("../../rtl/{top}.v")))),
        (format!("constraints/{top}.sdc"), exports::sdc(unit)),
        (format!("software/{top}.rdl"), exports::system_rdl(unit)),
        (format!("software/{core}_example.c"), example),
        (format!("bench/{top}_tb.v"), exports::bench(unit)?),
    ]))
}

/// The name and text of a FuseSoC core file, with a target for each top module. With a `part`, the targets synthesize
/// in Vivado. Without one, they run Verilator's lint. `folders` are the path prefixes of the Verilog and the
/// constraints.
fn fusesoc(name: &str, units: &[Unit], folders: [&str; 2], part: Option<&str>) -> (String, String) {
    let [folder, constraints] = folders;
    let version = env!("CARGO_PKG_VERSION");
    let mut text = format!(
        "CAPI=2:\nname: spacelink:cores:{name}:{version}\ndescription: CCSDS and ECSS space link cores\n\nfilesets:\n"
    );
    let (mut targets, mut all) = (String::new(), Vec::new());
    for unit in units {
        let (core, top) = (unit.core().name(), unit.design().module_name());
        text += &format!("  {core}:\n    files: [{folder}{top}.v]\n    file_type: verilogSource\n");
        targets += &format!("  {core}:\n    toplevel: {top}\n");
        all.push(core);
        let pins = if exports::xdc(unit).is_some() { ", pins" } else { "" };
        if !pins.is_empty() {
            text += &format!("  pins:\n    files: [{constraints}{top}.xdc]\n    file_type: xdc\n");
            // A design that depends on the default target gets these constraints whenever its tool can read them.
            all.push("\"tool_vivado? (pins)\"");
        }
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
    }
    (
        "spacelink.core".into(),
        format!("{text}\ntargets:\n  default:\n    filesets: [{}]\n{targets}", all.join(", ")),
    )
}

/// Cores for use without Rust: their sources and a FuseSoC file.
pub fn library(units: &[Unit]) -> Files {
    let mut files = sources(units, [""; 3]);
    files.push(fusesoc("spacelink", units, [""; 2], None));
    files
}

/// A mission's cores with their constraints, scripts, vectors and profile.
pub fn mission(profile: &Profile, units: &[Unit], seed: u64) -> Result<Files, Error> {
    let (part, clock) = (profile.fpga.part(), profile.fpga.clock_mhz());
    // The constraint files in the repository are written for the default profile, so its clock and part are replaced.
    let defaults = Profile::default().fpga;
    let period = |mhz: f64| format!("-period {:.3} ", 1000.0 / mhz);
    let xdc = include_str!("../../../../constraints/spacelink.xdc")
        .replace(&period(defaults.clock_mhz()), &period(clock));
    let script = include_str!("../../../../constraints/vivado_ooc.tcl").replace(&defaults.part(), &part);
    let mut files = sources(units, ["rtl/", "constraints/", "software/"]);
    files.extend(units.iter().map(descriptions).collect::<Result<Vec<_>, _>>()?.concat());
    files.extend([
        ("constraints/spacelink.xdc".into(), xdc),
        ("constraints/vivado_ooc.tcl".into(), script),
        ("profile.toml".into(), profile::write(profile)),
        ("vhdl/spacelink_pkg.vhd".into(), exports::vhdl_package(units)),
        fusesoc("mission", units, ["rtl/", "constraints/"], Some(&part)),
    ]);
    let sets = units.iter().flat_map(|unit| vectors::for_unit(unit, seed));
    files.extend(sets.map(|(name, text)| (format!("vectors/{name}"), text)));
    Ok(files)
}
