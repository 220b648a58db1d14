//! The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4).

use crate::signal::{Count, narrow};
use crate::storage::{Ram, Register};
use rust_hdl::prelude::*;

/// Entries in a ring: half for the FDUs that wait, and half for the frame that is arriving.
pub(super) const ENTRIES: usize = 2048;

/// The width of an address in a ring.
pub(super) const ADDRESS: usize = ENTRIES.ilog2() as usize;

/// A ring of the FDUs that wait, with the arriving frame behind them. Every frame is written to
/// every ring, and is forgotten in all but the one that keeps it.
///
/// An FDU stops waiting when its copy to the consumer begins. That is faster than frames arrive,
/// so from then on it needs no room and is never erased.
#[derive(LogicBlock)]
pub(super) struct ChannelBuffer {
    pub write: Signal<In, Bit>,
    pub write_entry: Signal<In, Bits<9>>,
    /// What was written is an FDU of this channel.
    pub commit: Signal<In, Bit>,
    /// The FDUs that waited before it are given up.
    pub erase: Signal<In, Bit>,
    pub forget: Signal<In, Bit>,
    /// The copy of the oldest FDU begins. It never does in the clock of `erase`.
    pub take: Signal<In, Bit>,
    pub read: Signal<In, Bit>,
    /// `read` was high a clock ago.
    pub was_read: Signal<In, Bit>,
    pub cursor: Signal<In, Count>,
    pub read_entry: Signal<Out, Bits<9>>,
    /// Where the oldest FDU starts. It holds for a clock after `take`.
    pub start: Signal<Out, Count>,
    /// The cursor has passed all that was accepted, which only an upset can bring about.
    pub overshot: Signal<Out, Bit>,
    pub has_waiting: Signal<Out, Bit>,
    /// The arriving frame cannot be kept beside the FDUs that wait.
    pub is_crowded: Signal<Out, Bit>,
    /// FDUs have been erased since the last was taken: the aborted indication of 7.5.5.
    pub has_lost: Signal<Out, Bit>,
    ring: Ram<Bits<9>>,
    written: Register<Count>,
    /// Where the arriving frame starts, where the newest FDU does, and the first entry still needed.
    base: Register<Count>,
    newest: Register<Count>,
    oldest: Register<Count>,
    waiting: Register<Bit>,
    half_full: Register<Bit>,
    aborted: Register<Bit>,
}

impl Default for ChannelBuffer {
    fn default() -> Self {
        let pointer = || Register::counter(ENTRIES - 1);
        Self {
            write: Signal::default(),
            write_entry: Signal::default(),
            commit: Signal::default(),
            erase: Signal::default(),
            forget: Signal::default(),
            take: Signal::default(),
            read: Signal::default(),
            was_read: Signal::default(),
            cursor: narrow(ADDRESS),
            read_entry: Signal::default(),
            start: narrow(ADDRESS),
            overshot: Signal::default(),
            has_waiting: Signal::default(),
            is_crowded: Signal::default(),
            has_lost: Signal::default(),
            ring: Ram::block(9, ENTRIES),
            written: pointer(),
            base: pointer(),
            newest: pointer(),
            oldest: pointer(),
            waiting: Register::default(),
            half_full: Register::default(),
            aborted: Register::default(),
        }
    }
}

impl Logic for ChannelBuffer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("channel_buffer: Holds the FDUs of one virtual channel until the consumer is ready.");
        self.ring.write.next = self.write.val();
        self.ring.write_address.next = self.written.q.val();
        self.ring.write_data.next = self.write_entry.val();
        if self.commit.val() {
            self.base.d.next = self.written.q.val();
            self.newest.d.next = self.base.q.val();
        } else if self.forget.val() {
            self.written.d.next = self.base.q.val();
        } else if self.write.val() {
            self.written.d.next = self.written.q.val() + 1;
        }

        self.ring.read.next = self.read.val();
        self.ring.read_address.next = self.cursor.val();
        self.read_entry.next = self.ring.read_data.val();
        self.overshot.next = self.read.val() & (self.cursor.val() == self.base.q.val());
        // A copy frees each entry as it goes, unless an erasure has freed more.
        if self.erase.val() | !self.waiting.q.val() {
            self.oldest.d.next = self.base.q.val();
        } else if self.was_read.val() & !self.aborted.q.val() {
            self.oldest.d.next = self.cursor.val();
        }
        self.waiting.d.next = self.commit.val()
            | (self.waiting.q.val()
                & !self.erase.val()
                & !(self.take.val() & (self.oldest.q.val() == self.newest.q.val()))
                & !self.overshot.val());
        self.aborted.d.next = self.erase.val() | (self.aborted.q.val() & !self.take.val());
        self.half_full.d.next = (self.written.q.val() - self.oldest.q.val()).get_bit(10);

        self.start.next = self.oldest.q.val();
        self.has_waiting.next = self.waiting.q.val();
        self.is_crowded.next = self.waiting.q.val() & self.half_full.q.val();
        self.has_lost.next = self.aborted.q.val();
    }
}
