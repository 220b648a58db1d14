//! The search that keeps frames in order when they follow each other more closely than the skew.

use super::per_receiver::PerReceiver;
use crate::prelude::*;

/// Before a frame is passed on, has the merger compare it with the frames behind the heads of the other queues.
///
/// An early receiver may have missed a frame that a late one has, and may still have the next frame first. The
/// search then finds that next frame behind the head of the late receiver's queue, and so that head goes first.
/// This block is built only where two frames can end within one window.
#[derive(LogicBlock, Described, Default)]
pub(super) struct LookAhead {
    /// High in each clock in which the merger makes a decision.
    pub decides: Signal<In, Bit>,
    /// The head of some queue is due.
    pub has_due_frame: Signal<In, Bit>,
    /// Some queue that does not lead has a frame at `depth`.
    pub others_wait: Signal<In, Bit>,
    /// A bit for each queue that does not lead: its frame at `depth` equals the leader's head so far.
    pub matching: Signal<In, PerReceiver>,
    /// The leader's head is a good frame.
    pub leader_is_good: Signal<In, Bit>,
    /// High for one clock when the merger has finished reading the leader's head.
    pub done: Signal<In, Bit>,
    /// No search is under way, and no frame has been chosen.
    pub is_free: Signal<Out, Bit>,
    /// With `decides`: the merger is to read the leader's head.
    pub starts: Signal<Out, Bit>,
    /// How many frames behind their heads the other queues are read. At zero, the leader's head is passed on.
    pub depth: Signal<Out, Bits<5>>,
    /// A bit for each queue whose head must go before the leader's. One of them becomes the leader.
    pub earlier: Signal<Out, PerReceiver>,
    /// How many frames behind their heads the other queues are read.
    searched: Register<Bits<5>>,
    /// The search is over, and the leader's head is passed on next.
    chosen: Register<Bit>,
    /// A bit for each queue in which the latest comparison found the leader's head.
    found: Register<PerReceiver>,
    /// How often the leader has changed in this search.
    changes: Register<Count>,
    /// The most changes of the leader. Frames that repeat could otherwise make two queues give way to each other.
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
        self.is_free.next = !self.chosen.q.val() & !self.searched.q.val().any();
        self.starts.next = false;
        if self.done.val() & self.searched.q.val().any() {
            self.found.d.next = self.matching.val();
            if !self.matching.val().any() {
                self.searched.d.next = self.searched.q.val() + 1;
            }
        } else if self.decides.val() {
            self.found.d.next = 0.into();
            if self.chosen.q.val() {
                self.starts.next = true;
                self.chosen.d.next = false;
            } else if self.is_free.val() {
                self.changes.d.next = 0.into();
                self.searched.d.next = bit_cast::<5, 1>(bits_of([self.has_due_frame.val()]));
            } else if self.found.q.val().any() {
                // The search begins again for the head of the new leader.
                self.changes.d.next = self.changes.q.val() + 1;
                self.searched.d.next = 1.into();
            } else if self.others_wait.val()
                & self.leader_is_good.val()
                & !self.changes.q.val().reaches(self.most_changes.val())
            {
                self.starts.next = true;
            } else {
                self.searched.d.next = 0.into();
                self.chosen.d.next = true;
            }
        }
        self.depth.next = self.searched.q.val();
        self.earlier.next = self.found.q.val();
    }
}
