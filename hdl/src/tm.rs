//! The downlink's cores.

pub use crate::coding::codeword::{tm_ldpc_encoder, turbo_encoder};
pub use crate::coding::conv::encoder::conv_encoder;
pub use crate::coding::conv::viterbi::viterbi_decoder;
pub use crate::coding::randomizer::tm::tm_randomizer;
pub use crate::coding::rs::decoder::rs_decoder;
pub use crate::coding::rs::encoder::rs_encoder;
pub use crate::datalink::tm::framer::tm_framer;
pub use crate::sync::cadu::transmitter::tm_transmitter;
pub use crate::sync::fixed_receiver::tm_receiver;
