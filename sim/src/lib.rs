//! Checks the Spacelink cores' emitted Verilog with open tools.
//!
//! ```
//! use spacelink_model::config::Profile;
//! use spacelink_sim::{Core, cosim};
//!
//! let unit = Core::named("bch_encoder")?.elaborate(&Profile::default())?;
//! let report = cosim::run(&unit, &cosim::Options::default())?;
//! assert!(report.mismatch.is_none());
//! # Ok::<(), spacelink_sim::Error>(())
//! ```
//!
//! The module [`internal`] serves the `spacelink` command, and any release may change it.

mod campaigns;
mod cores;
mod engines;
mod error;
mod exports;
mod harness;
pub mod internal;
mod pages;
mod tools;
pub mod vectors;

pub use campaigns::{cosim, prove, upset};
pub use error::Error;
pub use harness::unit::{Core, Link, Unit};
pub use tools::timing;

/// Area from Yosys, on Xilinx 7-series unless another family is asked for.
pub mod synth {
    pub use crate::tools::synth::{Area, Family, area, area_on, drops_srl_enable};
}
