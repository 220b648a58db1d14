//! The uplink's cores.

pub mod bch_decoder;
pub mod bch_encoder;
mod bch_receiver;
pub mod cltu_search;
mod delivery;
mod filler;
mod ldpc;
mod octet_queue;
mod randomizer;
mod receiver;
pub(crate) mod status;
pub(crate) mod transfer;
mod transmitter;

pub use bch_decoder::bch_decoder;
pub use bch_encoder::bch_encoder;
pub(crate) use bch_receiver::BchReceiver;
pub use cltu_search::cltu_search;
pub(crate) use delivery::Output;
pub use ldpc::decoder::ldpc_decoder;
pub use ldpc::encoder::ldpc_encoder;
pub(crate) use ldpc::receiver::LdpcReceiver;
pub use randomizer::btg_randomizer;
pub use receiver::{clocks_per_symbol, tc_receiver};
pub use transfer::tc_decoder;
pub use transmitter::tc_transmitter;

use crate::Error;
use spacelink_model::config::{Code, ConfigError, Profile};

/// The width of an uplink transmitter or encoder.
fn width(profile: &Profile) -> Result<usize, Error> {
    let width = profile.fpga.width();
    ConfigError::require(width <= 8, "width", width, "1, 8 for the telecommand cores")?;
    Ok(width)
}

fn require_bch(profile: &Profile, core: &str) -> Result<(), Error> {
    let code = profile.tc.code();
    Ok(ConfigError::require(code == Code::Bch, "code", code, format!("bch for {core}"))?)
}
