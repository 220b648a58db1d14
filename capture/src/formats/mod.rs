//! The formats in which frames and channel symbols are stored.

mod bits;
pub mod format;
pub mod frames;
pub mod framing;
mod hex;
pub mod input;
mod samples;
pub mod sink;
pub mod symbols;
mod wav;
