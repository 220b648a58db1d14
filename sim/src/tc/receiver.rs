//! `tc_receiver`.

use super::channel::soft_values;
use super::{bch_cases, ldpc_cases};
use crate::case::{Manners, Outcome, Trigger, Watch};
use crate::{Core, Link};
use serde_json::json;
use spacelink_model::Symbols;
use spacelink_model::config::{Code, Profile, TcConfig};
use spacelink_model::tc::{self, Cltu};

pub const CORE: Core = Core {
    name: "tc_receiver",
    link: Link::Tc,
    whole_link: true,
    design: spacelink_hdl::tc::tc_receiver,
    recovery: super::recovery::receiver,
    claims: |_| Vec::new(),
    manners,
    cases: |profile, extent, random| match profile.tc.code() {
        Code::Bch => bch_cases::cases(&profile.tc, extent, random),
        _ => ldpc_cases::cases(&profile.tc, extent, random),
    },
    model,
};

const INACTIVE: u64 = 0;
const SEARCH: u64 = 1;
const DECODE: u64 = 2;

pub(super) fn manners(profile: &Profile) -> Manners {
    let entering =
        |name, state, ports| Watch { name, trigger: Trigger::Becomes("state", state), ports, ignored: 0 };
    let period = spacelink_hdl::tc::clocks_per_symbol(&profile.tc);
    let mut manners = Manners {
        period,
        watches: vec![
            Watch::strobe("overrun", &[]),
            Watch::strobe("accepted", &[]),
            Watch::strobe("corrected", &[]),
            Watch::strobe("cltu_end", &["end_reason", "inverted"]),
            entering("state_decode", DECODE, &["inverted"]),
            entering("state_unused", 3, &[]),
        ],
        ..Manners::default()
    };
    match profile.tc.code() {
        Code::Bch => manners.watches.push(entering("state_inactive", INACTIVE, &[])),
        // The state follows the buffer, so it may pass a short loss of the channel by. All of its
        // 2048 symbols may be waiting when the input stops.
        _ => manners.patience = period * 2560,
    }
    manners
}

/// What the model finds in each burst.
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
