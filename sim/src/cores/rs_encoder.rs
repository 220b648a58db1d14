//! `rs_encoder`.

use crate::harness::unit::Part;
use crate::{Core, Link};
use spacelink_model::Symbols;
use spacelink_model::internal::coding::rs;

pub const CORE: Core = Core {
    name: "rs_encoder",
    link: Link::Tm,
    part: Part::Block,
    design: spacelink_hdl::tm::rs_encoder,
    recovery: super::common::downlink_recovery::frames,
    claims: |_| Vec::new(),
    manners: super::common::downlink::framed_manners,
    cases: super::common::downlink::frame_cases,
    model: |profile, input| {
        let (frames, mut outcome) = super::common::downlink::framed(profile, input);
        let encode = |frame: &Vec<u8>| Symbols::from_vec(rs::encoder::codeblock(&profile.tm, frame));
        outcome.output = frames.iter().map(encode).collect();
        outcome
    },
};
