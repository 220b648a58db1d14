//! The whole downlink: frames to channel symbols (PSS-04-103 3.2).

use super::marker_packer::MarkerPacker;
use super::{conv_encoder, randomizer, rs_encoder};
use crate::stream::{Chain, Envelope, Pipe, Skid, Splitter};
use crate::{Design, Error};
use spacelink_model::config::{Profile, Rs};
use spacelink_model::tm::ASM;

/// Frames in, coded CADUs out.
pub fn tm_transmitter(profile: &Profile) -> Result<Design, Error> {
    let (config, width) = (&profile.tm, profile.fpga.width());
    let inner = conv_encoder::input_width(config, width)?;
    let title = "tm_transmitter: Turns telemetry frames into channel symbols.";
    let chain = rs_encoder::codeblocks(Chain::new(title, width.max(8), width), config, width)?
        .maybe("codeblock", (width <= 8 || config.rs() == Rs::Off).then(|| Skid::new(width)))
        .then("held", Pipe::new(width))
        .maybe("halve", Splitter::between(width, inner))
        .maybe("randomizer", randomizer::stage(config.randomizer(), inner))
        .maybe("random", (width > 8).then(|| Skid::new(inner)))
        .maybe("randomized", (width > 8).then(|| Pipe::new(inner)));
    let chain = match inner {
        64 => chain.then("marker", MarkerPacker::default()),
        _ => chain.then("marker", Envelope::new(inner, &ASM, &[])),
    };
    let chain = conv_encoder::symbols(
        chain.then("marked", Skid::new(inner)).then("cadu", Pipe::new(inner)),
        config,
        width,
    )?
    .into_port();
    let keys = [
        "tm.rs",
        "tm.interleave",
        "tm.frame-length",
        "tm.basis",
        "tm.randomizer",
        "tm.conv",
        "tm.convention",
        "tm.nrz",
        "fpga.width",
    ];
    Ok(Design::new("tm_transmitter", &chain, profile, &keys))
}
