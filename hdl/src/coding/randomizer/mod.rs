//! The pseudo-randomizers of both links.

pub(crate) mod tc;
pub(crate) mod tm;
