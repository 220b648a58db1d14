//! Finds the convolutional code, the NRZ waveform and the sync marker under which a block of symbols contains
//! markers.

use super::variation::with;
use spacelink_model::config::{Conv, Convention, Modulation, Nrz, TmConfig};
use spacelink_model::internal::sync::soft_receiver::bit_source::{BitSource, StreamState};
use spacelink_model::internal::sync::soft_receiver::marker::{Grade, Marker};
use spacelink_model::internal::sync::soft_receiver::phase_hypothesis::{PhaseHypothesis, Slot};
use spacelink_model::internal::sync::soft_receiver::soft_output;
use std::cmp::Reverse;
use std::collections::BTreeSet;

/// The markers of CCSDS 131.0-B that are tried besides the given one: the usual marker, the marker for embedded data,
/// and the two from which the LDPC and turbo markers are built. The last two are never used with the convolutional
/// code.
const MARKERS: [&str; 4] = ["1ACFFC1D", "352EF853", "034776C7272895B0", "25D5C0CE8990F6C9461BF79C"];

/// The confidence, in bits, that is subtracted from a marker because it could have been at any position in a search
/// window.
const POSITION_PENALTY: u32 = 20;
/// The confidence, in bits, that is added for each three consecutive markers that are evenly spaced.
const EVEN_SPACING_BONUS: u32 = 12;
/// The total confidence, in bits, that the markers under one phase hypothesis need in order to count. One perfect
/// 32-bit marker is enough.
const MIN_CONFIDENCE: u32 = 11;
/// If no phase hypothesis reaches `MIN_CONFIDENCE`, single markers are tried, since one may belong to a lone frame.
/// Such a marker needs this many bits of confidence more than log2 of the number of positions searched.
const LONE_MARKER_MARGIN: u32 = 5;

/// The markers found under one choice of convolutional code, waveform and marker.
pub(super) struct MarkerHits {
    pub config: TmConfig,
    /// The positions of the markers, in stream order.
    pub slots: Vec<Slot>,
    /// The number of markers with no wrong bit.
    perfect: usize,
    /// Whether the convolutional code shows no wrong symbol in the 2,000 bits from the first marker on.
    is_error_free: bool,
    /// The total confidence of the markers in bits, after allowing for the number of positions searched.
    pub confidence_bits: u32,
}

impl MarkerHits {
    /// The distances in octets from one marker to the next, the commonest first, with their counts.
    pub fn gaps(&self) -> Vec<(usize, usize)> {
        let pairs = self.slots.windows(2).filter(|pair| pair[0].hypothesis == pair[1].hypothesis);
        let mut bits: Vec<usize> = pairs.map(|pair| (pair[1].bit - pair[0].bit) as usize).collect();
        bits.retain(|bits| bits % 8 == 0);
        bits.sort_unstable();
        let mut gaps: Vec<_> = bits.chunk_by(PartialEq::eq).map(|run| (run[0] / 8, run.len())).collect();
        gaps.sort_by_key(|&(_, count)| Reverse(count));
        gaps
    }

    /// The distance in octets from one marker to the next, if at least half of the markers have the same.
    pub fn spacing(&self) -> Option<usize> {
        self.gaps().first().filter(|(_, count)| 2 * count + 1 >= self.slots.len()).map(|gap| gap.0)
    }

    /// Whether the signal has so little noise that an outer code, if there were one, would have decoded.
    pub fn are_clean(&self) -> bool {
        let (Some(octets), [first, .., last]) = (self.spacing(), &self.slots[..]) else { return false };
        let due = (last.bit - first.bit) as usize / (8 * octets) + 1;
        20 * self.perfect >= 19 * due && (self.perfect >= 16 || self.is_error_free)
    }

    pub fn hypotheses(&self) -> Vec<PhaseHypothesis> {
        let all = PhaseHypothesis::for_modulation(&self.config, Modulation::Oqpsk).into_iter();
        all.filter(|&hypothesis| self.slots.iter().any(|slot| slot.hypothesis == hypothesis)).collect()
    }
}

/// The options for every convolutional code, the given one first. The conventions of rate 1/2 need no entries,
/// because the phase hypotheses of OQPSK cover them.
pub(super) fn inner_codes(given: &TmConfig) -> Vec<TmConfig> {
    let rates = [Conv::Rate1_2, Conv::Off, Conv::Rate3_4, Conv::Rate2_3, Conv::Rate5_6, Conv::Rate7_8];
    let mut codes = rates.map(|rate| (rate, Convention::Ccsds)).to_vec();
    codes.insert(3, (Conv::Rate3_4, Convention::Metop));
    let kind = |rate, convention| (rate, convention == Convention::Metop);
    codes.retain(|&(rate, convention)| kind(rate, convention) != kind(given.conv(), given.convention()));
    let other = |(rate, convention): (Conv, Convention)| {
        let conv = ("conv", rate.to_string());
        // The convention stays as given where it makes no difference.
        let kept = given.with([conv.clone()]).ok().filter(|_| rate == Conv::Off);
        kept.or(given.with([conv, ("convention", convention.to_string())]).ok())
    };
    [given.clone()].into_iter().chain(codes.into_iter().filter_map(other)).collect()
}

/// A bit source that holds all of `symbols`, as a stream that has ended.
pub(super) fn source(config: &TmConfig, symbols: &[i8]) -> BitSource {
    let mut source = BitSource::new(config);
    source.history.push_soft(symbols);
    source.state = StreamState::Ended;
    source
}

/// Searches for each marker with each NRZ waveform, under one convolutional code. The result with the highest
/// confidence comes first.
pub(super) fn scan(code: &TmConfig, source: &mut BitSource) -> Vec<MarkerHits> {
    let known = &MARKERS[..if code.conv() == Conv::Off { 4 } else { 2 }];
    let others = known.iter().map(|marker| with(code, "marker", marker)).filter(|other| other != code);
    let mut found = Vec::new();
    for marked in [code.clone()].into_iter().chain(others) {
        for nrz in [Nrz::L, Nrz::M] {
            source.differential = nrz == Nrz::M;
            found.push(scan_one(with(&marked, "nrz", nrz), source));
        }
    }
    found.retain(|hits| !hits.slots.is_empty());
    found.sort_by_key(|hits| Reverse(hits.confidence_bits));
    found
}

fn scan_one(config: TmConfig, source: &mut BitSource) -> MarkerHits {
    let marker = Marker::new(config.marker());
    let (mut hits, mut lone_markers, mut total) = (Vec::new(), Vec::new(), 0);
    for hypothesis in PhaseHypothesis::for_modulation(&config, Modulation::Oqpsk) {
        let count = source.available(hypothesis) - marker.bits + 1;
        let slots = marker.find(source, Slot { hypothesis, bit: 0 }, count, Grade::Clear);
        let mut seen: Vec<_> = slots.into_iter().map(|slot| (slot, marker.at(source, slot))).collect();
        lone_markers.extend(
            seen.iter()
                .filter(|(_, seen)| seen.confidence_bits >= count.max(1).ilog2() + LONE_MARKER_MARGIN)
                .copied(),
        );
        seen.retain(|(_, seen)| seen.errors == 0 || seen.confidence_bits > POSITION_PENALTY);
        seen.sort_by_key(|(slot, _)| slot.bit);
        // Data that recurs in every frame can resemble a marker, and then has the same wrong bits each time. Such
        // copies are only one chance event.
        let mut patterns = BTreeSet::new();
        let mut distinct = seen.clone();
        distinct.retain(|(slot, seen)| {
            seen.errors == 0 || patterns.insert(source.read(*slot, marker.bits as usize / 8))
        });
        let is_even = |three: &&[(Slot, _)]| 2 * three[1].0.bit == three[0].0.bit + three[2].0.bit;
        // Random data gives an occasional marker with two wrong bits, and such weak markers must not add up.
        let alone = distinct
            .iter()
            .map(|(_, seen)| seen.confidence_bits.saturating_sub(POSITION_PENALTY))
            .filter(|&confidence_bits| confidence_bits > 3);
        let confidence_bits =
            alone.sum::<u32>() + EVEN_SPACING_BONUS * distinct.windows(3).filter(is_even).count() as u32;
        if confidence_bits >= MIN_CONFIDENCE {
            total += confidence_bits;
            hits.extend(seen);
        }
    }
    if hits.is_empty() {
        hits = lone_markers;
    }
    // One marker can be found under two phase hypotheses, so hits fewer than 8 symbols apart count as one.
    hits.sort_by_key(|&(slot, _)| source.position(slot));
    hits.dedup_by(|a, b| source.position(a.0) - source.position(b.0) < 8);
    let perfect = hits.iter().filter(|(_, seen)| seen.errors == 0).count();
    let slots: Vec<Slot> = hits.into_iter().map(|(slot, _)| slot).collect();
    let is_error_free = slots
        .first()
        .is_some_and(|&first| source.is_coded() && soft_output::is_error_free(source, first, 2000));
    MarkerHits { config, slots, perfect, is_error_free, confidence_bits: total }
}
