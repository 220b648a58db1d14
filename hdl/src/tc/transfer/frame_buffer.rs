//! The buffers of all the virtual channels, and the output that they share (ECSS-E-50-04 7.5).

use super::channel_buffer::{ADDRESS, ChannelBuffer, ENTRIES};
use crate::signal::{Count, constant, narrow};
use crate::storage::{Ram, Register};
use crate::stream::Source;
use rust_hdl::prelude::*;
use spacelink_model::config::TcConfig;

/// A bit for each virtual channel, in the order of `vcid`.
pub(super) type Channels = Bits<64>;

/// Each channel has a ring of its own. Those in which an FDU waits take turns to copy one to a
/// page that belongs to the consumer, so a packet that has begun on `m_axis` is always finished.
///
/// While the consumer has not stalled, FDUs may queue, since a long one takes longer to read than
/// a short one takes to arrive. Once it has, one waiting FDU makes its channel's buffer unavailable.
#[derive(LogicBlock)]
pub(super) struct FrameBuffer {
    /// Three octets of header, and then an FDU.
    pub write: Signal<In, Bit>,
    pub octet: Signal<In, Bits<8>>,
    /// Two more octets follow this one.
    pub nearly_last: Signal<In, Bit>,
    /// A frame is being decided on, so no FDU may stop waiting.
    pub deciding: Signal<In, Bit>,
    /// The channel that keeps what was written, and the one that erases what waited before it.
    pub commit: Signal<In, Channels>,
    pub erase: Signal<In, Channels>,
    pub forget: Signal<In, Bit>,
    /// The channels that can take a type-AD frame, and those on which a type-BD frame must erase.
    pub available: Signal<Out, Channels>,
    pub crowded: Signal<Out, Channels>,
    pub m_axis: Source,
    pub vcid: Signal<Out, Bits<6>>,
    pub map: Signal<Out, Bits<6>>,
    pub aborted: Signal<Out, Bit>,
    ring: Vec<ChannelBuffer>,
    /// The consumer has stalled since the buffers were last empty.
    behind: Register<Bit>,
    /// The channel whose FDU is in the page, and whether it lost one before that.
    turn: Register<Channels>,
    after_loss: Register<Bit>,
    starting: Register<Bit>,
    cursor: Register<Count>,
    /// A bit for each of the clocks from an address in the ring to its octet.
    copying: Register<Bits<3>>,
    entry: Register<Bits<9>>,
    /// A one for each of the first entries that has been copied.
    copied: Register<Bits<4>>,
    access_point: Register<Bits<6>>,
    page: Ram<Bits<9>>,
    filled: Register<Count>,
    given: Register<Count>,
    offering: Register<Bit>,
    /// Nothing was being copied or given a clock ago, and the pointers have stood still since.
    free: Register<Bit>,
    waiting: Signal<Local, Channels>,
    current: Signal<Local, Channels>,
    later: Signal<Local, Channels>,
    candidates: Signal<Local, Channels>,
    next_turn: Signal<Local, Channels>,
    has_lost: Signal<Local, Bit>,
    overshot: Signal<Local, Bit>,
    start: Signal<Local, Count>,
    is_empty: Signal<Local, Bit>,
    begin_copy: Signal<Local, Bit>,
    vcids: Vec<Constant<Bits<6>>>,
    segmented: Vec<Constant<Bit>>,
    several: Constant<Bit>,
}

impl FrameBuffer {
    pub fn new(config: &TcConfig) -> Self {
        let vcids = config.vcid();
        let count = vcids.len();
        Self {
            write: Signal::default(),
            octet: Signal::default(),
            nearly_last: Signal::default(),
            deciding: Signal::default(),
            commit: narrow(count),
            erase: narrow(count),
            forget: Signal::default(),
            available: narrow(count),
            crowded: narrow(count),
            m_axis: Source::new(8),
            vcid: Signal::default(),
            map: Signal::default(),
            aborted: Signal::default(),
            ring: vcids.iter().map(|_| ChannelBuffer::default()).collect(),
            behind: Register::default(),
            turn: Register::cleared(count),
            after_loss: Register::default(),
            starting: Register::default(),
            cursor: Register::counter(ENTRIES - 1),
            copying: Register::default(),
            entry: Register::data(9),
            copied: Register::default(),
            access_point: Register::default(),
            page: Ram::block(9, 1024),
            filled: Register::counter(1023),
            given: Register::counter(1023),
            offering: Register::default(),
            free: Register::default(),
            waiting: narrow(count),
            current: narrow(count),
            later: narrow(count),
            candidates: narrow(count),
            next_turn: narrow(count),
            has_lost: Signal::default(),
            overshot: Signal::default(),
            start: narrow(ADDRESS),
            is_empty: Signal::default(),
            begin_copy: Signal::default(),
            vcids: vcids.iter().map(|&vcid| constant(vcid.into())).collect(),
            segmented: vcids.iter().map(|&vcid| Constant::new(config.of_channel(vcid).segments())).collect(),
            several: Constant::new(count > 1),
        }
    }
}

impl Logic for FrameBuffer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("frame_buffer: Holds each frame until it has passed, and each FDU until it is read.");
        self.waiting.next = 0.into();
        self.crowded.next = 0.into();
        for i in 0..self.ring.len() {
            self.waiting.next = self.waiting.val().replace_bit(i, self.ring[i].has_waiting.val());
            self.crowded.next = self.crowded.val().replace_bit(i, self.ring[i].is_crowded.val());
        }
        self.available.next = !self.crowded.val();
        if self.behind.q.val() {
            self.available.next = !self.waiting.val();
        }

        // The turn goes to the first waiting channel after the last that had it.
        self.later.next = self.waiting.val() & !(self.turn.q.val() | (self.turn.q.val() - 1));
        self.candidates.next = self.waiting.val();
        if self.later.val().any() {
            self.candidates.next = self.later.val();
        }
        self.current.next = 1.into();
        self.next_turn.next = 1.into();
        if self.several.val() {
            self.current.next = self.turn.q.val();
            self.next_turn.next = self.candidates.val() & !(self.candidates.val() - 1);
        }

        // The next FDU is copied when the consumer has had all of the last.
        self.is_empty.next = self.filled.q.val() == self.given.q.val();
        self.begin_copy.next = self.free.q.val() & self.waiting.val().any() & !self.deciding.val();
        self.starting.d.next = self.begin_copy.val();
        self.free.d.next = self.is_empty.val()
            & !self.offering.q.val()
            & !self.copying.q.val().any()
            & !self.starting.q.val()
            & !self.begin_copy.val();
        self.behind.d.next = (self.offering.q.val() & !self.m_axis.tready.val())
            | (self.behind.q.val() & (self.waiting.val().any() | !self.free.q.val()));

        self.has_lost.next = false;
        // Only an upset leaves a copy without a channel.
        self.overshot.next = !self.current.val().any();
        self.start.next = 0.into();
        self.entry.d.next = 0.into();
        self.vcid.next = 0.into();
        self.map.next = 0.into();
        for i in 0..self.ring.len() {
            self.ring[i].write.next = self.write.val();
            self.ring[i].write_entry.next =
                bit_cast::<9, 8>(self.octet.val()).replace_bit(8, self.nearly_last.val());
            self.ring[i].commit.next = self.commit.val().get_bit(i);
            self.ring[i].erase.next = self.erase.val().get_bit(i);
            self.ring[i].forget.next = self.forget.val();
            self.ring[i].take.next = self.begin_copy.val() & self.next_turn.val().get_bit(i);
            self.ring[i].read.next = self.copying.q.val().get_bit(0) & self.current.val().get_bit(i);
            self.ring[i].was_read.next = self.copying.q.val().get_bit(1) & self.current.val().get_bit(i);
            self.ring[i].cursor.next = self.cursor.q.val();
            self.has_lost.next =
                self.has_lost.val() | (self.ring[i].has_lost.val() & self.next_turn.val().get_bit(i));
            self.overshot.next = self.overshot.val() | self.ring[i].overshot.val();
        }
        for i in 0..self.ring.len() {
            if self.current.val().get_bit(i) {
                self.start.next = self.ring[i].start.val();
                self.entry.d.next = self.ring[i].read_entry.val();
                self.vcid.next = self.vcids[i].val();
                if self.segmented[i].val() {
                    self.map.next = self.access_point.q.val();
                }
            }
        }
        if self.begin_copy.val() {
            self.turn.d.next = self.next_turn.val();
            self.after_loss.d.next = self.has_lost.val();
        }
        if self.starting.q.val() {
            self.cursor.d.next = self.start.val();
        } else if self.copying.q.val().get_bit(0) {
            self.cursor.d.next = self.cursor.q.val() + 1;
        }
        self.copying.d.next = (self.copying.q.val() << 1).replace_bit(
            0,
            self.starting.q.val()
                | (self.copying.q.val().get_bit(0)
                    & !(self.copying.q.val().get_bit(2) & self.entry.q.val().get_bit(8))
                    & !self.overshot.val()),
        );
        if self.copying.q.val().get_bit(2) {
            self.copied.d.next = (self.copied.q.val() << 1) | 1;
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
        self.aborted.next = self.after_loss.q.val();
    }
}
