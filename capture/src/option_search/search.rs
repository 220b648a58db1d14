//! Searches for the link options under which a block of symbols decodes.

use super::codewords::Candidate;
use super::content_score::ContentScore;
use super::excerpt::Excerpt;
use super::marker_scan::MarkerHits;
use super::variation::with;
use super::view::{Samples, View};
use super::{codewords, content_score, marker_scan, outer};
use spacelink_model::config::{Conv, Convention, Modulation, Randomizer, Rs, TmCode, TmConfig};
use spacelink_model::internal::coding::randomizer;
use spacelink_model::internal::datalink::fecf::has_fecf;
use spacelink_model::internal::methods::*;
use spacelink_model::internal::sync::soft_receiver::phase_hypothesis::PhaseHypothesis;
use spacelink_model::tm::{Frame, Receiver, Status};
use std::cmp::Reverse;

/// The confidence, in bits, that markers need to be reported when nothing decodes and they do not fit the given
/// options. Random data contains one perfect marker in every few search windows.
const MIN_REPORTED_CONFIDENCE: u32 = 20;
/// The difference in content score that decides between two randomizers.
const RANDOMIZER_MARGIN: i64 = 6;
/// The most octets between two CADUs for which the frame length is still found from the FECFs.
const MOST_BETWEEN_CADUS: usize = 320;
/// The most frames whose contents are scored.
pub(super) const SCORED_FRAMES: usize = 64;

/// The sync markers that a search has found.
#[derive(Clone, Debug)]
pub struct Markers {
    /// The given options, changed to the inner code, waveform and marker under which the markers were found.
    pub config: TmConfig,
    /// The number of markers found.
    pub count: usize,
    /// The distance from one marker to the next, in octets. `None` unless most markers have that distance, and it is
    /// the CADU length of any options that decode.
    pub spacing: Option<usize>,
}

/// One way to read the input: a set of link options under which it decodes, and the evidence for them.
#[derive(Clone, Debug)]
pub struct Reading {
    /// The link options.
    pub config: TmConfig,
    /// How the input's values are turned into symbols.
    pub view: View,
    /// The number of good frames.
    pub frames: usize,
    /// Whether the frames are confirmed by a block code, by their FECFs, or by a signal with almost no noise.
    pub is_verified: bool,
    /// Other options that give the same frames. A different symbol convention can have the same effect as a different
    /// modulation.
    pub equivalent: Option<TmConfig>,
    /// A copy of `config` with another randomizer, if that copy decodes too and the frames' contents do not show which
    /// randomizer is right.
    pub ambiguous_randomizer: Option<TmConfig>,
    /// Whether most frames end with a valid FECF, and some do not.
    pub has_wrong_fecfs: bool,
    /// The number of good frames that hold more than fill.
    pub(super) with_content: usize,
    corrected: usize,
}

/// The result of a search.
#[derive(Clone, Debug, Default)]
pub struct Diagnosis {
    /// The number of input values that were searched.
    pub searched: u64,
    /// Whether the input values look like unsigned octets.
    pub look_unsigned: bool,
    /// The sync markers, if any were found.
    pub markers: Option<Markers>,
    /// The best options under which the input decodes, if there are any.
    pub reading: Option<Reading>,
}

impl Reading {
    /// Decodes `symbols` under the given phase hypotheses. Returns the reading and its good frames.
    pub(super) fn of(
        config: TmConfig,
        view: View,
        hypotheses: Vec<PhaseHypothesis>,
        symbols: &[i8],
    ) -> (Self, Vec<Frame>) {
        let (mut receiver, mut frames) = (Receiver::with_hypotheses(&config, hypotheses), Vec::new());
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

    /// A key for comparing readings. A greater key is a better reading.
    pub(super) fn merit(&self) -> impl Ord + use<> {
        let (is_coded, checks) = (!self.config.is_unprotected(), self.config.rs().check_symbols());
        (self.is_verified, is_coded, self.with_content, self.frames, checks, Reverse(self.corrected))
    }
}

fn data(frames: &[Frame]) -> Vec<Vec<u8>> {
    frames.iter().map(|frame| frame.data.clone()).collect()
}

/// Whether the frames have valid FECFs or frame counts, with the reading's randomizer or with another.
fn has_headers((reading, frames): &(Reading, Vec<Frame>)) -> bool {
    let scored = data(&frames[..frames.len().min(SCORED_FRAMES)]);
    let other = content_score::other_randomizer(&reading.config, &scored).map(|(_, score)| score);
    other.into_iter().chain([ContentScore::of(&scored)]).any(|score| score.shows_headers(scored.len()))
}

/// Options with a shorter frame, if most of the frames have a right FECF at that length, under some randomizer. The
/// markers are then farther apart than a CADU is long, because a station has put octets between the CADUs.
fn shortened_to_fecf((reading, frames): &(Reading, Vec<Frame>)) -> Option<TmConfig> {
    let (config, length) = (&reading.config, reading.config.frame_length());
    [config.randomizer(), Randomizer::Off, Randomizer::Short, Randomizer::Long].into_iter().find_map(
        |other| {
            let mut frames = data(&frames[..frames.len().min(4)]);
            for frame in &mut frames {
                [config.randomizer(), other].into_iter().for_each(|each| randomizer::tm::apply(each, frame));
            }
            let is_right = |&shorter: &usize| {
                frames.iter().filter(|frame| has_fecf(&frame[..shorter])).count() > (frames.len() / 2).max(1)
            };
            // Zeros after a right FECF leave it right, so the shortest such length is the frame's.
            let shorter = (length.saturating_sub(MOST_BETWEEN_CADUS).max(8)..=length).find(is_right)?;
            Some(with(&with(config, "frame-length", shorter), "randomizer", other))
        },
    )
}

impl Diagnosis {
    /// Whether the search can stop, because verified frames with real content have been found.
    pub(super) fn is_conclusive(&self) -> bool {
        self.reading.as_ref().is_some_and(|reading| reading.is_verified && reading.with_content > 0)
    }

    /// Whether the markers found can only be those of an LDPC or turbo code. C2 has the same marker and CADU length
    /// as Reed-Solomon at depth 4, so it counts only if the user gave it.
    fn is_specific(&self, given: &TmConfig) -> bool {
        self.markers
            .as_ref()
            .is_some_and(|markers| markers.config.code() != TmCode::C2 || given.code() == TmCode::C2)
    }

    /// Merges in the result of another search, and keeps the better of the two. In a tie, the earlier result stays.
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

/// Searches all link options. Among equally good readings, the one closest to `given` wins.
pub(super) fn search(given: &TmConfig, samples: Samples, excerpt: &Excerpt) -> Diagnosis {
    let views = View::candidates(samples, excerpt.start, &excerpt.values);
    let (searched, look_unsigned) = (excerpt.values.len() as u64, views.contains(&View::Unsigned));
    let mut best = Diagnosis { searched, look_unsigned, ..Diagnosis::default() };
    for view in views {
        let is_paired = samples == Samples::Complex && view == View::Plain;
        let search = Search { given, view, is_paired, symbols: &excerpt.symbols(view) };
        let mut found = search.for_codewords();
        if !found.is_conclusive() {
            let mut other = Search { given: &given.with_code(TmCode::RsConv), ..search }.for_rs_conv();
            // With no outer code, any stream with markers "decodes". So the markers of an LDPC or turbo code are
            // better evidence than frames that nothing checks.
            let is_competitive = |reading: &Reading| {
                reading.has_check() && (reading.with_content > 0 || found.reading.is_none())
            };
            if found.is_specific(given) && !other.reading.as_ref().is_some_and(is_competitive) {
                other = Diagnosis::default();
            }
            other.merge(found);
            found = other;
        }
        best.merge(found);
        // Signed and unsigned octets have the same signs, so both may decode.
        if best.is_conclusive() && view != View::Unsigned {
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
            // All-zero frames also decode at every shorter length, so only the marker spacing shows their true
            // length.
            let is_spaced = spacing.is_none_or(|symbols| symbols == config.cadu_bits() as i64);
            let found =
                found.filter(|(reading, _)| reading.frames > 0 && (reading.with_content > 0 || is_spaced));
            let reading = found.map(|(reading, frames)| self.refined(&hypotheses, reading, &frames));
            let config = reading
                .as_ref()
                .map_or_else(|| self.with_modulation_for(&config, hypotheses), |found| found.config.clone());
            let is_whole =
                |&symbols: &i64| symbols % 8 == 0 && (!decodes || symbols == config.cadu_bits() as i64);
            let spacing = spacing.filter(is_whole).map(|symbols| symbols as usize / 8);
            best.merge(Diagnosis {
                markers: Some(Markers { config, count, spacing }),
                reading,
                ..Diagnosis::default()
            });
            if best.is_conclusive() {
                break;
            }
        }
        best
    }

    fn for_rs_conv(&self) -> Diagnosis {
        let (mut best, decoders) = (Diagnosis::default(), outer::decoders(self.given));
        for code in marker_scan::inner_codes(self.given) {
            let mut source = marker_scan::source(&code, self.symbols);
            for hits in marker_scan::scan(&code, &mut source) {
                let coded = self.best_of(&hits, outer::proposals(&hits, &mut source, &decoders));
                if coded.is_none() && hits.confidence_bits == 0 {
                    continue;
                }
                let uncoded = || {
                    let spaced = self.best_of(&hits, self.without_outer_code(&hits))?;
                    self.best_of(&hits, shortened_to_fecf(&spaced).into_iter().collect()).or(Some(spaced))
                };
                let found = match coded {
                    // An outer code would "correct" away the headers of frames that are mostly fill.
                    Some((ref empty, _)) if empty.with_content == 0 && empty.corrected > 0 => {
                        uncoded().filter(has_headers).or(coded)
                    }
                    _ => coded.or_else(uncoded),
                };
                let reading = found.map(|(reading, frames)| {
                    let refined = self.refined(&hits.hypotheses(), reading, &frames);
                    Reading { is_verified: refined.is_verified || hits.are_clean(), ..refined }
                });
                let is_verified = reading.as_ref().is_some_and(|reading| reading.is_verified);
                let is_as_given = hits.config == *self.given
                    && hits.slots.iter().any(|slot| slot.hypothesis.is_as_received());
                if is_verified || is_as_given || hits.confidence_bits >= MIN_REPORTED_CONFIDENCE {
                    best.merge(Diagnosis {
                        markers: Some(self.markers(&hits, reading.as_ref())),
                        reading,
                        ..Diagnosis::default()
                    });
                }
                if best.is_conclusive() {
                    return best;
                }
            }
        }
        best
    }

    fn markers(&self, hits: &MarkerHits, reading: Option<&Reading>) -> Markers {
        let config = match reading {
            Some(Reading { config, .. }) => with(
                &with(&hits.config, "convention", config.convention()),
                "modulation",
                config.modulation(),
            ),
            None => self.with_modulation_for(&hits.config, hits.hypotheses()),
        };
        let agrees = |&octets: &usize| reading.is_none_or(|reading| reading.config.cadu_length() == octets);
        Markers { config, count: hits.slots.len(), spacing: hits.spacing().filter(agrees) }
    }

    /// Options without an outer code, if there is a frame length to try. The length comes from the marker spacing, or
    /// else from the given options.
    fn without_outer_code(&self, hits: &MarkerHits) -> Vec<TmConfig> {
        let spaced = hits.spacing().filter(|_| hits.slots.len() > 2);
        let length = spaced.and_then(|octets| octets.checked_sub(hits.config.marker().octets().len()));
        let length = length.or((self.given.rs() == Rs::Off).then(|| self.given.frame_length()));
        let config = with(&with(&hits.config, "fecf", "off"), "rs", Rs::Off);
        length
            .and_then(|length| config.with([("frame-length", length.to_string())]).ok())
            .into_iter()
            .collect()
    }

    fn best_of(&self, hits: &MarkerHits, configs: Vec<TmConfig>) -> Option<(Reading, Vec<Frame>)> {
        let readings =
            configs.into_iter().map(|config| Reading::of(config, self.view, hits.hypotheses(), self.symbols));
        readings.filter(|(reading, _)| reading.frames > 0).min_by_key(|(reading, _)| {
            // Frames that hold only fill decode at many lengths, so only the marker spacing shows their true length.
            let is_spaced = hits.spacing() == Some(reading.config.cadu_length());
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

    /// Chooses the options that successful decoding does not determine: the randomizer, the FECF, and the modulation
    /// or convention that explains the phase hypotheses.
    fn refined(&self, searched: &[PhaseHypothesis], mut reading: Reading, frames: &[Frame]) -> Reading {
        let hypotheses: Vec<PhaseHypothesis> = frames.iter().map(|frame| frame.hypothesis()).collect();
        let mut scored = data(&frames[..frames.len().min(SCORED_FRAMES)]);
        let mut ambiguous_randomizer = None;
        if let Some((other, score)) = content_score::other_randomizer(&reading.config, &scored) {
            let lead = score.total() - ContentScore::of(&scored).total();
            if lead >= RANDOMIZER_MARGIN {
                let (switched, frames) = Reading::of(other, self.view, searched.into(), self.symbols);
                (reading, scored) = (switched, data(&frames[..frames.len().min(SCORED_FRAMES)]));
            } else if lead > -RANDOMIZER_MARGIN {
                ambiguous_randomizer = Some(other.randomizer());
            }
        }

        let checked = scored.iter().filter(|frame| has_fecf(frame)).count();
        let has_fecfs = 2 * checked > scored.len();
        reading.is_verified |= has_fecfs;
        if (self.given.fecf() && checked > 0) || (has_fecfs && !reading.config.detects_errors()) {
            reading.config = with(&reading.config, "fecf", "on");
        }
        reading.has_wrong_fecfs = has_fecfs && checked < scored.len() && !reading.config.fecf();

        reading.config = self.with_modulation_for(&reading.config, hypotheses);
        if let Some(plain) = self.as_bpsk(&reading) {
            // A user who gives a convention probably knows that it is right.
            let is_named =
                self.given.convention() != Convention::Ccsds && plain.convention() != Convention::Ccsds;
            let other = if is_named { plain } else { std::mem::replace(&mut reading.config, plain) };
            reading.equivalent = Some(other);
        }
        reading.ambiguous_randomizer =
            ambiguous_randomizer.map(|randomizer| with(&reading.config, "randomizer", randomizer));
        reading
    }

    /// Returns `config` with a modulation that covers `hypotheses`: the given modulation if it does, and otherwise
    /// the simplest one.
    fn with_modulation_for(&self, config: &TmConfig, hypotheses: Vec<PhaseHypothesis>) -> TmConfig {
        let least = match self.view {
            _ if self.is_paired && self.given.modulation() == Modulation::Bpsk => Modulation::Qpsk,
            View::InPhase | View::Quadrature => Modulation::Bpsk,
            _ => self.given.modulation(),
        };
        with(config, "modulation", PhaseHypothesis::modulation(&hypotheses, config, least))
    }

    /// If the reading needed another modulation than the given one, looks for a symbol convention with which BPSK
    /// gives as many frames.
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
