//! Reading and writing whole files, so that no failure destroys one.

pub mod output;
pub mod sources;
pub mod text;
