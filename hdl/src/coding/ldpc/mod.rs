//! The binary LDPC codes: short ones for telecommand, and long ones for telemetry.

pub(crate) mod tc;
pub(crate) mod tm;
