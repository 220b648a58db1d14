//! Restores the punctured symbols as erasures (CCSDS 131.0-B).

use super::Soft;
use crate::parts::phases::Phases;
use crate::prelude::*;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::coding::conv::depuncturer::{Origin, origins, symbols_taken};

/// Turns beats of two received symbols into the two symbols of each trellis step. A symbol that was punctured gets the
/// magnitude zero, so that it favours no path.
///
/// A step takes one or two received symbols, so the later symbol of a beat may be left over for the next step. Each
/// table has one bit for each position in the puncturing period, with the first position lowest.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Depuncturer {
    /// High for one cycle for each step.
    pub step: Signal<In, Bit>,
    /// The earlier symbol of the beat.
    pub earlier: Signal<In, Soft>,
    /// The later symbol of the beat.
    pub later: Signal<In, Soft>,
    /// High to begin the following steps one symbol later in the puncturing period. It must be high only at position 0.
    pub slips: Signal<In, Bit>,
    /// High if this step uses the beat up.
    pub uses_beat: Signal<Out, Bit>,
    /// High if this step begins with the later symbol of the previous beat.
    pub has_left_over: Signal<Out, Bit>,
    /// This step's position in the puncturing period.
    pub position: Signal<Out, Count>,
    /// The step's symbol from the encoder's first branch.
    pub first: Signal<Out, Soft>,
    /// The step's symbol from the encoder's second branch.
    pub second: Signal<Out, Soft>,
    /// Counts the steps of the puncturing period.
    period: Optional<Phases>,
    /// The later symbol of the previous beat.
    left_over: Register<Soft>,
    /// High while no step has taken `left_over`.
    is_left: Register<Bit>,
    /// The first symbol that the previous step took. MetOp's symbol order needs it.
    stashed: Register<Soft>,
    /// The next received symbol.
    oldest: Signal<Local, Soft>,
    /// The received symbol after the next.
    following: Signal<Local, Soft>,
    /// The positions at which a step takes one received symbol.
    takes_one: Parameter<Bits<8>>,
    /// The positions at which a step takes two received symbols.
    takes_two: Parameter<Bits<8>>,
    /// The positions at which the first branch's symbol is punctured.
    lacks_first: Parameter<Bits<8>>,
    /// The positions at which the second branch's symbol is punctured.
    lacks_second: Parameter<Bits<8>>,
    /// The positions at which the first branch's symbol was received a step early.
    uses_stashed: Parameter<Bits<8>>,
    has_stash: Constant<Bit>,
    may_leave: Constant<Bit>,
}

impl Depuncturer {
    /// `may_slip` is false if the input `slips` is always low.
    pub fn new(config: &TmConfig, may_slip: bool) -> Self {
        let origins = origins(config);
        // An upset can give the position any value of its bits, so the pattern repeats up to the next power of two.
        let positions = || origins.iter().cycle().take(origins.len().next_power_of_two());
        let table = |test: &dyn Fn([Origin; 2]) -> bool| Parameter::table(positions().map(|own| test(*own)));
        Self {
            position: narrow(origins.len().next_power_of_two().ilog2() as usize),
            period: Optional::when(origins.len() > 1, || Phases::new(origins.len(), 0)),
            takes_one: table(&|own| symbols_taken(own) == 1),
            takes_two: table(&|own| symbols_taken(own) == 2),
            lacks_first: table(&|own| own[0] == Origin::Punctured),
            lacks_second: table(&|own| own[1] == Origin::Punctured),
            uses_stashed: table(&|own| own[0] == Origin::Earlier),
            may_leave: Constant::new(may_slip || origins.iter().any(|own| symbols_taken(*own) == 1)),
            has_stash: Constant::new(origins.iter().any(|own| own[0] == Origin::Earlier)),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Depuncturer {
    fn update(&mut self) {
        self.has_left_over.next = self.is_left.q.val() & self.may_leave.val();
        if self.period.is_built() {
            // A slip drops the left-over symbol. If there is none, the slip repeats a symbol, and the position stays,
            // so that it takes two more.
            self.period.step.next = self.step.val() & (!self.slips.val() | self.has_left_over.val());
            self.period.cut.next = false;
            self.period.restart.next = false;
            self.position.next = self.period.index.val();
        }
        if self.has_left_over.val() {
            self.oldest.next = self.left_over.q.val();
            self.following.next = self.earlier.val();
        } else {
            self.oldest.next = self.earlier.val();
            self.following.next = self.later.val();
        }
        self.uses_beat.next = self.takes_two.val().get_bit(self.position.val().index())
            | (self.takes_one.val().get_bit(self.position.val().index()) & !self.has_left_over.val());
        if self.step.val() {
            self.is_left.d.next = self.has_left_over.val()
                ^ self.takes_one.val().get_bit(self.position.val().index())
                ^ self.slips.val();
            self.stashed.d.next = self.oldest.val();
        }
        if self.step.val() & self.uses_beat.val() {
            self.left_over.d.next = self.later.val();
        }

        self.first.next = self.oldest.val();
        if self.has_stash.val() & self.uses_stashed.val().get_bit(self.position.val().index()) {
            self.first.next = self.stashed.q.val();
        } else if self.lacks_first.val().get_bit(self.position.val().index()) {
            self.first.next = 0.into();
        }
        self.second.next = self.oldest.val();
        if self.takes_two.val().get_bit(self.position.val().index()) {
            self.second.next = self.following.val();
        } else if self.lacks_second.val().get_bit(self.position.val().index()) {
            self.second.next = 0.into();
        }
    }
}
