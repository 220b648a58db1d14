//! The test cases and the expected results of `bch_encoder`.

use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Outcome, whole_octets};
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::internal::coding::bch;

pub const CORE: Core = Core {
    name: "bch_encoder",
    link: Link::Tc,
    traits: Traits::BLOCK,
    design: spacelink_hdl::tc::bch_encoder,
    recovery: super::common::uplink_recovery::packets,
    extras: Extras::NONE,
    bench_config: |_| BenchConfig::default(),
    cases: |profile, extent, random| {
        super::common::uplink::packet_cases(profile.tc.information_length(), usize::MAX, extent, random)
    },
    model: |profile, input| {
        let encode = |packet: &Vec<u8>| bch::encoder::encode(packet, profile.tc.information_length());
        Outcome::octets(whole_octets(input).iter().map(encode))
    },
};
