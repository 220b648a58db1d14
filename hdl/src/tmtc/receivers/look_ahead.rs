//! The search for the copies of a frame in the queues of the other uplink receivers.

use super::per_receiver::PerReceiver;
use crate::prelude::*;

codes! {
    /// The states of the search for one frame's copies.
    Stages: "stage_", 2 {
        /// No search is in progress. At the first decision at which some head is due, the lowest such queue becomes the
        /// leader, and the search begins.
        free = 0,
        /// The lead has moved to another queue. The search begins again once that queue's head is due.
        waiting = 1,
        /// The leader's head is compared with the frames of the other queues, one frame of each queue at a time.
        searching = 2,
        /// The merger passes the leader's head on, and then removes that frame and its copies from their queues.
        passing = 3,
    }
}

/// Controls the merger's search for the copies of a frame, before the merger passes that frame on.
///
/// Each uplink receiver puts its frames in a queue of its own. The merger, which contains this block, passes the frames
/// of all the queues on to the frame decoder as one stream. A good frame is one that has passed its receiver's checks
/// of the length, the CRC and the header. The copies of a good frame are the identical frames in the other queues, from
/// receivers that heard the same transmission. The oldest frame in a queue is its head, and the leader is the queue
/// whose head is to be passed on next.
///
/// Each queue has a search position, which selects the frame that the queue offers for comparison. The position starts
/// at the head. The merger reads the leader's head once for each comparison, and every queue whose frame differs moves
/// its position on by one frame. So each queue stops at its oldest copy, or runs out of frames. When the merger has
/// passed the frame on, it removes the leader's head and the copy at each search position, even a copy behind a head.
///
/// Removing the oldest copies ensures that no frame is passed on more often than it was sent, as long as every copy
/// arrives within the wait. A receiver queues at most one frame for each transmission, in order. So if the ground has
/// sent a frame several times, the earliest transmission that is still queued is the oldest copy in every queue that
/// has it. Each time the frame is passed on, that transmission therefore leaves all the queues, and cannot be passed on
/// again.
///
/// The search also keeps the frames in order. The same signal can reach the receivers with different delays: an early
/// receiver has a shorter delay than a late one. Suppose that frames A and B are sent in that order, and that the early
/// receiver misses A. The early receiver may then finish B before the late receiver finishes A. The search finds B
/// behind the head of the late receiver's queue, so that queue becomes the leader, and A is passed on first.
///
/// This block is built only if the options let two frames end within the time for which a frame waits for its copies.
/// That time is 192 symbols with BCH, and 172 with LDPC. In other cores, the merger compares only the heads.
#[derive(LogicBlock, Described, Default)]
pub(super) struct LookAhead {
    /// High in each cycle in which the merger makes a decision: whether to start reading the leader's head, or to go on
    /// waiting. That is every fourth cycle while the merger is idle between two reads.
    pub decides: Signal<In, Bit>,
    /// One-hot: the leading queue. The merger holds this value in a register, which it loads from `candidates`.
    pub leader: Signal<In, PerReceiver>,
    /// One bit per queue: high when the queue's head is due, which means that the head need wait no longer. A good
    /// frame is due when its copies have had time to arrive, or when its queue is almost full. A bad frame is due at
    /// once. Valid while the search positions are at the heads.
    pub due: Signal<In, PerReceiver>,
    /// High when some queue is almost full, so that no frame may wait any longer.
    pub is_urgent: Signal<In, Bit>,
    /// One bit per queue: high until the queue's search position has moved past the queue's newest entry, and so low
    /// for an empty queue. An entry is the record of one frame's addresses and time stamp, which the queue calls a
    /// descriptor. The entry of a frame that was removed from behind the head still counts, but never matches.
    pub in_range: Signal<In, PerReceiver>,
    /// One bit per queue: high while the frame at the queue's search position is a good frame, and equals the leader's
    /// head in all the octets compared so far. The result is final when `done` is high: a high bit then means a copy.
    pub matching: Signal<In, PerReceiver>,
    /// High if the leader's head is a good frame. A bad frame has no copies, and is passed on without a comparison.
    pub leader_is_good: Signal<In, Bit>,
    /// High for one cycle when the merger has finished reading the leader's head, to compare it or to pass it on.
    pub done: Signal<In, Bit>,
    /// One bit per queue: high if the queue may become the leader. In each cycle in which the merger is idle, it loads
    /// the lowest such queue as the leader for the next cycle. If all the bits are low, the leader stays the same.
    pub candidates: Signal<Out, PerReceiver>,
    /// High for one cycle, together with `decides`, to make the merger start reading the leader's head.
    pub starts: Signal<Out, Bit>,
    /// Valid while `decides` is high: high if the search is waiting for a head to become due. Only then may the merger
    /// move its horizon, which is the time up to which it has processed the queues. A frame's wait is measured from the
    /// frame's time stamp to the horizon.
    pub is_idle: Signal<Out, Bit>,
    /// High while the leader's head is read only to be compared, and is not passed on.
    pub is_probing: Signal<Out, Bit>,
    /// High while at least one of the frames that are being compared still matches the leader's head. When this output
    /// goes low during a comparison, the merger ends the read early, because the remaining octets cannot change the
    /// result.
    pub may_match: Signal<Out, Bit>,
    /// High while every queue's search position must return to its head.
    pub restarts: Signal<Out, Bit>,
    /// One bit per queue: high for one cycle to move the queue's search position on by one frame.
    pub advances: Signal<Out, PerReceiver>,
    /// The state of the search.
    stage: Register<Bits<2>>,
    /// One bit per queue: high once the search has found a copy in that queue.
    found: Register<PerReceiver>,
    /// One bit per queue: high once the search has moved past that queue's head.
    past_head: Register<PerReceiver>,
    /// One bit per queue: high if the queue has led since the previous frame was passed on. Such a queue does not lead
    /// again, because repeated frames could otherwise make two queues hand the lead back and forth forever.
    has_led: Register<PerReceiver>,
    /// One bit per queue: high while the queue has frames left to compare, and no copy has been found in it.
    unfinished: Signal<Local, PerReceiver>,
    /// One bit per queue: high if the queue has other frames before its copy, and has not led yet.
    earlier: Signal<Local, PerReceiver>,
    stages: Stages,
}

impl LookAhead {
    pub fn new(inputs: usize) -> Self {
        Self {
            leader: narrow(inputs),
            due: narrow(inputs),
            in_range: narrow(inputs),
            matching: narrow(inputs),
            candidates: narrow(inputs),
            advances: narrow(inputs),
            found: Register::cleared(inputs),
            past_head: Register::cleared(inputs),
            has_led: Register::cleared(inputs),
            unfinished: narrow(inputs),
            earlier: narrow(inputs),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for LookAhead {
    fn update(&mut self) {
        self.unfinished.next = self.in_range.val() & !self.found.q.val() & !self.leader.val();
        self.earlier.next = self.found.q.val() & self.past_head.q.val() & !self.has_led.q.val();
        self.may_match.next = (self.unfinished.val() & self.matching.val()).any();
        self.is_probing.next = self.stage.q.val() == self.stages.searching.val();
        self.candidates.next = 0.into();
        self.advances.next = 0.into();
        self.starts.next = false;
        self.is_idle.next = false;
        self.restarts.next = false;
        match self.stage.q.val() {
            stages::free => {
                self.restarts.next = true;
                self.has_led.d.next = 0.into();
                self.candidates.next = self.due.val();
                self.is_idle.next = !self.due.val().any();
                if self.decides.val() & self.due.val().any() {
                    self.stage.d.next = self.stages.searching.val();
                }
            }
            stages::waiting => {
                self.restarts.next = true;
                // Wait while the new leader's head is not yet due, unless some queue is almost full. The `in_range`
                // term ends the wait if the leader's queue is empty, because an empty queue never becomes due. Only an
                // upset can give the lead to an empty queue.
                self.is_idle.next =
                    (self.leader.val() & self.in_range.val() & !self.due.val()).any() & !self.is_urgent.val();
                if self.decides.val() & !self.is_idle.val() {
                    self.stage.d.next = self.stages.searching.val();
                }
            }
            stages::searching => {
                self.has_led.d.next = self.has_led.q.val() | self.leader.val();
                if self.done.val() {
                    self.advances.next = self.unfinished.val() & !self.matching.val();
                    self.found.d.next = self.found.q.val() | (self.unfinished.val() & self.matching.val());
                    self.past_head.d.next = self.past_head.q.val() | self.advances.val();
                } else if self.decides.val() {
                    if self.unfinished.val().any() & self.leader_is_good.val() {
                        self.starts.next = true;
                    } else if self.earlier.val().any() {
                        self.candidates.next = self.earlier.val();
                        self.stage.d.next = self.stages.waiting.val();
                    } else {
                        self.starts.next = true;
                        self.stage.d.next = self.stages.passing.val();
                    }
                }
            }
            _ => {
                // This is STAGE_PASSING. The merger makes no decision while it reads, except after an upset.
                if self.done.val() | self.decides.val() {
                    self.stage.d.next = self.stages.free.val();
                }
            }
        }
        if self.restarts.val() {
            self.found.d.next = 0.into();
            self.past_head.d.next = 0.into();
        }
    }
}
