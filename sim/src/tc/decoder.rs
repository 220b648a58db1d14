//! `tc_decoder`.

use super::decoder_outcome::outcome;
use super::{decoder_cases, receiver};
use crate::cores::Part;
use crate::{Core, Link};

pub const CORE: Core = Core {
    name: "tc_decoder",
    link: Link::Tc,
    part: Part::Decoder,
    design: spacelink_hdl::tc::tc_decoder,
    recovery: super::recovery::decoder,
    claims: crate::prove::claims::farm,
    manners: receiver::manners,
    cases: decoder_cases::cases,
    model: |profile, input| outcome(profile, input, |_| true),
};
