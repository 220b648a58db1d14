//! The formats in which frames and channel symbols are stored.

mod bits;
pub mod format;
pub mod frames;
pub mod framing;
pub(crate) mod hex;
pub mod input;
pub mod records;
pub(crate) mod samples;
pub mod sink;
pub mod symbols;
pub mod unwrapping;
pub(crate) mod wav;
