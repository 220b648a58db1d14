//! Finds the LDPC or turbo code under which a block of symbols decodes, by trying each code after its best sync
//! markers.

use super::content_score::RANDOMIZERS;
use super::variation::with;
use spacelink_model::config::{Modulation, TmConfig};
use spacelink_model::internal::coding::codeword::confidence;
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::soft_receiver::codeword_reader::CodewordReader;
use spacelink_model::internal::sync::soft_receiver::phase_hypothesis::PhaseHypothesis;
use spacelink_model::internal::sync::soft_receiver::soft_marker::{MarkerHit, SCORE_PER_NAT, SoftMarker};
use spacelink_model::internal::sync::soft_receiver::symbol_history::SymbolHistory;

/// The number of markers after which each code is tried.
const MARKERS_TRIED: usize = 4;
/// The total score above that of random data at which markers are reported even though nothing decodes.
const MIN_REPORTED_SCORE: i32 = 10 * SCORE_PER_NAT;

/// Link options whose sync markers were found in the symbols.
pub(super) struct Candidate {
    pub config: TmConfig,
    /// Whether a codeword decodes. If none does, these options are a candidate because the marker spacing equals
    /// their CADU length, or because the user gave them.
    pub decodes: bool,
    pub hypotheses: Vec<PhaseHypothesis>,
    /// The number of markers found.
    pub count: usize,
    /// The distance from one marker to the next, in symbols, if most markers have the same.
    pub spacing: Option<i64>,
}

/// Finds a link's markers that stand out from random data, in order of position. Also returns the sum of their scores
/// above that of random data.
fn markers(config: &TmConfig, history: &SymbolHistory) -> (Vec<MarkerHit>, i32) {
    let (marker, hypotheses) =
        (SoftMarker::new(config), PhaseHypothesis::for_modulation(config, Modulation::Oqpsk));
    let chance = SoftMarker::chance(hypotheses.len() as i64 * history.length());
    let mut found: Vec<MarkerHit> = Vec::new();
    for hit in marker.find(
        history,
        &hypotheses,
        -2,
        history.length() - marker.length() + 1,
        chance.min(marker.typical_score() * 2 / 3),
    ) {
        match found.last_mut().filter(|last| hit.0.position - last.0.position <= marker.length()) {
            Some(last) if hit.1 > last.1 => *last = hit,
            Some(_) => {}
            None => found.push(hit),
        }
    }
    let excess = found.iter().map(|(_, score)| (score - chance).max(0)).sum();
    (found, excess)
}

fn spacing(found: &[MarkerHit]) -> Option<i64> {
    let mut gaps: Vec<i64> = found.windows(2).map(|pair| pair[1].0.position - pair[0].0.position).collect();
    gaps.sort_unstable();
    gaps.chunk_by(PartialEq::eq).find(|run| 2 * run.len() + 1 >= found.len()).map(|run| run[0])
}

/// Returns `link` with the randomizer under which a codeword decodes after one of the best markers, if there is one.
fn decoding(link: &TmConfig, history: &SymbolHistory, best: &[MarkerHit]) -> Option<TmConfig> {
    let has_room = |(place, _): &&MarkerHit| place.position + link.cadu_bits() as i64 <= history.length() + 2;
    let places = || best.iter().filter(has_room).take(MARKERS_TRIED).map(|hit| hit.0);
    places().next()?;
    let unchecked = with(link, "fecf", "off");
    let mut reader = CodewordReader::new(&unchecked)?;
    let others = RANDOMIZERS.into_iter().filter(|&other| other != link.randomizer());
    let mut links =
        [link.randomizer()].into_iter().chain(others).map(|other| with(&unchecked, "randomizer", other));
    links.find(|link| {
        reader.set_randomizer(link);
        places().any(|place| matches!(reader.read(history, place, i64::MAX), Ok(Some(_))))
    })
}

/// The LDPC and turbo options that may fit these symbols, the given ones first. Each candidate is evaluated lazily.
pub(super) fn candidates(given: &TmConfig, symbols: &[i8]) -> impl Iterator<Item = Candidate> {
    let mut history = SymbolHistory::new(false);
    history.push_soft(symbols);
    let mut links = given.with_each_code();
    if given.marker() != given.own_marker() {
        links.extend(links.clone().iter().map(|link| with(link, "marker", given.marker())));
    }
    links.sort_by_key(|link| link != given);
    // Codes with the same marker and the same design noise level share one marker search.
    let mut searches = Vec::new();
    links.into_iter().filter_map(move |link| {
        let key = (link.marker(), confidence(&link));
        if searches.iter().all(|(known, _)| *known != key) {
            searches.push((key, markers(&link, &history)));
        }
        let (_, (found, excess)) = searches.iter().find(|(known, _)| *known == key)?;
        let (spacing, mut best) = (spacing(found), found.clone());
        best.sort_by_key(|(_, score)| -score);
        let decoded = decoding(&link, &history, &best);
        let is_spaced = spacing == Some(link.cadu_bits() as i64);
        let is_likely = (is_spaced && found.len() > 2)
            || ((is_spaced || link == *given) && *excess >= MIN_REPORTED_SCORE);
        let mut hypotheses = PhaseHypothesis::for_modulation(&link, Modulation::Oqpsk);
        hypotheses.retain(|&hypothesis| found.iter().any(|(place, _)| place.hypothesis == hypothesis));
        (decoded.is_some() || is_likely).then(|| Candidate {
            decodes: decoded.is_some(),
            config: decoded.unwrap_or(link),
            hypotheses,
            count: found.len(),
            spacing,
        })
    })
}
