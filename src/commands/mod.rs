//! One module for each command.

pub mod analysis;
pub mod hardware;
mod numbers;
pub mod recording;
pub mod security;
pub mod serve;
pub mod tc;
pub mod tm;
