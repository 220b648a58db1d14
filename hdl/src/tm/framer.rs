//! Holds every frame to the link's fixed length, and makes room for check symbols.

use crate::phases::Phases;
use crate::storage::Register;
use crate::stream::{Beat, Sink, Source};
use rust_hdl::prelude::*;

/// Pads a short frame with zeros and drops the excess of a long one.
///
/// After each frame, and once after reset, it sends beats of no meaning in the places of the
/// check symbols. Its output is registered, so the clock enable of the dividers is one gate deep.
#[derive(LogicBlock)]
pub(super) struct Framer {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// Whether this beat is the place of a check symbol.
    pub checking: Signal<Out, Bit>,
    /// High for a clock when `tlast` has come early or failed to come.
    pub length_error: Signal<Out, Bit>,
    /// The next clock's `m_axis.tvalid`.
    pub will_offer: Signal<Out, Bit>,
    phases: Phases,
    padding: Register<Bit>,
    dropping: Register<Bit>,
    error: Register<Bit>,
    data: Register<Beat>,
    check: Register<Bit>,
    last: Register<Bit>,
    full: Register<Bit>,
    room: Signal<Local, Bit>,
    offered: Signal<Local, Bit>,
    taken: Signal<Local, Bit>,
    generating: Signal<Local, Bit>,
    has_check: Constant<Bit>,
}

impl Framer {
    pub fn new(width: usize, frame_beats: usize, check_beats: usize) -> Self {
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            checking: Signal::default(),
            length_error: Signal::default(),
            will_offer: Signal::default(),
            phases: Phases::new(frame_beats, check_beats).check_first(),
            padding: Register::default(),
            dropping: Register::default(),
            error: Register::default(),
            data: Register::data(width),
            check: Register::data(1),
            last: Register::data(1),
            full: Register::default(),
            room: Signal::default(),
            offered: Signal::default(),
            taken: Signal::default(),
            generating: Signal::default(),
            has_check: Constant::new(check_beats > 0),
        }
    }
}

impl Logic for Framer {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("framer: Gives every frame the configured length.");
        self.m_axis.tdata.next = self.data.q.val();
        self.m_axis.tvalid.next = self.full.q.val();
        self.m_axis.tlast.next = self.last.q.val();
        self.checking.next = self.check.q.val();
        self.length_error.next = self.error.q.val();

        self.room.next = !self.full.q.val() | self.m_axis.tready.val();
        self.generating.next = self.phases.checking.val() | self.padding.q.val();
        self.offered.next = self.generating.val() | (self.s_axis.tvalid.val() & !self.dropping.q.val());
        self.s_axis.tready.next = self.dropping.q.val() | (self.room.val() & !self.generating.val());
        self.phases.step.next = self.offered.val() & self.room.val();
        self.phases.cut.next = false;
        self.phases.restart.next = false;
        if self.room.val() {
            self.full.d.next = self.offered.val();
            self.check.d.next = self.phases.checking.val();
            self.last.d.next =
                self.phases.ending.val() & (self.phases.checking.val() | !self.has_check.val());
            self.data.d.next = self.s_axis.tdata.val();
            if self.padding.q.val() {
                self.data.d.next = 0.into();
            }
        }

        self.will_offer.next = self.offered.val() | !self.room.val();

        self.taken.next =
            self.s_axis.tvalid.val() & self.room.val() & !self.generating.val() & !self.dropping.q.val();
        self.error.d.next = self.taken.val() & (self.s_axis.tlast.val() ^ self.phases.ending.val());
        self.dropping.d.next = (self.taken.val() & self.phases.ending.val() & !self.s_axis.tlast.val())
            | (self.dropping.q.val() & !(self.s_axis.tvalid.val() & self.s_axis.tlast.val()));
        self.padding.d.next = (self.taken.val() & !self.phases.ending.val() & self.s_axis.tlast.val())
            | (self.padding.q.val() & !(self.room.val() & self.phases.ending.val()));
    }
}
