//! The managed parameters of a mission, validated once.
//!
//! A configuration is made from the `key, value` pairs that flags, profiles and vector files
//! hold, and is read back through typed getters.
//!
//! ```
//! use spacelink_model::config::TmConfig;
//!
//! let config = TmConfig::from_pairs([("interleave", "4"), ("conv", "off")])?;
//! assert_eq!(config.frame_length(), 892);
//! assert!(TmConfig::from_pairs([("interleave", "6")]).is_err());
//! # Ok::<(), spacelink_model::config::ConfigError>(())
//! ```

#[macro_use]
mod table;
mod fpga;
mod tc;
mod tm;
mod value;

pub use fpga::*;
pub use table::{ConfigError, Key};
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
