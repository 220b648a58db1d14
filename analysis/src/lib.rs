//! The error rates of a link: computed exactly, or measured by simulating the model's transmitters and receivers.
//!
//! This crate serves the `spacelink` command. **Any release may change its interface.**

pub mod construction;
pub mod exact;
pub mod simulation;
