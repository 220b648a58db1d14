//! The commands of the uplink: `spacelink tc …`.

pub mod decode;
mod delivery;
pub mod encode;
pub mod frame;
pub mod pulse;
pub mod warnings;
