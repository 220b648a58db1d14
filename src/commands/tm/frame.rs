//! `spacelink tm frame`: packs space packets into TM or AOS frames.

use super::framing;
use crate::commands::numbers::counted;
use crate::commands::security::{KeyArgs, Keyring, Role};
use crate::link_options::LinkOptions;
use crate::streams::{Engine, Streams};
use crate::verdict::Verdict;
use anyhow::{Context, Result};
use spacelink_capture::formats::framing::Framing;
use spacelink_capture::formats::sink::Sink;
use spacelink_capture::formats::{format, frames};
use spacelink_model::config::{Profile, TmConfig};
use spacelink_model::internal::datalink::tm::{Layout, closing_packets};
use spacelink_model::internal::packet::space::{space_packet_length, space_packets};
use spacelink_model::security::{SecurityError, Sender};
use spacelink_model::tc::cop::Clcw;
use spacelink_model::tm::Framer;
use spacelink_sim::Link;
use spacelink_sim::internal::engines::coding;

const LONGEST_PACKET: usize = 65542;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    streams: Streams,
    /// The OCF, as 32 bits in hex. Several are sent in turn [default: the uplink's first CLCW after reset]
    #[arg(long, value_name = "HEX", value_delimiter = ',', action = clap::ArgAction::Append, value_parser = parse_clcw)]
    clcw: Vec<u32>,
    #[command(flatten)]
    keys: KeyArgs,
}

fn parse_clcw(text: &str) -> Result<u32> {
    let digits = text.trim().to_ascii_lowercase().replace([' ', '_'], "");
    let digits = digits.strip_prefix("0x").unwrap_or(&digits);
    let is_hex = digits.len() <= 8 && digits.chars().all(|digit| digit.is_ascii_hexdigit());
    u32::from_str_radix(digits, 16)
        .ok()
        .filter(|_| is_hex)
        .context("it must be 32 bits in hex, such as 01000000")
}

/// The model's framer, with its key and its count.
pub struct KeyedFramer {
    /// The framer. Frames must be taken through [`Self::next_frame`].
    pub framer: Framer,
    config: TmConfig,
    keyring: Keyring,
}

impl KeyedFramer {
    fn for_engine(profile: &Profile, keys: &KeyArgs, engine: Engine) -> Result<Self> {
        let mut keyring = Keyring::default();
        Layout::new(profile)?;
        keyring.add_downlink(keys, "--key-file", &profile.tm, Role::Sender, engine)?;
        keyring.check_use(keys, &[profile.tm.security()])?;
        Ok(Self { framer: keyring.keys.framer(profile)?, config: profile.tm.clone(), keyring })
    }

    /// Reads the key, and opens the count file.
    pub fn new(profile: &Profile, keys: &KeyArgs) -> Result<Self> {
        Self::for_engine(profile, keys, Engine::Model)
    }

    /// Returns the next frame, once the count file covers it.
    pub fn next_frame(&mut self, clcws: &[Clcw]) -> Result<Vec<u8>> {
        let is_stuck = |vcid| self.config.is_secured(vcid) && self.framer.waiting(vcid) > 0;
        if self.framer.sender().is_some_and(Sender::is_exhausted)
            && self.config.vcid().into_iter().any(is_stuck)
        {
            return Err(SecurityError::Exhausted.into());
        }
        let frame = self.framer.next_frame(clcws);
        self.keyring.sending(&self.config, &frame).map(|()| frame)
    }
}

/// Writes each frame as soon as enough packets have arrived to fill it.
struct Writer {
    model: KeyedFramer,
    core: Option<coding::Framer>,
    vcid: u8,
    /// The number of packet octets that one frame holds.
    field_length: usize,
    clcws: Vec<Clcw>,
    /// The number of packet octets that are queued and not yet in a frame.
    fill: usize,
    frames: u64,
}

impl Writer {
    fn push(&mut self, packet: &[u8], sink: &mut Sink) -> Result<()> {
        match &mut self.core {
            Some(core) => core.push(packet),
            None => self.model.framer.push(self.vcid, packet)?,
        }
        self.fill += packet.len();
        while self.fill >= self.field_length {
            let frame = match &mut self.core {
                Some(core) => core.next_frame()?,
                None => self.model.next_frame(&self.clcws)?,
            };
            self.model.keyring.sending(&self.model.config, &frame)?;
            sink.octets(&frame)?;
            (self.fill, self.frames) = (self.fill - self.field_length, self.frames + 1);
        }
        Ok(())
    }
}

/// Resolves the profile for a framer, and prints the warnings about it. `has_clcws` says whether the user gave CLCWs.
pub fn profile(options: &LinkOptions, has_clcws: bool) -> Result<Profile> {
    let (profile, knows_codes) = framing::resolve(options.using("tc.scid").using("tc.vcid"), Some(Link::Tm))?;
    if options.has_flag("tc.vcid") && !options.has_flag("tm.vcid") {
        say!(
            "warning: --vcid is the uplink's channel, and only goes into the default CLCW; did you mean --tm-vcid?"
        );
    } else if options.has_flag("tc.vcid") && (has_clcws || !profile.tm.ocf()) {
        say!("warning: --vcid has no effect here, because it only goes into the default CLCW");
    }
    framing::warnings(&profile).iter().filter(|_| knows_codes).for_each(|warning| say!("warning: {warning}"));
    if !profile.tm.ocf() && has_clcws {
        say!("warning: --clcw has no effect with --ocf off");
    }
    if !options.gives("tc.scid")? && profile.tm.scid().is_none() {
        say!("note: the spacecraft is the example {}, because no --scid was given", profile.tc.scid());
    }
    Ok(profile)
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let profile = profile(options, !args.clcw.is_empty())?;
    anyhow::ensure!(args.clcw.len() <= 64, "--clcw takes at most 64 words, one for each uplink channel");
    let mut clcws: Vec<Clcw> = args.clcw.iter().copied().map(Clcw).collect();
    clcws.extend(clcws.is_empty().then(|| Clcw::new(profile.tc.vcid()[0], 0)));
    let (model, vcid) =
        (KeyedFramer::for_engine(&profile, &args.keys, args.streams.engine)?, profile.tm.vcid()[0]);
    let field_length = Layout::new(&profile)?.field_of(vcid);
    if model.framer.sender().is_some() && !profile.tm.is_secured(vcid) {
        say!("warning: channel {vcid} is not secured, so the packets are sent in the clear");
    }

    args.streams.run(format::FRAMES, format::FRAMES, |mut input, sink| {
        input.unit = "packet";
        let core = (args.streams.engine == Engine::Rtl)
            .then(|| coding::Framer::new(&profile, &clcws, model.keyring.keys.clone()))
            .transpose()?;
        let mut writer = Writer { model, core, vcid, field_length, clcws, fill: 0, frames: 0 };
        let length =
            |octets: &[u8]| Some(space_packet_length(octets)).filter(|&length| length <= octets.len());
        let mut packets = 0_u64;
        let read = frames::for_each_frame(
            input,
            Framing::Delimited { length: &length, longest: LONGEST_PACKET },
            sink,
            |line, sink| {
                space_packets(line)?.into_iter().try_for_each(|packet| {
                    packets += 1;
                    writer.push(packet, sink)
                })
            },
        );
        // Complete the last frame even after an input error, so that the packets before the error are not lost.
        let closed = closing_packets(writer.fill, field_length)
            .iter()
            .try_for_each(|packet| writer.push(packet, sink));
        read.and(closed)?;
        say!("built {} from {}", counted(writer.frames, "frame"), counted(packets, "packet"));
        Ok(Verdict::Pass)
    })
}
