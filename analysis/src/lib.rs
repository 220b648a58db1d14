//! What a link loses: worked out exactly, or measured through the model's transmitters and receivers.
//!
//! The modules serve Spacelink's own command, and may change.

#[doc(hidden)]
pub mod construction;
#[doc(hidden)]
pub mod exact;
#[doc(hidden)]
pub mod simulation;
