//! The downlink's cores.

mod codeword_encoder;
pub mod conv_encoder;
mod frame_length;
pub(crate) mod framer;
mod ldpc;
mod marker_packer;
mod marker_shifter;
mod packet_channel;
mod puncturer;
pub(crate) mod randomizer;
mod rs;
pub mod rs_encoder;
mod transmitter;
pub(crate) mod turbo;

pub use codeword_encoder::{tm_ldpc_encoder, turbo_encoder};
pub use conv_encoder::conv_encoder;
#[doc(hidden)]
pub use framer::PACKET_ERRORS;
pub use framer::tm_framer;
pub use randomizer::tm_randomizer;
pub use rs_encoder::rs_encoder;
pub use transmitter::tm_transmitter;
