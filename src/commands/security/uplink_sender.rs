//! Secures the frame data units (FDUs) of one uplink channel.

use super::{KeyArgs, Keyring};
use anyhow::{Result, ensure};
use spacelink_model::config::TcConfig;
use spacelink_model::security::Sender;
use spacelink_sim::internal::harness::keys::uplink_association;

/// The sending end of one virtual channel, which may or may not be secured.
pub struct UplinkSender {
    config: TcConfig,
    vcid: u8,
    sender: Option<Sender>,
    keyring: Keyring,
}

impl UplinkSender {
    /// `link` has the options of the whole uplink.
    pub fn new(args: &KeyArgs, link: &TcConfig, vcid: u8) -> Result<Self> {
        let mut keyring = Keyring::default();
        keyring.send_uplink(args, link, vcid)?;
        keyring.check_use(args, &[link.security()])?;
        let sender = keyring.keys.uplink.iter().enumerate().find_map(|(slot, own)| {
            let (key, count) = own.as_ref()?;
            Some(Sender::new(uplink_association(link, slot, key)?, *count))
        });
        let config = link.of_channel(vcid);
        ensure!(
            sender.is_some() == config.security().algorithm().is_some(),
            "channel {vcid} has no security association"
        );
        Ok(Self { config, vcid, sender, keyring })
    }

    /// Returns the data field of the frame that carries an FDU.
    pub fn field(&mut self, fdu: Vec<u8>) -> Result<Vec<u8>> {
        let Some(sender) = &mut self.sender else { return Ok(fdu) };
        let (count, field) = (sender.next_count(), sender.secure_fdu(&self.config, self.vcid, &fdu)?);
        // A receiver with a window would refuse every frame after counts had been skipped.
        self.keyring.reserve(count, self.config.replay_window().is_some()).map(|()| field)
    }
}
