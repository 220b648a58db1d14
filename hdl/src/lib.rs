//! The Spacelink cores, described in Rust-HDL.
//!
//! Each function of [`tc`] and [`tm`] elaborates one core for a profile, and [`tmtc`] the one that serves both links.
//!
//! ```
//! use spacelink_model::config::Profile;
//!
//! let design = crate::coding::rs::encoder(&Profile::default())?;
//! let verilog = design.verilog("my_encoder")?;
//! assert!(verilog.contains("module my_encoder ("));
//! # Ok::<(), spacelink_hdl::Error>(())
//! ```
//!
//! The cores take polynomials and sequences from the model, but never its results.

// A kernel is a subset of Rust: it has no iterators, compound assignments or `if` expressions.
#![allow(clippy::needless_range_loop, clippy::assign_op_pattern)]

/// Marks the place of a kernel's comment. `#[kernel]` puts it in.
macro_rules! comment {
    ($index:literal) => {};
}

/// The methods of `Block` that serve only Rust-HDL's simulator, which is not used.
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
mod sync;
pub mod tc;
pub mod tm;
mod tmtc;
mod uplink_limits;

pub use emit::{Design, Port};
use spacelink_model::config::ConfigError;
pub use tmtc::tmtc;

/// Why there is no Verilog.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The core does not come in this configuration.
    #[error(transparent)]
    Unsupported(#[from] ConfigError),
    /// The name cannot be a Verilog module's.
    #[error(
        "`{0}` cannot be a module name; allowed: up to 80 letters, digits and _, not starting with a digit, and no Verilog keyword or port name"
    )]
    ModuleName(String),
    /// A kernel breaks a rule of the emitter. This is a fault in Spacelink.
    #[error("internal error in the description of {0}")]
    Kernel(String),
}
