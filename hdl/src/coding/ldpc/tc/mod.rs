//! The LDPC cores (231.0-B-3 section 4).

mod check_node;
pub(crate) mod decoder;
pub(crate) mod encoder;
pub(crate) mod quantizer;
mod schedule;
mod totals;

use rust_hdl::prelude::*;
use spacelink_model::config::{Code, Profile};
use spacelink_model::internal::coding::ldpc::tc::{LDPC_128, Ldpc};

/// A channel value: a sign bit that is set for negative, above five bits of magnitude.
pub(crate) type Value = Bits<6>;

/// The place of that sign.
pub(crate) const SIGN: usize = 5;

/// The flags above a value in an entry of the symbol buffer.
pub(crate) const BREAK: usize = 6;
pub(crate) const START_INVERTED: usize = 6;
pub(crate) const ENDS_START: usize = 8;

/// A bit's total belief, in two's complement. Positive is for 1.
type Total = Bits<9>;

/// The place of its sign.
const TOTAL_SIGN: usize = 8;

/// The profile and the code of an LDPC block. A BCH profile gets the (128,64) code.
fn code_of(profile: &Profile) -> (Profile, &'static Ldpc) {
    let mut profile = profile.clone();
    if profile.tc.code() == Code::Bch {
        let kept =
            profile.tc.pairs().into_iter().filter(|(key, _)| ["iterations", "ldpc-decoder"].contains(key));
        let pairs = kept.chain([("code", Code::Ldpc128.to_string())]);
        profile.tc = spacelink_model::config::TcConfig::from_pairs(pairs).unwrap_or_default();
    }
    let code = Ldpc::of(profile.tc.code()).unwrap_or(&LDPC_128);
    (profile, code)
}
