//! The packets that frames carry.

pub mod blocking;
pub mod pulse;
pub mod space;
