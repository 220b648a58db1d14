//! Telecommand transfer frames, and the decoder that accepts them (ECSS-E-50-04 clause 6).

pub(crate) mod decoder;
pub mod frame;
