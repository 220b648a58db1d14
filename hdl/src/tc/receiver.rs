//! The receiving end of the uplink, for any code.

use super::bch_receiver::BchReceiver;
use super::ldpc::receiver::LdpcReceiver;
use crate::{Design, Error};
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::tc::ldpc::{Ldpc, pace};

/// Symbols in, the data of each CLTU out.
pub fn tc_receiver(profile: &Profile) -> Result<Design, Error> {
    let (config, keys) = (&profile.tc, keys(&profile.tc));
    Ok(match Ldpc::of(config.code()) {
        None => Design::new("tc_receiver", &BchReceiver::new(config), profile, &keys),
        Some(code) => Design::new("tc_receiver", &LdpcReceiver::new(code, config), profile, &keys),
    })
}

/// The options that shape a receiver.
pub(super) fn keys(config: &TcConfig) -> Vec<&'static str> {
    let of_code: &[&str] = match Ldpc::of(config.code()) {
        None => &["tc.mode", "tc.start-errors", "tc.randomizer", "tc.codeword-bits", "tc.filler-check"],
        Some(_) => &["tc.ldpc-issue", "tc.iterations", "tc.ldpc-decoder", "tc.clocks-per-symbol"],
    };
    [&["tc.code", "tc.tail", "tc.max-cltu-length"], of_code].concat()
}

/// The fewest clocks from one symbol to the next at which a receiver keeps up with any input.
pub fn clocks_per_symbol(config: &TcConfig) -> usize {
    Ldpc::of(config.code()).map_or(1, |code| pace::clocks_per_symbol(code, config))
}
