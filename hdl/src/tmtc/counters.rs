//! The counters of events, in one small memory.

use super::map::FIRST_VERDICT_COUNTER;
use crate::prelude::*;

/// Thirty-two counters of 32 bits in a memory. A scan visits one in each clock, and adds one if its event has
/// come since the last visit. With reads from the bus in between, a round takes at most 48 clocks.
///
/// Each round writes every counter again, so a triplicated memory heals.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Counters {
    /// A bit for each of the first sixteen counters: its event has come.
    pub events: Signal<In, Bits<16>>,
    /// The decoder has decided on a frame. The other sixteen count its verdicts.
    pub frame_done: Signal<In, Bit>,
    /// From the next clock on: that verdict.
    pub last_verdict: Signal<In, Bits<4>>,
    /// The bus reads a counter, and the scan waits.
    pub read: Signal<In, Bit>,
    /// That counter's number.
    pub read_number: Signal<In, Bits<5>>,
    /// Its value.
    pub read_value: Signal<Out, Bits<32>>,
    /// The counters.
    memory: Ram<Bits<32>>,
    /// The counter that the scan visits.
    visited: Register<Bits<5>>,
    /// The first round after reset is over, which has cleared the memory.
    cleared: Register<Bit>,
    /// The events that have not been counted yet.
    pending: Register<Bits<16>>,
    /// The last verdict has not.
    verdict_pending: Register<Bit>,
    /// A counter was visited a clock ago.
    writing: Register<Bit>,
    /// Its number.
    number: Register<Bits<5>>,
    /// Its value.
    value: Register<Bits<32>>,
    /// Its event had come.
    adds: Register<Bits<1>>,
    /// A one for the visited counter, if it is among the first sixteen.
    served: Signal<Local, Bits<32>>,
    /// The visited counter is the last verdict's.
    serves_verdict: Signal<Local, Bit>,
    /// The counter of verdict 0.
    first_verdict_counter: Parameter<Bits<5>>,
}

impl Counters {
    pub fn new() -> Self {
        Self {
            memory: Ram::distributed(32, 32),
            served: narrow(16),
            first_verdict_counter: Parameter::number(FIRST_VERDICT_COUNTER),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Counters {
    fn update(&mut self) {
        self.memory.read.next = self.cleared.q.val();
        self.memory.read_address.next = bit_cast::<32, 5>(self.visited.q.val());
        self.served.next = 0.into();
        self.serves_verdict.next = false;
        if self.read.val() {
            self.memory.read_address.next = bit_cast::<32, 5>(self.read_number.val());
        } else {
            self.visited.d.next = self.visited.q.val() + 1;
            self.served.next = bits::<32>(1) << self.visited.q.val();
            self.serves_verdict.next = self.visited.q.val()
                == (self.first_verdict_counter.val() | bit_cast::<5, 4>(self.last_verdict.val()));
        }
        self.read_value.next = 0.into();
        if self.cleared.q.val() {
            self.read_value.next = self.memory.read_data.val();
        }
        self.cleared.d.next = self.cleared.q.val() | (self.visited.q.val().all() & !self.read.val());
        self.pending.d.next =
            self.events.val() | (self.pending.q.val() & !self.served.val().get_bits::<16>(0));
        self.verdict_pending.d.next =
            self.frame_done.val() | (self.verdict_pending.q.val() & !self.serves_verdict.val());

        self.writing.d.next = !self.read.val();
        self.number.d.next = self.visited.q.val();
        self.value.d.next = self.read_value.val();
        self.adds.d.next = bits_of([bit_cast::<32, 16>(self.pending.q.val())
            .get_bit(self.visited.q.val().index())
            | (self.verdict_pending.q.val() & self.serves_verdict.val())]);
        self.memory.write.next = self.writing.q.val();
        self.memory.write_address.next = bit_cast::<32, 5>(self.number.q.val());
        self.memory.write_data.next = self.value.q.val() + bit_cast::<32, 1>(self.adds.q.val());
    }
}
