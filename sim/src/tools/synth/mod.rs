//! Area from Yosys, on Xilinx 7-series unless another family is asked for.

mod family;

pub use family::Family;

use super::cache;
use super::programs::{Scratch, Tool, YOSYS};
use crate::{Error, Unit};
use serde::Serialize;
use spacelink_hdl::internal::Storage;
use std::collections::BTreeMap;

/// The FPGA resources that a core uses.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Area {
    /// LUT1 to LUT6, and the LUTs that shift registers and distributed RAM occupy.
    pub lut: usize,
    /// Flip-flops.
    pub ff: usize,
    /// Block RAMs. On Xilinx the unit is 18 kbit, so a 36-kbit block RAM counts as two.
    pub bram: usize,
    /// The part of `lut` that is shift registers and distributed RAM.
    pub lut_memory: usize,
    /// Inverters, which Yosys counts separately from LUTs.
    pub inv: usize,
    /// The small RAMs of PolarFire and NG-Ultra, which are not LUTs.
    pub small_ram: usize,
    /// DSP slices.
    pub dsp: usize,
    /// Latches.
    pub latches: usize,
    /// Whether these figures come from synthesis with `-abc9`, which is chosen unless it needs more LUTs.
    pub abc9: bool,
    /// Every cell type, with its count.
    pub cells: BTreeMap<String, usize>,
}

impl Area {
    /// Whether the netlist uses a LUT as a shift register (SRL).
    pub fn has_srl(&self) -> bool {
        self.cells.keys().any(|cell| cell.starts_with("SRL"))
    }

    fn of(cells: BTreeMap<String, usize>, abc9: bool) -> Self {
        let count =
            |weight: fn(&str) -> usize| cells.iter().map(|(cell, count)| weight(cell) * count).sum::<usize>();
        let lut_memory = count(|cell| match cell {
            "SRL16E" | "SRLC16E" | "SRLC32E" | "RAM32X1S" | "RAM64X1S" => 1,
            "RAM32X1D" | "RAM64X1D" | "RAM128X1S" => 2,
            "RAM32M" | "RAM64M" | "RAM128X1D" | "RAM256X1S" => 4,
            "RAM32M16" | "RAM64M8" | "RAM256X1D" | "RAM512X1S" | "RAM32X16DR8" | "RAM64X8SW" => 8,
            _ => 0,
        });
        let logic = count(|cell| match cell {
            "ARI1" | "NX_LUT" => 1,
            "NX_CY" => 4,
            _ => (cell.starts_with("LUT") || cell.starts_with("CFG")).into(),
        });
        Self {
            lut: lut_memory + logic,
            lut_memory,
            inv: count(|cell| (cell == "INV").into()),
            ff: count(|cell| (cell.starts_with("FD") || ["SLE", "NX_DFF"].contains(&cell)).into()),
            bram: count(|cell| match cell {
                "RAM1K20" | "NX_RAM" => 1,
                _ => usize::from(cell.starts_with("RAMB18")) + 2 * usize::from(cell.starts_with("RAMB36")),
            }),
            small_ram: count(|cell| (cell == "RAM64x12" || cell.contains("RFB")).into()),
            dsp: count(|cell| (cell.contains("DSP") || cell.starts_with("MACC")).into()),
            latches: count(|cell| cell.starts_with("LD").into()),
            abc9,
            cells,
        }
    }
}

/// The cell counts in the last block of Yosys's `stat`, which covers the whole hierarchy.
fn cell_counts(statistics: &str) -> BTreeMap<String, usize> {
    let block = statistics.rsplit("===").next().unwrap_or_default();
    let cell = |line: &str| {
        match line.split_whitespace().collect::<Vec<_>>()[..] {
            // Newer versions of Yosys print the count before the cell's name.
            [a, b] => b.parse().ok().map(|count| (a, count)).or(a.parse().ok().map(|count| (b, count))),
            _ => None,
        }
        .filter(|(name, _)| name.starts_with(|c: char| c.is_ascii_uppercase()))
        .map(|(name, count)| (name.to_string(), count))
    };
    block.lines().filter_map(cell).collect()
}

/// Runs a Yosys script on `verilog`, and returns the resulting cell counts and netlist. Both are cached.
fn run(yosys: Tool, verilog: &str, script: &str) -> Result<(BTreeMap<String, usize>, String), Error> {
    let script = format!(
        "read_verilog design.v; {script}; tee -o stat.txt stat; splitnets; write_verilog -noattr netlist.v"
    );
    let folder = cache::entry(&[&yosys.version()?, &script, verilog], |scratch| {
        scratch.write("design.v", verilog)?;
        let log = yosys.run(scratch.path(), ["-q", "-p", &script])?;
        match cell_counts(&scratch.read("stat.txt")?).is_empty() {
            true => Err(yosys.failure(&format!("{log}no cells were found in its statistics"))),
            false => Ok(()),
        }
    })?;
    let read = |name| std::fs::read_to_string(folder.join(name)).map_err(Error::at(&folder));
    Ok((cell_counts(&read("stat.txt")?), read("netlist.v")?))
}

fn synth_xilinx(family: Family, top: &str, abc9: bool) -> String {
    format!(
        "synth_xilinx -family {} -flatten -noiopad -noclkbuf {} -top {top}",
        family.name(),
        if abc9 { "-abc9" } else { "" }
    )
}

/// Whether the installed Yosys has the bug that ties an SRL's clock enable high, which breaks every delay line that
/// pauses. The test synthesizes a small shift register. [`area`] works around the bug.
pub fn drops_srl_enable() -> Result<bool, Error> {
    const PROBE: &str = "module probe(input clock, input enable, input d, output q);
        reg [7:0] line;
        always @(posedge clock) if (enable) line <= {line[6:0], d};
        assign q = line[7];
    endmodule";
    Ok(!run(YOSYS, PROBE, &synth_xilinx(Family::Xc7, "probe", false))?.1.contains("(enable)"))
}

/// Synthesizes the core with or without `-abc9`, and returns its area and its netlist.
fn map(unit: &Unit, family: Family, abc9: bool, mend_srls: bool) -> Result<(Area, String), Error> {
    let synth = synth_xilinx(family, &unit.design.module_name(), abc9);
    // The bug is a wrong ENPOL parameter on the cells that `xilinx_srl` makes. So run that pass separately, and correct
    // the parameter.
    let mended = format!(
        "{synth} -run :map_luts; techmap -map +/xilinx/ff_map.v; xilinx_srl -fixed -minlen 3; \
         setparam -set ENPOL 1 t:$__XILINX_SHREG_; techmap -map +/xilinx/cells_map.v t:$__XILINX_SHREG_; \
         {synth} -nosrl -run map_luts:"
    );
    let (cells, netlist) = run(YOSYS, &unit.verilog, if mend_srls { &mended } else { &synth })?;
    Ok((Area::of(cells, abc9), netlist))
}

/// Synthesizes the core with and without `-abc9`, and returns the area and the netlist of the smaller result.
pub(crate) fn synthesize(unit: &Unit, family: Family) -> Result<(Area, String), Error> {
    let mend_srls = drops_srl_enable()?;
    let (plain, abc9) =
        rayon::join(|| map(unit, family, false, mend_srls), || map(unit, family, true, mend_srls));
    // The ABC that comes with Yosys 0.23 crashes on a few designs with `-abc9`. The other result is then used.
    let plain = plain?;
    Ok(abc9.ok().filter(|abc9| abc9.0.lut <= plain.0.lut).unwrap_or(plain))
}

/// Runs `synth_xilinx` with and without `-abc9`, and returns the result with fewer LUTs. [`Unit::synthesized`] uses the
/// same netlist.
pub fn area(unit: &Unit) -> Result<Area, Error> {
    area_on(unit, Family::Xc7)
}

/// Returns the area without `-abc9` if `suffices` accepts it, or else the result of [`area`]. This saves time, because
/// a check against an area budget usually needs only one synthesis run.
pub fn area_until(unit: &Unit, suffices: impl Fn(&Area) -> bool) -> Result<Area, Error> {
    let (plain, _) = map(unit, Family::Xc7, false, drops_srl_enable()?)?;
    if suffices(&plain) { Ok(plain) } else { area(unit) }
}

/// The area on a family of devices. Only the 7-series netlist is ever simulated.
pub fn area_on(unit: &Unit, family: Family) -> Result<Area, Error> {
    let Some(command) = family.command() else { return Ok(synthesize(unit, family)?.0) };
    // Remove `ram_style`: Yosys treats the attribute as mandatory, and has no "distributed" RAM for PolarFire.
    let top = unit.design.module_name();
    let script = format!("hierarchy -top {top}; setattr -unset ram_style; {command} -top {top}");
    Ok(Area::of(run(family.yosys()?, &unit.verilog, &script)?.0, false))
}

/// Counts the register bits, delay lines and memories of a triplicated core that remain after synthesis.
pub fn copies(unit: &Unit) -> Result<Storage, Error> {
    let count = |name: &str, selection: &str| format!("tee -o {name}.txt select -count {selection}");
    // Mark the flip-flops while they are still inside their register modules. Then flatten everything except the delay
    // lines and the memories, which are counted as whole instances.
    let (lines, memories) = ("t:*_delay_line t:*_delay_line\\* %u", "t:*_ram t:*_ram\\* %u");
    let script = [
        format!("read_verilog design.v; {}", synth_xilinx(Family::Xc7, &unit.design.module_name(), false)),
        "setattr -set counted 1 *_register/t:FD* *_register\\*/t:FD*".into(),
        format!("setattr -unset keep_hierarchy t:* {lines} %d {memories} %d; flatten; hierarchy -auto-top"),
        count("bits", "A:top a:counted %i"),
        count("lines", &format!("A:top {lines} %i")),
        count("memories", &format!("A:top {memories} %i")),
    ];
    let scratch = Scratch::new()?;
    scratch.write("design.v", &unit.verilog)?;
    let log = YOSYS.run(scratch.path(), ["-q", "-p", &script.join("; ")])?;
    let [register_bits, delay_lines, memories] = ["bits", "lines", "memories"].map(|name| {
        let text = scratch.read(&format!("{name}.txt"))?;
        text.split_whitespace()
            .find_map(|word| word.parse().ok())
            .ok_or_else(|| YOSYS.failure(&(text + &log)))
    });
    Ok(Storage { register_bits: register_bits?, delay_lines: delay_lines?, memories: memories? })
}
