//! The queue in which one receiver's frames wait for the merger.

use super::timing::Timing;
use crate::prelude::*;

/// The width of an address in the ring buffer of octets. The buffer holds two of the longest frames.
const ADDRESS: usize = 11;
/// The bit positions of a descriptor's fields. The lowest field, at bit 0, is the address of the frame's first octet.
const END: usize = ADDRESS;
const OCCUPIED: usize = 2 * ADDRESS;
const GOOD: usize = OCCUPIED + 1;
const STAMP: usize = GOOD + 1;

/// Stores one receiver's candidate frames in a ring buffer, and keeps a descriptor for each frame that waits for the
/// merger. The oldest waiting frame is called the head.
///
/// Time is counted in ticks of a few symbols. The horizon is the time up to which the merger has processed the queues.
/// A good frame waits so that its copies, which are the same frame from other receivers, can arrive.
///
/// A descriptor has the addresses of both ends of its frame, and is erased when its frame leaves. So an upset of any
/// one pointer gives a run of octets that disagrees with its length field, and never repeats an old frame.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FrameQueue {
    /// High for one cycle for each octet of a candidate frame.
    pub write: Signal<In, Bit>,
    /// The candidate frame's octet; valid while `write` is high.
    pub octet: Signal<In, Bits<8>>,
    /// High for one cycle after the last octet of a candidate frame.
    pub finishes: Signal<In, Bit>,
    /// High with `finishes` if the candidate is to be queued. Otherwise the candidate is dropped.
    pub keeps: Signal<In, Bit>,
    /// High with `finishes` if the candidate is a good frame.
    pub is_good: Signal<In, Bit>,
    /// The time, in ticks, up to which this receiver has decoded its input. A queued frame gets this value as its time
    /// stamp.
    pub progress: Signal<In, Count>,
    /// The horizon: the time, in ticks, up to which the merger has processed the queues.
    pub horizon: Signal<In, Count>,
    /// High when the horizon has caught up with the current time.
    pub is_present: Signal<In, Bit>,
    /// High while this queue's receiver may be receiving or decoding a frame.
    pub is_receiving: Signal<In, Bit>,
    /// High when no queue's `may_get_copy` output is high.
    pub has_all_copies: Signal<In, Bit>,
    /// High when some queue's `is_next` output is high.
    pub has_next: Signal<In, Bit>,
    /// High while the merger is idle. The read pointer then returns to the head's first octet.
    pub rewinds: Signal<In, Bit>,
    /// High if this queue is the leader, whose head the merger passes on.
    pub leads: Signal<In, Bit>,
    /// High while the search position must return to the head.
    pub restarts: Signal<In, Bit>,
    /// High for one cycle to move the search position on by one frame.
    pub advances: Signal<In, Bit>,
    /// High for one cycle to read the head's next octet.
    pub read: Signal<In, Bit>,
    /// High in the third cycle after `read`, when `sent_octet` is valid.
    pub compares: Signal<In, Bit>,
    /// The octet that the merger has read from the leading queue; valid while `compares` is high.
    pub sent_octet: Signal<In, Bits<8>>,
    /// High for one cycle to remove the head.
    pub remove: Signal<In, Bit>,
    /// The octet that was read; valid from the second cycle after `read`.
    pub read_octet: Signal<Out, Bits<8>>,
    /// High in the cycle after `read` if the octet that was read is the head's last.
    pub is_last: Signal<Out, Bit>,
    /// High while the queue holds a frame.
    pub has_frame: Signal<Out, Bit>,
    /// High if there is a descriptor at the search position. It may be that of a frame that has been removed.
    pub is_in_range: Signal<Out, Bit>,
    /// High while the queue holds a frame and is about three quarters full.
    pub is_almost_full: Signal<Out, Bit>,
    /// High while the queue holds a frame and the head is a good frame.
    pub has_good_head: Signal<Out, Bit>,
    /// High when the head has finished waiting, and is ready to be passed on.
    pub is_due: Signal<Out, Bit>,
    /// High if the head is the oldest good frame in any queue, and has waited the minimum time.
    pub is_next: Signal<Out, Bit>,
    /// High if the head is a good frame that ended no later than the horizon, and its octets so far equal those of the
    /// leading queue's head.
    pub is_copy: Signal<Out, Bit>,
    /// High if the head is not a good frame that ended by the horizon, but the queue may still get such a head.
    pub may_get_copy: Signal<Out, Bit>,
    /// High if `progress` is later than the horizon.
    pub is_ahead: Signal<Out, Bit>,
    /// High if `progress` is earlier than the horizon.
    pub is_behind: Signal<Out, Bit>,
    /// The ring buffer for the octets of the candidate frames.
    ring: Ram<Bits<8>>,
    /// The ring buffer's output, registered. A block RAM's output comes too late in its cycle to drive any logic.
    fetched: Register<Bits<8>>,
    /// The address at which the next octet is written.
    write_pointer: Register<Bits<ADDRESS>>,
    /// The address of the first octet of the candidate frame that is being written.
    frame_start: Register<Bits<ADDRESS>>,
    /// The address of the next octet to read.
    read_pointer: Register<Bits<ADDRESS>>,
    /// One descriptor per frame. From the highest bit down: the time stamp, the good flag, the occupied flag, the
    /// address after the frame's last octet, and the address of its first octet.
    descriptors: Ram<Bits<64>>,
    /// The index at which the next descriptor is written.
    tail: Register<Bits<5>>,
    /// The index of the head's descriptor.
    head: Register<Bits<5>>,
    /// The search position: 0 is the head, 1 the frame behind it, and so on. Every signal that speaks of the head
    /// describes the frame at this position instead.
    position: Register<Bits<5>>,
    /// High if there was a descriptor at the search position in the previous cycle.
    in_range: Register<Bit>,
    /// High while the head's descriptor waits to be erased, which happens as soon as the write port is free.
    removing: Register<Bit>,
    /// High while the queue holds a frame.
    waiting: Register<Bit>,
    /// High while the queue holds a frame and the head is a good frame.
    good: Register<Bit>,
    /// High if the head's time stamp is no later than the horizon.
    visible: Register<Bit>,
    /// High if the head's time stamp is at least `window` ticks before the horizon; valid while `visible` is high.
    expired: Register<Bit>,
    /// High if the head's time stamp is at least `least_wait` ticks before the horizon; valid while `visible` is high.
    /// By then, every receiver that will give a copy of the head has entered its CLTU.
    has_waited: Register<Bit>,
    /// High if the head is the oldest good frame in any queue, and has waited for `least_wait` ticks.
    oldest: Register<Bit>,
    /// High if, in the previous cycle, the receiver was busy or the queue had a descriptor.
    active: Register<Bit>,
    /// High when the ring buffer or the descriptor memory is about three quarters full. The head then waits no longer.
    almost_full: Register<Bit>,
    /// High while the head may still be a copy of the leading queue's head. The first octet that differs clears the
    /// flag.
    matching: Register<Bit>,
    /// High if `progress` differed from the horizon in the previous cycle. Unless `behind` is high too, `progress` was
    /// the later of the two.
    ahead: Register<Bit>,
    /// High if `progress` was earlier than the horizon in the previous cycle.
    behind: Register<Bit>,
    /// The descriptor that is being read: the head's, unless a frame behind the head is being compared.
    descriptor: Signal<Local, Bits<64>>,
    /// The position of the descriptor that is being read, counted from the head.
    offset: Signal<Local, Bits<5>>,
    /// The index of the descriptor that is being read.
    index: Signal<Local, Bits<5>>,
    /// High if the descriptor that is being read lies between the head and the tail.
    has_descriptor: Signal<Local, Bit>,
    /// The head's age: the horizon minus the head's time stamp, as a signed number of ticks.
    age: Signal<Local, Count>,
    /// `age` without its sign bit, which makes the comparisons smaller; valid if the age is not negative.
    waited: Signal<Local, Count>,
    /// `progress` minus the horizon, as a signed number of ticks.
    lead: Signal<Local, Count>,
    /// The maximum number of ticks for which a good frame waits for its copies.
    window: Parameter<Count>,
    /// The minimum number of ticks for which a good frame waits for its copies.
    least_wait: Parameter<Count>,
    /// Whether the channel decoder can lag its input, as an LDPC decoder does.
    lags: Constant<Bit>,
    /// The position of the sign bit in `age` and `lead`.
    sign: Constant<Count>,
    /// Whether frames wait for copies, which they do only in a core with several receivers.
    is_timed: Constant<Bit>,
    /// Whether two frames can end within one `window`, so that the merger also compares the frames behind the heads.
    looks_ahead: Constant<Bit>,
}

impl FrameQueue {
    pub fn new(timing: Option<Timing>) -> Self {
        let stamp_bits = timing.map_or(0, |timing| timing.stamp_bits);
        Self {
            progress: narrow(stamp_bits),
            horizon: narrow(stamp_bits),
            looks_ahead: Constant::new(timing.is_some_and(|timing| timing.has_close_frames)),
            ring: Ram::block(8, 1 << ADDRESS),
            descriptors: Ram::distributed(STAMP + stamp_bits, 32),
            fetched: Register::data(8),
            read_pointer: Register::data(ADDRESS),
            descriptor: narrow(STAMP + stamp_bits),
            age: narrow(stamp_bits),
            waited: narrow(stamp_bits.saturating_sub(1)),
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
        self.ring.write_address.next = bit_cast::<32, 11>(self.write_pointer.q.val());
        self.ring.write_data.next = self.octet.val();
        if self.write.val() {
            self.write_pointer.d.next = self.write_pointer.q.val() + 1;
        }
        if self.finishes.val() {
            self.frame_start.d.next = self.write_pointer.q.val();
        }

        self.offset.next = 0.into();
        self.has_descriptor.next = self.head.q.val() != self.tail.q.val();
        if self.looks_ahead.val() {
            self.offset.next = self.position.q.val();
            self.has_descriptor.next = self.tail.q.val() - self.head.q.val() > self.position.q.val();
            // The position stays until the descriptor that it points at has been erased.
            if self.restarts.val() & !self.removing.q.val() {
                self.position.d.next = 0.into();
            } else if self.advances.val() {
                self.position.d.next = self.position.q.val() + 1;
            }
        }
        self.in_range.d.next = self.has_descriptor.val();
        self.index.next = self.head.q.val() + self.offset.val();

        // One port writes a new descriptor at the tail, or erases the head's by clearing its OCCUPIED bit.
        self.descriptors.write.next = self.keeps.val() | self.removing.q.val();
        self.descriptors.write_data.next = (bit_cast::<64, 11>(self.frame_start.q.val())
            | (bit_cast::<64, 11>(self.write_pointer.q.val()) << END.to_bits::<6>())
            | (bit_cast::<64, 32>(self.progress.val()) << STAMP.to_bits::<6>()))
        .replace_bit(OCCUPIED, self.keeps.val())
        .replace_bit(GOOD, self.is_good.val());
        self.descriptors.write_address.next = bit_cast::<32, 5>(self.index.val());
        if self.keeps.val() {
            self.descriptors.write_address.next = bit_cast::<32, 5>(self.tail.q.val());
            self.tail.d.next = self.tail.q.val() + 1;
        }
        self.descriptors.read.next = self.has_descriptor.val();
        self.descriptors.read_address.next = bit_cast::<32, 5>(self.index.val());
        self.descriptor.next = self.descriptors.read_data.val();
        self.removing.d.next = self.remove.val() | (self.removing.q.val() & self.keeps.val());
        // The head index advances once the descriptor at that index has been erased.
        if self.has_descriptor.val() & !self.descriptor.val().get_bit(OCCUPIED) & !self.offset.val().any() {
            self.head.d.next = self.head.q.val() + 1;
        }
        self.waiting.d.next = self.has_descriptor.val() & self.descriptor.val().get_bit(OCCUPIED);
        self.good.d.next = self.waiting.d.val() & self.descriptor.val().get_bit(GOOD);

        self.is_due.next = self.waiting.q.val();
        if self.is_timed.val() {
            self.age.next = self.horizon.val() - self.descriptor.val().get_bits::<32>(STAMP);
            self.visible.d.next = !self.age.val().get_bit(self.sign.val().index());
            self.waited.next = self.age.val();
            self.expired.d.next = self.waited.val() >= self.window.val();
            self.has_waited.d.next = self.waited.val() >= self.least_wait.val();
            self.almost_full.d.next = (self.tail.q.val() - self.head.q.val()).get_bits::<2>(3).all()
                | (self.write_pointer.q.val().get_bits::<3>(8) - self.descriptor.val().get_bits::<3>(8))
                    .get_bits::<2>(1)
                    .all();
            // The horizon advances one tick at a time, so the first head to reach the minimum wait is the oldest. If
            // frames can end within one window, no head is marked as the oldest and each waits the whole window,
            // because a copy may then arrive behind another queue's head.
            self.oldest.d.next = !self.looks_ahead.val()
                & self.good.q.val()
                & self.visible.q.val()
                & self.has_waited.q.val()
                & (self.oldest.q.val() | !self.has_next.val());
            self.active.d.next = self.is_receiving.val() | self.has_descriptor.val();
            // A bad frame is due at once, because it has no copies to wait for. So is a frame with a time stamp in the
            // future, which only an upset can cause.
            self.is_due.next = self.waiting.q.val()
                & (!self.good.q.val()
                    | self.almost_full.q.val()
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
            self.read_pointer.d.next = self.descriptor.val().get_bits::<11>(0);
            self.matching.d.next = self.good.q.val() & self.visible.q.val();
        } else {
            if self.read.val() {
                self.read_pointer.d.next = self.read_pointer.q.val() + 1;
            }
            if self.compares.val() & (self.fetched.q.val() != self.sent_octet.val()) {
                self.matching.d.next = false;
            }
        }
        self.ring.read.next = self.read.val() & (self.leads.val() | self.matching.q.val());
        self.ring.read_address.next = bit_cast::<32, 11>(self.read_pointer.q.val());
        self.fetched.d.next = self.ring.read_data.val();
        self.read_octet.next = self.fetched.q.val();
        self.is_last.next = self.read_pointer.q.val() == self.descriptor.val().get_bits::<11>(END);
        self.has_frame.next = self.waiting.q.val();
        self.is_in_range.next = self.in_range.q.val();
        self.is_almost_full.next = self.waiting.q.val() & self.almost_full.q.val();
        self.has_good_head.next = self.good.q.val();
        self.is_next.next = self.oldest.q.val();
        self.is_copy.next = self.matching.q.val();
    }
}
