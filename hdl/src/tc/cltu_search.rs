//! The search for the BCH start sequence and its inverse (231.0-B-3 5.3).

use crate::signal::{narrow, optional};
use crate::storage::Register;
use crate::stream::SymbolSink;
use crate::{Design, Error};
use rust_hdl::prelude::*;
use spacelink_model::config::{Profile, TcConfig};
use spacelink_model::tc::cltu_search::START;

/// Passes bits on, and marks each that completes a start sequence.
pub fn cltu_search(profile: &Profile) -> Result<Design, Error> {
    super::require_bch(profile, "cltu_search")?;
    let search = CltuSearch::new(&profile.tc, true);
    Ok(Design::new("cltu_search", &search, profile, &["tc.start-errors"]))
}

/// How a few bits of the window compare with their part of the start sequence.
#[derive(LogicBlock)]
struct Group {
    /// A one for each bit that differs.
    pub errors: Signal<In, Bits<8>>,
    /// Most bits differ.
    pub inverted: Signal<Out, Bit>,
    /// All bits agree with the polarity.
    pub exact: Signal<Out, Bit>,
    /// At most one does not.
    pub near: Signal<Out, Bit>,
    flags: Register<Bits<3>>,
    one_differs: Signal<Local, Bit>,
    one_agrees: Signal<Local, Bit>,
    alone: Vec<Constant<Bits<8>>>,
    all: Constant<Bits<8>>,
}

impl Group {
    fn new(bits: usize) -> Self {
        Self {
            errors: narrow(bits),
            inverted: Signal::default(),
            exact: Signal::default(),
            near: Signal::default(),
            flags: Register::default(),
            one_differs: Signal::default(),
            one_agrees: Signal::default(),
            alone: (0..bits).map(|bit| crate::signal::constant(1 << bit)).collect(),
            all: crate::signal::constant((1 << bits) - 1),
        }
    }
}

impl Logic for Group {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("group: Compares a LUT's worth of bits with the start sequence.");
        self.one_differs.next = false;
        self.one_agrees.next = false;
        for i in 0..self.alone.len() {
            self.one_differs.next =
                self.one_differs.val() | !(self.errors.val() & !self.alone[i].val()).any();
            self.one_agrees.next =
                self.one_agrees.val() | (self.errors.val() | self.alone[i].val() | !self.all.val()).all();
        }
        self.flags.d.next = bits::<3>(0)
            .replace_bit(0, self.one_agrees.val())
            .replace_bit(1, !self.errors.val().any() | (self.errors.val() == self.all.val()))
            .replace_bit(2, self.one_differs.val() | self.one_agrees.val());
        self.inverted.next = self.flags.q.val().get_bit(0);
        self.exact.next = self.flags.q.val().get_bit(1);
        self.near.next = self.flags.q.val().get_bit(2);
    }
}

/// Correlates the last 16 bits with the start sequence. Its outputs are three clocks late.
#[derive(LogicBlock)]
pub(super) struct CltuSearch {
    pub channel_active: Signal<In, Bit>,
    pub s_axis: SymbolSink,
    pub m_axis_tdata: Signal<Out, Bit>,
    pub m_axis_tvalid: Signal<Out, Bit>,
    /// Bit 0: this bit completes a start sequence. Bit 1: that sequence is inverted.
    pub m_axis_tuser: Signal<Out, Bits<2>>,
    /// `channel_active`, in step with the other outputs.
    pub active: Signal<Out, Bit>,
    window: Register<Bits<16>>,
    group: [Group; 3],
    valid: Register<Bits<3>>,
    activity: Register<Bits<3>>,
    symbol: Register<Bits<2>>,
    verdict: Register<Bits<2>>,
    /// Bits since the channel became active, up to 16.
    seen: Vec<Register<Bits<5>>>,
    errors: Signal<Local, Bits<16>>,
    found: Signal<Local, Bit>,
    start: Constant<Bits<16>>,
    tolerant: Constant<Bit>,
}

impl CltuSearch {
    /// Unless it `counts`, its user must ignore a match among the first 15 bits.
    pub fn new(config: &TcConfig, counts: bool) -> Self {
        Self {
            channel_active: Signal::default(),
            s_axis: SymbolSink::new(1),
            m_axis_tdata: Signal::default(),
            m_axis_tvalid: Signal::default(),
            m_axis_tuser: Signal::default(),
            active: Signal::default(),
            window: Register::default(),
            group: [6, 5, 5].map(Group::new),
            valid: Register::default(),
            activity: Register::default(),
            symbol: Register::default(),
            verdict: Register::default(),
            seen: optional(counts, Register::default),
            errors: Signal::default(),
            found: Signal::default(),
            start: crate::signal::constant(START.into()),
            tolerant: Constant::new(config.start_errors() == 1),
        }
    }
}

impl Logic for CltuSearch {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("cltu_search: Looks for the start sequence in both polarities.");
        if self.s_axis.tvalid.val() {
            self.window.d.next =
                (self.window.q.val() << 1).replace_bit(0, self.s_axis.tdata.val().get_bit(0));
        }
        self.valid.d.next =
            (self.valid.q.val() << 1).replace_bit(0, self.s_axis.tvalid.val() & self.channel_active.val());
        self.activity.d.next = (self.activity.q.val() << 1).replace_bit(0, self.channel_active.val());
        self.symbol.d.next = (self.symbol.q.val() << 1).replace_bit(0, self.window.q.val().get_bit(0));

        self.errors.next = self.window.q.val() ^ self.start.val();
        self.group[0].errors.next = self.errors.val().get_bits::<8>(0);
        self.group[1].errors.next = self.errors.val().get_bits::<8>(6);
        self.group[2].errors.next = bit_cast::<8, 16>(self.errors.val() >> 11);

        if self.tolerant.val() {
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
        for i in 0..self.seen.len() {
            self.found.next = self.found.val() & self.seen[i].q.val().get_bit(4);
            if !self.activity.q.val().get_bit(0) {
                self.seen[i].d.next = 0.into();
            } else if self.valid.q.val().get_bit(0) & !self.seen[i].q.val().get_bit(4) {
                self.seen[i].d.next = self.seen[i].q.val() + 1;
            }
        }
        self.verdict.d.next = 0.into();
        if self.found.val() & self.valid.q.val().get_bit(1) {
            self.verdict.d.next = bits::<2>(1).replace_bit(1, self.group[0].inverted.val());
        }

        self.m_axis_tdata.next = self.symbol.q.val().get_bit(1);
        self.m_axis_tvalid.next = self.valid.q.val().get_bit(2);
        self.m_axis_tuser.next = self.verdict.q.val();
        self.active.next = self.activity.q.val().get_bit(2);
    }
}
