//! The communications link transmission unit (CLTU), which carries frames on the uplink (231.0-B-3 section 5).

pub mod annex_f;
mod bch_receiver;
pub mod iteration_budget;
pub(crate) mod layout;
mod ldpc_receiver;
mod ldpc_scanner;
pub(crate) mod receiver;
pub mod start_search;
pub mod transmitter;
