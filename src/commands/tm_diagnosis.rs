//! When nothing decodes, tries other options on the start of the input.

use super::counted;
use crate::io::Piece;
use spacelink_model::config::TmConfig;
use spacelink_model::tm::{Frame, Receiver, Status};

/// The symbols that are kept.
const LENGTH: usize = 1 << 20;

type Options = Vec<(&'static str, String)>;

/// The start of the input.
#[derive(Default)]
pub struct Sample(Vec<f32>);

/// Every way to take one value of each key.
fn combinations(keys: &[(&'static str, &[&str])]) -> Vec<Options> {
    keys.iter().fold(vec![Vec::new()], |so_far, &(key, values)| {
        let extended = |options: &Options| {
            values
                .iter()
                .map(|value| [&options[..], &[(key, value.to_string())]].concat())
                .collect::<Vec<_>>()
        };
        so_far.iter().flat_map(extended).collect()
    })
}

/// The flags that turn `from` into `to`.
fn flags(from: &TmConfig, to: &TmConfig) -> String {
    let changed = to.pairs().into_iter().filter(|pair| !from.pairs().contains(pair));
    changed.map(|(key, value)| format!("--{key} {value}")).collect::<Vec<_>>().join(" ")
}

fn decode(config: &TmConfig, symbols: &[f32]) -> Vec<Frame> {
    let (mut receiver, mut frames) = (Receiver::new(config), Vec::new());
    receiver.push_real(symbols, &mut frames);
    receiver.finish(&mut frames);
    frames.retain(|frame| frame.status == Status::Good);
    frames
}

impl Sample {
    pub fn keep(&mut self, piece: Piece) {
        let room = LENGTH - self.0.len();
        match piece {
            _ if room == 0 => {}
            Piece::Real(symbols) => self.0.extend(symbols.iter().take(room)),
            _ => self.0.extend(piece.soft().iter().take(room).map(|&symbol| f32::from(symbol))),
        }
    }

    /// The inner code under which the most markers appear, and their places.
    fn markers(&self, config: &TmConfig) -> Option<(TmConfig, Vec<u64>)> {
        let inner = combinations(&[
            ("conv", &["1/2", "off", "2/3", "3/4", "5/6", "7/8"]),
            ("convention", &["ccsds", "nasa-dsn", "ccsds-uninverted", "nasa-dsn-uninverted"]),
            ("nrz", &["l", "m"]),
        ]);
        let distinct = inner.into_iter().filter(|options| options[0].1 == "1/2" || options[1].1 == "ccsds");
        let candidates =
            [config.clone()].into_iter().chain(distinct.filter_map(|options| config.with(options).ok()));
        let found = candidates.filter_map(|candidate| {
            let frames = decode(&candidate.with([("rs", "off"), ("frame-length", "1")]).ok()?, &self.0);
            Some((candidate, frames.iter().map(|frame| frame.position).collect::<Vec<_>>()))
        });
        // Of equals the first wins, and that is the configuration as given.
        found.filter(|(_, places)| !places.is_empty()).min_by_key(|(_, places)| usize::MAX - places.len())
    }

    /// What was seen, and what to try.
    pub fn diagnose(&self, config: &TmConfig) -> String {
        let Some((inner, places)) = self.markers(config) else {
            return format!(
                "no sync marker was found in the first {} symbols with any --conv, --convention or --nrz; check --from, and that the input has one value a symbol",
                self.0.len()
            );
        };
        let rate = inner.conv().symbols(8 * 840) as f64 / 840.0;
        let mut gaps: Vec<u64> =
            places.windows(2).map(|pair| ((pair[1] - pair[0]) as f64 / rate).round() as u64).collect();
        gaps.sort_unstable();
        let spacing = gaps.chunk_by(PartialEq::eq).min_by_key(|run| usize::MAX - run.len()).map(|run| run[0]);
        let seen = format!(
            "{} seen{}{}",
            counted(places.len(), "sync marker"),
            Some(flags(config, &inner))
                .filter(|flags| !flags.is_empty())
                .map_or(String::new(), |flags| format!(" with {flags}")),
            spacing.map_or(String::new(), |octets| format!(", mostly {octets} octets apart")),
        );

        let start = (places[0] as usize).saturating_sub(1000);
        let part = &self.0[start..self.0.len().min(start + (1 << 17))];
        let (basis, randomizer) = (config.basis().to_string(), config.randomizer().to_string());
        let outer = combinations(&[
            ("randomizer", &[&randomizer, "255", "131071", "off"]),
            ("rs", &["223", "239"]),
            ("interleave", &["1", "2", "3", "4", "5", "8"]),
            ("basis", &[&basis, if basis == "dual" { "conventional" } else { "dual" }]),
        ]);
        let candidates = outer.into_iter().flat_map(|options| {
            let number = |index: usize| options[index].1.parse::<u64>().unwrap_or_default();
            let fitted = |gap: Option<u64>| gap?.checked_sub(4 + (255 - number(1)) * number(2));
            let lengths = [
                fitted(gaps.first().copied()),
                fitted(spacing),
                Some(number(1) * number(2)),
                Some(config.frame_length() as u64),
            ]
            .into_iter()
            .flatten();
            let with_length = |length: u64| {
                inner.with([&options[..], &[("frame-length", length.to_string())]].concat()).ok()
            };
            let mut configs: Vec<TmConfig> = lengths.filter_map(with_length).collect();
            configs.dedup();
            configs
        });
        // Frames that are mostly zeros decode under several options, but need corrections under
        // the wrong ones.
        let tried = candidates.map(|candidate| (decode(&candidate, part), candidate));
        let merit = |frames: &[Frame]| {
            (
                frames.iter().map(|frame| frame.corrected).sum::<usize>() / frames.len(),
                usize::MAX - frames.len(),
            )
        };
        match tried.filter(|(frames, _)| !frames.is_empty()).min_by_key(|(frames, _)| merit(frames)) {
            Some((_, working)) => {
                format!("{seen}; frames decode with other options, so try {}", flags(config, &working))
            }
            None => format!(
                "{seen}, but no codeblock decodes: the input may be cut short, too noisy or without the outer code; check --rs, --interleave, --frame-length, --basis and --randomizer"
            ),
        }
    }
}
