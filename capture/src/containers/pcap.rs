//! Reads the packets of a pcap or pcapng capture, as tcpdump and Wireshark write them.

use super::flows::{Flows, Selector};
use super::signature::SECTION_HEADER;
use super::udp::Datagrams;
use super::{LONGEST_RECORD, Take};
use anyhow::{Context, Result, anyhow, bail, ensure};
use pcap_parser::nom::{Err, IResult, Needed};
use pcap_parser::traits::PcapNGPacketBlock;
use pcap_parser::{Block, PcapHeader};

/// The most network interfaces in one section of a pcapng file.
const MOST_INTERFACES: usize = 4096;

/// How the records of the file are written.
enum Layout {
    Pcap(PcapHeader),
    Pcapng {
        is_big_endian: bool,
        /// The link type of each of the section's interfaces.
        links: Vec<i32>,
    },
}

/// A captured packet.
pub(super) struct Packet<'a> {
    /// The link type, which says what the packet's first header is.
    pub link: i32,
    pub data: &'a [u8],
    /// Whether the capture holds only the beginning of the packet.
    pub is_cut: bool,
}

/// The bytes after a record and the parsed record, or `None` if the record is not whole yet.
fn whole<T, E>(parsed: IResult<&[u8], T, E>) -> Result<Option<(&[u8], T)>> {
    match parsed {
        Ok(found) => Ok(Some(found)),
        Err(Err::Incomplete(Needed::Size(missing))) if missing.get() > LONGEST_RECORD => {
            bail!("it claims more than the limit of {} MiB", LONGEST_RECORD >> 20)
        }
        Err(Err::Incomplete(_)) => Ok(None),
        Err(_) => bail!("its header is invalid"),
    }
}

impl Layout {
    /// Parses the record at the start of `bytes`. Returns the bytes after it, and its packet if it holds one.
    fn record<'a>(&mut self, bytes: &'a [u8]) -> Result<Option<(&'a [u8], Option<Packet<'a>>)>> {
        let (is_big_endian, links) = match self {
            Self::Pcapng { is_big_endian, links } => (is_big_endian, links),
            Self::Pcap(header) => {
                let parse = match (header.is_modified_format(), header.is_bigendian()) {
                    (true, _) => pcap_parser::parse_pcap_frame_modified,
                    (false, true) => pcap_parser::parse_pcap_frame_be,
                    (false, false) => pcap_parser::parse_pcap_frame,
                };
                let Some((rest, record)) = whole(parse(bytes))? else { return Ok(None) };
                ensure!(record.caplen <= record.origlen, "it holds more bytes than its packet had");
                // The high bits of the link type say whether the packets end with a checksum.
                let (link, is_cut) = (header.network.0 & 0xFFFF, record.caplen < record.origlen);
                return Ok(Some((rest, Some(Packet { link, data: record.data, is_cut }))));
            }
        };
        let parse = if *is_big_endian { pcap_parser::parse_block_be } else { pcap_parser::parse_block_le };
        let Some((rest, block)) = whole(parse(bytes))? else { return Ok(None) };
        let used = &bytes[..bytes.len() - rest.len()];
        ensure!(used.get(4..8) == used.get(used.len().saturating_sub(4)..), "its two lengths differ");
        let (interface, data, length, is_cut) = match &block {
            Block::EnhancedPacket(packet) => (packet.if_id, packet.data, packet.caplen, packet.truncated()),
            Block::SimplePacket(packet) => (0, packet.data, packet.origlen, packet.truncated()),
            other => {
                if let Block::SectionHeader(section) = other {
                    (*is_big_endian, *links) = (section.big_endian(), Vec::new());
                } else if let Block::InterfaceDescription(interface) = other {
                    ensure!(
                        links.len() < MOST_INTERFACES,
                        "there are more than {MOST_INTERFACES} interfaces"
                    );
                    links.push(interface.linktype.0);
                }
                return Ok(Some((rest, None)));
            }
        };
        let link = *links
            .get(interface as usize)
            .context("it names an interface that the file does not describe")?;
        Ok(Some((rest, Some(Packet { link, data: &data[..data.len().min(length as usize)], is_cut }))))
    }
}

/// Turns the bytes of a capture into the UDP datagrams of one flow.
pub struct Pcap {
    /// `None` until the file's header has arrived.
    layout: Option<Layout>,
    /// The bytes of a record whose end has not arrived yet.
    partial: Vec<u8>,
    packets: u64,
    datagrams: Datagrams,
    flows: Flows,
}

impl Pcap {
    pub fn new(selector: Option<Selector>) -> Self {
        let (partial, datagrams) = Default::default();
        Self { layout: None, partial, packets: 0, datagrams, flows: Flows::new(selector) }
    }

    /// Calls `take` with the chosen flow's datagrams. Empty `bytes` signal a pause of a live source.
    pub fn push(&mut self, bytes: &[u8], take: Take) -> Result<()> {
        if bytes.is_empty() {
            return self.flows.pause(take);
        }
        self.partial.extend(bytes);
        let mut rest = &self.partial[..];
        if self.layout.is_none() && rest.starts_with(SECTION_HEADER) {
            self.layout = Some(Layout::Pcapng { is_big_endian: false, links: Vec::new() });
        } else if self.layout.is_none() {
            let header = whole(pcap_parser::parse_pcap_header(rest));
            if let Some((after, header)) =
                header.map_err(|_| anyhow!("it is neither a pcap nor a pcapng file"))?
            {
                (rest, self.layout) = (after, Some(Layout::Pcap(header)));
            }
        }
        while let Some(layout) = &mut self.layout {
            let damage = || format!("the capture is damaged at the record after packet {}", self.packets);
            let Some((after, packet)) = layout.record(rest).with_context(damage)? else { break };
            (rest, self.packets) = (after, self.packets + u64::from(packet.is_some()));
            if let Some((flow, payload)) =
                packet.and_then(|packet| self.datagrams.take(self.packets, &packet))
            {
                self.flows.take(self.packets, flow, &payload, take)?;
            }
        }
        self.partial.drain(..self.partial.len() - rest.len());
        Ok(())
    }

    /// Ends the input. `so_far` is the result of reading up to here. The datagrams before an error are passed on first.
    pub fn finish(mut self, so_far: Result<()>, take: Take) -> Result<()> {
        self.flows.pause(take).and(so_far)?;
        if !self.partial.is_empty() {
            let (bytes, packets) = (self.partial.len(), self.packets);
            say!(
                "warning: the capture is truncated: it ends {bytes} bytes into the record after packet {packets}"
            );
        }
        self.datagrams.finish(self.packets)?;
        self.flows.finish()
    }
}
