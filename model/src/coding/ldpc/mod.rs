//! The binary LDPC codes: short ones for telecommand, and long ones for telemetry.

pub mod tc;
pub mod tm;
