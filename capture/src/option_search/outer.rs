//! Proposes Reed-Solomon and randomizer options, by decoding single codewords after the sync markers.

use super::content_score::is_fill;
use super::marker_scan::MarkerHits;
use super::variation::with;
use spacelink_model::config::{Basis, Nrz, Randomizer, Rs, TmConfig};
use spacelink_model::internal::coding::randomizer;
use spacelink_model::internal::coding::randomizer::sequence::xor;
use spacelink_model::internal::coding::rs::decoder::Decoder;
use spacelink_model::internal::sync::soft_receiver::bit_source::BitSource;
use spacelink_model::internal::sync::soft_receiver::confidence;
use spacelink_model::internal::sync::soft_receiver::marker::Marker;
use std::cmp::Reverse;

const DEPTHS: [usize; 6] = [1, 2, 3, 4, 5, 8];
const LONGEST: usize = 255 * 8;
/// The most markers after which the likely codeword lengths are tried.
const MARKERS: usize = 32;
/// The most markers after which every codeword length is tried.
const EXHAUSTIVE_MARKERS: usize = 3;
/// The confidence, in bits, that a codeword needs. About 16,000 combinations of options are tried after each marker.
const MIN_CONFIDENCE: u32 = 32;
/// The most sets of options that are proposed.
const MAX_PROPOSALS: usize = 8;

/// Returns `preferred`, followed by the other items of `all`.
fn preferring<T: Copy + PartialEq>(preferred: T, all: &[T]) -> Vec<T> {
    [preferred].into_iter().chain(all.iter().copied().filter(|&other| other != preferred)).collect()
}

/// A decoder of single codewords for each code and basis. The stronger code comes first, and within a code the given
/// basis.
pub(super) fn decoders(given: &TmConfig) -> Vec<(Rs, Basis, Decoder)> {
    let mut decoders = Vec::new();
    for rs in [Rs::K223, Rs::K239] {
        for basis in preferring(given.basis(), &[Basis::Dual, Basis::Conventional]) {
            let code = with(&with(&TmConfig::default(), "rs", rs), "basis", basis);
            decoders.push((rs, basis, Decoder::new(&code)));
        }
    }
    decoders
}

/// The options under which most codewords decode, the likeliest first.
pub(super) fn proposals(
    hits: &MarkerHits,
    source: &mut BitSource,
    decoders: &[(Rs, Basis, Decoder)],
) -> Vec<TmConfig> {
    let given = &hits.config;
    let marker = Marker::new(given.marker());
    source.differential = given.nrz() == Nrz::M;
    let mut blocks = Vec::new();
    for &slot in hits.slots.iter().step_by(hits.slots.len().div_ceil(MARKERS)) {
        let (start, inversion) =
            (slot.after(marker.bits), u8::from(marker.at(source, slot).inverted).wrapping_neg());
        let length = ((source.available(slot.hypothesis) - start.bit).max(0) as usize / 8).min(LONGEST);
        blocks
            .push(source.read(start, length).into_iter().map(|octet| octet ^ inversion).collect::<Vec<_>>());
    }
    let spaced: Vec<usize> =
        hits.gaps().iter().take(3).filter_map(|gap| gap.0.checked_sub(marker.bits as usize / 8)).collect();

    let mut votes = Vec::new();
    for randomizer in preferring(given.randomizer(), &[Randomizer::Short, Randomizer::Off, Randomizer::Long])
    {
        let mut mask = vec![0; LONGEST];
        randomizer::tm::apply(randomizer, &mut mask);
        let mut blocks = blocks.clone();
        blocks.iter_mut().for_each(|block| xor(block, &mask));
        for (rs, basis, decoder) in decoders {
            for depth in DEPTHS {
                let checks = rs.check_symbols();
                let fits =
                    Probe { decoder, checks, depth, spaced: &spaced, is_thorough: hits.confidence_bits > 0 }
                        .fits(&blocks);
                for same in fits.chunk_by(|a, b| a.rows == b.rows) {
                    let varied = same.iter().filter(|fit| !fit.is_constant).count();
                    let options = [
                        ("rs", rs.to_string()),
                        ("interleave", depth.to_string()),
                        ("frame-length", (depth * (same[0].rows - checks)).to_string()),
                        ("basis", basis.to_string()),
                        ("randomizer", randomizer.to_string()),
                        ("fecf", "off".into()),
                    ];
                    votes.extend(
                        given
                            .with(options)
                            .map(|config| ((varied, !same[0].is_unspaced, same.len()), config)),
                    );
                }
            }
        }
    }
    votes.sort_by_key(|vote| Reverse(vote.0));
    votes.into_iter().take(MAX_PROPOSALS).map(|vote| vote.1).collect()
}

/// A length at which a codeword decodes. The fields are compared in order, and the smallest `Fit` is the best.
///
/// A constant word decodes at any length, and so does a constant word XORed with the randomizer's sequence. Any other
/// codeword also decodes with a few unrelated octets after it, but needs one correction for each.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    is_constant: bool,
    corrections: usize,
    /// Whether the length differs from those that the marker spacing suggests.
    is_unspaced: bool,
    /// Breaks ties. Zeros after a codeword need no correction, so the shortest length is preferred. For a constant
    /// word, which fits any length, the longest is preferred.
    excess: usize,
    /// The length of the codeword, in octets.
    rows: usize,
}

/// Tries one Reed-Solomon code and interleaving depth at different codeword lengths.
struct Probe<'a> {
    decoder: &'a Decoder,
    checks: usize,
    depth: usize,
    /// The codeblock lengths, in octets, that the distances between markers suggest.
    spaced: &'a [usize],
    /// Whether the markers are certain enough to justify trying every length.
    is_thorough: bool,
}

impl Probe<'_> {
    /// Takes one codeword from each block, and finds the best length at which it decodes, if any. The results are
    /// sorted by length.
    fn fits(&self, blocks: &[Vec<u8>]) -> Vec<Fit> {
        let mut fits: Vec<Fit> = Vec::new();
        for (index, block) in blocks.iter().enumerate() {
            let word: Vec<u8> =
                block.iter().skip(index % self.depth).step_by(self.depth).take(255).copied().collect();
            let tries_all = self.is_thorough && index % blocks.len().div_ceil(EXHAUSTIVE_MARKERS) == 0;
            let is_likely = |rows: usize| {
                rows == 255
                    || self.spaced.contains(&(rows * self.depth))
                    || fits.iter().any(|fit| fit.rows == rows)
            };
            let lengths = || self.checks + 1..=word.len();
            let fit = |rows: usize| self.fit(&word[..rows]);
            let mut best = lengths().filter(|&rows| tries_all || is_likely(rows)).filter_map(fit).min();
            // A word that needs corrections may really be a shorter codeword, followed by unrelated octets.
            if let Some(Fit { rows, corrections, .. }) = best {
                best = lengths()
                    .filter(|shorter| (rows - corrections..=rows).contains(shorter))
                    .filter_map(fit)
                    .min();
            }
            fits.extend(best);
        }
        fits.sort_by_key(|fit| fit.rows);
        fits
    }

    fn fit(&self, received: &[u8]) -> Option<Fit> {
        let (mut word, rows) = (received.to_vec(), received.len());
        let corrections = self.decoder.correct(&mut word, &[])?;
        let is_constant = word.iter().all(|&octet| octet == word[0]) || is_fill(&word, Some(1));
        (confidence::by_errors(rows, 255, 8 * self.checks, corrections)[corrections] >= MIN_CONFIDENCE)
            .then_some(Fit {
                is_constant,
                corrections: if is_constant { 0 } else { corrections },
                is_unspaced: !self.spaced.contains(&(rows * self.depth)),
                excess: if is_constant { 255 - rows } else { rows },
                rows,
            })
    }
}
