//! A bit-exact model of the CCSDS and ECSS space link: [`tc`] is the uplink, [`tm`] the downlink, and [`codec`]
//! has their codes one by one. [`security`] authenticates and encrypts the frames of both.
//!
//! ```
//! use spacelink_model::config::{Mode, Plop, TcConfig};
//! use spacelink_model::tc;
//!
//! let config = TcConfig::builder().mode(Mode::Sec).plop(Plop::Two).build()?;
//! let frame = [0x30, 0x1B, 0x00, 0x07, 0x00, 0x00, 0x4C, 0xA9];
//! let mut cltu = tc::encode(&config, &frame)?;
//! cltu[5] ^= 0x10; // a channel error
//!
//! let (mut receiver, mut received) = (tc::Receiver::new(&config), Vec::new());
//! tc::Pass::new(&config).send(&cltu).for_each(|symbols| receiver.push_symbols(&symbols, &mut received));
//! receiver.finish(&mut received);
//! assert_eq!(received[0].data[..8], frame);
//! assert_eq!(received[0].corrected, 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The first symbol of an octet is its most significant bit, and a soft symbol is positive for 1.
//! Without the default `std` feature the crate is `no_std` and needs only `alloc`.
//! The module [`internal`] serves the other Spacelink crates, and any release may change it.

#![no_std]

extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

pub mod codec;
mod coding;
pub mod config;
mod datalink;
mod error;
pub mod internal;
mod packet;
pub mod security;
mod simd;
mod soft;
mod sync;
pub mod tc;
pub mod tm;

pub use error::EncodeError;

/// Channel symbols in the order of transmission.
pub type Symbols = bitvec::vec::BitVec<u8, bitvec::order::Msb0>;

#[cfg(doctest)]
#[doc = include_str!("../../docs/rust.md")]
struct Manual;
