//! Widens a stream of bits.

use super::{Sink, Source};
use crate::parts::phases::Phases;
use crate::prelude::*;

/// Gathers bits into octets, the first highest. `tlast` marks the octet with a packet's last bit.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct Joiner {
    pub s_axis: Sink,
    pub m_axis: Source,
    /// Counts the bits of an octet.
    place: Phases,
    /// The latest eight bits.
    octet: Register<Bits<8>>,
    /// They are an octet, which is offered.
    full: Register<Bit>,
    /// A packet has ended in this octet.
    last: Register<Bit>,
    /// Zeros fill the octet in which a packet has ended.
    padding: Signal<Local, Bit>,
    /// A bit can be shifted in.
    room: Signal<Local, Bit>,
    /// One is.
    moves: Signal<Local, Bit>,
    pads: Constant<Bit>,
}

impl Joiner {
    /// Unless it `pads`, the next packet goes on in the same octet.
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
        self.moves.next = self.room.val() & (self.s_axis.tvalid.val() | self.padding.val());
        self.place.step.next = self.moves.val();
        self.place.cut.next = false;
        self.place.restart.next = false;
        if self.moves.val() {
            self.octet.d.next =
                self.octet.q.val().shifted_in(self.s_axis.tdata.val().get_bit(0) & !self.padding.val());
        }
        if self.room.val() {
            self.full.d.next = self.moves.val() & self.place.ending.val();
            self.last.d.next = (self.last.q.val() & !self.full.q.val())
                | (self.s_axis.tvalid.val() & self.s_axis.tlast.val());
        }
    }
}
