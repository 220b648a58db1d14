//! The test cases and the expected results of `tc_transmitter`.

use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Outcome, whole_octets};
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::Symbols;
use spacelink_model::config::Profile;
use spacelink_model::internal::sync::cltu;

pub const CORE: Core = Core {
    name: "tc_transmitter",
    link: Link::Tc,
    traits: Traits::WHOLE_LINK,
    design: spacelink_hdl::tc::tc_transmitter,
    recovery: super::common::uplink_recovery::packets,
    extras: Extras::NONE,
    bench_config: |_| BenchConfig::default(),
    cases: |profile, extent, random| {
        super::common::uplink::packet_cases(
            profile.tc.information_length(),
            profile.tc.capacity(),
            extent,
            random,
        )
    },
    model,
};

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let mut outcome = Outcome::default();
    for frames in whole_octets(input) {
        let cltu =
            cltu::transmitter::cltu(&profile.tc, &frames, |name, octets| outcome.extend_stage(name, octets));
        outcome.output.push(Symbols::from_vec(cltu));
    }
    outcome
}
