//! Cuts the data fields of one channel's frames into packets (132.0-B-3 4.3.2), and notes how well that works.
//!
//! A *chain* is the run of packets from one first header pointer to the next. If the frames are read rightly, the
//! lengths in a chain's headers add up to exactly the next pointer.

use super::outcome::Extracted;
use crate::packet::blocking::declared_length;
use crate::packet::space::SHORTEST_PACKET;
use alloc::vec::Vec;

/// The longest packet that is reassembled, in octets. Only an encapsulation packet can be longer.
const LONGEST_PACKET: usize = 1 << 18;
/// The fewest equal octets, other than zeros, that count as fill.
const SHORTEST_FILL: usize = 4;

/// How much a packet's header looks like that of a real packet, rather than like data that is read as a header.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Likeness {
    /// A space packet that claims to be a middle segment or to have one octet of data, as a run of small numbers or
    /// zeros would.
    Doubtful,
    /// A space packet that is a first or last segment, or an IPv4 or encapsulation packet.
    Possible,
    /// An unsegmented space packet, or one whose sequence count follows that of the previous packet with its APID.
    #[default]
    Typical,
}

/// The result of comparing the end of a chain with a first header pointer, or with the end of a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Check {
    /// The chain ends at the right place.
    Agrees {
        /// How unlikely this agreement would be for frames that are misread, from 1 to 4.
        weight: u8,
        /// Whether the chain also has a feature that unchanging data lacks: a sequence count that has gone up by one,
        /// an idle packet, or a pointer that differs from the previous one and from zero.
        is_distinctive: bool,
    },
    /// The chain ends at a wrong place, or has a header that no packet can have.
    Disagrees,
}

/// What one frame shows about whether its channel is being read rightly.
#[derive(Clone, Copy, Debug, Default)]
pub struct Evidence {
    /// The check of the previous chain against this frame's pointer.
    pub incoming: Option<Check>,
    /// The check of the chain that begins in this frame, if the frame alone can decide it.
    pub outgoing: Option<Check>,
    /// Whether the packets that end in this frame are believable even if no check has been made.
    pub looks_right: bool,
}

/// What is known about the packets since the latest first header pointer.
#[derive(Clone, Copy, Debug, Default)]
struct Chain {
    packets: usize,
    /// The likeness of the least likely packet.
    likeness: Likeness,
    is_distinctive: bool,
    /// Whether fill follows the last packet. The chain would then reach the end of a frame of any length.
    ends_in_fill: bool,
    /// Whether a packet claims to be a middle segment with one octet of data. A run of zeros reads as such packets,
    /// wherever it is.
    has_blank: bool,
    /// Whether the last packet is an idle packet of more than the shortest length.
    ends_in_idle_packet: bool,
}

impl Chain {
    /// The check for a chain that has ended at the right place. A chain that shows nothing gives `None`.
    fn agreement(self) -> Option<Check> {
        let weight = match (self.likeness, self.ends_in_fill) {
            _ if self.ends_in_idle_packet && !self.has_blank => 4,
            _ if self.has_blank => self.ends_in_idle_packet.into(),
            (Likeness::Doubtful, true) => 0,
            (Likeness::Possible, true) | (Likeness::Doubtful, false) => 1,
            (Likeness::Typical, false) => 4,
            _ => 2,
        };
        (self.packets > 0 && weight > 0)
            .then_some(Check::Agrees { weight, is_distinctive: self.is_distinctive })
    }
}

fn is_idle(packet: &[u8]) -> bool {
    matches!(packet, [first, 0xFF, ..] if first & 0xE7 == 0x07) || packet[0] & 0xFC == 0xE0
}

/// The length of the packet at the start of `octets`, or `None` if its length field has not arrived yet. Gives an
/// error if the header is invalid or the packet is longer than `LONGEST_PACKET`.
fn expected_length(octets: &[u8]) -> Result<Option<usize>, ()> {
    // An IPv4 header begins with the version 4, and with its own length, which is at least five words.
    if matches!(octets, [0x40..=0x44 | 0x50..=0x5F, ..]) {
        return Err(());
    }
    declared_length(octets).ok().filter(|length| *length <= Some(LONGEST_PACKET)).ok_or(())
}

/// The likeness of the packet header at the start of `octets`, by itself. Gives `None` if no packet can begin so.
pub fn likeness(octets: &[u8]) -> Option<Likeness> {
    expected_length(octets).ok().map(|_| match octets {
        [0..=0x1F, _, 0..=0x3F, ..] | [0..=0x1F, _, _, _, 0, 0, ..] => Likeness::Doubtful,
        [0..=0x1F, _, 0xC0..=0xFF, ..] => Likeness::Typical,
        _ => Likeness::Possible,
    })
}

/// Whether the octets at the end of a frame are fill: all zeros, or several equal octets that cannot begin a packet.
fn is_fill(octets: &[u8]) -> bool {
    let is_constant = || octets.iter().all(|&octet| octet == octets[0]);
    match octets {
        [] => false,
        [0, ..] => is_constant(),
        _ => {
            octets.len() >= SHORTEST_FILL && is_constant() && !matches!(expected_length(octets), Ok(Some(_)))
        }
    }
}

/// The packets of one virtual channel, or of one MAP of a USLP channel.
#[derive(Clone, Debug, Default)]
pub(super) struct Assembler {
    /// On a secured channel, the serial number of the latest frame with packets.
    pub serial: Option<u64>,
    /// The octets of the current packet so far. `None` while it is not known where a packet begins.
    unfinished: Option<Vec<u8>>,
    chain: Chain,
    last_pointer: usize,
    /// The first four octets of a recent space packet, for each value of an APID's lowest four bits.
    recent: [Option<u32>; 16],
}

impl Assembler {
    /// Drops the unfinished packet, because frames are missing.
    pub fn lose_track(&mut self) {
        self.unfinished = None;
    }

    /// Whether a packet has begun that is not known to be idle or fill.
    pub fn is_inside_packet(&self) -> bool {
        self.unfinished
            .as_deref()
            .is_some_and(|packet| !packet.is_empty() && !is_idle(packet) && !is_fill(packet))
    }

    fn give(&mut self, vcid: u8, packet: &[u8], out: &mut Vec<Extracted>) {
        out.push(if is_idle(packet) {
            Extracted::IdlePacket
        } else {
            Extracted::Packet { vcid, data: packet.to_vec() }
        });
        self.chain.ends_in_fill = packet.len() == 1;
        self.chain.has_blank |= matches!(packet, [0..=0x1F, _, 0..=0x3F, _, 0, 0, ..]);
        self.chain.ends_in_idle_packet =
            packet.len() > SHORTEST_PACKET && packet[0] >> 5 == 0 && is_idle(packet);
        if packet.len() == 1 {
            return;
        }
        let mut likeness = likeness(packet).unwrap_or(Likeness::Doubtful);
        if let Some(&head @ [0..=0x1F, apid, ..]) = packet.first_chunk::<4>() {
            let head = u32::from_be_bytes(head);
            let follows =
                |earlier: u32| earlier >> 16 == head >> 16 && head.wrapping_sub(earlier) % (1 << 14) == 1;
            if self.recent[usize::from(apid % 16)].replace(head).is_some_and(follows) || is_idle(packet) {
                (likeness, self.chain.is_distinctive) = (Likeness::Typical, true);
            }
        }
        (self.chain.packets, self.chain.likeness) =
            (self.chain.packets + 1, self.chain.likeness.min(likeness));
    }

    fn fill(&mut self, octets: usize, out: &mut Vec<Extracted>) {
        out.push(Extracted::Fill { octets });
        (self.chain.ends_in_fill, self.chain.ends_in_idle_packet) = (true, false);
    }

    /// Takes the octets before a frame's first header pointer, or the whole field if no packet begins in it.
    fn continue_packet(
        &mut self,
        vcid: u8,
        end: &[u8],
        has_start: bool,
        out: &mut Vec<Extracted>,
    ) -> Option<Check> {
        let mut packet = self.unfinished.take()?;
        let has_begun = !packet.is_empty();
        packet.extend(end);
        match expected_length(&packet) {
            _ if packet.is_empty() => {}
            _ if is_fill(&packet) && (has_start || packet.len() >= SHORTEST_PACKET) => {
                self.fill(packet.len(), out)
            }
            Ok(length) if has_begun && length == Some(packet.len()) => self.give(vcid, &packet, out),
            Ok(Some(length)) if has_begun && !has_start && packet.get(length..).is_some_and(is_fill) => {
                self.give(vcid, &packet[..length], out);
                self.fill(packet.len() - length, out);
            }
            Ok(length) if has_begun && !has_start && length.is_none_or(|all| all > packet.len()) => {
                self.unfinished = Some(packet);
                return None;
            }
            _ => return Some(Check::Disagrees),
        }
        packet.clear();
        self.unfinished = Some(packet);
        // Without a pointer in this frame, the chain is compared with the next frame's.
        self.chain.agreement().filter(|_| has_start)
    }

    /// Takes the octets from a frame's first header pointer to the end of its data field.
    fn begin_chain(&mut self, vcid: u8, mut rest: &[u8], out: &mut Vec<Extracted>) -> Option<Check> {
        let whole_length =
            |octets: &[u8]| expected_length(octets).ok().flatten().filter(|&length| length <= octets.len());
        let mut ends_with_idle_packet = false;
        loop {
            // Seven zeros are a valid packet, but they are taken for one only if another packet follows them.
            let zeros =
                rest.iter().take_while(|&&octet| octet == 0).count() / SHORTEST_PACKET * SHORTEST_PACKET;
            let after = &rest[zeros..];
            let Some(length) = whole_length(after)
                .filter(|&length| zeros == 0 || length < after.len() || !after.starts_with(&[0; 2]))
            else {
                let octets =
                    if is_fill(after) && expected_length(after).is_err() { rest.len() } else { zeros };
                if octets > 0 {
                    self.fill(octets, out);
                }
                rest = &rest[octets..];
                break;
            };
            rest[..zeros]
                .chunks(SHORTEST_PACKET)
                .chain([&after[..length]])
                .for_each(|packet| self.give(vcid, packet, out));
            // The shortest idle packet may run on into the next frame, so only a longer one shows where the frame ends.
            (ends_with_idle_packet, rest) = (is_idle(after) && length > SHORTEST_PACKET, &after[length..]);
        }
        if expected_length(rest).is_err() {
            self.unfinished = None;
            return Some(Check::Disagrees);
        }
        let unfinished = self.unfinished.get_or_insert_default();
        unfinished.clear();
        unfinished.extend(rest);
        let is_closed = ends_with_idle_packet && rest.is_empty() && !self.chain.ends_in_fill;
        is_closed.then(|| core::mem::take(&mut self.chain).agreement()).flatten()
    }

    /// Takes the data field of the next frame. `pointer` is the offset of the first packet that begins in it, if any
    /// does.
    pub fn take(
        &mut self,
        vcid: u8,
        pointer: Option<usize>,
        field: &[u8],
        out: &mut Vec<Extracted>,
    ) -> Evidence {
        let mut evidence = Evidence::default();
        match pointer {
            None => evidence.incoming = self.continue_packet(vcid, field, false, out),
            Some(pointer) if pointer >= field.len() => {
                (evidence.incoming, self.unfinished) = (Some(Check::Disagrees), None)
            }
            Some(pointer) => {
                self.chain.is_distinctive |=
                    core::mem::replace(&mut self.last_pointer, pointer) != pointer && pointer > 0;
                evidence.incoming = self.continue_packet(vcid, &field[..pointer], true, out);
                self.chain = Chain::default();
                evidence.outgoing = self.begin_chain(vcid, &field[pointer..], out);
            }
        }
        if [evidence.incoming, evidence.outgoing].contains(&Some(Check::Disagrees)) {
            out.push(Extracted::Broken { vcid });
        }
        let is_flush = self.unfinished.is_some() && !self.is_inside_packet();
        evidence.looks_right = match self.chain.likeness {
            Likeness::Typical => true,
            Likeness::Possible => is_flush,
            Likeness::Doubtful => is_flush && !self.chain.ends_in_fill && self.unfinished == Some(Vec::new()),
        };
        evidence
    }

    /// Takes a data field that holds only whole packets.
    pub fn take_whole(&mut self, vcid: u8, field: &[u8], out: &mut Vec<Extracted>) -> Evidence {
        self.chain = Chain::default();
        let check = self.begin_chain(vcid, field, out);
        let is_whole = self.unfinished.take().is_some_and(|rest| rest.is_empty() || is_fill(&rest));
        out.extend((!is_whole).then_some(Extracted::Broken { vcid }));
        let outgoing = if is_whole { check.or(self.chain.agreement()) } else { Some(Check::Disagrees) };
        Evidence { incoming: None, outgoing, looks_right: is_whole }
    }
}
