//! The beat counter of a block code, which counts a fixed number of data beats and then a fixed number of parity
//! beats.

use crate::prelude::*;

/// A counter that alternates between a data phase and a check (parity) phase, each with a fixed number of steps.
/// Without a check phase, it is a plain modulo counter.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Phases {
    /// The count enable: advances the counter by one step.
    pub step: Signal<In, Bit>,
    /// If high with `step`, ends the current phase early. This resynchronizes the counter with another one.
    pub cut: Signal<In, Bit>,
    /// Returns the counter to the start of the data phase.
    pub restart: Signal<In, Bit>,
    /// High during the check phase.
    pub checking: Signal<Out, Bit>,
    /// High if the next step is the last of its phase.
    pub ending: Signal<Out, Bit>,
    /// The number of steps taken in the current phase.
    pub index: Signal<Out, Count>,
    /// The number of steps taken in the current phase. The condition that clears it is tested before the count enable,
    /// so that synthesis can use the flip-flops' synchronous reset.
    count: Register<Count>,
    /// High during the check phase.
    check: Register<Bit>,
    /// High if the next step is the last of its phase.
    last: Register<Bit>,
    /// High if a step in this cycle would end the phase.
    phase_ends: Signal<Local, Bit>,
    /// High if the next step is the last but one of its phase.
    is_penultimate: Signal<Local, Bit>,
    /// High if the phase that follows has only one step.
    next_is_single: Signal<Local, Bit>,
    /// The mask for the incremented count: all zeros when the phase ends, and otherwise all ones.
    count_mask: Signal<Local, Count>,
    is_short: Constant<Bit>,
    has_check: Constant<Bit>,
    single_data: Constant<Bit>,
    single_check: Constant<Bit>,
    /// The count at the last step but one of the data phase.
    data_penultimate: Parameter<Count>,
    /// The count at the last step but one of the check phase.
    check_penultimate: Parameter<Count>,
}

impl Phases {
    /// Makes a counter with `data` data steps and `check` check steps, which starts in the data phase. If `check`
    /// is zero, the data phase repeats.
    pub fn new(data: usize, check: usize) -> Self {
        let highest = data.max(check) - 1;
        Self {
            index: narrow(bits_for(highest)),
            count: Register::counter(highest),
            last: Register::reset_to(1, data == 1),
            count_mask: narrow(bits_for(highest)),
            is_short: Constant::new(highest < 8),
            has_check: Constant::new(check > 0),
            single_data: Constant::new(data == 1),
            single_check: Constant::new(check == 1),
            data_penultimate: Parameter::number(data.saturating_sub(2)),
            check_penultimate: Parameter::number(check.saturating_sub(2)),
            ..Self::default()
        }
    }

    /// Makes the counter start in the check phase after reset, if there is a check phase.
    pub fn check_first(mut self) -> Self {
        if self.has_check.val() {
            self.check = Register::reset_to(1, true);
            self.last = Register::reset_to(1, self.single_check.val());
        }
        self
    }
}

#[kernel]
impl Logic for Phases {
    fn update(&mut self) {
        self.checking.next = self.check.q.val() & self.has_check.val();
        self.ending.next = self.last.q.val();
        self.index.next = self.count.q.val();
        self.phase_ends.next = self.last.q.val() | self.cut.val();
        if self.checking.val() {
            self.is_penultimate.next = self.count.q.val().reaches(self.check_penultimate.val());
        } else {
            self.is_penultimate.next = self.count.q.val().reaches(self.data_penultimate.val());
        }
        self.next_is_single.next = self.single_data.val();
        if self.has_check.val() & !self.checking.val() {
            self.next_is_single.next = self.single_check.val();
        }
        self.count_mask.next = !bits::<32>(0);
        if self.phase_ends.val() {
            self.count_mask.next = 0.into();
        }

        if self.restart.val() {
            self.check.d.next = false;
            self.last.d.next = self.single_data.val();
        } else if self.step.val() {
            self.check.d.next = (self.check.q.val() ^ self.phase_ends.val()) & self.has_check.val();
            self.last.d.next = (self.phase_ends.val() & self.next_is_single.val())
                | (!self.phase_ends.val() & self.is_penultimate.val());
        }
        if self.restart.val() | (self.step.val() & self.phase_ends.val() & !self.is_short.val()) {
            self.count.d.next = 0.into();
        } else if self.step.val() {
            if self.is_short.val() {
                // A short counter is faster with a mask than with a synchronous clear.
                self.count.d.next = (self.count.q.val() + 1) & self.count_mask.val();
            } else {
                self.count.d.next = self.count.q.val() + 1;
            }
        }
    }
}
