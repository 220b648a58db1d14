//! The modified BCH(63,56) code of the uplink (231.0-B-3 section 3).

pub mod decoder;
pub mod encoder;
