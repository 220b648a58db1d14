//! Takes the UDP datagrams out of captured packets, and joins those that IP has fragmented.

use super::flows::Flow;
use super::pcap::Packet;
use anyhow::{Result, bail};
use etherparse::defrag::IpDefragPool;
use etherparse::{EtherType, IpNumber, NetSlice, SlicedPacket, TransportSlice, UdpSlice};
use std::net::IpAddr;

/// The number of packets after which the fragments of an unfinished datagram are forgotten.
const FRAGMENT_LIFE: u64 = 256;

#[derive(Default)]
pub(super) struct Datagrams {
    /// The fragments of unfinished datagrams, each with the number of its latest packet.
    fragments: IpDefragPool<u64>,
    found: u64,
    /// The number of packets that the capture holds only a part of.
    cut: u64,
    /// The number of packets with invalid headers.
    malformed: u64,
    has_tcp: bool,
    unknown_link: Option<i32>,
}

impl Datagrams {
    /// Parses a packet's headers. The numbers are the link types of tcpdump's registry.
    fn sliced<'a>(&mut self, &Packet { link, data, is_cut }: &Packet<'a>) -> Option<SlicedPacket<'a>> {
        let after_type = |at: usize, header: usize| {
            let ether_type = EtherType(u16::from_be_bytes(*data.get(at..)?.first_chunk()?));
            SlicedPacket::from_ether_type(ether_type, data.get(header..)?).ok()
        };
        let sliced = match link {
            1 => SlicedPacket::from_ethernet(data).ok(),
            // The loopback interfaces of BSD, macOS and Windows.
            0 | 108 => data.get(4..).and_then(|packet| SlicedPacket::from_ip(packet).ok()),
            12 | 14 | 101 | 228 | 229 => SlicedPacket::from_ip(data).ok(),
            // The two headers of Linux's interface `any`.
            113 => after_type(14, 16),
            276 => after_type(0, 20),
            _ => {
                self.unknown_link = Some(link);
                return None;
            }
        };
        *if is_cut { &mut self.cut } else { &mut self.malformed } += u64::from(sliced.is_none());
        sliced
    }

    /// Returns the datagram that the packet with this number holds or completes.
    pub fn take(&mut self, number: u64, packet: &Packet) -> Option<(Flow, Vec<u8>)> {
        let sliced = self.sliced(packet)?;
        let (from, to): (IpAddr, IpAddr) = match sliced.net.as_ref()? {
            NetSlice::Ipv4(ip) => (ip.header().source_addr().into(), ip.header().destination_addr().into()),
            NetSlice::Ipv6(ip) => (ip.header().source_addr().into(), ip.header().destination_addr().into()),
            _ => return None,
        };
        let datagram = |udp: &UdpSlice| {
            let (source, destination) =
                ((from, udp.source_port()).into(), (to, udp.destination_port()).into());
            (Flow { source, destination }, udp.payload().to_vec())
        };
        self.has_tcp |= matches!(sliced.transport, Some(TransportSlice::Tcp(_)));
        let found = match &sliced.transport {
            Some(TransportSlice::Udp(udp)) => datagram(udp),
            _ if sliced.is_ip_payload_fragmented() => {
                self.fragments.retain(|&latest| latest + FRAGMENT_LIFE > number);
                let joined = self.fragments.process_sliced_packet(&sliced, number, ()).ok()??;
                datagram(
                    &UdpSlice::from_slice(&joined.payload)
                        .ok()
                        .filter(|_| joined.ip_number == IpNumber::UDP)?,
                )
            }
            _ => return None,
        };
        self.found += 1;
        Some(found)
    }

    /// Reports the packets that could not be read. Fails if none of the capture's `packets` held a datagram.
    pub fn finish(&self, packets: u64) -> Result<()> {
        if self.cut > 0 {
            say!(
                "warning: the capture holds only a part of {} of its packets, which are skipped; capture with a larger snapshot length",
                self.cut
            );
        }
        if self.malformed > 0 {
            say!(
                "warning: invalid headers were found in {} of the capture's packets, which are skipped",
                self.malformed
            );
        }
        let unknown = self.unknown_link.map(|link| {
            format!("the capture has packets of link type {link}; supported: Ethernet, loopback, raw IP and Linux's `any`")
        });
        match unknown {
            Some(unknown) if self.found == 0 => bail!(unknown),
            Some(unknown) => say!("warning: {unknown}"),
            None if self.found == 0 && self.has_tcp => bail!(
                "the capture has TCP but no UDP datagram; save the TCP stream's data with Wireshark's Follow TCP Stream"
            ),
            None if self.found == 0 && packets > 0 => bail!("the capture has no whole UDP datagram"),
            None => {}
        }
        Ok(())
    }
}
