//! Converts a stream of bits into a stream of octets.

use super::{Sink, Source};
use crate::parts::phases::Phases;
use crate::prelude::*;

/// Packs bits into octets, with the first bit highest. `tlast` marks the octet that holds a packet's last bit.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Joiner {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// Counts the bits of an octet.
    place: Phases,
    /// The shift register with the latest eight bits, the newest in bit 0.
    octet: Register<Bits<8>>,
    /// High while `octet` holds a complete octet, which is valid on `m_axis`.
    full: Register<Bit>,
    /// High if the current octet holds the last bit of a packet.
    last: Register<Bit>,
    /// High while zeros are shifted in to complete the last octet of a packet.
    padding: Signal<Local, Bit>,
    /// High if the shift register can take a bit in this cycle.
    room: Signal<Local, Bit>,
    /// High if an input bit or a padding bit is shifted in during this cycle.
    shifts: Signal<Local, Bit>,
    pads: Constant<Bit>,
}

impl Joiner {
    /// If `pads` is true, the last octet of each packet is completed with zeros. Otherwise the next packet
    /// continues in the same octet.
    pub fn new(pads: bool) -> Self {
        Self {
            s_axis: Sink::new(1),
            m_axis: Source::new(8),
            place: Phases::new(8, 0),
            octet: Register::data(8),
            pads: Constant::new(pads),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for Joiner {
    fn update(&mut self) {
        self.m_axis.tdata.next = bit_cast::<64, 8>(self.octet.q.val());
        self.m_axis.tvalid.next = self.full.q.val();
        self.m_axis.tlast.next = self.last.q.val();
        self.padding.next = self.pads.val() & self.last.q.val() & !self.full.q.val();
        self.room.next = !self.full.q.val() | self.m_axis.tready.val();
        self.s_axis.tready.next = self.room.val() & !self.padding.val();
        self.shifts.next = self.room.val() & (self.s_axis.tvalid.val() | self.padding.val());
        self.place.step.next = self.shifts.val();
        self.place.cut.next = false;
        self.place.restart.next = false;
        if self.shifts.val() {
            self.octet.d.next =
                self.octet.q.val().shifted_in(self.s_axis.tdata.val().get_bit(0) & !self.padding.val());
        }
        if self.room.val() {
            self.full.d.next = self.shifts.val() & self.place.ending.val();
            self.last.d.next = (self.last.q.val() & !self.full.q.val())
                | (self.s_axis.tvalid.val() & self.s_axis.tlast.val());
        }
    }
}
