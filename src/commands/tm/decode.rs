//! `spacelink tm decode`: finds and decodes the frames in a stream of channel symbols.

use super::advice;
use crate::commands::numbers::counted;
use crate::link_options::LinkOptions;
use crate::streams::{Engine, Streams};
use crate::verdict::Verdict;
use anyhow::{Result, ensure};
use serde_json::json;
use spacelink_capture::formats::format::{self, Format};
use spacelink_capture::formats::sink::Sink;
use spacelink_capture::formats::symbols::{self, Piece};
use spacelink_capture::option_search;
use spacelink_capture::option_search::event::Event;
use spacelink_capture::option_search::{Reader, Samples};
use spacelink_model::config::TmConfig;
use spacelink_model::tm::{Frame, Status};
use spacelink_sim::Link;

/// How many gaps between frames get a warning of their own. The summary counts all gaps.
const MAX_GAP_WARNINGS: u64 = 10;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    streams: Streams,
    /// Search for the link's options, say what they are, and decode with them
    #[arg(long)]
    detect: bool,
}

/// Counts the decoded frames, and prints the warnings and notes for the reader's other events.
#[derive(Default)]
pub struct Report {
    given: TmConfig,
    good: u64,
    uncorrectable: u64,
    wrong_fecf: u64,
    missing: u64,
    gaps: u64,
    corrected: usize,
    /// The diagnosis that is printed after the summary if no frame was good.
    failure: Option<String>,
}

impl Report {
    /// Starts a report for a reader with the options `given`. `detect` says whether the reader searches for other
    /// options.
    pub fn new(given: &TmConfig, detect: bool) -> Self {
        if let Some(warning) = advice::turbo_without_fecf_warning(given).filter(|_| !detect) {
            say!("warning: {warning}");
        }
        Self { given: given.clone(), ..Self::default() }
    }

    /// Counts or prints each event and removes it from `events`. Returns the frames among the events.
    pub fn take(&mut self, events: &mut Vec<Event>) -> Vec<Frame> {
        let mut found = Vec::new();
        for event in events.drain(..) {
            match event {
                Event::Frame(frame) => {
                    self.count(&frame);
                    found.push(frame);
                }
                Event::Missing { symbols, frames } => {
                    (self.missing, self.gaps) = (self.missing + frames, self.gaps + 1);
                    if self.gaps <= MAX_GAP_WARNINGS {
                        let (from, to, due) = (symbols.start, symbols.end, counted(frames, "frame"));
                        say!(
                            "warning: no frame was found in the gap from symbol {from} to {to}, which has room for {due}"
                        );
                    }
                }
                Event::ViewChosen(view) => say!("note: {}", advice::view(view)),
                Event::Detected { reading, passed_over } => {
                    say!("{}", advice::detected(&self.given, &reading));
                    if passed_over > 0 {
                        say!(
                            "note: the first {passed_over} symbols showed no frame, and are not decoded again"
                        );
                    }
                }
                Event::Slipped(position, modulation) => {
                    say!(
                        "note: the carrier has slipped by symbol {position}; without --detect, that needs --modulation {modulation}"
                    )
                }
                Event::Suggestion(doubt) => say!("warning: {}", advice::doubt(&self.given, &doubt)),
                Event::Failed(diagnosis) => self.failure = Some(advice::failure(&self.given, &diagnosis)),
            }
        }
        found
    }

    fn count(&mut self, &Frame { position, corrected, status, .. }: &Frame) {
        match status {
            Status::Good => self.good += 1,
            Status::WrongFecf => self.wrong_fecf += 1,
            Status::Truncated => {
                say!("warning: the frame at symbol {position} is truncated: the input ends inside it")
            }
            _ => self.uncorrectable += 1,
        }
        self.corrected += corrected;
    }

    /// Whether a frame was lost, or none was found.
    pub fn has_losses(&self) -> bool {
        self.uncorrectable + self.wrong_fecf + self.missing > 0 || self.failure.is_some()
    }

    /// The summary line with the counts, followed by advice if no frame was good.
    pub fn summary(&self, symbols: u64) -> String {
        let mut parts = vec![
            format!("decoded {} from {symbols} symbols", counted(self.good, "frame")),
            format!("{} uncorrectable", self.uncorrectable),
        ];
        if self.given.fecf() || self.wrong_fecf > 0 {
            parts.push(format!("{} with a wrong FECF", self.wrong_fecf));
        }
        if self.gaps > 0 {
            parts.push(format!("{} missing in {}", self.missing, counted(self.gaps, "gap")));
        }
        let failure = self.failure.as_ref().map(|failure| format!("\n{failure}")).unwrap_or_default();
        format!("{}; {} corrected{failure}", parts.join("; "), counted(self.corrected, "octet"))
    }
}

fn write(frames: Vec<Frame>, sink: &mut Sink) -> Result<()> {
    frames.into_iter().try_for_each(|Frame { data, position, inverted, corrected, status, .. }| {
        sink.decoded(&data, || json!({"position": position, "inverted": inverted, "corrected": corrected, "end": status.name()}))
    })
}

pub fn run(Args { streams: args, detect }: &Args, options: &LinkOptions) -> Result<Verdict> {
    let given = options.resolve(Some(Link::Tm))?.tm;
    ensure!(
        args.engine == Engine::Model,
        "--engine cannot be `rtl` here, because there is no telemetry receiver core; allowed: model"
    );
    let mut report = Report::new(&given, *detect);
    args.run(format::SYMBOLS, format::DECODED, |input, sink| {
        let samples = match input.format {
            _ if input.is_complex() => Samples::Complex,
            Format::S8 => Samples::Signed,
            _ => Samples::Plain,
        };
        let (mut reader, mut events) = (Reader::new(&given, samples, *detect), Vec::new());
        let read = symbols::for_each_piece(input, |piece| {
            match piece {
                Piece::Octets(octets) => reader.push(option_search::Piece::Octets(octets), &mut events),
                Piece::Soft(symbols) => reader.push(option_search::Piece::Soft(symbols), &mut events),
                Piece::Real(symbols) => reader.push(option_search::Piece::Real(symbols), &mut events),
                Piece::Pause => reader.pause(&mut events),
            }
            write(report.take(&mut events), sink)?;
            if matches!(piece, Piece::Pause) { sink.flush() } else { Ok(()) }
        });
        let symbols = reader.finish(&mut events);
        read.and(write(report.take(&mut events), sink))?;
        say!("{}", report.summary(symbols));
        Ok(Verdict::of(report.good > 0))
    })
}
