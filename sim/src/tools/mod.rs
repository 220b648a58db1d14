//! Wrappers for the external tools (Verilator, Yosys, ABC and nextpnr), and the cache of their results.

pub mod cache;
mod netlist;
pub mod programs;
pub(crate) mod solver;
pub mod synth;
pub mod timing;
pub mod verilator;
