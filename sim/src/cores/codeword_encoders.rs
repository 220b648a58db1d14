//! `tm_ldpc_encoder` and `turbo_encoder`.

use crate::harness::case::Outcome;
use crate::harness::unit::Part;
use crate::{Core, Link};
use spacelink_model::Symbols;
use spacelink_model::config::{Profile, TmCode};
use spacelink_model::internal::coding::codeword::Code;

pub const LDPC: Core = Core {
    name: "tm_ldpc_encoder",
    link: Link::Tm,
    part: Part::Encoder(&[TmCode::C2, TmCode::Ar4ja]),
    design: spacelink_hdl::tm::tm_ldpc_encoder,
    recovery: super::common::downlink_recovery::frames,
    claims: |_| Vec::new(),
    manners: super::common::downlink::framed_manners,
    cases: super::common::downlink::frame_cases,
    model,
};

pub const TURBO: Core = Core {
    name: "turbo_encoder",
    part: Part::Encoder(&[TmCode::Turbo]),
    design: spacelink_hdl::tm::turbo_encoder,
    ..LDPC
};

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let (frames, mut outcome) = super::common::downlink::framed(profile, input);
    if let Some(code) = Code::of(&profile.tm) {
        outcome.output = frames.iter().map(|frame| code.encode(frame)).collect();
    }
    for word in &mut outcome.output {
        word.resize(word.len().next_multiple_of(profile.fpga.width()), false);
    }
    outcome
}
