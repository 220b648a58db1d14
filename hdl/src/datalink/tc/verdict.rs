//! The verdict on a telecommand frame: accepted, executed, or the reason why it was discarded.

use crate::prelude::*;
use crate::security::uplink::count_octets;
use spacelink_model::config::TcConfig;
use spacelink_model::tc::Discard;

/// The width of a verdict code in bits. The refusals of link security, which come after these codes, need one more.
pub(crate) const VERDICT_BITS: usize = (Discard::Association as usize).ilog2() as usize;

/// A value of [`Verdicts`].
pub(crate) type Verdict = Bits<VERDICT_BITS>;

/// A value of the port `verdict`: one of [`Verdicts`], or a refusal of link security.
pub(crate) type WideVerdict = Bits<5>;
/// The highest code of [`Verdicts`]. The refusals of link security follow it.
pub(crate) const LAST_PLAIN_VERDICT: usize = Discard::Association as usize - 1;

/// The width of the port `verdict`.
pub(crate) fn verdict_bits(config: &TcConfig) -> usize {
    VERDICT_BITS + usize::from(count_octets(config) > 0)
}

/// The verdict on a frame whose data field was accepted as a frame data unit (FDU).
pub(crate) const FDU: usize = 0;
/// The verdict on a frame whose command the core itself has carried out.
pub(crate) const EXECUTED: usize = 1;

codes! {
    /// The values of the `verdict` port.
    Verdicts: "verdict_", VERDICT_BITS {
        /// An FDU was accepted.
        fdu = FDU,
        /// A control command or a MAP reset was executed.
        executed = EXECUTED,
        /// The CLTU ended before the frame was complete.
        truncated = Discard::Truncated,
        /// The frame's length field is too small or too large.
        length = Discard::Length,
        /// The frame's CRC, the frame error control field (FECF), is wrong.
        fecf = Discard::Fecf,
        /// The frame's version number is not 0.
        version = Discard::Version,
        /// The frame is of the illegal type AC, or a spare bit is set.
        flags = Discard::Flags,
        /// The frame is for another spacecraft.
        spacecraft = Discard::Spacecraft,
        /// The virtual channel is not one of this decoder's.
        channel = Discard::Channel,
        /// The control command is neither Unlock nor Set V(R).
        command = Discard::Command,
        /// FARM-1 is in Lockout, or this frame put it there.
        lockout = Discard::Lockout,
        /// The frame's sequence number is ahead of the expected one, so an earlier frame is missing.
        ahead = Discard::Ahead,
        /// The frame's sequence number is behind the expected one, so the frame was accepted before.
        behind = Discard::Behind,
        /// The channel's buffer has no room for the frame.
        waiting = Discard::Wait,
        /// The segment's MAP is locked out, or an overwrite may have erased earlier segments of the same unit.
        segment = Discard::Segment,
        /// The segment's MAP is not one of the configured MAPs.
        map = Discard::Map,
    }
}
