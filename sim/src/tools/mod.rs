//! The outside programs: Verilator, Yosys and nextpnr, and the cache of their results.

pub mod cache;
mod netlist;
pub mod programs;
pub mod synth;
pub mod timing;
pub mod verilator;
