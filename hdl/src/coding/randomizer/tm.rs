//! The telemetry randomizer (PSS-04-103 6.2).

use crate::interface::Interface;
use crate::parts::stream::{Chain, LinearStage};
use crate::{Design, Error};
use spacelink_model::config::{ConfigError, Profile, Randomizer};
use spacelink_model::internal::coding::randomizer::tm::sequence;
use spacelink_model::internal::methods::*;

/// Builds the `tm_randomizer` core, which randomizes packets. The sequence restarts for each packet.
pub fn tm_randomizer(profile: &Profile) -> Result<Design, Error> {
    let (randomizer, width) = (profile.tm.randomizer(), profile.fpga.width());
    ConfigError::require(
        randomizer != Randomizer::Off,
        "randomizer",
        randomizer,
        "255, 131071 for tm_randomizer",
    )?;
    let purpose =
        "XORs each packet with the telemetry pseudo-random sequence, which restarts for each packet.";
    let interface = Interface::new(
        "tm_randomizer",
        purpose,
        "ESA PSS-04-103 6.2, and the long sequence of CCSDS 131.0-B",
    )
    .reading("tm.randomizer fpga.width")
    .input("Codeblocks, without their attached sync markers.")
    .output("The randomized codeblocks.");
    let chain = Chain::from_port(width, width).maybe("randomizer", stage(randomizer, width)).into_port();
    Design::new(interface, &chain, profile)
}

pub(crate) fn stage(randomizer: Randomizer, width: usize) -> Option<LinearStage> {
    let clause =
        if randomizer == Randomizer::Short { "ESA PSS-04-103 6.2" } else { "CCSDS 131.0-B-5 section 10" };
    sequence(randomizer).map(|sequence| LinearStage::randomizer(width, sequence, clause))
}
