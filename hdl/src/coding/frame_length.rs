//! Forces every frame to the link's fixed length, and inserts placeholder beats for the check symbols.

use crate::parts::phases::Phases;
use crate::parts::stream::{Beat, Sink, Source};
use crate::prelude::*;

/// Forces every frame to the link's fixed length. A short frame is padded with zeros, and a long frame is truncated.
///
/// If the code has check symbols, placeholder beats for them follow each frame, and one set of placeholders is also
/// sent after reset. The data of a placeholder beat is meaningless. The output is registered, so that the clock enable
/// of a Reed-Solomon divider after this block is only one gate deep.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct FrameLength {
    /// Frames of any length.
    pub s_axis: Sink,
    /// Frames of the fixed length, each followed by the placeholder beats for its check symbols.
    pub m_axis: Source,
    /// High if the beat on `m_axis` is a placeholder for check symbols.
    pub checking: Signal<Out, Bit>,
    /// High for one cycle when `tlast` came early, or was missing at the end of a frame.
    pub length_error: Signal<Out, Bit>,
    /// The value that `m_axis.tvalid` will have in the next cycle.
    pub will_offer: Signal<Out, Bit>,
    /// Counts the beats of the frame, and then the placeholder beats for the check symbols.
    phases: Phases,
    /// High while a frame that ended early is padded with zeros.
    padding: Register<Bit>,
    /// High while the excess beats of a frame that is too long are dropped, up to its `tlast`.
    dropping: Register<Bit>,
    /// High for one cycle after an input beat whose `tlast` did not match the frame length.
    error: Register<Bit>,
    /// The data of the output beat.
    data: Register<Beat>,
    /// High if the output beat is a placeholder for check symbols.
    check: Register<Bit>,
    /// High if the output beat is the last of its codeblock.
    last: Register<Bit>,
    /// High while the output register holds a beat.
    full: Register<Bit>,
    /// High when the output register can accept a beat.
    room: Signal<Local, Bit>,
    /// High when a beat is available for the output register, either from the input or generated here.
    offered: Signal<Local, Bit>,
    /// High when an input beat is loaded into the output register.
    taken: Signal<Local, Bit>,
    /// High while this block generates the beats itself: padding, or placeholders for check symbols.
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
