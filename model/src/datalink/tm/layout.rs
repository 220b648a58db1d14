//! Where the fields of a frame lie.

use crate::config::{ConfigError, Framing, Profile, TmConfig};
use crate::packet::space::SHORTEST_PACKET;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// The first header pointer of a frame in which no packet begins.
pub const NO_PACKET_STARTS: usize = 0x7FF;
/// That of an idle frame.
pub const IDLE_FRAME: usize = 0x7FE;
/// The channel of AOS whose frames have no pointer, and only fill.
pub const AOS_IDLE_VCID: u8 = 63;

const LONGEST_FRAME: usize = 2048;

/// The frames that a link sends.
#[derive(Clone, Debug)]
pub struct Layout {
    /// The link's options.
    pub config: TmConfig,
    /// The spacecraft.
    pub scid: usize,
    /// Whether they are AOS frames.
    pub is_aos: bool,
    /// The octets before the packets, the pointer included.
    pub header: usize,
    /// The octets of packets in a frame.
    pub field: usize,
}

impl Layout {
    /// Refuses a link whose frames could not carry packets.
    pub fn new(profile: &Profile) -> Result<Self, ConfigError> {
        let (config, is_aos) = (profile.tm.clone(), profile.tm.framing() == Framing::Aos);
        let (header, length) = (if is_aos { 8 } else { 6 }, config.frame_length());
        let overhead = header + 4 * usize::from(config.ocf()) + 2 * usize::from(config.fecf());
        let shortest = overhead + SHORTEST_PACKET;
        let allowed = format!("{shortest} to {LONGEST_FRAME} for these {} frames", config.framing());
        ConfigError::require((shortest..=LONGEST_FRAME).contains(&length), "frame-length", length, allowed)?;
        let scid = config.scid().unwrap_or(profile.tc.scid());
        let allowed = "0 to 255 with framing aos; give the downlink its own with tm-scid";
        ConfigError::require(!is_aos || scid < 256, "scid", scid, allowed)?;
        Ok(Self { config, scid, is_aos, header, field: length - overhead })
    }

    /// What the standards forbid in this link, though it works.
    pub fn warnings(&self) -> Vec<String> {
        let (config, mut warnings) = (&self.config, Vec::new());
        if !config.detects_errors() && !config.fecf() {
            warnings.push(
                "the standard requires an FECF on a downlink without a Reed-Solomon or LDPC code, since nothing \
                 else finds its errors; give --tm-fecf on"
                    .into(),
            );
        }
        if self.is_aos && config.idle_vcid() != AOS_IDLE_VCID.into() {
            warnings.push(format!(
                "AOS has its idle frames on channel 63, but idle-vcid is {}",
                config.idle_vcid()
            ));
        }
        warnings
    }

    /// The first two octets of a channel's frames.
    pub fn identifier(&self, vcid: u8) -> usize {
        match self.is_aos {
            true => 0x4000 | (self.scid << 6) | usize::from(vcid),
            false => (self.scid << 4) | (usize::from(vcid) << 1) | usize::from(self.config.ocf()),
        }
    }

    /// The channels that have a count of frames: those of `vcid`, and that of idle frames if it is another.
    pub fn counted_channels(&self) -> Vec<u8> {
        let (mut channels, idle) = (self.config.vcid(), self.config.idle_vcid() as u8);
        channels.extend((!channels.contains(&idle)).then_some(idle));
        channels
    }
}

/// What a received frame says of itself.
#[derive(Clone, Debug)]
pub struct Header<'a> {
    /// Whether it is an AOS frame.
    pub is_aos: bool,
    /// Its spacecraft.
    pub scid: usize,
    /// Its virtual channel.
    pub vcid: u8,
    /// The count of that channel's frames.
    pub count: u32,
    /// The first header pointer, or `None` if the frame's data is not packets.
    pub pointer: Option<usize>,
    /// The data after the pointer and any secondary header.
    pub field: &'a [u8],
    /// The operational control field.
    pub ocf: Option<u32>,
}

impl<'a> Header<'a> {
    /// Reads a TM or AOS frame without its FECF. AOS has no flag for the OCF, so the link must say.
    /// A frame of another version, or with no room for data, gives `None`.
    pub fn read(frame: &'a [u8], aos_has_ocf: bool) -> Option<Self> {
        let number = |from: usize, to: usize| {
            Some(frame.get(from..to)?.iter().fold(0, |number, &octet| (number << 8) | u32::from(octet)))
        };
        let (identifier, status) = (number(0, 2)? as usize, number(4, 6)? as usize);
        let (scid, vcid, count, pointer, start, has_ocf) = match identifier >> 14 {
            0 => {
                let secondary = if status & 0x8000 == 0 { 0 } else { number(6, 7)? as usize % 64 + 1 };
                let pointer = (status & 0x4000 == 0).then_some(status & 0x7FF);
                (
                    identifier >> 4,
                    (identifier >> 1) % 8,
                    number(3, 4)?,
                    pointer,
                    6 + secondary,
                    identifier % 2 == 1,
                )
            }
            1 => {
                let is_idle = identifier % 64 == AOS_IDLE_VCID.into();
                let pointer = if is_idle { IDLE_FRAME } else { number(6, 8)? as usize & 0x7FF };
                ((identifier >> 6) % 256, identifier % 64, number(2, 5)?, Some(pointer), 8, aos_has_ocf)
            }
            _ => return None,
        };
        let end = frame.len() - 4 * usize::from(has_ocf);
        let field = frame.get(start..end).filter(|field| !field.is_empty())?;
        let ocf = number(end, frame.len()).filter(|_| has_ocf);
        Some(Self { is_aos: identifier >> 14 == 1, scid, vcid: vcid as u8, count, pointer, field, ocf })
    }
}
