//! `spacelink tm packets`: extracts the packets from TM or AOS frames.

use super::extraction::{Contents, Extraction};
use crate::link_options::LinkOptions;
use crate::streams::{Engine, Streams};
use crate::verdict::Verdict;
use anyhow::{Result, ensure};
use serde_json::json;
use spacelink_capture::formats::format::{self, Format};
use spacelink_capture::formats::frames;
use spacelink_capture::formats::framing::Framing;
use spacelink_capture::formats::sink::Sink;
use spacelink_model::tm::Extracted;

fn write(contents: Vec<Contents>, sink: &mut Sink) -> Result<()> {
    for (frame, found) in contents {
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
            Extracted::Gap { vcid, frames, .. } => {
                sink.decoded(&[], || json!({"frame": frame, "vcid": vcid, "gap": frames}))
            }
            Extracted::Broken { vcid, .. } => {
                sink.decoded(&[], || json!({"frame": frame, "vcid": vcid, "broken": true}))
            }
            _ => Ok(()),
        })?;
    }
    Ok(())
}

pub fn run(args: &Streams, options: &LinkOptions) -> Result<Verdict> {
    let mut extraction = Extraction::new(options)?;
    ensure!(
        args.engine == Engine::Model,
        "--engine cannot be `rtl` here, because no core reads frames; allowed: model"
    );
    args.run(format::FRAMES, format::DECODED, |input, sink| {
        // In hex input each line is a frame, so the first line can set the frame length.
        let length = extraction.frame_length();
        if input.format != Format::Hex {
            extraction.fix_length();
        }
        let read = frames::for_each_frame(input, Framing::Fixed(length), sink, |frame, sink| {
            write(extraction.push(frame)?, sink)
        });
        write(extraction.release()?, sink)?;
        let (frames, packets) = extraction.counts();
        if read.is_ok() || frames > 0 {
            extraction.summarize();
        }
        read.map(|_| Verdict::of(packets > 0))
    })
}
