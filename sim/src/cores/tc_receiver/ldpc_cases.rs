//! The cases of `tc_receiver` with an LDPC code.

use crate::cores::common::channel::{cltu, damaged, idle, level, noise, noisy, random_cltu, soft, spaced};
use crate::harness::case::{Case, Extent, Overload, joined};
use crate::harness::random::Random;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::sync::cltu::annex_f::EXAMPLES;
use spacelink_model::{Symbols, tc};

/// A CLTU whose second codeword begins with the start sequence. With the (128,64) code the rest of
/// that word is the first half of another codeword, so this is also two CLTUs back to back.
fn disguised_start(config: &TcConfig, random: &mut Random) -> Symbols {
    let (start, half) = (tc::start_sequence(config), config.information_length());
    // Makes a CLTU whose data is chosen so that codeword `index`, as transmitted, begins with the octets `sent`.
    let carrying = |index: usize, sent: &[u8], random: &mut Random| {
        let mask = cltu(config, &vec![0; (index + 1) * half]).into_vec();
        let mut data = random.octets((index + 1) * half);
        let masked = sent.iter().zip(&mask[start.len() + 2 * index * half..]).map(|(sent, mask)| sent ^ mask);
        data.splice(index * half..index * half + sent.len(), masked);
        cltu(config, &data).into_vec()
    };
    let outer = carrying(1, start, random);
    let (before, inner) = outer[..start.len() + 4 * half].split_at(start.len() + 2 * half);
    let completed = carrying(0, &inner[start.len()..][..half], random);
    Symbols::from_vec([before, inner, &completed[start.len() + half..]].concat())
}

pub fn cases(config: &TcConfig, extent: Extent, random: &mut Random) -> Vec<Case> {
    let (length, tail) = (8 * config.codeword_length(), 8 * tc::tail_sequence(config).len());
    let hard = |name: &str, bits: Symbols| Case::new(name, [soft(&bits)]);
    let short = |random: &mut Random| random_cltu(config, 1, random);
    let start = Symbols::from_slice(tc::start_sequence(config));
    let examples = EXAMPLES[..extent.pick(1, 3)].iter().map(|example| cltu(config, example.frame));
    let mut cases = vec![
        hard("annex_f", spaced(examples, 8)),
        hard("back_to_back", spaced([short(random), !short(random)], 0)),
        hard(
            "start_with_8_and_9_errors",
            spaced([8, 9].map(|errors| damaged(short(random), errors, 0, 64, random)), 3),
        ),
        hard(
            "tail_with_7_and_8_errors",
            spaced(
                [7, 8].map(|errors| damaged(short(random), errors.min(tail), 64 + length, tail, random)),
                0,
            ),
        ),
        Case::new(
            "noise_at_4_db",
            [noisy(&spaced([idle(9), random_cltu(config, extent.pick(1, 6), random)], 0), 32, 20, random)],
        ),
    ];
    if extent == Extent::Full || config.max_codewords() <= 4 {
        let lengths =
            [config.max_codewords() + 1, 1, config.max_codewords()].into_iter().take(extent.pick(3, 2));
        cases.push(hard(
            "longest_and_too_long",
            spaced(lengths.map(|count| random_cltu(config, count, random)), 8),
        ));
    }
    let disguised = disguised_start(config, random);
    cases.push(hard("start_inside_a_codeword", disguised.clone()));
    if extent == Extent::Compact {
        return cases;
    }
    cases.push(Case::new(
        "start_inside_a_corrected_word",
        [8, 14, 20, 24]
            .map(|deviation| noisy(&joined(&[!disguised.clone(), idle(length)]), 32, deviation, random)),
    ));
    // With the option `clocks-per-symbol`, each undecodable word uses up more of the receiver's iteration budget.
    let undecodable = |random: &mut Random| joined(&[start.clone(), noise(length + random.below(9), random)]);
    let mut bits = Vec::new();
    for _ in 0..6 {
        bits.extend((0..1 + random.below(5)).map(|_| undecodable(random)));
        bits.extend([start.repeat(random.below(9)), random_cltu(config, 2, random), disguised.clone()]);
    }
    let over_budget = Case::new("hopeless_words_and_hard_ones", [noisy(&joined(&bits), 32, 22, random)]);
    cases.extend(config.clocks_per_symbol().map(|_| Case { at_rate: true, ..over_budget }));
    let unended = |random: &mut Random| soft(&short(random)[..64 + length].into());
    let after = [
        soft(&idle(length)),
        level(0, length),
        level(127, length),
        level(-128, length),
        noisy(&noise(length, random), 0, 32, random),
    ];
    cases.push(Case::new(
        "nothing_after_a_cltu",
        [joined(&after.map(|rest| joined(&[unended(random), rest])))],
    ));
    cases.push(Case::new(
        "noise_at_2_db",
        [noisy(&!spaced((0..3).map(|_| random_cltu(config, 2, random)), 5), 32, 25, random)],
    ));
    cases.push(Case::new(
        "weak_and_strong",
        [3, 120].map(|amplitude| noisy(&short(random), amplitude, amplitude / 3, random)),
    ));
    let erased_start = |silent: usize, random: &mut Random| {
        joined(&[level(0, silent), soft(&short(random)[silent..].into())])
    };
    cases.push(Case::new(
        "start_with_20_and_21_erasures",
        [erased_start(20, random), erased_start(21, random)],
    ));
    let mut slipped = random_cltu(config, 3, random);
    slipped.remove(64 + length + length / 2);
    cases.push(hard("bit_slip", spaced([slipped, short(random)], 1)));
    let cuts = [1, 63, 64, 65, 63 + length, 64 + length, 65 + length].into_iter().flat_map(|at| {
        let cltu = random_cltu(config, 2, random);
        [soft(&cltu[..at].into()), soft(&cltu[at..at + 70].into())]
    });
    cases.push(Case::new("channel_lost", cuts));
    let worst = spaced([start.repeat(3), short(random), idle(30)], 0);
    cases.push(Case { at_rate: true, ..hard("worst_case_at_the_documented_rate", worst) });
    let codewords = config.max_codewords().min(1024 / config.information_length());
    cases.push(hard("steady", spaced((0..3).map(|_| random_cltu(config, codewords, random)), 0)));

    let flood = spaced(
        (0..6000 / (length + 64))
            .map(|index| random_cltu(config, 1 + 7 * (index % 2) * 128 / length, random)),
        0,
    );
    for (name, overload) in [
        ("source_too_fast", Overload::Rush(0..flood.len())),
        ("stalled_consumer", Overload::Stall(0..flood.len())),
    ] {
        let input = spaced([flood.clone(), idle(length), short(random)], 0);
        cases.push(Case { overload: Some(overload), ..hard(name, input) });
    }
    cases
}
