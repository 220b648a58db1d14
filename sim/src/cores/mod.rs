//! The cases, the expected results and the proofs of each core.

pub(crate) mod bch_decoder;
pub(crate) mod bch_encoder;
pub(crate) mod btg_randomizer;
pub(crate) mod cltu_search;
pub(crate) mod codeword_encoders;
pub(crate) mod common;
pub(crate) mod conv_encoder;
pub(crate) mod ldpc_decoder;
pub(crate) mod ldpc_encoder;
pub(crate) mod rs_encoder;
pub(crate) mod tc_decoder;
pub(crate) mod tc_receiver;
pub(crate) mod tc_transmitter;
pub(crate) mod tm_framer;
pub(crate) mod tm_randomizer;
pub(crate) mod tm_transmitter;
pub mod tmtc;
