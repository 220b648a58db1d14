//! Finds the inner code, the waveform and the marker under which some symbols have markers.

use super::variation::with;
use spacelink_model::config::{Conv, Convention, Modulation, Nrz, TmConfig};
use spacelink_model::internal::sync::soft_receiver::bit_source::{BitSource, StreamState};
use spacelink_model::internal::sync::soft_receiver::marker::{Grade, Marker};
use spacelink_model::internal::sync::soft_receiver::phase_hypothesis::{PhaseHypothesis, Slot};
use spacelink_model::internal::sync::soft_receiver::soft_output;
use std::cmp::Reverse;

/// The markers of CCSDS 131.0-B that are tried besides the one given: the usual one, that of embedded
/// data, and the two that the LDPC and turbo codes' are made of. Those never have the inner code.
const MARKERS: [&str; 4] = ["1ACFFC1D", "352EF853", "034776C7272895B0", "25D5C0CE8990F6C9461BF79C"];

/// The proof that a marker spends on being anywhere in a window.
const ANYWHERE: u32 = 20;
/// The proof in a marker as far from the last as that was from the one before.
const RHYTHM: u32 = 12;
/// What a lane must have left to count. One perfect marker of 32 bits does.
const NOTABLE: u32 = 11;
/// Where no lane counts, a marker with this much beyond its place is tried. It may be a lone frame's.
const STRAY: u32 = 5;

/// The markers under one choice of the inner options.
pub(super) struct Sightings {
    pub config: TmConfig,
    /// In order.
    pub slots: Vec<Slot>,
    /// How many have no wrong bit.
    perfect: usize,
    /// Whether the inner code finds no wrong symbol in a long stretch after the first.
    is_error_free: bool,
    /// Their proof, beyond that of their places.
    pub confidence_bits: u32,
}

impl Sightings {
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

    /// The distance that at least half the markers keep.
    pub fn spacing(&self) -> Option<usize> {
        self.gaps().first().filter(|(_, count)| 2 * count + 1 >= self.slots.len()).map(|gap| gap.0)
    }

    /// Whether there is too little noise to have defeated an outer code.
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

/// Every inner code, the one given first. The lanes of OQPSK cover the conventions of rate 1/2.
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

/// The source of a whole excerpt.
pub(super) fn source(config: &TmConfig, symbols: &[i8]) -> BitSource {
    let mut source = BitSource::new(config);
    source.history.push_soft(symbols);
    source.state = StreamState::Ended;
    source
}

/// What each waveform and marker shows with one inner code, the most convincing first.
pub(super) fn sightings(code: &TmConfig, source: &mut BitSource) -> Vec<Sightings> {
    let known = &MARKERS[..if code.conv() == Conv::Off { 4 } else { 2 }];
    let others = known.iter().map(|marker| with(code, "marker", marker)).filter(|other| other != code);
    let mut found = Vec::new();
    for marked in [code.clone()].into_iter().chain(others) {
        for nrz in [Nrz::L, Nrz::M] {
            source.differential = nrz == Nrz::M;
            found.push(sight(with(&marked, "nrz", nrz), source));
        }
    }
    found.retain(|sightings| !sightings.slots.is_empty());
    found.sort_by_key(|sightings| Reverse(sightings.confidence_bits));
    found
}

fn sight(config: TmConfig, source: &mut BitSource) -> Sightings {
    let marker = Marker::new(config.marker());
    let (mut hits, mut strays, mut total) = (Vec::new(), Vec::new(), 0);
    for hypothesis in PhaseHypothesis::for_modulation(&config, Modulation::Oqpsk) {
        let count = source.available(hypothesis) - marker.bits + 1;
        let slots = marker.find(source, Slot { hypothesis, bit: 0 }, count, Grade::Clear);
        let mut seen: Vec<_> = slots.into_iter().map(|slot| (slot, marker.at(source, slot))).collect();
        strays.extend(
            seen.iter().filter(|(_, seen)| seen.confidence_bits >= count.max(1).ilog2() + STRAY).copied(),
        );
        seen.retain(|(_, seen)| seen.errors == 0 || seen.confidence_bits > ANYWHERE);
        seen.sort_by_key(|(slot, _)| slot.bit);
        let is_even = |three: &&[(Slot, _)]| 2 * three[1].0.bit == three[0].0.bit + three[2].0.bit;
        // Chance gives a lane a marker with two wrong bits now and then, and they must not add up.
        let alone = seen
            .iter()
            .map(|(_, seen)| seen.confidence_bits.saturating_sub(ANYWHERE))
            .filter(|&confidence_bits| confidence_bits > 3);
        let confidence_bits = alone.sum::<u32>() + RHYTHM * seen.windows(3).filter(is_even).count() as u32;
        if confidence_bits >= NOTABLE {
            total += confidence_bits;
            hits.extend(seen);
        }
    }
    if hits.is_empty() {
        hits = strays;
    }
    // Two lanes can hold one marker.
    hits.sort_by_key(|&(slot, _)| source.position(slot));
    hits.dedup_by(|a, b| source.position(a.0) - source.position(b.0) < 8);
    let perfect = hits.iter().filter(|(_, seen)| seen.errors == 0).count();
    let slots: Vec<Slot> = hits.into_iter().map(|(slot, _)| slot).collect();
    let is_error_free = slots
        .first()
        .is_some_and(|&first| source.is_coded() && soft_output::is_error_free(source, first, 2000));
    Sightings { config, slots, perfect, is_error_free, confidence_bits: total }
}
