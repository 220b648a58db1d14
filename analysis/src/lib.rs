//! What a link loses: worked out exactly, or measured through the model's transmitters and receivers.
//!
//! This crate serves the `spacelink` command. **Any release may change its interface.**

pub mod construction;
pub mod exact;
pub mod simulation;
