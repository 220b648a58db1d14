//! Proposes the outer options, by decoding single codewords after the markers.

use super::content_score::is_featureless;
use super::marker_scan::Sightings;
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
/// The markers after which the likely lengths are tried, and after how many of them every length is.
const MARKERS: usize = 32;
const THOROUGH: usize = 3;
/// The proof that a codeword needs. Each marker is given 16,000 chances.
const PROOF: u32 = 32;
/// The proposals that are made.
const MOST: usize = 8;

/// `preferred`, and then the others.
fn preferring<T: Copy + PartialEq>(preferred: T, all: &[T]) -> Vec<T> {
    [preferred].into_iter().chain(all.iter().copied().filter(|&other| other != preferred)).collect()
}

/// A decoder of single codewords for each code and basis, the stronger and the given first.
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
    seen: &Sightings,
    source: &mut BitSource,
    decoders: &[(Rs, Basis, Decoder)],
) -> Vec<TmConfig> {
    let given = &seen.config;
    let marker = Marker::new(given.marker());
    source.differential = given.nrz() == Nrz::M;
    let mut blocks = Vec::new();
    for &slot in seen.slots.iter().step_by(seen.slots.len().div_ceil(MARKERS)) {
        let (start, inversion) =
            (slot.after(marker.bits), u8::from(marker.at(source, slot).inverted).wrapping_neg());
        let length = ((source.available(slot.hypothesis) - start.bit).max(0) as usize / 8).min(LONGEST);
        blocks
            .push(source.read(start, length).into_iter().map(|octet| octet ^ inversion).collect::<Vec<_>>());
    }
    let spaced: Vec<usize> =
        seen.gaps().iter().take(3).filter_map(|gap| gap.0.checked_sub(marker.bits as usize / 8)).collect();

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
                    Probe { decoder, checks, depth, spaced: &spaced, is_thorough: seen.confidence_bits > 0 }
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
    votes.into_iter().take(MOST).map(|vote| vote.1).collect()
}

/// A length at which a codeword decodes. The least is the best.
///
/// A constant word decodes at any length, and with the randomizer's sequence added it counts as one. Any other also decodes with a few foreign octets after it,
/// but needs a correction for each.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    is_constant: bool,
    corrections: usize,
    is_unspaced: bool,
    /// Zeros after a codeword need no correction, but any length of a constant may as well be all.
    excess: usize,
    rows: usize,
}

/// One outer code, at any length.
struct Probe<'a> {
    decoder: &'a Decoder,
    checks: usize,
    depth: usize,
    /// The lengths of a codeblock that the markers' distances suggest.
    spaced: &'a [usize],
    /// Whether the markers are sure enough to be worth trying every length.
    is_thorough: bool,
}

impl Probe<'_> {
    /// The best length for a codeword of each block, where there is one, in order of length.
    fn fits(&self, blocks: &[Vec<u8>]) -> Vec<Fit> {
        let mut fits: Vec<Fit> = Vec::new();
        for (index, block) in blocks.iter().enumerate() {
            let word: Vec<u8> =
                block.iter().skip(index % self.depth).step_by(self.depth).take(255).copied().collect();
            let tries_all = self.is_thorough && index % blocks.len().div_ceil(THOROUGH) == 0;
            let is_likely = |rows: usize| {
                rows == 255
                    || self.spaced.contains(&(rows * self.depth))
                    || fits.iter().any(|fit| fit.rows == rows)
            };
            let lengths = || self.checks + 1..=word.len();
            let fit = |rows: usize| self.fit(&word[..rows]);
            let mut best = lengths().filter(|&rows| tries_all || is_likely(rows)).filter_map(fit).min();
            // What needs corrections may be a shorter codeword, with foreign octets after it.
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
        let is_constant = word.iter().all(|&octet| octet == word[0]) || is_featureless(&word, Some(1));
        (confidence::by_errors(rows, 255, 8 * self.checks, corrections)[corrections] >= PROOF).then_some(
            Fit {
                is_constant,
                corrections: if is_constant { 0 } else { corrections },
                is_unspaced: !self.spaced.contains(&(rows * self.depth)),
                excess: if is_constant { 255 - rows } else { rows },
                rows,
            },
        )
    }
}
