//! The segmentation sublayer of one virtual channel (ECSS-E-50-04 clause 5).

use super::hole_guard::HoleGuard;
use super::pac::Pac;
use crate::datalink::tc::layout::{BEGINS_UNIT, CONTROL_MAP, MAP_FIELD};
use crate::datalink::tc::verdict::{Verdict, Verdicts};
use crate::prelude::*;
use spacelink_model::config::TcConfig;

/// Decides whether a segment that FARM-1 has accepted goes to the buffer. The decision depends on the segment's
/// multiplexer access point (MAP) and its sequence flags (ECSS-E-50-04 clause 5).
///
/// A segment is the frame data unit (FDU) of one frame. A unit is the longer message that the segments make up.
#[derive(LogicBlock, Described, Default)]
pub(crate) struct SegmentCheck {
    /// One bit per virtual channel: set if the frame is for that channel. `addressed`, `header` and `header_only`
    /// must have been stable for two cycles when `arrived` is high.
    pub addressed: Signal<In, Bits<64>>,
    /// The segment header: the two sequence flags and the MAP identifier.
    pub header: Signal<In, Bits<8>>,
    /// High if the segment has no data after its header.
    pub header_only: Signal<In, Bit>,
    /// High for one cycle when FARM-1 has accepted an FDU.
    pub arrived: Signal<In, Bit>,
    /// High one cycle after `arrived` if the new FDU erases the FDUs that were waiting on its channel.
    pub erased: Signal<In, Bit>,
    /// The verdict code if the segment is for this channel and must not be delivered. Otherwise zero.
    pub withheld: Signal<Out, Verdict>,
    /// High if the segment is for this channel and does not begin a unit.
    pub continues: Signal<Out, Bit>,
    /// The packet assembly controller's 32 Reassembly flags, shifted to this channel's position among the flags of
    /// all channels. The other bits are zero.
    pub reassembling: Signal<Out, Bits<2048>>,
    /// The packet assembly controller's 32 Lockout flags, shifted to this channel's position among the flags of all
    /// channels. The other bits are zero.
    pub lockout: Signal<Out, Bits<2048>>,
    pac: Optional<Pac>,
    guard: Optional<HoleGuard>,
    /// High for one cycle after FARM-1 has accepted a segment for a configured MAP of this channel.
    apply: Register<Bit>,
    /// High if the frame is for this virtual channel.
    is_addressed: Signal<Local, Bit>,
    /// High if the segment's MAP is configured.
    is_valid: Signal<Local, Bit>,
    /// High if the segment has passed the check of its sequence flags against the state of its MAP.
    is_allowed: Signal<Local, Bit>,
    /// High if the segment is for a control MAP, and so asks for a MAP reset.
    is_reset: Signal<Local, Bit>,
    /// One bit per MAP: set if the MAP is configured.
    valid_maps: Parameter<Bits<64>>,
    /// This channel's index in the list of virtual channels.
    place: Constant<Bits<16>>,
    verdicts: Verdicts,
    _role: Role,
}

impl SegmentCheck {
    /// Builds the check for the virtual channel `vcids[place]`. `config` holds that channel's own options.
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
        self.is_addressed.next = self.addressed.val().get_bit(self.place.val().index());
        self.is_valid.next =
            self.valid_maps.val().get_bit(self.header.val().get_bits::<6>(MAP_FIELD).index());
        self.apply.d.next = self.arrived.val() & self.is_addressed.val() & self.is_valid.val();
        self.is_reset.next = false;
        self.reassembling.next = 0.into();
        self.lockout.next = 0.into();
        if self.pac.is_built() {
            self.pac.header.next = self.header.val();
            self.pac.header_only.next = self.header_only.val();
            self.pac.apply.next = self.apply.q.val();
            self.pac.erased.next = self.apply.q.val() & self.erased.val();
            self.is_allowed.next = self.pac.is_allowed.val();
            self.is_reset.next = self.header.val().get_bit(CONTROL_MAP);
            self.reassembling.next =
                self.pac.reassembling.val().get_bits::<2048>(0) << (self.place.val() << 5);
            self.lockout.next = self.pac.lockout.val().get_bits::<2048>(0) << (self.place.val() << 5);
        }
        if self.guard.is_built() {
            self.guard.header.next = self.header.val();
            self.guard.apply.next = self.apply.q.val();
            self.guard.erased.next = self.apply.q.val() & self.erased.val();
            self.is_allowed.next = self.guard.is_allowed.val();
        }

        self.continues.next = self.is_addressed.val() & !self.header.val().get_bit(BEGINS_UNIT);
        if !self.is_addressed.val() {
            self.withheld.next = 0.into();
        } else if !self.is_valid.val() {
            self.withheld.next = self.verdicts.map.val();
        } else if !self.is_allowed.val() {
            self.withheld.next = self.verdicts.segment.val();
        } else if self.is_reset.val() {
            self.withheld.next = self.verdicts.executed.val();
        } else {
            self.withheld.next = 0.into();
        }
    }
}
