//! Scores decoded frames by their contents, to choose between options that decode equally well.

use super::variation::with;
use spacelink_model::config::{Randomizer, Rs, TmConfig};
use spacelink_model::internal::coding::randomizer::sequence::xor;
use spacelink_model::internal::coding::{randomizer, rs};
use spacelink_model::internal::datalink::fecf::has_fecf;
use spacelink_model::internal::methods::*;

pub(super) const RANDOMIZERS: [Randomizer; 3] = [Randomizer::Short, Randomizer::Off, Randomizer::Long];

/// The evidence that frames are real and correctly derandomized, roughly in bits. The four parts come from valid
/// FECFs, consecutive frame counts, known version numbers, and data that does not look random.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct ContentScore {
    pub fecf: i64,
    pub counts: i64,
    pub headers: i64,
    pub data: i64,
}

/// Whether the virtual channel frame count, in a TM or an AOS header, goes up by one from `before` to `after`.
fn count_increments(before: &[u8], after: &[u8]) -> bool {
    let aos = |frame: &[u8]| u32::from_be_bytes([0, frame[2], frame[3], frame[4]]);
    after[3] == before[3].wrapping_add(1) || aos(after) == aos(before) + 1
}

/// How certain it is, from 0 to 1, that a frame's octet values are less evenly distributed than random ones.
fn unevenness(frame: &[u8]) -> f32 {
    let mut counts = [0_u64; 256];
    frame.iter().for_each(|&octet| counts[usize::from(octet)] += 1);
    let pairs = |count: u64| count * count.saturating_sub(1) / 2;
    let (equal, expected) = (counts.map(pairs).iter().sum::<u64>(), pairs(frame.len() as u64) / 256);
    let deviations = equal.saturating_sub(expected) as f32 / (expected.isqrt() + 1) as f32;
    ((deviations - 3.0) / 5.0).clamp(0.0, 1.0)
}

impl ContentScore {
    pub fn of(frames: &[Vec<u8>]) -> Self {
        let mut score = Self::default();
        let frames: Vec<&[u8]> = frames.iter().map(Vec::as_slice).filter(|frame| frame.len() >= 6).collect();
        for (index, &frame) in frames.iter().enumerate() {
            let earlier = &frames[..index];
            score.fecf += 16 * i64::from(has_fecf(frame) && !earlier.contains(&frame));
            let channel = earlier.iter().rfind(|other| other[..2] == frame[..2]);
            score.counts += 8 * i64::from(channel.is_some_and(|before| count_increments(before, frame)));
            // TM frames also have a master channel frame count, which runs over all virtual channels of a spacecraft.
            let master =
                earlier.last().filter(|other| other[0] == frame[0] && other[1] >> 4 == frame[1] >> 4);
            score.counts += 8 * i64::from(master.is_some_and(|before| frame[2] == before[2].wrapping_add(1)));
        }
        // Versions 00 and 01 are TM and AOS. All frames have the same version, so it is scored only once.
        score.headers = 3 * i64::from(frames.iter().all(|frame| frame[0] < 0x80));
        // Fill data may be the randomizer's own sequence, so over many frames the frame counts must outweigh this
        // score.
        let uneven: f32 = frames.iter().map(|frame| unevenness(frame)).sum();
        score.data = (8.0 * uneven / frames.len().max(1) as f32 + 2.0 * uneven) as i64;
        score
    }

    /// Whether the FECFs and frame counts score as much as a consecutive count in half of `frames` frames would.
    pub fn shows_headers(self, frames: usize) -> bool {
        self.fecf + self.counts >= 4 * frames.max(2) as i64
    }

    pub fn total(self) -> i64 {
        self.fecf + self.counts + self.headers + self.data
    }
}

/// The XOR mask that turns a codeblock derandomized as in `config` into one derandomized with `other`.
fn difference(config: &TmConfig, other: Randomizer) -> Vec<u8> {
    let mut octets = vec![0; config.codeblock_length()];
    randomizer::tm::apply(config.randomizer(), &mut octets);
    randomizer::tm::apply(other, &mut octets);
    octets
}

/// Whether `octets` are only fill: a pattern that repeats every `period` octets, perhaps XORed with the short
/// randomizer's sequence at any offset. With no period, the pattern is all zeros.
///
/// Each bit of such octets follows the sequence's own recurrence. A word cut from anywhere in such fill is a
/// codeword, so the fact that it decodes is no evidence for the options.
pub(super) fn is_fill(octets: &[u8], period: Option<usize>) -> bool {
    let Some(sequence) = randomizer::tm::sequence(Randomizer::Short) else { return false };
    let tapped = |run: &[u8]| {
        let taps = run.iter().enumerate().filter(|(tap, _)| (sequence.polynomial >> tap) & 1 == 1);
        taps.fold(0, |sum, (_, octet)| sum ^ octet)
    };
    let rest: Vec<u8> = octets.windows(sequence.degree() + 1).map(tapped).collect();
    rest.len() >= 8 + period.unwrap_or(0)
        && rest
            .iter()
            .enumerate()
            .all(|(index, &octet)| octet == period.map_or(0, |period| rest[index % period]))
}

/// The frames that hold more than fill, whichever randomizer is the true one. Frames of fill decode under many
/// options. Such a frame is all zeros or, in a code without virtual fill, has one repeated value in each codeword.
pub(super) fn with_content<'a>(
    config: &TmConfig,
    frames: &'a [Vec<u8>],
) -> impl Iterator<Item = &'a Vec<u8>> {
    let (masks, depth) = (RANDOMIZERS.map(|other| difference(config, other)), config.interleave());
    let is_full = config.codeblock_length() == 255 * depth;
    frames.iter().filter(move |frame| {
        !is_fill(frame, is_full.then_some(depth))
            && masks.iter().all(|mask| {
                let octet = |index: usize| frame[index] ^ mask[index];
                (0..frame.len()).any(|index| octet(index) != if is_full { octet(index % depth) } else { 0 })
            })
    })
}

/// Among the other randomizers with which these frames would also decode, finds the one with the highest content
/// score. Returns its options and that score.
pub(super) fn other_randomizer(config: &TmConfig, frames: &[Vec<u8>]) -> Option<(TmConfig, ContentScore)> {
    let reading = |other: Randomizer| {
        let mask = difference(config, other);
        let is_codeblock = || rs::encoder::codeblock(config, &mask[..config.frame_length()]) == mask;
        let decodes = config.is_unprotected() || (config.rs() != Rs::Off && is_codeblock());
        let mut frames = frames.to_vec();
        frames.iter_mut().for_each(|frame| xor(frame, &mask));
        (decodes && other != config.randomizer())
            .then(|| (with(config, "randomizer", other), ContentScore::of(&frames)))
    };
    RANDOMIZERS.into_iter().rev().filter_map(reading).max_by_key(|(_, score)| score.total())
}

/// Returns options with RS(255,223) if these frames, decoded as RS(255,239), end with the first half of the
/// RS(255,223) check symbols. This can happen because every codeword of the stronger code is also a codeword of the
/// weaker.
pub(super) fn stronger_code(config: &TmConfig, frames: &[Vec<u8>]) -> Option<TmConfig> {
    let length =
        config.frame_length().checked_sub(16 * config.interleave()).filter(|_| config.rs() == Rs::K239)?;
    let stronger = config.with([("rs", "223"), ("frame-length", &std::format!("{length}"))]).ok()?;
    let mut with_data = with_content(config, frames).take(4).peekable();
    with_data.peek()?;
    with_data
        .all(|frame| rs::encoder::codeblock(&stronger, &frame[..length]).starts_with(frame))
        .then_some(stronger)
}
