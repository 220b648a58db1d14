//! The segmentation sublayer of one virtual channel (ECSS-E-50-04 clause 5).

use super::Verdicts;
use super::hole_guard::HoleGuard;
use super::pac::Pac;
use crate::signal::{constant, from_bits, narrow, optional};
use crate::storage::Register;
use rust_hdl::prelude::*;
use spacelink_model::config::TcConfig;

/// Decides whether a segment that FARM-1 has accepted goes to the buffer.
#[derive(LogicBlock)]
pub(super) struct SegmentCheck {
    /// The channel that the frame is for. This and the next two have held for two clocks.
    pub addressed: Signal<In, Bits<64>>,
    pub header: Signal<In, Bits<8>>,
    pub header_only: Signal<In, Bit>,
    /// FARM-1 has accepted an FDU.
    pub arrived: Signal<In, Bit>,
    /// A clock later: that has erased the FDUs which waited on its channel.
    pub erased: Signal<In, Bit>,
    /// The verdict if the segment is for this channel and is not to be delivered, and otherwise zero.
    pub withheld: Signal<Out, Bits<4>>,
    /// The segment is for this channel and does not begin a unit.
    pub continues: Signal<Out, Bit>,
    /// The flags of the packet assembly controller, at this channel's place among all.
    pub reassembling: Signal<Out, Bits<2048>>,
    pub lockout: Signal<Out, Bits<2048>>,
    pac: Vec<Pac>,
    guard: Vec<HoleGuard>,
    apply: Register<Bit>,
    is_ours: Signal<Local, Bit>,
    is_valid: Signal<Local, Bit>,
    is_sound: Signal<Local, Bit>,
    is_reset: Signal<Local, Bit>,
    valid: Constant<Bits<64>>,
    place: Constant<Bits<16>>,
    verdicts: Verdicts,
}

impl SegmentCheck {
    /// For the channel at `place` among `channels`, whose own options are `config`.
    pub fn new(config: &TcConfig, place: usize, channels: usize) -> Self {
        let valid = |maps: u8| (0..maps).map(|map| config.has_map(map));
        Self {
            addressed: narrow(channels),
            header: Signal::default(),
            header_only: Signal::default(),
            arrived: Signal::default(),
            erased: Signal::default(),
            withheld: Signal::default(),
            continues: Signal::default(),
            reassembling: narrow(32 * channels),
            lockout: narrow(32 * channels),
            pac: optional(config.pac(), || Pac::new(from_bits(valid(32)))),
            guard: optional(!config.pac(), || HoleGuard::new(from_bits(valid(64)))),
            apply: Register::default(),
            is_ours: Signal::default(),
            is_valid: Signal::default(),
            is_sound: Signal::default(),
            is_reset: Signal::default(),
            valid: Constant::new(from_bits(valid(64))),
            place: constant(place),
            verdicts: Verdicts::default(),
        }
    }
}

impl Logic for SegmentCheck {
    #[hdl_gen]
    fn update(&mut self) {
        comment!("segment_check: Checks the MAP and the sequence flags of a channel's segments.");
        self.is_ours.next = self.addressed.val().get_bit(self.place.val().index());
        self.is_valid.next = self.valid.val().get_bit(self.header.val().get_bits::<6>(0).index());
        self.apply.d.next = self.arrived.val() & self.is_ours.val() & self.is_valid.val();
        self.is_reset.next = false;
        self.reassembling.next = 0.into();
        self.lockout.next = 0.into();
        for i in 0..self.pac.len() {
            self.pac[i].header.next = self.header.val();
            self.pac[i].header_only.next = self.header_only.val();
            self.pac[i].apply.next = self.apply.q.val();
            self.pac[i].erased.next = self.apply.q.val() & self.erased.val();
            self.is_sound.next = self.pac[i].is_sound.val();
            self.is_reset.next = self.header.val().get_bit(5);
            self.reassembling.next =
                self.pac[i].reassembling.val().get_bits::<2048>(0) << (self.place.val() << 5);
            self.lockout.next = self.pac[i].lockout.val().get_bits::<2048>(0) << (self.place.val() << 5);
        }
        for i in 0..self.guard.len() {
            self.guard[i].header.next = self.header.val();
            self.guard[i].apply.next = self.apply.q.val();
            self.guard[i].erased.next = self.apply.q.val() & self.erased.val();
            self.is_sound.next = self.guard[i].is_sound.val();
        }

        self.continues.next = self.is_ours.val() & !self.header.val().get_bit(6);
        if !self.is_ours.val() {
            self.withheld.next = 0.into();
        } else if !self.is_valid.val() {
            self.withheld.next = self.verdicts.map.val();
        } else if !self.is_sound.val() {
            self.withheld.next = self.verdicts.segment.val();
        } else if self.is_reset.val() {
            self.withheld.next = self.verdicts.executed.val();
        } else {
            self.withheld.next = 0.into();
        }
    }
}
