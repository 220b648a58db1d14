//! Finds the LDPC or turbo code under which some symbols decode, by trying each after its best markers.

use super::content_score::RANDOMIZERS;
use super::variation::with;
use spacelink_model::config::{Modulation, TmConfig};
use spacelink_model::internal::coding::codeword::confidence;
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::soft_receiver::codeword_reader::CodewordReader;
use spacelink_model::internal::sync::soft_receiver::phase_hypothesis::PhaseHypothesis;
use spacelink_model::internal::sync::soft_receiver::soft_marker::{MarkerHit, SCORE_PER_NAT, SoftMarker};
use spacelink_model::internal::sync::soft_receiver::symbol_history::SymbolHistory;

/// The markers after which each code is tried.
const TRIED: usize = 4;
/// The score above chance that makes markers worth a mention where nothing decodes.
const WORTH_A_MENTION: i32 = 10 * SCORE_PER_NAT;

/// A link whose markers are there.
pub(super) struct Candidate {
    pub config: TmConfig,
    /// Whether a codeword decodes. If none does, the markers' distance is that of its CADUs, or it was given.
    pub decodes: bool,
    pub hypotheses: Vec<PhaseHypothesis>,
    pub count: usize,
    /// The symbols from one marker to the next, if most agree.
    pub spacing: Option<i64>,
}

/// The markers of a link that stand out from chance, in order, and what they score beyond it in all.
fn markers(config: &TmConfig, history: &SymbolHistory) -> (Vec<MarkerHit>, i32) {
    let (marker, hypotheses) =
        (SoftMarker::new(config), PhaseHypothesis::for_modulation(config, Modulation::Oqpsk));
    let chance = SoftMarker::chance(hypotheses.len() as i64 * history.len());
    let mut found: Vec<MarkerHit> = Vec::new();
    for sighting in marker.find(
        history,
        &hypotheses,
        -2,
        history.len() - marker.len() + 1,
        chance.min(marker.typical_score() * 2 / 3),
    ) {
        match found.last_mut().filter(|last| sighting.0.position - last.0.position <= marker.len()) {
            Some(last) if sighting.1 > last.1 => *last = sighting,
            Some(_) => {}
            None => found.push(sighting),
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

/// The link with the randomizer under which a codeword decodes after one of the best markers.
fn decoding(link: &TmConfig, history: &SymbolHistory, best: &[MarkerHit]) -> Option<TmConfig> {
    let has_room = |(place, _): &&MarkerHit| place.position + link.cadu_bits() as i64 <= history.len() + 2;
    let places = || best.iter().filter(has_room).take(TRIED).map(|sighting| sighting.0);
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

/// The links that these symbols may be of, the given one first. Each is worked out when it is asked for.
pub(super) fn candidates(given: &TmConfig, symbols: &[i8]) -> impl Iterator<Item = Candidate> {
    let mut history = SymbolHistory::new(false);
    history.push_soft(symbols);
    let mut links = given.with_each_code();
    if given.marker() != given.own_marker() {
        links.extend(links.clone().iter().map(|link| with(link, "marker", given.marker())));
    }
    links.sort_by_key(|link| link != given);
    // Several codes share a marker and a level of noise, and so one search.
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
        let is_likely =
            (is_spaced && found.len() > 2) || ((is_spaced || link == *given) && *excess >= WORTH_A_MENTION);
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
