//! `spacelink serve`: a simulated spacecraft that receives CLTUs and sends telemetry over UDP.

pub mod args;
mod link;
mod noise;
mod sockets;

use super::security::{KeyArgs, Keyring, Role};
use super::tc::warnings;
use super::tm::framing;
use crate::link_options::LinkOptions;
use crate::streams::Engine;
use crate::verdict::Verdict;
use anyhow::Result;
use args::Args;
use spacelink_capture::interrupt;
use spacelink_sim::internal::engines::spacecraft::{Model, Rtl, Spacecraft};
use std::time::{Duration, Instant};

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let profile = options.resolve(None)?;
    let uplink_warnings = warnings::warnings(&profile.tc, options, |_| true);
    framing::warnings(&profile).iter().chain(&uplink_warnings).for_each(|warning| say!("warning: {warning}"));
    let mut keyring = Keyring::default();
    let of_downlink = KeyArgs {
        key_file: args.tm_key_file.iter().cloned().collect(),
        security_count: args.tm_security_count.or(args.keys.security_count),
        count_file: args.keys.count_file.clone(),
    };
    keyring.receive_uplink(&args.keys, &profile.tc, args.engine)?;
    keyring.add_downlink(&of_downlink, "--tm-key-file", &profile.tm, Role::Sender, args.engine)?;
    keyring.check_use(&of_downlink, &[profile.tc.security(), profile.tm.security()])?;
    let sockets = sockets::Sockets::open(args, &profile)?;
    let spacecraft: Box<dyn Spacecraft> = match args.engine {
        Engine::Model => Box::new(Model::new(&profile, keyring.keys.clone())?),
        Engine::Rtl => Box::new(Rtl::new(&profile, keyring.keys.clone())?),
    };
    interrupt::watch()?;
    say!("spacecraft {}: {}", profile.tc.scid(), sockets.describe(args.receive)?);
    let mut link = link::Link::new(args, &profile, sockets, spacecraft, keyring);
    let (period, mut due) = (Duration::from_secs(1) / args.frame_rate, Instant::now());
    let mut result = Ok(Verdict::Pass);
    while result.is_ok()
        && !interrupt::is_requested()
        && args.frames.is_none_or(|frames| link.frames() < frames)
    {
        let has_received = link.receive()?;
        let now = Instant::now();
        // The simulated core runs only while it makes a downlink frame, so frames are sent early while CLTUs are
        // waiting.
        if now >= due || link.is_behind() {
            due = (due + period).clamp(now, now + period);
            result = link.send_frame().map(|()| Verdict::Pass);
        } else if !has_received {
            std::thread::sleep((due - now).min(Duration::from_millis(2)));
        }
    }
    say!("{}", link.summary());
    result
}
