//! The buffers of all the virtual channels, and the output that they share (ECSS-E-50-04 7.5).

use super::channel_buffer::{ADDRESS, ChannelBuffer, ENTRIES};
use super::layout::MAP_FIELD;
use crate::parts::stream::Source;
use crate::prelude::*;
use spacelink_model::config::TcConfig;

/// The flag above an octet in a ring, and that in the page.
const NEARLY_LAST: usize = 8;
const LAST: usize = 8;

/// A bit for each virtual channel, in the order of `vcid`.
pub(super) type Channels = Bits<64>;

/// Holds each frame until it has passed, and each FDU until it is read (ECSS-E-50-04 7.5).
///
/// Each channel has a ring of its own. Those in which an FDU waits take turns to copy one to a page that
/// belongs to the consumer, so a packet that has begun on `m_axis` is always finished.
///
/// While the consumer has not stalled, FDUs may queue, since a long one takes longer to read than a short
/// one takes to arrive. Once it has, one waiting FDU makes its channel's buffer unavailable.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FrameBuffer {
    /// An octet of a frame arrives: three of the header, and then the FDU's.
    pub write: Signal<In, Bit>,
    /// That octet.
    pub octet: Signal<In, Bits<8>>,
    /// Two more octets follow this one.
    pub nearly_last: Signal<In, Bit>,
    /// A frame is being decided on, so no FDU may stop waiting.
    pub deciding: Signal<In, Bit>,
    /// The channel that keeps what was written.
    pub commit: Signal<In, Channels>,
    /// The channel that erases what waited before it.
    pub erase: Signal<In, Channels>,
    /// The other channels give it up.
    pub forget: Signal<In, Bit>,
    /// The channels that can take a type-AD frame.
    pub available: Signal<Out, Channels>,
    /// The channels on which a type-BD frame must erase.
    pub crowded: Signal<Out, Channels>,
    /// The FDUs.
    pub m_axis: Source,
    /// The FDU's virtual channel.
    pub vcid: Signal<Out, Bits<6>>,
    /// Its MAP.
    pub map: Signal<Out, Bits<6>>,
    /// The FDU's channel lost one before it (7.5.5).
    pub aborted: Signal<Out, Bit>,
    ring: Vec<ChannelBuffer>,
    /// The consumer has stalled since the buffers were last empty.
    behind: Register<Bit>,
    /// A one for the channel whose FDU is in the page.
    turn: Register<Channels>,
    /// The channel whose FDU is in the page lost one before it.
    after_loss: Register<Bit>,
    /// A copy began a clock ago.
    starting: Register<Bit>,
    /// The place in the ring that the copy has come to.
    cursor: Register<Count>,
    /// A bit for each of the clocks from an address in the ring to its octet.
    copying: Register<Bits<3>>,
    /// The entry that is being copied.
    entry: Register<Bits<9>>,
    /// A one for each of the first entries that has been copied.
    copied: Register<Bits<4>>,
    /// The MAP of the FDU in the page, from its first octet.
    access_point: Register<Bits<6>>,
    /// The FDU that the consumer reads: `tlast` above each octet.
    page: Ram<Bits<9>>,
    /// Where the page's next octet goes.
    filled: Register<Count>,
    /// The page's next octet for the consumer.
    given: Register<Count>,
    /// An octet is offered.
    offering: Register<Bit>,
    /// Nothing was being copied or given a clock ago, and the pointers have stood still since.
    free: Register<Bit>,
    /// The channels in which an FDU waits.
    waiting: Signal<Local, Channels>,
    /// The channel that is copied from.
    current: Signal<Local, Channels>,
    /// The waiting channels after that one.
    later: Signal<Local, Channels>,
    /// Those, or if there is none, all that wait.
    candidates: Signal<Local, Channels>,
    /// The first of the candidates.
    next_turn: Signal<Local, Channels>,
    /// That channel has lost an FDU.
    has_lost: Signal<Local, Bit>,
    /// The copy has left what was accepted, and must end.
    overshot: Signal<Local, Bit>,
    /// Where the FDU starts in its ring.
    start: Signal<Local, Count>,
    /// The consumer has had all of the page.
    is_empty: Signal<Local, Bit>,
    /// An FDU stops waiting, and its copy begins.
    begin_copy: Signal<Local, Bit>,
    /// The virtual channel at this place in the option `vcid`.
    channel: Vec<Parameter<Bits<6>>>,
    segmented: Vec<Constant<Bit>>,
    several: Constant<Bit>,
}

impl FrameBuffer {
    pub fn new(config: &TcConfig) -> Self {
        let vcids = config.vcid();
        let count = vcids.len();
        Self {
            commit: narrow(count),
            erase: narrow(count),
            available: narrow(count),
            crowded: narrow(count),
            m_axis: Source::new(8),
            ring: vcids.iter().map(|_| ChannelBuffer::new()).collect(),
            turn: Register::cleared(count),
            cursor: Register::counter(ENTRIES - 1),
            entry: Register::data(9),
            page: Ram::block(9, 1024),
            filled: Register::counter(1023),
            given: Register::counter(1023),
            waiting: narrow(count),
            current: narrow(count),
            later: narrow(count),
            candidates: narrow(count),
            next_turn: narrow(count),
            start: narrow(ADDRESS),
            channel: vcids.iter().map(|&vcid| Parameter::code(vcid.into())).collect(),
            segmented: vcids.iter().map(|&vcid| Constant::new(config.of_channel(vcid).segments())).collect(),
            several: Constant::new(count > 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FrameBuffer {
    fn update(&mut self) {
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

        self.is_empty.next = self.filled.q.val() == self.given.q.val();
        // The next FDU is copied when the consumer has had all of the last.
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
                bit_cast::<9, 8>(self.octet.val()).replace_bit(NEARLY_LAST, self.nearly_last.val());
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
                self.vcid.next = self.channel[i].val();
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
        // Reading runs two entries ahead, so it stops when the last but two has arrived.
        self.copying.d.next = self.copying.q.val().shifted_in(
            self.starting.q.val()
                | (self.copying.q.val().get_bit(0)
                    & !(self.copying.q.val().get_bit(2) & self.entry.q.val().get_bit(NEARLY_LAST))
                    & !self.overshot.val()),
        );
        if self.copying.q.val().get_bit(2) {
            self.copied.d.next = self.copied.q.val().shifted_in(true);
            if !self.copied.q.val().get_bit(3) {
                self.access_point.d.next = self.entry.q.val().get_bits::<6>(MAP_FIELD);
            }
        } else {
            self.copied.d.next = 0.into();
        }
        // The three entries of the header are not copied.
        self.page.write.next = self.copying.q.val().get_bit(2) & self.copied.q.val().get_bit(2);
        self.page.write_address.next = self.filled.q.val();
        self.page.write_data.next = self.entry.q.val().replace_bit(LAST, !self.copying.q.val().get_bit(1));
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
        self.m_axis.tlast.next = self.page.read_data.val().get_bit(LAST);
        self.m_axis.tvalid.next = self.offering.q.val();
        self.aborted.next = self.after_loss.q.val();
    }
}
