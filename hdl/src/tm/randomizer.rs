//! The telemetry randomizer (PSS-04-103 6.2).

use crate::stream::{Chain, LinearStage};
use crate::{Design, Error};
use spacelink_model::config::{ConfigError, Profile, Randomizer};
use spacelink_model::tm::randomizer::sequence;

/// Randomizes each packet from the start of the sequence.
pub fn tm_randomizer(profile: &Profile) -> Result<Design, Error> {
    let (randomizer, width) = (profile.tm.randomizer(), profile.fpga.width());
    ConfigError::require(
        randomizer != Randomizer::Off,
        "randomizer",
        randomizer,
        "255, 131071 for tm_randomizer",
    )?;
    let chain = Chain::from_port("tm_randomizer: Adds the telemetry sequence to each packet.", width, width)
        .maybe("randomizer", stage(randomizer, width))
        .into_port();
    Ok(Design::new("tm_randomizer", &chain, profile, &["tm.randomizer", "fpga.width"]))
}

pub(super) fn stage(randomizer: Randomizer, width: usize) -> Option<LinearStage> {
    sequence(randomizer).map(|sequence| LinearStage::randomizer(width, sequence))
}
