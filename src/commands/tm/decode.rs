//! `spacelink tm decode`: finds and decodes the frames in a stream of channel symbols.

use super::advice;
use super::receiver_core::{self, Feeder};
use crate::commands::numbers::counted;
use crate::commands::recording::{FlowArgs, Wrapping};
use crate::link_options::LinkOptions;
use crate::streams::{Engine, Streams};
use crate::verdict::Verdict;
use anyhow::{Result, ensure};
use serde_json::json;
use spacelink_capture::formats::format::{self, Format};
use spacelink_capture::formats::sink::Sink;
use spacelink_capture::formats::symbols::{self, Piece};
use spacelink_capture::formats::unwrapping::Unwrapping;
use spacelink_capture::option_search;
use spacelink_capture::option_search::event::Event;
use spacelink_capture::option_search::{Reader, Samples};
use spacelink_model::config::{Conv, Nrz, TmConfig};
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
    #[command(flatten)]
    wrapping: Wrapping,
    #[command(flatten)]
    flow: FlowArgs,
}

/// Counts the decoded frames, and prints the warnings and notes for the reader's other events.
#[derive(Default)]
pub struct Report {
    given: TmConfig,
    /// Whether the input holds bare codeblocks, so that any sync markers were put in by this command.
    is_bare: bool,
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
                Event::WrongSpacing(octets) => say!(
                    "warning: the sync markers are steadily {octets} octets apart, but the options give a CADU of {}; a frame that decodes alone among them is refused",
                    self.given.cadu_length()
                ),
                Event::Suggestion(doubt) => say!("warning: {}", advice::doubt(&self.given, &doubt)),
                Event::Failed(diagnosis) if self.is_bare => {
                    self.failure = Some(advice::failure_without_markers(&self.given, &diagnosis))
                }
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

/// Whether the user has given `--marker none`.
fn is_bare(options: &LinkOptions) -> bool {
    options.flag("tm.marker").is_some_and(|marker| marker.eq_ignore_ascii_case("none"))
}

/// The link's options, and the changes that turn the input into a stream of CADUs. `--marker none` is not a link
/// option. It says that the input holds bare codeblocks, so each gets the link's marker back.
fn resolve(args: &Args, options: &LinkOptions) -> Result<(TmConfig, Unwrapping)> {
    let is_bare = is_bare(options);
    let mut options = if is_bare { options.using("tm.marker").without("tm.marker") } else { options.clone() };
    if is_bare && !options.has_flag("tm.conv") {
        options = options.and("tm.conv", "off");
    }
    if is_bare && !options.has_flag("tm.nrz") {
        options = options.and("tm.nrz", "l");
    }
    let given = options.resolve(Some(Link::Tm))?.tm;
    let is_octets = given.conv() == Conv::Off && given.cadu_bits() % 8 == 0;
    ensure!(
        !is_bare || (is_octets && given.nrz() == Nrz::L),
        "--marker none needs codeblocks of whole octets, with --conv off and --nrz l"
    );
    let marker = if is_bare { given.marker().octets().to_vec() } else { Vec::new() };
    let length = (is_octets && !args.detect).then(|| given.cadu_length() - marker.len());
    let Wrapping { prefix, suffix } = args.wrapping;
    Ok((given, Unwrapping::new(prefix.unwrap_or(0), suffix.unwrap_or(0), marker, length)))
}

/// Turns symbols into events: either the model's receiver, or the Verilog of `tm_receiver`.
enum Decoder<'a> {
    Model(Box<Reader>),
    Core(Box<Feeder<'a>>),
}

impl Decoder<'_> {
    fn push(&mut self, piece: Piece, events: &mut Vec<Event>) -> Result<()> {
        match (self, piece) {
            (Self::Core(feeder), _) => feeder.push(piece, events)?,
            (Self::Model(reader), Piece::Octets(octets)) => {
                reader.push(option_search::Piece::Octets(octets), events)
            }
            (Self::Model(reader), Piece::Soft(symbols)) => {
                reader.push(option_search::Piece::Soft(symbols), events)
            }
            (Self::Model(reader), Piece::Real(symbols)) => {
                reader.push(option_search::Piece::Real(symbols), events)
            }
            (Self::Model(reader), Piece::Pause) => reader.pause(events),
        }
        Ok(())
    }

    /// Ends the input. Returns the number of symbols, and the number of codeblocks that were given up without an event.
    fn finish(self, events: &mut Vec<Event>) -> Result<(u64, u64)> {
        match self {
            Self::Model(reader) => Ok((reader.finish(events), 0)),
            Self::Core(feeder) => feeder.finish(events),
        }
    }
}

pub fn run(all @ Args { streams: args, detect, flow, .. }: &Args, options: &LinkOptions) -> Result<Verdict> {
    let (given, unwrapping) = resolve(all, receiver_core::options_for(args.engine, options))?;
    ensure!(
        !*detect || args.engine != Engine::Rtl,
        "--detect cannot be used with --engine rtl, because a core's options are fixed; find them without it"
    );
    let core = (args.engine == Engine::Rtl).then(|| receiver_core::compile(&given, options)).transpose()?;
    let mut report = Report { is_bare: is_bare(options), ..Report::new(&given, *detect) };
    args.run(format::RECORDED_SYMBOLS, format::DECODED, |mut input, sink| {
        flow.apply(&mut input);
        let samples = match input.format {
            _ if input.is_complex() => Samples::Complex,
            Format::S8 => Samples::Signed,
            _ => Samples::Plain,
        };
        let mut decoder = match &core {
            Some(core) => Decoder::Core(Feeder::new(core, &given, input.is_complex())?.into()),
            None => Decoder::Model(Reader::new(&given, samples, *detect).into()),
        };
        let mut events = Vec::new();
        let read = symbols::for_each_piece(input, unwrapping, |piece| {
            decoder.push(piece, &mut events)?;
            write(report.take(&mut events), sink)?;
            if matches!(piece, Piece::Pause) { sink.flush() } else { Ok(()) }
        });
        let (symbols, cut) = decoder.finish(&mut events)?;
        read.and(write(report.take(&mut events), sink))?;
        report.uncorrectable += cut;
        if core.is_some() && report.good == 0 {
            report.failure = Some("without --engine rtl, the command looks for options that decode".into());
        }
        say!("{}", report.summary(symbols));
        Ok(Verdict::of(report.good > 0))
    })
}
