//! The test harness: applies a test case to a Verilated core, and checks the output.

pub mod bench;
pub(crate) mod bench_config;
pub mod case;
pub(crate) mod claim;
pub mod dut;
pub mod keys;
pub mod player;
pub mod random;
pub(crate) mod recovery;
pub mod rig;
pub(crate) mod scoreboard;
pub mod script;
pub mod unit;
