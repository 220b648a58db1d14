//! The uplink transmitter, which turns frames into CLTUs (231.0-B-3 2.3.1).

use super::filler::Filler;
use crate::coding::bch::encoder::BchParity;
use crate::coding::ldpc::tc::encoder::LdpcParity;
use crate::interface::Interface;
use crate::parts::stream::{Chain, Envelope, Pipe, Skid};
use crate::{Design, Error};
use spacelink_model::config::{Fill, LdpcIssue, Profile};
use spacelink_model::internal::coding::ldpc::tc::Ldpc;
use spacelink_model::tc::{start_sequence, tail_sequence};

/// The data that the randomizer is applied to, which sets its position in the pipeline: the frames alone, the
/// frames with their fill, or whole codewords.
#[derive(PartialEq)]
enum Randomized {
    Frames,
    Filled,
    Codewords,
}

/// Builds the `tc_transmitter` core, which takes frames and outputs CLTUs.
pub fn tc_transmitter(profile: &Profile) -> Result<Design, Error> {
    let (config, width) = (&profile.tc, crate::uplink_limits::width(profile)?);
    let (ldpc, information) = (Ldpc::of(config.code()), config.information_length());
    let place = match (ldpc, config.fill(), config.ldpc_issue()) {
        (None, Fill::Plain, _) => Randomized::Frames,
        (Some(_), _, LdpcIssue::B4) => Randomized::Codewords,
        _ => Randomized::Filled,
    };
    let randomizer =
        |here| (config.randomizer() && place == here).then(|| crate::coding::randomizer::tc::stage(width));
    let codeword_beats = 8 * config.codeword_length() / width;
    let chain = Chain::from_port(width, width)
        .maybe("randomizer", randomizer(Randomized::Frames))
        .then("filler", Filler::new(width, information))
        .maybe("randomizer", randomizer(Randomized::Filled))
        .then("filled", Pipe::new(width))
        .maybe("parity", ldpc.is_none().then(|| BchParity::new(width, information)))
        .maybe("parity", ldpc.map(|code| LdpcParity::new(code, width)))
        .then("skid", Skid::new(width))
        .maybe(
            "randomizer",
            randomizer(Randomized::Codewords).map(|stage| stage.restarting_every(codeword_beats)),
        )
        .then("envelope", Envelope::cltu(width, start_sequence(config), tail_sequence(config)))
        .into_port();
    let purpose = "Turns each packet of frames into a CLTU: start sequence, codewords with fill, and tail.";
    let interface = Interface::new("tc_transmitter", purpose, "CCSDS 231.0-B-3 2.3.1 and sections 3 to 6")
        .reading("tc.code tc.tail fpga.width")
        .reading(if ldpc.is_some() { "tc.ldpc-issue" } else { "tc.randomizer tc.fill tc.codeword-bits" })
        .input("The frames to send. Each packet holds the one or more frames of one CLTU.")
        .output("One CLTU for each input packet.");
    Design::new(interface, &chain, profile)
}
