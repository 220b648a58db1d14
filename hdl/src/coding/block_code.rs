//! The interface declarations that the downlink's block code encoders share.

use crate::interface::{Interface, Job};
use spacelink_model::config::{TmCode, TmConfig};

/// The profile keys that configure the link's block code, other than the frame length.
pub(crate) fn block_options(config: &TmConfig) -> &'static str {
    match config.code() {
        TmCode::RsConv => "tm.rs tm.interleave tm.basis",
        TmCode::C2 => "tm.code",
        _ => "tm.code tm.rate",
    }
}

/// Adds to `interface` the profile keys, the frame input and the `length_error` output that every core built with
/// `codeblocks` or `codewords` has.
pub(crate) fn taking_frames(interface: Interface, config: &TmConfig) -> Interface {
    let meaning = "A pulse when `tlast` comes early or late. A short frame is padded with zeros, and a long frame \
        is truncated.";
    interface
        .reading(block_options(config))
        .reading("tm.frame-length fpga.width")
        .input("Frames of `frame-length` octets.")
        .alarm("length_error", Job::Status, meaning)
}
