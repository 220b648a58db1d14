//! A delay of any length, built from whichever kind of storage is the smallest for its size.

use super::phases::Phases;
use crate::prelude::*;
use std::ops::{BitAnd, BitOr};

/// The type of the data that is delayed: a single bit or a bit vector.
pub(crate) trait Word: Synth + BitAnd<Output = Self> + BitOr<Output = Self> {}

impl<T: Synth + BitAnd<Output = T> + BitOr<Output = T>> Word for T {}

/// Delays a word by a fixed number of shifts.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Delay<T: Word> {
    /// The shift enable: stores `d`, and advances every stored word by one position.
    pub shift: Signal<In, Bit>,
    /// High while `q` holds real data, and not the undefined contents from power-up.
    pub live: Signal<In, Bit>,
    /// The input word, which is stored while `shift` is high.
    pub d: Signal<In, T>,
    /// The output: the oldest stored word.
    pub q: Signal<Out, T>,
    /// The input of the shift register: the ring buffer's output if there is a ring buffer, or else `d`.
    line_input: Signal<Local, T>,
    /// The ring buffer's address, at which the oldest word is read and then overwritten.
    address: Signal<Local, Count>,
    /// The shift register. It is the whole delay, or only the last stage if there is a ring buffer.
    line: Optional<DelayLine<T>>,
    /// The ring buffer that stores the words of a wide delay.
    ring: Optional<Ram<T>>,
    /// The ring buffer's address counter.
    ring_counter: Optional<Phases>,
}

impl<T: Word> Delay<T> {
    pub fn new(width: usize, depth: usize) -> Self {
        // A single-port RAM fits twice as many bits in a LUT as a shift register does. For a wide word, that saving
        // outweighs the cost of the address counter.
        Self::built(width, depth, depth > 1 && width > 8)
    }

    /// Builds a delay of hundreds of shifts, for which a ring buffer pays at any width.
    pub fn long(width: usize, depth: usize) -> Self {
        Self::built(width, depth, true)
    }

    fn built(width: usize, depth: usize, ring: bool) -> Self {
        // A deep memory is slow to read, so the last stage of the delay is then a register.
        let staged = usize::from(ring && depth > 16);
        Self {
            d: narrow(width),
            q: narrow(width),
            line_input: narrow(width),
            address: narrow(bits_for(depth.saturating_sub(staged + 1))),
            line: Optional::when(depth > 0 && (!ring || staged > 0), || {
                DelayLine::new(width, if ring { 1 } else { depth })
            }),
            ring: Optional::when(ring, || Ram::distributed(width, depth - staged)),
            ring_counter: Optional::when(ring, || Phases::new(depth - staged, 0)),
            ..Self::default()
        }
    }
}

#[kernel]
impl<T: Word> Logic for Delay<T> {
    fn update(&mut self) {
        self.line_input.next = self.d.val();
        if self.ring.is_built() {
            self.ring_counter.step.next = self.shift.val();
            self.ring_counter.cut.next = false;
            self.ring_counter.restart.next = false;
            self.ring.write.next = self.shift.val();
            // a & (a | b) is just a, and is here on purpose. Without this redundant logic, Yosys moves the address
            // register into the read port, and then builds a dual-port RAM. Later passes of Yosys remove the
            // redundant logic.
            self.address.next = self.ring_counter.index.val().replace_bit(
                0,
                self.ring_counter.index.val().get_bit(0)
                    & (self.ring_counter.index.val().get_bit(0) | self.ring_counter.ending.val()),
            );
            self.ring.write_address.next = self.address.val();
            self.ring.write_data.next = self.d.val();
            self.ring.read.next = self.live.val();
            self.ring.read_address.next = self.address.val();
            self.line_input.next = self.ring.read_data.val();
            if self.line.is_built() {
                // a & (a | b) is just a, and is here on purpose. Without this redundant logic, Yosys moves the last
                // stage into the read port, and then uses a slow block RAM.
                self.line_input.next = self.ring.read_data.val() & (self.ring.read_data.val() | self.d.val());
            }
        }
        self.q.next = self.line_input.val();
        if self.line.is_built() {
            self.line.shift.next = self.shift.val();
            self.line.live.next = self.live.val();
            self.line.d.next = self.line_input.val();
            self.q.next = self.line.q.val();
        }
    }
}
