//! AXI4-Stream ports, and the stream stages from which the uplink and downlink transmitters are built.
//!
//! Inside a core, the first symbol of a beat is its most significant bit.

mod chain;
mod envelope;
mod joiner;
mod linear_stage;
pub(crate) mod queue;
mod registers;
mod splitter;

pub(crate) use chain::Chain;
pub(crate) use envelope::Envelope;
pub(crate) use joiner::Joiner;
pub(crate) use linear_stage::LinearStage;
pub(crate) use registers::{Pipe, Skid};
pub(crate) use splitter::Splitter;

use crate::prelude::*;

/// The type of `tdata`, wide enough for the widest beat. Each port is narrowed to the width that it needs.
pub(crate) type Beat = Bits<64>;

/// The receiving side of a stream.
#[derive(LogicInterface, Default)]
#[join = "Source"]
pub(crate) struct Sink {
    pub tdata: Signal<In, Beat>,
    pub tvalid: Signal<In, Bit>,
    pub tready: Signal<Out, Bit>,
    pub tlast: Signal<In, Bit>,
}

/// The sending side of a stream.
#[derive(LogicInterface, Default)]
#[join = "Sink"]
pub(crate) struct Source {
    pub tdata: Signal<Out, Beat>,
    pub tvalid: Signal<Out, Bit>,
    pub tready: Signal<In, Bit>,
    pub tlast: Signal<Out, Bit>,
}

impl Sink {
    /// A stream that is not divided into packets, and so has no `tlast`.
    pub fn endless(width: usize) -> Self {
        Self { tlast: narrow(0), ..Self::new(width) }
    }

    /// Leaves out all the ports, for a stream that this configuration does not have.
    pub fn absent() -> Self {
        Self { tdata: narrow(0), tvalid: narrow(0), tready: narrow(0), tlast: narrow(0) }
    }

    pub fn new(width: usize) -> Self {
        Self { tdata: narrow(width), ..Self::default() }
    }
}

impl Source {
    /// A stream that is not divided into packets, and so has no `tlast`.
    pub fn endless(width: usize) -> Self {
        Self { tlast: narrow(0), ..Self::new(width) }
    }

    /// Leaves out all the ports, for a stream that this configuration does not have.
    pub fn absent() -> Self {
        Self { tdata: narrow(0), tvalid: narrow(0), tready: narrow(0), tlast: narrow(0) }
    }

    pub fn new(width: usize) -> Self {
        Self { tdata: narrow(width), ..Self::default() }
    }
}

/// An input for symbols from a radio. It has no `tready`, because a radio cannot be stalled.
#[derive(LogicInterface, Default)]
pub(crate) struct SymbolSink {
    pub tdata: Signal<In, Bits<8>>,
    pub tvalid: Signal<In, Bit>,
}

impl SymbolSink {
    /// Leaves out all the ports, for a block that is built without its receiver.
    pub fn absent() -> Self {
        Self { tdata: narrow(0), tvalid: narrow(0) }
    }

    pub fn new(width: usize) -> Self {
        Self { tdata: narrow(width), ..Self::default() }
    }
}
