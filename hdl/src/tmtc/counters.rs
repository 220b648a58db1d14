//! The counters of events, in one small memory.

use crate::datalink::tc::verdict::{VERDICT_BITS, Verdict};
use crate::prelude::*;

const _: () = assert!(VERDICT_BITS == 4, "the scan and the register map have room for 16 verdicts");

/// Counters of 32 bits in a memory of 64 words, each at the number of its register. A scan visits one counter in
/// each clock, and adds one to it if its event has come since the previous visit.
///
/// A round of the scan has 32 slots, and takes at most 48 clocks with reads from the bus in between. The first 16
/// slots visit the counters of events. The other 16 visit the verdicts' counters in one round and the receivers' in
/// the next, except that a verdict which waits to be counted always gets its slot.
///
/// The scan writes every counter again and again, so a triplicated memory heals.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Counters {
    /// A bit for each of the sixteen counters of events, high for a clock when its event comes.
    pub events: Signal<In, Bits<16>>,
    /// A bit for each of the receivers' counters, high for a clock when its event comes.
    pub receiver_events: Signal<In, Bits<16>>,
    /// High for one clock when the decoder has decided on a frame.
    pub frame_done: Signal<In, Bit>,
    /// The latest frame's verdict, valid from the clock after `frame_done`.
    pub last_verdict: Signal<In, Verdict>,
    /// The bus reads a counter, and the scan waits.
    pub read: Signal<In, Bit>,
    /// The number of the register that the bus reads.
    pub read_number: Signal<In, Bits<6>>,
    /// The value of the counter that the bus reads.
    pub read_value: Signal<Out, Bits<32>>,
    /// The counters: the receivers' from word 16, the events' from word 32, and the verdicts' from word 48.
    memory: Ram<Bits<32>>,
    /// The slot of the scan in its five lower bits, and above them whether the round is the receivers'.
    scan: Register<Bits<6>>,
    /// The first two rounds after reset are over, which have cleared the memory.
    cleared: Register<Bit>,
    /// A bit for each event that has not been counted yet.
    pending: Register<Bits<16>>,
    /// A bit for each event of a receiver that has not been counted yet.
    receiver_pending: Register<Bits<16>>,
    /// The latest verdict has not been counted yet.
    verdict_pending: Register<Bit>,
    /// The current slot is that of a verdict which waits to be counted.
    verdict_slot: Register<Bit>,
    /// A counter was visited in the previous clock.
    writing: Register<Bit>,
    /// The number of the counter that was visited.
    number: Register<Bits<6>>,
    /// The value of the counter that was visited.
    value: Register<Bits<32>>,
    /// One if the event of the counter that was visited had come.
    adds: Register<Bits<1>>,
    /// The number of the counter that the scan visits.
    visited: Signal<Local, Bits<6>>,
    /// A one for the counter that the scan visits, by its number.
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
            self.adds.d.next =
                bits_of([self.pending.q.val().get_bit(self.scan.q.val().get_bits::<4>(0).index())]);
        } else {
            self.adds.d.next = bits_of([self.verdict_slot.q.val()
                | (self.scan.q.val().get_bit(5)
                    & self.receiver_pending.q.val().get_bit(self.scan.q.val().get_bits::<4>(0).index()))]);
        }
        self.memory.write.next = self.writing.q.val();
        self.memory.write_address.next = bit_cast::<32, 6>(self.number.q.val());
        self.memory.write_data.next = self.value.q.val() + bit_cast::<32, 1>(self.adds.q.val());
    }
}
