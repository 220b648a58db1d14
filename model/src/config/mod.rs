//! The managed parameters of a mission, validated once.
//!
//! A configuration is made from typed values, or from the `key, value` pairs that flags, profiles and
//! vector files hold. It is read back through typed getters.
//!
//! ```
//! use spacelink_model::config::{Conv, Interleave, TmConfig};
//!
//! let config = TmConfig::builder().interleave(Interleave::I4).conv(Conv::Off).build()?;
//! assert_eq!(config.frame_length(), 892);
//! assert_eq!(config, TmConfig::from_pairs([("interleave", "4"), ("conv", "off")])?);
//! # Ok::<(), spacelink_model::config::ConfigError>(())
//! ```
//!
//! An invalid value gives an error in `from_pairs`. In a builder, a value of the wrong type does not compile.
//!
//! ```compile_fail,E0308
//! spacelink_model::config::TmConfig::builder().interleave(6);
//! ```

#[macro_use]
mod table;
mod channel;
pub(crate) mod flag;
mod fpga;
pub(crate) mod key;
mod security;
mod tc;
mod tm;
pub(crate) mod value;

use alloc::string::String;
use alloc::vec::Vec;
pub use channel::{ChannelOption, ChannelTables};
use core::fmt;
use flag::flag;
pub use fpga::*;
pub use key::Key;
pub use security::Security;
pub use table::ConfigError;
pub use tc::*;
pub use tm::*;

/// Everything that describes one mission.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Profile {
    /// The uplink.
    pub tc: TcConfig,
    /// The downlink.
    pub tm: TmConfig,
    /// How the cores are built.
    pub fpga: FpgaConfig,
}

/// An option and the value in force. It displays as a flag.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Setting {
    /// `tc`, `tm` or `fpga`.
    pub table: &'static str,
    /// The option's name.
    pub key: &'static str,
    /// The option's value, as text.
    pub value: String,
}

impl Setting {
    /// The table and the key, as [`Profile::with`] takes them.
    pub fn name(&self) -> String {
        alloc::format!("{}.{}", self.table, self.key)
    }
}

impl fmt::Display for Setting {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // The command accepts the plain `--randomizer` for either link.
        let flag = if self.key == "randomizer" { self.key.into() } else { flag(self.table, self.key) };
        write!(f, "--{flag} {}", self.value)
    }
}

impl Profile {
    /// This profile with some options changed. Each is named with its table, as in `tm.basis`.
    pub fn with<K: AsRef<str>, V: AsRef<str>>(
        &self,
        changes: impl IntoIterator<Item = (K, V)>,
    ) -> Result<Self, ConfigError> {
        let changes: Vec<(K, V)> = changes.into_iter().collect();
        let mut tables = [Vec::new(), Vec::new(), Vec::new()];
        for (name, value) in &changes {
            let (table, key) = name.as_ref().split_once('.').unwrap_or((name.as_ref(), ""));
            let index = ["tc", "tm", "fpga"].iter().position(|known| *known == table);
            tables[index.ok_or_else(|| ConfigError::UnknownTable(table.into()))?].push((key, value));
        }
        let [tc, tm, fpga] = tables;
        Ok(Self { tc: self.tc.with(tc)?, tm: self.tm.with(tm)?, fpga: self.fpga.with(fpga)? })
    }

    /// Whether an option was never set and takes its value from other options.
    pub(crate) fn derives(&self, setting: &Setting) -> bool {
        match setting.table {
            "tc" => self.tc.derives(setting.key),
            "tm" => self.tm.derives(setting.key),
            _ => self.fpga.derives(setting.key),
        }
    }

    /// Every option, with the value in force.
    pub fn settings(&self) -> Vec<Setting> {
        let tables = [("tc", self.tc.pairs()), ("tm", self.tm.pairs()), ("fpga", self.fpga.pairs())];
        let of_table = |(table, pairs): (_, Vec<_>)| {
            pairs.into_iter().map(move |(key, value)| Setting { table, key, value })
        };
        tables.into_iter().flat_map(of_table).collect()
    }
}
