//! Telemetry: ESA PSS-04-103 channel coding, with the later options and codes of CCSDS 131.0-B.

mod belief;
pub(crate) mod bit_source;
#[doc(hidden)]
pub mod codeword;
mod codeword_reader;
mod codeword_synchronizer;
#[doc(hidden)]
pub mod conv_encoder;
mod conv_table;
mod examiner;
#[doc(hidden)]
pub mod field;
mod frame;
mod gain;
mod lane;
#[doc(hidden)]
pub mod ldpc;
mod marker;
#[doc(hidden)]
pub mod modulator;
mod polarity;
mod proof;
#[doc(hidden)]
pub mod randomizer;
mod receiver;
#[doc(hidden)]
pub mod recording;
mod rivals;
#[doc(hidden)]
pub mod rs_decoder;
#[doc(hidden)]
pub mod rs_encoder;
pub(crate) mod rs_errors;
mod rs_table;
mod second_pass;
mod soft_marker;
mod soft_output;
mod synchronizer;
mod tape;
#[doc(hidden)]
pub mod transfer;
mod transmitter;
#[doc(hidden)]
pub mod turbo;
#[doc(hidden)]
pub mod viterbi;

#[doc(hidden)]
pub use frame::has_fecf;
pub use frame::{Frame, Status};
pub use receiver::Receiver;
pub use transfer::{Extracted, Framer, PacketReader, Unreadable};
pub use transmitter::Transmitter;
#[doc(hidden)]
pub use transmitter::stages;

/// The attached sync marker (PSS-04-103 5.3.3).
pub const ASM: [u8; 4] = [0x1A, 0xCF, 0xFC, 0x1D];
