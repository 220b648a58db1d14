//! The back half of a receiver: decoded bits to packets of octets.

use super::octet_queue::OctetQueue;
use crate::coding::randomizer::tc::BitRandomizer;
use crate::parts::stream::Source;
use crate::prelude::*;

/// The form in which a receiver gives the data of each CLTU.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Output {
    /// Packets of octets, which the consumer may stall.
    Octets,
    /// Each bit as soon as it is decoded, for a consumer that is always ready. `tlast` is high between CLTUs.
    Bits,
}

impl Output {
    /// The width of `tdata`.
    pub(super) fn width(self) -> usize {
        if self == Self::Octets { 8 } else { 1 }
    }
}

/// Derandomizes a CLTU's bits and delivers them as one packet (CCSDS 231.0-B-3 6.3.2).
///
/// Where the packet is made of octets, an octet waits until the bit after it or the end of the CLTU says whether it
/// is the last. If the queue is crowded by then, the octet becomes the last and the rest of the CLTU is dropped.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Delivery {
    /// A decoded bit arrives.
    pub valid: Signal<In, Bit>,
    /// That bit.
    pub data: Signal<In, Bit>,
    /// Whether the receiver is inside a CLTU. It is low for at least a clock between two.
    pub open: Signal<In, Bit>,
    /// Whether bits are still to come from codewords already accepted.
    pub busy: Signal<In, Bit>,
    /// A packet for each CLTU.
    pub m_axis: Source,
    /// High for a clock when a CLTU is cut short.
    pub overrun: Signal<Out, Bit>,
    /// The CLTU that was cut short is the one that is still open.
    pub abort: Signal<Out, Bit>,
    /// A source that can wait avoids every overrun by giving no bit while this is high.
    pub crowded: Signal<Out, Bit>,
    queue: Optional<OctetQueue>,
    sequence: Optional<BitRandomizer>,
    /// The last eight bits.
    octet: Register<Bits<8>>,
    /// Counts them.
    bits: Register<Bits<3>>,
    /// They are a whole octet, which waits.
    complete: Register<Bit>,
    /// An octet of this CLTU has been passed on.
    started: Register<Bit>,
    /// The rest of this CLTU is lost.
    dropping: Register<Bit>,
    /// The CLTU has ended, though bits of it may still come.
    closing: Register<Bit>,
    /// They have all come.
    flush: Register<Bit>,
    /// An octet has found the queue crowded.
    overflow: Register<Bit>,
    /// The bit, derandomized.
    plain: Signal<Local, Bit>,
    /// A bit shows that the waiting octet is not the last.
    next_octet: Signal<Local, Bit>,
}

impl Delivery {
    pub fn new(derandomize: bool, output: Output) -> Self {
        Self {
            m_axis: Source::new(output.width()),
            queue: Optional::when(output == Output::Octets, OctetQueue::new),
            sequence: Optional::when(derandomize, BitRandomizer::new),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Delivery {
    fn update(&mut self) {
        self.closing.d.next = !self.open.val() | (self.closing.q.val() & self.busy.val());
        self.flush.d.next = self.closing.q.val() & !self.busy.val();

        self.plain.next = self.data.val();
        if self.sequence.is_built() {
            self.sequence.restart.next = self.flush.q.val();
            self.sequence.step.next = self.valid.val();
            self.plain.next = self.plain.val() ^ self.sequence.mask.val();
        }

        if self.queue.is_built() {
            self.next_octet.next = self.valid.val() & self.complete.q.val();
            self.overflow.d.next = self.next_octet.val() & self.queue.crowded.val();
            if self.valid.val() {
                self.octet.d.next = self.octet.q.val().shifted_in(self.plain.val());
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
            self.queue.push.next = (self.next_octet.val()
                & (self.started.q.val() | !self.queue.crowded.val()))
                | (self.flush.q.val() & self.complete.q.val());
            self.queue.octet.next = self.octet.q.val();
            self.queue.last.next = self.flush.q.val() | self.queue.crowded.val();
            self.queue.idle.next = self.flush.q.val();
            Source::link(&mut self.m_axis, &mut self.queue.m_axis);
            self.crowded.next = self.queue.crowded.val();
            self.overrun.next = self.overflow.q.val();
            self.abort.next = self.overflow.q.val() & !self.closing.q.val();
        } else {
            self.m_axis.tvalid.next = self.valid.val();
            self.m_axis.tdata.next = bit_cast::<64, 1>(bits_of([self.plain.val()]));
            self.m_axis.tlast.next = self.flush.q.val();
            self.crowded.next = false;
            self.overrun.next = false;
            self.abort.next = false;
        }
    }
}
