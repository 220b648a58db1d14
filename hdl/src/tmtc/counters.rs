//! The event counters of `tmtc`, which share one small memory and one adder.

use crate::datalink::tc::verdict::{VERDICT_BITS, Verdict};
use crate::prelude::*;

const _: () = assert!(VERDICT_BITS == 4, "the scan and the register map have room for 16 verdicts");

/// The 32-bit event counters, in a memory of 64 words. Each counter's address is the number of its register. A scan
/// visits one counter per cycle, and adds one to it if its event has occurred since the previous visit.
///
/// One round of the scan has 32 slots, and takes at most 48 cycles if bus reads interrupt it. The first 16 slots
/// visit the general event counters. The other 16 slots visit the verdict counters in one round, and the per-receiver
/// counters in the next. The exception is a verdict that waits to be counted, which gets its slot in either round.
///
/// The scan keeps rewriting every counter, which scrubs upsets from a triplicated memory.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Counters {
    /// One bit for each of the 16 general event counters: high for one cycle when its event occurs.
    pub events: Signal<In, Bits<16>>,
    /// One bit for each per-receiver counter: high for one cycle when its event occurs.
    pub receiver_events: Signal<In, Bits<16>>,
    /// High for one cycle when the decoder has decided on a frame.
    pub frame_done: Signal<In, Bit>,
    /// The latest frame's verdict, valid from the cycle after `frame_done`.
    pub last_verdict: Signal<In, Verdict>,
    /// High when the bus reads a counter. The scan pauses in that cycle.
    pub read: Signal<In, Bit>,
    /// The number of the register that the bus reads.
    pub read_number: Signal<In, Bits<6>>,
    /// The value of the counter that the bus reads.
    pub read_value: Signal<Out, Bits<32>>,
    /// The counters. The per-receiver counters start at word 16, the general event counters at word 32, and the
    /// verdict counters at word 48.
    memory: Ram<Bits<32>>,
    /// The position of the scan. Bits 4:0 are the slot, and bit 5 is high in the round that visits the per-receiver
    /// counters.
    scan: Register<Bits<6>>,
    /// High once the first two rounds after reset, which clear the memory, are over.
    cleared: Register<Bit>,
    /// One bit per general event counter: set while an event waits to be counted.
    pending: Register<Bits<16>>,
    /// One bit for each per-receiver counter: set while an event waits to be counted.
    receiver_pending: Register<Bits<16>>,
    /// High while the latest frame's verdict waits to be counted.
    verdict_pending: Register<Bit>,
    /// High if the current slot belongs to the verdict that waits to be counted.
    verdict_slot: Register<Bit>,
    /// High if the scan visited a counter in the previous cycle, so that the counter is written back in this cycle.
    writing: Register<Bit>,
    /// The address of the counter that the scan visited in the previous cycle.
    number: Register<Bits<6>>,
    /// The old value of the counter that the scan visited in the previous cycle.
    value: Register<Bits<32>>,
    /// The amount to add to the counter that is written back: 1 if its event was pending, and otherwise 0.
    increment: Register<Bits<1>>,
    /// The address of the counter that the scan visits in this cycle.
    visited: Signal<Local, Bits<6>>,
    /// One-hot form of `visited`. All zero while a bus read pauses the scan.
    served: Signal<Local, Bits<64>>,
}

impl Counters {
    pub fn new(receiver_counters: usize) -> Self {
        Self {
            receiver_events: narrow(receiver_counters),
            memory: Ram::distributed(32, 64),
            receiver_pending: Register::cleared(receiver_counters),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Counters {
    fn update(&mut self) {
        self.visited.next = self
            .scan
            .q
            .val()
            .replace_bit(5, !self.scan.q.val().get_bits::<2>(4).all() | self.verdict_slot.q.val());
        self.memory.read.next = self.cleared.q.val();
        self.memory.read_address.next = bit_cast::<32, 6>(self.visited.val());
        self.served.next = 0.into();
        if self.read.val() {
            self.memory.read_address.next = bit_cast::<32, 6>(self.read_number.val());
        } else {
            self.scan.d.next = self.scan.q.val() + 1;
            self.served.next = bits::<64>(1) << self.visited.val();
            self.verdict_slot.d.next = self.verdict_pending.q.val()
                & (self.scan.d.val().get_bits::<5>(0)
                    == (bit_cast::<5, VERDICT_BITS>(self.last_verdict.val()) | 16));
        }
        self.read_value.next = 0.into();
        if self.cleared.q.val() {
            self.read_value.next = self.memory.read_data.val();
        }
        self.cleared.d.next = self.cleared.q.val() | (self.scan.q.val().all() & !self.read.val());
        self.pending.d.next =
            self.events.val() | (self.pending.q.val() & !self.served.val().get_bits::<16>(32));
        self.receiver_pending.d.next = self.receiver_events.val()
            | (self.receiver_pending.q.val() & !self.served.val().get_bits::<16>(16));
        self.verdict_pending.d.next = self.frame_done.val()
            | (self.verdict_pending.q.val() & !(self.verdict_slot.q.val() & !self.read.val()));

        self.writing.d.next = !self.read.val();
        self.number.d.next = self.visited.val();
        self.value.d.next = self.read_value.val();
        if !self.scan.q.val().get_bit(4) {
            self.increment.d.next =
                bits_of([self.pending.q.val().get_bit(self.scan.q.val().get_bits::<4>(0).index())]);
        } else {
            self.increment.d.next = bits_of([self.verdict_slot.q.val()
                | (self.scan.q.val().get_bit(5)
                    & self.receiver_pending.q.val().get_bit(self.scan.q.val().get_bits::<4>(0).index()))]);
        }
        self.memory.write.next = self.writing.q.val();
        self.memory.write_address.next = bit_cast::<32, 6>(self.number.q.val());
        self.memory.write_data.next = self.value.q.val() + bit_cast::<32, 1>(self.increment.q.val());
    }
}
