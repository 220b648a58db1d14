//! The commands of the downlink: `spacelink tm …`.

pub mod advice;
pub mod decode;
pub mod encode;
pub mod extraction;
pub mod frame;
pub mod framing;
mod layout_advice;
pub mod packets;
pub mod receiver_core;
