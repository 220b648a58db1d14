//! Authenticated encryption of the downlink's frames (CCSDS 355.0-B-2 4.2.3).

mod frame_fifo;
mod keys;
mod sealer;

pub(crate) use frame_fifo::FrameFifo;
pub(crate) use keys::LoadPort;
pub(crate) use sealer::Sealer;

use super::gcm::message_clocks;
use crate::interface::{Interface, Job};
use spacelink_model::config::{ConfigError, Security, TmConfig};
use spacelink_model::internal::methods::*;

/// The octets of the longest part of a frame that is encrypted, given the length of the frame.
fn encrypted_octets(config: &TmConfig) -> usize {
    let trailer = 4 * usize::from(config.ocf()) + 2 * usize::from(config.fecf());
    config.frame_length().saturating_sub(6 + Security::Gcm.overhead() + trailer)
}

/// The most cycles that a secured frame takes, if its consumer is always ready.
pub fn sealing_clocks(config: &TmConfig) -> usize {
    /// The cycles for the frame's first octet, its OCF and its FECF, and between the parts.
    const AROUND: usize = 24;
    message_clocks(2 + encrypted_octets(config).div_ceil(16)) + AROUND
}

pub(crate) fn check_options(config: &TmConfig) -> Result<(), ConfigError> {
    let allowed = "off, gcm in a core; cmac is applied only in the model, by tm frame";
    ConfigError::require(config.security() != Security::Cmac, "security", config.security(), allowed)
}

/// Fails if the cipher could not keep up with a transmitter that sends a symbol in every second cycle. Only very short
/// frames without a block code are too fast for it.
pub(crate) fn check_pace(config: &TmConfig) -> Result<(), ConfigError> {
    let keeps_up = config.security() == Security::Off || sealing_clocks(config) <= 2 * config.cadu_bits();
    let allowed =
        "72 or more for tmtc with tm-security gcm, so that the cipher keeps up with the top symbol rate";
    ConfigError::require(keeps_up, "frame-length", config.frame_length(), allowed)
}

/// Adds the options of downlink security to an interface, and the ports of the board's key.
pub(crate) fn sealed(interface: Interface, config: &TmConfig) -> Interface {
    interface
        .reading(if config.security() == Security::Off { "" } else { "tm.security tm.spi tm.secure-vcid" })
        .reading(if config.security_report() { "tm.security-report" } else { "" })
        .pin("tm_key", Job::Key, "The downlink's key, with its first octet in the highest bits.")
        .pin(
            "tm_epoch",
            Job::Key,
            "The first 32 bits of each IV. **It must have a new value after each reset, for as long as the key \
             is the same.**",
        )
        .pin(
            "tm_key_valid",
            Job::Key,
            "High while `tm_key` and `tm_epoch` are valid. The core copies them between frames. While it has no \
             valid key, the packets of secured channels wait.",
        )
}
