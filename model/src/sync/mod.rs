//! The synchronization sublayers, which mark where a frame begins in a stream of channel symbols.

pub mod cadu;
pub mod cltu;
pub mod fixed_receiver;
pub(crate) mod plop;
pub mod soft_receiver;
