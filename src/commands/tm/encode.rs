//! `spacelink tm encode`: encodes telemetry frames as channel symbols.

use crate::commands::numbers::counted;
use crate::link_options::LinkOptions;
use crate::streams::{Engine, Streams};
use crate::verdict::Verdict;
use anyhow::Result;
use spacelink_capture::formats::framing::Framing;
use spacelink_capture::formats::input::Input;
use spacelink_capture::formats::sink::Sink;
use spacelink_capture::formats::{format, frames};
use spacelink_model::config::{Modulation, Profile};
use spacelink_model::internal::coding::conv::encoder::Schedule;
use spacelink_model::internal::methods::*;
use spacelink_model::{EncodeError, Symbols, tm};
use spacelink_sim::Link;
use spacelink_sim::internal::engines::coding;
use std::collections::VecDeque;

fn with_model(profile: &Profile, input: Input, sink: &mut Sink) -> Result<u64> {
    let (mut transmitter, mut symbols) = (tm::Transmitter::new(&profile.tm), Vec::new());
    let count =
        frames::for_each_frame(input, Framing::Fixed(profile.tm.frame_length()), sink, |frame, sink| {
            symbols.clear();
            transmitter.encode(frame, &mut symbols)?;
            sink.octets(&symbols)
        });
    sink.symbols(&transmitter.finish()).and(count)
}

fn with_core(profile: &Profile, input: Input, sink: &mut Sink) -> Result<u64> {
    let (config, width) = (&profile.tm, profile.fpga.width() as u64);
    let (schedule, cadu_bits) = (Schedule::of(config), config.cadu_bits() as u64);
    let marker_symbols =
        if width > 8 { schedule.symbols(8 * config.marker().octets().len() as u64) } else { 0 };
    let mut core = coding::Transmitter::new(Link::Tm, profile)?;
    // `held` has the symbols that the core has sent but that are not written yet. `ends` has the position, in symbols,
    // at which each unwritten CADU ends.
    let (mut held, mut ends) = (Symbols::new(), VecDeque::new());
    let (mut bits, mut written) = (0, 0);
    let mut exchange = |frame: &[u8], total: u64, ends: &mut VecDeque<u64>, sink: &mut Sink| {
        held.extend(core.encode(frame, (total - written) as usize - held.len())?);
        while let Some(&end) = ends.front().filter(|&&end| end <= total) {
            sink.symbols(&held.drain(..(end - written) as usize).collect())?;
            written = end;
            ends.pop_front();
        }
        Ok(())
    };
    let count = frames::for_each_frame(input, Framing::Fixed(config.frame_length()), sink, |frame, sink| {
        EncodeError::check_tm_length(config, frame)?;
        bits += cadu_bits;
        let due = schedule.symbols(bits);
        ends.push_back(due / 8 * 8);
        // The core holds back symbols that do not fill a beat, unless the next sync marker fills that beat.
        exchange(frame, due.min((due + marker_symbols) / width * width), &mut ends, sink)
    });
    // An extra frame of zeros flushes the remaining symbols out of the core.
    let total = schedule.symbols(bits + schedule.flush_bits(bits));
    ends.push_back(total);
    exchange(&vec![0; config.frame_length()], total, &mut ends, sink).and(count)
}

pub fn run(args: &Streams, options: &LinkOptions) -> Result<Verdict> {
    let profile = options.resolve(Some(Link::Tm))?;
    args.run(format::FRAMES, format::SYMBOLS, |input, sink| {
        sink.quadrature = profile.tm.modulation() != Modulation::Bpsk;
        let encode = if args.engine == Engine::Rtl { with_core } else { with_model };
        say!("encoded {}", counted(encode(&profile, input, sink)?, "frame"));
        Ok(Verdict::Pass)
    })
}
