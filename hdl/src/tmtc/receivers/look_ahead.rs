//! The search that keeps frames in order when the time between them is less than the skew between receivers.

use super::per_receiver::PerReceiver;
use crate::prelude::*;

/// Makes the merger search the other receivers' queues for a frame before it passes that frame on. The first frame in a
/// queue is its head, and the leader is the queue whose head is about to be passed on.
///
/// Suppose that frames A and B are sent in that order, and that an early receiver misses A. The early receiver may then
/// finish B before a late receiver finishes A. The search finds B behind the head of the late receiver's queue, so that
/// queue becomes the leader, and A is passed on first.
///
/// This block is built only if two frames can end within the time for which a frame waits for its copies.
#[derive(LogicBlock, Described, Default)]
pub(super) struct LookAhead {
    /// High in each cycle in which the merger makes a decision.
    pub decides: Signal<In, Bit>,
    /// High when the head of some queue is ready to be passed on.
    pub has_due_frame: Signal<In, Bit>,
    /// High if some queue other than the leader has a frame at position `depth`.
    pub others_wait: Signal<In, Bit>,
    /// One bit per queue: high while the queue's frame at position `depth` matches the octets read so far of the
    /// leader's head. The leader's own bit is low.
    pub matching: Signal<In, PerReceiver>,
    /// High if the leader's head is a good frame.
    pub leader_is_good: Signal<In, Bit>,
    /// High for one cycle when the merger has finished reading the leader's head.
    pub done: Signal<In, Bit>,
    /// High while no search is under way and no frame has been chosen.
    pub is_free: Signal<Out, Bit>,
    /// High with `decides` if the merger is to start reading the leader's head.
    pub starts: Signal<Out, Bit>,
    /// The position at which the other queues are read: 1 is the frame behind the head, and so on. At 0, the leader's
    /// head is passed on and not only compared.
    pub depth: Signal<Out, Bits<5>>,
    /// One bit per queue: high if the queue's head must be passed on before the leader's. One of these queues becomes
    /// the leader.
    pub earlier: Signal<Out, PerReceiver>,
    /// The position at which the other queues are searched, counted from their heads. Zero outside a search.
    search_depth: Register<Bits<5>>,
    /// High when the search is over, and the leader's head is the next frame to be passed on.
    chosen: Register<Bit>,
    /// One bit per queue: high if the latest comparison found the leader's head in that queue.
    found: Register<PerReceiver>,
    /// The number of times that the leader has changed in this search.
    changes: Register<Count>,
    /// The maximum number of changes of leader in a search. Without a limit, repeated frames could make two queues hand
    /// the lead back and forth forever.
    most_changes: Parameter<Count>,
}

impl LookAhead {
    pub fn new(inputs: usize) -> Self {
        Self {
            matching: narrow(inputs),
            earlier: narrow(inputs),
            found: Register::cleared(inputs),
            changes: Register::counter(inputs - 1),
            most_changes: Parameter::number(inputs - 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for LookAhead {
    fn update(&mut self) {
        self.is_free.next = !self.chosen.q.val() & !self.search_depth.q.val().any();
        self.starts.next = false;
        if self.done.val() & self.search_depth.q.val().any() {
            self.found.d.next = self.matching.val();
            if !self.matching.val().any() {
                self.search_depth.d.next = self.search_depth.q.val() + 1;
            }
        } else if self.decides.val() {
            self.found.d.next = 0.into();
            if self.chosen.q.val() {
                self.starts.next = true;
                self.chosen.d.next = false;
            } else if self.is_free.val() {
                self.changes.d.next = 0.into();
                self.search_depth.d.next = bit_cast::<5, 1>(bits_of([self.has_due_frame.val()]));
            } else if self.found.q.val().any() {
                // The search begins again for the head of the new leader.
                self.changes.d.next = self.changes.q.val() + 1;
                self.search_depth.d.next = 1.into();
            } else if self.others_wait.val()
                & self.leader_is_good.val()
                & !self.changes.q.val().reaches(self.most_changes.val())
            {
                self.starts.next = true;
            } else {
                self.search_depth.d.next = 0.into();
                self.chosen.d.next = true;
            }
        }
        self.depth.next = self.search_depth.q.val();
        self.earlier.next = self.found.q.val();
    }
}
