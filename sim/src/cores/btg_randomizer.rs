//! The test cases and the expected results of `btg_randomizer`.

use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Outcome, whole_octets};
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::internal::coding::randomizer;

pub const CORE: Core = Core {
    name: "btg_randomizer",
    link: Link::Tc,
    traits: Traits::BLOCK,
    design: spacelink_hdl::tc::btg_randomizer,
    recovery: super::common::uplink_recovery::packets,
    extras: Extras::NONE,
    bench_config: |_| BenchConfig {
        unchanged_means: Some("the randomizer being left out"),
        ..BenchConfig::default()
    },
    // The sequence repeats after 255 bits, which is just under 32 octets.
    cases: |_, extent, random| super::common::uplink::packet_cases(32, usize::MAX, extent, random),
    model: |_, input| {
        let mut packets = whole_octets(input);
        packets.iter_mut().for_each(|packet| randomizer::tc::apply(packet));
        Outcome::octets(packets)
    },
};
