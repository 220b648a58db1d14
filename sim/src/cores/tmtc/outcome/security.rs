//! What the registers of link security must do.

use super::Spacecraft;
use crate::cores::tc_decoder::outcome::stored_count;
use crate::cores::tmtc::register_map::{field, lanes, mask};
use crate::harness::keys;
use spacelink_hdl::internal::count_octets;
use spacelink_model::config::Security;

impl Spacecraft<'_> {
    /// The value of a field of KEY_SELECT.
    fn selected(&mut self, name: &str) -> usize {
        let word = *self.word("KEY_SELECT");
        field(&self.map, &format!("KEY_SELECT_{name}"), word) as usize
    }

    /// Applies a write to the uplink's associations. The cases leave the downlink's key as it is.
    pub(super) fn write_keys(&mut self, name: &str, value: u32, strobes: u8) {
        let (config, slot) = (&self.profile.tc, self.selected("ASSOCIATION"));
        let is_uplink = self.selected("DOWNLINK") == 0;
        let commands = |bit| name == "COMMAND" && value & lanes(strobes) & mask(&self.map, bit) != 0;
        if commands("COMMAND_CLEAR_ALARM") && self.profile.tm.security_report() {
            self.decoder.clear_security_alarm();
        }
        if commands("COMMAND_BEGIN_KEY") && is_uplink {
            let own = config.associations().get(slot).copied().filter(|_| slot > 0);
            own.into_iter().for_each(|(spi, _)| self.decoder.remove_association(spi));
            self.loading = own.map(|_| (slot, Vec::new()));
        }
        if let Some((_, octets)) =
            self.loading.as_mut().filter(|_| name == "KEY_DATA" && strobes == 0xF && is_uplink)
        {
            octets.extend(value.to_be_bytes());
        }
        if let Some((slot, octets)) = self.loading.take_if(|own| own.1.len() == 32 + count_octets(config)) {
            let Some((key, count)) = octets.split_first_chunk() else { return };
            let floor = count.iter().fold(0, |floor, &octet| (floor << 8) | u128::from(octet));
            keys::load(&mut self.decoder, config, slot, &key.into(), floor + 1);
        }
    }

    /// The value of a register of link security.
    pub(super) fn security(&mut self, name: &str) -> Option<u32> {
        let (slot, word) = (self.selected("ASSOCIATION"), self.selected("COUNT_WORD"));
        let count = |slot| stored_count(&self.profile.tc, &self.decoder, slot);
        match name {
            "KEY_STATUS" => {
                let downlink = u32::from(self.profile.tm.security() != Security::Off)
                    * mask(&self.map, "KEY_STATUS_DOWNLINK");
                Some((0..8).fold(downlink, |status, slot| status | u32::from(count(slot).is_some()) << slot))
            }
            "SECURITY_COUNT" => Some((count(slot).unwrap_or(0) >> (32 * word)) as u32),
            "SECURITY_REPORT" => Some(self.decoder.security_report().0),
            _ => None,
        }
    }
}
