//! The synthesized 7-series netlist, in a form that the checks can run.

use super::programs::{Scratch, YOSYS};
use super::synth;
use crate::{Error, Unit};

/// Yosys's simulation models of the Xilinx cells. Yosys itself copies the file, which may be inside its sandbox.
fn cell_models() -> Result<String, Error> {
    let scratch = Scratch::new()?;
    YOSYS.run(scratch.path(), ["-q", "-p", "write_file cells.v +/xilinx/cells_sim.v"])?;
    scratch.read("cells.v")
}

impl Unit {
    /// Replaces the core's Verilog with the netlist that [`synth::area`] measures, so that the checks run on the
    /// netlist.
    pub fn synthesized(self) -> Result<Self, Error> {
        let (_, netlist) = synth::synthesize(&self, synth::Family::Xc7)?;
        // The block RAMs have no initial contents, so block_ram.v has no INIT_xx or INITP_xx parameters. Remove them.
        let is_contents = |line: &&str| {
            let name = line.trim_start().split('(').next().unwrap_or_default();
            name.starts_with(".INITP_") || (name.starts_with(".INIT_") && name.len() == ".INIT_00".len())
        };
        let lines: Vec<&str> = netlist.lines().filter(|line| !is_contents(line)).collect();
        let netlist = lines.join("\n").replace("  RAMB18E1 #(", "  spacelink_block_ram #(");
        let netlist = netlist.replace("  RAMB36E1 #(", "  spacelink_block_ram #(.SIZE(2),");
        Ok(self.with_verilog([netlist, cell_models()?, include_str!("block_ram.v").into()].join("\n")))
    }
}
