//! The ciphers of link security (CCSDS 355.0-B-2) as cores of their own.
//!
//! `tc_decoder`, `tm_framer` and `tmtc` contain the same blocks when their link is secured.

mod aes;
mod cipher;
mod cmac;
pub(crate) mod downlink;
mod gcm;
mod ghash;
mod packets;
pub(crate) mod uplink;

pub(crate) use packets::LONGEST_TEXT;
pub use packets::{aes_cmac, aes_gcm};
