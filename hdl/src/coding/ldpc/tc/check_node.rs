//! One lane of the decoder: the arithmetic of a check, an edge in each clock.

use super::{TOTAL_SIGN, Total};
use crate::parts::stream::Beat;
use crate::prelude::*;

/// Self-corrected min-sum for one row at a time. It takes a row's eight totals, and gives the new ones
/// twelve clocks later.
///
/// An edge's memory is an octet. From the lowest bit: the check's last message in two's complement, then
/// the sign of the last message into the check, then whether that message was other than zero.
#[derive(LogicBlock, Described, Default)]
pub(super) struct CheckNode {
    /// Edges are under way.
    pub live: Signal<In, Bit>,
    /// The total belief in an edge's bit.
    pub total: Signal<In, Total>,
    /// That edge's memory.
    pub memory: Signal<In, Bits<8>>,
    /// The place in its row of the edge that came two clocks ago.
    pub gather_place: Signal<In, Bits<3>>,
    /// The place in its row of the edge that came ten clocks ago.
    pub scatter_place: Signal<In, Bits<3>>,
    /// Whether an edge came two clocks ago.
    pub gathering: Signal<In, Bit>,
    /// The edge's new memory, one clock ahead of `new_total`.
    pub new_memory: Signal<Out, Beat>,
    /// Its bit's new total.
    pub new_total: Signal<Out, Total>,
    /// With `new_total`: its check failed, its sign changed, or it is zero.
    pub noisy: Signal<Out, Bit>,
    /// The total without this check's last message.
    extrinsic: Register<Total>,
    /// The sign of the total, and the two bits about the last message into the check.
    history: Register<Bits<3>>,
    /// The magnitude of the message into the check.
    size: Register<Bits<5>>,
    /// The signs of the extrinsic value and of the total.
    signs: Register<Bits<2>>,
    /// The least magnitude of the row so far.
    least: Register<Bits<5>>,
    /// The second least.
    second: Register<Bits<5>>,
    /// The place of the least.
    least_place: Register<Bits<3>>,
    /// The XOR of each of `signs` over the row so far.
    parities: Register<Bits<2>>,
    /// `least` of the row whose edges have all come.
    row_least: Register<Bits<5>>,
    /// Its `second`.
    row_second: Register<Bits<5>>,
    /// Its `least_place`.
    row_place: Register<Bits<3>>,
    /// Its `parities`.
    row_parities: Register<Bits<2>>,
    /// The extrinsic value, the sign of the total, and whether the message was kept.
    waiting: DelayLine<Bits<11>>,
    /// The output of `waiting`, a clock later.
    waited: Register<Bits<11>>,
    /// The check's new message, in two's complement.
    message: Register<Bits<6>>,
    /// The totals of the row did not meet the check.
    failed: Register<Bit>,
    /// The new total.
    sum: Register<Total>,
    /// Whether the check failed, and the sign that the total had.
    before: Register<Bits<2>>,
    /// The message into the check is kept: it has not changed sign since the last iteration.
    kept: Signal<Local, Bit>,
    /// The magnitude of the extrinsic value.
    absolute: Signal<Local, Total>,
    /// `least` with this edge.
    next_least: Signal<Local, Bits<5>>,
    /// `second` with this edge.
    next_second: Signal<Local, Bits<5>>,
    /// `least_place` with this edge.
    next_place: Signal<Local, Bits<3>>,
    /// The least magnitude among the row's other edges.
    chosen: Signal<Local, Bits<6>>,
}

impl CheckNode {
    pub fn new() -> Self {
        Self {
            new_memory: narrow(8),
            extrinsic: Register::data(9),
            history: Register::data(3),
            size: Register::data(5),
            signs: Register::data(2),
            least: Register::data(5),
            second: Register::data(5),
            least_place: Register::data(3),
            parities: Register::data(2),
            row_least: Register::data(5),
            row_second: Register::data(5),
            row_place: Register::data(3),
            row_parities: Register::data(2),
            waiting: DelayLine::new(11, 9),
            waited: Register::data(11),
            message: Register::data(6),
            failed: Register::data(1),
            sum: Register::data(9),
            before: Register::data(2),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for CheckNode {
    fn update(&mut self) {
        // Clock 0: take out what this check said last time.
        self.extrinsic.d.next = self.total.val()
            - bit_cast::<9, 8>(self.memory.val())
                .replace_bit(6, self.memory.val().get_bit(5))
                .replace_bit(7, self.memory.val().get_bit(5))
                .replace_bit(8, self.memory.val().get_bit(5));
        self.history.d.next =
            bit_cast::<3, 8>(self.memory.val() >> 6).replace_bit(2, self.total.val().get_bit(TOTAL_SIGN));

        // Clock 1: the magnitude, limited; or zero if the sign has changed.
        self.kept.next = self.extrinsic.q.val().any()
            & (!self.history.q.val().get_bit(1)
                | (self.history.q.val().get_bit(0) == self.extrinsic.q.val().get_bit(TOTAL_SIGN)));
        self.absolute.next = self.extrinsic.q.val();
        if self.extrinsic.q.val().get_bit(TOTAL_SIGN) {
            self.absolute.next = !self.extrinsic.q.val() + 1;
        }
        if !self.kept.val() {
            self.size.d.next = 0.into();
        } else if self.absolute.val().get_bits::<3>(5).any() {
            self.size.d.next = 31.into();
        } else {
            self.size.d.next = self.absolute.val().get_bits::<5>(0);
        }
        self.signs.d.next =
            bit_cast::<2, 9>(self.extrinsic.q.val() >> 8).replace_bit(1, self.history.q.val().get_bit(2));
        self.waiting.shift.next = true;
        self.waiting.live.next = self.live.val();
        self.waiting.d.next = bit_cast::<11, 9>(self.extrinsic.q.val())
            .replace_bit(9, self.history.q.val().get_bit(2))
            .replace_bit(10, self.kept.val());

        // Clock 2: the two least magnitudes of the row.
        self.next_least.next = self.least.q.val();
        self.next_second.next = self.second.q.val();
        self.next_place.next = self.least_place.q.val();
        if self.size.q.val() < self.least.q.val() {
            self.next_least.next = self.size.q.val();
            self.next_second.next = self.least.q.val();
            self.next_place.next = self.gather_place.val();
        } else if self.size.q.val() < self.second.q.val() {
            self.next_second.next = self.size.q.val();
        }
        if self.gather_place.val().all() {
            self.row_least.d.next = self.next_least.val();
            self.row_second.d.next = self.next_second.val();
            self.row_place.d.next = self.next_place.val();
            self.row_parities.d.next = self.parities.q.val() ^ self.signs.q.val();
        }
        if self.gather_place.val().all() | !self.gathering.val() {
            self.least.d.next = 31.into();
            self.second.d.next = 31.into();
            self.least_place.d.next = 0.into();
            self.parities.d.next = 0.into();
        } else {
            self.least.d.next = self.next_least.val();
            self.second.d.next = self.next_second.val();
            self.least_place.d.next = self.next_place.val();
            self.parities.d.next = self.parities.q.val() ^ self.signs.q.val();
        }

        // Clock 10: the least of the others, with the product of their signs.
        self.chosen.next = bit_cast::<6, 5>(self.row_least.q.val());
        if self.scatter_place.val() == self.row_place.q.val() {
            self.chosen.next = bit_cast::<6, 5>(self.row_second.q.val());
        }
        self.message.d.next = self.chosen.val();
        if self.row_parities.q.val().get_bit(0) ^ self.waiting.q.val().get_bit(TOTAL_SIGN) {
            self.message.d.next = !self.chosen.val() + 1;
        }
        self.waited.d.next = self.waiting.q.val();
        self.failed.d.next = self.row_parities.q.val().get_bit(1);

        // Clock 11: put the new message in.
        self.new_memory.next = bit_cast::<64, 6>(self.message.q.val())
            .replace_bit(6, self.waited.q.val().get_bit(TOTAL_SIGN))
            .replace_bit(7, self.waited.q.val().get_bit(10));
        self.sum.d.next = self.waited.q.val().get_bits::<9>(0)
            + bit_cast::<9, 6>(self.message.q.val())
                .replace_bit(6, self.message.q.val().get_bit(5))
                .replace_bit(7, self.message.q.val().get_bit(5))
                .replace_bit(8, self.message.q.val().get_bit(5));
        self.before.d.next = bit_cast::<2, 11>(self.waited.q.val() >> 9).replace_bit(1, self.failed.q.val());

        self.new_total.next = self.sum.q.val();
        self.noisy.next = self.before.q.val().get_bit(1)
            | (self.before.q.val().get_bit(0) ^ self.sum.q.val().get_bit(TOTAL_SIGN))
            | !self.sum.q.val().any();
    }
}
