//! The test cases and the expected results of `conv_encoder`.

use super::common::downlink_recovery::{has_free_phase, packets, receive};
use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Case, Outcome, whole_octets};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::Symbols;
use spacelink_model::config::{Nrz, Profile};
use spacelink_model::internal::coding::conv;
use spacelink_model::internal::sync::cadu;
use spacelink_model::tm::ASM;

pub const CORE: Core = Core {
    name: "conv_encoder",
    link: Link::Tm,
    traits: Traits::BLOCK,
    design: spacelink_hdl::tm::conv_encoder,
    recovery,
    extras: Extras::NONE,
    bench_config: |_| BenchConfig::default(),
    cases: |profile, extent, random| {
        let marker =
            Case::octets("marker", [ASM.repeat(super::common::downlink::lanes(profile).div_ceil(4))]);
        let impulse = Case::octets("impulse", [vec![0x80, 0, 0, 0, 0, 0, 0, 0]]);
        [vec![marker, impulse], super::common::downlink::stream_cases(profile, extent, random)].concat()
    },
    model,
};

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let packets = whole_octets(input);
    let mut stream = packets.concat();
    let mut outcome = Outcome::default();
    if profile.tm.nrz() == Nrz::M {
        conv::encoder::nrz_m(&mut stream);
        outcome.stages.push(("nrz_m", Symbols::from_slice(&stream)));
    }
    let symbols = conv::encoder::encode(&profile.tm, &stream);
    outcome.output =
        super::common::downlink::cut_like(profile, &symbols, packets.iter().map(|packet| 8 * packet.len()));
    outcome
}

fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    let mut recovery = packets(profile, random);
    if has_free_phase(profile) {
        let frames: Vec<_> = (0..3).map(|_| random.octets(profile.tm.frame_length())).collect();
        let plain = profile.with([("tm.conv", "off"), ("tm.nrz", "l")]).unwrap_or_default();
        let mut cadus = cadu::transmitter::stages(&plain.tm, &frames).pop().unwrap_or_default().1;
        cadus.resize(cadus.len().next_multiple_of(64), false);
        recovery.probe = vec![cadus];
        recovery.reader = Some(|profile, _, output| receive(profile, output).len() >= 2);
    }
    recovery
}
