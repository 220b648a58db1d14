//! Area on Xilinx 7-series, from Yosys.

use crate::tools::{Scratch, YOSYS};
use crate::{Error, Unit};
use serde::Serialize;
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

/// Synthesizes the core one way, and returns its area and its netlist.
fn map(unit: &Unit, abc9: bool, flags: &str) -> Result<(Area, String), Error> {
    let top = unit.design.module_name();
    let mapper = if abc9 { "-abc9" } else { "" };
    let script = format!(
        "read_verilog design.v; synth_xilinx -family xc7 -flatten -noiopad -noclkbuf {mapper} {flags} -top {top}; \
         tee -o stat.txt stat; splitnets; write_verilog -noattr netlist.v"
    );
    let scratch = Scratch::new()?;
    scratch.write("design.v", &unit.verilog)?;
    let log = YOSYS.run(scratch.path(), ["-q", "-p", &script])?;
    let cells = cell_counts(&scratch.read("stat.txt")?);
    if cells.is_empty() {
        return Err(YOSYS.failure(&format!("{log}no cells were found in its statistics")));
    }
    Ok((Area::of(cells, abc9), scratch.read("netlist.v")?))
}

/// The smaller of the two mappings, and its netlist.
pub(crate) fn synthesize(unit: &Unit, flags: &str) -> Result<(Area, String), Error> {
    let (plain, abc9) = rayon::join(|| map(unit, false, flags), || map(unit, true, flags));
    let (plain, abc9) = (plain?, abc9?);
    Ok(if abc9.0.lut <= plain.0.lut { abc9 } else { plain })
}

/// Runs `synth_xilinx` with and without `-abc9`, and gives the result with the fewer LUTs.
pub fn area(unit: &Unit) -> Result<Area, Error> {
    Ok(synthesize(unit, "")?.0)
}
