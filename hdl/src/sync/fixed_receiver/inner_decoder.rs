//! The first half of the telemetry receiver, from the soft symbols to the decoded bits.

use super::dither::Dither;
use super::look_ahead::LookAhead;
use super::phase_search::PhaseSearch;
use super::rotator::Rotator;
use super::symbol_errors::Reencoder;
use crate::coding::conv::viterbi::HARD;
use crate::coding::conv::viterbi::depuncturer::Depuncturer;
use crate::coding::conv::viterbi::symbol_input::SymbolInput;
use crate::coding::conv::viterbi::trellis::Trellis;
use crate::parts::stream::Sink;
use crate::prelude::*;
use spacelink_model::config::{Conv, Nrz, TmConfig};
use spacelink_model::internal::coding::conv::depuncturer::origins;
use spacelink_model::internal::sync::fixed_receiver::phase_search::Rule;
use spacelink_model::internal::sync::fixed_receiver::{decoder_latency, look_ahead};

/// Turns soft symbols into bits. It tries the pairings, puncturing phases and rotations of the symbols in turn, decodes
/// the convolutional code, and undoes NRZ-M. Without a convolutional code, the bits are the hard decisions.
///
/// All its parts advance together, one *step* for each bit.
#[derive(LogicBlock, Described, Default)]
pub(super) struct InnerDecoder {
    /// Two soft symbols in each beat, with the earlier in the low octet.
    pub s_axis: Sink,
    /// High if the stages after this one can take another bit.
    pub has_room: Signal<In, Bit>,
    /// High if the latest expected sync marker was found under the present hypothesis.
    pub is_guarded: Signal<In, Bit>,
    /// High while the frame synchronizer searches.
    pub is_searching: Signal<In, Bit>,
    /// High while the frame synchronizer is in lock.
    pub is_locked: Signal<In, Bit>,
    /// High for one cycle for each bit.
    pub has_bit: Signal<Out, Bit>,
    /// With `has_bit`: the bit.
    pub data_bit: Signal<Out, Bit>,
    /// With `has_bit`: high if the hypothesis about the symbols changes.
    pub changes_phase: Signal<Out, Bit>,
    /// High for one cycle for each received symbol that is compared with the decoded bits.
    pub compares: Signal<Out, Bit>,
    /// With `compares`: high if the symbol was wrong.
    pub is_wrong: Signal<Out, Bit>,
    symbols: SymbolInput,
    look_ahead: Optional<LookAhead>,
    rotator: Optional<Rotator>,
    depuncturer: Depuncturer,
    dither: Dither,
    search: Optional<PhaseSearch>,
    trellis: Optional<Trellis>,
    reencoder: Optional<Reencoder>,
    /// Without a convolutional code: the hard decision of the previous step.
    hard: Register<Bit>,
    /// Without a convolutional code: high from the first step after reset on.
    has_begun: Register<Bit>,
    /// The previous line level, which NRZ-M compares with.
    previous_level: Register<Bit>,
    /// The decoded line level.
    level: Signal<Local, Bit>,
    /// The position in the puncturing period at which the decoded bit is that of a period's first step.
    compared_position: Parameter<Count>,
    has_nrz_m: Constant<Bit>,
}

impl InnerDecoder {
    pub fn new(config: &TmConfig) -> Self {
        let (rule, has_code) = (Rule::of(config), config.conv() != Conv::Off);
        Self {
            s_axis: Sink::endless(16),
            compares: narrow(has_code.into()),
            is_wrong: narrow(has_code.into()),
            symbols: SymbolInput::new(config),
            look_ahead: Optional::when(look_ahead::is_built(config), || LookAhead::new(config)),
            rotator: Optional::when(rule.rotates, || Rotator::new(rule.phases)),
            depuncturer: Depuncturer::new(config, has_code),
            dither: Dither::new(),
            search: Optional::when(has_code || rule.rotates, || PhaseSearch::new(config)),
            trellis: Optional::when(has_code, || Trellis::new(config)),
            reencoder: Optional::when(has_code, || Reencoder::new(config)),
            compared_position: Parameter::number(decoder_latency(config) % origins(config).len()),
            has_nrz_m: Constant::new(config.nrz() == Nrz::M),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for InnerDecoder {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.symbols.s_axis);
        self.symbols.has_room.next = self.has_room.val();
        self.symbols.uses_beat.next = self.depuncturer.uses_beat.val();
        self.changes_phase.next = false;
        if self.search.is_built() {
            self.changes_phase.next = self.search.moves_on.val();
        }
        self.depuncturer.step.next = self.symbols.step.val();
        self.depuncturer.slips.next = self.changes_phase.val() & self.trellis.is_built();
        self.depuncturer.earlier.next = self.symbols.earlier.val();
        self.depuncturer.later.next = self.symbols.later.val();
        if self.look_ahead.is_built() {
            self.look_ahead.step.next = self.symbols.step.val();
            self.look_ahead.earlier.next = self.symbols.earlier.val();
            self.look_ahead.later.next = self.symbols.later.val();
            self.look_ahead.pairs_across_beats.next = self.depuncturer.has_left_over.val();
            self.depuncturer.earlier.next = self.look_ahead.delayed_earlier.val();
            self.depuncturer.later.next = self.look_ahead.delayed_later.val();
        }
        if self.rotator.is_built() {
            self.rotator.next_beat.next = self.symbols.step.val() & self.depuncturer.uses_beat.val();
            self.rotator.next_hypothesis.next = self.symbols.step.val() & self.changes_phase.val();
            self.rotator.earlier.next = self.symbols.earlier.val();
            self.rotator.later.next = self.symbols.later.val();
            self.depuncturer.earlier.next = self.rotator.turned_earlier.val();
            self.depuncturer.later.next = self.rotator.turned_later.val();
        }
        self.dither.step.next = self.symbols.step.val();
        self.dither.first.next = self.depuncturer.first.val();
        self.dither.second_magnitude.next = self.depuncturer.second.val().get_bits::<3>(0);

        if self.trellis.is_built() {
            self.trellis.step.next = self.symbols.step.val();
            self.trellis.first.next = self.dither.dithered.val();
            self.trellis.second.next = self.depuncturer.second.val();
            self.level.next = self.trellis.decoded.val();
            self.has_bit.next = self.symbols.step.val() & self.trellis.is_valid.val();
            self.reencoder.step.next = self.symbols.step.val();
            self.reencoder.hard.next = self.dither.dithered.val().get_bit(HARD);
            self.reencoder.decoded.next = self.trellis.decoded.val();
            self.reencoder.is_valid.next = self.trellis.is_valid.val();
            self.compares.next =
                self.has_bit.val() & (self.depuncturer.position.val() == self.compared_position.val());
            self.is_wrong.next = self.reencoder.is_wrong.val();
        } else {
            if self.symbols.step.val() {
                self.hard.d.next = self.dither.dithered.val().get_bit(HARD);
                self.has_begun.d.next = true;
            }
            self.level.next = self.hard.q.val();
            self.has_bit.next = self.symbols.step.val() & self.has_begun.q.val();
        }
        if self.has_bit.val() {
            self.previous_level.d.next = self.level.val();
        }
        self.data_bit.next = self.level.val() ^ (self.previous_level.q.val() & self.has_nrz_m.val());

        if self.search.is_built() {
            self.search.step.next = self.symbols.step.val();
            self.search.may_change.next = !self.depuncturer.position.val().any();
            self.search.is_guarded.next = self.is_guarded.val();
            self.search.is_searching.next = self.is_searching.val();
            self.search.is_locked.next = self.is_locked.val();
            self.search.magnitudes.next = 0.into();
            self.search.metric.next = 0.into();
            if self.trellis.is_built() {
                self.search.magnitudes.next = self.trellis.magnitudes.val();
                self.search.metric.next = self.trellis.metric.val();
            }
            self.search.is_advised_to_keep.next = false;
            self.search.is_advised_to_change.next = false;
            if self.look_ahead.is_built() {
                self.search.is_advised_to_keep.next = self.look_ahead.keeps.val();
                self.search.is_advised_to_change.next = self.look_ahead.changes.val();
            }
        }
    }
}
