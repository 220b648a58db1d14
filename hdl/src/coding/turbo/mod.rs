//! The turbo encoder (CCSDS 131.0-B-5 section 6).

mod encoder;
mod frame_store;
mod permutation;

pub(crate) use encoder::TurboEncoder;
