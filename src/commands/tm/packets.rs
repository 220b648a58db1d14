//! `spacelink tm packets`: extracts the packets from TM, AOS or USLP frames.

use super::extraction::{Contents, Extraction, Search};
use crate::commands::recording::{FlowArgs, Wrapping};
use crate::commands::security::KeyArgs;
use crate::link_options::LinkOptions;
use crate::streams::{Engine, Streams};
use crate::verdict::Verdict;
use anyhow::{Context, Result, ensure};
use serde_json::json;
use spacelink_capture::formats::format::{self, Format};
use spacelink_capture::formats::frames;
use spacelink_capture::formats::records::Record;
use spacelink_capture::formats::sink::Sink;
use spacelink_model::tm::Extracted;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    streams: Streams,
    /// Search for the frame length, the prefix and the suffix, and say what they are
    #[arg(long)]
    detect: bool,
    #[command(flatten)]
    wrapping: Wrapping,
    #[command(flatten)]
    flow: FlowArgs,
    #[command(flatten)]
    keys: KeyArgs,
}

fn write(contents: &mut Vec<Contents>, sink: &mut Sink) -> Result<()> {
    for (frame, found) in contents.drain(..) {
        if let Err(why) = found {
            sink.decoded(&[], || json!({"frame": frame, "unreadable": why.to_string()}))?;
        }
        found.unwrap_or_default().into_iter().try_for_each(|item| match item {
            Extracted::Packet { vcid, data, .. } => {
                sink.decoded(&data, || json!({"frame": frame, "vcid": vcid}))
            }
            Extracted::Clcw(clcw) => {
                sink.decoded(&[], || json!({"frame": frame, "clcw": format!("{:08x}", clcw.0)}))
            }
            Extracted::SecurityReport(report) => {
                sink.decoded(&[], || json!({"frame": frame, "fsr": format!("{:08x}", report.0)}))
            }
            Extracted::Gap { vcid, frames, .. } => {
                sink.decoded(&[], || json!({"frame": frame, "vcid": vcid, "gap": frames}))
            }
            Extracted::Skip { vcid, .. } => {
                sink.decoded(&[], || json!({"frame": frame, "vcid": vcid, "skip": true}))
            }
            Extracted::Broken { vcid, .. } => {
                sink.decoded(&[], || json!({"frame": frame, "vcid": vcid, "broken": true}))
            }
            Extracted::Repeat { vcid, .. } => {
                sink.decoded(&[], || json!({"frame": frame, "vcid": vcid, "repeat": true}))
            }
            _ => Ok(()),
        })?;
    }
    Ok(())
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let Wrapping { prefix, suffix } = args.wrapping;
    let mut extraction =
        Extraction::new(options, Search { detect: args.detect, prefix, suffix }, &args.keys)?;
    ensure!(
        args.streams.engine == Engine::Model,
        "--engine cannot be `rtl` here, because no core reads frames; allowed: model"
    );
    args.streams.run(format::RECORDED_FRAMES, format::DECODED, |mut input, sink| {
        args.flow.apply(&mut input);
        let (name, is_hex, mut contents) = (input.name.clone(), input.format == Format::Hex, Vec::new());
        let read = frames::for_each_received(input, &extraction.given().clone(), |record| {
            let pushed = extraction.push(record, &mut contents);
            write(&mut contents, sink).and(pushed)?;
            if matches!(record, Record::Pause) { sink.flush() } else { Ok(()) }
        });
        let finished = extraction.finish(&mut contents).context(name);
        write(&mut contents, sink)?;
        let (frames, packets) = extraction.counts();
        if read.is_ok() || frames > 0 {
            extraction.summarize();
        }
        match read.map(|()| finished)? {
            // If the frames give no packet, the length is probably wrong, and the rest of a frame is no further news.
            Err(error) if packets == 0 && frames > 0 && !is_hex => say!("warning: {error:#}"),
            finished => finished?,
        }
        Ok(Verdict::of(packets > 0))
    })
}
