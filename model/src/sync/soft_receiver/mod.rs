//! The software receiver of the downlink. It takes soft symbols, finds their phase and polarity, and decodes the
//! frames.
//!
//! The standards leave the receiver to the implementer, so this folder holds heuristics and no requirements.
//!
//! Three terms are used throughout:
//!
//! - A *phase hypothesis* is one guess of how the demodulator has grouped, ordered and signed the symbols.
//! - A *slot* is a bit position in the bit stream that is decoded under one phase hypothesis.
//! - A confidence of `n` *bits* means that random data would match as well once in 2^n tries.

pub mod bit_source;
pub mod codeword_reader;
mod codeword_synchronizer;
pub mod confidence;
mod false_lock_check;
pub(crate) mod frame;
mod frame_validator;
pub mod gain;
pub mod marker;
pub mod phase_hypothesis;
mod polarity;
pub(crate) mod receiver;
mod second_pass;
pub mod soft_marker;
pub mod soft_output;
pub mod symbol_history;
mod synchronizer;
