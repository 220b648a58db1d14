//! The Spacelink cores, described in Rust-HDL.
//!
//! Each function of [`tc`] (the uplink) and [`tm`] (the downlink) elaborates one core for a profile. [`tmtc`]
//! elaborates the core that serves both links.
//!
//! ```
//! use spacelink_model::config::Profile;
//!
//! let design = spacelink_hdl::tm::rs_encoder(&Profile::default())?;
//! let verilog = design.verilog("my_encoder")?;
//! assert!(verilog.contains("module my_encoder ("));
//! # Ok::<(), spacelink_hdl::Error>(())
//! ```
//!
//! The cores take constants, such as polynomials and sequences, from the golden model, but never its results.

// A kernel, which is the `update` function that describes a block's logic, is written in a subset of Rust. The subset
// has no iterators, compound assignments or `if` expressions.
// A test of the configuration has an `if` of its own, so that the emitter drops what is inside without reading it.
#![allow(clippy::needless_range_loop, clippy::assign_op_pattern, clippy::collapsible_if)]

/// Marks the position of a comment in a kernel. The attribute `#[kernel]` inserts the calls.
macro_rules! comment {
    ($index:literal) => {};
}

/// Gives empty bodies to the methods of `Block` that only Rust-HDL's simulator calls. That simulator is not used.
macro_rules! unsimulated {
    () => {
        fn connect_all(&mut self) {}

        fn update_all(&mut self) {}

        fn has_changed(&self) -> bool {
            false
        }
    };
}

// The other modules use the macros of `parts`, so it comes first.
#[macro_use]
mod parts;

mod bus;
mod coding;
mod datalink;
mod emit;
mod interface;
pub mod internal;
mod packet;
mod prelude;
pub mod security;
mod sync;
pub mod tc;
pub mod tm;
mod tmtc;
mod uplink_limits;

pub use emit::{Design, Port};
use spacelink_model::config::ConfigError;
pub use tmtc::tmtc;

/// The reason why a core's Verilog could not be generated.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The core does not support this configuration.
    #[error(transparent)]
    Unsupported(#[from] ConfigError),
    /// The requested name is not a legal name for the top module.
    #[error(
        "`{0}` cannot be a module name; allowed: up to 80 letters, digits and _, \
         not starting with a digit, and no Verilog keyword or port name"
    )]
    ModuleName(String),
    /// A kernel breaks a rule of the emitter. This is a fault in Spacelink.
    #[error("internal error in the description of {0}")]
    Kernel(String),
}
