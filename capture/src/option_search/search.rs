//! Finds the options under which some symbols decode.

use super::codewords::Candidate;
use super::content_score::Sense;
use super::excerpt::Excerpt;
use super::marker_scan::Sightings;
use super::variation::with;
use super::view::{Samples, View};
use super::{codewords, content_score, marker_scan, outer};
use spacelink_model::config::{Conv, Convention, Modulation, Rs, TmCode, TmConfig};
use spacelink_model::internal::datalink::fecf::has_fecf;
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::soft_receiver::phase_hypothesis::PhaseHypothesis;
use spacelink_model::tm::{Frame, Receiver, Status};
use std::cmp::Reverse;

/// The proof that markers need to be mentioned, if nothing decodes and they are not where the given
/// options say. Chance gives one perfect marker in a few windows.
const WORTH_A_MENTION: u32 = 20;
/// The lead in sense that decides between two randomizers.
const LEAD: i64 = 6;
/// The frames whose content is looked at.
pub(super) const JUDGED: usize = 64;

/// The sync markers in some symbols.
#[derive(Clone, Debug)]
pub struct Markers {
    /// The given options, with the inner ones under which the markers show.
    pub config: TmConfig,
    /// How many there are.
    pub count: usize,
    /// The octets from one to the next, if most agree on that, and so does the reading.
    pub spacing: Option<usize>,
}

/// Options under which some symbols decode.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The options.
    pub config: TmConfig,
    /// How the values hold the symbols.
    pub view: View,
    /// How many frames were good.
    pub frames: usize,
    /// Whether the outer code or their FECFs vouch for them, or else the lack of noise.
    pub is_verified: bool,
    /// Options that give the same frames, where a convention and a modulation do alike.
    pub equivalent: Option<TmConfig>,
    /// Options with another randomizer that nothing in the frames speaks against.
    pub ambiguous_randomizer: Option<TmConfig>,
    /// Whether most frames end with a valid FECF, and some do not.
    pub has_wrong_fecfs: bool,
    /// The good frames that are not empty.
    pub(super) with_content: usize,
    corrected: usize,
}

/// What a search has found.
#[derive(Clone, Debug, Default)]
pub struct Diagnosis {
    /// The values that were searched.
    pub searched: u64,
    /// Whether they look like unsigned octets.
    pub look_unsigned: bool,
    /// The markers.
    pub markers: Option<Markers>,
    /// The best reading.
    pub reading: Option<Reading>,
}

impl Reading {
    /// Decodes some symbols in some lanes, and gives the good frames too.
    pub(super) fn of(
        config: TmConfig,
        view: View,
        hypotheses: Vec<PhaseHypothesis>,
        symbols: &[i8],
    ) -> (Self, Vec<Frame>) {
        let (mut receiver, mut frames) = (Receiver::with_lanes(&config, hypotheses), Vec::new());
        receiver.push_soft(symbols, &mut frames);
        receiver.finish(&mut frames);
        frames.retain(|frame| frame.status == Status::Good);
        let reading = Self {
            view,
            frames: frames.len(),
            is_verified: !config.is_unprotected(),
            equivalent: None,
            ambiguous_randomizer: None,
            has_wrong_fecfs: false,
            with_content: content_score::with_content(&config, &data(&frames)).count(),
            corrected: frames.iter().map(|frame| frame.corrected).sum(),
            config,
        };
        (reading, frames)
    }

    fn has_check(&self) -> bool {
        !self.config.is_unprotected() || self.config.fecf()
    }

    /// The greater is the better.
    pub(super) fn merit(&self) -> impl Ord + use<> {
        let (is_coded, checks) = (!self.config.is_unprotected(), self.config.rs().check_symbols());
        (self.is_verified, is_coded, self.with_content, self.frames, checks, Reverse(self.corrected))
    }
}

fn data(frames: &[Frame]) -> Vec<Vec<u8>> {
    frames.iter().map(|frame| frame.data.clone()).collect()
}

/// Whether the frames of a reading show themselves real, with its randomizer or another.
fn has_headers((reading, frames): &(Reading, Vec<Frame>)) -> bool {
    let judged = data(&frames[..frames.len().min(JUDGED)]);
    let other = content_score::other_randomizer(&reading.config, &judged).map(|(_, sense)| sense);
    other.into_iter().chain([Sense::of(&judged)]).any(|sense| sense.shows_headers(judged.len()))
}

impl Diagnosis {
    /// Whether there is no need to look further.
    pub(super) fn is_settled(&self) -> bool {
        self.reading.as_ref().is_some_and(|reading| reading.is_verified && reading.with_content > 0)
    }

    /// Whether its markers can only be those of an LDPC or turbo code. C2's marker and length are also those of
    /// Reed-Solomon at depth 4.
    fn is_specific(&self, given: &TmConfig) -> bool {
        self.markers
            .as_ref()
            .is_some_and(|markers| markers.config.code() != TmCode::C2 || given.code() == TmCode::C2)
    }

    /// Takes in what another search has found. Of equals the earlier stays.
    pub(super) fn merge(&mut self, other: Self) {
        let merit = |found: &Self| {
            (found.reading.as_ref().map(Reading::merit), found.markers.as_ref().map(|markers| markers.count))
        };
        if merit(&other) > merit(self) {
            (self.markers, self.reading) = (other.markers, other.reading);
        }
        self.searched += other.searched;
        self.look_unsigned |= other.look_unsigned;
    }
}

/// Searches every option. Of equal readings, the one nearest to `given` wins.
pub(super) fn search(given: &TmConfig, samples: Samples, excerpt: &Excerpt) -> Diagnosis {
    let views = View::candidates(samples, excerpt.start, &excerpt.values);
    let (searched, look_unsigned) = (excerpt.values.len() as u64, views.contains(&View::Unsigned));
    let mut best = Diagnosis { searched, look_unsigned, ..Diagnosis::default() };
    for view in views {
        let is_paired = samples == Samples::Complex && view == View::Plain;
        let search = Search { given, view, is_paired, symbols: &excerpt.symbols(view) };
        let mut found = search.for_codewords();
        if !found.is_settled() {
            let mut other = Search { given: &given.with_code(TmCode::RsConv), ..search }.for_rs_conv();
            // With no outer code, any stream of markers has a reading. Those of a known code say more.
            let is_rival = |reading: &Reading| {
                reading.has_check() && (reading.with_content > 0 || found.reading.is_none())
            };
            if found.is_specific(given) && !other.reading.as_ref().is_some_and(is_rival) {
                other = Diagnosis::default();
            }
            other.merge(found);
            found = other;
        }
        best.merge(found);
        // Signed and unsigned octets have the same signs, so both may decode.
        if best.is_settled() && view != View::Unsigned {
            break;
        }
    }
    best
}

struct Search<'a> {
    given: &'a TmConfig,
    view: View,
    /// Whether the symbols are known to be I and Q.
    is_paired: bool,
    symbols: &'a [i8],
}

impl Search<'_> {
    fn for_codewords(&self) -> Diagnosis {
        let mut best = Diagnosis::default();
        for Candidate { config, decodes, hypotheses, count, spacing } in
            codewords::candidates(self.given, self.symbols)
        {
            let found =
                decodes.then(|| Reading::of(config.clone(), self.view, hypotheses.clone(), self.symbols));
            // Frames of zeros decode at every shorter length, and then only the markers can tell.
            let is_spaced = spacing.is_none_or(|symbols| symbols == config.cadu_bits() as i64);
            let found =
                found.filter(|(reading, _)| reading.frames > 0 && (reading.with_content > 0 || is_spaced));
            let reading = found.map(|(reading, frames)| self.refined(&hypotheses, reading, &frames));
            let config = reading
                .as_ref()
                .map_or_else(|| self.resolving(&config, hypotheses), |found| found.config.clone());
            let is_whole =
                |&symbols: &i64| symbols % 8 == 0 && (!decodes || symbols == config.cadu_bits() as i64);
            let spacing = spacing.filter(is_whole).map(|symbols| symbols as usize / 8);
            best.merge(Diagnosis {
                markers: Some(Markers { config, count, spacing }),
                reading,
                ..Diagnosis::default()
            });
            if best.is_settled() {
                break;
            }
        }
        best
    }

    fn for_rs_conv(&self) -> Diagnosis {
        let (mut best, decoders) = (Diagnosis::default(), outer::decoders(self.given));
        for code in marker_scan::inner_codes(self.given) {
            let mut source = marker_scan::source(&code, self.symbols);
            for seen in marker_scan::sightings(&code, &mut source) {
                let coded = self.best_of(&seen, outer::proposals(&seen, &mut source, &decoders));
                if coded.is_none() && seen.confidence_bits == 0 {
                    continue;
                }
                let uncoded = || self.best_of(&seen, self.without_outer_code(&seen));
                let found = match coded {
                    // An outer code would "correct" away the headers of frames that are mostly fill.
                    Some((ref empty, _)) if empty.with_content == 0 && empty.corrected > 0 => {
                        uncoded().filter(has_headers).or(coded)
                    }
                    _ => coded.or_else(uncoded),
                };
                let reading = found.map(|(reading, frames)| {
                    let refined = self.refined(&seen.hypotheses(), reading, &frames);
                    Reading { is_verified: refined.is_verified || seen.are_clean(), ..refined }
                });
                let is_verified = reading.as_ref().is_some_and(|reading| reading.is_verified);
                let is_as_given = seen.config == *self.given
                    && seen.slots.iter().any(|slot| slot.hypothesis.is_as_received());
                if is_verified || is_as_given || seen.confidence_bits >= WORTH_A_MENTION {
                    best.merge(Diagnosis {
                        markers: Some(self.markers(&seen, reading.as_ref())),
                        reading,
                        ..Diagnosis::default()
                    });
                }
                if best.is_settled() {
                    return best;
                }
            }
        }
        best
    }

    fn markers(&self, seen: &Sightings, reading: Option<&Reading>) -> Markers {
        let config = match reading {
            Some(Reading { config, .. }) => with(
                &with(&seen.config, "convention", config.convention()),
                "modulation",
                config.modulation(),
            ),
            None => self.resolving(&seen.config, seen.hypotheses()),
        };
        let agrees = |&octets: &usize| reading.is_none_or(|reading| reading.config.cadu_length() == octets);
        Markers { config, count: seen.slots.len(), spacing: seen.spacing().filter(agrees) }
    }

    /// The frame that fills the space between two markers, or that the options give.
    fn without_outer_code(&self, seen: &Sightings) -> Vec<TmConfig> {
        let spaced = seen.spacing().filter(|_| seen.slots.len() > 2);
        let length = spaced.and_then(|octets| octets.checked_sub(seen.config.marker().octets().len()));
        let length = length.or((self.given.rs() == Rs::Off).then(|| self.given.frame_length()));
        let config = with(&with(&seen.config, "fecf", "off"), "rs", Rs::Off);
        length
            .and_then(|length| config.with([("frame-length", length.to_string())]).ok())
            .into_iter()
            .collect()
    }

    fn best_of(&self, seen: &Sightings, configs: Vec<TmConfig>) -> Option<(Reading, Vec<Frame>)> {
        let readings =
            configs.into_iter().map(|config| Reading::of(config, self.view, seen.hypotheses(), self.symbols));
        readings.filter(|(reading, _)| reading.frames > 0).min_by_key(|(reading, _)| {
            // Frames without content decode at many lengths, and then only the markers can tell.
            let is_spaced = seen.spacing() == Some(reading.config.cadu_length());
            let is_as_given = reading.config.randomizer() == self.given.randomizer();
            Reverse((
                reading.with_content,
                is_spaced && reading.with_content == 0,
                reading.merit(),
                is_spaced,
                is_as_given,
            ))
        })
    }

    /// Settles what decoding cannot: the randomizer, the FECF, and how to name the lanes.
    fn refined(&self, searched: &[PhaseHypothesis], mut reading: Reading, frames: &[Frame]) -> Reading {
        let hypotheses: Vec<PhaseHypothesis> = frames.iter().map(|frame| frame.lane).collect();
        let mut judged = data(&frames[..frames.len().min(JUDGED)]);
        let mut ambiguous_randomizer = None;
        if let Some((other, sense)) = content_score::other_randomizer(&reading.config, &judged) {
            let lead = sense.total() - Sense::of(&judged).total();
            if lead >= LEAD {
                let (switched, frames) = Reading::of(other, self.view, searched.into(), self.symbols);
                (reading, judged) = (switched, data(&frames[..frames.len().min(JUDGED)]));
            } else if lead > -LEAD {
                ambiguous_randomizer = Some(other.randomizer());
            }
        }

        let checked = judged.iter().filter(|frame| has_fecf(frame)).count();
        let has_fecfs = 2 * checked > judged.len();
        reading.is_verified |= has_fecfs;
        if (self.given.fecf() && checked > 0) || (has_fecfs && !reading.config.detects_errors()) {
            reading.config = with(&reading.config, "fecf", "on");
        }
        reading.has_wrong_fecfs = has_fecfs && checked < judged.len() && !reading.config.fecf();

        reading.config = self.resolving(&reading.config, hypotheses);
        if let Some(plain) = self.as_bpsk(&reading) {
            // Whoever names a convention probably knows it.
            let is_named =
                self.given.convention() != Convention::Ccsds && plain.convention() != Convention::Ccsds;
            let other = if is_named { plain } else { std::mem::replace(&mut reading.config, plain) };
            reading.equivalent = Some(other);
        }
        reading.ambiguous_randomizer =
            ambiguous_randomizer.map(|randomizer| with(&reading.config, "randomizer", randomizer));
        reading
    }

    /// The options with a modulation that has these lanes: the given one, or else the plainest.
    fn resolving(&self, config: &TmConfig, hypotheses: Vec<PhaseHypothesis>) -> TmConfig {
        let least = match self.view {
            _ if self.is_paired && self.given.modulation() == Modulation::Bpsk => Modulation::Qpsk,
            View::InPhase | View::Quadrature => Modulation::Bpsk,
            _ => self.given.modulation(),
        };
        with(config, "modulation", PhaseHypothesis::modulation(&hypotheses, config, least))
    }

    /// The convention with which BPSK gives as many frames, if the reading has gone beyond BPSK.
    fn as_bpsk(&self, reading: &Reading) -> Option<TmConfig> {
        use Convention::*;
        let config = &reading.config;
        if config.conv() != Conv::Rate1_2 || config.modulation() == self.given.modulation() || self.is_paired
        {
            return None;
        }
        let plain = with(config, "modulation", Modulation::Bpsk);
        let others = [Ccsds, NasaDsn, CcsdsUninverted, NasaDsnUninverted]
            .map(|other| with(&plain, "convention", other));
        others.into_iter().filter(|other| other != config).find(|other| {
            let other = with(other, "fecf", "off");
            Reading::of(other.clone(), self.view, PhaseHypothesis::all(&other), self.symbols).0.frames
                >= reading.frames
        })
    }
}
