//! The test cases, the expected results and the proof of `tc_decoder`.

pub(crate) mod cases;
pub(crate) mod claims;
pub(crate) mod outcome;
pub(crate) mod recovery;
mod security_cases;
pub(crate) mod sender;
pub(crate) mod stall_cases;

use super::tc_receiver;
use crate::harness::bench_config::BenchConfig;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use outcome::outcome;
use spacelink_hdl::internal::{count_octets, decoder_clocks_per_symbol};
use spacelink_model::config::Profile;

pub const CORE: Core = Core {
    name: "tc_decoder",
    link: Link::Tc,
    traits: Traits::WHOLE_LINK,
    design: spacelink_hdl::tc::tc_decoder,
    recovery: recovery::decoder,
    extras: Extras { claims: claims::all, ..Extras::NONE },
    bench_config,
    cases: cases::cases,
    model: |profile, input| outcome(profile, input, |_| true),
};

/// The most cycles that the cipher takes for the octets that are still on their way when a secured frame's CLTU ends.
pub(crate) const CIPHER_CLOCKS: usize = 1200;

fn bench_config(profile: &Profile) -> BenchConfig {
    let (of_receiver, is_secured) = (tc_receiver::bench_config(profile), count_octets(&profile.tc) > 0);
    BenchConfig {
        period: decoder_clocks_per_symbol(&profile.tc),
        patience: of_receiver.patience + usize::from(is_secured) * CIPHER_CLOCKS,
        upset_sample: is_secured.then_some(16),
        ..of_receiver
    }
}
