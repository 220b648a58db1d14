//! The segmentation sublayer of one virtual channel (ECSS-E-50-04 clause 5).

use super::hole_guard::HoleGuard;
use super::pac::Pac;
use crate::datalink::tc::layout::{BEGINS_UNIT, CONTROL_MAP, MAP_FIELD};
use crate::datalink::tc::verdict::{Verdict, Verdicts};
use crate::prelude::*;
use spacelink_model::config::TcConfig;

/// Decides whether a segment that FARM-1 has accepted goes to the buffer, by its MAP and its sequence flags
/// (ECSS-E-50-04 clause 5).
#[derive(LogicBlock, Described, Default)]
pub(crate) struct SegmentCheck {
    /// The channel that the frame is for. This and the next two have held for two clocks.
    pub addressed: Signal<In, Bits<64>>,
    /// The segment header.
    pub header: Signal<In, Bits<8>>,
    /// The segment has no data.
    pub header_only: Signal<In, Bit>,
    /// FARM-1 has accepted an FDU.
    pub arrived: Signal<In, Bit>,
    /// A clock later: that has erased the FDUs which waited on its channel.
    pub erased: Signal<In, Bit>,
    /// The verdict if the segment is for this channel and is not to be delivered, and otherwise zero.
    pub withheld: Signal<Out, Verdict>,
    /// The segment is for this channel and does not begin a unit.
    pub continues: Signal<Out, Bit>,
    /// The Reassembly flags of the packet assembly controller, at this channel's place among all.
    pub reassembling: Signal<Out, Bits<2048>>,
    /// Its Lockout flags, at the same place.
    pub lockout: Signal<Out, Bits<2048>>,
    pac: Optional<Pac>,
    guard: Optional<HoleGuard>,
    /// A segment of a valid MAP on this channel has been accepted.
    apply: Register<Bit>,
    /// The frame is for this channel.
    is_ours: Signal<Local, Bit>,
    /// Its MAP exists.
    is_valid: Signal<Local, Bit>,
    /// It may be delivered.
    is_sound: Signal<Local, Bit>,
    /// It is for a control MAP.
    is_reset: Signal<Local, Bit>,
    /// A bit for each MAP that exists.
    valid_maps: Parameter<Bits<64>>,
    place: Constant<Bits<16>>,
    verdicts: Verdicts,
    _role: Role,
}

impl SegmentCheck {
    /// For the channel at `place` among `vcids`, whose own options are `config`.
    pub fn new(config: &TcConfig, place: usize, vcids: &[u8]) -> Self {
        let channels = vcids.len();
        let valid = |maps: u8| (0..maps).map(|map| config.has_map(map));
        Self {
            addressed: narrow(channels),
            reassembling: narrow(32 * channels),
            lockout: narrow(32 * channels),
            pac: Optional::when(config.pac(), || Pac::new(valid(32))),
            guard: Optional::when(!config.pac(), || HoleGuard::new(valid(64))),
            valid_maps: Parameter::table(valid(64)),
            place: constant(place),
            _role: Role::named(format!("segment_check_vc{}", vcids[place])),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for SegmentCheck {
    fn update(&mut self) {
        self.is_ours.next = self.addressed.val().get_bit(self.place.val().index());
        self.is_valid.next =
            self.valid_maps.val().get_bit(self.header.val().get_bits::<6>(MAP_FIELD).index());
        self.apply.d.next = self.arrived.val() & self.is_ours.val() & self.is_valid.val();
        self.is_reset.next = false;
        self.reassembling.next = 0.into();
        self.lockout.next = 0.into();
        if self.pac.is_built() {
            self.pac.header.next = self.header.val();
            self.pac.header_only.next = self.header_only.val();
            self.pac.apply.next = self.apply.q.val();
            self.pac.erased.next = self.apply.q.val() & self.erased.val();
            self.is_sound.next = self.pac.is_sound.val();
            self.is_reset.next = self.header.val().get_bit(CONTROL_MAP);
            self.reassembling.next =
                self.pac.reassembling.val().get_bits::<2048>(0) << (self.place.val() << 5);
            self.lockout.next = self.pac.lockout.val().get_bits::<2048>(0) << (self.place.val() << 5);
        }
        if self.guard.is_built() {
            self.guard.header.next = self.header.val();
            self.guard.apply.next = self.apply.q.val();
            self.guard.erased.next = self.apply.q.val() & self.erased.val();
            self.is_sound.next = self.guard.is_sound.val();
        }

        self.continues.next = self.is_ours.val() & !self.header.val().get_bit(BEGINS_UNIT);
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
