//! `tc_decoder`.

use super::decoder_outcome::outcome;
use super::{decoder_cases, receiver};
use crate::case::{Manners, Trigger, Watch};
use crate::{Core, Link};
use spacelink_model::config::Profile;
use spacelink_model::tc::cop::Clcw;

pub const CORE: Core = Core {
    name: "tc_decoder",
    link: Link::Tc,
    whole_link: true,
    design: spacelink_hdl::tc::tc_decoder,
    recovery: super::recovery::decoder,
    claims: crate::prove::claims::farm,
    manners,
    cases: decoder_cases::cases,
    model: |profile, input| outcome(profile, input, |_| true),
};

fn manners(profile: &Profile) -> Manners {
    let mut manners = receiver::manners(profile);
    let flag = |name, mask: u32| Watch {
        name,
        trigger: Trigger::Bits("clcw", mask.into()),
        ..Watch::strobe("", &[])
    };
    // The radio's flags follow their inputs at once, so they are counted and not compared.
    let ignored = (Clcw::NO_RF | Clcw::NO_BIT_LOCK).into();
    manners.watches.extend([
        Watch { ignored, ..Watch::strobe("frame_done", &["verdict", "frame_vcid", "clcw"]) },
        Watch::strobe("overwritten", &[]),
        flag("no_bit_lock", Clcw::NO_BIT_LOCK),
        flag("no_rf", Clcw::NO_RF),
    ]);
    Manners { user: &["m_axis_tid", "m_axis_tdest"], optional_user: &["m_axis_tuser"], ..manners }
}
