//! The encoders, decoders and randomizers of both links (CCSDS 231.0-B and 131.0-B).

pub(crate) mod bch;
pub(crate) mod block_code;
pub(crate) mod codeword;
pub(crate) mod conv;
mod frame_length;
pub(crate) mod ldpc;
pub(crate) mod randomizer;
pub(crate) mod rs;
pub(crate) mod turbo;
