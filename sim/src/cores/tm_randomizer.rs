//! The test cases and the expected results of `tm_randomizer`.

use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Outcome, whole_octets};
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::internal::coding::randomizer;

pub const CORE: Core = Core {
    name: "tm_randomizer",
    link: Link::Tm,
    traits: Traits::BLOCK,
    design: spacelink_hdl::tm::tm_randomizer,
    recovery: super::common::downlink_recovery::packets,
    extras: Extras::NONE,
    bench_config: |_| BenchConfig::default(),
    cases: super::common::downlink::stream_cases,
    model: |profile, input| {
        let mut packets = whole_octets(input);
        packets.iter_mut().for_each(|packet| randomizer::tm::apply(profile.tm.randomizer(), packet));
        Outcome::octets(packets)
    },
};
