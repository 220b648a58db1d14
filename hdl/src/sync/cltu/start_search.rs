//! The search for the BCH start sequence and its inverse (231.0-B-3 5.3).

use crate::interface::{Interface, Job, Report, Trigger};
use crate::parts::stream::SymbolSink;
use crate::prelude::*;
use crate::{Design, Error};
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::internal::sync::cltu::start_search::START;

/// Builds the `cltu_search` core, which passes bits through and flags each bit that completes a start sequence.
pub fn cltu_search(profile: &Profile) -> Result<Design, Error> {
    crate::uplink_limits::require_bch(profile, "cltu_search")?;
    let purpose =
        "Passes bits through, and flags each bit that completes the BCH start sequence or its inverse.";
    let interface = Interface::new("cltu_search", purpose, "CCSDS 231.0-B-3 5.2.2 and 5.3")
        .reading("tc.start-errors")
        .pin(
            "channel_active",
            Job::Lock,
            "While low, the input is ignored, and earlier bits do not count toward a later match.",
        )
        .input("A received bit.")
        .output("The received bit, three cycles later.")
        .pin(
            "m_axis_tuser",
            Job::SideBand,
            "Bit 0: the output bit completes a start sequence. Bit 1: that sequence is inverted.",
        )
        .status("active", "`channel_active`, delayed to align with the outputs.")
        .report(Report::when("channel_lost", Trigger::Becomes("active", 0), &[]));
    Design::new(interface, &CltuSearch::new(&profile.tc, true), profile)
}

/// The bit positions in `m_axis_tuser`.
pub(super) const FOUND: usize = 0;
pub(super) const INVERTED: usize = 1;

/// Compares one group of bits of the search window with the same bits of the start sequence. A group is small
/// enough for one LUT. The outputs follow one cycle after the input.
#[derive(LogicBlock, Described, Default)]
struct Group {
    /// A one for each bit of the group that differs from the start sequence.
    pub errors: Signal<In, Bits<8>>,
    /// High if at most one bit agrees with the start sequence, so that the group looks inverted.
    pub inverted: Signal<Out, Bit>,
    /// High if the group equals its part of the start sequence, or the inverse of that part.
    pub exact: Signal<Out, Bit>,
    /// High if the group is within one bit of its part of the start sequence, or of the inverse of that part.
    pub near: Signal<Out, Bit>,
    /// The registered outputs: bit 2 is `near`, bit 1 is `exact` and bit 0 is `inverted`.
    flags: Register<Bits<3>>,
    /// High if at most one bit differs from the start sequence.
    one_differs: Signal<Local, Bit>,
    /// High if at most one bit agrees with the start sequence.
    one_agrees: Signal<Local, Bit>,
    one_hot: Vec<Constant<Bits<8>>>,
    all: Constant<Bits<8>>,
    _role: Role,
}

impl Group {
    fn new(bits: usize) -> Self {
        Self {
            errors: narrow(bits),
            one_hot: (0..bits).map(|bit| constant(1 << bit)).collect(),
            all: constant((1 << bits) - 1),
            _role: Role::named(format!("start_group_{bits}bit")),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Group {
    fn update(&mut self) {
        self.one_differs.next = false;
        self.one_agrees.next = false;
        for i in 0..self.one_hot.len() {
            self.one_differs.next =
                self.one_differs.val() | !(self.errors.val() & !self.one_hot[i].val()).any();
            self.one_agrees.next =
                self.one_agrees.val() | (self.errors.val() | (self.one_hot[i].val() | !self.all.val())).all();
        }
        self.flags.d.next = bits_of([
            self.one_differs.val() | self.one_agrees.val(),
            !self.errors.val().any() | (self.errors.val() == self.all.val()),
            self.one_agrees.val(),
        ]);
        self.inverted.next = self.flags.q.val().get_bit(0);
        self.exact.next = self.flags.q.val().get_bit(1);
        self.near.next = self.flags.q.val().get_bit(2);
    }
}

/// Compares the last 16 bits with the start sequence, in both polarities (CCSDS 231.0-B-3 5.3).
#[derive(LogicBlock, Described, Default)]
pub(super) struct CltuSearch {
    /// High while the radio has bit lock.
    pub channel_active: Signal<In, Bit>,
    /// The received bits.
    pub s_axis: SymbolSink,
    /// The received bit, three cycles later; valid while `m_axis_tvalid` is high.
    pub m_axis_tdata: Signal<Out, Bit>,
    /// High for one cycle for each output bit.
    pub m_axis_tvalid: Signal<Out, Bit>,
    /// Bit 0: the output bit completes a start sequence. Bit 1: that sequence is inverted.
    pub m_axis_tuser: Signal<Out, Bits<2>>,
    /// `channel_active`, delayed to align with the other outputs.
    pub active: Signal<Out, Bit>,
    /// The search window: the last 16 received bits, with the newest in bit 0.
    window: Register<Bits<16>>,
    group: [Group; 3],
    /// The valid bits of the three pipeline stages: a one for each of the last three cycles in which a bit was
    /// received.
    valid: Register<Bits<3>>,
    /// `channel_active` in each of the last three cycles, with the newest in bit 0.
    activity: Register<Bits<3>>,
    /// Delays the newest bit of the window by two cycles, to align it with the result of the comparison.
    symbol: Register<Bits<2>>,
    /// The register that drives `m_axis_tuser`.
    result: Register<Bits<2>>,
    /// The number of bits received since the channel became active, saturating at 16.
    seen: Optional<Register<Bits<5>>>,
    /// A one for each bit of the window that differs from the start sequence.
    errors: Signal<Local, Bits<16>>,
    /// High if the window matches the start sequence or its inverse, within the allowed number of errors.
    found: Signal<Local, Bit>,
    /// The start sequence, with its first bit highest.
    start_sequence: Parameter<Bits<16>>,
    allows_one_error: Constant<Bit>,
}

impl CltuSearch {
    /// If `counts` is true, the block counts the received bits and reports no match until its window is full.
    /// Otherwise the parent block must ignore a match among the first 15 bits.
    pub fn new(config: &TcConfig, counts: bool) -> Self {
        Self {
            s_axis: SymbolSink::new(1),
            group: [6, 5, 5].map(Group::new),
            seen: Optional::when(counts, Register::default),
            start_sequence: Parameter::sequence(&START.to_be_bytes()),
            allows_one_error: Constant::new(config.start_errors() == 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for CltuSearch {
    fn update(&mut self) {
        if self.s_axis.tvalid.val() {
            self.window.d.next = self.window.q.val().shifted_in(self.s_axis.tdata.val().get_bit(0));
        }
        self.valid.d.next =
            self.valid.q.val().shifted_in(self.s_axis.tvalid.val() & self.channel_active.val());
        self.activity.d.next = self.activity.q.val().shifted_in(self.channel_active.val());
        self.symbol.d.next = self.symbol.q.val().shifted_in(self.window.q.val().get_bit(0));

        self.errors.next = self.window.q.val() ^ self.start_sequence.val();
        self.group[0].errors.next = self.errors.val().get_bits::<8>(0);
        self.group[1].errors.next = self.errors.val().get_bits::<8>(6);
        self.group[2].errors.next = bit_cast::<8, 16>(self.errors.val() >> 11);

        if self.allows_one_error.val() {
            // One error is allowed, in any one of the groups.
            self.found.next =
                (self.group[0].near.val() & self.group[1].exact.val() & self.group[2].exact.val())
                    | (self.group[0].exact.val() & self.group[1].near.val() & self.group[2].exact.val())
                    | (self.group[0].exact.val() & self.group[1].exact.val() & self.group[2].near.val());
        } else {
            self.found.next =
                self.group[0].exact.val() & self.group[1].exact.val() & self.group[2].exact.val();
        }
        self.found.next = self.found.val()
            & (self.group[0].inverted.val() == self.group[1].inverted.val())
            & (self.group[0].inverted.val() == self.group[2].inverted.val());
        if self.seen.is_built() {
            self.found.next = self.found.val() & self.seen.q.val().get_bit(4);
            if !self.activity.q.val().get_bit(0) {
                self.seen.d.next = 0.into();
            } else if self.valid.q.val().get_bit(0) & !self.seen.q.val().get_bit(4) {
                self.seen.d.next = self.seen.q.val() + 1;
            }
        }
        self.result.d.next = 0.into();
        if self.found.val() & self.valid.q.val().get_bit(1) {
            self.result.d.next =
                bits::<2>(0).replace_bit(FOUND, true).replace_bit(INVERTED, self.group[0].inverted.val());
        }

        self.m_axis_tdata.next = self.symbol.q.val().get_bit(1);
        self.m_axis_tvalid.next = self.valid.q.val().get_bit(2);
        self.m_axis_tuser.next = self.result.q.val();
        self.active.next = self.activity.q.val().get_bit(2);
    }
}
