//! The registers from which software learns the core's profile, and the flags of the packet assembly controller.

use super::map::SPACECRAFT_DOWNLINK;
use super::register_list::{channel_values, links_value};
use crate::prelude::*;
use spacelink_model::config::Profile;
use spacelink_model::internal::datalink::tm::Layout;

/// Gives the values of the registers that describe the spacecraft, its links and one selected virtual channel. These
/// include the selected channel's flags of the packet assembly controller (ECSS-E-50-04 5.5.4.5).
#[derive(LogicBlock, Described, Default)]
pub(super) struct LinkDescription {
    /// The spacecraft identifier of the uplink.
    pub scid: Signal<In, Bits<10>>,
    /// The value of the register CHANNEL_SELECT.
    pub select: Signal<In, Bits<6>>,
    /// The 32 Reassembly flags of each uplink channel. The first channel's are in the lowest bits.
    pub all_reassembling: Signal<In, Bits<2048>>,
    /// The 32 Lockout flags of each uplink channel. The first channel's are in the lowest bits.
    pub all_lockout: Signal<In, Bits<2048>>,
    /// The value of the register SPACECRAFT.
    pub spacecraft: Signal<Out, Bits<32>>,
    /// The value of the register LINKS.
    pub links: Signal<Out, Bits<32>>,
    /// The value of the register CHANNEL.
    pub channel: Signal<Out, Bits<32>>,
    /// The value of the register PAC_REASSEMBLING.
    pub reassembling: Signal<Out, Bits<32>>,
    /// The value of the register PAC_LOCKOUT.
    pub lockout: Signal<Out, Bits<32>>,
    /// The value of the register LINKS: the frame length, and the numbers of channels.
    links_value: Parameter<Bits<32>>,
    /// The value of the register CHANNEL when CHANNEL_SELECT is the number in this parameter's name.
    channel_value: Vec<Parameter<Bits<32>>>,
    /// The bits of the uplink's spacecraft identifier that the downlink uses. Zero if the downlink has its own.
    shared_scid_bits: Constant<Bits<10>>,
    /// The downlink's own spacecraft identifier, or zero if it uses the uplink's.
    own_scid: Constant<Bits<10>>,
    /// The bit offset of each channel's flags in `all_reassembling` and `all_lockout`.
    flags_offset: Vec<Constant<Count>>,
}

impl LinkDescription {
    pub fn new(profile: &Profile) -> Self {
        let (values, flags) = (channel_values(profile), 32 * profile.tc.vcid().len());
        let scid_bits = Layout::new(profile).map_or(0, |layout| (1 << layout.scid_bits) - 1);
        Self {
            select: narrow(values.len().next_power_of_two().ilog2() as usize),
            all_reassembling: narrow(flags),
            all_lockout: narrow(flags),
            links_value: Parameter::pattern(32, links_value(profile)),
            channel_value: values.iter().map(|&value| Parameter::pattern(16, value)).collect(),
            shared_scid_bits: constant(profile.tm.scid().map_or(scid_bits, |_| 0)),
            own_scid: constant(profile.tm.scid().unwrap_or(0)),
            flags_offset: (0..values.len()).map(|place| constant(32 * place)).collect(),
            ..Self::default()
        }
    }
}

#[kernel]
impl Logic for LinkDescription {
    fn update(&mut self) {
        self.spacecraft.next = bit_cast::<32, 10>(self.scid.val())
            | (bit_cast::<32, 10>((self.scid.val() & self.shared_scid_bits.val()) | self.own_scid.val())
                << SPACECRAFT_DOWNLINK.to_bits::<5>());
        self.links.next = self.links_value.val();
        self.channel.next = 0.into();
        self.reassembling.next = 0.into();
        self.lockout.next = 0.into();
        for i in 0..self.channel_value.len() {
            if self.select.val() == i.to_bits::<6>() {
                self.channel.next = self.channel_value[i].val();
                self.reassembling.next =
                    self.all_reassembling.val().get_bits::<32>(self.flags_offset[i].val().index());
                self.lockout.next = self.all_lockout.val().get_bits::<32>(self.flags_offset[i].val().index());
            }
        }
    }
}
