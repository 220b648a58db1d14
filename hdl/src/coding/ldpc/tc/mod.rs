//! The telecommand LDPC encoder and decoder (CCSDS 231.0-B-3 section 4).

mod check_node;
pub(crate) mod decoder;
pub(crate) mod encoder;
pub(crate) mod quantizer;
mod schedule;
mod totals;

use rust_hdl::prelude::*;
use spacelink_model::config::{Code, Profile};
use spacelink_model::internal::coding::ldpc::tc::{LDPC_128, Ldpc};

/// A channel value, which is a quantized soft symbol. Bit 5 is the sign, set for negative, and bits 4 to 0 are the
/// magnitude.
pub(crate) type Value = Bits<6>;

/// The index of the sign bit in a [`Value`].
pub(crate) const SIGN: usize = 5;

/// In an entry of the receiver's symbol buffer, the index of the lower of the two flags above the [`Value`] that report
/// a break in the symbol stream.
pub(crate) const BREAK: usize = 6;
/// In an entry of the symbol buffer that ends a start sequence, the index of the flag that is set if the sequence is
/// inverted. Such an entry has no break flags.
pub(crate) const START_INVERTED: usize = 6;
/// In an entry of the symbol buffer, the index of the flag that is set if the symbol ends a start sequence.
pub(crate) const ENDS_START: usize = 8;

/// The total of a codeword bit: its a posteriori log-likelihood ratio (LLR), in two's complement. A positive total
/// means that the bit is 1.
type Total = Bits<9>;

/// The index of the sign bit in a [`Total`].
const TOTAL_SIGN: usize = 8;

/// The profile and the code with which to build an LDPC core. If the profile selects BCH, the (128,64) code is used.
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
