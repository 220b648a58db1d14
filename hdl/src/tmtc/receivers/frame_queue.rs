//! The frames of one receiver that wait for the merger.

use super::timing::Timing;
use crate::prelude::*;

/// The bits of an address in the ring of octets. The ring holds two of the longest frames.
const ADDRESS: usize = 11;
/// The places of a descriptor's fields, above the address of the frame's first octet.
const END: usize = ADDRESS;
const OCCUPIED: usize = 2 * ADDRESS;
const GOOD: usize = OCCUPIED + 1;
const STAMP: usize = GOOD + 1;

/// Stores one receiver's candidate frames in a ring of octets, and keeps a descriptor for each frame that waits.
/// The oldest frame that waits is called the head.
///
/// A descriptor has the addresses of both ends of its frame, and is erased when its frame leaves. So an upset of
/// any one pointer gives a run of octets that disagrees with its length field, and never an old frame again.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FrameQueue {
    /// High for one clock for each octet of a candidate frame.
    pub write: Signal<In, Bit>,
    /// The octet, valid with `write`.
    pub octet: Signal<In, Bits<8>>,
    /// High for one clock after the last octet of a candidate frame.
    pub finishes: Signal<In, Bit>,
    /// High with `finishes` if the candidate is to wait in the queue.
    pub keeps: Signal<In, Bit>,
    /// High with `finishes` if the candidate is a good frame.
    pub is_good: Signal<In, Bit>,
    /// The tick up to which this receiver has decoded its input. A frame gets it as its time stamp.
    pub progress: Signal<In, Count>,
    /// The tick up to which the merger has looked at the receivers' frames.
    pub horizon: Signal<In, Count>,
    /// The horizon is the present tick.
    pub is_present: Signal<In, Bit>,
    /// A frame may be on its way from this queue's receiver.
    pub is_receiving: Signal<In, Bit>,
    /// No queue's `may_get_copy` is high.
    pub has_all_copies: Signal<In, Bit>,
    /// The `is_next` output of some queue is high.
    pub has_next: Signal<In, Bit>,
    /// High while the merger is idle. The next read is then that of the head's first octet.
    pub rewinds: Signal<In, Bit>,
    /// The head of this queue is the frame that the merger passes on.
    pub leads: Signal<In, Bit>,
    /// How many frames behind the head the frame lies that is compared. Unless this queue leads, every output that
    /// speaks of the head then speaks of that frame.
    pub depth: Signal<In, Bits<5>>,
    /// Reads the head's next octet.
    pub read: Signal<In, Bit>,
    /// High in the third clock after `read`, when `sent_octet` is valid.
    pub compares: Signal<In, Bit>,
    /// The octet that the merger passes on.
    pub sent_octet: Signal<In, Bits<8>>,
    /// Removes the head.
    pub remove: Signal<In, Bit>,
    /// The octet that was read, valid from the second clock after `read`.
    pub read_octet: Signal<Out, Bits<8>>,
    /// High in the clock after `read` if the octet that was read is the head's last.
    pub is_last: Signal<Out, Bit>,
    /// A frame waits.
    pub has_frame: Signal<Out, Bit>,
    /// A frame waits, and the head is a good frame.
    pub has_good_head: Signal<Out, Bit>,
    /// The head is to be passed on now.
    pub is_due: Signal<Out, Bit>,
    /// The head is the oldest good frame in any queue, and has waited the shortest time that a frame must.
    pub is_next: Signal<Out, Bit>,
    /// The head is a good frame from before the horizon, and all its octets so far equal those passed on.
    pub is_copy: Signal<Out, Bit>,
    /// The queue has no good head from before the horizon, but may still get one.
    pub may_get_copy: Signal<Out, Bit>,
    /// `progress` is later than the horizon.
    pub is_ahead: Signal<Out, Bit>,
    /// `progress` is earlier than the horizon.
    pub is_behind: Signal<Out, Bit>,
    /// The octets of the candidate frames.
    ring: Ram<Bits<8>>,
    /// The ring's output, a clock later. A block RAM's output comes too late in its clock for any logic.
    fetched: Register<Bits<8>>,
    /// The address for the next octet.
    written: Register<Bits<ADDRESS>>,
    /// The address of the current candidate's first octet.
    start: Register<Bits<ADDRESS>>,
    /// The address of the next octet to read.
    cursor: Register<Bits<ADDRESS>>,
    /// For each frame: its time stamp, whether it is good, a one, and the addresses of its end and its start.
    descriptors: Ram<Bits<64>>,
    /// The place for the next descriptor.
    tail: Register<Bits<5>>,
    /// The place of the head's descriptor.
    head: Register<Bits<5>>,
    /// The head's descriptor is to be erased, as soon as the write port is free.
    removing: Register<Bit>,
    /// A frame waits.
    waiting: Register<Bit>,
    /// A frame waits, and the head is a good frame.
    good: Register<Bit>,
    /// The head ended no later than the horizon.
    visible: Register<Bit>,
    /// The head ended a whole window before the horizon.
    expired: Register<Bit>,
    /// The head is the oldest good frame in any queue. It ended so long before the horizon that every receiver with
    /// a copy of it has entered its CLTU.
    oldest: Register<Bit>,
    /// The receiver was busy in the previous clock, or the queue had a descriptor.
    active: Register<Bit>,
    /// The ring or the descriptors are three quarters full.
    crowded: Register<Bit>,
    /// The head may be a copy of the frame that is passed on.
    matching: Register<Bit>,
    /// `progress` was later than the horizon in the previous clock.
    ahead: Register<Bit>,
    /// `progress` was earlier than the horizon in the previous clock.
    behind: Register<Bit>,
    /// The head's descriptor.
    descriptor: Signal<Local, Bits<64>>,
    /// How many frames behind the head the descriptor lies that is read.
    offset: Signal<Local, Bits<5>>,
    /// The descriptor that is read lies between the head and the tail.
    has_descriptor: Signal<Local, Bit>,
    /// The horizon less the head's time stamp, in ticks and signed.
    age: Signal<Local, Count>,
    /// `progress` less the horizon, in ticks and signed.
    lead: Signal<Local, Count>,
    /// The most ticks for which a good frame waits for its copies.
    window: Parameter<Count>,
    /// The fewest ticks for which a good frame waits for its copies.
    least_wait: Parameter<Count>,
    lags: Constant<Bit>,
    sign: Constant<Count>,
    is_timed: Constant<Bit>,
    looks_ahead: Constant<Bit>,
}

impl FrameQueue {
    pub fn new(timing: Option<Timing>) -> Self {
        let stamp_bits = timing.map_or(0, |timing| timing.stamp_bits);
        Self {
            progress: narrow(stamp_bits),
            horizon: narrow(stamp_bits),
            depth: narrow(if timing.is_some_and(|timing| timing.has_close_frames) { 5 } else { 0 }),
            looks_ahead: Constant::new(timing.is_some_and(|timing| timing.has_close_frames)),
            ring: Ram::block(8, 1 << ADDRESS),
            descriptors: Ram::distributed(STAMP + stamp_bits, 32),
            fetched: Register::data(8),
            cursor: Register::data(ADDRESS),
            descriptor: narrow(STAMP + stamp_bits),
            age: narrow(stamp_bits),
            lead: narrow(stamp_bits),
            window: Parameter::number(timing.map_or(0, |timing| timing.window)),
            least_wait: Parameter::number(timing.map_or(0, |timing| timing.least_wait)),
            lags: Constant::new(timing.is_some_and(|timing| timing.most_lag > 0)),
            sign: constant(stamp_bits.saturating_sub(1)),
            is_timed: Constant::new(timing.is_some()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FrameQueue {
    fn update(&mut self) {
        self.ring.write.next = self.write.val();
        self.ring.write_address.next = bit_cast::<32, 11>(self.written.q.val());
        self.ring.write_data.next = self.octet.val();
        if self.write.val() {
            self.written.d.next = self.written.q.val() + 1;
        }
        if self.finishes.val() {
            self.start.d.next = self.written.q.val();
        }

        // One port writes a new descriptor at the tail, or erases the head's by clearing its OCCUPIED bit.
        self.descriptors.write.next = self.keeps.val() | self.removing.q.val();
        self.descriptors.write_data.next = (bit_cast::<64, 11>(self.start.q.val())
            | (bit_cast::<64, 11>(self.written.q.val()) << END.to_bits::<6>())
            | (bit_cast::<64, 32>(self.progress.val()) << STAMP.to_bits::<6>()))
        .replace_bit(OCCUPIED, self.keeps.val())
        .replace_bit(GOOD, self.is_good.val());
        self.descriptors.write_address.next = bit_cast::<32, 5>(self.head.q.val());
        if self.keeps.val() {
            self.descriptors.write_address.next = bit_cast::<32, 5>(self.tail.q.val());
            self.tail.d.next = self.tail.q.val() + 1;
        }
        self.offset.next = 0.into();
        self.has_descriptor.next = self.head.q.val() != self.tail.q.val();
        if self.looks_ahead.val() & !self.leads.val() {
            self.offset.next = self.depth.val();
            self.has_descriptor.next = self.tail.q.val() - self.head.q.val() > self.depth.val();
        }
        self.descriptors.read.next = self.has_descriptor.val();
        self.descriptors.read_address.next = bit_cast::<32, 5>(self.head.q.val() + self.offset.val());
        self.descriptor.next = self.descriptors.read_data.val();
        self.removing.d.next = self.remove.val() | (self.removing.q.val() & self.keeps.val());
        // The head moves past a descriptor once that is erased.
        if self.has_descriptor.val() & !self.descriptor.val().get_bit(OCCUPIED) & !self.offset.val().any() {
            self.head.d.next = self.head.q.val() + 1;
        }
        self.waiting.d.next = self.has_descriptor.val() & self.descriptor.val().get_bit(OCCUPIED);
        self.good.d.next = self.waiting.d.val() & self.descriptor.val().get_bit(GOOD);

        self.is_due.next = self.waiting.q.val();
        if self.is_timed.val() {
            self.age.next = self.horizon.val() - self.descriptor.val().get_bits::<32>(STAMP);
            self.visible.d.next = !self.age.val().get_bit(self.sign.val().index());
            self.expired.d.next = self.age.val() >= self.window.val();
            self.crowded.d.next = (self.tail.q.val() - self.head.q.val()).get_bits::<2>(3).all()
                | (self.written.q.val().get_bits::<3>(8) - self.descriptor.val().get_bits::<3>(8))
                    .get_bits::<2>(1)
                    .all();
            // Where frames can be close together, another queue's head need not be the copy that is waited for.
            // The horizon moves a tick at a time, so the first head that has waited long enough is the oldest.
            self.oldest.d.next = !self.looks_ahead.val()
                & self.good.d.val()
                & self.visible.d.val()
                & (self.age.val() >= self.least_wait.val())
                & (self.oldest.q.val() | !self.has_next.val());
            self.active.d.next = self.is_receiving.val() | self.has_descriptor.val();
            // A bad frame has no copies to wait for, and a time stamp from the future can only be an upset.
            self.is_due.next = self.waiting.q.val()
                & (!self.good.q.val()
                    | self.crowded.q.val()
                    | (!self.visible.q.val() & self.is_present.val())
                    | (self.visible.q.val()
                        & (self.expired.q.val() | (self.oldest.q.val() & self.has_all_copies.val()))));
        }
        self.may_get_copy.next = self.active.q.val() & !(self.good.q.val() & self.visible.q.val());
        self.is_ahead.next = !self.is_present.val();
        if self.lags.val() {
            self.lead.next = self.progress.val() - self.horizon.val();
            self.behind.d.next = self.lead.val().get_bit(self.sign.val().index());
            self.ahead.d.next = self.lead.val().any();
            self.is_ahead.next = self.ahead.q.val() & !self.behind.q.val();
        }
        self.is_behind.next = self.behind.q.val();

        if self.rewinds.val() {
            self.cursor.d.next = self.descriptor.val().get_bits::<11>(0);
            self.matching.d.next = self.good.q.val() & self.visible.q.val();
        } else {
            if self.read.val() {
                self.cursor.d.next = self.cursor.q.val() + 1;
            }
            if self.compares.val() & (self.fetched.q.val() != self.sent_octet.val()) {
                self.matching.d.next = false;
            }
        }
        self.ring.read.next = self.read.val() & (self.leads.val() | self.matching.q.val());
        self.ring.read_address.next = bit_cast::<32, 11>(self.cursor.q.val());
        self.fetched.d.next = self.ring.read_data.val();
        self.read_octet.next = self.fetched.q.val();
        self.is_last.next = self.cursor.q.val() == self.descriptor.val().get_bits::<11>(END);
        self.has_frame.next = self.waiting.q.val();
        self.has_good_head.next = self.good.q.val();
        self.is_next.next = self.oldest.q.val();
        self.is_copy.next = self.matching.q.val();
    }
}
