//! The convolutional code of constraint length 7 (PSS-04-103 section 4).

pub mod encoder;
mod puncturer;
pub mod viterbi;
