//! The test cases and the expected results of `viterbi_decoder`.

use super::common::channel::{level, noisy, soft_values};
use super::common::symbol_pairs::{deviation, in_pairs, inner_code};
use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Case, Extent, Outcome, joined};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use spacelink_model::Symbols;
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::conv::fixed_point::{decode, latency};

pub const CORE: Core = Core {
    name: "viterbi_decoder",
    link: Link::Tm,
    traits: Traits::GROUND,
    design: spacelink_hdl::tm::viterbi_decoder,
    recovery,
    extras: Extras::NONE,
    bench_config: |_| BenchConfig { upset_sample: Some(32), ..BenchConfig::default() },
    cases,
    model,
};

/// The number of input octets that must follow an octet before the core gives it.
fn flush_octets(profile: &Profile) -> usize {
    latency(profile.tm.conv()).div_ceil(8) + 1
}

fn cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let (length, threshold) = (flush_octets(profile) + extent.pick(24, 400), deviation(&profile.tm, 0));
    let mut case = |name: &str, amplitude, deviation| {
        let sent = inner_code(&profile.tm, random.octets(length));
        Case::new(name, [in_pairs(noisy(&sent, amplitude, deviation, random))])
    };
    let mut cases = vec![case("clean", 32, 0), case("noise_at_the_threshold", 32, threshold)];
    if extent == Extent::Full {
        cases.extend([
            case("steady", 32, 0),
            case("heavy_noise", 32, 2 * threshold),
            case("weak_signal", 6, 4),
        ]);
        cases.extend([case("rails", 200, 0), case("random_rails", 0, 2000)]);
        cases.push(Case::octets(
            "every_value",
            [(0..=255).map(|value: u8| value.wrapping_mul(77)).cycle().take(4096).collect()],
        ));
        cases.push(Case { fills_the_core: true, ..Case::new("stalled_consumer", [case_input(&cases[1])]) });
        let erased = [case_input(&cases[0]), level(0, 200), case_input(&cases[1])];
        cases.push(Case::new("erasures", [joined(&erased)]));
        // The state after reset shows only in the first bits, and only if the first symbols leave them in doubt.
        for index in 0..24 {
            let sent = inner_code(&profile.tm, random.octets(flush_octets(profile) + 2));
            let symbols = in_pairs(noisy(&sent, [0, 3, 6][index % 3], 8, random));
            cases.push(Case::new(format!("weak_start_{index}"), [symbols]));
        }
    }
    cases
}

fn case_input(case: &Case) -> Symbols {
    joined(&case.input)
}

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let mut bits = decode(&profile.tm, &soft_values(&joined(input)));
    bits.truncate(bits.len() / 8 * 8);
    Outcome { output: vec![bits], ..Outcome::default() }
}

/// Only a reset restores the alignment of the octets and the puncturing phase. So the check looks for the probe's bits
/// at any alignment, and a punctured code gets zeros, which are a codeword in every phase.
fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    let length = 7 * 15 * flush_octets(profile).div_ceil(80);
    let mut symbols = || {
        let data = if profile.tm.conv().is_punctured() { vec![0; length] } else { random.octets(length) };
        vec![in_pairs(noisy(&inner_code(&profile.tm, data), 32, 0, random))]
    };
    Recovery {
        bound: format!("{length} octets' symbols, at some alignment"),
        settling: symbols(),
        probe: symbols(),
        reader: Some(|profile, probe, output| {
            let sent = decode(&profile.tm, &soft_values(&probe[0]));
            output.windows(128).any(|given| *given == sent[32..160])
        }),
    }
}
