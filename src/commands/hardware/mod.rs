//! The commands that emit, check, measure and package the cores.

pub mod assurance;
mod assurance_report;
pub mod build;
pub mod cosim;
pub mod hdl;
mod package;
pub mod prove;
pub mod synth;
mod units;
pub mod upset;
pub mod vectors;
