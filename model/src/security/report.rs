//! The Frame Security Report (CCSDS 355.1-B-1), which tells the ground how the uplink's security checks have ended.

use super::Refusal;

/// A Frame Security Report (FSR). It is sent in the operational control field, as a CLCW is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Report(pub u32);

impl Report {
    /// The alarm flag. Any refusal sets it, and it stays set until it is cleared.
    pub const ALARM: u32 = 1 << 27;
    /// The flag that says that the latest frame had a wrong count.
    pub const BAD_COUNT: u32 = 1 << 26;
    /// The flag that says that the latest frame had a wrong MAC.
    pub const BAD_MAC: u32 = 1 << 25;
    /// The flag that says that the latest frame named no usable association.
    pub const BAD_ASSOCIATION: u32 = 1 << 24;

    /// Whether the word has the type and the version of this report.
    pub const fn is_valid(self) -> bool {
        self.0 >> 28 == 0xC
    }

    /// Whether a flag is set.
    pub const fn has(self, flag: u32) -> bool {
        self.0 & flag != 0
    }

    /// The security parameter index of the latest frame. It is 0 if that frame was too short for the security fields.
    pub const fn spi(self) -> u16 {
        (self.0 >> 8) as u16
    }

    /// The low octet of the latest frame's count. It is 0 if that frame named no usable association.
    pub const fn count(self) -> u8 {
        self.0 as u8
    }

    /// The report after one more frame.
    pub(crate) fn after(self, refusal: Option<Refusal>, spi: u16, count: u8) -> Self {
        let (flags, count) = match refusal {
            None => (0, count),
            Some(Refusal::Association) => (Self::ALARM | Self::BAD_ASSOCIATION, 0),
            Some(Refusal::Mac) => (Self::ALARM | Self::BAD_MAC, count),
            Some(Refusal::Replay) => (Self::ALARM | Self::BAD_COUNT, count),
        };
        Self(Self::default().0 | (self.0 & Self::ALARM) | flags | (u32::from(spi) << 8) | u32::from(count))
    }
}

/// The report before any frame has been checked.
impl Default for Report {
    fn default() -> Self {
        Self(0xC << 28)
    }
}
