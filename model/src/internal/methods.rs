//! Further methods of the public types. `use spacelink_model::internal::methods::*` brings them all into scope.

use crate::EncodeError;
use crate::coding::nonbinary::{Design, gf256};
use crate::config::key::Topic;
use crate::config::{ConfigError, Key, Profile, Rate, Setting, SyncMarker, TcConfig, TmCode, TmConfig};
use crate::sync::soft_receiver::bit_source::StreamState;
use crate::sync::soft_receiver::phase_hypothesis::PhaseHypothesis;
use crate::tc::cop::{Accepted, Clcw};
use crate::tc::{self, Cltu, Discard, Reception};
use crate::tm;
use alloc::string::ToString;
use alloc::vec::Vec;

/// Declares a trait, each of whose methods calls the crate's own method of the same name.
macro_rules! expose {
    ($($trait:ident for $type:ty {
        $(#[$doc:meta] fn $name:ident($($argument:ident: $of:ty),*) -> $result:ty;)*
    })*) => {$(
        #[doc = concat!("Further methods of [`", stringify!($type), "`].")]
        pub trait $trait: Sized {
            $(#[$doc] fn $name($($argument: $of),*) -> $result;)*
        }

        impl $trait for $type {
            $(fn $name($($argument: $of),*) -> $result {
                <$type>::$name($($argument),*)
            })*
        }
    )*};
}

expose! {
    KeyMethods for Key {
        /// The group of options to which the key belongs.
        fn topic(self: &Self) -> Topic;
    }
    ProfileMethods for Profile {
        /// Whether an option was never set and takes its value from other options.
        fn derives(self: &Self, setting: &Setting) -> bool;
    }
    ConfigErrorMethods for ConfigError {
        /// Returns `Ok` if `holds` is true, and otherwise a `BadValue` error for `key`.
        fn require(holds: bool, key: &'static str, value: impl ToString, allowed: impl ToString) -> Result<(), Self>;
    }
    TcConfigMethods for TcConfig {
        /// The valid MAPs that carry data.
        fn data_maps(self: &Self) -> Vec<u8>;
    }
    TmCodeMethods for TmCode {
        /// The lengths in octets that a frame may have with an LDPC or turbo code.
        fn frame_lengths(self: Self) -> &'static [usize];
        /// The code rates that the option `rate` can choose for this code.
        fn rates(self: Self) -> &'static [Rate];
    }
    TmConfigMethods for TmConfig {
        /// Whether each frame becomes one LDPC or turbo codeword.
        fn has_codewords(self: &Self) -> bool;
        /// Whether the link has no block code at all.
        fn is_unprotected(self: &Self) -> bool;
        /// Whether the link's decoder can tell when a word has too many errors to correct.
        fn detects_errors(self: &Self) -> bool;
        /// This link with each LDPC and turbo code in turn.
        fn with_each_code(self: &Self) -> Vec<Self>;
        /// This link with another code.
        fn with_code(self: &Self, code: TmCode) -> Self;
        /// The sync marker that the standard gives for the link's code.
        fn own_marker(self: &Self) -> SyncMarker;
    }
    EncodeErrorMethods for EncodeError {
        /// Refuses a telemetry frame of the wrong length.
        fn check_tm_length(config: &TmConfig, frame: &[u8]) -> Result<(), Self>;
        /// Refuses data that no CLTU of this link can carry.
        fn check_tc_length(config: &TcConfig, frames: &[u8]) -> Result<(), Self>;
    }
    CltuMethods for Cltu {
        /// A CLTU whose start sequence has just been found.
        fn opened(position: u64, inverted: bool) -> Self;
    }
    ReceiverMethods for tc::Receiver {
        /// Whether the receiver is inside a CLTU.
        fn is_decoding(self: &Self) -> bool;
    }
    TmReceiverMethods for tm::Receiver {
        /// Creates a receiver that tries only the given hypotheses about the phase of the symbols.
        fn with_hypotheses(config: &TmConfig, hypotheses: Vec<PhaseHypothesis>) -> Self;
        /// Decodes all buffered symbols, for a stream that has paused or ended. Push no symbols after this call.
        fn stop(self: &mut Self, state: StreamState, out: &mut Vec<tm::Frame>) -> ();
    }
    TmFrameMethods for tm::Frame {
        /// A frame whose sync marker has been found, and which has not been decoded yet.
        fn found(position: u64, inverted: bool) -> Self;
        /// The hypothesis about the phase of the symbols under which the frame was found.
        fn hypothesis(self: &Self) -> PhaseHypothesis;
        /// Whether the channel decoders accepted the frame, even if its FECF is wrong.
        fn decodes(self: &Self) -> bool;
    }
    DecoderMethods for tc::Decoder {
        /// Accepts or discards one candidate frame. `has_buffer` says whether a buffer is free for its FDU.
        fn decide(self: &mut Self, frame: Result<tc::Frame, Discard>, has_buffer: bool) -> Reception;
    }
    ReceptionMethods for Reception {
        /// Describes the outcome of one frame.
        fn new(result: Result<Accepted, Discard>, vcid: Option<u8>, clcw: Clcw) -> Self;
    }
}

/// The parity-check matrix of a GF(256) code.
pub const fn design_of(code: gf256::Code) -> Design<'static> {
    code.design()
}
