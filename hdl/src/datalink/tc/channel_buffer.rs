//! The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4).

use crate::prelude::*;

/// The number of entries in a ring buffer: half for the waiting FDUs, and half for the frame that is arriving.
pub(super) const ENTRIES: usize = 2048;

/// The width of a ring buffer address, in bits.
pub(super) const ADDRESS: usize = ENTRIES.ilog2() as usize;

/// The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4). It is a ring buffer that holds the
/// accepted frame data units (FDUs) that wait for the consumer, followed by the frame that is arriving.
///
/// Every frame is written to the ring buffers of all channels, and is then discarded from all but the one that
/// commits it. An FDU stops waiting when its copy to the consumer begins. The copy is faster than frames arrive, so
/// from then on the FDU takes up no room and is never erased.
#[derive(LogicBlock, Described, Default)]
pub(super) struct ChannelBuffer {
    /// High to append `write_entry` to the arriving frame.
    pub write: Signal<In, Bit>,
    /// The entry to append: an octet in bits 7:0, and in bit 8 a flag that exactly two more octets of the FDU follow.
    pub write_entry: Signal<In, Bits<9>>,
    /// High for one cycle to keep the frame that was just written, as an FDU of this channel.
    pub commit: Signal<In, Bit>,
    /// High for one cycle to erase the FDUs that were waiting before the frame that was just written.
    pub erase: Signal<In, Bit>,
    /// High to discard everything written since the previous frame, unless `commit` is high too.
    pub forget: Signal<In, Bit>,
    /// High for one cycle when the copy of the oldest FDU begins. Never high in the same cycle as `erase`.
    pub take: Signal<In, Bit>,
    /// High to read the entry at `cursor`.
    pub read: Signal<In, Bit>,
    /// High if `read` was high in the previous cycle.
    pub was_read: Signal<In, Bit>,
    /// The read address of the copy that is in progress.
    pub cursor: Signal<In, Count>,
    /// The entry at `cursor`, valid one cycle after `read`.
    pub read_entry: Signal<Out, Bits<9>>,
    /// The address of the oldest FDU's first entry. It is still valid in the cycle after `take`.
    pub start: Signal<Out, Count>,
    /// High if a read has gone past the end of the accepted FDUs. Only an upset can cause that.
    pub overshot: Signal<Out, Bit>,
    /// High while at least one FDU waits for the consumer.
    pub has_waiting: Signal<Out, Bit>,
    /// High if there is no room to keep the arriving frame as well as the waiting FDUs.
    pub is_crowded: Signal<Out, Bit>,
    /// High if FDUs have been erased since the last `take`. This is the aborted indication of 7.5.5.
    pub has_lost: Signal<Out, Bit>,
    /// The memory of the ring buffer.
    ring: Ram<Bits<9>>,
    /// The address at which the next entry is written.
    write_pointer: Register<Count>,
    /// The start address of the arriving frame.
    base: Register<Count>,
    /// The start address of the newest FDU.
    newest: Register<Count>,
    /// The address of the oldest entry that is still needed.
    oldest: Register<Count>,
    /// High while at least one FDU waits for the consumer.
    waiting: Register<Bit>,
    /// High if 1024 entries or more are in use.
    half_full: Register<Bit>,
    /// High if FDUs have been erased since the last `take`.
    aborted: Register<Bit>,
}

impl ChannelBuffer {
    pub fn new() -> Self {
        let pointer = || Register::counter(ENTRIES - 1);
        Self {
            cursor: narrow(ADDRESS),
            start: narrow(ADDRESS),
            ring: Ram::block(9, ENTRIES),
            write_pointer: pointer(),
            base: pointer(),
            newest: pointer(),
            oldest: pointer(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for ChannelBuffer {
    fn update(&mut self) {
        self.ring.write.next = self.write.val();
        self.ring.write_address.next = self.write_pointer.q.val();
        self.ring.write_data.next = self.write_entry.val();
        if self.commit.val() {
            self.base.d.next = self.write_pointer.q.val();
            self.newest.d.next = self.base.q.val();
        } else if self.forget.val() {
            self.write_pointer.d.next = self.base.q.val();
        } else if self.write.val() {
            self.write_pointer.d.next = self.write_pointer.q.val() + 1;
        }

        self.ring.read.next = self.read.val();
        self.ring.read_address.next = self.cursor.val();
        self.read_entry.next = self.ring.read_data.val();
        self.overshot.next = self.read.val() & (self.cursor.val() == self.base.q.val());
        // A copy frees each entry after reading it, unless an erasure has already freed the entries beyond it.
        if self.erase.val() | !self.waiting.q.val() {
            self.oldest.d.next = self.base.q.val();
        } else if self.was_read.val() & !self.aborted.q.val() {
            self.oldest.d.next = self.cursor.val();
        }
        // An upset can make it seem that an FDU waits when none does. The `overshot` term clears the flag then.
        self.waiting.d.next = self.commit.val()
            | (self.waiting.q.val()
                & !self.erase.val()
                & !(self.take.val() & (self.oldest.q.val() == self.newest.q.val()))
                & !self.overshot.val());
        self.aborted.d.next = self.erase.val() | (self.aborted.q.val() & !self.take.val());
        self.half_full.d.next = (self.write_pointer.q.val() - self.oldest.q.val()).get_bit(10);

        self.start.next = self.oldest.q.val();
        self.has_waiting.next = self.waiting.q.val();
        self.is_crowded.next = self.waiting.q.val() & self.half_full.q.val();
        self.has_lost.next = self.aborted.q.val();
    }
}
