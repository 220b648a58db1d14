//! Telecommand: CCSDS 231.0-B coding and synchronization, and the ECSS-E-50-04 layers above.

#[doc(hidden)]
pub mod annex_f;
#[doc(hidden)]
pub mod bch_decoder;
#[doc(hidden)]
pub mod bch_encoder;
mod bch_receiver;
mod cltu;
#[doc(hidden)]
pub mod cltu_search;
pub mod cop;
mod decoder;
#[doc(hidden)]
pub mod frame;
pub mod gf256;
#[doc(hidden)]
pub mod ldpc;
#[doc(hidden)]
pub mod nonbinary;
mod plop;
#[doc(hidden)]
pub mod pulse;
#[doc(hidden)]
pub mod randomizer;
mod receiver;
pub mod segment;
mod transmitter;

pub use cltu::{Cltu, End, FILL, start_sequence, tail_sequence};
pub use decoder::{Decoder, Reception};
pub use frame::{Discard, Frame, FrameType, frames};
pub use plop::Pass;
pub use receiver::Receiver;
#[doc(hidden)]
pub use transmitter::cltu as staged_cltu;
pub use transmitter::encode;
