//! The transfer sublayer at the receiving end (ECSS-E-50-04 clauses 5 to 7).

mod channel_buffer;
mod checker;
pub(crate) mod decoder;
mod frame_buffer;
pub(crate) mod layout;

use crate::prelude::*;
use spacelink_model::tc::Discard;

codes! {
    /// The values of the `verdict` port.
    Verdicts: "verdict_", 4 {
        /// An FDU was accepted.
        fdu = 0,
        /// A control command or a MAP reset was executed.
        executed = 1,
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
