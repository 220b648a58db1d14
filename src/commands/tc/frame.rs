//! `spacelink tc frame`: builds telecommand transfer frames from their data fields.

use crate::commands::numbers::counted;
use crate::commands::security::{KeyArgs, UplinkSender};
use crate::link_options::LinkOptions;
use crate::streams::{Engine, Streams};
use crate::verdict::Verdict;
use anyhow::{Result, bail, ensure};
use spacelink_capture::formats::framing::Framing;
use spacelink_capture::formats::{format, frames};
use spacelink_model::config::TcConfig;
use spacelink_model::internal::packet::pulse;
use spacelink_model::tc::cop::Command;
use spacelink_model::tc::{Frame, FrameType, segment};
use spacelink_sim::Link;

/// The options that `tc frame` requires, each with its allowed values. They have no default here, because nobody means
/// to send a frame to the example spacecraft.
pub const ADDRESS: [(&str, &str); 2] = [("scid", "0 to 1023"), ("vcid", "0 to 63")];

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Type {
    /// Sequence-controlled data
    Ad,
    /// Expedited data
    Bd,
    /// A control command: 00 for Unlock, or 8200NN for Set V(R)
    Bc,
}

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    streams: Streams,
    /// The frame type
    #[arg(long = "type", default_value = "ad")]
    frame_type: Type,
    /// The first type-AD frame's sequence number; later frames count up from it
    #[arg(long, value_name = "N", default_value_t = 0, value_parser = crate::commands::numbers::whole(0..=u8::MAX))]
    seq: u8,
    /// Take each input as a user data unit, and send it in segments on this MAP
    #[arg(long, value_name = "N", value_parser = crate::commands::numbers::whole(0..=63_u8))]
    map: Option<u8>,
    #[command(flatten)]
    keys: KeyArgs,
}

/// Returns the configuration of the addressed virtual channel, and its VCID. Fails unless the options give `scid` and
/// exactly one `vcid`.
pub fn addressed(options: &LinkOptions) -> Result<(TcConfig, u8)> {
    let config = options.resolve(Some(Link::Tc))?.tc;
    for (key, allowed) in ADDRESS {
        ensure!(
            options.gives(&format!("tc.{key}"))?,
            "--{key} must be given, as a flag or in the profile; allowed: {allowed}"
        );
    }
    let [vcid] = config.vcid()[..] else { bail!("a frame has one vcid, not a list; choose it with --vcid") };
    Ok((config.of_channel(vcid), vcid))
}

/// Returns what secures the FDUs of the addressed channel, or `None` for type-BC frames, which are never secured.
///
/// The flag `--vcid` chooses one of a profile's channels. That channel keeps the associations that the profile gives
/// it.
pub fn sender(
    options: &LinkOptions,
    keys: &KeyArgs,
    vcid: u8,
    frame_type: FrameType,
) -> Result<Option<UplinkSender>> {
    let unchosen = options.without("tc.vcid");
    let whole = unchosen.gives("tc.vcid")?.then(|| unchosen.resolve_quietly(Some(Link::Tc)).ok()).flatten();
    let link = match whole.filter(|whole| whole.tc.vcid().contains(&vcid)) {
        Some(whole) => whole.tc,
        None => options.resolve_quietly(Some(Link::Tc))?.tc,
    };
    (frame_type != FrameType::Bc).then(|| UplinkSender::new(keys, &link, vcid)).transpose()
}

const NO_PULSE_WARNING: &str = "warning: an input is a pulse packet, but it will give no pulse; that takes \
                                --segments on, MAP 0, and a frame that holds the whole packet";

/// Fails if a frame of this type cannot carry this data field.
pub fn check_field(frame_type: FrameType, data: &[u8]) -> Result<()> {
    ensure!(
        frame_type != FrameType::Bc || Command::from_octets(data).is_some(),
        "a control command must be 00 (Unlock) or 8200NN (Set V(R))"
    );
    Ok(())
}

/// The data field for an input when no MAP was given. Normally the input is the data field itself. A pulse packet on a
/// channel with segments gets a segment header in front: the only header with which the packet gives pulses.
pub fn data_field(config: &TcConfig, data: &[u8]) -> Vec<u8> {
    let is_pulse = config.segments() && pulse::is_packet(data);
    if is_pulse { [&[pulse::SEGMENT_HEADER], data].concat() } else { data.into() }
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let (config, vcid) = addressed(options)?;
    ensure!(
        args.streams.engine == Engine::Model,
        "--engine cannot be `rtl` here, because no core builds frames; allowed: model"
    );
    ensure!(
        args.frame_type == Type::Ad || args.seq == 0,
        "--seq cannot be `{}` for a type-B frame; allowed: 0",
        args.seq
    );
    ensure!(
        args.frame_type != Type::Bc || args.map.is_none(),
        "--map cannot go with --type bc, which carries no segment"
    );
    match args.map {
        Some(map @ 32..) if config.pac() => say!(
            "warning: a packet assembly controller takes MAP {map} for control, and will lock MAP {} out; \
             on a channel without one, give --pac off",
            map - 32
        ),
        Some(map) if !config.has_map(map) => {
            say!("warning: MAP {map} is not among --maps, so its segments are dropped")
        }
        _ => {}
    }
    let frame_type = [FrameType::Ad, FrameType::Bd, FrameType::Bc][args.frame_type as usize];
    let mut sender = sender(options, &args.keys, vcid, frame_type)?;

    args.streams.run(format::FRAMES, format::FRAMES, |input, sink| {
        let longest = if args.map.is_some() { config.max_unit_length() } else { config.max_fdu_length() };
        let (mut count, mut has_warned) = (0_u64, false);
        frames::for_each_frame(input, Framing::Lines { longest }, sink, |data, sink| {
            check_field(frame_type, data)?;
            let fields = match args.map {
                Some(map) => segment::split(&config, map, data)?,
                None => vec![data_field(&config, data)],
            };
            if pulse::is_packet(data) && fields[0][0] != pulse::SEGMENT_HEADER && !has_warned {
                say!("{NO_PULSE_WARNING}");
                has_warned = true;
            }
            for fdu in fields {
                let field = sender.as_mut().map_or(Ok(fdu.clone()), |sender| sender.field(fdu))?;
                sink.octets(
                    &Frame::new(frame_type, vcid, args.seq.wrapping_add(count as u8), field)
                        .to_octets(&config)?,
                )?;
                count += 1;
            }
            Ok(())
        })?;
        say!("built {}", counted(count, "frame"));
        Ok(Verdict::Pass)
    })
}
