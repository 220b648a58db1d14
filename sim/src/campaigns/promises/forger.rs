//! Secures the campaign's frames, and makes the forgeries that a core must refuse.

use crate::harness::keys::{TEST_FLOOR, secured_with, slot_of, test_downlink_key, test_key};
use crate::harness::random::Random;
use spacelink_model::config::TcConfig;

/// The ways in which a frame is forged.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Forgery {
    /// One bit of an authentic frame's data field is inverted.
    Changed,
    /// The data field is that of the latest frame that the core has accepted.
    Replayed,
    /// The frame is authentic and new, but a frame with a higher count has been accepted before it.
    Reordered,
    /// The frame has no security fields.
    Clear,
    /// The frame is secured with another key.
    OtherKey,
}

/// The sending end of a secured channel's first association.
pub struct Forger {
    config: TcConfig,
    slot: usize,
    /// The count and the data field of the latest frame that the core has accepted.
    latest: (u128, Option<Vec<u8>>),
}

impl Forger {
    /// Returns `None` if the channel is not secured.
    pub fn new(config: &TcConfig, vcid: u8) -> Option<Self> {
        Some(Self { config: config.clone(), slot: slot_of(config, vcid)?, latest: (TEST_FLOOR, None) })
    }

    /// Returns the count and the data field for an FDU. `ahead` frames may be accepted before it.
    pub fn secure(&self, ahead: usize, fdu: &[u8]) -> (u128, Vec<u8>) {
        let count = self.latest.0 + 1 + ahead as u128;
        (count, secured_with(&self.config, self.slot, &test_key(self.slot), count, fdu).unwrap_or_default())
    }

    /// Records that the core has accepted a result of [`Self::secure`].
    pub fn accepted(&mut self, (count, field): (u128, Vec<u8>)) {
        self.latest = (count, Some(field));
    }

    /// Returns a random kind of forgery, and its data field for an FDU.
    pub fn forge(&self, fdu: &[u8], random: &mut Random) -> (Forgery, Vec<u8>) {
        let with = |key, count| secured_with(&self.config, self.slot, &key, count, fdu).unwrap_or_default();
        match (random.below(5), &self.latest) {
            (0, (_, Some(field))) => (Forgery::Replayed, field.clone()),
            (1, (count, _)) => {
                (Forgery::Reordered, with(test_key(self.slot), count - random.below(3) as u128))
            }
            (2, _) => (Forgery::Clear, fdu.into()),
            (3, (count, _)) => (Forgery::OtherKey, with(test_downlink_key(), count + 1)),
            _ => {
                let (_, mut field) = self.secure(0, fdu);
                let bit = random.below(8 * field.len());
                field[bit / 8] ^= 1 << (bit % 8);
                (Forgery::Changed, field)
            }
        }
    }
}
