//! A delay of any length, in whichever storage is the smallest for it.

use super::phases::Phases;
use crate::prelude::*;
use std::ops::{BitAnd, BitOr};

/// A bit, or several.
pub(crate) trait Word: Synth + BitAnd<Output = Self> + BitOr<Output = Self> {}

impl<T: Synth + BitAnd<Output = T> + BitOr<Output = T>> Word for T {}

/// Delays a word by a fixed number of shifts.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Delay<T: Word> {
    /// Takes `d` in, and moves every word on.
    pub shift: Signal<In, Bit>,
    /// Whether `q` holds data, rather than what was there at power-up.
    pub live: Signal<In, Bit>,
    /// The newest word.
    pub d: Signal<In, T>,
    /// The oldest word.
    pub q: Signal<Out, T>,
    /// The word on its way into the shift register.
    early: Signal<Local, T>,
    /// The place in the ring that is read and then written.
    address: Signal<Local, Count>,
    /// The delay, or after a ring its last stage.
    line: Optional<DelayLine<T>>,
    /// The words of a wide delay.
    ring: Optional<Ram<T>>,
    /// Goes round the ring.
    slot: Optional<Phases>,
}

impl<T: Word> Delay<T> {
    pub fn new(width: usize, depth: usize) -> Self {
        // A LUT holds two bits of a single-port RAM but only one of a shift register. That pays
        // for the address counter when the word is wide.
        let ring = depth > 1 && width > 8;
        // A deep memory is slow to read, so its last stage is a register.
        let staged = usize::from(ring && depth > 16);
        Self {
            d: narrow(width),
            q: narrow(width),
            early: narrow(width),
            address: narrow(bits_for(depth.saturating_sub(staged + 1))),
            line: Optional::when(depth > 0 && (!ring || staged > 0), || {
                DelayLine::new(width, if ring { 1 } else { depth })
            }),
            ring: Optional::when(ring, || Ram::distributed(width, depth - staged)),
            slot: Optional::when(ring, || Phases::new(depth - staged, 0)),
            ..Self::default()
        }
    }
}

#[kernel]
impl<T: Word> Logic for Delay<T> {
    fn update(&mut self) {
        self.early.next = self.d.val();
        if self.ring.is_built() {
            self.slot.step.next = self.shift.val();
            self.slot.cut.next = false;
            self.slot.restart.next = false;
            self.ring.write.next = self.shift.val();
            // a & (a | b) is just a, and is here on purpose. Without it Yosys moves the address
            // register into the read port, and then builds a RAM with two ports. Later passes remove it.
            self.address.next = self.slot.index.val().replace_bit(
                0,
                self.slot.index.val().get_bit(0)
                    & (self.slot.index.val().get_bit(0) | self.slot.ending.val()),
            );
            self.ring.write_address.next = self.address.val();
            self.ring.write_data.next = self.d.val();
            self.ring.read.next = self.live.val();
            self.ring.read_address.next = self.address.val();
            self.early.next = self.ring.read_data.val();
            if self.line.is_built() {
                // The same again, or Yosys takes the last stage into the read port, and then uses a slow block RAM.
                self.early.next = self.ring.read_data.val() & (self.ring.read_data.val() | self.d.val());
            }
        }
        self.q.next = self.early.val();
        if self.line.is_built() {
            self.line.shift.next = self.shift.val();
            self.line.live.next = self.live.val();
            self.line.d.next = self.early.val();
            self.q.next = self.line.q.val();
        }
    }
}
