//! The output stage of a CLTU receiver, which turns decoded bits into packets of octets.

use super::octet_queue::OctetQueue;
use crate::coding::randomizer::tc::BitRandomizer;
use crate::parts::stream::Source;
use crate::prelude::*;

/// The form in which a receiver outputs the data of each CLTU.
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
/// With octet output, each octet is held until the next bit arrives or the CLTU ends, because only then is its
/// `tlast` known. If the FIFO is almost full when the next bit arrives, the held octet ends the packet and the rest
/// of the CLTU is dropped.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Delivery {
    /// High for one cycle for each decoded bit.
    pub valid: Signal<In, Bit>,
    /// The decoded bit; valid while `valid` is high.
    pub data: Signal<In, Bit>,
    /// High while the receiver is inside a CLTU. The signal is low for at least one cycle between two CLTUs.
    pub open: Signal<In, Bit>,
    /// High while bits are still to come from codewords that have already been accepted.
    pub busy: Signal<In, Bit>,
    /// One packet for each CLTU.
    pub m_axis: Source,
    /// High for one cycle when a CLTU is truncated because the FIFO is almost full.
    pub overrun: Signal<Out, Bit>,
    /// High with `overrun` if the truncated CLTU is still being received, so that the receiver must end it.
    pub abort: Signal<Out, Bit>,
    /// The FIFO's almost-full flag. A source that sends no bit while this flag is high never causes an overrun.
    pub crowded: Signal<Out, Bit>,
    queue: Optional<OctetQueue>,
    sequence: Optional<BitRandomizer>,
    /// The last eight derandomized bits, with the newest in bit 0.
    octet: Register<Bits<8>>,
    /// The number of bits received in this CLTU, modulo 8.
    bits: Register<Bits<3>>,
    /// High while `octet` holds a whole octet that is waiting to be written to the FIFO.
    complete: Register<Bit>,
    /// High once the first octet of this CLTU has left the `octet` register.
    started: Register<Bit>,
    /// High while the rest of this CLTU is being dropped after an overrun.
    dropping: Register<Bit>,
    /// High once the CLTU has ended, although some of its bits may still be on their way from the decoder.
    closing: Register<Bit>,
    /// High once the CLTU has ended and all its bits have arrived.
    flush: Register<Bit>,
    /// High for one cycle after an octet was due to be written while the FIFO was almost full.
    overflow: Register<Bit>,
    /// The decoded bit, after the derandomizer if there is one.
    derandomized: Signal<Local, Bit>,
    /// High when the first bit of a new octet arrives, which shows that the waiting octet is not the CLTU's last.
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

        self.derandomized.next = self.data.val();
        if self.sequence.is_built() {
            self.sequence.restart.next = self.flush.q.val();
            self.sequence.step.next = self.valid.val();
            self.derandomized.next = self.derandomized.val() ^ self.sequence.mask.val();
        }

        if self.queue.is_built() {
            self.next_octet.next = self.valid.val() & self.complete.q.val();
            self.overflow.d.next = self.next_octet.val() & self.queue.crowded.val();
            if self.valid.val() {
                self.octet.d.next = self.octet.q.val().shifted_in(self.derandomized.val());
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

            // When the FIFO is almost full, an octet is written only to end a packet, and only if an earlier octet
            // found room.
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
            self.m_axis.tdata.next = bit_cast::<64, 1>(bits_of([self.derandomized.val()]));
            self.m_axis.tlast.next = self.flush.q.val();
            self.crowded.next = false;
            self.overrun.next = false;
            self.abort.next = false;
        }
    }
}
