//! The complete downlink transmitter, which turns frames into channel symbols (PSS-04-103 3.2).

use super::marker_packer::MarkerPacker;
use super::marker_shifter::MarkerShifter;
use crate::coding::{block_code, codeword, conv, randomizer, rs};
use crate::interface::Interface;
use crate::parts::stream::{Chain, Envelope, Joiner, Pipe, Skid, Splitter};
use crate::{Design, Error};
use spacelink_model::config::{Profile, Rs};
use spacelink_model::internal::methods::*;

/// Builds the `tm_transmitter` core, which takes frames and outputs coded CADUs.
pub fn tm_transmitter(profile: &Profile) -> Result<Design, Error> {
    let (config, port) = (&profile.tm, profile.fpga.width());
    let width = if config.has_codewords() { codeword::inner_width(config, port)? } else { port };
    let inner = conv::encoder::input_width(config, width)?;
    let chain = rs::encoder::codeblocks(Chain::new(port.max(8), port), config, width)?
        .maybe("codeblock", (width <= 8 || config.rs() == Rs::Off).then(|| Skid::new(width)))
        .then("held", Pipe::new(width))
        .maybe("halve", Splitter::between(width, inner))
        .maybe("randomizer", randomizer::tm::stage(config.randomizer(), inner))
        .maybe("random", (width > 8).then(|| Skid::new(inner)))
        .maybe("randomized", (width > 8).then(|| Pipe::new(inner)));
    let marker = config.marker();
    let chain = match (inner, marker.octets()) {
        (_, octets) if (8 * octets.len()).is_multiple_of(inner) => {
            chain.then("marker", Envelope::marker(inner, octets))
        }
        (64, &[a, b, c, d]) => chain.then("marker", MarkerPacker::new([a, b, c, d])),
        (_, octets) => chain.then("marker", MarkerShifter::new(inner, octets)),
    };
    let chain = conv::encoder::symbols(
        chain.then("marked", Skid::new(inner)).then("cadu", Pipe::new(inner)),
        config,
        width,
    )?
    .maybe("to_octets", (width < port).then(|| Joiner::new(config.cadu_bits().is_multiple_of(8))))
    .into_port();
    let (purpose, clauses, inner_options) = match config.has_codewords() {
        false => (
            "Turns telemetry frames into channel symbols: Reed-Solomon, randomizer, marker and inner code.",
            "ESA PSS-04-103 sections 3 to 6",
            "tm.conv tm.convention tm.nrz",
        ),
        true => (
            "Turns telemetry frames into channel symbols: LDPC or turbo code, randomizer and marker.",
            "CCSDS 131.0-B-5 sections 6, 7, 9 and 10",
            "",
        ),
    };
    let interface = block_code::taking_frames(Interface::new("tm_transmitter", purpose, clauses), config)
        .reading("tm.randomizer")
        .reading(inner_options)
        // The `marker` option is listed in the core's header and vector files only if it is not the standard's
        // marker.
        .reading(if marker == config.own_marker() { "" } else { "tm.marker" })
        .output("Coded CADUs, with no padding. `tlast` marks the beat with a CADU's last symbol.");
    Design::new(interface, &chain, profile)
}
