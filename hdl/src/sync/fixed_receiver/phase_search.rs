//! Decides when the hypothesis about the symbols' pairing, puncturing phase and rotation is given up.

use crate::coding::conv::viterbi::Metric;
use crate::prelude::*;
use spacelink_model::config::{Conv, TmConfig};
use spacelink_model::internal::sync::fixed_receiver::phase_search::Rule;

/// Gathers the evidence against the present hypothesis about the symbols.
///
/// Under a wrong hypothesis, the Viterbi decoder's best path contradicts a larger share of the symbols' magnitudes than
/// under the right one. So each step adds a multiple of the growth of a path metric to the evidence, and takes off the
/// step's magnitudes. The evidence never falls below zero.
#[derive(LogicBlock, Described, Default)]
pub(super) struct PhaseSearch {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// The sum of the magnitudes of the previous step's symbols.
    pub magnitudes: Signal<In, Bits<4>>,
    /// The path metric of state 0, three steps after the symbols.
    pub metric: Signal<In, Metric>,
    /// High at the start of a puncturing period, where the hypothesis can change.
    pub may_change: Signal<In, Bit>,
    /// High if the latest expected sync marker was found under this hypothesis. More evidence is then needed.
    pub is_guarded: Signal<In, Bit>,
    /// High while the frame synchronizer searches.
    pub is_searching: Signal<In, Bit>,
    /// High while the frame synchronizer is in lock.
    pub is_locked: Signal<In, Bit>,
    /// High if the look-ahead finds the present pairing right.
    pub is_advised_to_keep: Signal<In, Bit>,
    /// High if the look-ahead finds only the other pairing right.
    pub is_advised_to_change: Signal<In, Bit>,
    /// High if this step gives the hypothesis up.
    pub moves_on: Signal<Out, Bit>,
    /// The magnitudes of the latest three steps, with the newest lowest.
    recent: Register<Bits<12>>,
    /// The previous value of `metric`.
    previous: Register<Metric>,
    /// The latest change of `metric`, in two's complement.
    growth: Register<Metric>,
    /// One step's change of the evidence, in two's complement.
    excess: Register<Count>,
    /// The evidence against the hypothesis.
    evidence: Register<Count>,
    /// The number of steps for which the frame synchronizer has searched under this hypothesis.
    searched: Register<Count>,
    /// High when the hypothesis is to be given up at the next start of a puncturing period.
    doubted: Register<Bit>,
    /// `growth`, with its sign extended.
    wide_growth: Signal<Local, Count>,
    /// `growth` times the weight.
    weighted: Signal<Local, Count>,
    /// The evidence with `excess`, in two's complement.
    sum: Signal<Local, Count>,
    /// High if the evidence or the time is enough to give the hypothesis up.
    is_enough: Signal<Local, Bit>,
    /// The evidence that ends a hypothesis under which the latest expected sync marker was not found.
    threshold: Parameter<Count>,
    /// The weight is the sum or the difference of two powers of two, with these exponents.
    high_shift: Constant<Count>,
    low_shift: Constant<Count>,
    is_sum: Constant<Bit>,
    /// The position of the evidence's highest bit, which ends any hypothesis.
    top: Constant<Count>,
    has_metric: Constant<Bit>,
    has_timeout: Constant<Bit>,
    timeout_bit: Constant<Count>,
}

impl PhaseSearch {
    pub fn new(config: &TmConfig) -> Self {
        let rule = Rule::of(config);
        let (top, low) = (rule.locked_threshold.ilog2() as usize, rule.weight.trailing_zeros());
        let is_sum = rule.weight.count_ones() == 2;
        let high = (rule.weight + if is_sum { 0 } else { 1 << low }).ilog2();
        let timeout_bit = rule.timeout.map_or(0, |timeout| timeout.ilog2() as usize);
        Self {
            excess: Register::cleared(top + 2),
            evidence: Register::cleared(top + 1),
            searched: Register::cleared(timeout_bit + 1),
            wide_growth: narrow(top + 2),
            weighted: narrow(top + 2),
            sum: narrow(top + 2),
            threshold: Parameter::number(rule.threshold as usize),
            high_shift: constant(high as usize),
            low_shift: constant(low as usize),
            is_sum: Constant::new(is_sum),
            top: constant(top),
            has_metric: Constant::new(config.conv() != Conv::Off),
            has_timeout: Constant::new(rule.timeout.is_some()),
            timeout_bit: constant(timeout_bit),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for PhaseSearch {
    fn update(&mut self) {
        self.moves_on.next = self.doubted.q.val() & self.may_change.val();
        self.is_enough.next = !self.is_guarded.val() & self.is_advised_to_change.val();
        if self.has_metric.val() {
            self.wide_growth.next = bit_cast::<32, 7>(self.growth.q.val());
            if self.growth.q.val().get_bit(6) {
                self.wide_growth.next = !bit_cast::<32, 7>(!self.growth.q.val());
            }
            if self.is_sum.val() {
                self.weighted.next = (self.wide_growth.val() << self.high_shift.val())
                    + (self.wide_growth.val() << self.low_shift.val());
            } else {
                self.weighted.next = (self.wide_growth.val() << self.high_shift.val())
                    - (self.wide_growth.val() << self.low_shift.val());
            }
            if self.step.val() {
                self.recent.d.next = (self.recent.q.val() << 4) | bit_cast::<12, 4>(self.magnitudes.val());
                self.previous.d.next = self.metric.val();
                self.growth.d.next = self.metric.val() - self.previous.q.val();
                self.excess.d.next =
                    self.weighted.val() - bit_cast::<32, 4>(self.recent.q.val().get_bits::<4>(8));
            }
            self.sum.next = self.evidence.q.val() + self.excess.q.val();
            if self.step.val()
                & (self.moves_on.val()
                    | self.sum.val().get_bit((self.top.val() + 1).index())
                    | (!self.is_guarded.val() & self.is_advised_to_keep.val()))
            {
                self.evidence.d.next = 0.into();
            } else if self.step.val() {
                self.evidence.d.next = self.sum.val();
            }
            self.is_enough.next = self.is_enough.val()
                | self.evidence.q.val().get_bit(self.top.val().index())
                | (!self.is_guarded.val() & (self.evidence.q.val() >= self.threshold.val()));
        }
        // With QPSK, a wrong hypothesis can give a valid path too. Only the lack of a sync marker then shows it.
        if self.has_timeout.val() {
            if self.step.val() & (self.moves_on.val() | self.is_locked.val()) {
                self.searched.d.next = 0.into();
            } else if self.step.val() & self.is_searching.val() {
                self.searched.d.next = self.searched.q.val() + 1;
            }
            self.is_enough.next =
                self.is_enough.val() | self.searched.q.val().get_bit(self.timeout_bit.val().index());
        }
        if self.step.val() {
            self.doubted.d.next = !self.moves_on.val() & (self.doubted.q.val() | self.is_enough.val());
        }
    }
}
