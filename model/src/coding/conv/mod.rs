//! The convolutional code of constraint length 7, and its decoders (PSS-04-103 section 4).

pub mod depuncturer;
pub mod encoder;
pub mod fixed_point;
pub(crate) mod table;
pub mod viterbi;
