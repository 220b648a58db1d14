//! Verilated cores that stand in for the model, for `--engine rtl`, and a ground station that commands them.

pub mod coding;
pub mod spacecraft;
pub mod station;
pub mod telemetry;
