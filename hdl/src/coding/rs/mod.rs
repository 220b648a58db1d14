//! The Reed-Solomon decoder, and the three architectures of the encoder: one bit, one octet or several octets per
//! cycle.

pub mod decoder;
pub mod encoder;
mod field;
mod octet_divider;
mod octet_encoder;
mod serial_divider;
mod serial_encoder;
mod wide_encoder;

pub(super) use octet_encoder::OctetEncoder;
pub(super) use serial_encoder::SerialEncoder;
pub(super) use wide_encoder::WideEncoder;

use super::frame_length::FrameLength;
use spacelink_model::config::TmConfig;

/// The stage before the dividers, which fixes the frame length and inserts placeholders for the check symbols. A beat
/// has `lanes` octets.
fn frames(config: &TmConfig, lanes: usize) -> FrameLength {
    let check_symbols = config.rs().check_symbols() * config.interleave();
    FrameLength::new(8 * lanes, config.frame_length() / lanes, check_symbols / lanes)
}
