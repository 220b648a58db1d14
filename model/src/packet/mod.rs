//! The packets that frames carry.

pub(crate) mod blocking;
pub mod pulse;
pub mod space;
