//! The arguments of `spacelink serve`.

use crate::commands::numbers;
use crate::commands::security::{self, KeyArgs};
use crate::streams::Engine;
use std::ffi::OsString;
use std::net::{IpAddr, SocketAddr};

/// What each downlink datagram holds.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Unit {
    Frames,
    Codeblocks,
    Cadus,
}

/// What each uplink datagram holds.
#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Received {
    Cltus,
    Frames,
}

#[derive(clap::Args)]
pub struct Args {
    /// The address to listen on
    #[arg(long, value_name = "IP", default_value = "127.0.0.1")]
    pub(super) bind: IpAddr,
    /// The port that receives the uplink; 0 picks a free port
    #[arg(long, value_name = "PORT", default_value_t = 10025, value_parser = numbers::whole(0..=u16::MAX))]
    pub(super) cltu_port: u16,
    /// What each uplink datagram holds
    #[arg(long, value_name = "UNIT", default_value = "cltus")]
    pub(super) receive: Received,
    /// Where the downlink goes
    #[arg(long, value_name = "IP:PORT", default_value = "127.0.0.1:10015")]
    pub(super) tm_to: SocketAddr,
    /// What each downlink datagram holds
    #[arg(long, value_name = "UNIT", default_value = "frames")]
    pub(super) send: Unit,
    /// Frames per second, from 1 to 10000
    #[arg(long, value_name = "N", default_value_t = 50, value_parser = numbers::whole(1..=10_000_u32))]
    pub(super) frame_rate: u32,
    /// Where the first channel's FDUs go [default: they are echoed]
    #[arg(long, value_name = "IP:PORT")]
    pub(super) fdu_to: Option<SocketAddr>,
    /// Echo the FDUs even with --fdu-to
    #[arg(long)]
    pub(super) echo: bool,
    /// The port that receives the first channel's packets
    #[arg(long, value_name = "PORT", value_parser = numbers::whole(0..=u16::MAX))]
    pub(super) packet_port: Option<u16>,
    /// The fraction of uplink datagrams that are lost
    #[arg(long, value_name = "P", default_value_t = 0.0, value_parser = numbers::probability)]
    pub(super) loss: f64,
    /// The uplink's bit error rate
    #[arg(long, value_name = "P", default_value_t = 0.0, value_parser = numbers::probability)]
    pub(super) ber: f64,
    /// The fraction of downlink frames that are lost
    #[arg(long, value_name = "P", default_value_t = 0.0, value_parser = numbers::probability)]
    pub(super) tm_loss: f64,
    /// The downlink's bit error rate
    #[arg(long, value_name = "P", default_value_t = 0.0, value_parser = numbers::probability)]
    pub(super) tm_ber: f64,
    /// The seed of the losses and the bit errors
    #[arg(long, value_name = "N", default_value_t = 1, value_parser = numbers::seed)]
    pub(super) seed: u64,
    /// Stop after this many frames
    #[arg(long, value_name = "N", value_parser = numbers::count)]
    pub(super) frames: Option<u64>,
    /// Run the model or the Verilog
    #[arg(long, default_value = "model")]
    pub(super) engine: Engine,
    #[command(flatten)]
    pub(super) keys: KeyArgs,
    /// The downlink's key; --key-file gives the uplink's
    #[arg(long, value_name = "FILE", help_heading = "Keys")]
    pub(super) tm_key_file: Option<OsString>,
    /// The downlink's first count [default: --security-count]
    #[arg(long, value_name = "N", value_parser = security::count, help_heading = "Keys")]
    pub(super) tm_security_count: Option<u128>,
}
