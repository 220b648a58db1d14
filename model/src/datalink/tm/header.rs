//! Finds the fields of a received TM, AOS or USLP frame.

use super::header_check;
use super::layout::{AOS_IDLE_VCID, IDLE_FRAME, NO_PACKET_STARTS};
use super::outcome::Unreadable;
use crate::config::{AosIssue, Framing, TmConfig};
use crate::datalink::fecf::has_fecf;
use crate::security::Kind;
use alloc::borrow::Cow;
use core::ops::Range;

/// The USLP protocol identifiers of packets and of idle data.
const UPID_PACKETS: u64 = 0;
const UPID_IDLE: u64 = 31;

/// What a reader must know about a link's frames, because their headers do not say it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FrameFormat {
    /// Whether the frames are USLP frames. If not, each frame's version says whether it is a TM or an AOS frame.
    pub is_uslp: bool,
    /// Whether each frame ends with a FECF.
    pub fecf: bool,
    /// Bit i is set if the AOS frames of virtual channel i have an operational control field (OCF).
    pub aos_ocf: u64,
    /// Whether the frames are AOS frames with a frame header error control field.
    pub header_check: bool,
    /// Whether AOS frames follow issue 5 of their standard.
    pub is_issue_5: bool,
    /// The number of octets between a frame's headers and its data field.
    pub insert_zone: usize,
    /// Whether an OCF that is no CLCW may be a Frame Security Report.
    pub has_security_reports: bool,
    /// The only spacecraft whose frames are read. With `None`, all are read.
    pub scid: Option<usize>,
}

/// The stream of frames to which a frame belongs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Address {
    /// The frame's version number: 0 for TM, 1 for AOS and 12 for USLP.
    pub version: u8,
    /// The spacecraft identifier.
    pub scid: u16,
    /// The virtual channel identifier.
    pub vcid: u8,
    /// Whether this is an expedited USLP frame. A virtual channel counts those apart from its other frames.
    pub is_expedited: bool,
    /// The MAP identifier of a USLP frame. It is 0 for the other formats.
    pub map: u8,
}

/// What a frame's data field holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Content {
    /// Packets that may span frames. The value is the offset at which the first of them begins, if any begins here.
    Packets(Option<usize>),
    /// Whole packets only, as with USLP's construction rule 7.
    WholePackets,
    /// Idle data.
    Idle,
    /// Something that is not read, for this reason.
    Other(Unreadable),
}

/// The fields of a received frame.
#[derive(Clone, Debug)]
pub struct Header<'a> {
    /// The stream to which the frame belongs.
    pub address: Address,
    /// The virtual channel frame count.
    pub count: u64,
    /// The width of the frame count in bits. It is 0 for a USLP frame without a count.
    pub count_bits: usize,
    /// The master channel frame count, which only a TM frame has.
    pub master_count: Option<u8>,
    /// What `field` holds.
    pub content: Content,
    /// The data after all the headers, the insert zone and the pointer.
    pub field: &'a [u8],
    /// The operational control field.
    pub ocf: Option<u32>,
}

/// What can be told about a frame without reading its data field, which may be encrypted.
#[derive(Clone, Debug)]
pub struct Bounds {
    /// The kind of frame.
    pub kind: Kind,
    /// The virtual channel identifier.
    pub vcid: u8,
    /// The place of the data field, with any security fields, and with the pointer of AOS or the header of USLP's
    /// field.
    pub data: Range<usize>,
}

/// The number in `length` octets of a frame, from the offset `at` on.
fn number(frame: &[u8], at: usize, length: usize) -> Option<u64> {
    Some(frame.get(at..at + length)?.iter().fold(0, |number, &octet| (number << 8) | u64::from(octet)))
}

/// The length that the USLP header at the start of `octets` gives, or `None` if no whole header with a length is there.
pub fn uslp_length(octets: &[u8]) -> Option<usize> {
    let &[first, _, _, fourth, high, low, _] = octets.first_chunk()?;
    let length = usize::from(u16::from_be_bytes([high, low])) + 1;
    (first >> 4 == 0xC && fourth & 1 == 0 && length > 7).then_some(length)
}

/// The content for a first header pointer. `none` is the value that says that no packet begins in the frame, and the
/// value below it marks an idle frame.
fn pointed(pointer: u64, none: usize) -> Content {
    match pointer as usize {
        pointer if pointer == none => Content::Packets(None),
        pointer if pointer + NO_PACKET_STARTS - IDLE_FRAME == none => Content::Idle,
        pointer => Content::Packets(Some(pointer)),
    }
}

impl<'a> Header<'a> {
    /// Completes a header with the data field, which begins at the offset `start`, and with the OCF.
    fn with_field(self, frame: &'a [u8], start: usize, has_ocf: bool) -> Option<Self> {
        let end = frame.len().checked_sub(4 * usize::from(has_ocf))?;
        let field = frame.get(start..end).filter(|field| !field.is_empty())?;
        Some(Self { field, ocf: number(frame, end, 4).map(|word| word as u32), ..self })
    }

    fn new(address: Address, count: u64, count_bits: usize, content: Content) -> Self {
        Self { address, count, count_bits, master_count: None, content, field: &[], ocf: None }
    }
}

impl FrameFormat {
    /// The format that a link's options describe.
    pub fn of(config: &TmConfig) -> Self {
        Self {
            is_uslp: config.framing() == Framing::Uslp,
            fecf: config.fecf(),
            aos_ocf: if config.ocf() { u64::MAX } else { 0 },
            header_check: config.header_check(),
            is_issue_5: config.aos_issue() == AosIssue::Five,
            insert_zone: config.insert_zone(),
            has_security_reports: config.security_report(),
            scid: config.scid(),
        }
    }

    /// Applies the header check and checks the FECF, if the frames have them. Returns the frame without its FECF. The
    /// result is a copy only if the header was corrected.
    pub fn checked<'a>(&self, frame: &'a [u8]) -> Result<Cow<'a, [u8]>, Unreadable> {
        let length = frame.len().saturating_sub(2 * usize::from(self.fecf));
        let is_sound = |frame: &[u8]| !self.fecf || has_fecf(frame);
        if !self.header_check || self.is_uslp || header_check::is_right(frame) {
            return if is_sound(frame) { Ok(frame[..length].into()) } else { Err(Unreadable::Fecf) };
        }
        let header =
            frame.first_chunk().and_then(header_check::corrected).filter(|header| header[0] >> 6 == 1);
        let mut corrected = [&header.ok_or(Unreadable::HeaderCheck)?, &frame[8..]].concat();
        // The FECF may have been computed before the header was damaged, or after.
        if !is_sound(&corrected) && !is_sound(frame) {
            return Err(Unreadable::Fecf);
        }
        corrected.truncate(length);
        Ok(corrected.into())
    }

    /// The offset at which the data field of a frame begins, after its headers and any insert zone.
    fn data_start(&self, kind: Kind, frame: &[u8]) -> Option<usize> {
        let headers = match kind {
            Kind::Aos => 6 + 2 * usize::from(self.header_check),
            Kind::Uslp => 7 + usize::from(frame.get(6)? & 7),
            _ if frame.get(4)? & 0x80 == 0 => 6,
            _ => 7 + usize::from(frame.get(6)? % 64),
        };
        Some(headers + self.insert_zone)
    }

    /// Finds the data field of a frame that [`Self::checked`] has returned.
    pub fn bounds(&self, frame: &[u8]) -> Result<Bounds, Unreadable> {
        let fault = if self.is_uslp { Unreadable::NotUslp } else { Unreadable::Header };
        let &[first, second, third, fourth, _, _, flags] = frame.first_chunk().ok_or(fault)?;
        let (kind, vcid, has_ocf) = match first >> 6 {
            3 if self.is_uslp && uslp_length(frame).is_some() => {
                (Kind::Uslp, (third << 3 | fourth >> 5) % 64, flags & 8 != 0)
            }
            0 if !self.is_uslp => (Kind::Tm, (second >> 1) % 8, second % 2 == 1),
            1 if !self.is_uslp => (Kind::Aos, second % 64, (self.aos_ocf >> (second % 64)) & 1 == 1),
            _ => return Err(fault),
        };
        let data = self.data_start(kind, frame).ok_or(fault)?..frame.len() - 4 * usize::from(has_ocf);
        if data.is_empty() { Err(fault) } else { Ok(Bounds { kind, vcid, data }) }
    }

    /// Finds the fields of a frame that [`Self::checked`] has returned.
    pub fn header<'a>(&self, frame: &'a [u8]) -> Result<Header<'a>, Unreadable> {
        let header = match frame.first().map(|first| first >> 6) {
            _ if self.is_uslp => self.uslp(frame).ok_or(Unreadable::NotUslp)?,
            Some(0) => self.tm(frame).ok_or(Unreadable::Header)?,
            Some(1) => self.aos(frame).ok_or(Unreadable::Header)?,
            _ => return Err(Unreadable::Header),
        };
        match usize::from(header.address.scid) {
            other if self.scid.is_some_and(|own| own != other) => Err(Unreadable::Spacecraft(other)),
            _ => Ok(header),
        }
    }

    fn tm<'a>(&self, frame: &'a [u8]) -> Option<Header<'a>> {
        let (identifier, status) = (number(frame, 0, 2)?, number(frame, 4, 2)?);
        let address = Address {
            scid: (identifier >> 4) as u16,
            vcid: (identifier as u8 >> 1) % 8,
            ..Address::default()
        };
        let content = match status & 0x4000 {
            0 => pointed(status & 0x7FF, NO_PACKET_STARTS),
            _ => Content::Other(Unreadable::NotPackets),
        };
        let header =
            Header { master_count: Some(frame[2]), ..Header::new(address, frame[3].into(), 8, content) };
        header.with_field(frame, self.data_start(Kind::Tm, frame)?, identifier % 2 == 1)
    }

    fn aos<'a>(&self, frame: &'a [u8]) -> Option<Header<'a>> {
        let (identifier, signalling) = (number(frame, 0, 2)?, number(frame, 5, 1)?);
        let (high_bits, none) =
            if self.is_issue_5 { ((signalling >> 4) & 3, 0xFFFF) } else { (0, NO_PACKET_STARTS) };
        let (scid, vcid) = (((high_bits << 8) | ((identifier >> 6) % 256)) as u16, identifier as u8 % 64);
        let start = self.data_start(Kind::Aos, frame)?;
        let pointer = number(frame, start, 2)? & none as u64;
        // A frame too short for the offsets 7FE and 7FF can mean by them only what issue 4 means.
        let none = if pointer <= NO_PACKET_STARTS as u64 && frame.len() <= IDLE_FRAME {
            NO_PACKET_STARTS
        } else {
            none
        };
        let content = if vcid == AOS_IDLE_VCID { Content::Idle } else { pointed(pointer, none) };
        let address = Address { version: 1, scid, vcid, ..Address::default() };
        Header::new(address, number(frame, 2, 3)?, 24, content).with_field(
            frame,
            start + 2,
            (self.aos_ocf >> vcid) & 1 == 1,
        )
    }

    fn uslp<'a>(&self, frame: &'a [u8]) -> Option<Header<'a>> {
        let identifier = number(frame, 0, 4).filter(|identifier| identifier >> 28 == 0xC)?;
        let (scid, vcid, map) =
            ((identifier >> 12) as u16, (identifier >> 5) as u8 % 64, (identifier >> 1) as u8 % 16);
        let address = Address { version: 12, scid, vcid, is_expedited: false, map };
        if identifier & 1 == 1 {
            // A truncated frame holds a mission's own command.
            return Header::new(address, 0, 0, Content::Other(Unreadable::NotPackets))
                .with_field(frame, 4, false);
        }
        // The length field counts the FECF, even if a ground station has removed it.
        uslp_length(frame)
            .filter(|&length| length == frame.len() + 2 || (length == frame.len() && !self.fecf))?;
        let (flags, count_octets) = (frame[6], usize::from(frame[6] & 7));
        let start = self.data_start(Kind::Uslp, frame)?;
        let (rule, upid) = number(frame, start, 1).map(|octet| (octet >> 5, octet & 31))?;
        let content = match rule {
            _ if vcid == AOS_IDLE_VCID || upid == UPID_IDLE => Content::Idle,
            1..=6 => Content::Other(Unreadable::ConstructionRule(rule as u8)),
            _ if upid != UPID_PACKETS => Content::Other(Unreadable::NotPackets),
            7 => Content::WholePackets,
            _ => Content::Packets(
                Some(number(frame, start + 1, 2)? as usize).filter(|&pointer| pointer != 0xFFFF),
            ),
        };
        let address = Address { is_expedited: flags & 0x80 != 0, ..address };
        let header = Header::new(address, number(frame, 7, count_octets)?, 8 * count_octets, content);
        header.with_field(frame, start + if rule <= 2 { 3 } else { 1 }, flags & 8 != 0)
    }
}
