//! The beat counter of a block code: so many beats of data, then so many of parity.

use crate::signal::{Count, bits_for, constant, narrow};
use crate::storage::Register;
use rust_hdl::prelude::*;

/// Alternates between a data phase and a check phase, each of a fixed number of steps.
#[derive(LogicBlock)]
pub(crate) struct Phases {
    pub step: Signal<In, Bit>,
    /// With `step`: ends the phase early, to bring two counters back in step.
    pub cut: Signal<In, Bit>,
    /// Goes back to the start of the data phase.
    pub restart: Signal<In, Bit>,
    /// Whether this is the check phase.
    pub checking: Signal<Out, Bit>,
    /// Whether the next step is the last of its phase.
    pub ending: Signal<Out, Bit>,
    /// Steps taken in this phase.
    pub index: Signal<Out, Count>,
    count: Register<Count>,
    check: Register<Bit>,
    last: Register<Bit>,
    turns: Signal<Local, Bit>,
    nearly: Signal<Local, Bit>,
    next_is_single: Signal<Local, Bit>,
    kept: Signal<Local, Count>,
    is_short: Constant<Bit>,
    has_check: Constant<Bit>,
    single_data: Constant<Bit>,
    single_check: Constant<Bit>,
    data_penultimate: Constant<Count>,
    check_penultimate: Constant<Count>,
}

impl Phases {
    /// Starts with the data phase. With no check steps, that phase repeats.
    pub fn new(data: usize, check: usize) -> Self {
        let highest = data.max(check) - 1;
        Self {
            step: Signal::default(),
            cut: Signal::default(),
            restart: Signal::default(),
            checking: Signal::default(),
            ending: Signal::default(),
            index: narrow(bits_for(highest)),
            count: Register::counter(highest),
            check: Register::default(),
            last: Register::reset_to(1, data == 1),
            turns: Signal::default(),
            nearly: Signal::default(),
            next_is_single: Signal::default(),
            kept: narrow(bits_for(highest)),
            is_short: Constant::new(highest < 8),
            has_check: Constant::new(check > 0),
            single_data: Constant::new(data == 1),
            single_check: Constant::new(check == 1),
            data_penultimate: constant(data.saturating_sub(2)),
            check_penultimate: constant(check.saturating_sub(2)),
        }
    }

    /// Starts with the check phase instead, if there is one.
    pub fn check_first(mut self) -> Self {
        if self.has_check.val() {
            self.check = Register::reset_to(1, true);
            self.last = Register::reset_to(1, self.single_check.val());
        }
        self
    }
}

impl Logic for Phases {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("phases: Counts the beats of a block's data and check parts.");
        self.checking.next = self.check.q.val() & self.has_check.val();
        self.ending.next = self.last.q.val();
        self.index.next = self.count.q.val();
        self.turns.next = self.last.q.val() | self.cut.val();
        // Counting up, the first value with all of a constant's ones is that constant. The test is
        // cheaper than equality, and also ends a count that an upset has overshot.
        if self.checking.val() {
            self.nearly.next = (self.count.q.val() | !self.check_penultimate.val()).all();
        } else {
            self.nearly.next = (self.count.q.val() | !self.data_penultimate.val()).all();
        }
        self.next_is_single.next = self.single_data.val();
        if self.has_check.val() & !self.checking.val() {
            self.next_is_single.next = self.single_check.val();
        }
        self.kept.next = !bits::<32>(0);
        if self.turns.val() {
            self.kept.next = 0.into();
        }

        if self.restart.val() {
            self.count.d.next = 0.into();
            self.check.d.next = false;
            self.last.d.next = self.single_data.val();
        } else if self.step.val() {
            self.check.d.next = (self.check.q.val() ^ self.turns.val()) & self.has_check.val();
            self.last.d.next =
                (self.turns.val() & self.next_is_single.val()) | (!self.turns.val() & self.nearly.val());
            // A short counter is faster with a mask, and a long one smaller with a synchronous clear.
            if self.is_short.val() {
                self.count.d.next = (self.count.q.val() + 1) & self.kept.val();
            } else if self.turns.val() {
                self.count.d.next = 0.into();
            } else {
                self.count.d.next = self.count.q.val() + 1;
            }
        }
    }
}
