//! The channel codes and the randomizers of both links (CCSDS 231.0-B and 131.0-B).

pub mod bch;
pub mod codeword;
pub mod conv;
pub mod ldpc;
pub(crate) mod llr;
pub mod nonbinary;
pub mod randomizer;
pub mod rs;
pub mod turbo;
