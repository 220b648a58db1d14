//! The test cases and the expected results of `tc_receiver`.

mod bch_cases;
mod ldpc_cases;

use super::common::channel::{random_cltu, soft_values};
use super::common::uplink_recovery::after_idle;
use crate::harness::bench_config::{BenchConfig, SETTLE};
use crate::harness::case::Outcome;
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use serde_json::json;
use spacelink_model::config::{Code, Profile, TcConfig};
use spacelink_model::tc::Cltu;
use spacelink_model::{Symbols, tc};

pub const CORE: Core = Core {
    name: "tc_receiver",
    link: Link::Tc,
    traits: Traits::WHOLE_LINK,
    design: spacelink_hdl::tc::tc_receiver,
    recovery,
    extras: Extras::NONE,
    bench_config,
    cases: |profile, extent, random| match profile.tc.code() {
        Code::Bch => bch_cases::cases(&profile.tc, extent, random),
        _ => ldpc_cases::cases(&profile.tc, extent, random),
    },
    model,
};

/// The value of the `state` port in the SEARCH state.
const SEARCH: u64 = 1;

pub(super) fn bench_config(profile: &Profile) -> BenchConfig {
    let period = spacelink_hdl::tc::clocks_per_symbol(&profile.tc);
    // All 2048 symbols of an LDPC receiver's buffer may be waiting when the input stops.
    let patience = if profile.tc.code() == Code::Bch { SETTLE } else { period * 2560 };
    BenchConfig { period, patience, ..BenchConfig::default() }
}

/// Returns the CLTUs that the model's receiver finds in each burst.
fn receive(config: &TcConfig, input: &[Symbols]) -> Vec<Vec<Cltu>> {
    let mut receiver = tc::Receiver::new(config);
    let burst = |burst: &Symbols| {
        let soft = if config.code() == Code::Bch {
            burst.iter().map(|bit| i8::from(*bit)).collect()
        } else {
            soft_values(burst)
        };
        let mut cltus = Vec::new();
        receiver.push_soft(&soft, &mut cltus);
        receiver.deactivate(&mut cltus);
        cltus
    };
    input.iter().map(burst).collect()
}

pub(super) fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let mut outcome = Outcome::default();
    for Cltu { data, position, inverted, corrected, end, .. } in receive(&profile.tc, input).concat() {
        outcome.events.push(("state_decode", vec![inverted.into()]));
        outcome.events.extend(vec![("accepted", Vec::new()); data.len() / profile.tc.information_length()]);
        outcome.events.extend(vec![("corrected", Vec::new()); corrected]);
        outcome.events.push(("cltu_end", vec![end as u64, inverted.into()]));
        outcome.verdicts.push(json!({
            "position": position, "inverted": inverted, "octets": data.len(), "corrected": corrected, "end": end.name(),
        }));
        outcome.output.extend((!data.is_empty()).then(|| Symbols::from_vec(data)));
    }
    let bursts = input.iter().filter(|burst| !burst.is_empty() && profile.tc.code() == Code::Bch);
    outcome.events.extend(bursts.map(|_| ("state_inactive", Vec::new())));
    outcome.finals.push(("state", vec![SEARCH]));
    outcome
}

fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    after_idle(&profile.tc, vec![random_cltu(&profile.tc, profile.tc.max_codewords().min(3), random)])
}
