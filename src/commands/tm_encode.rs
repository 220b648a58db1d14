//! `spacelink tm encode`.

use super::counted;
use crate::Verdict;
use crate::io::{self, Engine, Framing, Input, Sink, Streams};
use crate::link_options::LinkOptions;
use anyhow::Result;
use spacelink_model::config::Profile;
use spacelink_model::{EncodeError, tm};
use spacelink_sim::{Link, engine};

fn with_model(profile: &Profile, input: Input, sink: &mut Sink) -> Result<u64> {
    let (mut transmitter, mut symbols) = (tm::Transmitter::new(&profile.tm), Vec::new());
    let count = io::for_each_frame(input, Framing::Fixed(profile.tm.frame_length()), sink, |frame, sink| {
        symbols.clear();
        transmitter.encode(frame, &mut symbols)?;
        sink.octets(&symbols)
    });
    sink.symbols(&transmitter.finish()).and(count)
}

fn with_core(profile: &Profile, input: Input, sink: &mut Sink) -> Result<u64> {
    let config = &profile.tm;
    let mut core = engine::Transmitter::new("tm_transmitter", profile)?;
    let (mut frames, mut written) = (0, 0);
    let due = |frames: u64| config.conv().symbols(frames * 8 * config.cadu_length() as u64);
    let count = io::for_each_frame(input, Framing::Fixed(config.frame_length()), sink, |frame, sink| {
        EncodeError::check_tm_length(config, frame)?;
        frames += 1;
        let octets = due(frames) / 8 - written;
        written += octets;
        sink.octets(core.encode(frame, 8 * octets as usize)?.as_raw_slice())
    });
    // The core holds symbols that do not fill a beat until another frame pushes them out.
    let rest = core.encode(&vec![0; config.frame_length()], (due(frames) % 8) as usize)?;
    sink.symbols(&rest).and(count)
}

pub fn run(args: &Streams, options: &LinkOptions) -> Result<Verdict> {
    let profile = options.resolve(Some(Link::Tm))?;
    args.run(io::FRAMES, io::SYMBOLS, |input, sink| {
        let encode = if args.engine == Engine::Rtl { with_core } else { with_model };
        say!("encoded {}", counted(encode(&profile, input, sink)?, "frame"));
        Ok(Verdict::Pass)
    })
}
