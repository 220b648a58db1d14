//! What a reader of transfer frames finds in a frame.

use crate::datalink::clcw::Clcw;
use crate::security::{Refusal, Report};
use alloc::vec::Vec;

/// The most streams of packets that a reader tracks, over all spacecraft, virtual channels and MAPs.
pub(super) const MOST_CHANNELS: usize = 256;

/// An item that was extracted from a frame, or an event that the frame revealed.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Extracted {
    /// The frame's operational control field (OCF) holds this CLCW.
    Clcw(Clcw),
    /// The frame completes this packet, which is not an idle packet.
    #[non_exhaustive]
    Packet {
        /// The virtual channel.
        vcid: u8,
        /// The packet, with its header.
        data: Vec<u8>,
    },
    /// The frame completes an idle packet.
    IdlePacket,
    /// The frame is an idle frame.
    IdleFrame,
    /// Frames are missing before this one, on a virtual channel that carries packets. Any unfinished packet is dropped.
    #[non_exhaustive]
    Gap {
        /// The virtual channel.
        vcid: u8,
        /// The number of missing frames, modulo the range of the frame counter.
        frames: u32,
        /// Whether the count has stepped back instead, as it does when frames are out of order or a counter is reset.
        /// Only a count of 16 bits or more can show that.
        is_backward: bool,
    },
    /// The packet lengths disagree with the frame's first header pointer, or a packet header is invalid. The
    /// unfinished packet is dropped, and extraction resumes at the next first header pointer.
    #[non_exhaustive]
    Broken {
        /// The virtual channel.
        vcid: u8,
    },
    /// The rest of a frame holds no packets, but only zeros or another octet that cannot begin a packet.
    #[non_exhaustive]
    Fill {
        /// The number of octets of fill.
        octets: usize,
    },
    /// The frame repeats one of the last 128 on its virtual channel, so nothing is extracted from it.
    #[non_exhaustive]
    Repeat {
        /// The virtual channel.
        vcid: u8,
    },
    /// This virtual channel's frame count does not move, so lost frames cannot be counted. Packets are joined wherever
    /// the first header pointers agree with their lengths. This is reported once for a channel.
    #[non_exhaustive]
    StuckCount {
        /// The virtual channel.
        vcid: u8,
    },
    /// The header check of AOS has corrected the frame's header.
    CorrectedHeader,
    /// The frame's operational control field (OCF) holds this Frame Security Report.
    SecurityReport(Report),
    /// The security count shows that a frame may be missing before this one, although the channel's frame count does
    /// not. The unfinished packet is dropped.
    #[non_exhaustive]
    Skip {
        /// The virtual channel.
        vcid: u8,
    },
}

/// Why nothing was extracted from a frame. If the frame belonged to a tracked channel, its loss later shows as a gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Unreadable {
    /// `fecf` is on, and the frame's CRC is wrong.
    #[error("its FECF is wrong")]
    Fecf,
    /// The frame's version is neither TM nor AOS, or the frame is too short for its fields. This is not given when
    /// `framing` is `uslp`.
    #[error("it is neither a TM nor an AOS frame with room for data")]
    Header,
    /// The downlink has its own `scid`, and the frame has this different spacecraft identifier.
    #[error("it is from spacecraft {0}")]
    Spacecraft(usize),
    /// The frame's synchronization flag, or its USLP protocol identifier, says that it does not carry packets.
    #[error("its data is not packets")]
    NotPackets,
    /// The frame belongs to a new channel, and the reader already tracks as many channels as it can.
    #[error("{MOST_CHANNELS} other channels are being followed")]
    TooManyChannels,
    /// `header-check` is on, and the header has more errors than the check corrects.
    #[error("its header check is wrong")]
    HeaderCheck,
    /// `framing` is `uslp`, and the frame has another version, disagrees with its own length field, or is too short for
    /// its fields.
    #[error("it is not a USLP frame of the length that its header gives, with room for data")]
    NotUslp,
    /// The USLP frame has this construction rule, which is neither 0 nor 7.
    #[error("its USLP construction rule {0} is unsupported; the supported rules are 0 and 7")]
    ConstructionRule(u8),
    /// The frame's channel is secured, and the frame has failed a security check.
    #[error(transparent)]
    Refused(Refusal),
}
