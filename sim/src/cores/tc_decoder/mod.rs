//! `tc_decoder`.

pub(crate) mod cases;
mod claims;
pub(crate) mod outcome;
pub(crate) mod recovery;
pub(crate) mod sender;
mod stall_cases;

use super::tc_receiver;
use crate::harness::unit::Part;
use crate::{Core, Link};
use outcome::outcome;

pub const CORE: Core = Core {
    name: "tc_decoder",
    link: Link::Tc,
    part: Part::Decoder,
    design: spacelink_hdl::tc::tc_decoder,
    recovery: recovery::decoder,
    claims: claims::farm,
    manners: tc_receiver::manners,
    cases: cases::cases,
    model: |profile, input| outcome(profile, input, |_| true),
};
