//! The search for a frame's copies, for cores in which the time between frames can be less than the skew between
//! receivers.

use super::per_receiver::PerReceiver;
use crate::prelude::*;

codes! {
    /// The states of the search for one frame's copies.
    Stages: "stage_", 2 {
        /// No frame is due, and the merger is free to choose a leader.
        free = 0,
        /// A new leader's head waits until all its copies have had time to arrive.
        waiting = 1,
        /// The leader's head is compared with the frames of the other queues.
        searching = 2,
        /// The leader's head is passed on, and is removed together with its copies.
        passing = 3,
    }
}

/// Makes the merger search the other receivers' queues for a frame before it passes that frame on. The first frame in a
/// queue is its head, and the leader is the queue whose head is about to be passed on.
///
/// Each other queue steps through its frames, and stops at its oldest copy of the leader's head. Those copies are
/// removed when the frame is passed on, wherever they lie. So no frame is passed on more often than it was sent.
///
/// The search also keeps the frames in order. Suppose that frames A and B are sent in that order, and that an early
/// receiver misses A. The early receiver may then finish B before a late receiver finishes A. The search finds B behind
/// the head of the late receiver's queue, so that queue becomes the leader, and A is passed on first.
///
/// This block is built only if two frames can end within the time for which a frame waits for its copies.
#[derive(LogicBlock, Described, Default)]
pub(super) struct LookAhead {
    /// High in each cycle in which the merger makes a decision.
    pub decides: Signal<In, Bit>,
    /// One-hot: the leading queue.
    pub leader: Signal<In, PerReceiver>,
    /// One bit per queue: high when the queue's head is ready to be passed on.
    pub due: Signal<In, PerReceiver>,
    /// High when some queue is almost full, so that no frame may wait any longer.
    pub is_urgent: Signal<In, Bit>,
    /// One bit per queue: high if the queue has a descriptor at its search position.
    pub in_range: Signal<In, PerReceiver>,
    /// One bit per queue: high while the frame at the queue's search position matches the octets read so far of the
    /// leader's head.
    pub matching: Signal<In, PerReceiver>,
    /// High if the leader's head is a good frame.
    pub leader_is_good: Signal<In, Bit>,
    /// High for one cycle when the merger has finished reading the leader's head.
    pub done: Signal<In, Bit>,
    /// One bit per queue: high if the queue may become the leader.
    pub candidates: Signal<Out, PerReceiver>,
    /// High with `decides` if the merger is to start reading the leader's head.
    pub starts: Signal<Out, Bit>,
    /// High with `decides` if no frame is ready, so that the merger may move its horizon.
    pub is_idle: Signal<Out, Bit>,
    /// High while the leader's head is read only to be compared, and is not passed on.
    pub is_probing: Signal<Out, Bit>,
    /// High while a frame that is being compared can still turn out to be a copy.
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
                // The leader can only lack a frame after an upset. There is then nothing to wait for.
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
