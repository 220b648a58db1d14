//! Checks for option values that some of the telecommand cores do not support.

use crate::Error;
use spacelink_model::config::{Code, ConfigError, Profile};
use spacelink_model::internal::methods::*;

/// The data width of an uplink transmitter or encoder, in bits. Fails if the profile asks for more than 8.
pub(crate) fn width(profile: &Profile) -> Result<usize, Error> {
    let width = profile.fpga.width();
    ConfigError::require(width <= 8, "width", width, "1, 8 for the telecommand cores")?;
    Ok(width)
}

pub(crate) fn require_bch(profile: &Profile, core: &str) -> Result<(), Error> {
    let code = profile.tc.code();
    Ok(ConfigError::require(code == Code::Bch, "code", code, format!("bch for {core}"))?)
}
