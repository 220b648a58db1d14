//! The status outputs that the BCH and LDPC receivers have in common.

use crate::prelude::*;
use spacelink_model::tc::End;

codes! {
    /// The values of the `end_reason` port.
    Reasons: "end_", 3 {
        /// The CLTU ended with its tail sequence.
        tail = End::Tail,
        /// A codeword was rejected.
        rejected = End::Rejected,
        /// The channel was lost.
        inactive = End::Inactive,
        /// The CLTU had more codewords than `max-cltu-length` allows.
        too_long = End::TooLong,
        /// Data was lost, because the consumer or the decoder fell behind.
        overrun = End::Overrun,
    }
}

/// A receiver's status outputs. `idle` and `backlog` exist only with LDPC.
#[derive(LogicInterface, Default)]
pub(crate) struct Status {
    pub overrun: Signal<Out, Bit>,
    pub state: Signal<Out, Bits<2>>,
    pub inverted: Signal<Out, Bit>,
    pub accepted: Signal<Out, Bit>,
    pub corrected: Signal<Out, Bit>,
    pub cltu_end: Signal<Out, Bit>,
    pub end_reason: Signal<Out, Bits<3>>,
    pub idle: Signal<Out, Bit>,
    pub backlog: Signal<Out, Count>,
}

impl Status {
    /// Leaves out all the ports, for a block that is built without its receiver.
    pub fn absent() -> Self {
        Self {
            overrun: narrow(0),
            state: narrow(0),
            inverted: narrow(0),
            accepted: narrow(0),
            corrected: narrow(0),
            cltu_end: narrow(0),
            end_reason: narrow(0),
            ..Self::new(false)
        }
    }

    pub fn new(buffered: bool) -> Self {
        Self {
            idle: narrow(buffered.into()),
            backlog: narrow(if buffered { 11 } else { 0 }),
            ..Self::default()
        }
    }
}
