//! The security checks of the uplink (CCSDS 355.0-B-2 4.2.4).

mod associations;
mod count_check;
mod first_count;
mod guard;
mod loaded_keys;

pub(crate) use guard::Guard;
pub(crate) use loaded_keys::KeyPort;

use crate::interface::{Interface, Job};
use spacelink_model::config::{ConfigError, Security, TcConfig};
use spacelink_model::internal::methods::*;
use spacelink_model::security::Fields;

/// The most security associations that a core can have.
const MOST_ASSOCIATIONS: usize = 8;

/// The number of octets in the count that guards against replays, or 0 if no channel is secured.
pub fn count_octets(config: &TcConfig) -> usize {
    let fields =
        config.security().algorithm().filter(|_| !config.associations().is_empty()).map(Fields::baseline);
    fields.map_or(0, |fields| fields.iv + fields.sequence)
}

pub(crate) fn check_options(config: &TcConfig) -> Result<(), ConfigError> {
    let count = config.associations().len();
    let allowed = format!("at most {MOST_ASSOCIATIONS} associations in a core");
    ConfigError::require(count <= MOST_ASSOCIATIONS, "spi", format!("{count} associations"), allowed)
}

/// Adds the options of uplink security to an interface, and the ports of the first association.
pub(crate) fn guarded(interface: Interface, config: &TcConfig) -> Interface {
    interface
        .reading(if config.security() == Security::Off { "" } else { "tc.security tc.spi tc.replay-window" })
        .pin(
            "tc_key",
            Job::Key,
            "The key of the first security association, with its first octet in the highest bits. It must not \
             change while a frame arrives.",
        )
        .pin(
            "tc_count_floor",
            Job::Key,
            "The first association's count. The core reads it at the last rising edge of `aclk` at which \
             `aresetn` is low, and accepts only higher counts.",
        )
        .status(
            "tc_count",
            "The first association's latest accepted count, for the board's non-volatile memory. It is \
             `tc_count_floor` until a frame has been accepted.",
        )
}
