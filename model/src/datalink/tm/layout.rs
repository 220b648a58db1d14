//! The layout of the fields in TM and AOS transfer frames.

use crate::config::{ConfigError, Framing, Profile, TmConfig};
use crate::packet::space::SHORTEST_PACKET;
use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

/// The first header pointer of a frame in which no packet begins.
pub const NO_PACKET_STARTS: usize = 0x7FF;
/// The first header pointer of an idle frame.
pub const IDLE_FRAME: usize = 0x7FE;
/// The AOS virtual channel for idle frames. Its frames have no first header pointer, and hold only fill.
pub const AOS_IDLE_VCID: u8 = 63;

const LONGEST_FRAME: usize = 2048;

/// The layout of the frames that a link sends.
#[derive(Clone, Debug)]
pub struct Layout {
    /// The link's options.
    pub config: TmConfig,
    /// The spacecraft identifier.
    pub scid: usize,
    /// Whether the frames are AOS frames rather than TM frames.
    pub is_aos: bool,
    /// The number of header octets before the packets, including the first header pointer.
    pub header: usize,
    /// The number of packet octets in each frame.
    pub field: usize,
}

impl Layout {
    /// Computes a profile's layout. Fails if its frames could not carry packets.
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

    /// Warnings about settings of this link that work, but that the standards forbid.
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

    /// The index in `vcid` of each channel of `priority`, with the most urgent channel first.
    pub fn priority_places(&self) -> Vec<usize> {
        let place = |vcid| self.config.vcid().iter().position(|&known| known == vcid);
        self.config.priority().into_iter().filter_map(place).collect()
    }

    /// The virtual channels that need a frame counter: those in `vcid`, and the idle frames' channel if it is not
    /// one of them.
    pub fn counted_channels(&self) -> Vec<u8> {
        let (mut channels, idle) = (self.config.vcid(), self.config.idle_vcid() as u8);
        channels.extend((!channels.contains(&idle)).then_some(idle));
        channels
    }
}

/// The fields of a received frame.
#[derive(Clone, Debug)]
pub struct Header<'a> {
    /// Whether the frame is an AOS frame rather than a TM frame.
    pub is_aos: bool,
    /// The spacecraft identifier.
    pub scid: usize,
    /// The virtual channel identifier.
    pub vcid: u8,
    /// The virtual channel frame count.
    pub count: u32,
    /// The first header pointer, or `None` if the frame's data is not packets.
    pub pointer: Option<usize>,
    /// The data after the pointer and any secondary header.
    pub field: &'a [u8],
    /// The operational control field.
    pub ocf: Option<u32>,
}

impl<'a> Header<'a> {
    /// Parses a TM or AOS frame whose FECF has been removed. An AOS header has no flag for the operational
    /// control field (OCF), so `aos_has_ocf` supplies it. Gives `None` for a frame of another version, or with no
    /// room for data.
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
