//! A bit-exact model of the CCSDS and ECSS space link: [`tc`] is the uplink, [`tm`] the downlink.
//!
//! ```
//! use spacelink_model::{config::TcConfig, tc};
//!
//! let config = TcConfig::from_pairs([("mode", "sec"), ("randomizer", "on")])?;
//! let frame = [0x30, 0x1B, 0x00, 0x07, 0x00, 0x00, 0x4C, 0xA9];
//! let mut cltu = tc::encode(&config, &frame)?;
//! cltu[5] ^= 0x10; // a channel error
//!
//! let mut received = Vec::new();
//! tc::Receiver::new(&config).push_octets(&cltu, &mut received);
//! assert_eq!(received[0].data[..8], frame);
//! assert_eq!(received[0].corrected, 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The first symbol of an octet is its most significant bit, and a soft symbol is positive for 1.
//! Without the default `std` feature the crate is `no_std` and needs only `alloc`.
//! Items hidden from this documentation serve the other Spacelink crates and may change.

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

pub mod config;
mod error;
#[doc(hidden)]
pub mod sequence;
#[doc(hidden)]
pub mod simd;
#[doc(hidden)]
pub mod soft;
pub mod tc;
pub mod tm;

pub use error::EncodeError;

/// Channel symbols in the order of transmission.
pub type Symbols = bitvec::vec::BitVec<u8, bitvec::order::Msb0>;
