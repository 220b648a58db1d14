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
//! Modules hidden from this documentation serve the `spacelink` command and may change.

#[doc(hidden)]
pub mod bench;
#[doc(hidden)]
pub mod cache;
#[doc(hidden)]
pub mod case;
mod cores;
pub mod cosim;
#[doc(hidden)]
pub mod coverage;
#[doc(hidden)]
pub mod engine;
mod error;
#[doc(hidden)]
pub mod mutation;
mod netlist;
#[doc(hidden)]
pub mod pages;
#[doc(hidden)]
pub mod promises;
pub mod prove;
#[doc(hidden)]
pub mod random;
#[doc(hidden)]
pub mod recovery;
#[doc(hidden)]
pub mod rig;
#[doc(hidden)]
pub mod rules;
#[doc(hidden)]
pub mod run;
mod scoreboard;
#[doc(hidden)]
pub mod spacecraft;
pub mod synth;
mod tc;
pub mod timing;
mod tm;
#[doc(hidden)]
pub mod tmtc;
#[doc(hidden)]
pub mod tools;
pub mod upset;
pub mod vectors;
#[doc(hidden)]
pub mod verilator;

#[doc(hidden)]
pub use cores::Part;
pub use cores::{Core, Link, Unit};
pub use error::Error;
