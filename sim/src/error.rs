//! Why a check could not run. A check that ran and failed is a report, not an error.

use std::path::{Path, PathBuf};

/// Something stood in the way of a check.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The core cannot be built as asked.
    #[error(transparent)]
    Hdl(#[from] spacelink_hdl::Error),
    /// No core has this name.
    #[error("there is no core `{0}`; the cores are {names}", names = Self::core_names())]
    UnknownCore(String),
    /// A program is not installed.
    #[error("{program} is not installed, or not on PATH; {advice}")]
    #[non_exhaustive]
    MissingTool {
        /// The program.
        program: String,
        /// How to get it.
        advice: &'static str,
    },
    /// A program reported an error.
    #[error("{program} failed:\n{output}")]
    #[non_exhaustive]
    Tool {
        /// The program.
        program: String,
        /// The end of what it printed.
        output: String,
    },
    /// The Verilog does not have the core's ports.
    #[error("{0}")]
    Ports(String),
    /// A vector file cannot be read as one.
    #[error("{0}")]
    Vectors(String),
    /// The simulated design stopped, hung or broke the stream protocol.
    #[error("the simulation stopped: {0}")]
    Simulation(String),
    /// A file could not be read or written.
    #[error("{}: {cause}", path.display())]
    #[non_exhaustive]
    File {
        /// The file.
        path: PathBuf,
        /// What the system said.
        cause: std::io::Error,
    },
}

impl Error {
    /// Names the file in an I/O error.
    pub(crate) fn at(path: &Path) -> impl FnOnce(std::io::Error) -> Self {
        let path = path.into();
        |cause| Self::File { path, cause }
    }
}

impl From<spacelink_model::config::ConfigError> for Error {
    fn from(error: spacelink_model::config::ConfigError) -> Self {
        Self::Hdl(error.into())
    }
}
