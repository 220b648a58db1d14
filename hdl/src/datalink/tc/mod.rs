//! The transfer sublayer at the receiving end (ECSS-E-50-04 clauses 5 to 7).

mod channel_buffer;
mod checker;
pub(crate) mod decoder;
pub(crate) mod frame_buffer;
pub(crate) mod layout;
pub(crate) mod ports;
pub(crate) mod verdict;
