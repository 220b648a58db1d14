//! The test cases and the expected results of `cltu_search`.

use super::common::channel::{flipped, idle, noise, spaced};
use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Case, Extent, Outcome, joined};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use serde_json::json;
use spacelink_model::config::Profile;
use spacelink_model::internal::sync::cltu::start_search::{START, Search};
use spacelink_model::{Symbols, tc};

pub const CORE: Core = Core {
    name: "cltu_search",
    link: Link::Tc,
    traits: Traits::BLOCK,
    design: spacelink_hdl::tc::cltu_search,
    recovery,
    extras: Extras::NONE,
    bench_config: |_| BenchConfig::default(),
    cases,
    model,
};

fn cases(_: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let start = || Symbols::from_slice(&START.to_be_bytes());
    let both = |sequence: Symbols| [sequence.clone(), !sequence];
    let pairs = (0..16).flat_map(|a| (0..a).map(move |b| [a, b])).step_by(extent.pick(15, 1));
    let cut = (1..16).step_by(extent.pick(7, 1)).flat_map(|at| [start()[..at].into(), start()[at..].into()]);
    let mut cases = vec![
        Case::new("exact", [spaced([start(), start()], 0)]),
        Case::new("inverted", [spaced([!start(), start()], 3)]),
        Case::new("one_error", [spaced((0..16).flat_map(|bit| both(flipped(start(), [bit]))), 4)]),
        Case::new("two_errors", [spaced(pairs.flat_map(|bits| both(flipped(start(), bits))), 4)]),
        Case::new("channel_lost_inside", cut),
    ];
    cases.push(Case::new(extent.pick("random", "steady"), [noise(extent.pick(256, 20_000), random)]));
    cases
}

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let mut outcome = Outcome::default();
    for burst in input {
        let mut search = Search::new(&profile.tc);
        for bit in burst {
            let found = search.push(*bit);
            outcome.user.push(found.map_or(0, |inverted| 1 + 2 * u64::from(inverted)));
            let position = outcome.user.len().saturating_sub(16);
            outcome
                .verdicts
                .extend(found.map(|inverted| json!({"position": position, "inverted": inverted})));
        }
        outcome.events.extend((!burst.is_empty()).then(|| ("channel_lost", Vec::new())));
    }
    outcome.output = vec![joined(input)];
    outcome
}

fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    let start = Symbols::from_slice(tc::start_sequence(&profile.tc));
    let probe = vec![joined(&[idle(32), start, noise(100, random)])];
    Recovery { bound: "32 idle symbols".into(), settling: vec![idle(32)], probe, reader: None }
}
