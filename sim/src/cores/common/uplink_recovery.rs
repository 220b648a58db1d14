//! The input that makes each uplink core work correctly again, starting from an arbitrary state.

use super::channel::{idle, received, spaced};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::internal::coding::ldpc::tc::Ldpc;
use spacelink_model::{Symbols, tc};

/// Recovery for a core that takes packets: one packet is enough.
pub fn packets(profile: &Profile, random: &mut Random) -> Recovery {
    let length = (3 * profile.tc.information_length() - 2).min(profile.tc.max_frame_length());
    Recovery::after(1, "packet", || random.octets(length))
}

/// The number of idle symbols within which a receiver is sure to enter its SEARCH state, from any state.
///
/// In one of its two phases, the idle sequence looks like correctable codewords to a BCH decoder in single error
/// correction (SEC) mode. Only the limit on the length of a CLTU then ends the decoding. An LDPC receiver rejects the
/// idle sequence, but must first work through its input buffer.
fn idle_bound(config: &TcConfig) -> usize {
    match Ldpc::of(config.code()) {
        None => (config.max_codewords() + 4) * config.codeword_bits(),
        Some(code) => 2048 + 2 * code.length(),
    }
}

/// Recovery for a receiver: the idle sequence, and then `cltus`, which must be decoded correctly.
pub(crate) fn after_idle(config: &TcConfig, cltus: Vec<Symbols>) -> Recovery {
    // An LDPC CLTU without a tail sequence ends only when a whole codeword's length of idle symbols has followed it.
    let gap =
        Ldpc::of(config.code()).filter(|_| tc::tail_sequence(config).is_empty()).map_or(8, Ldpc::length);
    Recovery {
        bound: format!("{} idle symbols", idle_bound(config)),
        settling: vec![received(config, &idle(idle_bound(config)))],
        probe: vec![received(config, &spaced(cltus, gap))],
        reader: None,
    }
}
