//! Stand-alone encoders and decoders for each code, without start sequences, sync markers or frames.
//!
//! | Codec | Link | Decodes from | Allocates |
//! |---|---|---|---|
//! | [`Bch`] | Up | Octets | No |
//! | [`ShortLdpc`] | Up | Soft symbols, nominally ±32 | Yes |
//! | [`ReedSolomon`] | Down | Octets, with or without erasures | No |
//! | [`Convolutional`], with its Viterbi decoder | Down | Soft symbols of any amplitude | Yes |
//! | [`LdpcOrTurbo`] | Down | Soft symbols of any amplitude | Yes |
//! | [`randomize_tc`], [`randomize_tm`] | | | No |
//!
//! The crate always links `alloc`, so a bare-metal program must declare a global allocator. If the program calls
//! only functions that do not allocate, an allocator that always fails is enough.

mod bch;
mod convolutional;
mod ldpc_or_turbo;
mod reed_solomon;
mod short_ldpc;

pub use crate::coding::randomizer::tc::apply as randomize_tc;
pub use crate::coding::randomizer::tm::apply as randomize_tm;
pub use bch::Bch;
pub use convolutional::Convolutional;
pub use ldpc_or_turbo::LdpcOrTurbo;
pub use reed_solomon::ReedSolomon;
pub use short_ldpc::ShortLdpc;

/// Why encoding or decoding failed. After an error, a buffer that was to be changed in place is unchanged.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input does not have the code's length.
    #[error("the input has {length} {unit}, but the code takes {expected}")]
    #[non_exhaustive]
    Length {
        /// The length given.
        length: usize,
        /// The length that the code takes. If the code takes several lengths, this is one near the length given.
        expected: usize,
        /// `octets` or `symbols`.
        unit: &'static str,
    },
    /// An erasure's index is beyond the end of the codeblock.
    #[error("the erased octet {0} is outside the codeblock")]
    Erasure(usize),
    /// The word has more errors than the decoder can correct.
    #[error("the word is beyond correction")]
    Uncorrectable,
}

impl Error {
    fn check_length(length: usize, expected: usize, unit: &'static str) -> Result<(), Self> {
        if length == expected { Ok(()) } else { Err(Self::Length { length, expected, unit }) }
    }
}
