//! The path metrics of the compact Viterbi decoder.

use super::butterfly::{BranchMetrics, Butterfly, cost_positions, label};
use super::{HARD, Metric, Soft};
use crate::prelude::*;
use spacelink_model::config::TmConfig;

/// The path metrics of four consecutive states, with the lowest state lowest.
type Group = Bits<28>;

/// Updates the path metrics of the 64 states in eight cycles, with four butterflies.
///
/// The metrics are stored in groups of four states. Cycle c reads the groups 2c and 2c + 1, and computes the groups c
/// and c + 8. One memory holds the even groups and one the odd groups, so group c + 8 waits for a cycle, until its
/// memory is free. Each memory has two pages, which alternate between the old and the new metrics.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FoldedMetrics {
    /// High for one cycle for each step. Steps must be at least eight cycles apart.
    pub step: Signal<In, Bit>,
    /// The step's first symbol.
    pub first: Signal<In, Soft>,
    /// The step's second symbol.
    pub second: Signal<In, Soft>,
    /// The path metric of state 0, two steps after the symbols.
    pub metric: Signal<Out, Metric>,
    /// High while `decisions` is valid.
    pub has_decisions: Signal<Out, Bit>,
    /// The cycle c of the step to which `decisions` belongs.
    pub part: Signal<Out, Bits<3>>,
    /// The decisions of the states 4c to 4c + 3, and above them those of the states that are 32 higher. A decision is
    /// high if the state's survivor comes from an odd state.
    pub decisions: Signal<Out, Bits<8>>,
    branches: BranchMetrics,
    butterfly: Vec<Butterfly>,
    /// The memory of the even groups. The address is the page, and then half of the group's number.
    even_groups: Ram<Group>,
    /// The memory of the odd groups. The address is the page, and then half of the group's number.
    odd_groups: Ram<Group>,
    /// The symbols of the latest two steps. The step that is being computed has the high octet.
    symbols: Register<Bits<16>>,
    /// The page that is read, and below it the cycle of the step.
    reading: Register<Bits<4>>,
    /// `reading`, one cycle later, while the butterflies compute.
    computing: Register<Bits<4>>,
    /// `reading`, two cycles later, while group c is written.
    writing_low: Register<Bits<4>>,
    /// `reading`, three cycles later, while group c + 8 is written.
    writing_high: Register<Bits<4>>,
    /// One bit for each of the four stages from `reading` on: high while the stage has work.
    is_active: Register<Bits<4>>,
    /// High once the first step after reset has written all the metrics. Until then they are read as zeros.
    is_filled: Register<Bit>,
    /// The four branch metrics.
    costs: Register<Bits<16>>,
    /// The metrics of the eight states that the butterflies read.
    old: Register<Bits<56>>,
    /// The new metrics of group c.
    low: Register<Group>,
    /// The new metrics of group c + 8.
    high: Register<Group>,
    /// The new metrics of group c + 8, a cycle later.
    waiting: Register<Group>,
    /// The decisions of the eight states.
    survivors: Register<Bits<8>>,
    /// The latest path metric of state 0.
    state_zero: Register<Metric>,
    /// The address for the group in `low`.
    low_address: Signal<Local, Count>,
    /// The address for the group in `waiting`.
    high_address: Signal<Local, Count>,
    /// One bit for each cycle: high if that cycle's butterflies expect the opposite first symbol to those of cycle 0.
    inverts_first: Parameter<Bits<8>>,
    /// One bit for each cycle: high if that cycle's butterflies expect the opposite second symbol to those of cycle 0.
    inverts_second: Parameter<Bits<8>>,
    straight: Vec<Constant<Count>>,
    crossing: Vec<Constant<Count>>,
    place: Vec<Constant<Count>>,
}

impl FoldedMetrics {
    pub fn new(config: &TmConfig) -> Self {
        let [straight, crossing] = cost_positions(config, 4);
        let inverts =
            |mask| Parameter::table((0..8).map(|c| (label(config, 4 * c) ^ label(config, 0)) & mask != 0));
        Self {
            butterfly: (0..4).map(|_| Butterfly::default()).collect(),
            even_groups: Ram::distributed(28, 16),
            odd_groups: Ram::distributed(28, 16),
            low: Register::data(28),
            high: Register::data(28),
            waiting: Register::data(28),
            old: Register::data(56),
            costs: Register::data(16),
            survivors: Register::data(8),
            low_address: narrow(4),
            high_address: narrow(4),
            inverts_first: inverts(2),
            inverts_second: inverts(1),
            straight,
            crossing,
            place: (0..4).map(|j| constant(7 * j)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FoldedMetrics {
    fn update(&mut self) {
        if self.step.val() {
            self.symbols.d.next = (self.symbols.q.val() << 8)
                | (bit_cast::<16, 4>(self.second.val()) << 4)
                | bit_cast::<16, 4>(self.first.val());
        }
        self.is_active.d.next = self.is_active.q.val().shifted_in(
            self.step.val()
                | (self.is_active.q.val().get_bit(0) & !self.reading.q.val().get_bits::<3>(0).all()),
        );
        if self.is_active.q.val().get_bit(0) {
            self.reading.d.next = self.reading.q.val() + 1;
        }
        if self.reading.q.val().get_bits::<3>(0).all() {
            self.is_filled.d.next = true;
        }
        self.computing.d.next = self.reading.q.val();
        self.writing_low.d.next = self.computing.q.val();
        self.writing_high.d.next = self.writing_low.q.val();

        self.even_groups.read.next = self.is_active.q.val().get_bit(0) & self.is_filled.q.val();
        self.odd_groups.read.next = self.is_active.q.val().get_bit(0) & self.is_filled.q.val();
        self.even_groups.read_address.next = bit_cast::<32, 4>(self.reading.q.val());
        self.odd_groups.read_address.next = bit_cast::<32, 4>(self.reading.q.val());
        if !self.is_filled.q.val() {
            self.old.d.next = 0.into();
        } else {
            self.old.d.next = (bit_cast::<56, 28>(self.odd_groups.read_data.val()) << 28)
                | bit_cast::<56, 28>(self.even_groups.read_data.val());
        }
        self.branches.first.next = self.symbols.q.val().get_bits::<4>(8).replace_bit(
            HARD,
            self.symbols.q.val().get_bit(11)
                ^ self.inverts_first.val().get_bit(self.reading.q.val().get_bits::<3>(0).index()),
        );
        self.branches.second.next = self.symbols.q.val().get_bits::<4>(12).replace_bit(
            HARD,
            self.symbols.q.val().get_bit(15)
                ^ self.inverts_second.val().get_bit(self.reading.q.val().get_bits::<3>(0).index()),
        );
        self.costs.d.next = self.branches.costs.val();

        self.low.d.next = 0.into();
        self.high.d.next = 0.into();
        self.survivors.d.next = 0.into();
        for j in 0..4 {
            self.butterfly[j].even.next = self.old.q.val().get_bits::<7>(14 * j);
            self.butterfly[j].odd.next = self.old.q.val().get_bits::<7>(14 * j + 7);
            self.butterfly[j].straight.next =
                self.costs.q.val().get_bits::<4>(self.straight[j].val().index());
            self.butterfly[j].crossing.next =
                self.costs.q.val().get_bits::<4>(self.crossing[j].val().index());
            self.low.d.next =
                self.low.d.val() | (self.butterfly[j].low.val().get_bits::<28>(0) << self.place[j].val());
            self.high.d.next =
                self.high.d.val() | (self.butterfly[j].high.val().get_bits::<28>(0) << self.place[j].val());
            self.survivors.d.next = self
                .survivors
                .d
                .val()
                .replace_bit(j, self.butterfly[j].low_is_odd.val())
                .replace_bit(j + 4, self.butterfly[j].high_is_odd.val());
        }
        self.waiting.d.next = self.high.q.val();

        // The new metrics go to the page that is not being read.
        self.low_address.next = bit_cast::<32, 2>(self.writing_low.q.val().get_bits::<2>(1))
            .replace_bit(3, !self.writing_low.q.val().get_bit(3));
        self.high_address.next = bit_cast::<32, 2>(self.writing_high.q.val().get_bits::<2>(1))
            .replace_bit(2, true)
            .replace_bit(3, !self.writing_high.q.val().get_bit(3));
        if self.writing_low.q.val().get_bit(0) {
            self.odd_groups.write.next = self.is_active.q.val().get_bit(2);
            self.odd_groups.write_address.next = self.low_address.val();
            self.odd_groups.write_data.next = self.low.q.val();
            self.even_groups.write.next = self.is_active.q.val().get_bit(3);
            self.even_groups.write_address.next = self.high_address.val();
            self.even_groups.write_data.next = self.waiting.q.val();
        } else {
            self.even_groups.write.next = self.is_active.q.val().get_bit(2);
            self.even_groups.write_address.next = self.low_address.val();
            self.even_groups.write_data.next = self.low.q.val();
            self.odd_groups.write.next = self.is_active.q.val().get_bit(3);
            self.odd_groups.write_address.next = self.high_address.val();
            self.odd_groups.write_data.next = self.waiting.q.val();
        }
        if self.is_active.q.val().get_bit(2) & !self.writing_low.q.val().get_bits::<3>(0).any() {
            self.state_zero.d.next = self.low.q.val().get_bits::<7>(0);
        }
        self.metric.next = self.state_zero.q.val();
        self.has_decisions.next = self.is_active.q.val().get_bit(2);
        self.part.next = self.writing_low.q.val().get_bits::<3>(0);
        self.decisions.next = self.survivors.q.val();
    }
}
