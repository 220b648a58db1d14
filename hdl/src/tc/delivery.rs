//! The back half of a receiver: decoded bits to packets of octets.

use super::octet_queue::OctetQueue;
use super::randomizer::BitRandomizer;
use crate::signal::optional;
use crate::storage::Register;
use crate::stream::Source;
use rust_hdl::prelude::*;

/// Derandomizes a CLTU's bits and delivers them as one packet.
///
/// An octet waits until the bit after it or the end of the CLTU says whether it is the last. If
/// the queue is crowded by then, the octet becomes the last and the rest of the CLTU is dropped.
#[derive(LogicBlock)]
pub(super) struct Delivery {
    pub valid: Signal<In, Bit>,
    pub data: Signal<In, Bit>,
    /// Whether the receiver is inside a CLTU. It is low for at least a clock between two.
    pub open: Signal<In, Bit>,
    /// Whether bits are still to come from codewords already accepted.
    pub busy: Signal<In, Bit>,
    pub m_axis: Source,
    /// High for a clock when a CLTU is cut short.
    pub overrun: Signal<Out, Bit>,
    /// The CLTU that was cut short is the one that is still open.
    pub abort: Signal<Out, Bit>,
    /// A source that can wait avoids every overrun by giving no bit while this is high.
    pub crowded: Signal<Out, Bit>,
    queue: OctetQueue,
    sequence: Vec<BitRandomizer>,
    octet: Register<Bits<8>>,
    bits: Register<Bits<3>>,
    complete: Register<Bit>,
    started: Register<Bit>,
    dropping: Register<Bit>,
    closing: Register<Bit>,
    flush: Register<Bit>,
    overflow: Register<Bit>,
    plain: Signal<Local, Bit>,
    next_octet: Signal<Local, Bit>,
}

impl Delivery {
    pub fn new(derandomize: bool) -> Self {
        Self {
            valid: Signal::default(),
            data: Signal::default(),
            open: Signal::default(),
            busy: Signal::default(),
            m_axis: Source::new(8),
            overrun: Signal::default(),
            abort: Signal::default(),
            crowded: Signal::default(),
            queue: OctetQueue::default(),
            sequence: optional(derandomize, BitRandomizer::default),
            octet: Register::default(),
            bits: Register::default(),
            complete: Register::default(),
            started: Register::default(),
            dropping: Register::default(),
            closing: Register::default(),
            flush: Register::default(),
            overflow: Register::default(),
            plain: Signal::default(),
            next_octet: Signal::default(),
        }
    }
}

impl Logic for Delivery {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("delivery: Derandomizes decoded bits and packs each CLTU into a packet.");
        self.closing.d.next = !self.open.val() | (self.closing.q.val() & self.busy.val());
        self.flush.d.next = self.closing.q.val() & !self.busy.val();

        self.plain.next = self.data.val();
        for i in 0..self.sequence.len() {
            self.sequence[i].restart.next = self.flush.q.val();
            self.sequence[i].step.next = self.valid.val();
            self.plain.next = self.plain.val() ^ self.sequence[i].mask.val();
        }

        self.next_octet.next = self.valid.val() & self.complete.q.val();
        self.overflow.d.next = self.next_octet.val() & self.queue.crowded.val();
        if self.valid.val() {
            self.octet.d.next = (self.octet.q.val() << 1).replace_bit(0, self.plain.val());
        }
        if self.flush.q.val() {
            self.bits.d.next = 0.into();
            self.complete.d.next = false;
            self.started.d.next = false;
            self.dropping.d.next = false;
        } else {
            if self.valid.val() {
                self.bits.d.next = self.bits.q.val() + 1;
                self.complete.d.next = self.bits.q.val().all() & !self.dropping.q.val();
            }
            self.started.d.next = self.started.q.val() | self.next_octet.val();
            self.dropping.d.next = self.dropping.q.val() | self.overflow.q.val();
        }

        // Only a last octet is pushed into a crowded queue, and only after one that found room.
        self.queue.push.next = (self.next_octet.val() & (self.started.q.val() | !self.queue.crowded.val()))
            | (self.flush.q.val() & self.complete.q.val());
        self.queue.octet.next = self.octet.q.val();
        self.queue.last.next = self.flush.q.val() | self.queue.crowded.val();
        self.queue.idle.next = self.flush.q.val();
        Source::link(&mut self.m_axis, &mut self.queue.m_axis);
        self.crowded.next = self.queue.crowded.val();
        self.overrun.next = self.overflow.q.val();
        self.abort.next = self.overflow.q.val() & !self.closing.q.val();
    }
}
