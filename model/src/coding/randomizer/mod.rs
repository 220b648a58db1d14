//! The pseudo-randomizers of both links.

pub mod sequence;
pub mod tc;
pub mod tm;
