//! The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4).

use crate::prelude::*;

/// Entries in a ring: half for the FDUs that wait, and half for the frame that is arriving.
pub(super) const ENTRIES: usize = 2048;

/// The width of an address in a ring.
pub(super) const ADDRESS: usize = ENTRIES.ilog2() as usize;

/// The back-end buffer of one virtual channel (ECSS-E-50-04 7.2.3.9, 7.5.4): a ring of the FDUs that wait,
/// with the arriving frame behind them.
///
/// Every frame is written to every ring, and is forgotten in all but the one that keeps it. An FDU stops
/// waiting when its copy to the consumer begins. That is faster than frames arrive, so from then on it
/// needs no room and is never erased.
#[derive(LogicBlock, Described, Default)]
pub(super) struct ChannelBuffer {
    /// Appends an entry.
    pub write: Signal<In, Bit>,
    /// An octet, and above it whether two more end the FDU.
    pub write_entry: Signal<In, Bits<9>>,
    /// What was written is an FDU of this channel.
    pub commit: Signal<In, Bit>,
    /// The FDUs that waited before it are given up.
    pub erase: Signal<In, Bit>,
    /// What was written since the last frame is given up.
    pub forget: Signal<In, Bit>,
    /// The copy of the oldest FDU begins. It never does in the clock of `erase`.
    pub take: Signal<In, Bit>,
    /// Reads the entry at `cursor`.
    pub read: Signal<In, Bit>,
    /// `read` was high a clock ago.
    pub was_read: Signal<In, Bit>,
    /// The place that a copy has come to.
    pub cursor: Signal<In, Count>,
    /// That entry, a clock later.
    pub read_entry: Signal<Out, Bits<9>>,
    /// Where the oldest FDU starts. It holds for a clock after `take`.
    pub start: Signal<Out, Count>,
    /// The cursor has passed all that was accepted, which only an upset can bring about.
    pub overshot: Signal<Out, Bit>,
    /// An FDU waits.
    pub has_waiting: Signal<Out, Bit>,
    /// The arriving frame cannot be kept beside the FDUs that wait.
    pub is_crowded: Signal<Out, Bit>,
    /// FDUs have been erased since the last was taken: the aborted indication of 7.5.5.
    pub has_lost: Signal<Out, Bit>,
    /// The entries.
    ring: Ram<Bits<9>>,
    /// Where the next entry goes.
    written: Register<Count>,
    /// Where the arriving frame starts.
    base: Register<Count>,
    /// Where the newest FDU starts.
    newest: Register<Count>,
    /// The first entry that is still needed.
    oldest: Register<Count>,
    /// An FDU waits.
    waiting: Register<Bit>,
    /// 1024 entries or more are in use.
    half_full: Register<Bit>,
    /// FDUs have been erased since the last was taken.
    aborted: Register<Bit>,
}

impl ChannelBuffer {
    pub fn new() -> Self {
        let pointer = || Register::counter(ENTRIES - 1);
        Self {
            cursor: narrow(ADDRESS),
            start: narrow(ADDRESS),
            ring: Ram::block(9, ENTRIES),
            written: pointer(),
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
        // The last term ends the wait for an FDU that an upset has made up.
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
