//! Judges frames by what is in them, where the codes cannot tell two readings apart.

use super::variation::with;
use spacelink_model::config::{Randomizer, Rs, TmConfig};
use spacelink_model::internal::coding::randomizer::sequence::xor;
use spacelink_model::internal::coding::{randomizer, rs};
use spacelink_model::internal::datalink::fecf::has_fecf;
use spacelink_model::internal::methods::*;

pub(super) const RANDOMIZERS: [Randomizer; 3] = [Randomizer::Short, Randomizer::Off, Randomizer::Long];

/// The proof, by its kind, that some frames are real ones and not scrambled.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Sense {
    pub fecf: i64,
    pub counts: i64,
    pub headers: i64,
    pub data: i64,
}

/// Whether a channel's count, in a TM or an AOS header, goes on from one frame to the other.
fn counts_on(before: &[u8], after: &[u8]) -> bool {
    let aos = |frame: &[u8]| u32::from_be_bytes([0, frame[2], frame[3], frame[4]]);
    after[3] == before[3].wrapping_add(1) || aos(after) == aos(before) + 1
}

/// From 0 to 1, how surely a frame's octets are less even than random ones.
fn unevenness(frame: &[u8]) -> f32 {
    let mut counts = [0_u64; 256];
    frame.iter().for_each(|&octet| counts[usize::from(octet)] += 1);
    let pairs = |count: u64| count * count.saturating_sub(1) / 2;
    let (equal, expected) = (counts.map(pairs).iter().sum::<u64>(), pairs(frame.len() as u64) / 256);
    let deviations = equal.saturating_sub(expected) as f32 / (expected.isqrt() + 1) as f32;
    ((deviations - 3.0) / 5.0).clamp(0.0, 1.0)
}

impl Sense {
    pub fn of(frames: &[Vec<u8>]) -> Self {
        let mut sense = Self::default();
        let frames: Vec<&[u8]> = frames.iter().map(Vec::as_slice).filter(|frame| frame.len() >= 6).collect();
        for (index, &frame) in frames.iter().enumerate() {
            let earlier = &frames[..index];
            sense.fecf += 16 * i64::from(has_fecf(frame) && !earlier.contains(&frame));
            let channel = earlier.iter().rfind(|other| other[..2] == frame[..2]);
            sense.counts += 8 * i64::from(channel.is_some_and(|before| counts_on(before, frame)));
            // TM frames also count over all channels of a spacecraft.
            let master =
                earlier.last().filter(|other| other[0] == frame[0] && other[1] >> 4 == frame[1] >> 4);
            sense.counts += 8 * i64::from(master.is_some_and(|before| frame[2] == before[2].wrapping_add(1)));
        }
        // Versions 00 and 01 are TM and AOS. All frames have the same, so it counts once.
        sense.headers = 3 * i64::from(frames.iter().all(|frame| frame[0] < 0x80));
        // Fill may be the randomizer's own sequence, so in a long run the counts must weigh more.
        let uneven: f32 = frames.iter().map(|frame| unevenness(frame)).sum();
        sense.data = (8.0 * uneven / frames.len().max(1) as f32 + 2.0 * uneven) as i64;
        sense
    }

    /// Whether at least half of so many frames have a FECF or a count to show that they are real.
    pub fn shows_headers(self, frames: usize) -> bool {
        self.fecf + self.counts >= 4 * frames.max(2) as i64
    }

    pub fn total(self) -> i64 {
        self.fecf + self.counts + self.headers + self.data
    }
}

/// What turns a codeblock read with a link's randomizer into one read with another.
fn difference(config: &TmConfig, other: Randomizer) -> Vec<u8> {
    let mut octets = vec![0; config.codeblock_length()];
    randomizer::tm::apply(config.randomizer(), &mut octets);
    randomizer::tm::apply(other, &mut octets);
    octets
}

/// Whether some octets are the short randomizer's sequence from any place on, or nothing, plus a
/// pattern that repeats every `period`. With no period, the pattern is zeros.
///
/// Each bit of the octets then follows the sequence's own recurrence. Such words are codewords
/// wherever they are cut from a stretch of fill, so that they decode proves nothing.
pub(super) fn is_featureless(octets: &[u8], period: Option<usize>) -> bool {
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

/// The frames that are not empty, whichever randomizer is the true one. Empty ones decode under many
/// options: they are zeros, or without virtual fill any one value in each codeword.
pub(super) fn with_content<'a>(
    config: &TmConfig,
    frames: &'a [Vec<u8>],
) -> impl Iterator<Item = &'a Vec<u8>> {
    let (masks, depth) = (RANDOMIZERS.map(|other| difference(config, other)), config.interleave());
    let is_full = config.codeblock_length() == 255 * depth;
    frames.iter().filter(move |frame| {
        !is_featureless(frame, is_full.then_some(depth))
            && masks.iter().all(|mask| {
                let octet = |index: usize| frame[index] ^ mask[index];
                (0..frame.len()).any(|index| octet(index) != if is_full { octet(index % depth) } else { 0 })
            })
    })
}

/// Of the other randomizers with which these frames would decode just as well, the one that makes
/// most sense of them.
pub(super) fn other_randomizer(config: &TmConfig, frames: &[Vec<u8>]) -> Option<(TmConfig, Sense)> {
    let reading = |other: Randomizer| {
        let mask = difference(config, other);
        let is_codeblock = || rs::encoder::codeblock(config, &mask[..config.frame_length()]) == mask;
        let decodes = config.is_unprotected() || (config.rs() != Rs::Off && is_codeblock());
        let mut frames = frames.to_vec();
        frames.iter_mut().for_each(|frame| xor(frame, &mask));
        (decodes && other != config.randomizer())
            .then(|| (with(config, "randomizer", other), Sense::of(&frames)))
    };
    RANDOMIZERS.into_iter().rev().filter_map(reading).max_by_key(|(_, sense)| sense.total())
}

/// RS(255,223), if these frames of RS(255,239) end with the first half of its check symbols. Every
/// codeword of the stronger code is one of the weaker.
pub(super) fn stronger_code(config: &TmConfig, frames: &[Vec<u8>]) -> Option<TmConfig> {
    let length =
        config.frame_length().checked_sub(16 * config.interleave()).filter(|_| config.rs() == Rs::K239)?;
    let stronger = config.with([("rs", "223"), ("frame-length", &std::format!("{length}"))]).ok()?;
    let mut telling = with_content(config, frames).take(4).peekable();
    telling.peek()?;
    telling
        .all(|frame| rs::encoder::codeblock(&stronger, &frame[..length]).starts_with(frame))
        .then_some(stronger)
}
