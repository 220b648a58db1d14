//! The families of devices that Yosys can map a core to.

use crate::Error;
use crate::tools::programs::{CURRENT_YOSYS, Tool, YOSYS};
use std::fmt;
use std::path::Path;

/// A family of FPGAs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Family {
    /// Xilinx 7-series.
    Xc7,
    /// Xilinx UltraScale.
    UltraScale,
    /// Microchip PolarFire.
    PolarFire,
    /// NanoXplore NG-Ultra.
    NgUltra,
}

impl Family {
    /// Every family.
    pub fn all() -> impl Iterator<Item = Self> {
        [Self::Xc7, Self::UltraScale, Self::PolarFire, Self::NgUltra].into_iter()
    }

    /// The names that `--family` accepts for this family. The first is the canonical name.
    pub fn names(self) -> &'static [&'static str] {
        match self {
            Self::Xc7 => &["xc7", "7-series", "7series"],
            Self::UltraScale => &["xcu", "ultrascale"],
            Self::PolarFire => &["polarfire"],
            Self::NgUltra => &["ng-ultra", "ngultra"],
        }
    }

    /// The family's canonical name.
    pub fn name(self) -> &'static str {
        self.names()[0]
    }

    /// The Yosys synthesis command for this family, or `None` for a Xilinx family.
    pub(super) fn command(self) -> Option<&'static str> {
        match self {
            Self::Xc7 | Self::UltraScale => None,
            Self::PolarFire => Some("synth_microchip -family polarfire -noiopad -noclkbuf"),
            Self::NgUltra => Some("synth_nanoxplore -family ultra -noiopad"),
        }
    }

    /// The installed Yosys if it supports this family, or else the newer Yosys from PyPI.
    pub(super) fn yosys(self) -> Result<Tool, Error> {
        let Some(pass) = self.command().and_then(|command| command.split(' ').next()) else {
            return Ok(YOSYS);
        };
        let help = YOSYS.run(Path::new("."), ["-p", &format!("help {pass}")]);
        let tool = if help.is_ok_and(|help| help.contains("-family")) { YOSYS } else { CURRENT_YOSYS };
        tool.version().map(|_| tool)
    }

    /// The version of the Yosys that is used for this family.
    pub fn tool_version(self) -> Result<String, Error> {
        self.yosys()?.version()
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Xc7 => "Xilinx 7-series",
            Self::UltraScale => "Xilinx UltraScale",
            Self::PolarFire => "Microchip PolarFire",
            Self::NgUltra => "NanoXplore NG-Ultra",
        })
    }
}
