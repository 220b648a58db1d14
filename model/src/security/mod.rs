//! Link security: the Space Data Link Security protocol (SDLS) of CCSDS 355.0-B-2, with AES-256 CMAC and GCM.
//!
//! A security [`Association`] is a key and the rules for its use. A [`Sender`] adds a count to it, which rises with
//! each frame, and a [`Receiver`] refuses any count that does not rise.
//!
//! ```
//! use spacelink_model::config::TcConfig;
//! use spacelink_model::security::{Algorithm, Association, Key, Receiver, Sender};
//! use spacelink_model::tc::{Decoder, Discard, Frame, FrameType, cop::Accepted};
//!
//! let config = TcConfig::from_pairs([("security", "cmac")])?;
//! let association = Association::new(1, Algorithm::Cmac, Key::new(&[0x5A; 32])?)?;
//! let field = Sender::new(association.clone(), 1).secure_fdu(&config, 0, b"on")?;
//! let frame = Frame::new(FrameType::Bd, 0, 0, field).to_octets(&config)?;
//!
//! let mut decoder = Decoder::new(&config);
//! decoder.set_association(Receiver::new(association, 1, None))?;
//! assert_eq!(decoder.receive(&frame)[0].result, Ok(Accepted::Fdu(b"on".to_vec())));
//! assert_eq!(decoder.receive(&frame)[0].result, Err(Discard::Replay));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod association;
pub(crate) mod cipher;
mod counting;
pub(crate) mod downlink;
mod error;
mod report;
pub(crate) mod uplink;

pub use association::{Algorithm, Association, Fields, Kind, Verified};
pub use cipher::Key;
pub use counting::{Receiver, Sender};
pub use error::{Refusal, SecurityError};
pub use report::Report;
