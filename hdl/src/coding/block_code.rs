//! What the encoders of the downlink's block codes declare in common.

use crate::interface::{Interface, Job};
use spacelink_model::config::{TmCode, TmConfig};

/// The options that shape a link's block code, besides the frame's length.
pub(crate) fn block_options(config: &TmConfig) -> &'static str {
    match config.code() {
        TmCode::RsConv => "tm.rs tm.interleave tm.basis",
        TmCode::C2 => "tm.code",
        _ => "tm.code tm.rate",
    }
}

/// Declares what [`codeblocks`] reads and reports.
pub(crate) fn taking_frames(interface: Interface, config: &TmConfig) -> Interface {
    let meaning =
        "A pulse when `tlast` comes early or late. A short frame is padded with zeros, and a long one cut.";
    interface
        .reading(block_options(config))
        .reading("tm.frame-length fpga.width")
        .input("Frames of `frame-length` octets.")
        .alarm("length_error", Job::Status, meaning)
}
