//! The test cases and the expected results of `ldpc_encoder`.

use super::common::uplink::ldpc_code;
use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Case, Extent, Outcome, whole_octets};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::ldpc::tc::encoder;
use spacelink_model::tc::FILL;

pub const CORE: Core = Core {
    name: "ldpc_encoder",
    link: Link::Tc,
    traits: Traits::BLOCK,
    design: spacelink_hdl::tc::ldpc_encoder,
    recovery,
    extras: Extras::NONE,
    bench_config: |_| BenchConfig::default(),
    cases,
    model: |profile, input| {
        let code = ldpc_code(profile);
        Outcome::octets(whole_octets(input).into_iter().map(|mut packet| {
            packet.resize(packet.len().next_multiple_of(code.length() / 16), FILL);
            encoder::encode(code, &packet)
        }))
    },
};

fn cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let code = ldpc_code(profile);
    let block = code.length() / 16;
    let unit =
        |bit: usize| (0..block).map(|octet| u8::from(octet == bit / 8) * (0x80 >> (bit % 8))).collect();
    vec![
        // Each input has a single one bit. When that bit steps by the circulant size, the parity bits are the rows that
        // the standard's generator table prints.
        Case::octets("generator_rows", (0..8 * block).step_by(extent.pick(code.circulant, 1)).map(unit)),
        Case::octets("zeros_and_ones", [vec![0; block], vec![0xFF; block]]),
        Case::octets("random", (0..extent.pick(3, 30)).map(|index| random.octets(block * (1 + index % 3)))),
        Case::octets(
            "fill",
            [1, block - 1, block + 1]
                .into_iter()
                .filter(|_| profile.fpga.width() > 1)
                .map(|length| random.octets(length)),
        ),
        Case::octets("steady", (0..extent.pick(0, 5)).map(|_| random.octets(block))),
    ]
}

fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    Recovery::after(1, "packet", || random.octets(ldpc_code(profile).length() / 8))
}
