//! Telecommand: CCSDS 231.0-B coding and synchronization.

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
#[doc(hidden)]
pub mod ldpc;
mod plop;
#[doc(hidden)]
pub mod randomizer;
mod receiver;
mod transmitter;

pub use cltu::{Cltu, End, FILL, start_sequence, tail_sequence};
pub use plop::Pass;
pub use receiver::Receiver;
pub use transmitter::encode;
#[doc(hidden)]
pub use transmitter::cltu as staged_cltu;
