//! Fill (231.0-B-3 3.4, 4.4).

use crate::phases::Phases;
use crate::signal::constant;
use crate::storage::Register;
use crate::stream::{Beat, Sink, Source};
use rust_hdl::prelude::*;
use spacelink_model::tc::FILL;

/// Extends each packet with alternating bits to a whole number of codewords' information.
#[derive(LogicBlock)]
pub(super) struct Filler {
    pub s_axis: Sink,
    pub m_axis: Source,
    place: Phases,
    filling: Register<Bit>,
    even_beat: Constant<Beat>,
    odd_beat: Constant<Beat>,
}

impl Filler {
    pub fn new(width: usize, information_length: usize) -> Self {
        let beat =
            |index: usize| constant(usize::from(FILL.rotate_left((index * width) as u32) >> (8 - width)));
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            place: Phases::new(8 * information_length / width, 0),
            filling: Register::default(),
            even_beat: beat(0),
            odd_beat: beat(1),
        }
    }
}

impl Logic for Filler {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("filler: Completes the last codeword of each packet.");
        if !self.filling.q.val() {
            self.m_axis.tdata.next = self.s_axis.tdata.val();
        } else if self.place.index.val().get_bit(0) {
            self.m_axis.tdata.next = self.odd_beat.val();
        } else {
            self.m_axis.tdata.next = self.even_beat.val();
        }
        self.m_axis.tvalid.next = self.s_axis.tvalid.val() | self.filling.q.val();
        self.m_axis.tlast.next = (self.s_axis.tlast.val() | self.filling.q.val()) & self.place.ending.val();
        self.s_axis.tready.next = self.m_axis.tready.val() & !self.filling.q.val();
        self.place.step.next = self.m_axis.tvalid.val() & self.m_axis.tready.val();
        self.place.cut.next = false;
        self.place.restart.next = false;
        if self.place.step.val() {
            self.filling.d.next = (self.s_axis.tlast.val() | self.filling.q.val()) & !self.place.ending.val();
        }
    }
}
