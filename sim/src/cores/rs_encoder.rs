//! The test cases and the expected results of `rs_encoder`.

use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::Symbols;
use spacelink_model::internal::coding::rs;

pub const CORE: Core = Core {
    name: "rs_encoder",
    link: Link::Tm,
    traits: Traits::BLOCK,
    design: spacelink_hdl::tm::rs_encoder,
    recovery: super::common::downlink_recovery::frames,
    extras: Extras::NONE,
    bench_config: super::common::downlink::framed_bench_config,
    cases: super::common::downlink::frame_cases,
    model: |profile, input| {
        let (frames, mut outcome) = super::common::downlink::framed(profile, input);
        let encode = |frame: &Vec<u8>| Symbols::from_vec(rs::encoder::codeblock(&profile.tm, frame));
        outcome.output = frames.iter().map(encode).collect();
        outcome
    },
};
