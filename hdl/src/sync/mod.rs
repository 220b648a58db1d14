//! The synchronization sublayers, which mark where a frame begins in a stream of channel symbols.

pub(crate) mod cadu;
pub(crate) mod cltu;
pub(crate) mod fixed_receiver;
pub(crate) mod plop;
