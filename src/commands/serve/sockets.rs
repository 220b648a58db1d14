//! The UDP sockets of `spacelink serve`. All are non-blocking.

use super::args::{Args, Received};
use anyhow::{Context, Result, ensure};
use spacelink_model::config::Profile;
use std::net::{SocketAddr, UdpSocket};

pub struct Sockets {
    /// The socket that receives CLTUs. Every outgoing datagram is also sent from this socket.
    pub cltus: UdpSocket,
    /// The sockets that receive packets, one for each downlink virtual channel. Empty without `--packet-port`.
    pub packets: Vec<UdpSocket>,
    /// The address to which telemetry is sent.
    pub ground: SocketAddr,
    /// The flight software's addresses for FDUs, one for each uplink virtual channel. Empty without `--fdu-to`.
    pub software: Vec<SocketAddr>,
    /// The number of datagrams that could not be sent.
    pub unsent: u64,
}

/// Consecutive ports from `first`, one for each channel. If `first` is 0, every port is 0, which asks for any free
/// port.
fn ports(flag: &str, first: u16, channels: usize) -> Result<Vec<u16>> {
    let port = |index| first.checked_add(if first == 0 { 0 } else { index as u16 });
    let ports: Option<_> = (0..channels).map(port).collect();
    ports
        .with_context(|| format!("{flag} needs {channels} ports from {first} on, and the last port is 65535"))
}

impl Sockets {
    pub fn open(args: &Args, profile: &Profile) -> Result<Self> {
        for (flag, address) in [("--tm-to", Some(args.tm_to)), ("--fdu-to", args.fdu_to)] {
            let Some(address) = address else { continue };
            ensure!(address.port() > 0, "{flag} needs a port other than 0");
            ensure!(
                address.is_ipv4() == args.bind.is_ipv4()
                    && (address.ip().is_loopback() || !args.bind.is_loopback()),
                "{flag} {address} cannot be reached from {}; give --bind an address on that network",
                args.bind
            );
        }
        let bind = |port: u16| {
            let address = SocketAddr::new(args.bind, port);
            let socket =
                UdpSocket::bind(address).and_then(|socket| socket.set_nonblocking(true).map(|()| socket));
            socket.with_context(|| format!("cannot listen on {address}"))
        };
        let packets =
            args.packet_port.map(|port| ports("--packet-port", port, profile.tm.vcid().len())).transpose()?;
        let software =
            args.fdu_to.map(|to| ports("--fdu-to", to.port(), profile.tc.vcid().len())).transpose()?;
        Ok(Self {
            cltus: bind(args.cltu_port)?,
            packets: packets.into_iter().flatten().map(bind).collect::<Result<_>>()?,
            ground: args.tm_to,
            software: software
                .into_iter()
                .flatten()
                .filter_map(|port| Some(SocketAddr::new(args.fdu_to?.ip(), port)))
                .collect(),
            unsent: 0,
        })
    }

    /// Lists the addresses in use, for the message at start-up.
    pub fn describe(&self, received: Received) -> Result<String> {
        let units = if received == Received::Frames { "TC frames" } else { "CLTUs" };
        let mut parts =
            vec![format!("{units} on {}", self.cltus.local_addr()?), format!("telemetry to {}", self.ground)];
        for socket in &self.packets {
            parts.push(format!("packets on {}", socket.local_addr()?));
        }
        parts.extend(self.software.iter().map(|address| format!("FDUs to {address}")));
        Ok(parts.join("; "))
    }

    pub fn send(&mut self, datagram: &[u8], to: SocketAddr) {
        if let Err(error) = self.cltus.send_to(datagram, to) {
            self.unsent += 1;
            if self.unsent == 1 {
                say!("warning: cannot send to {to}: {error}; such datagrams are counted");
            }
        }
    }
}
