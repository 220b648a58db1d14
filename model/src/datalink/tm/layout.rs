//! The layout of the fields in TM and AOS transfer frames.

use crate::config::{AosIssue, ConfigError, Framing, Profile, Security, TmConfig};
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
    /// Whether the frames are AOS frames of issue 5, which has a wider spacecraft identifier and first header pointer.
    pub is_issue_5: bool,
    /// The number of bits of the spacecraft identifier that a frame's header holds.
    pub scid_bits: u32,
    /// The number of header octets before the packets, including the first header pointer.
    pub header: usize,
    /// The number of packet octets in each frame that is not secured.
    pub field: usize,
}

impl Layout {
    /// Computes a profile's layout. Fails if its frames could not carry packets.
    pub fn new(profile: &Profile) -> Result<Self, ConfigError> {
        let (config, is_aos) = (profile.tm.clone(), profile.tm.framing() == Framing::Aos);
        let only = |values: &str| {
            format!("{values} where frames are made, because only `tm packets` takes the others")
        };
        ConfigError::require(
            config.framing() != Framing::Uslp,
            "framing",
            config.framing(),
            only("tm or aos"),
        )?;
        ConfigError::require(config.insert_zone() == 0, "insert-zone", config.insert_zone(), only("0"))?;
        ConfigError::require(!config.header_check(), "header-check", "on", only("off"))?;
        let (header, length) = (if is_aos { 8 } else { 6 }, config.frame_length());
        let overhead = header + 4 * usize::from(config.ocf()) + 2 * usize::from(config.fecf());
        let shortest = overhead + SHORTEST_PACKET + config.security().overhead();
        let allowed = format!("{shortest} to {LONGEST_FRAME} for these {} frames", config.framing());
        ConfigError::require((shortest..=LONGEST_FRAME).contains(&length), "frame-length", length, allowed)?;
        let (channels, listed) = (config.vcid(), config.secure_vcid().unwrap_or_default());
        if config.security() != Security::Off {
            let stray = listed.iter().find(|vcid| !channels.contains(vcid));
            ConfigError::require(
                stray.is_none(),
                "secure-vcid",
                stray.unwrap_or(&0),
                "all, or channels of tm-vcid",
            )?;
            let allowed = "a channel without packets, because idle frames are never secured; to send this channel's \
                           packets in the clear, list the others in secure-vcid";
            let is_meant = !listed.is_empty() || channels.iter().all(|&vcid| config.is_secured(vcid));
            ConfigError::require(is_meant, "idle-vcid", config.idle_vcid(), allowed)?;
        }
        let scid = config.scid().unwrap_or(profile.tc.scid());
        config.check_scid(scid, "; give the downlink its own with tm-scid")?;
        let (is_issue_5, scid_bits) =
            (is_aos && config.aos_issue() == AosIssue::Five, config.highest_scid().count_ones());
        Ok(Self { config, scid, is_aos, is_issue_5, scid_bits, header, field: length - overhead })
    }

    /// The number of packet octets in each frame of a virtual channel.
    pub fn field_of(&self, vcid: u8) -> usize {
        self.field - if self.config.is_secured(vcid) { self.config.security().overhead() } else { 0 }
    }

    /// The number of packet octets in each frame of the channel that has the fewest.
    pub fn shortest_field(&self) -> usize {
        self.field - self.config.security().overhead()
    }

    /// Warnings about settings of this link that work, but that the standards forbid or that some receivers refuse.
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
                "AOS allows idle frames on channel {}, but some receivers, such as Yamcs 5.12, fail on them; those take \
                 idle frames only on channel 63",
                config.idle_vcid()
            ));
        }
        warnings
    }

    /// The first two octets of a channel's frames.
    pub fn identifier(&self, vcid: u8) -> usize {
        match self.is_aos {
            true => 0x4000 | ((self.scid % 256) << 6) | usize::from(vcid),
            false => (self.scid << 4) | (usize::from(vcid) << 1) | usize::from(self.config.ocf()),
        }
    }

    /// The signalling field of an AOS frame. In issue 5, it holds the two highest bits of the spacecraft identifier.
    pub fn signalling_field(&self) -> u8 {
        ((self.scid >> 8) << 4) as u8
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
