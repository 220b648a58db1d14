//! Test cases and helpers that the uplink cores share.

use crate::harness::case::{Case, Extent};
use crate::harness::random::Random;
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::ldpc::tc::{LDPC_128, Ldpc};
use spacelink_model::internal::sync::cltu::annex_f::EXAMPLES;

/// The code for a stand-alone LDPC encoder or decoder. A profile that selects BCH gets the (128,64) code.
pub(crate) fn ldpc_code(profile: &Profile) -> &'static Ldpc {
    Ldpc::of(profile.tc.code()).unwrap_or(&LDPC_128)
}

/// Cases for a core that takes packets of up to `longest` octets. `block` is the number of data octets in a codeword.
pub(crate) fn packet_cases(block: usize, longest: usize, extent: Extent, random: &mut Random) -> Vec<Case> {
    let cut = |mut packet: Vec<u8>| {
        packet.truncate(longest);
        packet
    };
    let case = |name, packets: Vec<Vec<u8>>| Case::octets(name, packets.into_iter().map(cut));
    let lengths = [1, block - 1, block, block + 1, 2 * block - 1, 2 * block, 2 * block + 1];
    let mut cases = vec![
        case("annex_f", EXAMPLES.iter().map(|example| example.frame.to_vec()).collect()),
        case("boundary_lengths", lengths.map(|length| random.octets(length)).into()),
        case("zeros_and_ones", vec![vec![0; 40], vec![0xFF; 40]]),
        case("random", (0..extent.pick(3, 40)).map(|_| random.some_octets(100)).collect()),
    ];
    if extent == Extent::Full {
        cases.push(case("steady", (0..5).map(|_| random.octets(1024)).collect()));
        cases.push(case("single_octets", (0..20).map(|_| random.octets(1)).collect()));
    }
    cases
}

/// The MAP reset segment for `map`. It resets the packet assembly controller of the pair of MAPs that `map` is in.
pub(crate) fn reset_of(map: u8) -> Vec<u8> {
    spacelink_model::tc::segment::try_map_reset(map % 32).map(Vec::from).unwrap_or_default()
}
