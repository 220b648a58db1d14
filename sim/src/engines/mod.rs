//! Verilated cores that stand in for the model, for `--engine rtl`.

pub mod coding;
pub mod spacecraft;
