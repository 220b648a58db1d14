//! The bit transition generator (231.0-B-3 section 6).

use crate::stream::{Chain, LinearStage};
use crate::{Design, Error};
use spacelink_model::config::Profile;
use spacelink_model::tc::randomizer::BTG;

/// Randomizes or derandomizes each packet from the start of the sequence.
pub fn btg_randomizer(profile: &Profile) -> Result<Design, Error> {
    let width = super::width(profile)?;
    let chain = Chain::from_port("btg_randomizer: Adds the telecommand sequence to each packet.", width, width)
        .then("randomizer", LinearStage::randomizer(width, BTG))
        .into_port();
    Ok(Design::new("btg_randomizer", &chain, profile, &["fpga.width"]))
}
