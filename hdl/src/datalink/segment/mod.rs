//! The receiving end of the segmentation sublayer (ECSS-E-50-04 clause 5).

mod hole_guard;
mod pac;
pub(crate) mod segment_check;
