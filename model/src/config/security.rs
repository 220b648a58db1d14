//! The managed parameters of link security (CCSDS 355.0-B-2 section 6) that follow from several options.

use super::value::{Channels, Indices, Syntax};
use super::{ConfigError, TcConfig, TmConfig};
use crate::security::{Algorithm, Fields};
use alloc::format;
use alloc::vec::Vec;

choice! {
    /// How the frames of a link are secured (CCSDS 355.0-B-2).
    Security {
        /// The frames have no security fields.
        Off "off",
        /// AES-256 CMAC authenticates each frame. The data is not encrypted.
        Cmac "cmac",
        /// AES-256 GCM authenticates each frame, and encrypts its data.
        Gcm "gcm",
    }
}

impl Security {
    /// The algorithm, or `None` if security is off.
    pub const fn algorithm(self) -> Option<Algorithm> {
        match self {
            Self::Off => None,
            Self::Cmac => Some(Algorithm::Cmac),
            Self::Gcm => Some(Algorithm::Gcm),
        }
    }

    /// The number of octets that the security header and the MAC add to a frame.
    pub fn overhead(self) -> usize {
        self.algorithm().map_or(0, |algorithm| Fields::baseline(algorithm).overhead())
    }
}

impl TcConfig {
    /// The most octets in a frame data unit (FDU). On a secured channel, the data field also holds the security fields.
    pub fn max_fdu_length(&self) -> usize {
        self.max_data_length().saturating_sub(self.security().overhead())
    }

    /// The secured virtual channels, in the order of `vcid`.
    fn secured_channels(&self) -> Vec<u8> {
        self.vcid().into_iter().filter(|&vcid| self.viewed_from(vcid).security() != Security::Off).collect()
    }

    /// The indices that a virtual channel's own table gives.
    fn own_spi(&self, vcid: u8) -> Option<Vec<u16>> {
        self.channel().of(vcid).find(|entry| entry.1 == "spi").and_then(|entry| Indices.parse(entry.2))
    }

    /// The default of `spi`. Each secured channel without indices of its own gets its rank among the secured channels.
    pub(super) fn ranks(&self) -> Vec<u16> {
        let ranked = (1..).zip(self.secured_channels());
        ranked.filter(|&(_, vcid)| self.own_spi(vcid).is_none()).map(|(rank, _)| rank).collect()
    }

    /// The secured channels that take their indices from the link's `spi`.
    fn sharing_channels(&self) -> Vec<u8> {
        self.secured_channels().into_iter().filter(|&vcid| self.own_spi(vcid).is_none()).collect()
    }

    /// The index (SPI) and the virtual channel of each security association, in the order of `vcid`.
    ///
    /// A channel's own table comes first. The link's `spi` gives one index to each of the other secured channels, or all
    /// its indices to the only one.
    pub fn associations(&self) -> Vec<(u16, u8)> {
        let (listed, sharing) = (self.spi(), self.sharing_channels());
        let indices = |vcid: u8| match sharing.iter().position(|&other| other == vcid) {
            None => self.own_spi(vcid).unwrap_or_default(),
            Some(_) if sharing.len() == 1 => listed.clone(),
            Some(place) => listed.get(place).copied().into_iter().collect(),
        };
        let of_channel = |vcid| indices(vcid).into_iter().map(move |spi| (spi, vcid));
        self.secured_channels().into_iter().flat_map(of_channel).collect()
    }

    pub(super) fn validate_security(&self) -> Result<(), ConfigError> {
        for vcid in self.secured_channels() {
            let (own, link) = (self.of_channel(vcid).security(), self.security());
            let allowed = format!("off, or the value in [tc], which is {link}");
            ConfigError::require(own == link, "security", own, allowed)
                .map_err(|fault| fault.in_channel(vcid))?;
            let has_one = self.own_spi(vcid).is_none_or(|own| !own.is_empty());
            let allowed = "at least one index on a secured channel";
            ConfigError::require(has_one, "spi", "none", allowed).map_err(|fault| fault.in_channel(vcid))?;
        }
        let (listed, sharing) = (self.spi(), self.sharing_channels());
        let fits =
            sharing.is_empty() || listed.len() == sharing.len() || (sharing.len() == 1 && !listed.is_empty());
        let allowed = format!(
            "one index for each secured channel ({}), because an association serves one channel; a channel can list \
             several in its own table",
            Channels.print(&sharing)
        );
        ConfigError::require(fits, "spi", Indices.print(&listed), allowed)?;
        let all: Vec<u16> = self.associations().into_iter().map(|(spi, _)| spi).collect();
        let is_distinct = all.iter().enumerate().all(|(place, spi)| !all[..place].contains(spi));
        ConfigError::require(
            is_distinct,
            "spi",
            Indices.print(&all),
            "a different index for each association",
        )
    }
}

impl TmConfig {
    /// Whether the frames of a virtual channel are secured. Those of the idle frames' channel never are.
    pub fn is_secured(&self, vcid: u8) -> bool {
        self.security() != Security::Off
            && usize::from(vcid) != self.idle_vcid()
            && self.secure_vcid().is_none_or(|listed| listed.contains(&vcid))
    }

    pub(super) fn validate_security(&self) -> Result<(), ConfigError> {
        let (listed, idle) = (self.secure_vcid().unwrap_or_default(), self.idle_vcid());
        let is_apart = self.security() == Security::Off || !listed.contains(&(idle as u8));
        let allowed =
            format!("all, or a list without idle-vcid {idle}, because idle frames are never secured");
        ConfigError::require(is_apart, "secure-vcid", Channels.print(&listed), allowed)?;
        let allowed = "off with ocf off, because the report is sent in the operational control field";
        ConfigError::require(self.ocf() || !self.security_report(), "security-report", "on", allowed)
    }
}
