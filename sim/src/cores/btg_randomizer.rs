//! `btg_randomizer`.

use crate::harness::bench_config::Manners;
use crate::harness::case::{Outcome, whole_octets};
use crate::harness::unit::Part;
use crate::{Core, Link};
use spacelink_model::internal::coding::randomizer;

pub const CORE: Core = Core {
    name: "btg_randomizer",
    link: Link::Tc,
    part: Part::Block,
    design: spacelink_hdl::tc::btg_randomizer,
    recovery: super::common::uplink_recovery::packets,
    claims: |_| Vec::new(),
    manners: |_| Manners { unchanged_means: Some("the randomizer being left out"), ..Manners::default() },
    // The sequence repeats after 255 bits, which is just under 32 octets.
    cases: |_, extent, random| super::common::uplink::packet_cases(32, usize::MAX, extent, random),
    model: |_, input| {
        let mut packets = whole_octets(input);
        packets.iter_mut().for_each(|packet| randomizer::tc::apply(packet));
        Outcome::octets(packets)
    },
};
