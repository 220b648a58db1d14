//! The verdict on a telecommand frame: accepted, executed, or the reason why it was discarded.

use crate::prelude::*;
use spacelink_model::tc::Discard;

/// The bits of a verdict, which are enough for the highest reason to discard a frame.
pub(crate) const VERDICT_BITS: usize = (Discard::ALL[Discard::ALL.len() - 1] as usize).ilog2() as usize + 1;

/// A value of [`Verdicts`].
pub(crate) type Verdict = Bits<VERDICT_BITS>;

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
        /// The CLTU ended before the frame.
        truncated = Discard::Truncated,
        /// The length field is too small or too large.
        length = Discard::Length,
        /// The FECF is wrong.
        fecf = Discard::Fecf,
        /// The version is not 0.
        version = Discard::Version,
        /// Type AC, or a spare bit is set.
        flags = Discard::Flags,
        /// The frame is for another spacecraft.
        spacecraft = Discard::Spacecraft,
        /// The virtual channel is not one of this decoder's.
        channel = Discard::Channel,
        /// The control command is neither Unlock nor Set V(R).
        command = Discard::Command,
        /// FARM-1 is in Lockout, or this frame put it there.
        lockout = Discard::Lockout,
        /// An earlier frame is missing.
        ahead = Discard::Ahead,
        /// The frame was accepted before.
        behind = Discard::Behind,
        /// There is no buffer.
        waiting = Discard::Wait,
        /// The MAP is locked out, or an overwrite may have cut the segment's unit.
        segment = Discard::Segment,
        /// The MAP is not a valid one.
        map = Discard::Map,
    }
}
