//! The commands that calculate or measure a link's error rates.

pub mod analyze;
mod cltu_size;
pub mod simulate;
