//! The buffers of FARM-1 (ECSS-E-50-04 7.2.3.9, 7.5).

use crate::signal::Count;
use crate::storage::{Ram, Register};
use crate::stream::Source;
use rust_hdl::prelude::*;

/// A ring holds the frame that is arriving and the FDUs that wait. One FDU at a time is copied from
/// it to a second memory, which belongs to the consumer. An overwrite erases only from the ring,
/// so a packet that has begun on `m_axis` is always finished.
///
/// While the consumer has never stalled, FDUs may queue, since a long one takes longer to read
/// than a short one takes to arrive. Once it has, one waiting FDU makes the buffer unavailable.
/// That keeps the waiting octets to half the ring, and leaves the rest to the arriving frame.
#[derive(LogicBlock)]
pub(super) struct FrameBuffer {
    /// Three octets of header, the first with the virtual channel, and then an FDU.
    pub write: Signal<In, Bit>,
    pub octet: Signal<In, Bits<8>>,
    /// Two more octets follow this one.
    pub nearly_last: Signal<In, Bit>,
    /// What was written is an FDU to deliver.
    pub commit: Signal<In, Bit>,
    /// With `commit`: it may erase those that wait, if it needs the room.
    pub expedited: Signal<In, Bit>,
    pub forget: Signal<In, Bit>,
    pub available: Signal<Out, Bit>,
    pub m_axis: Source,
    pub vcid: Signal<Out, Bits<6>>,
    pub map: Signal<Out, Bits<6>>,
    /// With `commit`: it does erase them.
    pub erases: Signal<Out, Bit>,
    /// High for a clock when FDUs have been erased.
    pub overwritten: Signal<Out, Bit>,
    ring: Ram<Bits<9>>,
    written: Register<Count>,
    /// Where the arriving frame starts, and where the newest FDU does.
    base: Register<Count>,
    newest: Register<Count>,
    next: Register<Count>,
    at_newest: Register<Bit>,
    crowded: Register<Bit>,
    waiting: Register<Bit>,
    behind: Register<Bit>,
    erasing: Register<Bit>,
    erased: Register<Bit>,
    /// A bit for each of the clocks from an address in the ring to its octet.
    copying: Register<Bits<3>>,
    entry: Register<Bits<9>>,
    /// A one for each of the first entries that has been copied.
    copied: Register<Bits<4>>,
    channel: Register<Bits<6>>,
    access_point: Register<Bits<6>>,
    page: Ram<Bits<9>>,
    filled: Register<Count>,
    given: Register<Count>,
    offering: Register<Bit>,
    /// Nothing was being copied or given a clock ago, and the pointers have stood still since.
    free: Register<Bit>,
    is_empty: Signal<Local, Bit>,
    begin_copy: Signal<Local, Bit>,
}

impl Default for FrameBuffer {
    fn default() -> Self {
        Self {
            write: Signal::default(),
            octet: Signal::default(),
            nearly_last: Signal::default(),
            commit: Signal::default(),
            expedited: Signal::default(),
            forget: Signal::default(),
            available: Signal::default(),
            m_axis: Source::new(8),
            vcid: Signal::default(),
            map: Signal::default(),
            erases: Signal::default(),
            overwritten: Signal::default(),
            ring: Ram::block(9, 2048),
            written: Register::counter(2047),
            base: Register::counter(2047),
            newest: Register::counter(2047),
            next: Register::counter(2047),
            at_newest: Register::default(),
            crowded: Register::default(),
            waiting: Register::default(),
            behind: Register::default(),
            erasing: Register::default(),
            erased: Register::default(),
            copying: Register::default(),
            entry: Register::data(9),
            copied: Register::default(),
            channel: Register::default(),
            access_point: Register::default(),
            page: Ram::block(9, 1024),
            filled: Register::counter(1023),
            given: Register::counter(1023),
            offering: Register::default(),
            free: Register::default(),
            is_empty: Signal::default(),
            begin_copy: Signal::default(),
        }
    }
}

impl Logic for FrameBuffer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("frame_buffer: Holds each frame until it has passed, and each FDU until it is read.");
        self.ring.write.next = self.write.val();
        self.ring.write_address.next = self.written.q.val();
        self.ring.write_data.next = bit_cast::<9, 8>(self.octet.val()).replace_bit(8, self.nearly_last.val());
        if self.commit.val() {
            self.base.d.next = self.written.q.val();
            self.newest.d.next = self.base.q.val();
        } else if self.forget.val() {
            self.written.d.next = self.base.q.val();
        } else if self.write.val() {
            self.written.d.next = self.written.q.val() + 1;
        }
        self.crowded.d.next = (self.written.q.val() - self.next.q.val()).get_bit(10);
        self.at_newest.d.next = self.next.q.val() == self.newest.q.val();
        self.available.next = !(self.waiting.q.val() & self.behind.q.val());

        // The next FDU is copied when the consumer has had all of the last.
        self.is_empty.next = self.filled.q.val() == self.given.q.val();
        self.begin_copy.next =
            self.free.q.val() & self.waiting.q.val() & !self.erasing.q.val() & !self.commit.val();
        self.free.d.next = self.is_empty.val()
            & !self.offering.q.val()
            & !self.copying.q.val().any()
            & !self.begin_copy.val()
            & !self.commit.val()
            & !self.erasing.q.val();
        self.behind.d.next = (self.offering.q.val() & !self.m_axis.tready.val())
            | (self.behind.q.val() & (self.waiting.q.val() | !self.free.q.val()));
        // Nothing waits in an empty ring, whatever an upset has done to `newest`.
        self.waiting.d.next = self.commit.val()
            | (self.waiting.q.val()
                & !(self.begin_copy.val() & self.at_newest.q.val())
                & (self.next.q.val() != self.base.q.val()));
        self.erases.next =
            self.commit.val() & self.expedited.val() & !self.available.val() & self.crowded.q.val();
        self.erasing.d.next = self.erases.val() | (self.erasing.q.val() & self.copying.q.val().get_bit(0));
        self.erased.d.next = false;
        if self.copying.q.val().get_bit(0) {
            self.next.d.next = self.next.q.val() + 1;
        } else if self.erasing.q.val() {
            self.next.d.next = self.newest.q.val();
            self.erased.d.next = self.next.q.val() != self.newest.q.val();
        } else if !self.waiting.q.val() {
            // The two are equal already, unless an upset has parted them.
            self.next.d.next = self.base.q.val();
        }

        // The copy also stops at the end of what was accepted, which only an upset can reach.
        self.ring.read.next = self.copying.q.val().get_bit(0);
        self.ring.read_address.next = self.next.q.val();
        self.entry.d.next = self.ring.read_data.val();
        self.copying.d.next = (self.copying.q.val() << 1).replace_bit(
            0,
            self.begin_copy.val()
                | (self.copying.q.val().get_bit(0)
                    & !(self.copying.q.val().get_bit(2) & self.entry.q.val().get_bit(8))
                    & (self.next.q.val() != self.base.q.val())),
        );
        if self.copying.q.val().get_bit(2) {
            self.copied.d.next = (self.copied.q.val() << 1) | 1;
            if !self.copied.q.val().get_bit(0) {
                self.channel.d.next = self.entry.q.val().get_bits::<6>(2);
            }
            if !self.copied.q.val().get_bit(3) {
                self.access_point.d.next = self.entry.q.val().get_bits::<6>(0);
            }
        } else {
            self.copied.d.next = 0.into();
        }
        self.page.write.next = self.copying.q.val().get_bit(2) & self.copied.q.val().get_bit(2);
        self.page.write_address.next = self.filled.q.val();
        self.page.write_data.next = self.entry.q.val().replace_bit(8, !self.copying.q.val().get_bit(1));
        if self.page.write.val() {
            self.filled.d.next = self.filled.q.val() + 1;
        }

        self.page.read.next = !self.is_empty.val() & (!self.offering.q.val() | self.m_axis.tready.val());
        self.page.read_address.next = self.given.q.val();
        if self.page.read.val() {
            self.given.d.next = self.given.q.val() + 1;
        }
        self.offering.d.next = !self.is_empty.val() | (self.offering.q.val() & !self.m_axis.tready.val());
        self.m_axis.tdata.next = bit_cast::<64, 9>(self.page.read_data.val());
        self.m_axis.tlast.next = self.page.read_data.val().get_bit(8);
        self.m_axis.tvalid.next = self.offering.q.val();
        self.vcid.next = self.channel.q.val();
        self.map.next = self.access_point.q.val();
        self.overwritten.next = self.erased.q.val();
    }
}
