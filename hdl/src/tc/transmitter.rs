//! The sending end of the uplink: frames to CLTUs (231.0-B-3 2.3.1).

use super::bch_encoder::BchParity;
use super::filler::Filler;
use crate::stream::{Chain, Envelope, LinearStage, Pipe, Skid};
use crate::{Design, Error};
use spacelink_model::config::{Fill, Profile};
use spacelink_model::tc::randomizer::BTG;
use spacelink_model::tc::{start_sequence, tail_sequence};

/// Frames in, CLTUs out.
pub fn tc_transmitter(profile: &Profile) -> Result<Design, Error> {
    let (config, width) = (&profile.tc, super::width(profile)?);
    let information = config.information_length();
    let randomizer = |fill| (config.randomizer() && config.fill() == fill).then(|| LinearStage::randomizer(width, BTG));
    let chain = Chain::from_port("tc_transmitter: Turns each packet of frames into a CLTU.", width, width)
        .maybe("randomizer", randomizer(Fill::Plain))
        .then("filler", Filler::new(width, information))
        .maybe("randomizer", randomizer(Fill::Randomized))
        .then("filled", Pipe::new(width))
        .then("parity", BchParity::new(width, information))
        .then("skid", Skid::new(width))
        .then("envelope", Envelope::new(width, start_sequence(config), tail_sequence(config)))
        .into_port();
    let keys = ["tc.code", "tc.randomizer", "tc.fill", "tc.tail", "tc.codeword-bits", "fpga.width"];
    Ok(Design::new("tc_transmitter", &chain, profile, &keys))
}
