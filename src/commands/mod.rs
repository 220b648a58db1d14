//! One module for each command.

pub mod analysis;
pub mod hardware;
mod numbers;
pub mod serve;
pub mod tc;
pub mod tm;
