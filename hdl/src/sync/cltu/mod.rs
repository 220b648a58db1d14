//! The communications link transmission unit (CLTU), which carries frames on the uplink (231.0-B-3 section 5).

pub(crate) mod bch_receiver;
pub(crate) mod delivery;
pub(crate) mod filler;
pub(crate) mod ldpc_receiver;
mod octet_queue;
pub(crate) mod receiver;
pub mod start_search;
pub(crate) mod status;
pub(crate) mod transmitter;
