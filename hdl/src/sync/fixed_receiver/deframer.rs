//! The frame synchronizer.

use super::correlator::Correlator;
use crate::coding::rs::decoder::{
    Doubts, IS_REFUSED, NEEDS_CLEAN_END, NEEDS_CLEAN_START, NEEDS_FEW_CORRECTIONS, TOO_MANY_CORRECTIONS,
};
use crate::parts::phases::Phases;
use crate::parts::signal::symbols;
use crate::prelude::*;
use spacelink_model::config::{Nrz, Randomizer, Rs, TmConfig};
use spacelink_model::internal::sync::fixed_receiver::deframer::{
    BREAKS_PER_OCTET_LOG2, Lock, least_breaks, patterns,
};

codes! {
    /// The states of the frame synchronizer.
    Locks: "STATE_", 2 {
        /// No codeblock is being read.
        search = Lock::Search,
        /// A marker was found, and no second one has confirmed it yet.
        check = Lock::Check,
        /// The latest marker was at its expected place.
        locked = Lock::Locked,
        /// One or two expected markers were missing, and codeblocks are read at their expected places.
        flywheel = Lock::Flywheel,
    }
}

/// Finds the codeblocks by their attached sync markers, and notes what the markers around each one say about it.
///
/// The Reed-Solomon code is cyclic, and equal octets are a codeword. So a codeblock can decode to a wrong frame if it
/// is read a few octets early or late, or inverted, or from a dropout. The *doubts* guard against that. A codeblock is
/// *confirmed* if the next marker follows it in the same polarity.
#[derive(LogicBlock, Described, Default)]
pub(super) struct Deframer {
    /// High for one cycle for each bit.
    pub step: Signal<In, Bit>,
    /// The next decoded bit.
    pub data_bit: Signal<In, Bit>,
    /// With `step`: high if the hypothesis about the symbols changes.
    pub changes_phase: Signal<In, Bit>,
    /// High if the frames under this lock may be failing. A marker inside the codeblock may then be the true one, so it
    /// ends the lock.
    pub is_suspect: Signal<In, Bit>,
    /// With `step`: the bit that the synchronizer has reached, in its true polarity.
    pub upright_bit: Signal<Out, Bit>,
    /// With `step`: high if the next bit is the first of a codeblock.
    pub begins: Signal<Out, Bit>,
    /// With `step`: high if the bit completes an octet of a codeblock.
    pub ends_octet: Signal<Out, Bit>,
    /// High for one cycle after `begins`.
    pub has_begun: Signal<Out, Bit>,
    /// High for one cycle when a codeblock is complete, and is to be decoded.
    pub commits: Signal<Out, Bit>,
    /// With `commits`, the doubts about the codeblock. Bit 0 refuses its frame. Bit 1 refuses it if one of the first
    /// octets needs a correction, and bit 2 if one of the last does. Bit 3 refuses it if it needs at least as many
    /// corrections as the bits from 4 up say.
    pub doubts: Signal<Out, Doubts>,
    /// High for one cycle when a codeblock is given up in lock.
    pub cuts: Signal<Out, Bit>,
    /// With `step`: high if the lock ends because of `is_suspect`.
    pub escapes: Signal<Out, Bit>,
    /// The state of the synchronizer.
    pub lock_state: Signal<Out, Bits<2>>,
    /// High if the latest expected marker was found, and the hypothesis about the symbols has not changed since.
    pub is_guarded: Signal<Out, Bit>,
    /// High if the latest marker was inverted.
    pub is_inverted: Signal<Out, Bit>,
    /// High for one cycle for each bit of a marker that is expected in lock.
    pub compares: Signal<Out, Bit>,
    /// With `compares`: high if the bit is wrong.
    pub is_wrong: Signal<Out, Bit>,
    correlator: Correlator,
    /// Counts the bits of a codeblock, and then those of the next marker.
    position: Phases,
    /// The state of the synchronizer.
    state: Register<Bits<2>>,
    /// High if the latest expected marker was found, and the hypothesis about the symbols has not changed since.
    guarded: Register<Bit>,
    /// High if the latest marker was inverted.
    inverted: Register<Bit>,
    /// High if the marker before the codeblock had no error.
    lead_is_exact: Register<Bit>,
    /// High if the previous codeblock was read in the flywheel state too.
    has_coasted: Register<Bit>,
    /// High if a marker has been found inside the codeblock.
    has_stray: Register<Bit>,
    /// For each pattern, the number of the codeblock's bits that break it. The count stops at its highest bit.
    breaks: Vec<Register<Count>>,
    /// The outputs `has_begun`, `commits` and `cuts`, from the highest bit down.
    strobes: Register<Bits<3>>,
    /// The doubts about the latest codeblock.
    doubted: Register<Doubts>,
    /// High at the last bit of an expected marker.
    is_due: Signal<Local, Bit>,
    /// High if a marker at another place takes over from the one before the codeblock.
    restarts: Signal<Local, Bit>,
    /// With `is_due`: high if the marker is there in the same polarity as the one before.
    is_confirmed: Signal<Local, Bit>,
    /// With `is_due`: high if the marker is there in the other polarity.
    is_reversed: Signal<Local, Bit>,
    /// With `begins`: high if a marker precedes the next codeblock.
    takes_marker: Signal<Local, Bit>,
    /// Bit 0 is high if the codeblock is mostly a run of equal octets, and bit 1 if its frame is.
    is_flat: Signal<Local, Bits<2>>,
    /// The least number of corrections that could explain every bit that breaks the pattern of equal octets.
    too_many: Signal<Local, Bits<6>>,
    locks: Locks,
    /// A mask of the latest bits whose sum is zero while a pattern lasts. Pattern 0 is a run of equal octets, as a
    /// dropout gives. Pattern 1 is a frame of equal octets, with the randomizer's sequence on top from any bit on.
    pattern: Vec<Parameter<Bits<17>>>,
    /// The attached sync marker, with the first bit lowest.
    marker_bits: Parameter<Bits<64>>,
    enough_breaks: Constant<Count>,
    marker_mask: Constant<Count>,
    has_polarity: Constant<Bit>,
    has_randomizer: Constant<Bit>,
    /// Whether neither the Reed-Solomon code nor a FECF checks the frames.
    is_unchecked: Constant<Bit>,
}

impl Deframer {
    pub fn new(config: &TmConfig) -> Self {
        let (marker, has_code) = (config.marker(), config.rs() != Rs::Off);
        let (length, enough) = (8 * marker.octets().len(), least_breaks(config).max(1));
        let patterns = patterns(config).into_iter().filter(|_| has_code);
        Self {
            correlator: Correlator::new(config),
            position: Phases::new(8 * config.codeblock_length(), length),
            breaks: patterns.clone().map(|_| Register::counter(enough)).collect(),
            pattern: patterns.map(|mask| Parameter::pattern(17, mask as usize)).collect(),
            marker_bits: Parameter::table(symbols(marker.octets())),
            enough_breaks: constant(enough.ilog2() as usize),
            marker_mask: constant(length.next_power_of_two() - 1),
            has_polarity: Constant::new(config.nrz() == Nrz::L),
            has_randomizer: Constant::new(config.randomizer() != Randomizer::Off),
            is_unchecked: Constant::new(!has_code && !config.fecf()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Deframer {
    fn update(&mut self) {
        self.correlator.step.next = self.step.val();
        self.correlator.data_bit.next = self.data_bit.val();
        self.is_inverted.next = self.inverted.q.val() & self.has_polarity.val();
        if self.is_inverted.val() {
            self.is_confirmed.next = self.correlator.is_inverse.val();
            self.is_reversed.next = self.correlator.is_upright.val();
        } else {
            self.is_confirmed.next = self.correlator.is_upright.val();
            self.is_reversed.next = self.correlator.is_inverse.val();
        }
        self.is_due.next = self.position.checking.val()
            & self.position.ending.val()
            & (self.state.q.val() != self.locks.search.val());
        // Data can look like a marker. So a marker that was expected yields only to one that ends with the
        // codeblock or after it, or to one that is exact when it is not exact itself.
        self.restarts.next = self.correlator.is_found.val()
            & !self.is_due.val()
            & (!self.guarded.q.val()
                | self.position.checking.val()
                | self.position.ending.val()
                | (self.correlator.is_exact.val() & !self.lead_is_exact.q.val()));
        self.escapes.next = self.is_due.val() & self.has_stray.q.val() & self.is_suspect.val();
        self.begins.next = self.is_due.val() | self.restarts.val();
        self.takes_marker.next =
            (self.correlator.is_found.val() | self.is_confirmed.val()) & !self.escapes.val();
        self.position.step.next = self.step.val();
        self.position.cut.next = false;
        self.position.restart.next = self.step.val() & self.restarts.val();

        if self.step.val() & self.restarts.val() {
            self.state.d.next = self.locks.check.val();
        } else if self.step.val() & self.is_due.val() {
            if self.takes_marker.val() {
                self.state.d.next = self.locks.locked.val();
            } else if self.escapes.val()
                | self.has_coasted.q.val()
                | (self.state.q.val() == self.locks.check.val())
            {
                self.state.d.next = self.locks.search.val();
            } else {
                self.state.d.next = self.locks.flywheel.val();
            }
        }
        if self.step.val() & self.begins.val() {
            self.has_coasted.d.next =
                (self.state.q.val() == self.locks.flywheel.val()) & !self.takes_marker.val();
            self.lead_is_exact.d.next = self.correlator.is_exact.val();
            if self.correlator.is_found.val() {
                self.inverted.d.next = self.correlator.is_inverse.val();
            }
        }
        if self.step.val() {
            self.has_stray.d.next =
                !self.begins.val() & (self.has_stray.q.val() | self.correlator.is_found.val());
            self.guarded.d.next = !self.changes_phase.val()
                & ((self.begins.val() & self.takes_marker.val())
                    | (!self.begins.val()
                        & self.guarded.q.val()
                        & (self.state.q.val() != self.locks.search.val())));
        }

        self.is_flat.next = 0.into();
        for i in 0..self.breaks.len() {
            self.is_flat.next = self
                .is_flat
                .val()
                .replace_bit(i, !self.breaks[i].q.val().get_bit(self.enough_breaks.val().index()));
        }
        for i in 0..self.breaks.len() {
            if self.step.val() & self.begins.val() {
                self.breaks[i].d.next = 0.into();
            } else if self.step.val()
                & self.is_flat.val().get_bit(i)
                & !self.position.checking.val()
                & (self.correlator.latest.val() & self.pattern[i].val()).xor()
            {
                self.breaks[i].d.next = self.breaks[i].q.val() + 1;
            }
        }
        // A frame of equal octets decodes wherever it is read. So unless both markers were found under one hypothesis,
        // the codeblock must differ from such a frame in more bits than its corrections can explain.
        self.too_many.next = 0.into();
        for i in 1..self.breaks.len() {
            self.too_many.next = self.breaks[i].q.val().get_bits::<6>(BREAKS_PER_OCTET_LOG2);
        }
        self.doubted.d.next = (bit_cast::<10, 6>(self.too_many.val()) << TOO_MANY_CORRECTIONS.to_bits::<4>())
            .replace_bit(
                NEEDS_FEW_CORRECTIONS,
                !(self.is_confirmed.val() & self.guarded.q.val()) & self.is_flat.val().get_bit(1),
            )
            .replace_bit(
                IS_REFUSED,
                self.is_reversed.val()
                    | (self.is_flat.val().get_bit(0) & self.has_randomizer.val())
                    | (!self.is_confirmed.val()
                        & ((self.state.q.val() == self.locks.flywheel.val()) | self.is_unchecked.val())),
            )
            .replace_bit(NEEDS_CLEAN_START, self.has_stray.q.val() | !self.correlator.is_found.val())
            .replace_bit(
                NEEDS_CLEAN_END,
                self.has_stray.q.val() | (!self.is_confirmed.val() & !self.lead_is_exact.q.val()),
            );
        self.strobes.d.next = bits_of([
            self.step.val() & self.begins.val(),
            self.step.val() & self.is_due.val() & !self.escapes.val(),
            self.step.val()
                & (self.restarts.val() | self.escapes.val())
                & (self.state.q.val() == self.locks.locked.val()),
        ]);

        self.upright_bit.next = self.correlator.latest.val().get_bit(0) ^ self.is_inverted.val();
        self.ends_octet.next = !self.position.checking.val()
            & self.position.index.val().get_bits::<3>(0).all()
            & (self.state.q.val() != self.locks.search.val());
        self.compares.next =
            self.step.val() & self.position.checking.val() & (self.state.q.val() == self.locks.locked.val());
        self.is_wrong.next = self.upright_bit.val()
            ^ self.marker_bits.val().get_bit((self.position.index.val() & self.marker_mask.val()).index());
        self.has_begun.next = self.strobes.q.val().get_bit(2);
        self.commits.next = self.strobes.q.val().get_bit(1);
        self.cuts.next = self.strobes.q.val().get_bit(0);
        self.doubts.next = self.doubted.q.val();
        self.lock_state.next = self.state.q.val();
        self.is_guarded.next = self.guarded.q.val();
    }
}
