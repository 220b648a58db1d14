//! TC transfer frames (ECSS-E-50-04 6.2), and their checks at the receiving end (6.6 to 6.8).

use crate::EncodeError;
use crate::config::{FramesPerCltu, TcConfig};
use crate::datalink::fecf::fecf;
use crate::security::Refusal;
use alloc::vec::Vec;

/// Octets in a frame's primary header.
pub const HEADER_LENGTH: usize = 5;

/// What a frame carries, and under which service (table 3).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FrameType {
    /// Data in the sequence-controlled service.
    Ad = 0b00,
    /// Data in the expedited service.
    Bd = 0b10,
    /// A control command.
    Bc = 0b11,
}

/// A transfer frame. Its spacecraft identifier is the link's.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Frame {
    /// The bypass and control command flags.
    pub frame_type: FrameType,
    /// The virtual channel.
    pub vcid: u8,
    /// N(S). A type-B frame is sent with zero.
    pub sequence: u8,
    /// A frame data unit, or a control command. On a secured channel, an FDU has its security fields here.
    pub data: Vec<u8>,
}

macro_rules! discards {
    ($($(#[$doc:meta])* $variant:ident = $code:literal $name:literal,)*) => {
        /// Why a frame was discarded. The numbers are those of the core's `verdict` port.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, thiserror::Error)]
        #[non_exhaustive]
        pub enum Discard {
            $($(#[$doc])* #[error($name)] $variant = $code,)*
        }

        impl Discard {
            /// Every reason, in the order of their numbers.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];
        }
    };
}

discards! {
    /// The CLTU ends before the frame does.
    Truncated = 2 "truncated",
    /// The length field is below the shortest frame's, or above `max-frame-length`.
    Length = 3 "length",
    /// The frame error control field is wrong.
    Fecf = 4 "fecf",
    /// The version number is not zero.
    Version = 5 "version",
    /// The frame is of the reserved type AC, or its spare bits are set.
    Flags = 6 "flags",
    /// The frame is for another spacecraft.
    Spacecraft = 7 "spacecraft",
    /// The frame is for a virtual channel that is not configured.
    Channel = 8 "channel",
    /// A type-BC frame holds neither Unlock nor Set V(R).
    Command = 9 "command",
    /// FARM-1 is in Lockout, or enters Lockout because this frame is outside its window.
    Lockout = 10 "lockout",
    /// The frame's sequence number is ahead of the expected one, V(R), so an earlier frame is missing.
    Ahead = 11 "ahead",
    /// The frame's sequence number is behind the expected one, V(R), so the frame has been accepted before.
    Behind = 12 "behind",
    /// No buffer is free for the frame's data.
    Wait = 13 "wait",
    /// FARM-1 accepted the frame, but its MAP is in lockout, or enters lockout because of this segment.
    Segment = 14 "segment",
    /// FARM-1 accepted the frame, but its MAP is not among `maps`.
    Map = 15 "map",
    /// FARM-1 accepted the frame, but it names no security association of its channel that has a key, or is not
    /// secured.
    Association = 16 "association",
    /// FARM-1 accepted the frame, but its message authentication code (MAC) is wrong.
    Mac = 17 "mac",
    /// FARM-1 accepted the frame, but its security count is that of a replay, or is beyond `replay-window`.
    Replay = 18 "replay",
}

impl From<Refusal> for Discard {
    fn from(refusal: Refusal) -> Self {
        match refusal {
            Refusal::Association => Self::Association,
            Refusal::Mac => Self::Mac,
            Refusal::Replay => Self::Replay,
        }
    }
}

impl Frame {
    /// A frame from its fields.
    pub fn new(frame_type: FrameType, vcid: u8, sequence: u8, data: impl Into<Vec<u8>>) -> Self {
        Self { frame_type, vcid, sequence, data: data.into() }
    }

    /// The frame as it is sent.
    pub fn to_octets(&self, config: &TcConfig) -> Result<Vec<u8>, EncodeError> {
        EncodeError::check_data_length(self.data.len(), config.viewed_from(self.vcid).max_data_length())?;
        EncodeError::check_identifier(self.vcid)?;
        let length = config.frame_overhead() + self.data.len();
        let identity = ((self.frame_type as usize) << 12) | config.scid();
        let size = (usize::from(self.vcid) << 10) | (length - 1);
        let sequence = if self.frame_type == FrameType::Ad { self.sequence } else { 0 };
        let mut octets = Vec::with_capacity(length);
        octets.extend((((identity << 16) | size) as u32).to_be_bytes());
        octets.push(sequence);
        octets.extend(&self.data);
        if config.fecf() {
            octets.extend(fecf(&octets));
        }
        Ok(octets)
    }

    /// Checks and parses the frame at the start of `octets`. Any octets after the frame are ignored as fill.
    pub fn from_octets(config: &TcConfig, octets: &[u8]) -> Result<Self, Discard> {
        let require = |holds: bool, otherwise| if holds { Ok(()) } else { Err(otherwise) };
        let octets = delimit(config, octets)?;
        let vcid = octets[2] >> 2;
        require(octets.len() <= config.viewed_from(vcid).max_frame_length(), Discard::Length)?;
        require(!config.fecf() || fecf(octets) == [0, 0], Discard::Fecf)?;
        require(octets[0] >> 6 == 0, Discard::Version)?;
        let frame_type = match octets[0] >> 2 {
            0b0000 => FrameType::Ad,
            0b1000 => FrameType::Bd,
            0b1100 => FrameType::Bc,
            _ => return Err(Discard::Flags),
        };
        require(
            usize::from(u16::from_be_bytes([octets[0] & 3, octets[1]])) == config.scid(),
            Discard::Spacecraft,
        )?;
        require(config.vcid().contains(&vcid), Discard::Channel)?;
        let data = &octets[HEADER_LENGTH..][..octets.len() - config.frame_overhead()];
        Ok(Self::new(frame_type, vcid, octets[4], data))
    }
}

/// The octets of the frame at the start of `octets`, as delimited by its length field.
fn delimit<'a>(config: &TcConfig, octets: &'a [u8]) -> Result<&'a [u8], Discard> {
    let &[_, _, high, low, ..] = octets else { return Err(Discard::Truncated) };
    let length = usize::from(u16::from_be_bytes([high & 3, low])) + 1;
    if length <= config.frame_overhead() {
        return Err(Discard::Length);
    }
    octets.get(..length).ok_or(Discard::Truncated)
}

/// The length of the frame at the start of `octets`, or `None` if they do not start with a frame. A frame for any
/// spacecraft counts if its version, its spare bits and (on a link that has one) its FECF are right.
pub fn leading_frame(config: &TcConfig, octets: &[u8]) -> Option<usize> {
    let frame = octets
        .first()
        .filter(|&first| first & 0b1100_1100 == 0)
        .and_then(|_| delimit(config, octets).ok())?;
    (!config.fecf() || fecf(frame) == [0, 0]).then_some(frame.len())
}

/// The candidate frames in a CLTU's data, each with the result of its checks.
///
/// Under the ECSS rules a CLTU holds one frame. With `frames-per-cltu many`, frames follow each other without
/// gaps, and a remainder that is shorter than one codeword's data is fill.
pub fn frames<'a>(config: &TcConfig, mut data: &'a [u8]) -> Vec<(&'a [u8], Result<Frame, Discard>)> {
    let mut found = Vec::new();
    while !data.is_empty() {
        let whole = delimit(config, data);
        if whole.is_ok() || found.is_empty() || data.len() >= config.information_length() {
            found.push((whole.unwrap_or(data), Frame::from_octets(config, data)));
        }
        match whole {
            Ok(frame) if config.frames_per_cltu() == FramesPerCltu::Many => data = &data[frame.len()..],
            _ => break,
        }
    }
    found
}
