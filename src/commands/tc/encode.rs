//! `spacelink tc encode`: encodes telecommand frames as CLTUs.

use crate::commands::numbers::counted;
use crate::link_options::LinkOptions;
use crate::streams::{Engine, Streams};
use crate::verdict::Verdict;
use anyhow::Result;
use spacelink_capture::formats::framing::Framing;
use spacelink_capture::formats::{format, frames};
use spacelink_model::config::TcConfig;
use spacelink_model::internal::datalink::tc::frame;
use spacelink_model::internal::methods::*;
use spacelink_model::{EncodeError, tc};
use spacelink_sim::Link;
use spacelink_sim::internal::engines::coding;

/// Whether a CLTU's data has a type-BD frame, for any spacecraft. Only the frame header is examined, because the user
/// may not have said whether the link has a FECF.
fn has_type_bd(config: &TcConfig, data: &[u8]) -> bool {
    let lenient = config.with([("fecf", "off"), ("frames-per-cltu", "many")]);
    let frames = tc::frames(lenient.as_ref().unwrap_or(config), data);
    let is_whole = |result: &Result<_, _>| !matches!(result, Err(tc::Discard::Truncated));
    frames.iter().any(|(octets, result)| is_whole(result) && octets[0] >> 2 == (tc::FrameType::Bd as u8) << 2)
}

/// Warns if `repetitions` would send a type-BD frame several times, so that the spacecraft could execute it several
/// times. Returns whether it warned.
pub fn warn_of_repeats(config: &TcConfig, frames: &[u8]) -> bool {
    let repeats = config.repetitions() > 1 && has_type_bd(config, frames);
    if repeats {
        say!(
            "warning: with --repetitions {0}, the spacecraft executes each type-BD frame up to {0} times; \
             CCSDS 231.0-B-3 A3 advises against it",
            config.repetitions()
        );
    }
    repeats
}

pub fn run(args: &Streams, options: &LinkOptions) -> Result<Verdict> {
    let profile = options.resolve(Some(Link::Tc))?;
    let config = &profile.tc;
    args.run(format::FRAMES, format::SYMBOLS, |input, sink| {
        let mut core =
            (args.engine == Engine::Rtl).then(|| coding::Transmitter::new(Link::Tc, &profile)).transpose()?;
        let mut pass = tc::Pass::new(config);
        let framing = Framing::Delimited {
            length: &|octets| frame::leading_frame(config, octets),
            longest: config.capacity(),
        };
        let mut may_warn = true;
        let count = frames::for_each_frame(input, framing, sink, |frames, sink| {
            EncodeError::check_tc_length(config, frames)?;
            may_warn = may_warn && !warn_of_repeats(config, frames);
            let cltu = match &mut core {
                Some(core) => core.encode(frames, 8 * config.cltu_length(frames.len()))?.into_vec(),
                None => tc::encode(config, frames)?,
            };
            pass.send(&cltu).try_for_each(|symbols| sink.symbols(&symbols))
        })?;
        say!("encoded {}", counted(count, "CLTU"));
        Ok(Verdict::Pass)
    })
}
