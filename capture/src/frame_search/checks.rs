//! Counts how often a channel's packet lengths agree with its first header pointers.

use spacelink_model::internal::datalink::tm::{Address, Check, Evidence, FrameFormat, FrameReader};
use std::collections::BTreeMap;

/// The total weight of agreements that shows a channel to be read rightly. One run of ordinary packets that ends at
/// the next pointer has this weight.
pub const CONVINCING_WEIGHT: u32 = 4;

/// The checks of one channel.
#[derive(Clone, Copy, Debug, Default)]
pub struct Checks {
    pub agreements: u32,
    pub disagreements: u32,
    /// The number of agreements that unchanging data could not have given.
    pub distinctive: u32,
    weight: u32,
}

impl Checks {
    pub fn add(&mut self, evidence: &Evidence) {
        for check in [evidence.incoming, evidence.outgoing].into_iter().flatten() {
            match check {
                Check::Agrees { weight, is_distinctive } => {
                    self.agreements += 1;
                    self.weight += u32::from(weight);
                    self.distinctive += u32::from(is_distinctive);
                }
                Check::Disagrees => self.disagreements += 1,
            }
        }
    }

    pub fn count(self) -> u32 {
        self.agreements + self.disagreements
    }

    pub fn is_convincing(self) -> bool {
        self.agreements > self.disagreements && self.weight >= CONVINCING_WEIGHT
    }

    /// A measure for comparing readings of the same frames. It is 0 unless the checks are convincing.
    pub fn score(self) -> u32 {
        if self.is_convincing() { self.weight - self.disagreements } else { 0 }
    }
}

/// The checks of every channel under one reading of some frames.
pub struct Trial(pub BTreeMap<Address, Checks>);

impl Trial {
    /// Reads frames that [`FrameFormat::checked`] has returned.
    pub fn of(format: FrameFormat, frames: impl IntoIterator<Item = impl AsRef<[u8]>>) -> Self {
        let (mut reader, mut channels) = (FrameReader::new(format), BTreeMap::<_, Checks>::new());
        for examined in frames.into_iter().filter_map(|frame| reader.read_checked(frame.as_ref()).ok()) {
            channels.entry(examined.address).or_default().add(&examined.evidence);
        }
        Self(channels)
    }

    pub fn score(&self) -> u32 {
        self.0.values().map(|checks| checks.score()).sum()
    }

    /// Whether the checks are convincing, and at most one in nine disagrees.
    pub fn fits_well(&self) -> bool {
        let total = |count: fn(&Checks) -> u32| self.0.values().map(count).sum::<u32>();
        self.score() > 0 && total(|checks| checks.agreements) >= 8 * total(|checks| checks.disagreements)
    }

    /// Whether a channel agrees so well that this cannot be chance, even though hundreds of readings were tried.
    pub fn is_beyond_chance(&self, least_agreements: u32) -> bool {
        self.0.values().any(|checks| {
            checks.is_convincing()
                && checks.distinctive > 0
                && checks.agreements >= least_agreements + 2 * checks.disagreements
        })
    }
}
