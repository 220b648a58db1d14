//! The one way in for signals that have no relation to the clock.

use crate::prelude::*;

/// Two flip-flops in a row for each asynchronous pin. The first may go metastable, and only the second reads it.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Synchronizer {
    /// The pins.
    pub pins: Signal<In, Bits<16>>,
    /// Their levels, two clocks later.
    pub levels: Signal<Out, Bits<16>>,
    /// The samples of the pins.
    sampled: Register<Bits<16>>,
    /// The same, when they have had a clock to settle.
    settled: Register<Bits<16>>,
}

impl Synchronizer {
    pub fn new(width: usize) -> Self {
        Self {
            pins: narrow(width),
            levels: narrow(width),
            sampled: Register::cleared(width),
            settled: Register::cleared(width),
        }
    }
}

#[kernel]
impl Logic for Synchronizer {
    fn update(&mut self) {
        self.sampled.d.next = self.pins.val();
        self.settled.d.next = self.sampled.q.val();
        self.levels.next = self.settled.q.val();
    }
}
