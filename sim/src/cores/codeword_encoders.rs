//! The test cases and the expected results of `tm_ldpc_encoder` and `turbo_encoder`.

use crate::harness::case::Outcome;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::Symbols;
use spacelink_model::config::{Profile, TmCode};
use spacelink_model::internal::coding::codeword::Code;

pub const LDPC: Core = Core {
    name: "tm_ldpc_encoder",
    link: Link::Tm,
    traits: Traits { codes: &[TmCode::C2, TmCode::Ar4ja], ..Traits::BLOCK },
    design: spacelink_hdl::tm::tm_ldpc_encoder,
    recovery: super::common::downlink_recovery::frames,
    extras: Extras::NONE,
    bench_config: super::common::downlink::framed_bench_config,
    cases: super::common::downlink::frame_cases,
    model,
};

pub const TURBO: Core = Core {
    name: "turbo_encoder",
    traits: Traits { codes: &[TmCode::Turbo], ..Traits::BLOCK },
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
