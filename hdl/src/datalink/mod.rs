//! The data link layer: transfer frames, COP-1 and segmentation.

mod cop1;
mod segment;
pub(crate) mod tc;
pub(crate) mod tm;
