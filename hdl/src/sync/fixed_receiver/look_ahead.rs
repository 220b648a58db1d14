//! Finds the pairing of a strong signal before its symbols reach the Viterbi decoder.

use crate::coding::conv::viterbi::{HARD, Soft};
use crate::prelude::*;
use spacelink_model::config::TmConfig;
use spacelink_model::internal::sync::fixed_receiver::look_ahead::{BEATS, CLEAN_CHECKS, parity_check};

/// Delays the beats, and meanwhile tests their hard decisions against the parity check of the code of rate 1/2, in both
/// pairings. A burst may begin with its sync marker, which leaves no time to learn the pairing from the path metrics.
#[derive(LogicBlock, Described, Default)]
pub(super) struct LookAhead {
    /// High for one cycle for each beat.
    pub step: Signal<In, Bit>,
    /// The beat's earlier symbol.
    pub earlier: Signal<In, Soft>,
    /// The beat's later symbol.
    pub later: Signal<In, Soft>,
    /// High if the decoder pairs each beat's earlier symbol with the previous beat's later symbol.
    pub pairs_across_beats: Signal<In, Bit>,
    /// The earlier symbol of the delayed beat.
    pub delayed_earlier: Signal<Out, Soft>,
    /// The later symbol of the delayed beat.
    pub delayed_later: Signal<Out, Soft>,
    /// High if the decoder's pairing passes its checks.
    pub keeps: Signal<Out, Bit>,
    /// High if only the other pairing passes its checks.
    pub changes: Signal<Out, Bit>,
    /// The delayed beats, except the oldest.
    line: DelayLine<Bits<8>>,
    /// The oldest of the delayed beats, with the earlier symbol lowest. It is zero until the delay has been filled.
    oldest: Register<Bits<8>>,
    /// The number of beats since reset, until the delay line is full.
    filled: Register<Count>,
    /// The latest hard decisions, with the newest lowest.
    history: Register<Bits<15>>,
    /// The number of checks in a row that have held: first for pairs within a beat, and then for pairs across two.
    run: Vec<Register<Count>>,
    /// High once the delay line is full.
    is_full: Signal<Local, Bit>,
    /// One bit for each pairing: high if enough checks in a row have held.
    is_clean: Signal<Local, Bits<2>>,
    /// The symbols of the parity check, with the newest lowest.
    parity_check: Parameter<Bits<14>>,
    /// The number of checks in a row that must hold for a pairing to count as right.
    clean_checks: Parameter<Count>,
    /// The number of beats in the delay line.
    line_beats: Parameter<Count>,
    check_sum: Constant<Bit>,
}

impl LookAhead {
    pub fn new(config: &TmConfig) -> Self {
        let (mask, sum) = parity_check(config);
        Self {
            line: DelayLine::new(8, BEATS - 1),
            filled: Register::counter(BEATS - 1),
            run: (0..2).map(|_| Register::counter(CLEAN_CHECKS)).collect(),
            parity_check: Parameter::pattern(14, mask.into()),
            clean_checks: Parameter::number(CLEAN_CHECKS),
            line_beats: Parameter::number(BEATS - 1),
            check_sum: Constant::new(sum),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for LookAhead {
    fn update(&mut self) {
        self.line.shift.next = self.step.val();
        self.is_full.next = self.filled.q.val().reaches(self.line_beats.val());
        self.line.live.next = self.is_full.val();
        self.line.d.next = (bit_cast::<8, 4>(self.later.val()) << 4) | bit_cast::<8, 4>(self.earlier.val());
        if self.step.val() & self.is_full.val() {
            self.oldest.d.next = self.line.q.val();
        } else if self.step.val() {
            self.filled.d.next = self.filled.q.val() + 1;
        }
        self.delayed_earlier.next = self.oldest.q.val().get_bits::<4>(0);
        self.delayed_later.next = self.oldest.q.val().get_bits::<4>(4);

        if self.step.val() {
            self.history.d.next = self
                .history
                .q
                .val()
                .shifted_in(self.earlier.val().get_bit(HARD))
                .shifted_in(self.later.val().get_bit(HARD));
        }
        self.is_clean.next = bits_of([
            self.run[1].q.val().reaches(self.clean_checks.val()),
            self.run[0].q.val().reaches(self.clean_checks.val()),
        ]);
        for i in 0..2 {
            if self.step.val()
                & ((self.history.q.val().get_bits::<14>(i) & self.parity_check.val()).xor()
                    ^ self.check_sum.val())
            {
                self.run[i].d.next = 0.into();
            } else if self.step.val() & !self.is_clean.val().get_bit(i) {
                self.run[i].d.next = self.run[i].q.val() + 1;
            }
        }
        self.keeps.next = self.is_clean.val().get_bit(0);
        if self.pairs_across_beats.val() {
            self.keeps.next = self.is_clean.val().get_bit(1);
        }
        self.changes.next = self.is_clean.val().any() & !self.keeps.val();
    }
}
