//! How each uplink core comes back from any state.

use super::channel::{idle, received, spaced};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::internal::coding::ldpc::tc::Ldpc;
use spacelink_model::{Symbols, tc};

pub fn packets(profile: &Profile, random: &mut Random) -> Recovery {
    let length = (3 * profile.tc.information_length() - 2).min(profile.tc.max_frame_length());
    Recovery::after(1, "packet", || random.octets(length))
}

/// The idle symbols after which a receiver has been in search.
///
/// SEC takes the idle sequence in one of its two phases for correctable codewords, so only the
/// limit on a CLTU's length ends it. An LDPC receiver rejects it, but first reads its buffer.
fn idle_bound(config: &TcConfig) -> usize {
    match Ldpc::of(config.code()) {
        None => (config.max_codewords() + 4) * config.codeword_bits(),
        Some(code) => 2048 + 2 * code.length(),
    }
}

pub(crate) fn after_idle(config: &TcConfig, cltus: Vec<Symbols>) -> Recovery {
    // An LDPC CLTU with no tail ends at the first codeword's worth of idle symbols.
    let gap =
        Ldpc::of(config.code()).filter(|_| tc::tail_sequence(config).is_empty()).map_or(8, Ldpc::length);
    Recovery {
        bound: format!("{} idle symbols", idle_bound(config)),
        settling: vec![received(config, &idle(idle_bound(config)))],
        probe: vec![received(config, &spaced(cltus, gap))],
        reader: None,
    }
}
