//! The keys and the counts of link security, for the commands and for Python.

mod args;
mod count_file;
mod keyring;
mod uplink_sender;

pub use args::{KeyArgs, count};
pub use keyring::{Keyring, Role};
pub use uplink_sender::UplinkSender;
