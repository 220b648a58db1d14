//! The transfer sublayer at the receiving end (ECSS-E-50-04 clauses 5 to 7).

mod channel_buffer;
mod checker;
mod decoder;
mod farm;
mod frame_buffer;
mod hole_guard;
mod pac;
mod segment_check;

pub use decoder::tc_decoder;

use rust_hdl::prelude::*;
use spacelink_model::tc::Discard;

constants! {
    /// The values of the `verdict` port.
    Verdicts: 4 {
        fdu = 0,
        executed = 1,
        truncated = Discard::Truncated,
        length = Discard::Length,
        fecf = Discard::Fecf,
        version = Discard::Version,
        flags = Discard::Flags,
        spacecraft = Discard::Spacecraft,
        channel = Discard::Channel,
        command = Discard::Command,
        lockout = Discard::Lockout,
        ahead = Discard::Ahead,
        behind = Discard::Behind,
        waiting = Discard::Wait,
        segment = Discard::Segment,
        map = Discard::Map,
    }
}
