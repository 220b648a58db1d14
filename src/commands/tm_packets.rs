//! `spacelink tm packets`.

use super::{counted, framing};
use crate::Verdict;
use crate::io::{self, Engine, Format, Framing, Sink, Streams};
use crate::link_options::LinkOptions;
use anyhow::{Result, ensure};
use serde_json::json;
use spacelink_model::config::TmConfig;
use spacelink_model::tc::frame::fecf;
use spacelink_model::tm::{Extracted, PacketReader, Unreadable};
use spacelink_sim::Link;

/// The faults that are named. The summary counts them all.
const NAMED_FAULTS: u64 = 10;
/// The frames in which an FECF is looked for.
const TRIAL_FRAMES: usize = 8;

#[derive(Default)]
struct Tally {
    frames: u64,
    packets: u64,
    idle_packets: u64,
    idle_frames: u64,
    gaps: u64,
    broken: u64,
    wrong_fecf: u64,
    unreadable: u64,
}

impl Tally {
    fn warn(&self, what: std::fmt::Arguments) {
        if self.gaps + self.broken + self.wrong_fecf + self.unreadable <= NAMED_FAULTS {
            say!("warning: frame {}: {what}", self.frames);
        }
    }

    fn take(&mut self, found: Result<Vec<Extracted>, Unreadable>, sink: &mut Sink) -> Result<()> {
        let frame = self.frames;
        if let Err(why) = found {
            *if why == Unreadable::Fecf { &mut self.wrong_fecf } else { &mut self.unreadable } += 1;
            self.warn(format_args!("it is passed over, because {why}"));
            sink.decoded(&[], || json!({"frame": frame, "unreadable": why.to_string()}))?;
        }
        for item in found.unwrap_or_default() {
            match item {
                Extracted::Packet { vcid, data, .. } => {
                    self.packets += 1;
                    sink.decoded(&data, || json!({"frame": frame, "vcid": vcid}))?;
                }
                Extracted::Clcw(clcw) => {
                    sink.decoded(&[], || json!({"frame": frame, "clcw": format!("{:08x}", clcw.0)}))?
                }
                Extracted::Gap { vcid, frames, .. } => {
                    self.gaps += 1;
                    self.warn(format_args!(
                        "channel {vcid} has a gap of {} before it",
                        counted(frames, "frame")
                    ));
                    sink.decoded(&[], || json!({"frame": frame, "vcid": vcid, "gap": frames}))?;
                }
                Extracted::Broken { vcid, .. } => {
                    self.broken += 1;
                    self.warn(format_args!(
                        "on channel {vcid}, its pointer and the packets' headers disagree"
                    ));
                    sink.decoded(&[], || json!({"frame": frame, "vcid": vcid, "broken": true}))?;
                }
                Extracted::IdlePacket => self.idle_packets += 1,
                _ => self.idle_frames += 1,
            }
        }
        self.frames += 1;
        Ok(())
    }

    fn summarize(&self, unfinished: usize) {
        let mut parts = vec![
            format!("read {} from {}", counted(self.packets, "packet"), counted(self.frames, "frame")),
            counted(self.idle_packets, "idle packet"),
            counted(self.idle_frames, "idle frame"),
            counted(self.gaps, "gap"),
        ];
        let faults = [
            (self.wrong_fecf, "frame", "with a wrong FECF"),
            (self.unreadable, "frame", "passed over"),
            (self.broken, "frame", "whose pointer disagrees"),
            (unfinished as u64, "packet", "unfinished at the end"),
        ];
        parts.extend(
            faults
                .iter()
                .filter(|fault| fault.0 > 0)
                .map(|&(count, noun, what)| format!("{} {what}", counted(count, noun))),
        );
        say!("{}", parts.join("; "));
        if 10 * (self.broken + self.unreadable + self.wrong_fecf) > self.frames + 10 {
            say!("hint: if the frames are sound, check --frame-length, --tm-fecf and, for AOS, --ocf");
        }
    }
}

/// Holds the first frames back until it is known whether they have an FECF.
struct Reader {
    config: TmConfig,
    /// Whether the user has said.
    is_given: bool,
    held: Vec<Vec<u8>>,
    reader: Option<PacketReader>,
    tally: Tally,
}

impl Reader {
    fn push(&mut self, frame: &[u8], sink: &mut Sink) -> Result<()> {
        self.held.push(frame.into());
        let is_known =
            self.is_given || self.reader.is_some() || has_fecf(frame) || self.held.len() == TRIAL_FRAMES;
        if is_known { self.release(sink) } else { Ok(()) }
    }

    fn release(&mut self, sink: &mut Sink) -> Result<()> {
        if self.reader.is_none() && !self.config.fecf() && self.held.iter().any(|frame| has_fecf(frame)) {
            if self.is_given {
                say!("warning: the first frame ends with a good FECF, which --tm-fecf off takes for data");
            } else {
                say!("note: a frame ends with a good FECF, so --tm-fecf on is assumed");
                self.config = self.config.with([("rs", "off"), ("frame-length", "3"), ("fecf", "on")])?;
            }
        }
        let reader = self.reader.get_or_insert_with(|| PacketReader::new(&self.config));
        self.held.drain(..).try_for_each(|frame| self.tally.take(reader.read(&frame), sink))
    }
}

fn has_fecf(frame: &[u8]) -> bool {
    frame.len() > 2 && fecf(frame) == [0, 0]
}

pub fn run(args: &Streams, options: &LinkOptions) -> Result<Verdict> {
    let config = framing::resolve(options, Some(Link::Tm))?.0.tm;
    ensure!(
        args.engine == Engine::Model,
        "--engine cannot be `rtl` here, because no core reads frames; allowed: model"
    );
    let (has_length, is_given) = (options.gives("tm.frame-length")?, options.gives("tm.fecf")?);
    args.run(io::FRAMES, io::DECODED, |input, sink| {
        let mut reader = Reader {
            config: config.clone(),
            is_given,
            held: Vec::new(),
            reader: None,
            tally: Tally::default(),
        };
        // Lines of hex give the length themselves.
        let mut length = (has_length || input.format != Format::Hex).then(|| config.frame_length());
        let read = io::for_each_frame(input, Framing::Fixed(config.frame_length()), sink, |frame, sink| {
            let due = *length.get_or_insert(frame.len());
            ensure!(
                frame.len() == due,
                "the frame has {}, but frame-length is {due}",
                counted(frame.len(), "octet")
            );
            reader.push(frame, sink)
        });
        reader.release(sink)?;
        if read.is_ok() || reader.tally.frames > 0 {
            reader.tally.summarize(reader.reader.map_or(0, |reader| reader.unfinished()));
        }
        read.map(|_| Verdict::of(reader.tally.packets > 0))
    })
}
