//! The Reed-Solomon encoder at widths 32 and 64.

use super::octet_divider::OctetDivider;
use crate::coding::frame_length::FrameLength;
use crate::parts::stream::{Sink, Skid, Source};
use crate::prelude::*;
use spacelink_model::config::TmConfig;

/// Appends the Reed-Solomon check symbols to each frame, with a divider for each octet of a beat (ESA
/// PSS-04-103 section 5).
#[derive(LogicBlock, Described, Default)]
pub(crate) struct WideEncoder {
    /// The frames.
    pub s_axis: Sink,
    /// The codeblocks.
    pub m_axis: Source,
    /// High for one cycle when a frame has the wrong length.
    pub length_error: Signal<Out, Bit>,
    frames: FrameLength,
    /// Low after reset, while one set of check symbols is shifted out to clear the remainders. Those symbols are not
    /// output.
    live: Register<Bit>,
    lane: Vec<OctetDivider>,
    skid: Skid,
    /// High when a beat passes through the dividers. This is the clock enable of thousands of flip-flops, so it is
    /// computed one cycle early and registered. The skid buffer's `tready` is known one cycle early, which makes that
    /// possible.
    step: Register<Bit>,
}

impl WideEncoder {
    pub fn new(config: &TmConfig, lanes: usize) -> Self {
        Self {
            s_axis: Sink::new(8 * lanes),
            m_axis: Source::new(8 * lanes),
            frames: super::frames(config, lanes),
            lane: (0..lanes).map(|_| OctetDivider::new(config, config.interleave() / lanes)).collect(),
            skid: Skid::new(8 * lanes),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for WideEncoder {
    fn update(&mut self) {
        Sink::link(&mut self.s_axis, &mut self.frames.s_axis);
        self.length_error.next = self.frames.length_error.val();
        self.frames.m_axis.tready.next = self.skid.s_axis.tready.val();
        self.step.d.next =
            self.frames.will_offer.val() & (self.m_axis.tready.val() | !self.skid.m_axis.tvalid.val());
        self.skid.s_axis.tdata.next = 0.into();
        for i in 0..self.lane.len() {
            self.lane[i].step.next = self.step.q.val();
            self.lane[i].live.next = self.live.q.val();
            self.lane[i].checking.next = self.frames.checking.val();
            self.lane[i].data.next = self.frames.m_axis.tdata.val().get_bits::<8>(8 * i);
            self.skid.s_axis.tdata.next =
                self.skid.s_axis.tdata.val() | (self.lane[i].symbol.val() << (8 * i).to_bits::<8>());
        }

        self.skid.s_axis.tvalid.next = self.frames.m_axis.tvalid.val() & self.live.q.val();
        self.skid.s_axis.tlast.next = self.frames.m_axis.tlast.val();
        Source::link(&mut self.m_axis, &mut self.skid.m_axis);
        if self.frames.m_axis.tvalid.val() & self.frames.m_axis.tlast.val() {
            self.live.d.next = true;
        }
    }
}
