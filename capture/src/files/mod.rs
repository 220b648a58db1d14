//! Reads and writes files in such a way that a failed command never destroys an existing file.

pub mod key;
pub mod locked;
pub mod output;
pub(crate) mod source;
pub mod sources;
pub mod text;
