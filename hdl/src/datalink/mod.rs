//! The data link layer: transfer frames, COP-1 and segmentation.

mod cop1;
pub(crate) mod cross_strap;
mod segment;
pub(crate) mod tc;
pub(crate) mod tm;
