//! Area on Xilinx 7-series, from Yosys.

use crate::tools::{Scratch, YOSYS};
use crate::verilator::cache;
use crate::{Error, Unit};
use serde::Serialize;
use spacelink_hdl::Storage;
use std::collections::BTreeMap;

/// What a core occupies.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Area {
    /// LUT1 to LUT6, and the LUTs that shift registers and distributed RAM occupy.
    pub lut: usize,
    /// Flip-flops.
    pub ff: usize,
    /// Block RAM, in units of 18 kbit.
    pub bram: usize,
    /// The part of `lut` that is shift registers and distributed RAM.
    pub lut_memory: usize,
    /// Inverters, which Yosys lists apart from LUTs.
    pub inv: usize,
    /// DSP slices.
    pub dsp: usize,
    /// Latches.
    pub latches: usize,
    /// Whether the mapping with `-abc9` was the smaller.
    pub abc9: bool,
    /// Every cell type, with its count.
    pub cells: BTreeMap<String, usize>,
}

impl Area {
    /// Whether it has a shift register in a LUT.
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
            _ => 0,
        });
        Self {
            lut: lut_memory + count(|cell| cell.starts_with("LUT").into()),
            ff: count(|cell| cell.starts_with("FD").into()),
            bram: count(|cell| usize::from(cell == "RAMB18E1") + 2 * usize::from(cell == "RAMB36E1")),
            lut_memory,
            inv: count(|cell| (cell == "INV").into()),
            dsp: count(|cell| cell.starts_with("DSP").into()),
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
            // Newer versions put the count first.
            [a, b] => b.parse().ok().map(|count| (a, count)).or(a.parse().ok().map(|count| (b, count))),
            _ => None,
        }
        .filter(|(name, _)| name.starts_with(|c: char| c.is_ascii_uppercase()))
        .map(|(name, count)| (name.to_string(), count))
    };
    block.lines().filter_map(cell).collect()
}

/// Runs a script on some Verilog, and returns the cells that it leaves and their netlist.
fn run(verilog: &str, script: &str) -> Result<(BTreeMap<String, usize>, String), Error> {
    let script = format!(
        "read_verilog design.v; {script}; tee -o stat.txt stat; splitnets; write_verilog -noattr netlist.v"
    );
    let scratch = Scratch::new()?;
    scratch.write("design.v", verilog)?;
    let log = YOSYS.run(scratch.path(), ["-q", "-p", &script])?;
    let cells = cell_counts(&scratch.read("stat.txt")?);
    if cells.is_empty() {
        return Err(YOSYS.failure(&format!("{log}no cells were found in its statistics")));
    }
    Ok((cells, scratch.read("netlist.v")?))
}

fn synth_xilinx(top: &str, abc9: bool) -> String {
    format!(
        "synth_xilinx -family xc7 -flatten -noiopad -noclkbuf {} -top {top}",
        if abc9 { "-abc9" } else { "" }
    )
}

/// Whether the installed Yosys ties the clock enable of an SRL high, which breaks every delay line
/// that pauses. It finds out by synthesizing one. [`area`] works around the fault.
pub fn drops_srl_enable() -> Result<bool, Error> {
    const PROBE: &str = "module probe(input clock, input enable, input d, output q);
        reg [7:0] line;
        always @(posedge clock) if (enable) line <= {line[6:0], d};
        assign q = line[7];
    endmodule";
    let version = YOSYS.version()?;
    let folder = cache::entry(&[&version, PROBE], |scratch| {
        scratch.write("netlist.v", &run(PROBE, &synth_xilinx("probe", false))?.1).map(drop)
    })?;
    let path = folder.join("netlist.v");
    Ok(!std::fs::read_to_string(&path).map_err(Error::at(&path))?.contains("(enable)"))
}

/// Synthesizes the core one way, and returns its area and its netlist.
fn map(unit: &Unit, abc9: bool, mend_srls: bool) -> Result<(Area, String), Error> {
    let synth = synth_xilinx(&unit.design.module_name(), abc9);
    // The fault is in one parameter of the cells that `xilinx_srl` makes, so that pass runs here.
    let mended = format!(
        "{synth} -run :map_luts; techmap -map +/xilinx/ff_map.v; xilinx_srl -fixed -minlen 3; \
         setparam -set ENPOL 1 t:$__XILINX_SHREG_; techmap -map +/xilinx/cells_map.v t:$__XILINX_SHREG_; \
         {synth} -nosrl -run map_luts:"
    );
    let (cells, netlist) = run(&unit.verilog, if mend_srls { &mended } else { &synth })?;
    Ok((Area::of(cells, abc9), netlist))
}

/// The smaller of the two mappings, and its netlist.
pub(crate) fn synthesize(unit: &Unit) -> Result<(Area, String), Error> {
    let mend_srls = drops_srl_enable()?;
    let (plain, abc9) = rayon::join(|| map(unit, false, mend_srls), || map(unit, true, mend_srls));
    let (plain, abc9) = (plain?, abc9?);
    Ok(if abc9.0.lut <= plain.0.lut { abc9 } else { plain })
}

/// Runs `synth_xilinx` with and without `-abc9`, and gives the result with the fewer LUTs. That is
/// the netlist of [`Unit::synthesized`].
pub fn area(unit: &Unit) -> Result<Area, Error> {
    Ok(synthesize(unit)?.0)
}

/// The copies of a triplicated core's storage that are left after synthesis.
#[doc(hidden)]
pub fn copies(unit: &Unit) -> Result<Storage, Error> {
    let count = |name: &str, selection: &str| format!("tee -o {name}.txt select -count {selection}");
    // Cells are marked while they are inside a copy, and counted once every instance is laid out.
    let script = [
        format!("read_verilog design.v; {}", synth_xilinx(&unit.design.module_name(), false)),
        "setattr -set counted 1 *_register/t:FD* *_register\\*/t:FD*".into(),
        "setattr -unset keep_hierarchy t:*_register t:*_register\\*; flatten; hierarchy -auto-top".into(),
        count("bits", "A:top a:counted %i"),
        count("lines", "A:top t:*_delay_line t:*_delay_line\\* %u %i"),
        count("memories", "A:top t:*_ram t:*_ram\\* %u %i"),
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
