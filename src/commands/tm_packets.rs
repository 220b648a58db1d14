//! `spacelink tm packets`.

use super::{counted, framing};
use crate::Verdict;
use crate::io::{self, Engine, Format, Framing, Sink, Streams};
use crate::link_options::LinkOptions;
use anyhow::{Result, ensure};
use serde_json::json;
use spacelink_model::config::{self, TmConfig};
use spacelink_model::tc::frame::fecf;
use spacelink_model::tm::{Extracted, PacketReader, Unreadable};

/// The faults that are named. The summary counts them all.
const NAMED_FAULTS: u64 = 10;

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

/// The link, with the FECF on if the first frame has one that the user has said nothing of.
fn as_sent(config: &TmConfig, is_given: bool, first: &[u8]) -> Result<TmConfig> {
    let has_fecf = first.len() > 2 && fecf(first) == [0, 0];
    if has_fecf && !config.fecf() {
        match is_given {
            true => {
                say!("warning: the first frame ends with a good FECF, which --tm-fecf off takes for data")
            }
            false => say!("note: the first frame ends with a good FECF, so --tm-fecf on is assumed"),
        }
    }
    Ok(if has_fecf && !is_given {
        config.with([("rs", "off"), ("frame-length", "3"), ("fecf", "on")])?
    } else {
        config.clone()
    })
}

pub fn run(args: &Streams, options: &LinkOptions) -> Result<Verdict> {
    let config = framing::resolve(options)?.0.tm;
    ensure!(
        args.engine == Engine::Model,
        "--engine cannot be `rtl` here, because no core reads frames; allowed: model"
    );
    let [has_length, has_fecf, has_framing] =
        ["tm.frame-length", "tm.fecf", "tm.framing"].map(|name| options.gives(name));
    let (has_length, has_fecf, has_framing) = (has_length?, has_fecf?, has_framing?);
    let version = u8::from(config.framing() == config::Framing::Aos);
    args.run(io::FRAMES, io::DECODED, |input, sink| {
        let (mut tally, mut reader) = (Tally::default(), None);
        // Lines of hex give the length themselves.
        let mut length = (has_length || input.format != Format::Hex).then(|| config.frame_length());
        let read = io::for_each_frame(input, Framing::Fixed(config.frame_length()), sink, |frame, sink| {
            let due = *length.get_or_insert(frame.len());
            ensure!(frame.len() == due, "the frame has {} octets, but frame-length is {due}", frame.len());
            let reader = match &mut reader {
                Some(reader) => reader,
                None => reader.insert(PacketReader::new(&as_sent(&config, has_fecf, frame)?)),
            };
            if has_framing && tally.frames == 0 && frame[0] >> 6 == 1 - version {
                say!(
                    "warning: the first frame is not of framing {}; each is read as its version says",
                    config.framing()
                );
            }
            tally.take(reader.read(frame), sink)
        });
        if read.is_ok() || tally.frames > 0 {
            tally.summarize(reader.map_or(0, |reader| reader.unfinished()));
        }
        read.map(|_| Verdict::of(tally.packets > 0))
    })
}
