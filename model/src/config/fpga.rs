//! Options that shape the hardware but not the bits on the link.

use super::ConfigError;
use super::key::Fallback::{self, Fixed};
use super::key::{Key, Topic};
use super::value::{Megahertz, OneOf, PartName, Switch, Syntax};
use alloc::string::String;

numbers! {
    /// The number of channel symbols in one beat (transfer) of a core's output stream.
    Width { W1 1, W8 8, W32 32, W64 64, }
}

table! {
    /// How the cores are built: the `[fpga]` table of a profile.
    FpgaConfig FpgaBuilder "fpga" {
        /// Channel symbols in an output beat of a transmitter or encoder
        "width" width: usize => Width = OneOf(Width::ALL), Fixed(8), Hardware;
        /// Whether all state is triplicated and voted
        "tmr" tmr: bool = Switch, Fixed(false), Hardware;
        /// Whether a core takes the spacecraft identifier from its input scid, which it reads as reset ends
        "scid-port" scid_port: bool = Switch, Fixed(false), Spacecraft;
        /// The device named in the Vivado script
        "part" part: String => &str = PartName, Fixed("xc7a35tcpg236-1".into()), Single;
        /// The clock frequency in the constraints
        "clock-mhz" clock_mhz: f64 = Megahertz, Fixed(100.0), Single;
    }
}

impl FpgaConfig {
    /// These keys do not constrain each other. Each core checks for itself that it supports the width.
    fn validate(&self) -> Result<(), ConfigError> {
        Ok(())
    }
}
