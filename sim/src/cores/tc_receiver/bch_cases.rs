//! The cases of `tc_receiver` with the BCH code.

use crate::cores::common::channel::{cltu, damaged, flipped, idle, noise, random_cltu, spaced};
use crate::harness::case::{Case, Extent, Overload, joined};
use crate::harness::random::Random;
use spacelink_model::Symbols;
use spacelink_model::config::TcConfig;
use spacelink_model::internal::sync::cltu::annex_f::EXAMPLES;
use spacelink_model::internal::sync::cltu::start_search::Search;
use spacelink_model::tc::{start_sequence, tail_sequence};

pub fn cases(config: &TcConfig, extent: Extent, random: &mut Random) -> Vec<Case> {
    let bits = config.codeword_bits();
    let one = |name: &str, symbols| Case::new(name, [symbols]);
    let short = |random: &mut Random| random_cltu(config, 2, random);
    let examples = EXAMPLES.iter().map(|example| cltu(config, example.frame));
    let mut cases = vec![
        one("annex_f", spaced(examples, 8)),
        one(
            "back_to_back",
            spaced((1..extent.pick(4, 12)).map(|count| random_cltu(config, count % 4 + 1, random)), 0),
        ),
        one("inverted", spaced([!short(random), short(random), !short(random)], 0)),
    ];
    let aligned = (0..extent.pick(3, 17)).map(|offset| joined(&[idle(offset), short(random)]));
    cases.push(one("every_alignment", spaced(aligned, 0)));
    for errors in 1..=2 {
        let starts = (0..extent.pick(2, 32)).map(|index| {
            let cltu =
                damaged(flipped(short(random), [index / 2]), errors - 1, (index / 2 + 1) % 16, 1, random);
            if index % 2 == 0 { cltu } else { !cltu }
        });
        cases.push(one(&format!("start_with_{errors}_errors"), spaced(starts, 16)));
    }
    for errors in 1..=4 {
        let words = (0..extent.pick(2, 12))
            .map(|index| damaged(short(random), errors, 16 + index % 2 * bits, bits - 1, random));
        cases.push(one(&format!("codeword_with_{errors}_errors"), spaced(words, 16)));
    }
    for errors in 1..=3 {
        let tails =
            (0..extent.pick(2, 8)).map(|_| damaged(short(random), errors, 16 + 2 * bits, bits, random));
        cases.push(one(&format!("tail_with_{errors}_errors"), spaced(tails, 2 * bits)));
    }
    let slips = (0..extent.pick(2, 12)).map(|index| {
        let mut cltu = random_cltu(config, 3, random);
        let place = 16 + random.below(3 * bits);
        if index % 2 == 0 {
            cltu.remove(place);
        } else {
            cltu.insert(place, true);
        }
        cltu
    });
    cases.push(one("bit_slips", spaced(slips, 8)));
    let losses = (1..=16 + 3 * bits).step_by(extent.pick(37, 1)).flat_map(|at| {
        let cltu = short(random);
        [cltu[..at].into(), cltu[at..cltu.len().min(at + 24)].into()]
    });
    cases.push(Case::new("channel_lost", losses.filter(|burst: &Symbols| !burst.is_empty())));
    // The last bits of a rejected codeword are also the first bits of a start sequence. The search must not use them.
    let overlaps = [0, 1, 2, 8, 15, 16].map(|shared| {
        let mut first = random_cltu(config, 1, random);
        first.truncate(first.len() - shared);
        joined(&[first, short(random)])
    });
    cases.push(one("start_overlaps_rejected_codeword", spaced(overlaps, 2 * bits)));
    if extent == Extent::Full || config.max_codewords() <= 16 {
        let lengths = [0, 1].map(|excess| config.max_codewords() + excess).into_iter().chain([1]);
        cases.push(one(
            "longest_and_too_long",
            spaced(lengths.map(|count| random_cltu(config, count, random)), 8),
        ));
    }
    if extent == Extent::Full {
        let every_place = (0..2 * bits).map(|bit| flipped(random_cltu(config, 1, random), [16 + bit]));
        cases.push(one("error_in_each_place", spaced(every_place, bits)));
        let codewords = config.max_codewords().min(1024_usize.div_ceil(config.information_length()));
        cases.push(one("steady", spaced((0..3).map(|_| random_cltu(config, codewords, random)), 0)));
        cases.push(one("noise", noise(20_000, random)));
        cases.extend((0..4).map(|index| stalled(config, index, random)));
        // The tail sequence follows the start sequence at once.
        let empty = Symbols::from_vec([start_sequence(config), tail_sequence(config)].concat());
        cases.push(one(
            "no_codeword",
            spaced([empty.clone(), short(random), !empty, short(random)], 2 * bits),
        ));
    }
    cases
}

/// Makes a case in which the consumer stalls for several CLTUs, and then accepts the CLTU that follows them.
fn stalled(config: &TcConfig, index: usize, random: &mut Random) -> Case {
    // A receiver that abandons a CLTU searches the rest of it for a start sequence, so these CLTUs must not contain
    // one.
    let mut plain = |codewords: usize| loop {
        let cltu = random_cltu(config, codewords.min(config.max_codewords()), random);
        let mut search = Search::new(config);
        let padded = spaced([idle(16), cltu.clone()], 16);
        if padded.iter().filter_map(|bit| search.push(*bit)).count() == 1 {
            return cltu;
        }
    };
    let first = spaced([1 + index % 3, 40, 1, 2, 3].map(&mut plain), 16);
    let lost = joined(&[first, spaced((0..32).map(|_| plain(1)), 16)]);
    let stall = 100 * index..if index == 3 && config.max_codewords() >= 40 { 2000 } else { lost.len() };
    Case {
        overload: Some(Overload::Stall(stall)),
        ..Case::new(format!("stalled_consumer_{index}"), [joined(&[lost, idle(400), plain(2)])])
    }
}
