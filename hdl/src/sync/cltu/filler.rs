//! Adds fill bits after the frames of a CLTU, to complete its last codeword (231.0-B-3 3.4, 4.4).

use crate::parts::phases::Phases;
use crate::parts::stream::{Beat, Sink, Source};
use crate::prelude::*;
use spacelink_model::tc::FILL;

/// Pads each packet with alternating bits, until the information field of its last codeword is complete (CCSDS
/// 231.0-B-3 3.4, 4.4).
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Filler {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// Counts the beats of a codeword's information field.
    place: Phases,
    /// High while fill is being sent, after the input packet has ended.
    filling: Register<Bit>,
    /// The fill pattern, one octet long.
    fill: Parameter<Beat>,
    is_serial: Constant<Bit>,
}

impl Filler {
    pub fn new(width: usize, information_length: usize) -> Self {
        Self {
            s_axis: Sink::new(width),
            m_axis: Source::new(width),
            place: Phases::new(8 * information_length / width, 0),
            fill: Parameter::sequence(&[FILL]),
            is_serial: Constant::new(width == 1),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Filler {
    fn update(&mut self) {
        if !self.filling.q.val() {
            self.m_axis.tdata.next = self.s_axis.tdata.val();
        } else if !self.is_serial.val() {
            self.m_axis.tdata.next = self.fill.val();
        } else if self.place.index.val().get_bit(0) {
            self.m_axis.tdata.next = self.fill.val() >> 6;
        } else {
            self.m_axis.tdata.next = self.fill.val() >> 7;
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
