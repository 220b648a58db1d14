//! The receiving end of the uplink, for any code.

use super::bch_receiver::BchReceiver;
use super::ldpc::receiver::{self as ldpc, LdpcReceiver};
use crate::signal::{Count, narrow};
use crate::{Design, Error};
use rust_hdl::prelude::*;
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::tc::End;
use spacelink_model::tc::ldpc::Ldpc;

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
        Some(_) => &["tc.ldpc-issue", "tc.iterations", "tc.ldpc-decoder"],
    };
    [&["tc.code", "tc.tail", "tc.max-cltu-length"], of_code].concat()
}

/// The fewest clocks from one symbol to the next at which a receiver keeps up with any input.
pub fn clocks_per_symbol(config: &TcConfig) -> usize {
    Ldpc::of(config.code()).map_or(1, |code| ldpc::clocks_per_symbol(code, config))
}

constants! {
    /// The values of the `end_reason` port.
    Reasons: 3 {
        tail = End::Tail,
        rejected = End::Rejected,
        inactive = End::Inactive,
        too_long = End::TooLong,
        overrun = End::Overrun,
    }
}

/// A receiver's status outputs. The last two exist only with LDPC.
#[derive(LogicInterface, Default)]
pub(super) struct Status {
    pub overrun: Signal<Out, Bit>,
    pub state: Signal<Out, Bits<2>>,
    pub inverted: Signal<Out, Bit>,
    pub accepted: Signal<Out, Bit>,
    pub corrected: Signal<Out, Bit>,
    pub cltu_end: Signal<Out, Bit>,
    pub end_reason: Signal<Out, Bits<3>>,
    pub idle: Signal<Out, Bit>,
    pub backlog: Signal<Out, Count>,
}

impl Status {
    pub fn new(buffered: bool) -> Self {
        Self {
            idle: narrow(buffered.into()),
            backlog: narrow(if buffered { 11 } else { 0 }),
            ..Self::default()
        }
    }
}
