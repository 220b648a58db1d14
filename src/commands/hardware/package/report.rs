//! Writes `report.md`, the summary of a package's co-simulation and synthesis results.

use crate::commands::hardware::cosim::describe;
use spacelink_model::config::Profile;
use spacelink_sim::cosim::{Pace, Report};
use spacelink_sim::internal::harness::script::Pacing;
use spacelink_sim::internal::tools::programs::{VERILATOR, YOSYS};
use spacelink_sim::synth::Area;
use spacelink_sim::{Error, Unit, synth};

/// The results of one core's co-simulation, throughput measurement and synthesis.
pub struct Checked {
    pub cosim: Result<Report, Error>,
    pub pace: Option<Pace>,
    pub area: Result<Area, Error>,
}

impl Checked {
    pub fn passed(&self) -> bool {
        self.cosim.as_ref().is_ok_and(Report::passed) && self.area.as_ref().is_ok_and(Area::passed)
    }

    fn row(&self, name: &str) -> String {
        let cosim = match &self.cosim {
            Ok(report) if report.mismatch.is_none() => "passed",
            Ok(_) => "FAILED",
            Err(_) => "NOT RUN",
        };
        let area = self.area.as_ref().map_or("NOT RUN | | |".into(), |area| {
            format!("{} | {} | {} | {}", area.lut, area.ff, area.bram, area.latches)
        });
        let pace = self.pace.as_ref().map_or("not measured |".into(), |pace| {
            format!("{:.0} | {}", pace.clocks_per_packet, pace.latency)
        });
        format!("| `{name}` | {cosim} | {area} | {pace} |\n")
    }

    fn details(&self, unit: &Unit, seed: u64) -> String {
        let name = unit.core().name();
        let settings: Vec<String> = unit.design().settings().iter().map(ToString::to_string).collect();
        let mut text = format!("\n## {name}\n\nConfiguration: `{}`\n\n", settings.join(" "));
        text += &match &self.cosim {
            Ok(report) => format!(
                "```\n{}\n```\n\nCases: {}.\n",
                describe(unit, seed, "", report),
                report.cases.join(", ")
            ),
            Err(error) => format!("Co-simulation was NOT RUN: {error}\n"),
        };
        if let Err(error) = &self.area {
            text += &format!("\nSynthesis was NOT RUN: {error}\n");
        }
        text
    }
}

/// Returns a warning if a core uses SRL shift registers and the installed Yosys drops their clock enable.
pub fn srl_warning<'a>(areas: impl IntoIterator<Item = &'a Area>) -> Option<String> {
    (areas.into_iter().any(Area::has_srl) && synth::drops_srl_enable().ok()?).then(|| {
        "this Yosys ties the clock enable of an SRL high, so its own netlist of a core that pauses one, such as \
         a Reed-Solomon encoder, gives wrong symbols. The area is that of a mended netlist. To build with this \
         Yosys, give synth_xilinx -nosrl"
            .into()
    })
}

pub fn write(
    profile: &Profile,
    units: &[Unit],
    checks: &[Checked],
    seed: u64,
    passed: bool,
    warnings: &[String],
) -> String {
    let srl = srl_warning(checks.iter().filter_map(|checked| checked.area.as_ref().ok()));
    let warning: String =
        warnings.iter().chain(&srl).map(|warning| format!("**Warning:** {warning}.\n\n")).collect();
    let result =
        if passed { "Every check ran and passed." } else { "NOT VERIFIED: a check failed or did not run." };
    let [verilator, yosys] = [VERILATOR, YOSYS].map(|tool| tool.version().unwrap_or("not installed".into()));
    let rows: String =
        units.iter().zip(checks).map(|(unit, checked)| checked.row(unit.core().name())).collect();
    let details: String =
        units.iter().zip(checks).map(|(unit, checked)| checked.details(unit, seed)).collect();
    format!(
        "# Spacelink {version} package\n\n**{result}** `profile.toml` holds the whole configuration.\n\n{warning}\
         | Core | Co-simulation | LUT | FF | 18-kbit RAM | Latches | Clocks per frame | Latency in clocks |\n\
         |---|---|---|---|---|---|---|---|\n{rows}\n\
         - Co-simulation runs the files in `rtl/` in Verilator ({verilator}). Each case starts from a random power-up state and runs with: {pacings}. \
           All but the first include a reset in mid-frame.\n\
         - Area is for Xilinx 7-series, from Yosys ({yosys}). LUT includes shift registers and distributed RAM.\n\
         - Clocks per frame are measured back to back, with {tm} octets in a telemetry frame and 1024, or as many as fit, in a telecommand frame. \
           Latency is from the first input beat to the first output beat.\n\
         - Nothing here has been through Vivado. The constraints ask for {clock} MHz on {part}; \
           `vivado -mode batch -source constraints/vivado_ooc.tcl` shows whether that is met.\n{details}",
        version = env!("CARGO_PKG_VERSION"),
        pacings = Pacing::ALL.map(Pacing::name).join("; "),
        tm = profile.tm.frame_length(),
        clock = profile.fpga.clock_mhz(),
        part = profile.fpga.part(),
    )
}
