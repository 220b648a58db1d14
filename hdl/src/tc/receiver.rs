//! The receiving end of the uplink, for any code.

use super::bch_receiver::BchReceiver;
use crate::{Design, Error};
use rust_hdl::prelude::*;
use spacelink_model::config::Profile;
use spacelink_model::tc::End;

/// Symbols in, the data of each CLTU out.
pub fn tc_receiver(profile: &Profile) -> Result<Design, Error> {
    let keys = [
        "tc.code", "tc.mode", "tc.start-errors", "tc.randomizer", "tc.tail", "tc.max-cltu-length", "tc.codeword-bits", "tc.filler-check",
    ];
    Ok(Design::new("tc_receiver", &BchReceiver::new(&profile.tc), profile, &keys))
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
