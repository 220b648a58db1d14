//! The Reed-Solomon encoder at width 8.

use super::octet_divider::OctetDivider;
use crate::coding::frame_length::FrameLength;
use crate::parts::stream::{Sink, Source};
use crate::prelude::*;
use spacelink_model::config::TmConfig;

/// Appends the Reed-Solomon check symbols to each frame, at one octet per cycle (ESA PSS-04-103 section 5).
#[derive(LogicBlock, Described, Default)]
pub(crate) struct OctetEncoder {
    /// The frames.
    pub s_axis: Sink,
    /// The codeblocks.
    pub m_axis: Source,
    /// High for one cycle when a frame has the wrong length.
    pub length_error: Signal<Out, Bit>,
    frames: FrameLength,
    /// Low after reset, while one set of check symbols is shifted out to clear the remainder. Those symbols are not
    /// output.
    live: Register<Bit>,
    divider: OctetDivider,
}

impl OctetEncoder {
    pub fn new(config: &TmConfig) -> Self {
        Self {
            s_axis: Sink::new(8),
            m_axis: Source::new(8),
            frames: super::frames(config, 1),
            divider: OctetDivider::new(config, config.interleave()),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for OctetEncoder {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.frames.s_axis);
        self.length_error.next = self.frames.length_error.val();
        self.frames.m_axis.tready.next = self.m_axis.tready.val() | !self.live.q.val();
        self.divider.step.next = self.frames.m_axis.tvalid.val() & self.frames.m_axis.tready.val();
        self.divider.live.next = self.live.q.val();
        self.divider.checking.next = self.frames.checking.val();
        self.divider.data.next = self.frames.m_axis.tdata.val().get_bits::<8>(0);

        self.m_axis.tdata.next = self.divider.symbol.val();
        self.m_axis.tvalid.next = self.frames.m_axis.tvalid.val() & self.live.q.val();
        self.m_axis.tlast.next = self.frames.m_axis.tlast.val();
        if self.frames.m_axis.tvalid.val() & self.frames.m_axis.tlast.val() {
            self.live.d.next = true;
        }
    }
}
