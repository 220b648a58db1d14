//! The sequencer that passes the receivers' frames on, one at a time.

use super::look_ahead::LookAhead;
use super::per_receiver::PerReceiver;
use super::timing::Timing;
use crate::prelude::*;

/// Passes the frames of all the receivers' queues on to the frame decoder, the oldest first. A frame that several
/// receivers heard is passed on once.
///
/// The merger works through the frames' time stamps in order. The time that it has reached is called the horizon, and
/// follows the current time one tick (a few symbol times) at a time. A frame that is stamped later than the horizon is
/// not considered yet.
///
/// The first frame in a queue is its head. When a head has waited long enough for its copies, its queue becomes the
/// leader. The merger reads the leader's head, and reads the head of every other queue in step with it. A head that has
/// the same octets is a copy, and is removed together with the leader's head.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Merger {
    /// One bit per queue: high when the queue's head is ready to be passed on.
    pub due: Signal<In, PerReceiver>,
    /// One bit per queue: high if the queue has a descriptor at its search position.
    pub in_range: Signal<In, PerReceiver>,
    /// High when some queue is almost full.
    pub is_urgent: Signal<In, Bit>,
    /// One bit per queue: high if the queue's head is a good frame.
    pub good: Signal<In, PerReceiver>,
    /// One bit per queue: high while the queue's head matches all the octets read so far of the leader's head.
    pub copies: Signal<In, PerReceiver>,
    /// One bit per queue: high in the cycle after `read` if the octet that was read is the last of the queue's head.
    pub last_octets: Signal<In, PerReceiver>,
    /// The octet that was read from the leading queue; valid from the second cycle after `read`.
    pub read_octet: Signal<In, Bits<8>>,
    /// High when every receiver has decoded its input beyond the horizon, so that the horizon may advance.
    pub all_ahead: Signal<In, Bit>,
    /// High when some receiver has not decoded its input up to the horizon, so that the horizon must step back.
    pub any_behind: Signal<In, Bit>,
    /// High while the decoder's cipher makes the next octet wait. Once low, it stays low until an octet is passed on.
    pub holds: Signal<In, Bit>,
    /// The horizon: the time, in ticks, up to which the merger has processed the queues.
    pub horizon: Signal<Out, Count>,
    /// The index of the leading queue, whose head is passed on.
    pub leader: Signal<Out, Bits<3>>,
    /// High while no frame is being read, from 64 cycles after the previous frame that was passed on.
    pub is_idle: Signal<Out, Bit>,
    /// High for one cycle to make every queue read the next octet of its head.
    pub read: Signal<Out, Bit>,
    /// High for one cycle to make every queue compare the octet that it has read with `octet`.
    pub compares: Signal<Out, Bit>,
    /// High while every queue's search position must return to its head.
    pub restarts: Signal<Out, Bit>,
    /// One bit per queue: high for one cycle to move the queue's search position on by one frame.
    pub advances: Signal<Out, PerReceiver>,
    /// One bit per queue: high for one cycle to remove the queue's head.
    pub removes: Signal<Out, PerReceiver>,
    /// High for one cycle for each octet of an output frame. A frame has one octet in every second cycle.
    pub octet_valid: Signal<Out, Bit>,
    /// The frame octet; valid while `octet_valid` is high.
    pub octet: Signal<Out, Bits<8>>,
    /// High from a frame's last octet until the next frame's first.
    pub is_last: Signal<Out, Bit>,
    /// High if the frame that is being passed on passed its receiver's check.
    pub is_good: Signal<Out, Bit>,
    look_ahead: Optional<LookAhead>,
    /// The horizon: the time, in ticks, up to which the merger has processed the queues.
    horizon_tick: Register<Count>,
    /// The index of the leading queue, whose head is passed on.
    leading: Register<Bits<3>>,
    /// High while a frame is being read.
    sending: Register<Bit>,
    /// High if an octet was read in the previous cycle.
    fetched: Register<Bit>,
    /// High two cycles after a read, when the octet is on `read_octet`.
    arrived: Register<Bit>,
    /// High for one cycle when `sent` holds a new octet.
    offered: Register<Bit>,
    /// The output register for the frame's octets.
    sent: Register<Bits<8>>,
    /// High if `sent` holds the last octet of its frame. The flag stays high between frames.
    last: Register<Bit>,
    /// High for one cycle after a frame's last octet was in `sent`.
    done: Register<Bit>,
    /// High if the leading queue's head is a good frame.
    leader_is_good: Register<Bit>,
    /// The number of cycles since the previous frame was read, modulo 64.
    gap_cycles: Register<Bits<6>>,
    /// High once the gap of 64 cycles after the previous frame has passed. The gap lets that frame's verdict be
    /// counted.
    gap_elapsed: Register<Bit>,
    /// High in the cycles in which the merger may start a frame or move the horizon. That is every fourth cycle between
    /// frames, because the queues need three cycles to react.
    decides: Signal<Local, Bit>,
    /// One bit per queue: high if the queue may become the leader. The lowest such queue does.
    candidates: Signal<Local, PerReceiver>,
    /// High if no frame is ready, so that the horizon may move; valid while `decides` is high.
    moves_horizon: Signal<Local, Bit>,
    /// High if the merger is to start reading the leader's head; valid while `decides` is high.
    starts: Signal<Local, Bit>,
    /// High during a look-ahead search, in which the leader's head is read only to be compared, and is not passed on.
    is_probing: Signal<Local, Bit>,
    /// One-hot: the leading queue.
    leader_bit: Signal<Local, PerReceiver>,
    /// High if another octet is to be read; valid in the cycle after `read`.
    has_more_octets: Signal<Local, Bit>,
    /// The indexes of the queues, the highest first, so that the lowest candidate is assigned last and wins.
    descending: Vec<Constant<Bits<3>>>,
    /// Whether the decoder can make an octet wait.
    is_paced: Constant<Bit>,
}

impl Merger {
    pub fn new(inputs: usize, timing: Option<Timing>, is_paced: bool) -> Self {
        let (stamp_bits, number_bits) = (timing.map_or(0, |timing| timing.stamp_bits), bits_for(inputs - 1));
        let looks_ahead = timing.is_some_and(|timing| timing.has_close_frames);
        Self {
            due: narrow(inputs),
            in_range: narrow(inputs),
            candidates: narrow(inputs),
            advances: narrow(inputs),
            look_ahead: Optional::when(looks_ahead, || LookAhead::new(inputs)),
            good: narrow(inputs),
            copies: narrow(inputs),
            last_octets: narrow(inputs),
            horizon: narrow(stamp_bits),
            leader: narrow(number_bits),
            removes: narrow(inputs),
            horizon_tick: Register::cleared(stamp_bits.max(1)),
            leading: Register::cleared(number_bits),
            last: Register::reset_to(1, true),
            leader_bit: narrow(inputs),
            descending: (0..inputs).rev().map(constant).collect(),
            is_paced: Constant::new(is_paced),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Merger {
    fn update(&mut self) {
        self.decides.next = self.gap_elapsed.q.val() & self.gap_cycles.q.val().get_bits::<2>(0).all();
        self.leader_bit.next = bits::<8>(1) << self.leading.q.val();
        self.moves_horizon.next = !self.due.val().any();
        self.is_probing.next = false;
        self.starts.next = self.due.val().any();
        self.candidates.next = self.due.val();
        self.restarts.next = true;
        self.advances.next = 0.into();
        // Only an upset can make `leading` an index for which there is no queue. Such an index ends the frame.
        self.has_more_octets.next = (!self.last_octets.val() & self.leader_bit.val()).any();
        if self.look_ahead.is_built() {
            self.look_ahead.decides.next = self.decides.val();
            self.look_ahead.leader.next = self.leader_bit.val();
            self.look_ahead.due.next = self.due.val();
            self.look_ahead.is_urgent.next = self.is_urgent.val();
            self.look_ahead.in_range.next = self.in_range.val();
            self.look_ahead.matching.next = self.copies.val();
            self.look_ahead.leader_is_good.next = self.leader_is_good.q.val();
            self.look_ahead.done.next = self.done.q.val();
            self.moves_horizon.next = self.look_ahead.is_idle.val();
            self.is_probing.next = self.look_ahead.is_probing.val();
            self.starts.next = self.look_ahead.starts.val();
            self.candidates.next = self.look_ahead.candidates.val();
            self.restarts.next = self.look_ahead.restarts.val();
            self.advances.next = self.look_ahead.advances.val();
            // A look-ahead comparison ends as soon as the frames of all the other queues have differed.
            self.has_more_octets.next =
                self.has_more_octets.val() & (!self.is_probing.val() | self.look_ahead.may_match.val());
        }

        self.gap_cycles.d.next = self.gap_cycles.q.val() + 1;
        if self.sending.q.val() {
            self.gap_cycles.d.next = 0.into();
            if self.is_probing.val() {
                // A look-ahead comparison has no verdict to wait for, so the gap after it is only 4 cycles.
                self.gap_cycles.d.next = 60.into();
            }
            self.gap_elapsed.d.next = false;
        } else if self.decides.val() & self.starts.val() {
            self.sending.d.next = true;
            self.gap_elapsed.d.next = false;
        } else if self.gap_cycles.q.val().all() {
            self.gap_elapsed.d.next = true;
        }
        if self.gap_elapsed.q.val() {
            for i in 0..self.descending.len() {
                if self.candidates.val().get_bit(self.descending[i].val().index()) {
                    self.leading.d.next = self.descending[i].val();
                }
            }
        }
        if self.decides.val() & self.moves_horizon.val() {
            if self.all_ahead.val() {
                self.horizon_tick.d.next = self.horizon_tick.q.val() + 1;
            } else if self.any_behind.val() {
                self.horizon_tick.d.next = self.horizon_tick.q.val() - 1;
            }
        }

        self.read.next = self.sending.q.val() & !self.fetched.q.val();
        if self.is_paced.val() {
            // An octet cannot be stopped once it has been read, so only one is on its way at a time.
            self.read.next = self.read.val()
                & (self.is_probing.val() | !(self.arrived.q.val() | self.offered.q.val() | self.holds.val()));
        }
        self.fetched.d.next = self.read.val();
        if self.fetched.q.val() {
            self.sending.d.next = self.has_more_octets.val();
        }
        self.arrived.d.next = self.fetched.q.val();
        self.offered.d.next = self.arrived.q.val();
        if self.arrived.q.val() {
            self.sent.d.next = self.read_octet.val();
            self.last.d.next = !self.sending.q.val();
        } else if self.gap_elapsed.q.val() {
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

        self.horizon.next = self.horizon_tick.q.val();
        self.leader.next = self.leading.q.val();
        self.is_idle.next = self.gap_elapsed.q.val();
        self.compares.next = self.offered.q.val();
        self.octet_valid.next = self.offered.q.val() & !self.is_probing.val();
        self.octet.next = self.sent.q.val();
        self.is_last.next = self.last.q.val() | self.is_probing.val();
        self.is_good.next = self.leader_is_good.q.val();
    }
}
