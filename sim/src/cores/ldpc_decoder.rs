//! The test cases and the expected results of `ldpc_decoder`.

use super::common::channel::{damaged, flipped, level, noisy, soft, soft_values};
use super::common::uplink::ldpc_code;
use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Case, Extent, Outcome, joined};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use serde_json::json;
use spacelink_model::Symbols;
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::ldpc::tc::{decoder, encoder};

pub const CORE: Core = Core {
    name: "ldpc_decoder",
    link: Link::Tc,
    traits: Traits::BLOCK,
    design: spacelink_hdl::tc::ldpc_decoder,
    recovery,
    extras: Extras::NONE,
    bench_config: |profile| BenchConfig {
        patience: 5 * ldpc_code(profile).length() * (profile.tc.iterations() + 1),
        always_answers: true,
        ..BenchConfig::default()
    },
    cases,
    model,
};

fn cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let code = ldpc_code(profile);
    let length = code.length();
    let word = |random: &mut Random| Symbols::from_vec(encoder::encode(code, &random.octets(length / 16)));
    let many = extent.pick(1, 2048 / length);
    let every_value: Vec<u8> = (0..=255).cycle().take(length.max(256)).collect();
    // Selects words with an iteration in which no sign changes but a parity check fails. In that iteration, only the
    // failing check keeps the decoder from stopping early.
    let is_held_by_a_check = |symbols: &Symbols| {
        let values: Vec<i8> = soft_values(symbols).into_iter().map(decoder::quantize).collect();
        let mut is_held = false;
        decoder::decode_watched(code, &values, profile.tc.iterations(), |holds, steady| {
            is_held |= steady && !holds
        });
        is_held
    };
    vec![
        Case::new("clean", [32, 2, 127].map(|amplitude| noisy(&word(random), amplitude, 0, random))),
        Case::new(
            "hard_errors",
            (1..=4).map(|errors| soft(&damaged(word(random), errors, 0, length, random))),
        ),
        Case::new("noise_at_4_db", (0..2 * many).map(|_| noisy(&word(random), 32, 20, random))),
        Case::new("noise_at_2_db", (0..many).map(|_| noisy(&word(random), 32, 25, random))),
        // These words are nearly correct, so the decoder's early termination is most likely to go wrong on them.
        Case::new(
            "noise_at_3_db",
            (0..extent.pick(0, 6 * many)).map(|_| noisy(&word(random), 32, 22, random)),
        ),
        Case::new("weak_signal", (0..extent.pick(0, 2 * many)).map(|_| noisy(&word(random), 6, 3, random))),
        Case::new("strong_noisy_signal", (0..many).map(|_| noisy(&word(random), 110, 70, random))),
        Case::new("erasures", [joined(&[level(0, length / 8), soft(&word(random)[length / 8..].into())])]),
        Case::new(
            "1_error_in_each_place",
            (0..extent.pick(0, length))
                .step_by(length / 128)
                .map(|place| soft(&flipped(word(random), [place]))),
        ),
        Case::new("no_confidence", [level(0, length)]),
        Case::new("rails", [level(127, length), level(-128, length)]),
        Case::octets("every_value", extent.pick(None, Some(every_value))),
        Case::new("steady", (0..extent.pick(0, 4)).map(|_| soft(&word(random)))),
        Case::new(
            "only_a_check_fails",
            (0..extent.pick(0, 300))
                .map(|_| noisy(&word(random), 32, 25, random))
                .filter(is_held_by_a_check)
                .take(2),
        ),
    ]
}

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let code = ldpc_code(profile);
    let values: Vec<i8> = soft_values(&joined(input)).into_iter().map(decoder::quantize).collect();
    let mut outcome = Outcome::default();
    for word in values.chunks_exact(code.length()) {
        let decoded = decoder::decode(code, word, profile.tc.iterations());
        outcome
            .user
            .extend(vec![u64::from(decoded.success) | ((decoded.iterations as u64) << 8); code.length() / 2]);
        outcome.verdicts.push(json!({"success": decoded.success, "iterations": decoded.iterations}));
        outcome.output.push(Symbols::from_vec(decoded.information));
    }
    outcome
}

/// Only a reset tells `ldpc_decoder` where a word begins. The recovery therefore uses the all-zero codeword, which is a
/// codeword at any alignment.
fn recovery(profile: &Profile, _: &mut Random) -> Recovery {
    let word = level(-32, ldpc_code(profile).length());
    Recovery {
        bound: "2 words, at some alignment".into(),
        settling: vec![word.clone(); 2],
        probe: vec![word],
        reader: None,
    }
}
