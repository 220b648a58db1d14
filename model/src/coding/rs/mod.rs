//! The Reed-Solomon codes of the downlink (PSS-04-103 section 5).

#[cfg(target_arch = "x86_64")]
mod avx2;
#[cfg(target_arch = "x86_64")]
mod avx512;
pub mod decoder;
pub mod encoder;
pub(crate) mod errors;
pub mod field;
pub(crate) mod table;
