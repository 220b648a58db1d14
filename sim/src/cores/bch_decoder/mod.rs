//! The test cases and the expected results of `bch_decoder`.

mod claims;

use super::common::channel::{damaged, flipped, noise, spaced};
use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Case, Extent, Outcome, joined};
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::{Core, Link};
use bitvec::prelude::*;
use serde_json::json;
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::bch;
use spacelink_model::internal::coding::bch::decoder::{Decoder, Verdict, syndrome};
use spacelink_model::internal::sync::cltu::annex_f::EXAMPLES;
use spacelink_model::{Symbols, tc};

pub const CORE: Core = Core {
    name: "bch_decoder",
    link: Link::Tc,
    traits: Traits::BLOCK,
    design: spacelink_hdl::tc::bch_decoder,
    recovery,
    extras: Extras { claims: claims::bch, ..Extras::NONE },
    bench_config: |_| BenchConfig::default(),
    cases,
    model,
};

fn cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let (bits, information) = (profile.tc.codeword_bits(), profile.tc.information_length());
    let encode = |data: &[u8]| Symbols::from_vec(bch::encoder::encode(data, information));
    let word = |random: &mut Random| encode(&random.octets(information));
    let tail = || Symbols::from_slice(tc::tail_sequence(&profile.tc));
    let some = extent.pick(4, 100);
    let mut cases = vec![
        Case::new("annex_f", EXAMPLES.iter().map(|example| encode(example.frame))),
        Case::new("1_error_in_each_place", (0..bits).map(|bit| flipped(word(random), [bit]))),
        Case::new(
            "1_error_and_the_filler_bit",
            (0..some).map(|_| damaged(flipped(word(random), [bits - 1]), 1, 0, bits - 1, random)),
        ),
    ];
    for errors in 2..=4 {
        let words = (0..some).map(|_| damaged(word(random), errors, 0, bits - 1, random));
        cases.push(Case::new(format!("{errors}_errors"), words));
    }
    let tails = (0..some).map(|index| damaged(tail(), index % 4, 0, bits - 1, random));
    cases.push(Case::new("tail_with_0_to_3_errors", tails));
    cases.push(Case::new("random", (0..some * 3).map(|_| noise(bits, random))));
    cases.extend(extent.pick(None, Some(Case::new("steady", (0..8).map(|_| word(random))))));
    cases
}

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let (decoder, bits) = (Decoder::new(&profile.tc), profile.tc.codeword_bits());
    let mut outcome = Outcome::default();
    for received in joined(input).chunks_exact(bits).map(|word| word.load_be::<u64>()) {
        let (word, verdict) = decoder.decode(received);
        if verdict != Verdict::Rejected {
            outcome.output.push(Symbols::from_slice(&word.to_be_bytes()[8 - bits / 8..7]));
        }
        // The core reports two parts of the remainder modulo g(x): its parity, which is the word's parity, and whether
        // it is nonzero modulo x^6 + x + 1.
        let remainder = syndrome(received);
        let (odd, nonzero) = (remainder.count_ones() % 2 == 1, ![0, 0x43].contains(&remainder));
        let (corrected, rejected) = (verdict == Verdict::Corrected, verdict == Verdict::Rejected);
        outcome.events.push(("done", [corrected, rejected, odd, nonzero].map(u64::from).into()));
        outcome.verdicts.push(json!({"accepted": !rejected, "corrected": corrected}));
    }
    outcome
}

/// Only a reset tells `bch_decoder` where a word begins, so the settling input repeats a word at every alignment.
fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    let length = profile.tc.information_length();
    let word = Symbols::from_vec(bch::encoder::encode(&random.octets(length), length));
    Recovery {
        bound: "a word at each alignment".into(),
        settling: vec![spaced(vec![word.clone(); word.len() + 2], 1)],
        probe: vec![word],
        reader: None,
    }
}
