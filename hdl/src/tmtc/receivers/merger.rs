//! The sequencer that passes the receivers' frames on, one at a time.

use super::look_ahead::LookAhead;
use super::per_receiver::PerReceiver;
use super::timing::Timing;
use crate::prelude::*;

/// Passes the frames of all the queues on to the decoder, the oldest first, and each transmission once.
///
/// The merger looks at the queues as they were at a time called the horizon, which follows the present a tick at
/// a time. When a frame has waited long enough for its copies, the merger reads it, and reads the head of every
/// other queue in step with it. A head that has the same octets is a copy, and is removed with the frame.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Merger {
    /// A bit for each queue: its head is to be passed on now.
    pub due: Signal<In, PerReceiver>,
    /// A bit for each queue: a frame waits in it.
    pub waiting: Signal<In, PerReceiver>,
    /// A bit for each queue: its head is a good frame.
    pub good: Signal<In, PerReceiver>,
    /// A bit for each queue: its head equals the frame that is passed on, so far.
    pub copies: Signal<In, PerReceiver>,
    /// A bit for each queue: the octet that was read is its head's last.
    pub last_octets: Signal<In, PerReceiver>,
    /// The octet that was read from the leading queue.
    pub read_octet: Signal<In, Bits<8>>,
    /// Every receiver has decoded its input beyond the horizon.
    pub all_ahead: Signal<In, Bit>,
    /// Some receiver has not decoded its input up to the horizon.
    pub any_behind: Signal<In, Bit>,
    /// The tick up to which the merger has looked at the receivers' frames.
    pub horizon: Signal<Out, Count>,
    /// The number of the leading queue, whose head is passed on.
    pub leader: Signal<Out, Bits<3>>,
    /// High while no frame is being passed on, from 64 clocks after the previous one.
    pub is_idle: Signal<Out, Bit>,
    /// Every queue reads its head's next octet.
    pub read: Signal<Out, Bit>,
    /// The queues compare what they have read with `octet`.
    pub compares: Signal<Out, Bit>,
    /// How many frames behind their heads the queues that do not lead are read.
    pub depth: Signal<Out, Bits<5>>,
    /// A bit for each queue: its head is removed.
    pub removes: Signal<Out, PerReceiver>,
    /// High in every second clock of a frame, for each of its octets.
    pub octet_valid: Signal<Out, Bit>,
    /// The octet, valid with `octet_valid`.
    pub octet: Signal<Out, Bits<8>>,
    /// High from a frame's last octet until the next frame's first.
    pub is_last: Signal<Out, Bit>,
    /// The frame that is passed on was found good by its receiver.
    pub is_good: Signal<Out, Bit>,
    look_ahead: Optional<LookAhead>,
    /// The horizon, in ticks.
    looked_at: Register<Count>,
    /// The number of the leading queue.
    leading: Register<Bits<3>>,
    /// A frame is being read.
    sending: Register<Bit>,
    /// An octet was read in the previous clock.
    fetched: Register<Bit>,
    /// An octet was read two clocks ago, and is now on `read_octet`.
    arrived: Register<Bit>,
    /// `sent` holds a new octet.
    offered: Register<Bit>,
    /// The octet that is passed on.
    sent: Register<Bits<8>>,
    /// `sent` is the last octet of its frame.
    last: Register<Bit>,
    /// A frame's last octet was passed on in the previous clock.
    done: Register<Bit>,
    /// The leading queue's head is a good frame.
    leader_is_good: Register<Bit>,
    /// The clocks since the previous frame, modulo 64.
    pause: Register<Bits<6>>,
    /// The 64 clocks after the previous frame have passed. In that time its verdict has been counted.
    rested: Register<Bit>,
    /// The merger makes a decision. It does so in every fourth clock, since the queues need three to react.
    decides: Signal<Local, Bit>,
    /// A bit for each queue that may become the leader.
    candidates: Signal<Local, PerReceiver>,
    /// The merger is free to choose among the frames that are due.
    is_free: Signal<Local, Bit>,
    /// With `decides`: the leader's head is read now.
    starts: Signal<Local, Bit>,
    /// The leader's head is read only to be compared, and is not passed on.
    is_probing: Signal<Local, Bit>,
    /// A one for the leading queue.
    leader_bit: Signal<Local, PerReceiver>,
    /// The octet that was read is not the frame's last.
    goes_on: Signal<Local, Bit>,
    descending: Vec<Constant<Bits<3>>>,
}

impl Merger {
    pub fn new(inputs: usize, timing: Option<Timing>) -> Self {
        let (stamp_bits, number_bits) = (timing.map_or(0, |timing| timing.stamp_bits), bits_for(inputs - 1));
        let looks_ahead = timing.is_some_and(|timing| timing.has_close_frames);
        Self {
            due: narrow(inputs),
            waiting: narrow(inputs),
            candidates: narrow(inputs),
            depth: narrow(if looks_ahead { 5 } else { 0 }),
            look_ahead: Optional::when(looks_ahead, || LookAhead::new(inputs)),
            good: narrow(inputs),
            copies: narrow(inputs),
            last_octets: narrow(inputs),
            horizon: narrow(stamp_bits),
            leader: narrow(number_bits),
            removes: narrow(inputs),
            looked_at: Register::cleared(stamp_bits.max(1)),
            leading: Register::cleared(number_bits),
            last: Register::reset_to(1, true),
            leader_bit: narrow(inputs),
            descending: (0..inputs).rev().map(constant).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Merger {
    fn update(&mut self) {
        self.decides.next = self.rested.q.val() & self.pause.q.val().get_bits::<2>(0).all();
        self.leader_bit.next = bits::<8>(1) << self.leading.q.val();
        self.is_free.next = true;
        self.is_probing.next = false;
        self.starts.next = self.due.val().any();
        self.candidates.next = self.due.val();
        // A number that is no queue's can only come from an upset, and ends the frame.
        self.goes_on.next = (!self.last_octets.val() & self.leader_bit.val()).any();
        if self.look_ahead.is_built() {
            self.look_ahead.decides.next = self.decides.val();
            self.look_ahead.has_due_frame.next = self.due.val().any();
            self.look_ahead.others_wait.next = (self.waiting.val() & !self.leader_bit.val()).any();
            self.look_ahead.matching.next = self.copies.val() & !self.leader_bit.val();
            self.look_ahead.leader_is_good.next = self.leader_is_good.q.val();
            self.look_ahead.done.next = self.done.q.val();
            self.is_free.next = self.look_ahead.is_free.val();
            self.is_probing.next = self.look_ahead.depth.val().any();
            self.starts.next = self.look_ahead.starts.val();
            self.depth.next = self.look_ahead.depth.val();
            if !self.is_free.val() {
                self.candidates.next = self.look_ahead.earlier.val();
            }
            // A comparison ends as soon as no frame can match any more.
            self.goes_on.next =
                self.goes_on.val() & (!self.is_probing.val() | self.look_ahead.matching.val().any());
        }

        self.pause.d.next = self.pause.q.val() + 1;
        if self.sending.q.val() {
            self.pause.d.next = 0.into();
            if self.is_probing.val() {
                // A comparison has no verdict to wait for.
                self.pause.d.next = 60.into();
            }
            self.rested.d.next = false;
        } else if self.decides.val() & self.starts.val() {
            self.sending.d.next = true;
            self.rested.d.next = false;
        } else if self.pause.q.val().all() {
            self.rested.d.next = true;
        }
        if self.rested.q.val() {
            for i in 0..self.descending.len() {
                if self.candidates.val().get_bit(self.descending[i].val().index()) {
                    self.leading.d.next = self.descending[i].val();
                }
            }
        }
        if self.decides.val() & self.is_free.val() & !self.due.val().any() {
            if self.all_ahead.val() {
                self.looked_at.d.next = self.looked_at.q.val() + 1;
            } else if self.any_behind.val() {
                self.looked_at.d.next = self.looked_at.q.val() - 1;
            }
        }

        self.read.next = self.sending.q.val() & !self.fetched.q.val();
        self.fetched.d.next = self.read.val();
        if self.fetched.q.val() {
            self.sending.d.next = self.goes_on.val();
        }
        self.arrived.d.next = self.fetched.q.val();
        self.offered.d.next = self.arrived.q.val();
        if self.arrived.q.val() {
            self.sent.d.next = self.read_octet.val();
            self.last.d.next = !self.sending.q.val();
        } else if self.rested.q.val() {
            self.last.d.next = true;
        }
        self.leader_is_good.d.next = (self.good.val() & self.leader_bit.val()).any();
        self.done.d.next = self.offered.q.val() & self.last.q.val();
        self.removes.next = 0.into();
        if self.done.q.val() & !self.is_probing.val() {
            self.removes.next = self.leader_bit.val();
            if self.leader_is_good.q.val() {
                self.removes.next = self.leader_bit.val() | self.copies.val();
            }
        }

        self.horizon.next = self.looked_at.q.val();
        self.leader.next = self.leading.q.val();
        self.is_idle.next = self.rested.q.val();
        self.compares.next = self.offered.q.val();
        self.octet_valid.next = self.offered.q.val() & !self.is_probing.val();
        self.octet.next = self.sent.q.val();
        self.is_last.next = self.last.q.val() | self.is_probing.val();
        self.is_good.next = self.leader_is_good.q.val();
    }
}
