//! The Reed-Solomon encoder at width 1.

use super::serial_divider::SerialDivider;
use crate::coding::frame_length::FrameLength;
use crate::parts::stream::{Sink, Source, Splitter};
use crate::prelude::*;
use spacelink_model::config::TmConfig;

/// Appends the Reed-Solomon check symbols to each frame, at one bit per cycle (ESA PSS-04-103 section 5).
#[derive(LogicBlock, Described, Default)]
pub(crate) struct SerialEncoder {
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
    to_bits: Splitter,
    divider: SerialDivider,
}

impl SerialEncoder {
    pub fn new(config: &TmConfig) -> Self {
        Self {
            s_axis: Sink::new(8),
            m_axis: Source::new(1),
            frames: super::frames(config, 1),
            to_bits: Splitter::between(8, 1).unwrap_or_default(),
            divider: SerialDivider::new(config),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for SerialEncoder {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.frames.s_axis);
        self.length_error.next = self.frames.length_error.val();
        Source::join(&mut self.frames.m_axis, &mut self.to_bits.s_axis);
        self.to_bits.m_axis.tready.next = self.m_axis.tready.val() | !self.live.q.val();
        self.divider.step.next = self.frames.m_axis.tvalid.val() & self.to_bits.m_axis.tready.val();
        self.divider.symbol_ends.next = self.to_bits.ending.val();
        self.divider.live.next = self.live.q.val();
        self.divider.checking.next = self.frames.checking.val();
        self.divider.data.next = self.to_bits.m_axis.tdata.val().get_bit(0);

        self.m_axis.tdata.next = bits::<64>(0).replace_bit(0, self.divider.symbol.val());
        self.m_axis.tvalid.next = self.frames.m_axis.tvalid.val() & self.live.q.val();
        self.m_axis.tlast.next = self.to_bits.m_axis.tlast.val();
        if self.frames.m_axis.tvalid.val() & self.to_bits.m_axis.tlast.val() {
            self.live.d.next = true;
        }
    }
}
