//! AXI4-Stream ports, and the stages that both links' transmitters are made of.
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

/// The widest beat.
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
    pub fn new(width: usize) -> Self {
        Self { tdata: narrow(width), ..Self::default() }
    }
}

impl Source {
    pub fn new(width: usize) -> Self {
        Self { tdata: narrow(width), ..Self::default() }
    }
}

/// Symbols from a radio, which cannot wait.
#[derive(LogicInterface, Default)]
pub(crate) struct SymbolSink {
    pub tdata: Signal<In, Bits<8>>,
    pub tvalid: Signal<In, Bit>,
}

impl SymbolSink {
    /// No ports at all, for a block that is built without its receiver.
    pub fn absent() -> Self {
        Self { tdata: narrow(0), tvalid: narrow(0) }
    }

    pub fn new(width: usize) -> Self {
        Self { tdata: narrow(width), ..Self::default() }
    }
}
