//! The event counters and the time stamp of `tmtc`, which share one small memory and one adder.

use super::map::{CLOCK, STROBE_CLOCK};
use crate::datalink::tc::verdict::{VERDICT_BITS, Verdict};
use crate::prelude::*;

const _: () = assert!(VERDICT_BITS == 4, "the scan and the register map have room for 16 verdicts");
const _: () =
    assert!(CLOCK % 2 == 1 && STROBE_CLOCK + 1 - CLOCK == 2, "bit 0 tells the two time registers apart");

/// The 32-bit event counters, in a memory of 64 words. Each counter's address is the number of its register. A scan
/// visits one counter per cycle, and adds one to it if its event has occurred since the previous visit.
///
/// One round of the scan has 32 slots, and takes at most 50 cycles if bus reads interrupt it. The first 16 slots
/// visit the general event counters. The other 16 slots visit the verdict counters in one round, and the per-receiver
/// counters in the next. The exception is a verdict that waits to be counted, which gets its slot in either round.
///
/// The scan keeps rewriting every counter, which scrubs upsets from a triplicated memory.
///
/// The memory also holds the register STROBE_CLOCK. At a time strobe, the scan pauses for one cycle, and the count of
/// clock cycles is written to that word through the same adder.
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
    /// High in the cycle before the time strobe.
    pub strobe_follows: Signal<In, Bit>,
    /// High when the bus reads a counter, CLOCK or STROBE_CLOCK. The scan pauses in that cycle.
    pub read: Signal<In, Bit>,
    /// The number of the register that the bus reads.
    pub read_number: Signal<In, Bits<6>>,
    /// The value of the counter that the bus reads.
    pub read_value: Signal<Out, Bits<32>>,
    /// The counters. The per-receiver counters start at word 16, the general event counters at word 32, and the
    /// verdict counters at word 48. Word 12 is STROBE_CLOCK.
    memory: Ram<Bits<32>>,
    /// The register CLOCK: the number of cycles since reset.
    clock_count: Register<Bits<32>>,
    /// High in the cycle of a time strobe, if a bus read kept the clock count from being stored one cycle earlier.
    stamp_is_late: Register<Bit>,
    /// High once STROBE_CLOCK has been written since reset.
    has_stamp: Register<Bit>,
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
    /// One-hot form of `visited`. All zero while the scan pauses.
    served: Signal<Local, Bits<64>>,
    /// High when the clock count is sampled for STROBE_CLOCK.
    stamps: Signal<Local, Bit>,
    /// High when the scan pauses, for a bus read or for a time strobe.
    pauses: Signal<Local, Bit>,
    /// High when the bus reads CLOCK or STROBE_CLOCK. Of the registers in this block, only these have numbers below 16.
    reads_time: Signal<Local, Bit>,
    /// High if the word that is read from the memory has been written since reset. Any other word reads as zero.
    is_written: Signal<Local, Bit>,
    /// One bit per general event counter: set if this configuration has the event.
    possible: Constant<Bits<16>>,
    /// One bit for each per-receiver counter that this configuration lacks, below its highest one.
    absent: Constant<Bits<16>>,
}

impl Counters {
    /// Each mask has a bit for each counter, which is set if the counter's event can occur. The first mask is for the
    /// per-receiver counters, and the second for the general event counters.
    pub fn new(per_receiver: usize, possible: usize) -> Self {
        let receiver_counters = bits_for(per_receiver);
        Self {
            absent: constant(!per_receiver % (1 << receiver_counters)),
            possible: constant(possible),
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
        self.stamps.next = (self.strobe_follows.val() | self.stamp_is_late.q.val()) & !self.read.val();
        self.stamp_is_late.d.next = self.strobe_follows.val() & self.read.val();
        self.pauses.next = self.read.val() | self.stamps.val();
        self.served.next = 0.into();
        if !self.pauses.val() {
            self.scan.d.next = self.scan.q.val() + 1;
            self.served.next = bits::<64>(1) << self.visited.val();
            self.verdict_slot.d.next = self.verdict_pending.q.val()
                & (self.scan.d.val().get_bits::<5>(0)
                    == (bit_cast::<5, VERDICT_BITS>(self.last_verdict.val()) | 16));
        }
        self.cleared.d.next = self.cleared.q.val() | (self.scan.q.val().all() & !self.pauses.val());
        self.pending.d.next = self.possible.val()
            & (self.events.val() | (self.pending.q.val() & !self.served.val().get_bits::<16>(32)));
        self.receiver_pending.d.next = self.receiver_events.val()
            | (self.receiver_pending.q.val() & !self.served.val().get_bits::<16>(16));
        if self.absent.val().any() {
            self.receiver_pending.d.next = self.receiver_pending.d.val() & !self.absent.val();
        }
        self.verdict_pending.d.next = self.frame_done.val()
            | (self.verdict_pending.q.val() & !(self.verdict_slot.q.val() & !self.pauses.val()));

        self.clock_count.d.next = self.clock_count.q.val() + 1;
        self.reads_time.next = self.read.val() & !self.read_number.val().get_bits::<2>(4).any();
        self.is_written.next = self.cleared.q.val();
        if self.reads_time.val() {
            self.is_written.next = self.has_stamp.q.val() & !self.read_number.val().get_bit(0);
        }
        self.memory.read.next = self.is_written.val();
        self.memory.read_address.next = bit_cast::<32, 6>(self.visited.val());
        if self.read.val() {
            self.memory.read_address.next = bit_cast::<32, 6>(self.read_number.val());
        }
        // CLOCK has an odd number, and STROBE_CLOCK an even one.
        if self.stamps.val() | (self.reads_time.val() & self.read_number.val().get_bit(0)) {
            self.read_value.next = self.clock_count.q.val();
        } else if self.is_written.val() {
            self.read_value.next = self.memory.read_data.val();
        } else {
            self.read_value.next = 0.into();
        }

        self.writing.d.next = !self.read.val();
        self.has_stamp.d.next =
            self.has_stamp.q.val() | (self.writing.q.val() & !self.number.q.val().get_bits::<2>(4).any());
        self.number.d.next = self.visited.val();
        if self.stamps.val() {
            self.number.d.next = STROBE_CLOCK.to_bits::<6>();
        }
        self.value.d.next = self.read_value.val();
        if self.stamps.val() {
            // A count that is sampled one cycle before the strobe is one too low.
            self.increment.d.next = bits_of([self.strobe_follows.val()]);
        } else if !self.scan.q.val().get_bit(4) {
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
