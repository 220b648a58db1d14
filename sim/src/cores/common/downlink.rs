//! Test cases and helpers that the downlink cores share.

use crate::harness::bench_config::BenchConfig;
use crate::harness::case::{Case, Extent, Outcome, whole_octets};
use crate::harness::random::Random;
use serde_json::json;
use spacelink_model::Symbols;
use spacelink_model::config::Profile;
use spacelink_model::internal::coding::conv::encoder::Schedule;
use spacelink_model::internal::methods::*;

/// The number of octets in an input beat (the byte lanes), rounded up.
pub(crate) fn lanes(profile: &Profile) -> usize {
    profile.fpga.width().div_ceil(8)
}

/// The bench configuration of a core that takes frames of a fixed length.
pub(crate) fn framed_bench_config(profile: &Profile) -> BenchConfig {
    // After reset the encoder clears its state, which takes as long as sending its check symbols or parity bits.
    let clearing = match profile.tm.has_codewords() {
        true => profile.tm.codeword_bits() - 8 * profile.tm.frame_length(),
        false => 8 * 32 * 8 / profile.fpga.width().min(8),
    };
    BenchConfig {
        patience: 300 + clearing,
        upset_sample: profile.tm.has_codewords().then_some(16),
        ..BenchConfig::default()
    }
}

/// Cases for a core that takes frames of a fixed length.
pub(crate) fn frame_cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let (length, lanes) = (profile.tm.frame_length(), lanes(profile));
    let counting = (0..length).map(|index| index as u8).collect();
    let mut impulse = vec![0; length];
    impulse[length - 1] = 1;
    let mut cases = vec![
        Case::octets("counting", [counting]),
        Case::octets("impulse", [impulse]),
        Case::octets("random", (0..extent.pick(2, 3)).map(|_| random.octets(length))),
    ];
    let (early, late) = (length - lanes, length + lanes);
    let wrong = extent.pick(
        vec![early, late],
        vec![early, length, late, length, lanes, lanes, 2 * late + 300 * lanes, early],
    );
    let frames = wrong.into_iter().chain([length]).filter(|&length| length > 0);
    cases.push(Case::octets("wrong_lengths", frames.map(|length| random.octets(length))));
    if extent == Extent::Full {
        cases.push(Case::octets("zeros_and_ones", [vec![0; length], vec![0xFF; length]]));
        cases.push(Case::octets("steady", (0..5).map(|_| random.octets(length))));
    }
    cases
}

/// Returns the frames as a core encodes them: padded with zeros or truncated to the frame length. The outcome has a
/// `length_error` event for each frame whose length was wrong.
pub(crate) fn framed(profile: &Profile, input: &[Symbols]) -> (Vec<Vec<u8>>, Outcome) {
    let mut frames = whole_octets(input);
    let mut outcome = Outcome::default();
    for frame in &mut frames {
        let wrong = frame.len() != profile.tm.frame_length();
        outcome.events.extend(wrong.then(|| ("length_error", Vec::new())));
        outcome.verdicts.push(json!({"length_error": wrong}));
        frame.resize(profile.tm.frame_length(), 0);
    }
    (frames, outcome)
}

/// Cases for a core that takes packets of any whole number of beats.
pub(crate) fn stream_cases(profile: &Profile, extent: Extent, random: &mut Random) -> Vec<Case> {
    let lanes = lanes(profile);
    let mut cases = vec![
        Case::octets("zeros_and_ones", [vec![0; 40], vec![0xFF; 40]]),
        Case::octets("shortest", (1..8).map(|beats| random.octets(lanes * beats.min(2)))),
    ];
    let mut packet = || {
        let beats = 1 + random.below(100 / lanes);
        random.octets(beats * lanes)
    };
    cases.push(Case::octets("random", (0..extent.pick(3, 40)).map(|_| packet())));
    cases.extend(extent.pick(None, Some(Case::octets("steady", (0..5).map(|_| random.octets(1280))))));
    cases
}

/// Splits the convolutional encoder's output into one packet for each input packet. `lengths` gives the lengths of the
/// input packets, in bits.
pub(crate) fn cut_like(
    profile: &Profile,
    symbols: &Symbols,
    lengths: impl Iterator<Item = usize>,
) -> Vec<Symbols> {
    let (mut bits, mut start) = (0, 0);
    let packet = |length| {
        bits += length;
        let end = Schedule::of(&profile.tm).symbols(bits as u64) as usize;
        symbols[std::mem::replace(&mut start, end)..end].into()
    };
    lengths.map(packet).collect()
}
