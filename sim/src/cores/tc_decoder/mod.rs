//! The test cases, the expected results and the proof of `tc_decoder`.

pub(crate) mod cases;
mod claims;
pub(crate) mod outcome;
pub(crate) mod recovery;
pub(crate) mod sender;
pub(crate) mod stall_cases;

use super::tc_receiver;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use outcome::outcome;

pub const CORE: Core = Core {
    name: "tc_decoder",
    link: Link::Tc,
    traits: Traits::WHOLE_LINK,
    design: spacelink_hdl::tc::tc_decoder,
    recovery: recovery::decoder,
    extras: Extras { claims: claims::farm, ..Extras::NONE },
    bench_config: tc_receiver::bench_config,
    cases: cases::cases,
    model: |profile, input| outcome(profile, input, |_| true),
};
