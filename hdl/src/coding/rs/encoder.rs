//! The Reed-Solomon encoder (PSS-04-103 section 5).

use super::{OctetEncoder, SerialEncoder, WideEncoder};
use crate::coding::block_code::taking_frames;
use crate::coding::codeword::codewords;
use crate::coding::frame_length::FrameLength;
use crate::interface::Interface;
use crate::parts::stream::{Chain, LinearStage, Splitter};
use crate::{Design, Error};
use spacelink_model::config::{ConfigError, Profile, Rs, TmConfig};
use spacelink_model::internal::methods::*;

/// Builds the `rs_encoder` core, which encodes each frame as a Reed-Solomon codeblock.
pub fn rs_encoder(profile: &Profile) -> Result<Design, Error> {
    let (config, width) = (&profile.tm, profile.fpga.width());
    ConfigError::require(config.rs() != Rs::Off, "rs", Rs::Off, "223, 239 for rs_encoder")?;
    let purpose = "Appends interleaved Reed-Solomon check symbols to each frame.";
    let interface = taking_frames(Interface::new("rs_encoder", purpose, "ESA PSS-04-103 section 5"), config)
        .output("Codeblocks.");
    let chain = codeblocks(Chain::new(width.max(8), width), config, width)?
        .maybe("to_lanes", LinearStage::lane_swap(width));
    Design::new(interface, &chain, profile)
}

/// Appends to `chain` the stages that turn input frames into codeblocks, with `width` bits per output beat.
pub(crate) fn codeblocks(chain: Chain, config: &TmConfig, width: usize) -> Result<Chain, Error> {
    let lanes = width.div_ceil(8);
    let (depth, length) = (config.interleave(), config.frame_length());
    let chain = chain.maybe("from_lanes", LinearStage::lane_swap(width));
    Ok(if config.has_codewords() {
        codewords(chain, config, width)
    } else if config.rs() == Rs::Off {
        let allowed = format!("a multiple of {lanes} at width {width}");
        ConfigError::require(length.is_multiple_of(lanes), "frame-length", length, allowed)?;
        let frames = FrameLength::new(8 * lanes, length / lanes, 0);
        let chain = chain.then("frames", frames).with_status("length_error");
        chain.maybe("to_bits", Splitter::between(8 * lanes, width))
    } else {
        let allowed = format!(
            "{} at width {width}, where each octet lane encodes whole codewords",
            if lanes == 4 { "4, 8" } else { "8" }
        );
        ConfigError::require(depth.is_multiple_of(lanes), "interleave", depth, allowed)?;
        let chain = match width {
            1 => chain.then("rs", SerialEncoder::new(config)),
            8 => chain.then("rs", OctetEncoder::new(config)),
            _ => chain.then("rs", WideEncoder::new(config, lanes)),
        };
        chain.with_status("length_error")
    })
}
