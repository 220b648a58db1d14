//! Helpers that the test cases of several cores share.

pub(crate) mod channel;
pub(crate) mod downlink;
pub(crate) mod downlink_recovery;
pub(crate) mod ground;
pub mod symbol_pairs;
pub(crate) mod uplink;
pub(crate) mod uplink_recovery;
