//! The beat counter of a block code: so many beats of data, then so many of parity.

use crate::prelude::*;

/// Counts the steps of a data phase and, if there is one, of a check phase, in turn.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Phases {
    /// Takes a step.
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
    /// The steps taken in this phase.
    count: Register<Count>,
    /// This is the check phase.
    check: Register<Bit>,
    /// The next step is the last of its phase.
    last: Register<Bit>,
    /// A step ends the phase.
    turns: Signal<Local, Bit>,
    /// The next step is the last but one.
    nearly: Signal<Local, Bit>,
    /// The other phase has just one step.
    next_is_single: Signal<Local, Bit>,
    /// All ones, or zeros when the count starts again.
    kept: Signal<Local, Count>,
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
    /// Starts with the data phase. With no check steps, that phase repeats.
    pub fn new(data: usize, check: usize) -> Self {
        let highest = data.max(check) - 1;
        Self {
            index: narrow(bits_for(highest)),
            count: Register::counter(highest),
            last: Register::reset_to(1, data == 1),
            kept: narrow(bits_for(highest)),
            is_short: Constant::new(highest < 8),
            has_check: Constant::new(check > 0),
            single_data: Constant::new(data == 1),
            single_check: Constant::new(check == 1),
            data_penultimate: Parameter::number(data.saturating_sub(2)),
            check_penultimate: Parameter::number(check.saturating_sub(2)),
            ..Self::default()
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

#[kernel]
impl Logic for Phases {
    fn update(&mut self) {
        self.checking.next = self.check.q.val() & self.has_check.val();
        self.ending.next = self.last.q.val();
        self.index.next = self.count.q.val();
        self.turns.next = self.last.q.val() | self.cut.val();
        if self.checking.val() {
            self.nearly.next = self.count.q.val().reaches(self.check_penultimate.val());
        } else {
            self.nearly.next = self.count.q.val().reaches(self.data_penultimate.val());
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
            if self.is_short.val() {
                // A short counter is faster with a mask than with a synchronous clear.
                self.count.d.next = (self.count.q.val() + 1) & self.kept.val();
            } else if self.turns.val() {
                self.count.d.next = 0.into();
            } else {
                self.count.d.next = self.count.q.val() + 1;
            }
        }
    }
}
