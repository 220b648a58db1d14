//! Holds every frame to the link's fixed length, and makes room for check symbols.

use crate::parts::phases::Phases;
use crate::parts::stream::{Beat, Sink, Source};
use crate::prelude::*;

/// Gives every frame the link's fixed length: it pads a short one with zeros and drops the excess of a long
/// one.
///
/// If there are check symbols, it sends beats of no meaning in their places after each frame, and once
/// after reset. Its output is registered, so the clock enable of a divider is one gate deep.
#[derive(LogicBlock, Described, Default)]
pub(super) struct FrameLength {
    /// Frames of any length.
    pub s_axis: Sink,
    /// Frames of the right length, each followed by the places of its check symbols.
    pub m_axis: Source,
    /// Whether this beat is the place of a check symbol.
    pub checking: Signal<Out, Bit>,
    /// High for a clock when `tlast` has come early or failed to come.
    pub length_error: Signal<Out, Bit>,
    /// The next clock's `m_axis.tvalid`.
    pub will_offer: Signal<Out, Bit>,
    /// Counts the beats of the frame, and then of the check symbols.
    phases: Phases,
    /// The frame has ended early, and zeros follow.
    padding: Register<Bit>,
    /// The frame has not ended in time, and its rest is dropped.
    dropping: Register<Bit>,
    /// The last beat taken had the wrong `tlast`.
    error: Register<Bit>,
    /// The beat that is offered.
    data: Register<Beat>,
    /// It is the place of a check symbol.
    check: Register<Bit>,
    /// It ends the codeblock.
    last: Register<Bit>,
    /// There is such a beat.
    full: Register<Bit>,
    /// The output register can take a beat.
    room: Signal<Local, Bit>,
    /// There is a beat for it.
    offered: Signal<Local, Bit>,
    /// That beat is the input's.
    taken: Signal<Local, Bit>,
    /// That beat is padding or the place of a check symbol.
    generating: Signal<Local, Bit>,
    has_check: Constant<Bit>,
}

impl FrameLength {
    pub fn new(width: usize, frame_beats: usize, check_beats: usize) -> Self {
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            phases: Phases::new(frame_beats, check_beats).check_first(),
            data: Register::data(width),
            check: Register::data(1),
            last: Register::data(1),
            has_check: Constant::new(check_beats > 0),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for FrameLength {
    fn update(&mut self) {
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
