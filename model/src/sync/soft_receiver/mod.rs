//! The software receiver of the downlink. It takes soft symbols, finds their phase and polarity, and decodes the frames.
//!
//! The standards leave the receiver to the implementer, so this folder holds heuristics and no requirements.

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
