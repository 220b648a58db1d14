//! The data link layer: transfer frames, their error control, COP-1 and segmentation.

mod clcw;
pub mod cop1;
pub mod cross_strap;
pub mod fecf;
pub mod segment;
pub mod tc;
pub mod tm;
