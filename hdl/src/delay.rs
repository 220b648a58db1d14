//! A delay of any length, in whichever storage is the smallest for it.

use crate::phases::Phases;
use crate::signal::{Count, narrow, optional};
use crate::storage::{DelayLine, Ram};
use rust_hdl::prelude::*;

/// `q` is what `d` was `depth` shifts ago. With a depth of zero it is a wire.
#[derive(LogicBlock)]
pub(crate) struct Delay<T: Synth> {
    pub shift: Signal<In, Bit>,
    /// Whether `q` holds data, rather than what was there at power-up.
    pub live: Signal<In, Bit>,
    pub d: Signal<In, T>,
    pub q: Signal<Out, T>,
    early: Signal<Local, T>,
    address: Signal<Local, Count>,
    line: Vec<DelayLine<T>>,
    ring: Vec<Ram<T>>,
    slot: Vec<Phases>,
}

impl<T: Synth> Delay<T> {
    pub fn new(width: usize, depth: usize) -> Self {
        // A LUT holds two bits of a single-port RAM but only one of a shift register. That pays
        // for the address counter when the word is wide.
        let ring = depth > 1 && width > 8;
        // A deep memory is slow to read, so its last stage is a register.
        let staged = usize::from(ring && depth > 16);
        Self {
            shift: Signal::default(),
            live: Signal::default(),
            d: narrow(width),
            q: narrow(width),
            early: narrow(width),
            address: narrow(6),
            line: optional(depth > 0 && (!ring || staged > 0), || {
                DelayLine::new(width, if ring { 1 } else { depth })
            }),
            ring: optional(ring, || Ram::distributed(width, depth - staged)),
            slot: optional(ring, || Phases::new(depth - staged, 0)),
        }
    }
}

impl<T: Synth> Logic for Delay<T> {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("delay: Delays a word by a fixed number of shifts.");
        self.early.next = self.d.val();
        for i in 0..self.ring.len() {
            self.slot[i].step.next = self.shift.val();
            self.slot[i].cut.next = false;
            self.slot[i].restart.next = false;
            self.ring[i].write.next = self.shift.val();
            // Yosys moves an address register into the read port, and then no longer sees that one
            // port serves. This gate, which later passes remove, keeps the register where it is.
            self.address.next = self.slot[i].index.val().replace_bit(
                0,
                self.slot[i].index.val().get_bit(0)
                    & (self.slot[i].index.val().get_bit(0) | self.slot[i].ending.val()),
            );
            self.ring[i].write_address.next = self.address.val();
            self.ring[i].write_data.next = self.d.val();
            self.ring[i].read.next = self.live.val();
            self.ring[i].read_address.next = self.address.val();
            self.early.next = self.ring[i].read_data.val();
        }
        self.q.next = self.early.val();
        for i in 0..self.line.len() {
            self.line[i].shift.next = self.shift.val();
            self.line[i].live.next = self.live.val();
            self.line[i].d.next = self.early.val();
            self.q.next = self.line[i].q.val();
        }
    }
}
