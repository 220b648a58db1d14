//! `spacelink serve`: a spacecraft on UDP.

mod link;
mod noise;
mod sockets;

use super::{framing, numbers, uplink_warnings};
use crate::Verdict;
use crate::link_options::LinkOptions;
use crate::streams::Engine;
use anyhow::Result;
use spacelink_capture::interrupt;
use spacelink_sim::spacecraft::{Model, Rtl, Spacecraft};
use std::net::{IpAddr, SocketAddr};
use std::time::{Duration, Instant};

/// What a datagram of the downlink holds.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Unit {
    Frames,
    Codeblocks,
    Cadus,
}

#[derive(clap::Args)]
pub struct Args {
    /// The address to listen on
    #[arg(long, value_name = "IP", default_value = "127.0.0.1")]
    bind: IpAddr,
    /// Where CLTUs come in; 0 picks a free port
    #[arg(long, value_name = "PORT", default_value_t = 10025, value_parser = numbers::whole(0..=u16::MAX))]
    cltu_port: u16,
    /// Where the downlink goes
    #[arg(long, value_name = "IP:PORT", default_value = "127.0.0.1:10015")]
    tm_to: SocketAddr,
    /// What each datagram down holds
    #[arg(long, value_name = "UNIT", default_value = "frames")]
    send: Unit,
    /// Frames a second, from 1 to 10000
    #[arg(long, value_name = "N", default_value_t = 50, value_parser = numbers::whole(1..=10_000_u32))]
    frame_rate: u32,
    /// Where the first channel's FDUs go [default: they are echoed]
    #[arg(long, value_name = "IP:PORT")]
    fdu_to: Option<SocketAddr>,
    /// Echo the FDUs even with --fdu-to
    #[arg(long)]
    echo: bool,
    /// Where the first channel's packets come in
    #[arg(long, value_name = "PORT", value_parser = numbers::whole(0..=u16::MAX))]
    packet_port: Option<u16>,
    /// The share of the uplink's datagrams that are lost
    #[arg(long, value_name = "P", default_value_t = 0.0, value_parser = numbers::probability)]
    loss: f64,
    /// The uplink's bit error rate
    #[arg(long, value_name = "P", default_value_t = 0.0, value_parser = numbers::probability)]
    ber: f64,
    /// The share of frames that are lost
    #[arg(long, value_name = "P", default_value_t = 0.0, value_parser = numbers::probability)]
    tm_loss: f64,
    /// The downlink's bit error rate
    #[arg(long, value_name = "P", default_value_t = 0.0, value_parser = numbers::probability)]
    tm_ber: f64,
    /// Decides the losses and the errors
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = numbers::seed)]
    seed: u64,
    /// Stop after so many frames
    #[arg(long, value_name = "N", value_parser = numbers::count)]
    frames: Option<u64>,
    /// What does the work
    #[arg(long, default_value = "model")]
    engine: Engine,
}

pub fn run(args: &Args, options: &LinkOptions) -> Result<Verdict> {
    let profile = options.resolve(None)?;
    let of_the_uplink = uplink_warnings::warnings(&profile.tc, options, |_| true);
    framing::warnings(&profile).iter().chain(&of_the_uplink).for_each(|warning| say!("warning: {warning}"));
    let sockets = sockets::Sockets::open(args, &profile)?;
    let spacecraft: Box<dyn Spacecraft> = match args.engine {
        Engine::Model => Box::new(Model::new(&profile)?),
        Engine::Rtl => Box::new(Rtl::new(&profile)?),
    };
    interrupt::watch()?;
    say!("spacecraft {}: {}", profile.tc.scid(), sockets.describe()?);
    let mut link = link::Link::new(args, &profile, sockets, spacecraft);
    let (period, mut due) = (Duration::from_secs(1) / args.frame_rate, Instant::now());
    let mut result = Ok(Verdict::Pass);
    while result.is_ok() && !interrupt::has_come() && args.frames.is_none_or(|frames| link.frames() < frames)
    {
        let has_received = link.receive();
        let now = Instant::now();
        // The core's uplink moves only with its downlink, so frames come early while CLTUs wait.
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
