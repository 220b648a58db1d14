//! The test cases and the expected results of `rs_decoder`.

use crate::harness::bench::{Bench, Drive, to_beats};
use crate::harness::bench_config::{BenchConfig, SETTLE};
use crate::harness::case::{Case, Extent, Outcome, whole_octets};
use crate::harness::dut::Dut;
use crate::harness::random::Random;
use crate::harness::recovery::Recovery;
use crate::harness::unit::{Extras, Traits};
use crate::tools::verilator::Simulator;
use crate::{Core, Error, Link};
use serde_json::json;
use spacelink_model::Symbols;
use spacelink_model::config::{Profile, TmConfig, TmDecoder};
use spacelink_model::internal::coding::rs::{decoder::Decoder, encoder};
use spacelink_model::internal::sync::fixed_receiver::verdict::buffer_slots;

pub const CORE: Core = Core {
    name: "rs_decoder",
    link: Link::Tm,
    traits: Traits::GROUND,
    design: spacelink_hdl::tm::rs_decoder,
    recovery,
    extras: Extras { long_runs: &[one_at_a_time], ..Extras::NONE },
    bench_config: |profile| {
        let period = if profile.tm.decoder() == TmDecoder::Fast { 255 } else { 8 * 255 };
        BenchConfig {
            patience: SETTLE + (profile.tm.interleave() + 4) * period,
            always_answers: true,
            is_slow: true,
            upset_sample: Some(8),
            ..BenchConfig::default()
        }
    },
    cases,
    model,
};

/// A random codeblock. `errors` gives the number of wrong symbols in each codeword, by its index.
fn damaged(config: &TmConfig, errors: impl Fn(usize) -> usize, random: &mut Random) -> Vec<u8> {
    let (mut codeblock, depth) =
        (encoder::codeblock(config, &random.octets(config.frame_length())), config.interleave());
    for codeword in 0..depth {
        for row in random.distinct(errors(codeword), codeblock.len() / depth) {
            codeblock[row * depth + codeword] ^= 1 + random.below(255) as u8;
        }
    }
    codeblock
}

/// A codeblock whose first codeword is one error away from a codeword of the full length. That error is `rows` before
/// the end of the virtual fill.
fn with_error_in_the_fill(config: &TmConfig, rows: usize, random: &mut Random) -> Option<Vec<u8>> {
    let depth = config.interleave();
    let longer = config.with([("frame-length", (config.frame_length() + rows * depth).to_string())]).ok()?;
    let frame = [vec![0x5A], vec![0; rows * depth - 1], random.octets(config.frame_length())].concat();
    Some(encoder::codeblock(&longer, &frame).split_off(rows * depth))
}

fn cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let config = &profile.tm;
    let (reach, depth, length) =
        (config.rs().check_symbols() / 2, config.interleave(), config.codeblock_length());
    let mut burst = |range: std::ops::Range<usize>| {
        let mut codeblock = damaged(config, |_| 0, random);
        codeblock[range].iter_mut().for_each(|octet| *octet ^= 1 + random.below(255) as u8);
        codeblock
    };
    let bursts = [burst(0..reach * depth), burst(length - reach * depth..length)];
    let one_too_many =
        |bad: usize, random: &mut Random| damaged(config, |own| reach + usize::from(own == bad), random);
    let mut cases = vec![
        Case::octets("no_errors_and_the_most", [0, reach].map(|errors| damaged(config, |_| errors, random))),
        Case::octets("one_too_many", [one_too_many(depth - 1, random)]),
        Case::octets(
            "error_in_the_fill",
            [1, 9].into_iter().filter_map(|rows| with_error_in_the_fill(config, rows, random)),
        ),
    ];
    if extent == Extent::Full {
        let counts = (0..=reach + 2).step_by(depth);
        cases
            .push(Case::octets("each_count", counts.map(|first| damaged(config, |own| first + own, random))));
        let each_codeword =
            (0..depth).flat_map(|bad| [one_too_many(bad, random), damaged(config, |_| 1, random)]);
        cases.push(Case::octets("each_codeword_fails", each_codeword));
        cases.push(Case::octets("bursts_at_the_ends", bursts));
        cases.push(Case::octets(
            "noise_zeros_and_ones",
            [random.octets(length), vec![0; length], vec![0xFF; length]],
        ));
        let resized = |wrong: usize| damaged(config, |_| 1, random).into_iter().cycle().take(wrong).collect();
        cases.push(Case::octets(
            "wrong_lengths",
            [length - 1, length, length + 1, length, 1, 2 * length, length].map(resized),
        ));
        // The count of codeblocks wraps at twice the number of slots. In every second round, the codeblocks are short.
        let slots = buffer_slots(config);
        let many = (0..4 * slots).map(|index| {
            let codeblock = damaged(config, |own| (5 * index + own) % reach, random);
            codeblock[index / slots % 2..].to_vec()
        });
        cases.push(Case { fills_the_core: true, ..Case::octets("full_buffer", many) });
        cases.push(Case::octets(
            "steady",
            (0..2 * buffer_slots(config) + 1).map(|_| damaged(config, |_| reach, random)),
        ));
    }
    cases
}

fn model(profile: &Profile, input: &[Symbols]) -> Outcome {
    let (config, mut outcome) = (&profile.tm, Outcome::default());
    let decoder = Decoder::new(config);
    for mut codeblock in whole_octets(input) {
        let has_wrong_length = codeblock.len() != config.codeblock_length();
        let corrections = decoder.decode(&mut codeblock).map(|counts| counts.iter().sum::<usize>());
        codeblock.truncate(if corrections.is_some() { config.frame_length() } else { 0 });
        codeblock.resize(config.frame_length(), 0);
        outcome.events.extend(has_wrong_length.then(|| ("length_error", Vec::new())));
        outcome.events.extend(corrections.is_none().then(|| ("uncorrectable", Vec::new())));
        outcome.user.extend(vec![corrections.map_or(1, |count| (count as u64) << 8); codeblock.len()]);
        outcome
            .verdicts
            .push(json!({"uncorrectable": corrections.is_none(), "corrections": corrections.unwrap_or(0)}));
        outcome.output.push(Symbols::from_vec(codeblock));
    }
    outcome
}

/// Gives each codeblock only when the previous frame has come out, so that the buffer is empty at each of its slots.
fn one_at_a_time(dut: &Dut, simulator: &Simulator) -> Result<Bench, Error> {
    let (config, mut bench) = (&dut.profile.tm, Bench::ready(dut, simulator)?);
    let mut random = Random::new(1, "one at a time");
    for index in 0..2 * buffer_slots(config) {
        let input = [Symbols::from_vec(damaged(config, |_| 2, &mut random))];
        let mut beats = to_beats(&input, 8, &Symbols::new()).into_iter().peekable();
        let mut frame = Vec::new();
        for _ in 0..2 * dut.bench_config.patience + 16 * config.codeblock_length() {
            let (beat, valid) = (beats.peek().copied().unwrap_or_default(), beats.peek().is_some());
            let transfer = bench.clock(Drive { beat, valid, ready: true, ..Drive::default() })?;
            beats.next_if(|_| transfer.taken);
            frame.extend(transfer.output.map(|beat| beat.data as u8));
        }
        if dut.expect(&input).output != [Symbols::from_vec(frame)] {
            return Err(Error::Simulation(format!(
                "codeblock {index} does not give its frame when it is alone"
            )));
        }
    }
    Ok(bench)
}

/// The most codeblocks that the decoder can lose after it starts from any state.
///
/// Five counts of codeblocks follow each other from the input to the output. Each can be wrong by up to twice the
/// buffer's slots, and the input may overwrite a slot for each codeblock of that difference. The buffer's own slots
/// come on top of those.
pub(super) fn settling_codeblocks(config: &TmConfig) -> usize {
    (5 * 2 + 1) * buffer_slots(config)
}

fn recovery(profile: &Profile, random: &mut Random) -> Recovery {
    Recovery::after(settling_codeblocks(&profile.tm), "codeblocks", || damaged(&profile.tm, |_| 3, random))
}
